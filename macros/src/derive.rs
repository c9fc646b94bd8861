//! `#[derive(Key)]`: an enum is its discriminant, and a newtype is its field.

use proc_macro2::{Group, Ident, TokenStream, TokenTree};
use quote::{ToTokens, quote};
use syn::{Data, DataEnum, DeriveInput, Error, Field, Fields, Member, Path, parse_quote};

/// How a type stands for another key. In the expressions, `__fks_key` refers to a value of it.
struct Delegation {
    inner: TokenStream,
    value: TokenStream,
    origin: TokenStream,
    /// Further items of `impl Key` and of `impl Query`.
    key_items: TokenStream,
    query_items: TokenStream,
}

pub fn key(input: &DeriveInput) -> syn::Result<TokenStream> {
    let fks = crate_path(input)?;
    let (name, generics) = (&input.ident, &input.generics);
    if generics.params.len() != generics.lifetimes().count() {
        return Err(Error::new_spanned(
            generics,
            "a key cannot have type or const parameters; remove them",
        ));
    }
    let Delegation { inner, value, origin, key_items, query_items } = match &input.data {
        Data::Enum(data) => of_enum(&fks, name, data)?,
        Data::Struct(data) if let [field] = Vec::from_iter(&data.fields)[..] => {
            of_newtype(&fks, field)
        }
        _ => {
            let message = "`Key` needs a fieldless enum or a struct with one field; for several fields, use a tuple";
            return Err(Error::new_spanned(name, message));
        }
    };

    let (private, primitive) = (quote!(#fks::__private), quote!(::core::primitive));
    let (parameters, arguments, _) = generics.split_for_impl();
    let borrowed = quote!(#name #arguments);
    let [stored, stored_inner] = [&borrowed, &inner].map(made_static);
    let queries = [quote!(#borrowed), quote!(&#borrowed)];
    let query_body = quote! {
        #query_items

        #[inline]
        fn feed(&self, __fks_case: #private::Case, __fks_sink: &mut impl ::core::ops::FnMut(#primitive::u128)) {
            let __fks_key: &#borrowed = self;
            #fks::Query::<#stored_inner>::feed(&(#value), __fks_case, __fks_sink);
        }

        #[inline]
        fn matches(&self, __fks_key: &#stored, __fks_case: #private::Case) -> #primitive::bool {
            let (__fks_stored, __fks_key): (#stored_inner, &#borrowed) = (#value, self);
            #fks::Query::<#stored_inner>::matches(&(#value), &__fks_stored, __fks_case)
        }
    };
    Ok(quote! {
        impl #fks::Key for #stored { #key_items }

        #(impl #parameters #fks::Query<#stored> for #queries { #query_body })*

        impl #parameters #private::Derived for #borrowed {
            const NAME: &'static #primitive::str = ::core::stringify!(#name);
            type Inner = #inner;

            fn origin(&self) -> #private::Origin<'_, #inner> {
                let __fks_key = self;
                #origin
            }
        }

        impl #private::ConstKey for #stored {
            type Encoder = Self;
        }

        impl #stored {
            #[doc(hidden)]
            pub const fn __fks_form(self) -> #private::Form<'static> {
                let __fks_key = &self;
                <<#stored_inner as #private::ConstKey>::Encoder>::__fks_form(#value)
            }
        }
    })
}

fn of_enum(fks: &Path, name: &Ident, data: &DataEnum) -> syn::Result<Delegation> {
    if data.variants.is_empty() {
        return Err(Error::new_spanned(name, "an enum without variants has no keys; add one"));
    }
    let with_fields =
        data.variants.iter().filter(|variant| !matches!(variant.fields, Fields::Unit));
    let errors = with_fields.map(|variant| {
        Error::new_spanned(&variant.fields, "a key's variants cannot have fields; remove these")
    });
    if let Some(errors) = errors.reduce(|mut all, next| {
        all.combine(next);
        all
    }) {
        return Err(errors);
    }
    let variants = data.variants.iter().map(|variant| &variant.ident);
    let value = quote!(*__fks_key as ::core::primitive::i128);
    let origin = quote! {
        #fks::__private::Origin::Variant {
            name: match __fks_key { #(Self::#variants => ::core::stringify!(#variants),)* },
            discriminant: #value,
        }
    };
    Ok(Delegation {
        inner: quote!(::core::primitive::i128),
        value,
        origin,
        key_items: quote!(),
        query_items: quote!(),
    })
}

fn of_newtype(fks: &Path, field: &Field) -> Delegation {
    let (private, option, byte) =
        (quote!(#fks::__private), quote!(::core::option::Option), quote!(::core::primitive::u8));
    let member = field.ident.clone().map_or(Member::from(0), Member::Named);
    let name = field
        .ident
        .as_ref()
        .map_or(quote!(#option::None), |name| quote!(#option::Some(::core::stringify!(#name))));
    let inner = field.ty.to_token_stream();
    let stored = made_static(&inner);
    Delegation {
        value: quote!(__fks_key.#member),
        origin: quote!(#private::Origin::Newtype { field: #name, inner: &__fks_key.#member }),
        key_items: quote! {
            const STORAGE: #private::Storage = <#stored as #fks::Key>::STORAGE.wrapped();
            const ROOM: #private::Room = <#stored as #fks::Key>::ROOM;

            #[inline]
            fn from_text(__fks_text: &'static [#byte]) -> #option<Self> {
                #option::Some(Self { #member: <#stored as #fks::Key>::from_text(__fks_text)? })
            }
        },
        query_items: quote! {
            #[inline]
            fn as_text(&self) -> #option<&[#byte]> {
                #fks::Query::<#stored>::as_text(&self.#member)
            }
        },
        inner,
    }
}

fn crate_path(input: &DeriveInput) -> syn::Result<Path> {
    let mut path = parse_quote!(::fks);
    for attribute in input.attrs.iter().filter(|attribute| attribute.path().is_ident("fks")) {
        attribute.parse_nested_meta(|option| {
            if !option.path.is_ident("crate") {
                return Err(
                    option.error("unknown option; the only one is `#[fks(crate = path::to::fks)]`")
                );
            }
            path = option.value()?.parse()?;
            Ok(())
        })?;
    }
    Ok(path)
}

/// A type with `'static` for each of its lifetimes.
fn made_static(ty: &TokenStream) -> TokenStream {
    let mut after_quote = false;
    let replace = |token| {
        let is_quote = matches!(&token, TokenTree::Punct(punct) if punct.as_char() == '\'');
        match (std::mem::replace(&mut after_quote, is_quote), token) {
            (true, TokenTree::Ident(name)) => Ident::new("static", name.span()).into(),
            (_, TokenTree::Group(group)) => {
                Group::new(group.delimiter(), made_static(&group.stream())).into()
            }
            (_, other) => other,
        }
    };
    ty.clone().into_iter().map(replace).collect()
}
