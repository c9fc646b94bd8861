//! The procedural macros of `fks`. Depend on that crate, which documents them.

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
    derive::key(&syn::parse_macro_input!(input))
        .unwrap_or_else(|error| mistakes::compile_error(&error))
        .into()
}
