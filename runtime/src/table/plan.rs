//! The plan: what the generator learnt about the keys, so that a lookup does no more than they need.

use crate::bytes::case::Case;

/// From this many keys on, a table of strings outgrows the near caches.
pub const MANY_KEYS: usize = 10_000;

/// How much of a key its digest takes in. A table has the cheapest that tells its keys apart.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Digest {
    /// The ends and the length of a string, and the low 64 bits of an integer.
    Partial,
    /// All of a string, with up to one multiplication per word.
    Linear,
    /// Every bit, with two multiplications per word.
    Mixed,
    /// As mixed, but an integer's two words follow each other. In the mixed digest, the high word of
    /// one part can cancel the part before it under every seed.
    Wide,
}

#[derive(Clone, Copy, Debug)]
pub struct Plan {
    pub case: Case,
    pub digest: Digest,
    /// The digest's two odd multipliers.
    pub seeds: [u64; 2],
    pub reads: Reads,
}

/// How keys that are stored as text are read.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Reads {
    pub shortest: usize,
    pub longest: usize,
    /// The bytes of a row: 0, 4, 8 or 16. A key is *short* if it is shorter, and otherwise *long*.
    pub width: usize,
    /// The bytes of the narrowest read: 1, 2 or 4. A key that is shorter takes a branch.
    pub step: usize,
    /// The bytes of each window of a long key: 8 or 16.
    pub window: usize,
    /// How many windows are read of every long key, from 2 to 4. One that needs more takes a loop.
    pub windows: usize,
}

impl Plan {
    pub const NONE: Self =
        Self { case: Case::Exact, digest: Digest::Partial, seeds: [0; 2], reads: Reads::NONE };
}

impl Reads {
    /// For keys that are not stored as text, and whose lengths are unknown.
    pub const NONE: Self =
        Self { shortest: 0, longest: usize::MAX, width: 0, step: 1, window: 8, windows: 2 };

    /// The field, held to its two values so that no loop over windows is endless.
    #[inline(always)]
    pub const fn window(&self) -> usize {
        if self.window == 16 { 16 } else { 8 }
    }

    /// Whether a query is read as a short key, with no further branch on its length. That goes for
    /// lengths that no key has too, unless keeping them out saves a read.
    #[inline(always)]
    pub const fn is_branchless(&self, len: usize) -> bool {
        let Self { shortest, longest, width, step, .. } = *self;
        if shortest == longest {
            return len == longest && step <= len && len < width;
        }
        len >= (if shortest >= 8 { shortest } else { step }) && len < width
    }
}
