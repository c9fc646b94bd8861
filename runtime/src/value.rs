//! How a map stores its values: as an array, or for `str`, packed into one text.

use core::hint::black_box;

use crate::hint::select;
use crate::packed::Packed;

/// What a [`Map`](crate::Map) can hold as its values: any sized type, or `str` for packed strings.
///
/// Only code that is generic over both kinds names this bound. It is sealed.
///
/// ```
/// use fks::{Map, map::Value, perfect_map};
///
/// fn count<V: Value + ?Sized>(map: &Map<&'static str, V>) -> usize {
///     map.len()
/// }
///
/// assert_eq!(count(&perfect_map! { "a" => 1 }), count(&perfect_map! { #![pack_values] "a" => "b" }));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of an fks map",
    note = "a value is sized, or is `str` with `#![pack_values]`",
    note = "generic code that takes both needs the bound `fks::map::Value`"
)]
pub trait Value: InRows {}

/// A value that [`get_or`](crate::Map::get_or) can hand out: a `Copy` type, or packed `str`.
///
/// It is sealed.
///
/// ```
/// use fks::{Map, map::CopyValue, perfect_map};
///
/// fn first_or<'a, V: CopyValue + ?Sized>(map: &Map<u8, V>, default: V::Copied<'a>) -> V::Copied<'a> {
///     map.get_or(&1, default)
/// }
///
/// assert_eq!(first_or(&perfect_map! { 1 => 'a' }, '?'), 'a');
/// assert_eq!(first_or(&perfect_map! { #![pack_values] 2 => "b" }, "none"), "none");
/// ```
#[diagnostic::on_unimplemented(
    message = "`get_or` needs values that are `Copy`, and `{Self}` is not"
)]
pub trait CopyValue: Value + Sealed {
    /// `Self`, or for packed values `&'a str`.
    type Copied<'a>
    where
        Self: 'a;

    /// Brings the value into the cache.
    #[doc(hidden)]
    #[inline]
    fn __fks_preload(&self) {}

    /// The value if `is_hit`, without a branch.
    #[doc(hidden)]
    fn __fks_or<'a>(&'static self, is_hit: bool, default: Self::Copied<'a>) -> Self::Copied<'a>;
}

/// No impl of this or of [`Value`] may ask for `'static`. rustc forgets lifetimes when it asks whether
/// a future is `Send`, and could then not tell what a map or its iterator holds.
#[doc(hidden)]
pub trait InRows {
    /// A map has one for each row, or one for all of its packed values.
    type __FksStored;

    fn __fks_in_row(store: &[Self::__FksStored], row: usize) -> Option<&Self>;
}

#[doc(hidden)]
pub trait Sealed {}

impl<V> InRows for V {
    type __FksStored = V;

    #[inline(always)]
    fn __fks_in_row(store: &[V], row: usize) -> Option<&V> {
        if row >= store.len() {
            // Otherwise this test is merged with that for a hit, and a called lookup loses 7%.
            black_box(());
            return None;
        }
        Some(&store[row])
    }
}

impl<V> Value for V {}

impl<V: Copy> Sealed for V {}

impl<V: Copy> CopyValue for V {
    type Copied<'a>
        = V
    where
        V: 'a;

    #[doc(hidden)]
    #[inline]
    fn __fks_preload(&self) {
        black_box(*self);
    }

    #[doc(hidden)]
    #[inline]
    fn __fks_or<'a>(&'static self, is_hit: bool, default: Self::Copied<'a>) -> Self::Copied<'a> {
        // On x86, LLVM turns a choice of floats or of loaded values into a branch, whatever the hint.
        // Behind this barrier, it stays a choice of addresses.
        *black_box(select(is_hit, self, &default))
    }
}

impl InRows for str {
    type __FksStored = Packed<'static>;

    #[inline]
    fn __fks_in_row(store: &[Self::__FksStored], row: usize) -> Option<&str> {
        let [packed] = store else { return None };
        let span = packed.span(row);
        if span.end < packed.text.len() { packed.text.get(span) } else { None }
    }
}

impl Value for str {}

impl Sealed for str {}

impl CopyValue for str {
    type Copied<'a> = &'a str;

    #[doc(hidden)]
    #[inline(always)]
    fn __fks_or<'a>(&'static self, is_hit: bool, default: Self::Copied<'a>) -> Self::Copied<'a> {
        select(is_hit, self, default)
    }
}
