//! The quadratic construction: draw functions until one has no collision.
//!
//! In the textbook, n keys get n² slots, where a draw succeeds more often than not. Packed sizing
//! first tries smaller tables, each with a budget of draws, and ends at the same size.

use crate::options::Sizing;

/// At n² slots, all of these fail with a chance under 2⁻⁶⁴.
const DRAWS_AT_CEILING: u32 = 64;

/// At n²/12 slots, one draw in about e⁶ ≈ 400 succeeds; at half as many, one in 160,000.
const TIGHTEST: usize = 12;
const DRAWS_BELOW_CEILING: u32 = 1024;

/// A search, which keeps its memory from one bucket to the next.
pub struct QuadraticSearch {
    sizing: Sizing,
    round_up: fn(u32) -> u32,
    taken: Vec<bool>,
    slot_of_key: Vec<usize>,
}

impl QuadraticSearch {
    pub fn new(sizing: Sizing, round_up: fn(u32) -> u32) -> Self {
        Self { sizing, round_up, taken: Vec::new(), slot_of_key: Vec::new() }
    }

    /// Calls `draw` with a size until it gives a function from `0..keys` to distinct slots.
    /// Returns that size and each key's slot.
    pub fn run<H: Fn(usize) -> usize>(
        &mut self,
        keys: usize,
        mut draw: impl FnMut(u32) -> H,
    ) -> Option<(u32, &[usize])> {
        let ceiling = (self.round_up)((keys * keys) as u32);
        let mut slots = match self.sizing {
            Sizing::Textbook => ceiling,
            Sizing::Packed => (self.round_up)(keys.max(keys * keys / TIGHTEST) as u32),
        };
        loop {
            let budget = if slots < ceiling { DRAWS_BELOW_CEILING } else { DRAWS_AT_CEILING };
            self.taken.resize(slots as usize, false);
            if (0..budget).any(|_| self.separates(keys, draw(slots))) {
                return Some((slots, &self.slot_of_key));
            }
            if slots >= ceiling {
                return None;
            }
            slots = ceiling.min((self.round_up)(slots + slots.div_ceil(2)));
        }
    }

    fn separates(&mut self, keys: usize, slot_of: impl Fn(usize) -> usize) -> bool {
        self.slot_of_key.clear();
        for key in 0..keys {
            let slot = slot_of(key);
            if std::mem::replace(&mut self.taken[slot], true) {
                break;
            }
            self.slot_of_key.push(slot);
        }
        for &slot in &self.slot_of_key {
            self.taken[slot] = false;
        }
        self.slot_of_key.len() == keys
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_search_that_cannot_succeed_ends() {
        for sizing in [Sizing::Packed, Sizing::Textbook] {
            let mut draws = 0;
            let colliding = |_| {
                draws += 1;
                assert!(draws < 100_000, "the search goes on");
                |_| 0
            };
            assert!(QuadraticSearch::new(sizing, |slots| slots).run(100, colliding).is_none());
        }
    }
}
