//! What the three tables have in common.

use fks::family::Family;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

/// A map whose keys are below `fks::family::UNIVERSE`.
pub trait Table {
    /// Returns the value that the key had.
    fn insert(&mut self, key: u64, value: u32) -> Option<u32>;

    fn remove(&mut self, key: u64) -> Option<u32>;

    /// The key's value, and the number of probes that took.
    fn find(&self, key: u64) -> (Option<u32>, usize);
}

/// Draws a family's functions from a seed.
#[derive(Clone)]
pub struct Drawer(Pcg64);

impl Drawer {
    pub fn new(seed: u64) -> Self {
        Self(Pcg64::seed_from_u64(seed))
    }

    /// A function into at least `slots` slots, and their number.
    pub fn draw<F: Family>(&mut self, slots: usize) -> (F, usize) {
        let slots = F::round_up(slots as u32);
        (F::draw(slots, || self.0.next_u64()), slots as usize)
    }
}

/// Runs random operations on a table and on a `HashMap`, and compares every answer.
#[cfg(test)]
pub fn assert_acts_like_hash_map(mut table: impl Table) {
    let (mut oracle, mut random) = (std::collections::HashMap::new(), Pcg64::seed_from_u64(1));
    for step in 0..20_000 {
        let key = random.next_u64() % 500 * 4096;
        // The table fills and empties by turns.
        if random.next_u64() % 4 < if step / 2500 % 2 == 0 { 3 } else { 1 } {
            assert_eq!(table.insert(key, step), oracle.insert(key, step));
        } else {
            assert_eq!(table.remove(key), oracle.remove(&key));
        }
        let other = random.next_u64() % 500 * 4096;
        assert_eq!(table.find(other).0, oracle.get(&other).copied());
    }
}
