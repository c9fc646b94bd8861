//! Streams of queries, with the answers that a `HashMap` gives.

use std::collections::HashMap;

use rand::{RngExt, SeedableRng};
use rand_pcg::Pcg64;

use crate::sets::{KeySet, KeyType};

/// The queries of a stream that repeats: as many as a branch predictor can learn.
const LAP: usize = 4096;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Mix {
    Hits,
    /// Half hits and half near misses.
    Near,
    Tokens,
    /// Hits, where each query waits for the answer before it.
    Chain,
    /// Each key in turn, again and again.
    InTurn,
    /// One lap of hits and near misses, again and again.
    Replayed,
}

/// What a branch predictor can make of a stream. No mean covers two of these.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Order {
    Random,
    InTurn,
    Replayed,
    Chained,
}

impl Mix {
    const ALL: [Self; 6] =
        [Self::Hits, Self::Near, Self::Tokens, Self::Chain, Self::InTurn, Self::Replayed];

    pub fn name(self) -> &'static str {
        match self {
            Self::Hits => "hits",
            Self::Near => "near",
            Self::Tokens => "tokens",
            _ => self.order().name(),
        }
    }

    pub fn order(self) -> Order {
        match self {
            Self::Hits | Self::Near | Self::Tokens => Order::Random,
            Self::Chain => Order::Chained,
            Self::InTurn => Order::InTurn,
            Self::Replayed => Order::Replayed,
        }
    }

    pub fn has_misses(self) -> bool {
        matches!(self, Self::Near | Self::Tokens | Self::Replayed)
    }
}

impl Order {
    pub fn name(self) -> &'static str {
        match self {
            Self::Random => "random",
            Self::InTurn => "in turn",
            Self::Replayed => "replayed",
            Self::Chained => "chained",
        }
    }
}

pub struct Stream {
    pub mix: Mix,
    /// How often a pass runs through the queries.
    pub laps: usize,
    /// Slices of one text, as a lexer's are.
    pub text: Vec<&'static str>,
    pub narrow: Vec<u16>,
    pub wide: Vec<u32>,
    pub answers: Vec<u32>,
}

/// Each stream that suits the set. A pass over one takes about `len` queries.
pub fn of(set: &KeySet, len: usize) -> Vec<Stream> {
    let random = &mut Pcg64::seed_from_u64(7);
    let oracle: HashMap<_, _> = set.entries().collect();
    let answer = |query: &str| {
        let query = if set.ignores_case { &query.to_ascii_lowercase() } else { query };
        oracle.get(query).copied().unwrap_or(0)
    };
    let mixes = Mix::ALL.into_iter().filter(|&mix| mix != Mix::Tokens || !set.tokens.is_empty());
    let stream = |mix| {
        let queries = queries(set, mix, len, random, &|query| answer(query) == 0);
        let mut rest: &'static str = queries.join(" ").leak();
        let cut = |query: &String| {
            let query = &rest[..query.len()];
            rest = rest.get(query.len() + 1..).unwrap_or_default();
            query
        };
        Stream {
            mix,
            laps: len.div_ceil(queries.len()),
            text: queries.iter().map(cut).collect(),
            narrow: queries.iter().map_while(|query| query.parse().ok()).collect(),
            wide: queries.iter().map_while(|query| query.parse().ok()).collect(),
            answers: queries.iter().map(|query| answer(query)).collect(),
        }
    };
    mixes.map(stream).collect()
}

fn queries(
    set: &KeySet,
    mix: Mix,
    len: usize,
    random: &mut Pcg64,
    misses: &dyn Fn(&str) -> bool,
) -> Vec<String> {
    let keys = set.keys.len();
    let draw = |at: usize| {
        let at = if mix == Mix::InTurn { at } else { random.random_range(0..keys) };
        let mut query = set.keys[at].clone();
        if mix.has_misses() && random.random() {
            let edits = (1..=64).map(|reach| edited(&query, set.key_type, reach, random));
            query = { edits }.find(|edit| misses(edit)).unwrap_or_else(|| query.clone());
        }
        if set.ignores_case && random.random() { query.to_ascii_uppercase() } else { query }
    };
    match mix {
        Mix::Tokens => set.tokens.iter().cycle().take(len).cloned().collect(),
        // A lap has many turns of a small table, so that starting it takes none of the time.
        Mix::InTurn => vec![Vec::from_iter((0..keys).map(draw)); LAP.div_ceil(keys)].concat(),
        Mix::Replayed => (0..LAP).map(draw).collect(),
        Mix::Hits | Mix::Near | Mix::Chain => (0..len).map(draw).collect(),
    }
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

/// So many of the `items`, in random order.
pub fn drawn<T: Copy>(items: &[T], len: usize) -> Vec<T> {
    let random = &mut Pcg64::seed_from_u64(0);
    (0..len).map(|_| items[random.random_range(0..items.len())]).collect()
}
