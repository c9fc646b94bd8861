//! Holds a built table against a `HashMap`, through the runtime's `Map` and with no compiler between.

use std::collections::HashMap;
use std::fmt::Debug;
use std::hash::Hash;

use fks_codegen::__private::{Options, Packed};
use fks_codegen::{Family, ToKey};
use fks_runtime::__private::{Keys, Room, Text};
use fks_runtime::{Key, Map, Set, family};

pub trait Sample: Key + Eq + Hash + Debug {
    fn stored(_text: Text<'static>) -> Keys<Self> {
        unreachable!("only strings are stored as text")
    }

    fn lowered(self) -> Self {
        self
    }
}

impl Sample for &'static str {
    fn stored(text: Text<'static>) -> Keys<Self> {
        Keys::strings(text)
    }

    fn lowered(self) -> Self {
        self.to_ascii_lowercase().leak()
    }
}

impl Sample for &'static [u8] {
    fn stored(text: Text<'static>) -> Keys<Self> {
        Keys::bytes(text)
    }

    fn lowered(self) -> Self {
        self.to_ascii_lowercase().leak()
    }
}

impl<A: Sample, B: Sample> Sample for (A, B) {
    fn lowered(self) -> Self {
        (self.0.lowered(), self.1.lowered())
    }
}

impl Sample for u64 {}
impl Sample for i128 {}

/// Builds a table of `keys`, less repeats, and checks its order and its answer to every key and
/// to all `others`.
pub fn check<K: Sample + ToKey<Via>, Via>(keys: &[K], others: &[K], options: Options) {
    let plain = |key: K| if options.ignore_ascii_case { key.lowered() } else { key };
    let (mut oracle, mut distinct) = (HashMap::new(), Vec::new());
    for &key in keys {
        oracle.entry(plain(key)).or_insert_with(|| {
            distinct.push(key);
            distinct.len() - 1
        });
    }
    let literals: Vec<_> = distinct.iter().map(K::to_key).collect();
    let packed = Box::leak(Box::new(Packed::within_limits(&literals, &options).unwrap()));
    let answers =
        keys.iter().chain(others).map(|&query| (query, oracle.get(&plain(query)).copied()));
    match options.family {
        Family::Fast => compare::<K, family::Fast>(packed, &distinct, answers),
        Family::CarterWegman => compare::<K, family::CarterWegman>(packed, &distinct, answers),
        Family::Matrix => compare::<K, family::Matrix>(packed, &distinct, answers),
        _ => compare::<K, family::DotProduct>(packed, &distinct, answers),
    }
}

fn compare<K: Sample, F: family::Family>(
    packed: &'static Packed,
    keys: &[K],
    answers: impl Iterator<Item = (K, Option<usize>)>,
) {
    let listed = || {
        Keys::list(Room::Parts(&[]), Vec::leak(packed.rows().map(|entry| keys[entry]).collect()))
    };
    let set = Set::<K, F>::__new(
        keys.len(),
        packed.index(),
        packed.text().map_or_else(listed, K::stored),
    );
    let map = Map::__new(set, Vec::leak(packed.rows().collect()));
    assert!(
        map.iter().map(|(key, &position)| (key, position)).eq(keys.iter().copied().zip(0..)),
        "wrong order"
    );
    for (query, position) in answers {
        assert_eq!(map.get(&query).copied(), position, "get of {query:?}");
        assert_eq!(map.get_index_of(&query), position, "get_index_of of {query:?}");
        assert_eq!(
            map.get_or(&query, usize::MAX),
            position.unwrap_or(usize::MAX),
            "get_or of {query:?}"
        );
    }
}

/// Each key with a byte more, a byte less, and a bit flipped at its start, middle and end.
pub fn near_misses(keys: &[&'static [u8]]) -> Vec<&'static [u8]> {
    let mut misses = Vec::new();
    for key in keys {
        misses.extend([[key, &b"\0"[..]].concat().leak(), &key[..key.len().saturating_sub(1)]]);
        for (at, bit) in [(0, 0x20), (key.len() / 2, 1), (key.len().saturating_sub(1), 0x80)] {
            let flipped = key.to_vec().leak();
            flipped.get_mut(at).into_iter().for_each(|byte| *byte ^= bit);
            misses.push(flipped);
        }
    }
    misses
}
