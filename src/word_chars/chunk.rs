//! Testing a chunk as two integers of eight bytes.
//!
//! The top bit of each byte holds the answer for that byte. An ASCII byte has that bit free, so
//! a sum can set it and never carries into the next byte.

use super::{CHUNK, Chunk, WordChars};

const EACH_BYTE: u64 = u64::MAX / 0xff;
const TOP_BITS: u64 = 0x80 * EACH_BYTE;

/// The place of the first byte that is not of `chars`.
#[inline(always)]
pub fn word_end(chars: &WordChars, chunk: &Chunk) -> Option<usize> {
    let bytes = u128::from_le_bytes(*chunk);
    let (first, second) = (outside(chars, bytes as u64), outside(chars, (bytes >> 64) as u64));
    let goes_on = ((first == 0) as u32).wrapping_neg();
    let len = (first.trailing_zeros() / 8 + ((second.trailing_zeros() / 8) & goes_on)) as usize;
    if len < CHUNK { Some(len) } else { None }
}

/// Marks the first byte that is not of `chars`, and none before it.
#[inline(always)]
fn outside(chars: &WordChars, bytes: u64) -> u64 {
    // A byte that ends the word may carry into those after it, which no longer count.
    let ascii = if chars.has_non_ascii { bytes & !TOP_BITS } else { bytes };
    let mut marks = at_least(ascii ^ each(b'0'), 10);
    let mut also = chars.also.as_bytes();
    while let [byte, more @ ..] = also {
        marks &= at_least(ascii ^ each(*byte), 1);
        also = more;
    }
    let upper = bytes & each(0x5f);
    marks &= !at_least(upper, b'A') | at_least(upper, b'Z' + 1);
    (if chars.has_non_ascii { marks & !bytes } else { marks | bytes }) & TOP_BITS
}

#[inline(always)]
fn at_least(bytes: u64, least: u8) -> u64 {
    bytes.wrapping_add(each(0x80 - least))
}

#[inline(always)]
fn each(byte: u8) -> u64 {
    byte as u64 * EACH_BYTE
}
