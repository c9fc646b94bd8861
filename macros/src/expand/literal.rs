//! A table whose keys are all literals: the generator's output, around the user's own tokens.

use std::fmt::Display;

use fks_codegen::__private::{Fields, KeyTable};
use proc_macro2::TokenStream;
use quote::quote;

use super::table::{Table, list};

pub fn expand(table: &Table<'_>, keys: &KeyTable) -> TokenStream {
    let (fks, fields) = (table.fks, Fields(keys));
    let listed = fields.integer_bits().map(lex).map(|room| {
        let rows = list(keys.rows().map(|entry| &*table.keys[entry]));
        quote!(keys: list { room: #room, rows: [#rows], },)
    });
    let values = table.values.as_ref().map(|values| {
        let values = list(keys.rows().map(|entry| values[entry]));
        quote!(values: [#values],)
    });
    let fields = lex(fields);
    quote!(#fks::__table! { #fields #listed #values })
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
