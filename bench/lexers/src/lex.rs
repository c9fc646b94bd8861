//! One lexer, written by hand and for logos. Each symbol is a token of its own, as in rustc's lexer.

use logos::Logos;

use crate::runs::{Find, is_in_word};
use crate::syntax::Syntax;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Token {
    /// A keyword's value, or one of the constants here.
    pub kind: u32,
    start: u32,
    end: u32,
}

// A keyword's value leaves 1 when divided by 3, so it is none of these.
pub const NAME: u32 = 2;
pub const NUMBER: u32 = 3;
pub const TEXT: u32 = 5;
pub const COMMENT: u32 = 6;
pub const SYMBOL: u32 = 8;

impl Token {
    pub fn is_word(&self) -> bool {
        ![NUMBER, TEXT, COMMENT, SYMBOL].contains(&self.kind)
    }
}

/// What each byte can start, as bits.
pub struct Starts([u8; 256]);

impl Starts {
    const NAME: u8 = 1;
    const NUMBER: u8 = 2;
    const TEXT: u8 = 4;
    const COMMENT: u8 = 8;

    /// A name can have the characters of `also`.
    pub const fn new(also: &str) -> Self {
        let (mut table, mut byte) = ([0; 256], 0);
        while byte < table.len() {
            table[byte] = match byte as u8 {
                b'0'..=b'9' => Self::NUMBER,
                b'"' | b'\'' | b'`' => Self::TEXT,
                b'-' | b'#' | b'/' => Self::COMMENT,
                other if is_in_word(other, also) => Self::NAME,
                _ => 0,
            };
            byte += 1;
        }
        Self(table)
    }
}

/// `blanks_len` passes one blank or more, `word_at` gives the word at an offset, and `kind_of` looks that up.
///
/// A `match` on the first byte becomes an indirect jump, with which every contender is slower.
#[inline(always)]
pub fn by_hand<F: Find>(
    source: &str,
    tokens: &mut Vec<Token>,
    (syntax, starts): (Syntax, &Starts),
    blanks_len: impl Fn(&[u8]) -> usize,
    word_at: impl Fn(&str, usize) -> &[u8],
    mut kind_of: impl FnMut(&[u8]) -> u32,
) {
    let or_symbol = |kind, len: Option<usize>| len.map_or((SYMBOL, 1), |len| (kind, len));
    let (bytes, mut at) = (source.as_bytes(), 0);
    while let Some(&first) = bytes.get(at) {
        if first <= b' ' {
            at += blanks_len(&bytes[at..]);
            continue;
        }
        let start = starts.0[first as usize];
        let (kind, len) = if start & Starts::NAME != 0 {
            let word = word_at(source, at);
            (kind_of(word), word.len())
        } else if start == 0 {
            (SYMBOL, 1)
        } else if start & Starts::NUMBER != 0 {
            (NUMBER, word_at(source, at).len())
        } else if start & Starts::TEXT != 0 {
            or_symbol(TEXT, syntax.text_len::<F>(&bytes[at..]))
        } else {
            or_symbol(COMMENT, syntax.comment_len::<F>(&bytes[at..]))
        };
        tokens.push(Token { kind, start: at as u32, end: (at + len) as u32 });
        at += len;
    }
}

/// Looks `word` up in lower case. No keyword is longer than `LONGEST`.
#[allow(dead_code, reason = "only languages that ignore case use it")]
#[inline(always)]
pub fn lowered<const LONGEST: usize>(word: &[u8], kind_of: impl FnOnce(&[u8]) -> u32) -> u32 {
    let mut buffer = [0; LONGEST];
    let Some(lower) = buffer.get_mut(..word.len()) else { return NAME };
    lower.iter_mut().zip(word).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    kind_of(lower)
}

#[inline(always)]
pub fn by_logos<'a, Kind: Logos<'a, Source = [u8], Extras = ()>>(
    source: &'a str,
    tokens: &mut Vec<Token>,
    number: impl Fn(Kind) -> u32,
) {
    for (kind, span) in Kind::lexer(source.as_bytes()).spanned() {
        let kind = kind.map_or(0, &number);
        tokens.push(Token { kind, start: span.start as u32, end: span.end as u32 });
    }
}

/// After a token's first byte, takes its rest and gives `kind`, or else gives `symbol`.
#[inline(always)]
pub fn rest_for_logos<'a, Kind: Logos<'a, Source = [u8]>>(
    lexer: &mut logos::Lexer<'a, Kind>,
    syntax: Syntax,
    len_of: impl Fn(Syntax, &[u8]) -> Option<usize>,
    kind: Kind,
    symbol: Kind,
) -> Kind {
    let Some(len) = len_of(syntax, &lexer.source()[lexer.span().start..]) else { return symbol };
    lexer.bump(len - 1);
    kind
}
