//! Comments and strings, which every lexer scans with this same code.

use memchr::{memchr, memchr2, memchr3};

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
    pub fn comment_len(self, rest: &[u8]) -> Option<usize> {
        match (self, rest) {
            (Self::Python, [b'#', ..])
            | (Self::Sql, [b'-', b'-', ..])
            | (Self::Rust | Self::JavaScript | Self::C, [b'/', b'/', ..]) => {
                Some(memchr(b'\n', rest).unwrap_or(rest.len()))
            }
            (Self::Python, _) => None,
            (_, [b'/', b'*', ..]) => Some(len_through(rest, b"*/")),
            _ => None,
        }
    }

    /// The length of the string or character that `rest` starts with, if it does.
    #[inline(always)]
    pub fn text_len(self, rest: &[u8]) -> Option<usize> {
        match (self, rest) {
            (Self::Python, [b'"', b'"', b'"', ..] | [b'\'', b'\'', b'\'', ..]) => {
                Some(len_through(rest, &rest[..3]))
            }
            (Self::Sql, [b'"' | b'\'', ..]) => Some(len_through(rest, &rest[..1])),
            (Self::Rust, [b'"', ..]) | (Self::JavaScript, [b'`', ..]) => {
                Some(escaped_len(rest, |text| memchr2(rest[0], b'\\', text)))
            }
            // This quote starts a lifetime.
            (Self::Rust, [b'\'', next, after, ..]) if *next != b'\\' && *after != b'\'' => None,
            // These end with their line, so a quote in a regular expression does little harm.
            (_, [b'"' | b'\'', ..]) => {
                Some(escaped_len(rest, |text| memchr3(rest[0], b'\\', b'\n', text)))
            }
            _ => None,
        }
    }
}

/// The length of a token that opens with as many bytes as `closing` has, and ends with that.
#[inline(never)]
fn len_through(rest: &[u8], closing: &[u8]) -> usize {
    let inside = &rest[closing.len()..];
    let mut ends = memchr::memchr_iter(closing[closing.len() - 1], inside).map(|at| at + 1);
    ends.find(|&end| inside[..end].ends_with(closing)).map_or(rest.len(), |end| closing.len() + end)
}

/// The length of a quoted token, where `find` gives the next backslash or closing byte.
#[inline(never)]
fn escaped_len(rest: &[u8], find: impl Fn(&[u8]) -> Option<usize>) -> usize {
    let mut at = 1;
    while let Some(found) = rest.get(at..).and_then(&find) {
        at += found + 1;
        if rest[at - 1] != b'\\' {
            return at;
        }
        at += 1;
    }
    rest.len()
}
