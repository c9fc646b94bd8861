//! The default family against its documented bound of 2/m, on the pairs that are hardest for it.

use fks_codegen::__private::Random;
use fks_runtime::__private::{Case, Seeds, low_bits, overlaid_slot, text};
use fks_runtime::family::{Family, Fast};

const SLOTS: usize = 32;
const DRAWS: usize = 3200;

fn assert_seldom_collide(pair: impl std::fmt::Debug, digests: impl Fn(&Seeds) -> [u64; 2]) {
    let (mut random, mut first_level, mut second_level) = (Random::new(0), 0, 0);
    for _ in 0..DRAWS {
        let seeds = random.seeds();
        let ([x, y], draw) = (digests(&seeds), [(random.seeds().0[0] as u16).to_le_bytes()]);
        assert_ne!(x, y, "{pair:?}");
        first_level += usize::from(low_bits(x, SLOTS) == low_bits(y, SLOTS));
        second_level += usize::from(
            overlaid_slot(x, &draw, SLOTS as u32) == overlaid_slot(y, &draw, SLOTS as u32),
        );
    }
    assert!(
        first_level.max(second_level) * SLOTS <= 2 * DRAWS,
        "{pair:?}: {first_level} and {second_level} of {DRAWS}"
    );
}

#[test]
fn integers_that_differ_in_few_bits() {
    let single = (0..128).map(|bit| [0, 1u128 << bit]);
    let both_halves = (0..64).map(|bit| [0, (1u128 << 64 | 1) << bit]);
    for pair in single.chain(both_halves).chain([[1, 1 << 64], [0, u128::MAX], [250, 500]]) {
        assert_seldom_collide(pair, |seeds| pair.map(|block| seeds.absorb(0, block)));
    }
}

#[test]
fn strings_that_differ_in_length_or_in_a_top_bit() {
    for len in [0, 1, 7, 8, 14, 15, 16, 31, 32, 47, 48, 64, 100] {
        let zeros = vec![0; len];
        let flipped =
            (7..len).step_by(8).map(|at| [&zeros[..at], &[0x80], &zeros[at + 1..]].concat());
        for other in flipped.chain([vec![0; len + 1], vec![0; len + 16], vec![0; len + 32]]) {
            let digests = |seeds: &Seeds| {
                [&zeros, &other].map(|key| text::digest(seeds, key, Case::Exact, false))
            };
            assert_seldom_collide((len, &other), digests);
        }
    }
}

#[test]
fn the_untuned_function_on_keys_that_differ_in_one_bit() {
    for (bit, slots) in (0..61).flat_map(|bit| [(bit, 25), (bit, 32)]) {
        let mut random = Random::new(0);
        let functions = (0..DRAWS).map(|_| Fast::draw(slots, || random.seeds().0[0]));
        let collisions =
            functions.filter(|function| function.hash(0) == function.hash(1 << bit)).count();
        assert!(collisions * slots as usize <= 2 * DRAWS, "bit {bit}: {collisions} of {DRAWS}");
    }
}
