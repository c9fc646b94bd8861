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

/// What a mispredicted branch on the length costs. Costs are in x86-64 instructions.
const MISPREDICTION: u64 = 60;

/// The lengths of a table's keys.
pub struct Lengths {
    shortest: usize,
    longest: usize,
    /// How many keys have each length, where the last counts all longer ones too.
    counts: [u64; 66],
}

impl Lengths {
    pub const NONE: Self = Self { shortest: usize::MAX, longest: 0, counts: [0; 66] };

    pub const fn add(&mut self, len: usize) {
        self.shortest = if len < self.shortest { len } else { self.shortest };
        self.longest = if len > self.longest { len } else { self.longest };
        self.counts[if len < 65 { len } else { 65 }] += 1;
    }

    const fn at_least(&self, len: usize) -> u64 {
        if len < self.counts.len() { self.counts[len] + self.at_least(len + 1) } else { 0 }
    }

    /// The best number of windows of a size, and what looking up every key then costs, if keys
    /// that are shorter than a window have rows.
    const fn windows_and_cost(
        &self,
        size: usize,
        short_cost: u64,
        window_cost: u64,
    ) -> (usize, u64) {
        let (long, mut windows) = (self.at_least(size), 2);
        while windows < 4 && MISPREDICTION * self.at_least(size * windows + 1) > window_cost * long
        {
            windows += 1;
        }
        let (short, looping) = (self.at_least(0) - long, self.at_least(size * windows + 1));
        let mispredicted = 2 * looping + if short < long { short } else { long };
        (
            windows,
            short * short_cost
                + long * (32 + window_cost * windows as u64)
                + MISPREDICTION * mispredicted,
        )
    }

    /// The cheapest reads for keys of these lengths.
    pub const fn reads(&self) -> Reads {
        let Self { shortest, longest, .. } = *self;
        let (narrow, wide) = (self.windows_and_cost(8, 36, 8), self.windows_and_cost(16, 44, 13));
        let is_narrow = longest < 8 || longest > 15 && narrow.1 < wide.1;
        let (window, windows) = if is_narrow { (8, narrow.0) } else { (16, wide.0) };
        let width = if shortest >= window {
            0
        } else if longest < 4 {
            4
        } else {
            window
        };
        // A narrower first read costs every key about as much as a branch costs one in eight.
        let most = self.at_least(0) - self.at_least(0) / 8;
        let step =
            if self.at_least(4) >= most { 4 } else { 1 + (self.at_least(2) >= most) as usize };
        Reads { shortest, longest, width, step, window, windows }
    }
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
