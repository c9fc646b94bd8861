//! A scrutinee that an arm could move from: a variable, with any fields and dereferences.
//!
//! It is read once, as an `fks::__private::Lent`. It is named again only to move a value that is not
//! `Copy`, which Rust allows just where naming it runs no code.

use proc_macro2::{Delimiter, Ident, Span, TokenStream, TokenTree};
use quote::quote;
use syn::Lifetime;

use super::local;
use crate::parse::pattern::{Binding, is_variable};
use crate::parse::{holds_word, inside, is_symbol, is_word};

pub struct Place<'a> {
    fks: &'a TokenTree,
    tokens: &'a TokenStream,
    /// A field may be packed, and then cannot be borrowed.
    is_field: bool,
}

impl<'a> Place<'a> {
    pub fn parse(fks: &'a TokenTree, tokens: &'a TokenStream) -> Option<Self> {
        let (mut rest, mut is_field) = (Vec::from_iter(tokens.clone()), None);
        loop {
            rest = match &rest[..] {
                [TokenTree::Ident(name)] if is_variable(name) => {
                    return Some(Self { fks, tokens, is_field: is_field == Some(true) });
                }
                [TokenTree::Group(group)]
                    if matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::None) =>
                {
                    inside(group)
                }
                [star, pointer @ ..] if is_symbol(star, '*') => {
                    is_field.get_or_insert(false);
                    pointer.to_vec()
                }
                [owner @ .., dot, field @ (TokenTree::Ident(_) | TokenTree::Literal(_))]
                    if is_symbol(dot, '.') && !is_word(field, "await") =>
                {
                    is_field.get_or_insert(true);
                    owner.to_vec()
                }
                _ => return None,
            };
        }
    }

    /// The expression of type `Lent`.
    pub fn lend(&self) -> TokenStream {
        let (Self { fks, tokens, .. }, borrowed) = (self, local("__fks_borrowed"));
        let (private, option) = (quote!(#fks::__private), self.option());
        // A pattern borrows a `static mut` with no lint, as `match` does.
        let receiver = match self.is_field {
            true => quote!(#tokens),
            false => quote!(match #tokens { ref #borrowed => #private::Borrowed(#borrowed) }),
        };
        quote! {{
            use #private::CopyOrBorrow as _;
            #private::Lent::new(
                (#receiver).__fks_copy_or_borrow(),
                if false { #option::Some(&raw const (#tokens)) } else { #option::None },
            )
        }}
    }

    /// An arm that binds the value. Its guard sees the loan, and only its body takes the value.
    pub fn arm(
        &self,
        keys: &TokenStream,
        binding: &Binding,
        guard: &[TokenTree],
        body: &[TokenTree],
    ) -> TokenStream {
        let (Self { fks, tokens, .. }, name) = (self, &binding.name);
        let (lent, copy, option) = (local("__fks_lent"), local("__fks_copy"), self.option());
        let taken =
            quote!(match #lent.copy() { #option::Some(#copy) => #copy, #option::None => #tokens });
        let [_, condition @ ..] = guard else {
            return quote!((#keys, #lent) => match (#taken) { #binding => #(#body)* });
        };
        // The name is bound twice, and rustc must not call either unused.
        let used = quote!(let _ = &#name;);
        let body = match is_rebound(name, condition) {
            true => quote!(match (#taken) { #copy => #(#body)* }),
            false => quote!(match (#taken) { #binding => match &#name { _ => #(#body)* } }),
        };
        if must_stand_alone(condition) {
            let pattern = quote!(#lent @ #fks::__private::Lent { 0: #name, .. });
            return quote!((#keys, #pattern) if { #used true } && #(#condition)* => #body);
        }
        // A guard sees a value before its arm moves it. This one leaves before that move.
        let passed = Lifetime::new("'__fks_passed", Span::mixed_site());
        let test = quote!(#name if (#(#condition)*) && { #used break #passed true });
        quote!((#keys, #lent) if #passed: { match *#lent.view() { #test => false, _ => false } } => #body)
    }

    fn option(&self) -> TokenStream {
        let fks = self.fks;
        quote!(#fks::__private::core::option::Option)
    }
}

/// Whether a guard binds names for its body or leaves a loop, and so cannot be put in a block.
fn must_stand_alone(condition: &[TokenTree]) -> bool {
    let_patterns(condition).next().is_some()
        || holds_word(condition, "break")
        || holds_word(condition, "continue")
}

/// Whether a guard's own `let` hides the arm's name from the body.
fn is_rebound(name: &Ident, condition: &[TokenTree]) -> bool {
    let_patterns(condition).any(|pattern| holds_word(pattern, &name.to_string()))
}

/// The pattern of each `let` in a chain of `&&`.
fn let_patterns(condition: &[TokenTree]) -> impl Iterator<Item = &[TokenTree]> {
    let starts_operand = |at: usize| at == 0 || is_symbol(&condition[at - 1], '&');
    let lets = (0..condition.len())
        .filter(move |&at| is_word(&condition[at], "let") && starts_operand(at));
    lets.filter_map(|at| condition[at..].split(|token| is_symbol(token, '=')).next())
}
