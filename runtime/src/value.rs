//! How a map stores its values: as an array, or for `str`, packed into one text.

use core::hint::black_box;
use core::ops::Range;

use crate::bytes::read::{slice, word};
use crate::hint::{cold, select};

/// Any sized type, and `str`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the value of an fks map",
    note = "a value is sized, or is `str` with `#![pack_values]`"
)]
pub trait Value: 'static {
    type Store: ?Sized + 'static;
    const NONE: &'static Self::Store;

    fn at(store: &'static Self::Store, row: usize) -> Option<&'static Self>;
}

/// A value that `get_or` can hand out: a `Copy` type as itself, and `str` as `&'static str`.
#[diagnostic::on_unimplemented(
    message = "`get_or` needs values that are `Copy`, and `{Self}` is not"
)]
pub trait CopyValue: Value {
    type Copied;

    /// The value if `is_hit`, without a branch.
    fn or(&'static self, is_hit: bool, default: Self::Copied) -> Self::Copied;
}

impl<V: 'static> Value for V {
    type Store = [V];
    const NONE: &'static [V] = &[];

    #[inline(always)]
    fn at(store: &'static [V], row: usize) -> Option<&'static V> {
        if row >= store.len() {
            // Otherwise this test is merged with that for a hit, which takes more instructions.
            cold();
            return None;
        }
        Some(&store[row])
    }
}

impl<V: Copy + 'static> CopyValue for V {
    type Copied = V;

    #[inline]
    fn or(&'static self, is_hit: bool, default: V) -> V {
        // On x86, LLVM turns a choice of floats or of loaded values into a branch, whatever the hint.
        // Behind this barrier, it stays a choice of addresses.
        *black_box(select(is_hit, self, &default))
    }
}

/// Strings without a pointer each.
#[derive(Clone, Copy, Debug)]
pub struct Packed<'a> {
    /// Each distinct value once, between two spaces. A value then touches neither end, which spares
    /// cutting it the tests for that.
    pub text: &'a str,
    /// For each row, a number of `width` bytes: the length in its low `len_bits`, and above that the
    /// start after the first space. Zeros follow the last, so that each can be read as a word.
    pub spans: &'a [u8],
    pub width: usize,
    pub len_bits: u32,
}

impl<'a> Packed<'a> {
    #[inline(always)]
    pub const fn span(&self, row: usize) -> Range<usize> {
        let unused_bits = 64u32.wrapping_sub((self.width as u32).wrapping_mul(8));
        let span =
            word(self.spans, row.wrapping_mul(self.width), 8) & u64::MAX.wrapping_shr(unused_bits);
        let (start, len) =
            (span.wrapping_shr(self.len_bits), span & !u64::MAX.wrapping_shl(self.len_bits));
        let start = (start as usize).wrapping_add(1);
        start..start.wrapping_add(len as usize)
    }

    /// Rust 1.85 cannot cut a `str` in a constant, so this cuts bytes and checks them.
    pub(crate) const fn const_get(&self, row: usize) -> Option<&'a str> {
        let Range { start, end } = self.span(row);
        let Some(bytes) = slice(self.text.as_bytes(), start, end.wrapping_sub(start)) else {
            return None;
        };
        if let Ok(value) = core::str::from_utf8(bytes) { Some(value) } else { None }
    }
}

impl Value for str {
    type Store = Packed<'static>;
    const NONE: &'static Packed<'static> = &Packed { text: "", spans: &[], width: 1, len_bits: 0 };

    #[inline]
    fn at(store: &'static Packed<'static>, row: usize) -> Option<&'static str> {
        let span = store.span(row);
        if span.end < store.text.len() { store.text.get(span) } else { None }
    }
}

impl CopyValue for str {
    type Copied = &'static str;

    #[inline(always)]
    fn or(&'static self, is_hit: bool, default: &'static str) -> &'static str {
        select(is_hit, self, default)
    }
}
