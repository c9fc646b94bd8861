//! ASCII case folding, eight bytes at a time.

/// Whether `A` and `a` are the same letter.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Case {
    Exact,
    IgnoreAscii,
}

impl Case {
    /// The bits of `block` that must not count: 0x20 in each letter, when case is ignored.
    ///
    /// Setting them lowers the block. Setting the same bits in another block makes the two equal
    /// just when they differ in case alone, so a stored key keeps its spelling and is never folded.
    #[inline(always)]
    pub(crate) const fn loose_bits(self, block: u128) -> u128 {
        match self {
            Self::Exact => 0,
            Self::IgnoreAscii => {
                letters(block as u64) as u128 | (letters((block >> 64) as u64) as u128) << 64
            }
        }
    }

    #[inline(always)]
    pub const fn fold(self, block: u128) -> u128 {
        block | self.loose_bits(block)
    }

    #[inline]
    pub const fn equal(self, left: &[u8], right: &[u8]) -> bool {
        match self {
            Self::IgnoreAscii => left.eq_ignore_ascii_case(right),
            Self::Exact => {
                let mut at = 0;
                while at < left.len() && at < right.len() && left[at] == right[at] {
                    at += 1;
                }
                at == left.len() && at == right.len()
            }
        }
    }
}

/// 0x20 in each byte of `word` that is an ASCII letter.
#[inline(always)]
const fn letters(word: u64) -> u64 {
    const EACH: u64 = u64::MAX / 0xff;
    // With its top bit cleared, a byte cannot carry into its neighbour.
    let upper = word & (0x5f * EACH);
    let from_a = upper + (0x80 - b'A' as u64) * EACH;
    let past_z = upper + (0x7f - b'Z' as u64) * EACH;
    (from_a & !(past_z | word) & (0x80 * EACH)) >> 2
}

#[cfg(test)]
mod tests {
    use super::Case;

    #[test]
    fn loose_bits_equate_what_std_equates() {
        for (query, stored) in (0..=255u8).flat_map(|a| (0..=255u8).map(move |b| (a, b))) {
            let [left, right] = [query, stored].map(|byte| u128::from_le_bytes([byte; 16]));
            let loose = Case::IgnoreAscii.loose_bits(left);
            assert_eq!(left | loose == right | loose, query.eq_ignore_ascii_case(&stored));
        }
    }
}
