//! The ways to find where a word ends, and the runs of a comment, a string or blanks.

use memchr::{memchr, memchr2, memchr3};

/// How a lexer finds the next of some bytes in a comment or a string.
pub trait Find {
    /// The place of the first `A`, `B` or `C`, or else the length of the text. The last may repeat.
    fn first<const A: u8, const B: u8, const C: u8>(text: &[u8]) -> usize;
}

pub struct ByteByByte;

impl Find for ByteByByte {
    #[inline(always)]
    fn first<const A: u8, const B: u8, const C: u8>(text: &[u8]) -> usize {
        let mut len = 0;
        while len < text.len() && text[len] != A && text[len] != B && text[len] != C {
            len += 1;
        }
        len
    }
}

pub struct Memchr;

impl Find for Memchr {
    #[inline(always)]
    fn first<const A: u8, const B: u8, const C: u8>(text: &[u8]) -> usize {
        let found = match (A == B, B == C) {
            (true, _) => memchr(A, text),
            (_, true) => memchr2(A, B, text),
            _ => memchr3(A, B, C, text),
        };
        found.unwrap_or(text.len())
    }
}

macro_rules! by_class {
    ($($chars:ty),*) => {$(
        impl Find for $chars {
            #[inline(always)]
            fn first<const A: u8, const B: u8, const C: u8>(text: &[u8]) -> usize {
                let class = &const {
                    let Ok(ends) = str::from_utf8(&const { [A, B, C] }) else { panic!() };
                    Self::all_but(ends)
                };
                class.word_len(text)
            }
        }
    )*};
}

by_class!(fks::WordChars, crate::simd::WordChars);

/// The word at `start`, by a loop over the bytes after the first, which is known to belong.
#[inline(always)]
pub fn word_by_loop(source: &str, start: usize, belongs: impl Fn(u8) -> bool) -> &[u8] {
    let (bytes, mut end) = (source.as_bytes(), start + 1);
    while end < bytes.len() && belongs(bytes[end]) {
        end += 1;
    }
    &bytes[start..end]
}

/// The same, with one test of the text's end for 16 bytes. `len_in` gives the run within those.
#[inline(always)]
pub fn word_by_chunks<'a>(
    source: &'a str,
    start: usize,
    table: &[bool; 256],
    len_in: impl Fn(&[u8; 16], &[bool; 256]) -> usize,
) -> &'a [u8] {
    let (bytes, mut end) = (source.as_bytes(), start + 1);
    while let Some(chunk) = bytes[end..].first_chunk() {
        let len = len_in(chunk, table);
        end += len;
        if len < 16 {
            return &bytes[start..end];
        }
    }
    &bytes[start..end - 1 + word_by_loop(source, end - 1, |byte| table[byte as usize]).len()]
}

macro_rules! unrolled {
    ($($at:literal)*) => {
        /// A branch for each byte.
        #[inline(always)]
        pub fn by_branches(chunk: &[u8; 16], table: &[bool; 256]) -> usize {
            $(if !table[chunk[$at] as usize] { return $at; })*
            16
        }

        /// A bit for each byte, and no branch.
        #[inline(always)]
        pub fn by_bits(chunk: &[u8; 16], table: &[bool; 256]) -> usize {
            ($((table[chunk[$at] as usize] as u32) << $at)|*).trailing_ones() as usize
        }
    };
}

unrolled!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15);

/// `also` has one character or two.
#[inline(always)]
pub const fn is_in_word(byte: u8, also: &str) -> bool {
    byte.is_ascii_alphanumeric()
        || matches!(also.as_bytes(), [first, .., last] | [first @ last] if byte == *first || byte == *last)
}

/// [`is_in_word`] for each byte.
pub const fn word_table(also: &str) -> [bool; 256] {
    let (mut table, mut byte) = ([false; 256], 0);
    while byte < table.len() {
        table[byte] = is_in_word(byte as u8, also);
        byte += 1;
    }
    table
}
