//! Testing a chunk as two integers of eight bytes.
//!
//! The top bit of each byte holds the answer for that byte. An ASCII byte has that bit free, so
//! a sum can set it and never carries into the next byte.

use super::Chunk;
use super::class::{Ranges, for_each_range};

/// More take longer than sixteen loads from a table.
pub const MOST_RANGES: usize = 3;

const EACH_BYTE: u64 = u64::MAX / 0xff;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// What must be added to a byte to set its top bit from the range's start on, and past its end.
#[derive(Clone, Copy)]
pub struct Range(u64, u64);

impl Range {
    pub const fn new(first: u8, last: u8) -> Self {
        Self((0x80 - first) as u64 * EACH_BYTE, (0x7f - last) as u64 * EACH_BYTE)
    }

    #[inline(always)]
    const fn marks(self, ascii: u64) -> u64 {
        ascii.wrapping_add(self.0) ^ ascii.wrapping_add(self.1)
    }
}

/// The place of the first byte that is not in the set, or else that past the chunk.
#[inline(always)]
pub fn word_end(ranges: &Ranges, chunk: &Chunk) -> usize {
    let bytes = u128::from_le_bytes(*chunk);
    let (first, second) = (outside(ranges, bytes as u64), outside(ranges, (bytes >> 64) as u64));
    let goes_on = ((first == 0) as u32).wrapping_neg();
    (first.trailing_zeros() / 8 + ((second.trailing_zeros() / 8) & goes_on)) as usize
}

/// Marks the first byte that is not in the set, and none before it.
#[inline(always)]
fn outside(ranges: &Ranges, bytes: u64) -> u64 {
    // A byte that ends the word may carry into those after it, which no longer count.
    let ascii = if ranges.is_inverted { bytes & !TOP_BITS } else { bytes };
    let mut listed = 0;
    for_each_range!(range in ranges, 0 1 2 => listed ^= range.marks(ascii));
    if ranges.has_letters {
        listed ^= const { Range::new(b'A', b'Z') }.marks(bytes & (0x5f * EACH_BYTE));
    }
    (if ranges.is_inverted { listed & !bytes } else { !listed | bytes }) & TOP_BITS
}
