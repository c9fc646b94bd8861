//! The textbook layout: each bucket has a table and a function of its own.
//!
//! A quadratic table is the case of one bucket. A function is stored as the number of its draw,
//! from which its parameters are derived again, so a bucket costs the same in every family.

use super::case::Case;
use super::digest::Seeds;
use super::numbers::Numbers;
use super::polynomial;
use crate::Query;
use crate::family::Family;

#[derive(Clone, Copy, Debug)]
pub struct Classic<'a> {
    pub buckets: u32,
    /// Each bucket's first slot, then the number of slots.
    pub starts: Numbers<'a>,
    pub draws: Numbers<'a>,
    /// Each slot's row.
    pub rows: Numbers<'a>,
}

impl Classic<'_> {
    // Inline gives each caller a copy that the optimiser can see has no side effects, which lets
    // it keep an opaque table's fields in registers across a loop.
    #[cold]
    #[inline]
    pub(crate) fn row<F: Family, K, Q: Query<K> + ?Sized>(
        &self,
        seeds: &Seeds,
        query: &Q,
        case: Case,
    ) -> usize {
        let key = reduce(seeds, query, case);
        let bucket = first_level::<F>(seeds, self.buckets).hash(key);
        let start = self.starts.get(bucket as usize);
        let slots = self.starts.get((bucket as usize).wrapping_add(1)).wrapping_sub(start);
        let function = second_level::<F>(seeds, bucket, self.draws.get(bucket as usize), slots);
        self.rows.get(start.wrapping_add(function.hash(key)) as usize) as usize
    }
}

/// A key as a number in the families' universe.
#[inline]
pub fn reduce<K, Q: Query<K> + ?Sized>(seeds: &Seeds, query: &Q, case: Case) -> u64 {
    polynomial::reduce(seeds.0[0], query, case)
}

/// The function that sends keys to buckets.
#[inline]
pub fn first_level<F: Family>(seeds: &Seeds, buckets: u32) -> F {
    F::draw(buckets, stream(seeds.0[1]))
}

/// The function that a bucket's `draw`th draw gives.
#[inline]
pub fn second_level<F: Family>(seeds: &Seeds, bucket: u32, draw: u32, slots: u32) -> F {
    let name = (bucket as u64) << 32 | draw as u64;
    F::draw(slots, stream(scramble(seeds.0[2] ^ name)))
}

/// Stretches one random word into many, by the SplitMix64 generator.
#[inline]
fn stream(mut state: u64) -> impl FnMut() -> u64 {
    move || {
        state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
        scramble(state)
    }
}

#[inline]
fn scramble(word: u64) -> u64 {
    let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
