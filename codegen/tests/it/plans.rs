//! What plans cost in bytes, and what is said of a table that has none.

use fks_codegen::{MapBuilder, SetBuilder};
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

use crate::folder::Folder;

#[test]
fn short_keys_take_short_rows() {
    let letters = |at: u32| {
        String::from_iter(
            [at / 676, at / 26, at].map(|digit| char::from(b'a' + (digit % 26) as u8)),
        )
    };
    for count in [300, 1000, 7900] {
        let entries = (0..count).map(|at| (letters(at * 7919 % 17_576), "0"));
        let report = MapBuilder::new().entries(entries).value_type("u8").build().unwrap().report();
        // A program that does not iterate keeps no order. A value takes a byte in each row of four.
        let bytes = report.bytes.total() - report.bytes.order + report.bytes.keys / 4;
        assert!(bytes <= 8 * count as usize, "{report}");
        assert!(report.plan.contains("4-byte rows"), "{report}");
    }
}

#[test]
fn other_scripts_are_printed_as_they_are() {
    let word = |at: u32| {
        String::from_iter(
            (0..3 + at % 7).map(|place| char::from_u32(0x430 + (at >> (3 * place)) % 32).unwrap()),
        )
    };
    let words = std::collections::BTreeSet::from_iter((0..5000).map(|at| word(at * 7919)));
    let list = words.iter().map(|word| word.len() + 1).sum::<usize>();
    let printed = SetBuilder::new().entries(&words).build().unwrap().to_string().len();
    assert!(printed <= 5 * list, "{printed} bytes for a list of {list}");
}

/// Adds, for each digest that the generator settles on, a key whose digest is that of 0.
#[test]
fn a_table_that_falls_back_says_so() {
    let mut keys = vec![0, 1u128 << 64];
    let table = loop {
        let table = SetBuilder::new().entries(keys.iter().copied()).build().unwrap();
        if table.report().is_fallback || keys.len() == 50 {
            break table;
        }
        let printed = table.to_string().replace('_', "");
        let (_, seeds) = printed.split_once("seeds: [").unwrap();
        let [first, second] =
            [2, 22].map(|at| u64::from_str_radix(&seeds[at..at + 16], 16).unwrap());
        let high = keys.len() as u64;
        let product = high.wrapping_mul(first);
        keys.push(
            u128::from(high) << 64 | u128::from((product ^ product >> 32).wrapping_mul(second)),
        );
    };
    assert!(table.report().to_string().contains("fallback"), "{}", table.report());

    let list = String::from_iter(keys.iter().map(|key| format!("{key}\n")));
    let outcome = Folder::with("keys.txt", list).fks("generate keys.txt --key-type u128");
    assert!(outcome.succeeded && outcome.errors.contains("another seed"), "{}", outcome.errors);
}

/// Chance alone costs a table that digest under one time in a hundred.
#[test]
fn the_key_zero_does_not_cost_a_table_its_cheap_digest() {
    let is_cheap = |&seed: &u64| {
        let mut random = Pcg64::seed_from_u64(seed);
        let keys = (0..1000).map(|_| random.next_u64()).chain([0]);
        let report = SetBuilder::new().seed(seed).entries(keys).build().unwrap().report();
        report.plan.starts_with("partial")
    };
    assert!((0..100).filter(is_cheap).count() >= 95);
}

#[test]
fn the_high_word_of_one_part_cannot_cancel_another_part() {
    let sets: [&[(u64, u128)]; 2] = [
        &[(0, 0), (1 << 63, 1 << 127), (0, 1 << 64)],
        &[(0, 0), (0, 1 << 64), (5, 7 << 64), (7, 5 << 64)],
    ];
    for (keys, seed) in sets.into_iter().flat_map(|keys| (0..20).map(move |seed| (keys, seed))) {
        let table = SetBuilder::new().seed(seed).entries(keys).build().unwrap();
        assert!(!table.report().is_fallback && table.to_string().contains("digest: Wide"));
    }
}
