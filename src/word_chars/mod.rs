//! Finding the end of a word, with no branch on its length.
//!
//! The plain way tests one byte after another, and the processor must guess where that loop ends.
//! Here all the bytes of a [`Chunk`] are tested at once, and the length is counted from the result.
//! A class of few ranges is tested by arithmetic, in `chunk`, and any other by a load from a table for
//! each byte. Only the last few bytes of a text are left to the plain loop.
//!
//! Nearly all of it is `#[inline(always)]`, so that the characters of a `const` fold into the code.

// On other targets `wide` takes a byte at a time, which is slower than two integers are.
#[cfg_attr(
    all(
        feature = "simd",
        any(
            target_feature = "sse2",
            target_feature = "simd128",
            all(target_feature = "neon", target_arch = "aarch64", target_endian = "little"),
        )
    ),
    path = "chunk_simd.rs"
)]
mod chunk;
mod class;

use core::fmt;
use core::ops::RangeInclusive;

use class::{Ascii, Class, LETTERS, between};
use fks_runtime::__private::fail;

/// Few words are longer.
const CHUNK: usize = 16;

type Chunk = [u8; CHUNK];

/// A class of characters, such as those of a lexer's words, blanks or comments. It finds where a run of
/// them ends, 16 bytes at a time.
///
/// Keep it in a `const`, so that its characters are compiled into the lexer. The Cargo feature `simd`
/// changes only its speed. The [manual](crate::manual::lexers) has a whole lexer.
///
/// ```
/// const NAME: fks::WordChars = fks::WordChars::alphanumeric_and("_$");
///
/// assert_eq!(NAME.split_word("$max_2 + 1"), ("$max_2", " + 1"));
/// ```
#[derive(Clone, Copy)]
pub struct WordChars(Class);

impl WordChars {
    /// ASCII letters, digits, and the characters of `also`.
    ///
    /// # Panics
    ///
    /// If `also` is not ASCII. In a `const`, that is a compile error.
    ///
    /// ```
    /// const PROPERTY: fks::WordChars = fks::WordChars::alphanumeric_and("-");
    ///
    /// assert_eq!(PROPERTY.split_word("font-size: 2em").0, "font-size");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn alphanumeric_and(also: &'static str) -> Self {
        Self(Class::new(
            LETTERS | between(b'0', b'9') | set_of(also, "alphanumeric_and", ADD_ALL),
            false,
        ))
    }

    /// Just the characters of `chars`.
    ///
    /// # Panics
    ///
    /// If `chars` is not ASCII. In a `const`, that is a compile error.
    ///
    /// ```
    /// const BLANKS: fks::WordChars = fks::WordChars::only(" \t\r\n");
    ///
    /// assert_eq!(BLANKS.split_word("\n    let x").1, "let x");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn only(chars: &'static str) -> Self {
        Self(Class::new(set_of(chars, "only", ADD_ALL), false))
    }

    /// Every character but those of `chars`, and so all beyond ASCII.
    ///
    /// # Panics
    ///
    /// If `chars` is not ASCII. In a `const`, that is a compile error.
    ///
    /// ```
    /// const LINE: fks::WordChars = fks::WordChars::all_but("\n");
    ///
    /// assert_eq!(LINE.split_word("// größe\nlet x").0, "// größe");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn all_but(chars: &'static str) -> Self {
        let cure = "look for them in the word that it gives";
        Self(Class::new(!set_of(chars, "all_but", cure), true))
    }

    /// Adds the characters of a range.
    ///
    /// # Panics
    ///
    /// If the range is not ASCII, or ends before it starts. In a `const`, that is a compile error.
    ///
    /// ```
    /// const HEX: fks::WordChars = fks::WordChars::only("_").and_range('0'..='9').and_range('a'..='f');
    ///
    /// assert_eq!(HEX.split_word("ff_00u16").0, "ff_00");
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub const fn and_range(self, range: RangeInclusive<char>) -> Self {
        let (first, last) = (*range.start(), *range.end());
        let (mut start, mut end) = ([0; 4], [0; 4]);
        let (start, end) = (first.encode_utf8(&mut start), last.encode_utf8(&mut end));
        if !first.is_ascii() || !last.is_ascii() {
            let rule = "`and_range` takes only ASCII characters; remove the others from '";
            fail(&[rule, start, "'..='", end, "', and ", ADD_ALL]);
        } else if first > last {
            let rule = "`and_range` takes the lower character first; swap the ends of '";
            fail(&[rule, start, "'..='", end, "'"]);
        }
        Self(Class::new(self.0.ascii | between(first as u8, last as u8), self.0.has_non_ascii))
    }

    /// Adds every character beyond ASCII, whether it is a letter or not. In bytes, those are all from 0x80.
    ///
    /// ```
    /// const NAME: fks::WordChars = fks::WordChars::alphanumeric_and("_").and_non_ascii();
    ///
    /// assert_eq!(NAME.split_word("größe = 1").0, "größe");
    /// assert_eq!(NAME.split_word("a≠b").0, "a≠b");
    /// ```
    #[inline]
    #[must_use]
    pub const fn and_non_ascii(self) -> Self {
        Self(Class::new(self.0.ascii, true))
    }

    /// The longest run of these characters at the start of `text`, which may be empty, and the rest.
    ///
    /// ```
    /// const NAME: fks::WordChars = fks::WordChars::alphanumeric_and("_");
    ///
    /// assert_eq!(NAME.split_word("let x"), ("let", " x"));
    /// assert_eq!(NAME.split_word(" x"), ("", " x"));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn split_word<'a>(&self, text: &'a str) -> (&'a str, &'a str) {
        // The bytes from 0x80 are all in a word or all outside it, so no character is cut.
        text.split_at(self.word_len(text.as_bytes()))
    }

    /// The length in bytes of the word that [`split_word`](Self::split_word) gives. The text need not be UTF-8.
    ///
    /// ```
    /// const NAME: fks::WordChars = fks::WordChars::alphanumeric_and("_");
    ///
    /// assert_eq!(NAME.word_len(b"GET /\xff"), 3);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn word_len(&self, text: &[u8]) -> usize {
        // Such a build is mostly unoptimised, and then nothing beats the plain loop.
        if cfg!(debug_assertions) {
            return self.by_bytes(text);
        }
        // Only an optimiser sees through the array. Without one this is a call, which keeps
        // a kilobyte of stack out of each caller.
        [Self::by_chunks as fn(_, _) -> _][0](self, text)
    }

    #[inline(always)]
    fn by_chunks(&self, text: &[u8]) -> usize {
        // The first chunk stands outside the loop, so that a lookup knows its word to be short.
        let Some((first, mut rest)) = text.split_first_chunk() else { return self.at_end(text) };
        if let len @ ..CHUNK = self.in_chunk(first) {
            return len;
        }
        while let Some((next, tail)) = rest.split_first_chunk() {
            if let len @ ..CHUNK = self.in_chunk(next) {
                return text.len() - rest.len() + len;
            }
            rest = tail;
        }
        text.len() - rest.len() + self.at_end(rest)
    }

    /// The length of the run, which is that of the chunk if it may go on.
    #[inline(always)]
    fn in_chunk(&self, chunk: &Chunk) -> usize {
        if let Some(ranges) = &self.0.ranges {
            return chunk::word_end(ranges, chunk);
        }
        macro_rules! ends {
            ($($at:literal)*) => { $((self.0.ends_word[chunk[$at] as usize] as u32) << $at)|* };
        }
        (ends!(0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15) | 1 << CHUNK).trailing_zeros() as usize
    }

    #[cold]
    #[inline]
    fn at_end(&self, text: &[u8]) -> usize {
        self.by_bytes(text)
    }

    #[inline]
    fn by_bytes(&self, text: &[u8]) -> usize {
        let mut len = 0;
        while len < text.len() && !self.0.ends_word[text[len] as usize] {
            len += 1;
        }
        len
    }
}

/// It shows the set, however that was written.
impl fmt::Debug for WordChars {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut set = out.debug_set();
        set.entries(
            (0..0x80).filter(|byte| self.0.ascii >> byte & 1 == 1).map(|byte: u8| byte as char),
        );
        set.entries(self.0.has_non_ascii.then_some('\u{80}'..)).finish()
    }
}

const ADD_ALL: &str = "call `and_non_ascii` to let a word have every character beyond ASCII";

/// The `method` that was given `chars` names itself and its `cure` in the error.
#[track_caller]
const fn set_of(chars: &str, method: &str, cure: &str) -> Ascii {
    if !chars.is_ascii() {
        fail(&[
            "`",
            method,
            "` takes only ASCII characters; remove the others from \"",
            chars,
            "\", and ",
            cure,
        ]);
    }
    let (mut set, mut rest) = (0, chars.as_bytes());
    while let [byte, more @ ..] = rest {
        (set, rest) = (set | 1 << *byte, more);
    }
    set
}
