//! The values of a `Map<K, str>`.

use core::ops::Range;

use crate::bytes::read::{slice, word};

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
