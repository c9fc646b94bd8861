//! The one source of randomness.

use rand::Rng;
use rand_pcg::Pcg64;

/// Raw words from a named generator: `rand`'s distributions and seeding may change between versions.
#[doc(hidden)]
pub struct Random(Pcg64);

impl Random {
    pub fn new(seed: u64) -> Self {
        // Any stream will do; these are digits of π.
        Self(Pcg64::new(seed.into(), 0x243f_6a88_85a3_08d3_1319_8a2e_0370_7344))
    }

    pub fn word(&mut self) -> u64 {
        self.0.next_u64()
    }

    pub fn odd(&mut self) -> u64 {
        self.word() | 1
    }
}
