//! Code that hands a constant key's parts to the runtime, for the macros and for the derive.

use proc_macro2::{Ident, Literal, Span, TokenStream};
use quote::quote;

use crate::parse::Structure;

/// Statements that push the parts of `value` onto `__fks_parts`. `private` is the path of
/// `fks::__private`.
pub fn statements(
    private: &TokenStream,
    structure: &Structure,
    value: &TokenStream,
    is_item: bool,
) -> TokenStream {
    match structure {
        Structure::Named(ty) => {
            // A type that is no key is reported where the user wrote it.
            let place =
                ty.clone().into_iter().last().map_or_else(Span::call_site, |token| token.span());
            let key = Ident::new("__fks_part", Span::call_site().located_at(place));
            quote! {{
                let #key = &{ #value };
                #private::encoder(#key).push(*#key, __fks_parts, #is_item);
            }}
        }
        Structure::Tuple(parts) => {
            let parts = parts.iter().enumerate().map(|(at, part)| {
                let at = Literal::usize_unsuffixed(at);
                statements(private, part, &quote!(#value.#at), false)
            });
            quote!(__fks_parts.start_tuple(); #(#parts)*)
        }
        Structure::Sequence(item) => {
            let item = statements(private, item, &quote!(__fks_items[__fks_at]), true);
            quote! {{
                let (__fks_items, mut __fks_at) = (#value, 0);
                __fks_parts.start_sequence(__fks_items.len());
                while __fks_at < __fks_items.len() {
                    #item
                    __fks_at += 1;
                }
            }}
        }
    }
}
