//! The digests to try on a table's keys, and their seeds.

use crate::table::plan::{Digest, Reads};

/// More keys than this nearly always have two with the same ends.
const MOST_KEYS_FOR_ENDS: usize = 8192;

#[derive(Clone, Copy, Debug)]
pub enum KeyKind {
    /// Stored as text, and read so.
    Text(Reads),
    /// One integer each.
    Integer,
    Composite,
}

impl KeyKind {
    /// The digests that could be faster than the mixed one, the cheapest first.
    pub const fn cheap_digests(self, keys: usize) -> &'static [Digest] {
        match self {
            Self::Text(reads) if is_one_read(reads) || keys > MOST_KEYS_FOR_ENDS => {
                &[Digest::Linear]
            }
            Self::Integer => &[Digest::Partial],
            _ => &[Digest::Partial, Digest::Linear],
        }
    }

    /// The digests for keys that defeat the cheap ones.
    pub const fn strong_digests(self) -> &'static [Digest] {
        match self {
            Self::Text(_) => &[Digest::Mixed],
            _ => &[Digest::Mixed, Digest::Wide],
        }
    }

    pub const fn reads(self) -> Reads {
        if let Self::Text(reads) = self { reads } else { Reads::NONE }
    }
}

/// Whether reading a key's ends is already reading all of it.
const fn is_one_read(Reads { shortest, longest, step, width, .. }: Reads) -> bool {
    longest < 4 || longest < 8 && step == 4 || longest < width && shortest == longest
}

/// The seeds of a plan that two random words stand for.
///
/// In a short key's linear digest, the low byte of the first weighs the length against the key's
/// eighth byte. As 1, it leaves only 0xff to cancel a length, and no text has that byte.
pub const fn seeds_from(first: u64, second: u64) -> [u64; 2] {
    [first << 8 | 1, second | 1]
}
