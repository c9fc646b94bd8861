//! What the generated tests draw with.

use rand::Rng;
use rand_pcg::Pcg64;

pub fn below(random: &mut Pcg64, bound: usize) -> usize {
    random.next_u32() as usize % bound
}

pub fn pick<T: Clone>(random: &mut Pcg64, choices: &[T]) -> T {
    choices[below(random, choices.len())].clone()
}
