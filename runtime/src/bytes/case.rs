//! ASCII case folding, eight bytes at a time.

const EACH_BYTE: u64 = u64::MAX / 0xff;

/// Whether `A` and `a` are the same letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[repr(u64)]
pub enum Case {
    Exact = 0,
    IgnoreAscii = 0x20 * EACH_BYTE,
}

impl Case {
    /// The bits of `word` that do not count: 0x20 in each letter, when case is ignored.
    ///
    /// Two words differ in case alone if they differ in no other bits. So a stored key keeps its
    /// spelling, and is never folded.
    #[inline(always)]
    pub const fn loose_bits(self, word: u64) -> u64 {
        if matches!(self, Self::Exact) {
            return 0;
        }
        // With its top bit cleared, a byte cannot carry into its neighbour.
        let upper = word & (0x5f * EACH_BYTE);
        let from_a = upper + (0x80 - b'A' as u64) * EACH_BYTE;
        let past_z = upper + (0x7f - b'Z' as u64) * EACH_BYTE;
        (from_a & !(past_z | word) & (0x80 * EACH_BYTE)) >> 2
    }

    /// `word` in lower case, when case is ignored.
    #[inline(always)]
    pub const fn fold(self, word: u64) -> u64 {
        word | self.loose_bits(word)
    }

    /// Bits to set in place of a [`fold`](Self::fold). They also equate such bytes as `[` and `{`.
    #[inline(always)]
    pub const fn blur(self) -> u64 {
        self as u64
    }
}

#[cfg(test)]
mod tests {
    use super::Case;

    #[test]
    fn loose_bits_equate_what_std_equates() {
        for (query, stored) in (0..=255u8).flat_map(|a| (0..=255u8).map(move |b| (a, b))) {
            let [left, right] = [query, stored].map(|byte| u64::from_le_bytes([byte; 8]));
            let loose = Case::IgnoreAscii.loose_bits(left);
            assert_eq!(left | loose == right | loose, query.eq_ignore_ascii_case(&stored));
        }
    }
}
