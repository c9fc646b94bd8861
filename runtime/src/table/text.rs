//! String keys, stored without a pointer each.
//!
//! A short key is its row: its bytes, zeros, and its length in the last byte. A long key lies in
//! the pool, in the order of the rows. Its row is spaces, or in a dictionary its start and its length.
//! Either way the row ends in a space, which is no short key's length, so no query equals it.

use super::plan::Reads;
use crate::bytes::case::Case;
use crate::bytes::numbers::Numbers;
use crate::bytes::read::{self, Block};

/// In a set of lengths, this bit stands for all longer ones too.
pub const LONGEST_LISTED: usize = 31;

pub const MOST_OPENINGS: usize = 256;

#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    pub rows: &'a [u8],
    /// For each row, the bits that count when case is ignored. They spare a lookup from finding
    /// the query's letters, which takes a third of its time. A large table has none.
    pub masks: &'a [u8],
    /// It may end in padding.
    pub pool: &'a [u8],
    /// Where each row's key starts in the pool, then where the last ends, in two or four bytes.
    /// Keys of one length need none, and neither do rows of 16 bytes that [hold it](Self::span_row).
    pub starts: Numbers<'a>,
    /// The rows and the pool again, if they are UTF-8. A key that is cut from them needs no check.
    pub strings: [&'a str; 2],
    /// For `longest_prefix`: a 32-bit set of lengths for each `opening`. It may be empty.
    pub lengths: &'a [u8],
    /// A bit for each length that a key has, for those above [`LONGEST_LISTED`]. It may be empty.
    pub long_lengths: &'a [u8],
}

/// Where a key is stored.
pub struct Span {
    pub in_pool: bool,
    pub start: usize,
    pub len: usize,
}

impl<'a> Text<'a> {
    pub const EMPTY: Self = Self {
        rows: &[],
        masks: &[],
        pool: &[],
        starts: Numbers::INDICES,
        strings: [""; 2],
        lengths: &[],
        long_lengths: &[],
    };

    /// The same text, with these rows and this pool.
    pub const fn with_bytes(self, rows: &'a [u8], pool: &'a [u8]) -> Self {
        Self { rows, pool, ..self }
    }

    pub const fn with_strings(self, rows: &'a str, pool: &'a str) -> Self {
        Self { strings: [rows, pool], ..self.with_bytes(rows.as_bytes(), pool.as_bytes()) }
    }

    /// The mask of a row.
    #[inline(always)]
    pub const fn mask_of(row: Block) -> Block {
        Block {
            low: !Case::IgnoreAscii.loose_bits(row.low),
            high: !Case::IgnoreAscii.loose_bits(row.high),
        }
    }

    /// The row of a long key in a dictionary. Rows must be UTF-8, so the top bit of each byte of the span
    /// stands in the high word, three places lower. Moving those back shifts the last space out.
    pub const fn span_row(start: usize, len: usize) -> Block {
        let span = start as u64 | (len as u64) << 32;
        let top_bits = span & 0x8080_8080_8080_8080;
        Block { low: span ^ top_bits, high: top_bits >> 3 | (b' ' as u64) << 56 }
    }

    /// What `row` has in the pool, which for a short key is nothing.
    #[inline(always)]
    pub const fn long_span(&self, row: usize, reads: &Reads) -> Span {
        let Numbers { width, bytes } = self.starts;
        let width = width as usize;
        if width == 0 && reads.width == 16 && reads.longest >= 16 {
            let Block { low, high } = read::block(self.rows, row.wrapping_mul(16), 16);
            // A short key can spell any span, but only a space sets this bit of the last byte.
            let span = low.wrapping_add(high << 3) & (high >> 61).wrapping_neg();
            return Span { in_pool: true, start: span as u32 as usize, len: (span >> 32) as usize };
        }
        if width == 0 {
            return Span {
                in_pool: true,
                start: row.wrapping_mul(reads.longest),
                len: reads.longest,
            };
        }
        let both = read::word(bytes, row.wrapping_mul(width), 2 * width);
        let (start, end) =
            if width == 2 { (both & 0xffff, both >> 16) } else { (both & 0xffff_ffff, both >> 32) };
        Span { in_pool: true, start: start as usize, len: end.wrapping_sub(start) as usize }
    }

    #[inline(always)]
    const fn span(&self, row: usize, reads: &Reads) -> Span {
        let start = row.wrapping_mul(reads.width);
        let last = start.wrapping_add(reads.width).wrapping_sub(1);
        if last < self.rows.len() && self.rows[last] != b' ' {
            Span { in_pool: false, start, len: self.rows[last] as usize }
        } else {
            self.long_span(row, reads)
        }
    }

    #[inline(always)]
    pub const fn bytes(&self, row: usize, reads: &Reads) -> Option<&'a [u8]> {
        let Span { in_pool, start, len } = self.span(row, reads);
        read::slice(if in_pool { self.pool } else { self.rows }, start, len)
    }

    #[inline(always)]
    pub fn string(&self, row: usize, reads: &Reads) -> Option<&'a str> {
        let (Span { in_pool, start, len }, [rows, pool]) = (self.span(row, reads), self.strings);
        // Each arm is compiled with its own bounds.
        let span = start..start.wrapping_add(len);
        if in_pool { pool.get(span) } else { rows.get(span) }
    }

    /// The set of lengths that a key which `text` starts with can have.
    #[inline(always)]
    pub fn lengths_opening_like(&self, text: &[u8], shortest: usize) -> u32 {
        let group = opening(text, shortest, self.lengths.len() / 4);
        read::row(self.lengths, group, 4).map_or(u32::MAX, |set| set.low as u32)
    }

    /// The greatest length up to `len` that a key has, or `len` if the table does not say.
    #[inline]
    pub fn length_up_to(&self, mut len: usize) -> usize {
        while let Some(bits) = self.long_lengths.get(len / 8) {
            match (bits << (7 - len % 8)).leading_zeros() as usize {
                8 if len >= 8 => len = len / 8 * 8 - 1,
                missing => return len.saturating_sub(missing),
            }
        }
        len
    }
}

/// Sorts texts into a power of two of `groups`, up to 256, by their first byte, and by their second
/// if every key has one.
#[inline]
pub const fn opening(text: &[u8], shortest: usize, groups: usize) -> usize {
    let pair = match *text {
        [first, second, ..] if shortest > 1 => first as u32 | (second as u32) << 8,
        [first, ..] => first as u32,
        [] => 0,
    };
    // The factor is 2³² divided by the golden ratio.
    ((pair | 0x2020).wrapping_mul(0x9e37_79b9) >> 24) as usize & groups.wrapping_sub(1)
}
