//! `#[derive(Named)]`: a `perfect_map!` from each name to a number, and a `match` each way.
//!
//! A variant with a mistake is left out and the rest is still written, so that no other errors follow.

use fks_codegen::__private::{Options, first_equals};
use fks_codegen::ToKey;
use proc_macro2::{Literal, TokenStream};
use quote::{ToTokens, quote};
use syn::ext::IdentExt;
use syn::{Data, DeriveInput, Fields, LitStr, Variant, VisRestricted, Visibility};

use super::attributes::{TypeOptions, VariantOptions};
use crate::mistakes::Mistakes;
use crate::parse::holds_word;

struct Named {
    /// The variant as a pattern, and unless it is skipped, as an expression too.
    path: TokenStream,
    name: LitStr,
    aliases: Vec<LitStr>,
    is_skipped: bool,
    /// In the variant with `#[fks(default)]`, a pattern and an expression that name its field `__fks_text`.
    with_text: Option<TokenStream>,
}

pub fn named(input: &DeriveInput, allowance: Option<TokenStream>) -> TokenStream {
    let mut mistakes = Mistakes::default();
    let options = TypeOptions::parse(&input.attrs, &mut mistakes);
    let Data::Enum(data) = &input.data else {
        mistakes.at(&input.ident, "`Named` needs an enum; for other values, use `perfect_map!`");
        return mistakes.into_item();
    };
    let variants = data.variants.iter().map(|variant| Named::new(variant, &options, &mut mistakes));
    let variants = Vec::from_iter(variants);
    let parsed = Vec::from_iter(variants.iter().filter(|variant| !variant.is_skipped));
    let from_name = from_name(&parsed, &options, &mut mistakes);
    let mut defaults = variants.iter().zip(&data.variants).filter(|(it, _)| it.with_text.is_some());
    let default = defaults.next().and_then(|(variant, _)| variant.with_text.as_ref());
    for (_, variant) in defaults {
        mistakes.at(&variant.ident, "only one variant can be the `default`; give this one `skip`");
    }

    let (fks, DeriveInput { vis, ident, generics, .. }) = (&options.fks, input);
    let (core, vis) = (quote!(#fks::__private::core), as_generated(vis));
    let (parameters, arguments, bounds) = generics.split_for_impl();
    let (len, all) = (parsed.len(), parsed.iter().map(|variant| &variant.path));
    let names = variants.iter().map(|Named { path, name, .. }| quote!(#path => #name,));
    let enum_name = ident.unraw().to_string();
    let unknown = match default {
        Some(default) => quote!({
            let __fks_text = #core::convert::From::from(name_or_alias);
            #core::result::Result::Ok(#default)
        }),
        None => quote!(#core::result::Result::Err(#fks::__private::unknown_name(#enum_name))),
    };
    let from_str = options.from_str.then(|| quote! {
        impl #parameters #core::str::FromStr for #ident #arguments #bounds {
            type Err = #fks::UnknownName;

            #[inline]
            fn from_str(name_or_alias: &#core::primitive::str) -> #core::result::Result<Self, #fks::UnknownName> {
                match Self::__fks_from_name(name_or_alias.as_bytes()) {
                    #core::option::Option::Some(__fks_found) => #core::result::Result::Ok(__fks_found),
                    #core::option::Option::None => #unknown,
                }
            }
        }
    });
    let text = default.map(|default| quote! {
        if let #default = self {
            return __fks_formatter.pad(#core::convert::AsRef::<#core::primitive::str>::as_ref(__fks_text));
        }
    });
    let display = options.display.then(|| quote! {
        impl #parameters #core::fmt::Display for #ident #arguments #bounds {
            fn fmt(&self, __fks_formatter: &mut #core::fmt::Formatter<'_>) -> #core::fmt::Result {
                #text
                __fks_formatter.pad(self.name())
            }
        }
    });
    // rustdoc shows this name as a parameter, which can hide a function but not a constant of the user's.
    // So a function hides that constant, unless the enum's bounds need the user's item.
    let is_in_bounds = holds_word(&Vec::from_iter(quote!(#parameters #bounds)), "name_or_alias");
    let shield = (!is_in_bounds).then(|| quote! { fn name_or_alias() {} });
    let mistakes = mistakes.into_item();
    quote! {
        #mistakes
        #allowance
        const _: () = {
            #shield

            impl #parameters #ident #arguments #bounds {
                /// The variants that are not skipped, in order.
                #vis const ALL: [Self; #len] = [#(#all),*];

                /// The variant with this name or alias.
                #[inline]
                #[must_use]
                #vis fn from_name(
                    name_or_alias: impl #core::convert::AsRef<[#core::primitive::u8]>,
                ) -> #core::option::Option<Self> {
                    Self::__fks_from_name(#core::convert::AsRef::as_ref(&name_or_alias))
                }

                // A variant can hide the name `from_name`.
                #[inline]
                fn __fks_from_name(__fks_name: &[#core::primitive::u8]) -> #core::option::Option<Self> {
                    #from_name
                }

                /// The variant's name, which is never an alias.
                #[must_use]
                #vis const fn name(&self) -> &'static #core::primitive::str {
                    match *self { #(#names)* }
                }
            }
            #from_str
            #display
        };
    }
}

/// rustc calls an item unused only if it starts in the user's code, as it would with their own `pub`.
fn as_generated(visibility: &Visibility) -> TokenStream {
    match visibility {
        Visibility::Public(_) => quote!(pub),
        Visibility::Restricted(VisRestricted { in_token, path, .. }) => {
            quote!(pub(#in_token #path))
        }
        Visibility::Inherited => quote!(),
    }
}

impl Named {
    fn new(variant: &Variant, options: &TypeOptions, mistakes: &mut Mistakes) -> Self {
        let VariantOptions { rename, aliases, skip, default } =
            VariantOptions::parse(&variant.attrs, mistakes);
        let (ident, has_fields) = (&variant.ident, !variant.fields.is_empty());
        let skip = skip || default;
        let field =
            variant.fields.members().next().filter(|_| default && variant.fields.len() == 1);
        if default && field.is_none() {
            mistakes.at(ident, "the `default` variant holds the unknown text; give it one field, such as a `String`");
        }
        if has_fields && !skip {
            let message = "a variant with fields cannot be made from its name; add `#[fks(skip)]` to it, or `#[fks(default)]` if it holds unknown text";
            mistakes.at(&variant.fields, message);
        }
        if let (true, Some(alias)) = (skip, aliases.first()) {
            mistakes.at(
                alias,
                "a variant with `skip` or `default` is never found by name; remove this alias",
            );
        }
        let path = match variant.fields {
            Fields::Unit => quote!(Self::#ident),
            _ if has_fields => quote!(Self::#ident { .. }),
            _ => quote!(Self::#ident {}),
        };
        let spelled =
            || LitStr::new(&(options.rename_all)(&ident.unraw().to_string()), ident.span());
        let with_text = field.map(|field| quote!(Self::#ident { #field: __fks_text }));
        let name = rename.unwrap_or_else(spelled);
        Self { path, name, aliases, is_skipped: skip || has_fields, with_text }
    }
}

/// The body of `from_name`.
fn from_name(variants: &[&Named], options: &TypeOptions, mistakes: &mut Mistakes) -> TokenStream {
    let fks = &options.fks;
    let core = quote!(#fks::__private::core);
    let Some((last, others)) = variants.split_last() else {
        return quote!(#core::option::Option::None);
    };
    let number_type = match variants.len() - 1 {
        ..=0xff => quote!(#core::primitive::u8),
        0x100..=0xffff => quote!(#core::primitive::u16),
        _ => quote!(#core::primitive::u32),
    };
    let entries = entries(variants, options, mistakes);
    let case = options.ignore_ascii_case.then(|| quote!(#![ignore_ascii_case]));
    let (numbers, last) = ((0..).map(Literal::usize_unsuffixed), &last.path);
    let others =
        others.iter().zip(numbers).map(|(Named { path, .. }, number)| quote!(#number => #path,));
    // The table is in a function that is not generic, so that a program has one copy of its lookup.
    quote! {
        fn __fks_number(__fks_name: &[#core::primitive::u8]) -> #core::option::Option<#number_type> {
            static NAMES: #fks::Map<&#core::primitive::str, #number_type> = #fks::perfect_map! { #case #entries };
            NAMES.get(__fks_name).copied()
        }
        #core::option::Option::Some(match __fks_number(__fks_name)? {
            #(#others)*
            _ => #last,
        })
    }
}

/// `name => number,` for each name and alias. One that another variant has is reported instead.
fn entries(variants: &[&Named], options: &TypeOptions, mistakes: &mut Mistakes) -> TokenStream {
    let names = variants.iter().enumerate().flat_map(|(number, variant)| {
        [&variant.name].into_iter().chain(&variant.aliases).map(move |name| (name, number))
    });
    let names = Vec::from_iter(names);
    let keys = Vec::from_iter(names.iter().map(|(name, _)| name.value().__fks_to_key()));
    let case =
        Options { ignore_ascii_case: options.ignore_ascii_case, ..Options::default() }.case();
    let mut entries = TokenStream::new();
    for (at, first) in first_equals(&keys, case).enumerate() {
        let ((name, number), (earlier, owner)) = (names[at], names[first]);
        if at == first {
            let number = Literal::usize_unsuffixed(number);
            entries.extend(quote!(#name => #number,));
        } else if owner != number {
            let message = format!(
                "the name {:?} equals the earlier {:?}; change one with `#[fks(rename = \"…\")]`, or remove the alias",
                name.value(),
                earlier.value()
            );
            mistakes.duplicate(&earlier.to_token_stream(), &name.to_token_stream(), &message);
        }
    }
    entries
}
