//! Key sets that need no files.

use std::collections::HashSet;

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::sets::{Group, KeySet};

pub fn sets() -> Vec<KeySet> {
    let mut keywords = KeySet::new("keywords", distinct(40, |random| word(random, 3)));
    let (random, names) = (&mut Pcg64::seed_from_u64(1), words(200));
    let sources = [&keywords.keys, &names, &names];
    let tokens = (0..20_000).filter_map(|_| sources.choose(random)?.choose(random).cloned());
    let tokens: Vec<_> = tokens.collect();
    keywords.source = tokens.join(" + ");
    keywords.tokens = tokens.clone();
    vec![
        keywords.in_any_case(tokens, keywords.source.clone()),
        keywords,
        KeySet::new("codes", distinct(60, |random| random.random_range(100..600).to_string())),
        KeySet::new(
            "paths",
            distinct(400, |random| [3, 5, 8].map(|most| word(random, most)).join("/")),
        ),
        KeySet::new("identifiers", distinct(1500, |random| random.random::<u32>().to_string())),
        KeySet::new("words", words(3000)),
    ]
}

/// Sets for the kinds of key that have a row of their own in the summary.
pub fn extras() -> Vec<KeySet> {
    const OPERATORS: &str = "+ - * / % ^ ! & | && || << >> += -= *= /= %= ^= &= |= <<= >>= = == != > < >= <= \
        @ . .. ... ..= , ; : :: -> => # $ ? ( ) [ ] { }";
    let letters = |random: &mut Pcg64, len| {
        String::from_iter((0..len).map(|_| random.random_range('a'..='z')))
    };
    let cyrillic = |word: &String| {
        word.bytes().filter_map(|letter| char::from_u32(0x430 + u32::from(letter - b'a'))).collect()
    };
    let names = |count, longest| {
        distinct(count, |random| {
            let len = random.random_range(8..=longest);
            letters(random, len)
        })
    };
    let sets = [
        KeySet::new("8 to 11 letters", names(4, 11)),
        KeySet::new("8 to 15 letters", names(30, 15)),
        KeySet::new("operators", OPERATORS.split(' ').map(str::to_owned).collect()),
        KeySet::new("2-letter codes", distinct(200, |random| letters(random, 2))),
        KeySet::new("3-letter codes", distinct(4000, |random| letters(random, 3))),
        KeySet::new("10-letter codes", distinct(1000, |random| letters(random, 10))),
        KeySet::new(
            "32-digit codes",
            distinct(1000, |random| format!("{:032x}", random.random::<u128>())),
        ),
        KeySet::new(
            "shared prefix",
            distinct(600, |random| format!("org.example.service.settings.{}", word(random, 4))),
        ),
        KeySet::new("cyrillic", words(300).iter().map(cyrillic).collect()),
    ];
    sets.into_iter().map(|set| KeySet { group: Group::Extra, ..set }).collect()
}

pub fn words(count: usize) -> Vec<String> {
    distinct(count, |random| word(random, 6))
}

fn distinct(count: usize, mut draw: impl FnMut(&mut Pcg64) -> String) -> Vec<String> {
    let (mut random, mut seen) = (Pcg64::seed_from_u64(count as u64), HashSet::new());
    std::iter::repeat_with(|| draw(&mut random))
        .filter(|key| seen.insert(key.clone()))
        .take(count)
        .collect()
}

fn word(random: &mut Pcg64, most_syllables: usize) -> String {
    let mut word = String::new();
    for _ in 0..random.random_range(1..=most_syllables) {
        let letters: [&[u8]; 3] = [b"bcdfghklmnprstvw", b"aeiou", b"lnrs"];
        let len = if random.random_ratio(1, 4) { 3 } else { 2 };
        word.extend(
            letters[..len]
                .iter()
                .filter_map(|choices| choices.choose(random))
                .map(|&letter| char::from(letter)),
        );
    }
    word
}
