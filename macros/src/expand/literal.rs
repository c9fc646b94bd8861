//! A table whose keys are all literals: the generator's output, around the user's own tokens.

use fks_codegen::__private::{Fields, KeyTable};
use proc_macro2::TokenStream;
use quote::quote;

use super::packed::pack;
use super::table::{Values, WrittenTable, lex, list};
use crate::mistakes::Mistakes;

pub fn expand(
    table: &WrittenTable<'_>,
    keys: &KeyTable,
    mistakes: &mut Mistakes,
) -> Option<TokenStream> {
    let fields = Fields(keys);
    let listed = fields.integer_bits().map(lex).map(|room| {
        let rows = list(keys.rows().map(|entry| &*table.keys[entry]));
        quote!(keys: list { room: #room, rows: [#rows], },)
    });
    let values = match &table.values {
        Values::None => quote!(),
        Values::Expressions(values) => {
            let values = list(keys.rows().map(|entry| values[entry]));
            quote!(values: [#values],)
        }
        Values::Texts(texts) => {
            let packed = lex(pack(texts, keys.rows(), table.settings, mistakes)?);
            quote!(packed_values: #packed,)
        }
    };
    let (fks, fields) = (table.fks, lex(fields));
    Some(quote!(#fks::__table! { #fields #listed #values }))
}
