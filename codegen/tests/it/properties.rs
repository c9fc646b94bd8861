//! Seeded random key sets under every combination of options.

use fks_codegen::__private::Options;
use fks_codegen::{Family, Sizing, Strategy};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::oracle::{check, near_misses};

fn cases() -> impl Iterator<Item = (Options, usize, Pcg64)> {
    (0..24 * 12u64).map(|seed| {
        let options = Options {
            seed,
            family: [Family::Fast, Family::CarterWegman, Family::Matrix, Family::DotProduct]
                [seed as usize % 4],
            strategy: [Strategy::Auto, Strategy::Quadratic, Strategy::Fks][seed as usize / 4 % 3],
            sizing: [Sizing::Packed, Sizing::Textbook][seed as usize / 12 % 2],
            ignore_ascii_case: false,
            has_large_values: seed % 7 == 0,
        };
        let len = [0, 1, 2, 3, 5, 9, 17, 33, 65, 100, 200, 300][seed as usize / 24];
        (options, len, Pcg64::seed_from_u64(seed))
    })
}

/// From few letters, so that keys are alike and some differ only in the bit of case.
fn text(random: &mut Pcg64, alphabet: &[u8]) -> &'static [u8] {
    let len = random.next_u32() % [4, 9, 17, 70][random.next_u32() as usize % 4];
    Vec::leak((0..len).map(|_| alphabet[random.next_u32() as usize % alphabet.len()]).collect())
}

#[test]
fn strings_agree_with_hash_map() {
    for (options, len, mut random) in cases() {
        for (alphabet, ignore_ascii_case) in
            [(&b"ab\0\xff"[..], false), (b"aAzZ_1", true), (b"aA[{@`\xc1\xe1", true)]
        {
            let keys: Vec<_> = (0..len).map(|_| text(&mut random, alphabet)).collect();
            check(&keys, &near_misses(&keys), Options { ignore_ascii_case, ..options });
        }
    }
}

#[test]
fn integers_agree_with_hash_map() {
    for (options, len, mut random) in cases() {
        let mut integer = || i128::from(random.next_u64() as i8) << (random.next_u32() % 120);
        let keys: Vec<_> = (0..2 * len + 1).map(|_| integer()).collect();
        check(&keys[..len], &keys[len..], options);
    }
}

#[test]
fn tuples_agree_with_hash_map() {
    for (options, len, mut random) in cases() {
        let mut tuple = || {
            let word = std::str::from_utf8(text(&mut random, b"aA")).unwrap();
            (word, (random.next_u64() % 2, text(&mut random, b"aA\0")))
        };
        let keys: Vec<_> = (0..2 * len + 1).map(|_| tuple()).collect();
        check(
            &keys[..len],
            &keys[len..],
            Options { ignore_ascii_case: options.seed % 5 == 0, ..options },
        );
    }
}

/// In a table of one key every query reaches the comparison, with masks and without.
#[test]
fn ignoring_case_equates_only_ascii_letters() {
    let single = |byte: u8, len: usize| &*vec![byte; len].leak();
    for (byte, len) in (0..=255).flat_map(|byte| [1, 9, 20].map(|len| (byte, len))) {
        let others = [0x20, 0x80, 0xa0].map(|bits| single(byte ^ bits, len));
        let options = Options { ignore_ascii_case: true, ..Options::default() };
        check(&[single(byte, len)], &others, options);
        check(&[single(byte, len), b"[[", b"{{"], &others, options);
    }
}
