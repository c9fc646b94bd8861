//! Perfect hash tables for Rust, built at compile time by randomized constructions after Fredman,
//! Komlós and Szemerédi.
//!
//! These are the procedural macros of `fks`. Depend on that crate, which documents them.

mod derive;
mod encode;
mod expand;
mod mistakes;
mod parse;

use proc_macro::TokenStream;

/// Behind `perfect_map!`, `perfect_set!` and `perfect_match!`.
#[doc(hidden)]
#[proc_macro]
pub fn table(input: TokenStream) -> TokenStream {
    expand::table(input.into()).into()
}

/// Tells `table!` which entries `#[cfg]` leaves enabled.
#[doc(hidden)]
#[proc_macro_derive(Enabled)]
pub fn enabled(input: TokenStream) -> TokenStream {
    expand::cfg::answer(&syn::parse_macro_input!(input)).into()
}

/// Lets a fieldless enum, or a struct of up to 12 fields, be the key of a table. It must be `Copy`.
///
/// A field can be an integer, `char`, `bool`, `&str`, another such key, or a tuple, an array or a
/// slice of those. Give the struct a lifetime parameter if queries will borrow from locals.
///
/// ```
/// use fks::{Map, perfect_map};
///
/// #[derive(Clone, Copy, fks::Key)]
/// enum Suit {
///     Club,
///     Heart = 7,
/// }
///
/// static NAMES: Map<Suit, &str> = perfect_map! {
///     #![key = Suit]
///     Suit::Club => "club",
///     Suit::Heart => "heart",
/// };
/// assert_eq!(NAMES[&Suit::Heart], "heart");
/// ```
///
/// Where `fks` is renamed or re-exported, add `#[fks(crate = path::to::fks)]`.
#[proc_macro_derive(Key, attributes(fks))]
pub fn key(input: TokenStream) -> TokenStream {
    let allowance = derive::allowance(input.clone().into());
    derive::key(&syn::parse_macro_input!(input), allowance).into()
}

/// Gives each variant of an enum a name, and finds the variant of a name through a perfect table.
///
/// It adds `from_name`, `const fn name` and `const ALL`. In the manual of `fks`, the page *Lexers*
/// lists the options.
///
/// ```
/// #[derive(Debug, PartialEq, fks::Named)]
/// #[fks(rename_all = "kebab-case", ignore_ascii_case, from_str, display)]
/// enum Header<'a> {
///     ContentType,
///     #[fks(rename = "Referer", alias = "Referrer")]
///     Referer,
///     #[fks(skip)]
///     Other(&'a str),
/// }
///
/// assert_eq!(Header::from_name("REFERRER"), Some(Header::Referer));
/// assert_eq!(Header::ContentType.name(), "content-type");
/// assert_eq!(Header::ALL, [Header::ContentType, Header::Referer]);
/// assert_eq!("Content-Type".parse(), Ok(Header::ContentType));
/// assert_eq!(format!("{:>6}", Header::Other("x")), " other");
/// ```
#[proc_macro_derive(Named, attributes(fks))]
pub fn named(input: TokenStream) -> TokenStream {
    let allowance = derive::allowance(input.clone().into());
    derive::named(&syn::parse_macro_input!(input), allowance).into()
}
