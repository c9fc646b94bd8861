//! A set of bytes, in the forms that are quick to test. They depend on the set alone, and not on how
//! it was written.

use super::chunk::{MOST_RANGES, Range};

/// Bit `n` stands for the ASCII character `n`.
pub type Ascii = u128;

pub const LETTERS: Ascii = between(b'A', b'Z') | between(b'a', b'z');

pub const fn between(first: u8, last: u8) -> Ascii {
    Ascii::MAX << first & Ascii::MAX >> (127 - last)
}

#[derive(Clone, Copy)]
pub struct Class {
    pub ascii: Ascii,
    pub has_non_ascii: bool,
    /// Whether each byte lies outside the set.
    pub ends_word: [bool; 256],
    /// `None` where so many tests would take longer than the table does.
    pub ranges: Option<Ranges>,
}

/// A byte is *listed* if it is in a range or, with `has_letters`, is a letter, but not both.
/// The set is the listed bytes, or if it `is_inverted`, all others.
#[derive(Clone, Copy)]
pub struct Ranges {
    pub list: [Range; MOST_RANGES],
    pub len: usize,
    /// Both cases take one test.
    pub has_letters: bool,
    pub is_inverted: bool,
}

impl Class {
    pub const fn new(ascii: Ascii, has_non_ascii: bool) -> Self {
        let (mut ends_word, mut byte) = ([!has_non_ascii; 256], 0);
        while byte < 128 {
            ends_word[byte] = ascii >> byte & 1 == 0;
            byte += 1;
        }
        Self { ascii, has_non_ascii, ends_word, ranges: Ranges::new(ascii, has_non_ascii) }
    }
}

impl Ranges {
    /// No range has a byte beyond ASCII, so a set that has those is listed by what it lacks.
    const fn new(ascii: Ascii, is_inverted: bool) -> Option<Self> {
        let listed = if is_inverted { !ascii } else { ascii };
        let has_letters = count(listed ^ LETTERS) + 1 < count(listed);
        let mut rest = if has_letters { listed ^ LETTERS } else { listed };
        if count(rest) + has_letters as usize > MOST_RANGES {
            return None;
        }
        let (mut list, mut len) = ([Range::new(0, 0); MOST_RANGES], 0);
        while rest != 0 {
            let first = rest.trailing_zeros() as u8;
            let last = first + ((rest >> first).trailing_ones() - 1) as u8;
            (list[len], len) = (Range::new(first, last), len + 1);
            rest ^= between(first, last);
        }
        Some(Self { list, len, has_letters, is_inverted })
    }
}

/// How many ranges a set has.
const fn count(set: Ascii) -> usize {
    (set & !(set << 1)).count_ones() as usize
}

/// Runs `$body` on each range. A loop would keep the ranges of a `const` from folding into the code.
macro_rules! for_each_range {
    ($range:ident in $ranges:expr, $($at:literal)* => $body:expr) => {
        'ranges: {
            $(
                if $ranges.len == $at {
                    break 'ranges;
                }
                let $range = &$ranges.list[$at];
                $body;
            )*
        }
    };
}

pub(super) use for_each_range;
