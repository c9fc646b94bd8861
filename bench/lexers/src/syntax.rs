//! Comments and strings, which every lexer scans with this same code and its own [`Find`].

use crate::runs::Find;

#[derive(Clone, Copy, PartialEq, Eq)]
#[allow(dead_code, reason = "a folder of keys need not have every language")]
pub enum Syntax {
    Rust,
    Python,
    JavaScript,
    C,
    Sql,
}

impl Syntax {
    /// The length of the comment that `rest` starts with, if it does.
    #[inline(always)]
    pub fn comment_len<F: Find>(self, rest: &[u8]) -> Option<usize> {
        match (self, rest) {
            (Self::Python, [b'#', ..])
            | (Self::Sql, [b'-', b'-', ..])
            | (Self::Rust | Self::JavaScript | Self::C, [b'/', b'/', ..]) => {
                Some(F::first::<b'\n', b'\n', b'\n'>(rest))
            }
            (Self::Python, _) => None,
            (_, [b'/', b'*', ..]) => Some(len_through::<F, b'/'>(rest, b"*/")),
            _ => None,
        }
    }

    /// The length of the string or character that `rest` starts with, if it does.
    #[inline(always)]
    pub fn text_len<F: Find>(self, rest: &[u8]) -> Option<usize> {
        match (self, rest) {
            (Self::Python, [b'"', b'"', b'"', ..]) => Some(len_through::<F, b'"'>(rest, b"\"\"\"")),
            (Self::Python, [b'\'', b'\'', b'\'', ..]) => {
                Some(len_through::<F, b'\''>(rest, b"'''"))
            }
            (Self::Sql, [b'"', ..]) => Some(len_through::<F, b'"'>(rest, b"\"")),
            (Self::Sql, [b'\'', ..]) => Some(len_through::<F, b'\''>(rest, b"'")),
            (Self::Rust, [b'"', ..]) => Some(escaped_len::<F, b'"', b'\\'>(rest)),
            (Self::JavaScript, [b'`', ..]) => Some(escaped_len::<F, b'`', b'\\'>(rest)),
            // This quote starts a lifetime.
            (Self::Rust, [b'\'', next, after, ..]) if *next != b'\\' && *after != b'\'' => None,
            // These end with their line, so a quote in a regular expression does little harm.
            (_, [b'"', ..]) => Some(escaped_len::<F, b'"', b'\n'>(rest)),
            (_, [b'\'', ..]) => Some(escaped_len::<F, b'\'', b'\n'>(rest)),
            _ => None,
        }
    }
}

/// The length of a token that opens with as many bytes as `closing` has, and ends with that.
#[inline(never)]
fn len_through<F: Find, const LAST: u8>(rest: &[u8], closing: &[u8]) -> usize {
    let (inside, mut len) = (&rest[closing.len()..], 0);
    loop {
        len += F::first::<LAST, LAST, LAST>(&inside[len..]) + 1;
        if len > inside.len() {
            return rest.len();
        } else if inside[..len].ends_with(closing) {
            return closing.len() + len;
        }
    }
}

/// The length of a token in which a backslash escapes, and that `QUOTE` or `OTHER` closes.
#[inline(never)]
fn escaped_len<F: Find, const QUOTE: u8, const OTHER: u8>(rest: &[u8]) -> usize {
    let mut at = 1;
    while let Some(text) = rest.get(at..) {
        at += F::first::<QUOTE, b'\\', OTHER>(text);
        if rest.get(at) != Some(&b'\\') {
            return rest.len().min(at + 1);
        }
        at += 2;
    }
    rest.len()
}
