//! The textbook layout: each bucket has a table and a function of its own.
//!
//! A quadratic table is the case of one bucket. A function is stored as the number of its draw,
//! from which its parameters are derived again, so a bucket costs the same in every family.
//!
//! A key is first reduced to a number below the prime 2⁶¹ − 1. Its blocks are cut into three digits
//! each, which become the coefficients of a polynomial after a leading 1, and the polynomial is
//! evaluated at a drawn point. Distinct keys give distinct polynomials, so with B blocks they agree
//! on at most 3B of the points. Integers in `0..2⁶⁰` differ in the constant term alone, and never agree.

use crate::bytes::numbers::Numbers;
use crate::family::{Family, modulo_universe};

/// All functions that three drawn words stand for.
#[derive(Clone, Copy, Debug)]
pub struct Functions {
    /// The point, its square and its cube, so that a block's three products are independent.
    powers: [u64; 3],
    first_level: u64,
    second_level: u64,
}

impl Functions {
    pub const fn new(seeds: [u64; 3]) -> Self {
        let point = modulo_universe(seeds[0] as u128);
        let square = modulo_universe(point as u128 * point as u128);
        let powers = [point, square, modulo_universe(square as u128 * point as u128)];
        Self { powers, first_level: seeds[1], second_level: seeds[2] }
    }

    /// A key as a number in the families' universe.
    #[inline(always)]
    pub fn reduce(&self, key: impl FnOnce(&mut dyn FnMut(u128))) -> u64 {
        let mut value = 1;
        key(&mut |block| value = self.add_block(value, block));
        value
    }

    #[inline(always)]
    fn add_block(&self, value: u64, block: u128) -> u64 {
        const DIGIT: u128 = (1 << 60) - 1;
        let [point, square, cube] = self.powers;
        let digits = (block >> 120) * square as u128
            + (block >> 60 & DIGIT) * point as u128
            + (block & DIGIT);
        modulo_universe(value as u128 * cube as u128 + digits)
    }

    /// The function that sends keys to buckets.
    #[inline(always)]
    pub fn first_level<F: Family>(&self, buckets: u32) -> F {
        F::draw(buckets, stream(self.first_level))
    }

    /// The function that a bucket's `draw`th draw gives.
    #[inline(always)]
    pub fn second_level<F: Family>(&self, bucket: u32, draw: u32, slots: u32) -> F {
        F::draw(slots, stream(scramble(self.second_level ^ ((bucket as u64) << 32 | draw as u64))))
    }
}

pub struct Classic<'a> {
    pub functions: Functions,
    pub buckets: u32,
    /// Each bucket's first slot, then the number of slots.
    pub starts: Numbers<'a>,
    pub draws: Numbers<'a>,
    /// Each slot's row.
    pub rows: Numbers<'a>,
}

impl Classic<'_> {
    /// The only row that can hold a [reduced](Functions::reduce) key.
    #[inline(always)]
    pub fn row<F: Family>(&self, key: u64) -> usize {
        let bucket = self.functions.first_level::<F>(self.buckets).hash(key);
        let (start, draw) = (self.starts.get(bucket as usize), self.draws.get(bucket as usize));
        let slots = self.starts.get((bucket as usize).wrapping_add(1)).wrapping_sub(start);
        let slot = self.functions.second_level::<F>(bucket, draw, slots).hash(key);
        self.rows.get(start.wrapping_add(slot) as usize) as usize
    }
}

/// Stretches one random word into many, by the SplitMix64 generator.
#[inline(always)]
fn stream(mut state: u64) -> impl FnMut() -> u64 {
    move || next_word(&mut state)
}

#[inline(always)]
pub const fn next_word(state: &mut u64) -> u64 {
    *state = state.wrapping_add(0x9e37_79b9_7f4a_7c15);
    scramble(*state)
}

#[inline(always)]
const fn scramble(word: u64) -> u64 {
    let word = (word ^ word >> 30).wrapping_mul(0xbf58_476d_1ce4_e5b9);
    let word = (word ^ word >> 27).wrapping_mul(0x94d0_49bb_1331_11eb);
    word ^ word >> 31
}
