//! From a key to one word, its digest.
//!
//! A digest only has to tell a table's own keys apart, since a lookup compares the whole key
//! anyway. It takes no 128-bit product, which WebAssembly and 32-bit targets lack.

use super::plan::{Digest, Plan, Reads};
use crate::bytes::case::Case;
use crate::bytes::read::{self, Block, SHORT, for_each_window};
use crate::hint::cold;
use crate::key::parts::Sink;

impl Plan {
    /// The digest of a key that is stored as text, by the plain route.
    pub const fn text_digest(&self, key: &[u8]) -> u64 {
        let (Reads { width, step, window, windows, .. }, len) = (self.reads, key.len());
        if len >= width && window == 16 {
            return self.add_long::<16>(0, key, windows, self.case);
        } else if len >= width {
            return self.add_long::<8>(0, key, windows, self.case);
        }
        let block = read::pack(key);
        let needs_ends = len >= step && matches!(self.digest, Digest::Partial);
        let ends = if needs_ends { read::joined_ends(key, step) } else { block.low };
        self.short_digest(ends, len, block.with_len(len, width), width, self.case)
    }

    /// `row` is the key as a row of `width` would hold it.
    #[inline(always)]
    pub const fn short_digest(
        &self,
        ends: u64,
        len: usize,
        row: Block,
        width: usize,
        case: Case,
    ) -> u64 {
        let blur = case.blur();
        if matches!(self.digest, Digest::Linear) {
            let high = if width == 16 { (row.high | blur).wrapping_mul(self.seeds[0]) } else { 0 };
            high.wrapping_add(row.low | blur)
        } else if matches!(self.digest, Digest::Partial) {
            (ends | blur).wrapping_add(len as u64)
        } else {
            cold();
            self.add_block(Digest::Mixed, 0, row, width, case)
        }
    }

    /// Takes in a string of at least `N` bytes.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub const fn add_long<const N: usize>(
        &self,
        sum: u64,
        key: &[u8],
        windows: usize,
        case: Case,
    ) -> u64 {
        let mut sum = sum ^ key.len() as u64;
        if matches!(self.digest, Digest::Linear) {
            for_each_window!(end in key.len(), N, windows =>
                sum = self.add_block(Digest::Linear, sum, read::window::<N>(key, end), N, case));
        } else if matches!(self.digest, Digest::Partial) {
            sum = self.add_block(Digest::Partial, sum, read::ends::<8>(key), 16, case);
        } else {
            cold();
            let mut end = 0;
            while end < key.len() {
                end += N;
                sum = self.add_block(Digest::Mixed, sum, read::window::<N>(key, end), N, case);
            }
        }
        sum
    }

    /// Takes in a block's low word, and its high word too if the block has 16 `bytes`.
    #[cfg_attr(not(debug_assertions), inline(always))]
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
            return self.add_long::<16>(sum, text, 2, case);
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
