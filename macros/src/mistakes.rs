//! Collecting mistakes, and reporting all of them at once.

use std::fmt::Display;

use proc_macro2::{Ident, Span, TokenStream, TokenTree};
use quote::{ToTokens, quote, quote_spanned};

#[derive(Default)]
pub struct Mistakes {
    errors: Vec<syn::Error>,
    duplicates: Vec<TokenStream>,
}

impl Mistakes {
    pub fn push(&mut self, error: syn::Error) {
        self.errors.extend(error);
    }

    pub fn at(&mut self, tokens: impl ToTokens, message: impl Display) {
        self.push(syn::Error::new_spanned(tokens, message));
    }

    /// One error that shows both keys.
    ///
    /// `compile_error!` can point at one place only. An unmet trait bound points at two, the type
    /// and the bound, and its trait can choose the message.
    pub fn duplicate(&mut self, first: &TokenStream, second: &TokenStream, message: &str) {
        let message = message.replace('{', "{{").replace('}', "}}");
        let [(first_start, first_end), (second_start, second_end)] = [first, second].map(ends);
        let bound = [quote_spanned!(first_start=> Unique<), quote_spanned!(first_end=> >)];
        let argument = [quote_spanned!(second_start=> &), quote_spanned!(second_end=> ())];
        let function = Ident::new("the_first_such_key", first_start);
        self.duplicates.push(quote! {{
            #[diagnostic::on_unimplemented(message = #message, label = "written again here")]
            trait Unique {}
            #[diagnostic::do_not_recommend]
            impl Unique for () {}
            const fn #function<K: #(#bound)*>() {}
            #function::<#(#argument)*>();
        }});
    }

    pub fn is_empty(&self) -> bool {
        self.errors.is_empty() && self.duplicates.is_empty()
    }

    /// An item that reports the mistakes, if there are any.
    pub fn into_item(self) -> TokenStream {
        let Self { errors, duplicates } = self;
        let errors = errors.iter().map(compile_error);
        quote!(#(const _: () = #duplicates;)* #(#errors)*)
    }

    /// An expression that reports the mistakes and suits any type, so that no others follow.
    pub fn into_expression(self, for_editor: Option<TokenStream>) -> TokenStream {
        let Self { errors, duplicates } = self;
        let errors = errors.iter().map(compile_error);
        // To complete a word, rust-analyzer expands twice, and expects it at one offset in both.
        quote! {{
            #for_editor
            #(#duplicates)*
            #(let () = #errors;)*
            const fn anything<T>() -> T {
                ::core::unreachable!()
            }
            anything()
        }}
    }
}

/// `syn` writes `::core::compile_error!` at the user's place, where edition 2015 has no `::core`.
fn compile_error(error: &syn::Error) -> TokenStream {
    let is_path = |token: &TokenTree| match token {
        TokenTree::Punct(punct) => punct.as_char() == ':',
        TokenTree::Ident(name) => name == "core",
        _ => false,
    };
    error.to_compile_error().into_iter().filter(|token| !is_path(token)).collect()
}

fn ends(tokens: &TokenStream) -> (Span, Span) {
    let mut spans = tokens.clone().into_iter().map(|token| token.span());
    let start = spans.next().unwrap_or_else(Span::call_site);
    (start, spans.last().unwrap_or(start))
}
