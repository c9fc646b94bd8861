//! The lexers of each language: each scanner with its lookups, and logos.

// The lookups are what the peers' macros write.
#![allow(clippy::all)]

use std::hint::black_box;

use crate::lex::*;
use crate::runs::*;
use crate::syntax::Syntax;

/// How a lexer finds its runs. `Loop` has plain loops for all. In the others, a run that has no class
/// takes a loop if it is of blanks, and memchr if it is a comment or a string.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scanner {
    Loop,
    Table,
    Unrolled,
    Classes(Form, Classes),
}

/// `WordChars`, without or with its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Plain,
    Simd,
}

/// Which runs a class finds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Classes {
    Words,
    AllButBlanks,
    All,
    /// The others find all too, and differ only in the words.
    BySplitWord,
    Large,
    AtRunTime,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    Match,
    Phf,
    Hashify,
    Fks,
    /// Each word's kind is read from a list that was filled beforehand.
    Free,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Design {
    ByHand(Scanner, Lookup),
    Logos,
}

/// Several can have one design, and then the fastest counts.
#[derive(Clone, Copy)]
pub struct Lexer {
    pub design: Design,
    /// It also gets the kind of each word, for [`Lookup::Free`].
    pub run: fn(&str, &[u32], &mut Vec<Token>),
}

/// With these, a class of words has as many ranges as HTTP's tokens. No text has one after a word.
const RARE: &str = "\x01\x03\x05\x07\x0e\x10";

/// The lexers with one scanner, and each of the peers' lookups and ours, or just those named.
macro_rules! scanned {
    ($scanner:expr, $find:ty, $blanks_len:expr, $word_at:expr) => {
        scanned!($scanner, $find, $blanks_len, $word_at; Fks by_fks, Hashify by_hashify, Hashify by_fnc_map,
            Phf by_phf, Match by_match, Match by_comparing)
    };
    ($scanner:expr, $find:ty, $blanks_len:expr, $word_at:expr; $($lookup:ident $kind_of:ident),*) => {
        vec![$(Lexer {
            design: Design::ByHand($scanner, Lookup::$lookup),
            run: |source, _kinds, tokens| by_hand::<$find>(
                source,
                tokens,
                (SYNTAX, &STARTS),
                $blanks_len,
                $word_at,
                kind_of!($kind_of, _kinds),
            ),
        }),*]
    };
}

macro_rules! kind_of {
    // Each lexer has its own table, as in a real program. A large lookup that they shared would be a call.
    (by_fks, $kinds:ident) => {{
        static KINDS: fks::Map<&str, u32> = fks_map!();
        identity(
            #[inline(always)]
            |word| KINDS.get_or(word, NAME),
        )
    }};
    (by_list, $kinds:ident) => {{
        let mut kinds = $kinds.iter();
        identity(
            #[inline(always)]
            move |_| kinds.next().copied().unwrap_or(0),
        )
    }};
    ($function:ident, $kinds:ident) => {
        identity(
            #[inline(always)]
            |word| $function(word),
        )
    };
}

/// An attribute on a closure is stable only where that is an argument.
#[inline(always)]
fn identity<F: FnMut(&[u8]) -> u32>(kind_of: F) -> F {
    kind_of
}

#[inline(always)]
fn words<F: Fn(&str, usize) -> &[u8]>(word_at: F) -> F {
    word_at
}

#[inline(always)]
fn blanks<F: Fn(&[u8]) -> usize>(blanks_len: F) -> F {
    blanks_len
}

/// The lexer's own loop then takes the blanks.
#[inline(always)]
fn one_blank(_: &[u8]) -> usize {
    1
}

/// The peers take bytes, so `word_len` is their like.
macro_rules! by_len {
    ($chars:expr) => {{
        let chars = $chars;
        words(
            #[inline(always)]
            move |source, at| {
                let rest = &source.as_bytes()[at..];
                &rest[..chars.word_len(rest)]
            },
        )
    }};
}

/// Most blanks stand alone, and a branch passes those sooner than a class does.
macro_rules! blanks {
    ($chars:expr) => {
        blanks(
            #[inline(always)]
            |rest| match rest {
                [_, ..=b' ', ..] => $chars.word_len(rest),
                _ => 1,
            },
        )
    };
}

/// The lexers with one form of `WordChars`.
macro_rules! with_word_chars {
    ($form:ident, $type:ty) => {{
        const WORD: $type = <$type>::alphanumeric_and(ALSO);
        const BLANKS: $type = <$type>::only("").and_range('\0'..=' ');
        const LARGE: $type = {
            let (mut large, mut rest) = (WORD, RARE.as_bytes());
            while let [byte, more @ ..] = rest {
                (large, rest) = (large.and_range(*byte as char..=*byte as char), more);
            }
            large
        };
        let scanner = |classes| Scanner::Classes(Form::$form, classes);
        [
            scanned!(scanner(Classes::Words), Memchr, one_blank, by_len!(&WORD); Fks by_fks),
            scanned!(scanner(Classes::AllButBlanks), $type, one_blank, by_len!(&WORD); Fks by_fks),
            scanned!(scanner(Classes::All), $type, blanks!(BLANKS), by_len!(&WORD);
                Fks by_fks, Hashify by_hashify, Hashify by_fnc_map, Free by_list),
            scanned!(scanner(Classes::BySplitWord), $type, blanks!(BLANKS),
                words(#[inline(always)] |source, at| WORD.split_word(&source[at..]).0.as_bytes()); Fks by_fks),
            scanned!(scanner(Classes::Large), $type, blanks!(BLANKS), by_len!(&LARGE); Fks by_fks),
            scanned!(scanner(Classes::AtRunTime), $type, blanks!(BLANKS), by_len!(black_box(&WORD)); Fks by_fks),
        ]
        .concat()
    }};
}

/// The module of each language expands this, beside its constants, its lookups and logos's `Kind`.
macro_rules! lexers {
    () => {
        pub fn lexers() -> Vec<Lexer> {
            static TABLE: [bool; 256] = word_table(ALSO);
            static STARTS: Starts = Starts::new(ALSO);
            let logos = Lexer {
                design: Design::Logos,
                run: |source, _, tokens| by_logos(source, tokens, |kind: Kind| kind as u32),
            };
            let lexers = [
                scanned!(
                    Scanner::Loop,
                    ByteByByte,
                    one_blank,
                    words(
                        #[inline(always)]
                        |source, at| word_by_loop(source, at, |byte| is_in_word(byte, ALSO))
                    )
                ),
                scanned!(
                    Scanner::Table,
                    Memchr,
                    one_blank,
                    words(
                        #[inline(always)]
                        |source, at| word_by_loop(source, at, |byte| TABLE[byte as usize])
                    )
                ),
                scanned!(
                    Scanner::Unrolled,
                    Memchr,
                    one_blank,
                    words(
                        #[inline(always)]
                        |source, at| word_by_chunks(source, at, &TABLE, by_branches)
                    )
                ),
                scanned!(
                    Scanner::Unrolled,
                    Memchr,
                    one_blank,
                    words(
                        #[inline(always)]
                        |source, at| word_by_chunks(source, at, &TABLE, by_bits)
                    )
                ),
                with_word_chars!(Plain, fks::WordChars),
                with_word_chars!(Simd, crate::simd::WordChars),
                vec![logos],
            ];
            lexers.concat()
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/languages.rs"));
