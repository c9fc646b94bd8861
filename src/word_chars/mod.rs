//! Finding the end of a word, with no branch on its length.
//!
//! The plain way tests one byte after another, and the processor must guess where that loop ends.
//! Here all the bytes of a [`Chunk`] are tested at once, and the length is counted from the result.
//! Only the last few bytes of a text are left to the plain loop.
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

use fks_runtime::__private::fail;

/// Few words are longer.
const CHUNK: usize = 16;

type Chunk = [u8; CHUNK];

/// The characters that a lexer's words are made of. It finds where a word ends, 16 bytes at a time.
///
/// Keep it in a `const`, so that its characters are compiled into the lexer. The Cargo feature `simd`
/// changes only its speed. The [manual](crate::manual::lexers) has a whole lexer.
///
/// ```
/// const NAME: fks::WordChars = fks::WordChars::alphanumeric_and("_$");
///
/// assert_eq!(NAME.split_word("$max_2 + 1"), ("$max_2", " + 1"));
/// ```
#[derive(Clone, Copy, Debug)]
pub struct WordChars {
    also: &'static str,
    has_non_ascii: bool,
}

impl WordChars {
    /// ASCII letters, digits, and the characters of `also`. Each of those takes a little more time.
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
        if !also.is_ascii() {
            fail(&[
                "`alphanumeric_and` takes only ASCII characters; remove the others from \"",
                also,
                "\", and call `and_non_ascii` to let a word have every character beyond ASCII",
            ]);
        }
        Self { also, has_non_ascii: false }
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
        Self { has_non_ascii: true, ..self }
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
        // Only an optimiser sees through the array. Without one this is a call, which keeps
        // a kilobyte of stack out of each caller.
        [Self::by_chunks as fn(_, _) -> _][0](self, text)
    }

    #[inline(always)]
    fn by_chunks(&self, text: &[u8]) -> usize {
        // The first chunk stands outside the loop, so that a lookup knows its word to be short.
        let Some((first, mut rest)) = text.split_first_chunk() else { return self.by_bytes(text) };
        if let Some(len) = chunk::word_end(self, first) {
            return len;
        }
        while let Some((next, tail)) = rest.split_first_chunk() {
            if let Some(len) = chunk::word_end(self, next) {
                return text.len() - rest.len() + len;
            }
            rest = tail;
        }
        text.len() - rest.len() + self.by_bytes(rest)
    }

    #[cold]
    #[inline]
    fn by_bytes(&self, text: &[u8]) -> usize {
        let belongs = |byte: &&u8| match byte {
            0x80.. => self.has_non_ascii,
            _ => byte.is_ascii_alphanumeric() || self.also.as_bytes().contains(byte),
        };
        text.iter().take_while(belongs).count()
    }
}
