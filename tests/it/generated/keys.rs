//! Random keys, and their source.

use std::ops::RangeInclusive;

use fks::UniCase;
use rand::Rng;
use rand_pcg::Pcg64;

use super::oracle::{Name, Port};
use crate::harness::random::{below, pick};

pub trait Source {
    fn source(&self) -> String;
}

macro_rules! as_debug_prints {
    ($($ty:ty),*) => {$(
        impl Source for $ty {
            fn source(&self) -> String {
                format!("{self:?}")
            }
        }
    )*};
}

as_debug_prints!(&str, u8, i16, u32, u64, i64, u128, i128, char, Port, Name);

impl Source for &[u8] {
    fn source(&self) -> String {
        format!("b\"{}\"", self.escape_ascii())
    }
}

impl Source for [u8; 3] {
    fn source(&self) -> String {
        format!("*{}", self.as_slice().source())
    }
}

impl Source for UniCase<&str> {
    fn source(&self) -> String {
        format!("fks::UniCase::unicode({:?})", self.into_inner())
    }
}

impl<A: Source, B: Source> Source for (A, B) {
    fn source(&self) -> String {
        format!("({}, {})", self.0.source(), self.1.source())
    }
}

/// How the strings of one table look.
pub struct Texts {
    alphabet: Vec<char>,
    lengths: RangeInclusive<usize>,
    /// Whether they differ only in a few characters of the middle.
    are_alike: bool,
}

impl Texts {
    pub fn draw(random: &mut Pcg64, lengths: RangeInclusive<usize>) -> Self {
        let alphabets =
            ["abcdefghijklmnopqrstuvwxyz", "aAbBzZ_1", "a[{@` \0", "\"\\\r*/xy", "aéÉя🦀"];
        let alphabet = pick(random, &alphabets).chars().collect();
        Self { alphabet, lengths, are_alike: below(random, 3) == 0 }
    }

    pub fn text(&self, random: &mut Pcg64) -> &'static str {
        let len = self.lengths.start() + below(random, self.lengths.clone().count());
        let mut text = String::new();
        while text.len() < len {
            let varies = !self.are_alike || text.len().abs_diff(len / 2) < 3;
            let drawn = pick(random, &self.alphabet);
            text.push(if varies && text.len() + drawn.len_utf8() <= len { drawn } else { 'k' });
        }
        text.leak()
    }

    /// As [`text`](Self::text), but not UTF-8.
    pub fn bytes(&self, random: &mut Pcg64) -> &'static [u8] {
        let raised = |byte: u8| if byte % 3 == 0 { byte | 0x80 } else { byte };
        Vec::leak(self.text(random).bytes().map(raised).collect())
    }
}

/// Evenly spaced or random integers of up to `bits` bits.
pub fn integers(random: &mut Pcg64, bits: usize) -> impl FnMut(&mut Pcg64) -> u128 + use<> {
    let shifted = 1 << below(random, bits - 7);
    let spacing = pick(random, &[None, Some(1), Some(250), Some(shifted), Some(shifted)]);
    let mut next = pick(random, &[0, 0, 1000, 20u128.wrapping_neg()]);
    move |random| {
        let drawn = || u128::from(random.next_u64()) << 64 | u128::from(random.next_u64());
        let after = next.wrapping_add(spacing.unwrap_or_else(drawn));
        std::mem::replace(&mut next, after)
    }
}
