//! The plan: what the generator learnt about the keys, so that a lookup does no more than they need.

use crate::bytes::case::Case;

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
    /// one part can cancel the part before it under every seed. This one needs format 3.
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

/// The lengths that a lookup takes inline. It includes some that no key has, which saves a branch.
#[derive(Clone, Copy, Debug)]
pub struct InlineLengths {
    /// In a table with 16-byte rows that heeds case: how many from 4 up, or else from 2 up.
    pub(super) wide_by_4: usize,
    pub(super) wide_by_2: usize,
    /// In any other table: the first, and how many.
    pub(super) first: usize,
    pub(super) count: usize,
}

impl Reads {
    /// For keys that are not stored as text, and whose lengths are unknown.
    pub const NONE: Self =
        Self { shortest: 0, longest: usize::MAX, width: 0, step: 1, window: 8, windows: 2 };
}

impl InlineLengths {
    pub const NONE: Self = Self { wide_by_4: 0, wide_by_2: 0, first: 0, count: 0 };

    pub const fn of(plan: &Plan) -> Self {
        let Reads { shortest, longest, width, step, .. } = plan.reads;
        // Where keeping out the other lengths saves a read, they are kept out.
        let first =
            if (shortest == longest || shortest > 8) && shortest > step { shortest } else { step };
        let end = if shortest == longest && longest < width { longest + 1 } else { width };
        match (plan.case, first, end) {
            (Case::Exact, 4, 16) if step == 4 => Self { wide_by_4: 12, ..Self::NONE },
            (Case::Exact, 2, 16) if step == 2 => Self { wide_by_2: 14, ..Self::NONE },
            _ => Self { first, count: end.saturating_sub(first), ..Self::NONE },
        }
    }
}
