//! From a digest to its row. Construction, verification and lookup all use this arithmetic.

use crate::bytes::read::word;

/// The first level is multiply-shift: the top bits of the digest times a drawn odd word.
#[derive(Clone, Copy, Debug)]
pub struct Index<'a> {
    pub multiplier: u64,
    /// What [`shift`](Self::shift) gives for the number of buckets, which in a table of one level
    /// are its slots.
    pub shift: u32,
    /// Each bucket's 16-bit multiplier. A table of one level has none.
    pub draws: &'a [u8],
    /// The size of the second level, which all buckets share.
    pub slots: u32,
    /// Each slot's row, in one byte if there is one level, and in two if there are two. It is empty
    /// where the slots are the rows, which saves a lookup that load.
    pub rows: &'a [u8],
}

impl Index<'_> {
    pub const EMPTY: Self = Self { multiplier: 0, shift: 0, draws: &[], slots: 0, rows: &[] };

    /// For 2^`bits` buckets.
    pub const fn shift(bits: u32) -> u32 {
        32u32.saturating_sub(bits)
    }

    /// The multiplier under which a small integer is its own slot. The compiler then drops the
    /// multiplication, so it is the first that a table of one level tries.
    pub const fn direct(bits: u32) -> u64 {
        1u64.rotate_right(bits)
    }

    /// The bucket in the high half, and the product's next 32 bits in the low half.
    #[inline(always)]
    pub const fn hash(digest: u64, multiplier: u64, shift: u32) -> u64 {
        digest.wrapping_mul(multiplier) >> (shift % 64)
    }

    #[inline(always)]
    pub const fn row(&self, digest: u64) -> usize {
        self.row_of_hash(Self::hash(digest, self.multiplier, self.shift))
    }

    #[inline(always)]
    pub const fn row_of_hash(&self, hash: u64) -> usize {
        let bucket = bucket_of(hash);
        if self.draws.is_empty() {
            return if bucket < self.rows.len() { self.rows[bucket] as usize } else { bucket };
        }
        let slot = slot_of(hash, word(self.draws, bucket.wrapping_mul(2), 2) as u16, self.slots);
        if self.rows.is_empty() { slot } else { word(self.rows, slot.wrapping_mul(2), 2) as usize }
    }
}

#[inline(always)]
pub const fn bucket_of(hash: u64) -> usize {
    (hash >> 32) as usize
}

/// The second level: multiply-shift again, scaled to any number of slots.
#[inline(always)]
pub const fn slot_of(hash: u64, draw: u16, slots: u32) -> usize {
    (((hash as u32).wrapping_mul(draw as u32) as u64 * slots as u64) >> 32) as usize
}
