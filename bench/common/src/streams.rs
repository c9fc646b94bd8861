//! Streams of queries, with the answers that a `HashMap` gives.

use std::collections::HashMap;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::sets::{KeySet, KeyType};

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mix {
    Hits,
    /// Half hits and half near misses.
    Near,
    Tokens,
    /// Hits, where each query waits for the answer before it.
    Chain,
}

impl Mix {
    pub fn name(self) -> &'static str {
        match self {
            Self::Hits => "hits",
            Self::Near => "near",
            Self::Tokens => "tokens",
            Self::Chain => "chain",
        }
    }

    pub fn has_misses(self) -> bool {
        matches!(self, Self::Near | Self::Tokens)
    }
}

pub struct Stream {
    pub mix: Mix,
    /// Slices of one text, as a lexer's are.
    pub text: Vec<&'static str>,
    pub narrow: Vec<u16>,
    pub wide: Vec<u32>,
    pub answers: Vec<u32>,
}

pub fn of(set: &KeySet, len: usize) -> Vec<Stream> {
    let random = &mut Pcg64::seed_from_u64(7);
    let oracle: HashMap<_, _> = set.entries().collect();
    let answer = |query: &str| {
        let query = if set.ignores_case { &query.to_ascii_lowercase() } else { query };
        oracle.get(query).copied().unwrap_or(0)
    };
    let mixes = [Mix::Hits, Mix::Near, Mix::Tokens, Mix::Chain];
    let streams =
        mixes.into_iter().filter(|&mix| mix != Mix::Tokens || !set.tokens.is_empty()).map(|mix| {
            let query = |at: usize| {
                if mix == Mix::Tokens {
                    return set.tokens[at % set.tokens.len()].clone();
                }
                let mut query = set.keys[random.random_range(0..set.keys.len())].clone();
                if mix == Mix::Near && random.random() {
                    let edits = (1..=64).map(|reach| edited(&query, set.key_type, reach, random));
                    query =
                        { edits }.find(|edit| answer(edit) == 0).unwrap_or_else(|| query.clone());
                }
                if set.ignores_case && random.random() { query.to_ascii_uppercase() } else { query }
            };
            let queries: Vec<_> = (0..len).map(query).collect();
            let mut rest: &'static str = queries.join(" ").leak();
            let cut = |query: &String| {
                let query = &rest[..query.len()];
                rest = rest.get(query.len() + 1..).unwrap_or_default();
                query
            };
            Stream {
                mix,
                text: queries.iter().map(cut).collect(),
                narrow: queries.iter().map_while(|query| query.parse().ok()).collect(),
                wide: queries.iter().map_while(|query| query.parse().ok()).collect(),
                answers: queries.iter().map(|query| answer(query)).collect(),
            }
        });
    streams.collect()
}

/// A key with one letter changed, added or dropped, or an integer with a low bit flipped.
fn edited(key: &str, key_type: KeyType, reach: u32, random: &mut Pcg64) -> String {
    if let (KeyType::U16 | KeyType::U32, Ok(number)) = (key_type, key.parse::<u32>()) {
        return (number ^ 1 << random.random_range(0..(3 + reach).min(16))).to_string();
    }
    let mut characters: Vec<_> = key.chars().collect();
    let (at, letter) =
        (random.random_range(0..characters.len().max(1)), random.random_range('a'..='z'));
    match random.random_range(0..4) {
        0 if characters.len() > 1 => drop(characters.remove(at)),
        1 | 2 if !characters.is_empty() => characters[at] = letter,
        _ => characters.push(letter),
    }
    characters.into_iter().collect()
}
