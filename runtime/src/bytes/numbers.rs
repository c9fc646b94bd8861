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
    #[inline(always)]
    pub const fn get(&self, index: usize) -> u32 {
        let width = self.width as usize;
        if width == 0 {
            index as u32
        } else {
            word(self.bytes, index.wrapping_mul(width), width) as u32
        }
    }
}
