//! From a key to one word, its digest.
//!
//! A digest only has to tell a table's own keys apart, since a lookup compares the whole key
//! anyway. It takes no 128-bit product, which WebAssembly and 32-bit targets lack.

use super::plan::{Digest, Plan, Reads};
use crate::bytes::case::Case;
use crate::bytes::read::{self, Block, SHORT, for_each_window};
use crate::hint::cold;
use crate::key::parts::Sink;

/// The bytes of a row that hold a key shorter than a step, which is at most four. The length is
/// not among them.
const UNDER_A_STEP: u64 = (1 << 24) - 1;

impl Plan {
    /// The digest of a key that is stored as text, by the plain route.
    pub const fn text_digest(&self, key: &[u8]) -> u64 {
        let Reads { width, windows, .. } = self.reads;
        if key.len() < width {
            self.short_digest(key, read::pack(key).with_len(key.len(), width))
        } else {
            self.add_long(0, key, self.reads.window(), windows, self.case)
        }
    }

    /// `row` is the key as a row would hold it.
    #[inline(always)]
    pub const fn short_digest(&self, key: &[u8], row: Block) -> u64 {
        let Reads { width, step, .. } = self.reads;
        let blur = self.case.blur();
        match self.digest {
            Digest::Partial => {
                let ends = read::ends(key, step);
                let ends = if key.len() < step {
                    row.low & UNDER_A_STEP
                } else {
                    ends.low | ends.high << 32
                };
                (ends | blur).wrapping_add(key.len() as u64)
            }
            Digest::Linear if width == 16 => {
                (row.high | blur).wrapping_mul(self.seeds[0]).wrapping_add(row.low | blur)
            }
            Digest::Linear => row.low | blur,
            Digest::Mixed | Digest::Wide => self.add_block(Digest::Mixed, 0, row, width, self.case),
        }
    }

    /// Takes in a string of at least one window of `size` bytes.
    #[inline(always)]
    pub const fn add_long(
        &self,
        sum: u64,
        key: &[u8],
        size: usize,
        windows: usize,
        case: Case,
    ) -> u64 {
        let mut sum = sum ^ key.len() as u64;
        match self.digest {
            Digest::Partial => {
                sum = self.add_block(Digest::Partial, sum, read::ends(key, 8), 16, case)
            }
            Digest::Linear => for_each_window!(end in key.len(), size, windows =>
                sum = self.add_block(Digest::Linear, sum, read::window(key, end, size), size, case)),
            Digest::Mixed | Digest::Wide => {
                let mut end = 0;
                while end < key.len() {
                    end += size;
                    let window = read::window(key, end, size);
                    sum = self.add_block(Digest::Mixed, sum, window, size, case);
                }
            }
        }
        sum
    }

    /// Takes in a block's low word, and its high word too if the block has 16 `bytes`.
    #[inline(always)]
    const fn add_block(
        &self,
        digest: Digest,
        sum: u64,
        block: Block,
        bytes: usize,
        case: Case,
    ) -> u64 {
        let (low, high) = match digest {
            Digest::Mixed | Digest::Wide => (case.fold(block.low), case.fold(block.high)),
            _ => (block.low | case.blur(), block.high | case.blur()),
        };
        let sum = self.add(digest, sum, low);
        if bytes == 16 { self.add(digest, sum, high) } else { sum }
    }

    /// Takes one more word into `sum`. The first word of a key follows a sum of 0.
    #[inline(always)]
    const fn add(&self, digest: Digest, sum: u64, word: u64) -> u64 {
        match digest {
            Digest::Partial => sum.rotate_left(8).wrapping_add(word),
            // The rotation keeps the products' top bytes, which are their weakest, from cancelling.
            Digest::Linear => sum.rotate_left(11).wrapping_add(word.wrapping_mul(self.seeds[0])),
            Digest::Mixed | Digest::Wide => {
                let product = (sum.wrapping_mul(self.seeds[1]) ^ word).wrapping_mul(self.seeds[0]);
                product ^ product >> 32
            }
        }
    }

    /// Takes in a part of a key that is not stored as text.
    #[inline(always)]
    pub const fn add_integer(&self, sum: u64, value: u128) -> u64 {
        if matches!(self.digest, Digest::Partial) {
            // Up to eight bytes stand side by side.
            return (sum << 8).wrapping_add(value as u64);
        }
        cold();
        if matches!(self.digest, Digest::Linear) {
            return self.add(Digest::Linear, sum, value as u64);
        }
        if matches!(self.digest, Digest::Wide) {
            let sum = self.add(Digest::Wide, sum, (value >> 64) as u64);
            return self.add(Digest::Wide, sum, value as u64);
        }
        // The high half of an unsigned type under 128 bits folds away.
        let high = self.add(Digest::Mixed, 0, (value >> 64) as u64);
        self.add(Digest::Mixed, sum ^ high, value as u64)
    }

    /// Likewise, by the plain route.
    #[inline(always)]
    pub const fn add_text(&self, sum: u64, text: &[u8], case: Case) -> u64 {
        if text.len() > SHORT {
            return self.add_long(sum, text, 16, 2, case);
        }
        self.add_block(self.digest, sum, read::pack(text).with_len(text.len(), 16), 16, case)
    }
}

/// Sums the parts of a key that is not stored as text.
pub struct Digester<'a> {
    pub plan: &'a Plan,
    pub sum: u64,
}

impl Sink for Digester<'_> {
    #[inline(always)]
    fn integer(&mut self, value: u128) {
        self.sum = self.plan.add_integer(self.sum, value);
    }

    #[inline(always)]
    fn text(&mut self, text: &[u8], case: Case) {
        let Self { plan, sum } = self;
        *sum = match read::any_short(text) {
            Some(block) => {
                plan.add_block(plan.digest, *sum, block.with_len(text.len(), 16), 16, case)
            }
            None => plan.add_text(*sum, text, case),
        };
    }
}
