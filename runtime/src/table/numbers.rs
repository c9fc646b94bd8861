//! Arrays of small numbers, stored as bytes so that rustc reads them as one literal.

/// Little-endian numbers of one to four bytes each.
#[derive(Clone, Copy, Debug)]
pub struct Numbers<'a> {
    pub width: u8,
    pub bytes: &'a [u8],
}

impl Numbers<'_> {
    /// The number at `index`, or 0 past the end.
    #[inline]
    pub(crate) const fn get(&self, index: usize) -> u32 {
        let start = index.wrapping_mul(self.width as usize);
        let Some((_, rest)) = self.bytes.split_at_checked(start) else { return 0 };
        u32::from_le_bytes(match (self.width, rest) {
            (1, &[a, ..]) => [a, 0, 0, 0],
            (2, &[a, b, ..]) => [a, b, 0, 0],
            (3, &[a, b, c, ..]) => [a, b, c, 0],
            (4, &[a, b, c, d, ..]) => [a, b, c, d],
            _ => [0; 4],
        })
    }
}
