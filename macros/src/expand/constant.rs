//! A table with keys that only the compiler can evaluate: constants that make it build the table.

use fks_codegen::__private::Random;
use proc_macro2::TokenStream;
use quote::{format_ident, quote};

use super::Table;

/// Keeps each constant well inside the steps that rustc allows without a lint.
pub const MOST_KEYS: usize = 5000;

/// The first levels to try. With this much room, nearly every first one works.
const CANDIDATES: usize = 8;

pub fn expand(table: &Table<'_>) -> TokenStream {
    let Table { fks, settings, keys, values } = table;
    let (key, private) = (&settings.key_type, quote!(#fks::__private));
    let len = keys.len();
    // Sparser than the generator's tables, because each draw is interpreted.
    let (slots, buckets) = (len + len / 8 + 1, len.next_power_of_two());
    let mut random = Random::new(settings.options.seed);
    let seeds = (0..CANDIDATES)
        .map(|_| random.seeds().0)
        .map(|words| quote!(#private::Seeds([#(#words),*])));
    let case = format_ident!("{}", format!("{:?}", settings.options.case()));
    let labels = (1..).zip(keys).map(|(number, key)| {
        let text: String = key.to_string().replace(" :: ", "::").chars().take(48).collect();
        format!("`{text}` (key {number})")
    });

    let mut code =
        quote!(#fks::Set::<#key>::__new(#len, __FKS_PLACEMENT.index(), __FKS_STORE.keys()));
    if let Some(values) = values {
        let padded = values
            .iter()
            .cycle()
            .take(slots)
            .map(|value| value.iter().cloned().collect::<TokenStream>());
        code = quote!(#fks::Map::__new(#code, const { &__FKS_PLACEMENT.arrange([#(#padded),*]) }));
    }
    quote! {
        const {
            const __FKS_KEYS: &[#key; #len] = &[#(#keys),*];
            const __FKS_FORMS: &[#private::Form<'static>; #len] = &{
                let (mut __fks_forms, mut __fks_at) = ([#private::Form::Scalar(0); #len], 0);
                while __fks_at < #len {
                    __fks_forms[__fks_at] = <<#key as #private::ConstKey>::Encoder>::__fks_form(__FKS_KEYS[__fks_at]);
                    __fks_at += 1;
                }
                __fks_forms
            };
            const __FKS_SIZES: #private::Sizes = #private::Sizes::of(__FKS_FORMS, #slots);
            const __FKS_PLACEMENT: &#private::Placement<#slots, #buckets> = {
                // Keys that are too large stop here, with that one error.
                let _ = __FKS_SIZES;
                &#private::Placement::new(__FKS_FORMS, &[#(#labels),*], #private::Case::#case, &[#(#seeds),*])
            };
            const __FKS_STORE: &#private::Store<#key, { __FKS_SIZES.list }, { __FKS_SIZES.rows }, { __FKS_SIZES.pool }> =
                &#private::Store::new(__FKS_KEYS, __FKS_FORMS, __FKS_PLACEMENT);
            #code
        }
    }
}
