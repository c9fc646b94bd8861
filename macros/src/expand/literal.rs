//! A table whose keys are all literals: the generator's output, around the user's own tokens.

use std::fmt::Display;

use fks_codegen::__private::{Outline, Packed};
use proc_macro2::{Punct, Spacing, TokenStream, TokenTree};
use quote::quote;

use super::Table;

pub fn expand(table: &Table<'_>, packed: &Packed) -> TokenStream {
    let (fks, outline) = (table.fks, Outline(packed));
    let list = outline.room().map(lex).map(|room| {
        let keys = packed.rows().map(|entry| &table.keys[entry]);
        quote!(keys: list { room: #room, rows: [#(#keys),*], },)
    });
    let values = table.values.as_ref().map(|values| {
        let comma = TokenTree::from(Punct::new(',', Spacing::Alone));
        let values: TokenStream =
            packed.rows().flat_map(|entry| values[entry].iter().chain([&comma])).cloned().collect();
        quote!(values: [#values],)
    });
    let outline = lex(outline);
    quote!(#fks::__table! { #outline #list #values })
}

fn lex(source: impl Display) -> TokenStream {
    let source = source.to_string();
    // The compiler's own lexer is optimised, and `proc_macro2` would first run another that is not.
    let tokens = if proc_macro::is_available() {
        source.parse::<proc_macro::TokenStream>().ok().map(TokenStream::from)
    } else {
        source.parse().ok()
    };
    tokens.unwrap_or_else(|| quote!(::core::compile_error!("fks printed a table that is not Rust")))
}
