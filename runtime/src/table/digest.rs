//! The default family's quick reduction of a key to 64 bits.
//!
//! A key is read as 128-bit blocks. Each half of a block is added to a seed of its own, the halves
//! are multiplied to 128 bits, and the product's halves are xored. An integer is one block, and so
//! is a string of up to 15 bytes together with its length. `docs/theory.md` says why no pair of
//! keys collides under every draw.

use super::case::Case;
use super::read;

/// The random words of one draw.
#[derive(Clone, Copy, Debug)]
pub struct Seeds(pub [u64; Seeds::WORDS]);

impl Seeds {
    /// A pair each for a key's first, last and middle blocks, and one for its length.
    pub const WORDS: usize = 7;

    /// Takes in one more block of a key. The first block follows a `state` of 0.
    #[inline(always)]
    pub const fn absorb(&self, state: u64, block: u128) -> u64 {
        mix(block, self.0[0].wrapping_add(state), self.0[1])
    }

    /// The digest of a string of at least 16 bytes.
    ///
    /// Up to 48 bytes this reads three windows whatever the length, so that the loop's exit is
    /// predicted, and the three products do not wait for each other.
    #[inline(always)]
    pub(crate) const fn long(&self, key: &[u8], case: Case) -> u64 {
        let [s0, s1, s2, s3, s4, s5, per_byte] = self.0;
        let last = key.len().saturating_sub(16);
        let mut middle = mix(case.fold(read::block(key, read::middle(last))), s4, s5);
        let mut at = 32;
        while at < last {
            middle = mix(case.fold(read::block(key, at)), s4.wrapping_add(middle), s5);
            at += 16;
        }
        mix(case.fold(read::block(key, 0)), s0, s1)
            .wrapping_add(mix(case.fold(read::block(key, last)), s2, s3))
            // Rotated, or lengths that differ by 16 would share the low bits, which pick the slot.
            .wrapping_add(per_byte.wrapping_mul(key.len() as u64).rotate_left(32))
            .wrapping_add(middle)
    }
}

#[inline(always)]
const fn mix(block: u128, low_seed: u64, high_seed: u64) -> u64 {
    let low = (block as u64).wrapping_add(low_seed);
    let high = ((block >> 64) as u64).wrapping_add(high_seed);
    let product = low as u128 * high as u128;
    product as u64 ^ (product >> 64) as u64
}
