//! A table with keys that only the compiler can evaluate: constants that make it build the table.

use proc_macro2::{TokenStream, TokenTree};
use quote::{format_ident, quote};

use super::packed::pack;
use super::table::{Values, WrittenTable, lex, list};
use crate::encode;
use crate::mistakes::Mistakes;
use crate::parse::{Structure, holds, is_symbol, stream};

/// Keeps each constant well inside the steps that rustc allows without a lint.
pub const MOST_KEYS: usize = 5000;

pub fn expand(table: &WrittenTable<'_>, mistakes: &mut Mistakes) -> Option<TokenStream> {
    let WrittenTable { fks, settings, keys, values } = table;
    let (ty, private) = (settings.key_type.clone().unwrap_or_default(), quote!(#fks::__private));
    let (len, seed) = (keys.len(), settings.options.seed);
    let case = format_ident!("{}", format!("{:?}", settings.options.case()));
    let labels = (1..).zip(keys).map(|(number, key)| label(key, number));

    let mut structure = Structure::of_type(ty.clone());
    keys.iter().for_each(|key| structure.learn_from(key));
    let encode = encode::statements(&private, &structure, &quote!(__FKS_KEYS[__fks_key]), false);
    // A bitwise or needs its braces even in `Port({ A | B })`. Other tables may forbid the lint.
    let has_or = keys.iter().any(|key| holds(key, |token| is_symbol(token, '|')));
    let allowance = has_or.then(|| quote!(#[allow(unused_braces)]));
    let keys = list(keys.iter().map(Vec::as_slice));
    // A string is one part and the end of its key, which spares the compiler a pass over the keys.
    let is_string = matches!(ty.to_string().replace(' ', "").as_str(), "&str" | "&'staticstr");
    let count = if is_string { quote!(2 * #len) } else { quote!(__fks_encode::<0>().count) };
    let search =
        quote!(#private::ConstSearch::new(__FKS_PARTS, __FKS_SURVEY, &[#(#labels),*], #seed));
    let set = quote! {
        const {
            #allowance
            const __FKS_KEYS: &[#ty; #len] = &[#keys];
            const fn __fks_encode<const __FKS_N: ::core::primitive::usize>() -> #private::Parts<__FKS_N> {
                let (mut __fks_all, mut __fks_key) = (#private::Parts::new(#private::Case::#case), 0);
                let __fks_parts = &mut __fks_all;
                while __fks_key < #len {
                    #encode
                    __fks_parts.end_key();
                    __fks_key += 1;
                }
                __fks_all
            }
            const __FKS_COUNT: ::core::primitive::usize = #count;
            const __FKS_PARTS: &#private::Parts<__FKS_COUNT> = &__fks_encode();
            const __FKS_SURVEY: &#private::Survey = &#private::Survey::of(__FKS_PARTS, #len);
            const __FKS_PLACEMENT: &#private::ConstPlacement<{ #private::index_bytes(#len) }> = &#fks::__search!(#search);
            const __FKS_TEXT: &[::core::primitive::u8; __FKS_SURVEY.text.bytes] = &__FKS_SURVEY.lay_out(__FKS_PARTS);
            #fks::Set::<#ty>::__new(#fks::__table!(@finish Fast { __FKS_PLACEMENT.table(__FKS_SURVEY, __FKS_TEXT) }), __FKS_KEYS)
        }
    };
    Some(match values {
        Values::None => set,
        Values::Expressions(values) => {
            // As `__table!` writes the values of literal keys, so that both are typed alike.
            let values = list(values.iter().copied());
            quote!(const { #fks::Map::__new(#set, const { &[#values] }) })
        }
        Values::Texts(texts) => {
            let packed = lex(pack(texts, 0..len, settings, mistakes)?);
            quote!(const { #fks::Map::__packed(#set, #fks::__table!(@packed #packed)) })
        }
    })
}

/// How an error names a key.
fn label(key: &[TokenTree], number: usize) -> String {
    let text: String = stream(key).to_string().replace(" :: ", "::").chars().take(48).collect();
    format!("`{text}` (key {number})")
}
