//! Races of a whole job, and not of one lookup.

use rand::seq::IndexedRandom;
use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::sets::KeySet;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Job {
    /// Visit every entry.
    Iterate,
    /// Find the longest key at each of many places in a text.
    Prefix,
}

pub struct Worker {
    /// The key set's position.
    pub set: usize,
    pub name: &'static str,
    pub job: Job,
    /// Gives a checksum, on which all workers must agree.
    pub run: Box<dyn Fn(&Input) -> u64>,
}

pub struct Input {
    /// The text from the start of each key on.
    tails: Vec<&'static str>,
    /// How often to iterate.
    repeats: usize,
    /// The entries or places that one run takes.
    pub units: usize,
}

impl Input {
    /// An input of about `len` units.
    pub fn new(job: Job, set: &'static KeySet, len: usize) -> Self {
        let mut input =
            Self { tails: Vec::new(), repeats: len.div_ceil(set.keys.len()), units: len };
        match job {
            Job::Iterate => input.units = input.repeats * set.keys.len(),
            Job::Prefix => {
                let (random, mut text, mut starts) =
                    (&mut Pcg64::seed_from_u64(7), String::new(), Vec::new());
                for _ in 0..len {
                    starts.push(text.len());
                    text.extend(set.keys.choose(random).map(String::as_str));
                    text += if random.random() { " and more " } else { "rest " };
                }
                let text = &*text.leak();
                input.tails = starts.into_iter().map(|start| &text[start..]).collect();
            }
        }
        input
    }
}

/// The checksum does not depend on the order.
#[inline(always)]
pub fn iterate<'a, I: Iterator<Item = (&'a str, u32)>>(
    input: &Input,
    entries: impl Fn() -> I,
) -> u64 {
    let weight = |(key, value): (&str, u32)| {
        key.len() as u64 + u64::from(key.as_bytes()[0]) + u64::from(value)
    };
    (0..input.repeats).map(|_| std::hint::black_box(entries().map(weight).sum::<u64>())).sum()
}

/// `longest` gives a key's length and its value.
#[inline(always)]
pub fn prefixes(input: &Input, longest: impl Fn(&'static str) -> Option<(usize, u32)>) -> u64 {
    let found = input.tails.iter().filter_map(|tail| longest(tail));
    found.map(|(len, value)| len as u64 + u64::from(value)).sum()
}
