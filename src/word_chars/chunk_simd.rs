//! Testing a chunk as one vector. The top bit of each lane holds the answer for its byte.

use wide::{CmpGt, i8x16};

use super::class::{Ranges, for_each_range};
use super::{CHUNK, Chunk};

/// More take longer than sixteen loads from a table.
pub const MOST_RANGES: usize = 12;

/// Lanes compare as signed numbers, so a range is moved to end at the greatest of them. These are
/// that move, and the lane just under the moved range.
#[derive(Clone, Copy)]
pub struct Range(i8x16, i8x16);

impl Range {
    pub const fn new(first: u8, last: u8) -> Self {
        let shift = (0x7f - last) as i8;
        Self(i8x16::new([shift; CHUNK]), i8x16::new([first as i8 + shift - 1; CHUNK]))
    }

    #[inline(always)]
    fn marks(self, bytes: i8x16) -> i8x16 {
        (bytes + self.0).cmp_gt(self.1)
    }
}

/// The place of the first byte that is not in the set, or else that past the chunk.
#[inline(always)]
pub fn word_end(ranges: &Ranges, chunk: &Chunk) -> usize {
    // A cast of each byte would let the optimiser load the chunk in pieces, around a byte that
    // the lexer has read already.
    let bytes: i8x16 = bytemuck::cast(*chunk);
    let mut listed = i8x16::new([0; CHUNK]);
    for_each_range!(range in ranges, 0 1 2 3 4 5 6 7 8 9 10 11 => listed ^= range.marks(bytes));
    if ranges.has_letters {
        listed ^= const { Range::new(b'a', b'z') }.marks(bytes | i8x16::new([0x20; CHUNK]));
    }
    let listed = listed.move_mask();
    (if ranges.is_inverted { listed | 1 << CHUNK } else { !listed }).trailing_zeros() as usize
}
