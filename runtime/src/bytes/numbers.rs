//! Arrays of small numbers, stored as bytes so that rustc reads them as one literal.

use super::read::word;

/// Little-endian numbers of `width` bytes each, up to four. With a width of 0, each number is its
/// own index.
#[derive(Clone, Copy, Debug)]
pub struct Numbers<'a> {
    pub width: u8,
    pub bytes: &'a [u8],
}

impl Numbers<'_> {
    pub const INDICES: Self = Self { width: 0, bytes: &[] };

    /// The number at `index`, or 0 past the end.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn get(&self, index: usize) -> u32 {
        let start = index.wrapping_mul(self.width as usize);
        (match self.width {
            0 => index as u64,
            1 => word::<1>(self.bytes, start),
            2 => word::<2>(self.bytes, start),
            3 => word::<2>(self.bytes, start) | word::<1>(self.bytes, start.wrapping_add(2)) << 16,
            _ => word::<4>(self.bytes, start),
        }) as u32
    }
}

/// The number at `index`, among numbers of two bytes.
#[inline(always)]
pub const fn two_bytes(bytes: &[u8], index: usize) -> Option<u16> {
    let start = index.wrapping_mul(2);
    if start.wrapping_add(2) <= bytes.len() { Some(word::<2>(bytes, start) as u16) } else { None }
}
