//! Testing a chunk as one vector. The top bit of each lane holds the answer for its byte.

use wide::{CmpEq, CmpGt, i8x16};

use super::{CHUNK, Chunk, WordChars};

/// The place of the first byte that is not of `chars`.
#[inline(always)]
pub fn word_end(chars: &WordChars, chunk: &Chunk) -> Option<usize> {
    // A cast of each byte would let the optimiser load the chunk in pieces, around a byte that
    // the lexer has read already.
    let bytes: i8x16 = bytemuck::cast(*chunk);
    let mut marks = outside(bytes, b'0', b'9');
    let mut also = chars.also.as_bytes();
    while let [byte, more @ ..] = also {
        marks &= !bytes.cmp_eq(each(*byte));
        also = more;
    }
    if chars.has_non_ascii {
        marks &= !bytes;
    }
    match (marks & outside(bytes | each(0x20), b'a', b'z')).move_mask() {
        0 => None,
        marks => Some(marks.trailing_zeros() as usize),
    }
}

/// Lanes compare as signed numbers, so the range is moved to start at the least of them.
#[inline(always)]
fn outside(bytes: i8x16, first: u8, last: u8) -> i8x16 {
    let shift = 0x80 - first;
    (bytes + each(shift)).cmp_gt(each(last + shift))
}

#[inline(always)]
fn each(byte: u8) -> i8x16 {
    i8x16::new([byte as i8; CHUNK])
}
