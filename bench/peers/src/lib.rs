//! The peers' tables and lookups.

// The code is what the peers' generators write.
#![allow(clippy::all, unused_variables)]

use aho_corasick::automaton::Automaton;
use aho_corasick::{Anchored, Input, MatchKind, StartKind, dfa};
use common::contender::Contender;
use common::jobs::Worker;
use common::sets::KeySet;

include!(concat!(env!("OUT_DIR"), "/peers.rs"));

/// Looks up `key` in lower case, without allocating.
#[allow(dead_code, reason = "only sets that ignore case use it")]
#[inline(always)]
fn lowered<T>(key: &str, lookup: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    let mut buffer = [0; 64];
    let lower = buffer.get_mut(..key.len())?;
    lower.iter_mut().zip(key.bytes()).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    lookup(std::str::from_utf8(lower).ok()?)
}

/// The longest key that a text starts with, by aho-corasick's fastest automaton.
fn anchored_automaton(set: &KeySet) -> impl Fn(&str) -> Option<(usize, u32)> + use<> {
    let mut builder = dfa::Builder::new();
    builder.match_kind(MatchKind::LeftmostLongest).start_kind(StartKind::Anchored).prefilter(false);
    let automaton = builder.build(&set.keys).expect("the keys fit an automaton");
    let values = Vec::from_iter(set.entries().map(|(_, value)| value));
    move |text| {
        let found = automaton.try_find(&Input::new(text).anchored(Anchored::Yes)).ok()??;
        Some((found.end(), values[found.pattern()]))
    }
}
