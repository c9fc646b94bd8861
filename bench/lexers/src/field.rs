//! The lexers of each language: every scanner with every lookup, and logos.

// The lookups are what the peers' macros write.
#![allow(clippy::all)]

use crate::lex::*;
use crate::syntax::Syntax;

/// How a lexer finds the end of a word.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scanner {
    Loop,
    Table,
    WordLen(Form),
    SplitWord(Form),
}

/// `WordChars`, without or with its feature.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Form {
    Plain,
    Simd,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lookup {
    Match,
    Phf,
    Hashify,
    Fks,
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
    pub run: fn(&str, &mut Vec<Token>),
}

/// The lexers with one scanner, and each of the lookups or just those named.
macro_rules! scanned {
    ($scanner:expr, $word_at:expr) => {
        scanned!($scanner, $word_at; Fks by_fks, Hashify by_hashify, Hashify by_fnc_map,
            Phf by_phf, Match by_match, Match by_comparing)
    };
    ($scanner:expr, $word_at:expr; $($lookup:ident $kind_of:ident),*) => {
        vec![$(Lexer {
            design: Design::ByHand($scanner, Lookup::$lookup),
            run: |source, tokens| by_hand(
                source,
                tokens,
                (SYNTAX, &STARTS),
                #[inline(always)] $word_at,
                #[inline(always)] |word| $kind_of(word),
            ),
        }),*]
    };
}

/// The lexers with one form of `WordChars`. The peers take bytes, so `word_len` is their like.
macro_rules! with_word_chars {
    ($form:ident, $type:ty) => {{
        const CHARS: $type = <$type>::alphanumeric_and(ALSO);
        let by_len = scanned!(Scanner::WordLen(Form::$form), |source, at| {
            let rest = &source.as_bytes()[at..];
            &rest[..CHARS.word_len(rest)]
        });
        let by_split = scanned!(Scanner::SplitWord(Form::$form), |source, at| {
            CHARS.split_word(&source[at..]).0.as_bytes()
        }; Fks by_fks);
        [by_len, by_split].concat()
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
                run: |source, tokens| by_logos(source, tokens, |kind: Kind| kind as u32),
            };
            let lexers = [
                scanned!(Scanner::Loop, |source, at| {
                    word_by_loop(source, at, |byte| is_in_word(byte, ALSO))
                }),
                scanned!(Scanner::Table, |source, at| {
                    word_by_loop(source, at, |byte| TABLE[byte as usize])
                }),
                with_word_chars!(Plain, fks::WordChars),
                with_word_chars!(Simd, crate::simd::WordChars),
                vec![logos],
            ];
            lexers.concat()
        }
    };
}

include!(concat!(env!("OUT_DIR"), "/languages.rs"));
