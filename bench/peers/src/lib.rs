//! The peers' tables and lookups.

// The code is what the peers' generators write.
#![allow(clippy::all)]

use common::contender::Contender;
use common::sets::KeySet;

include!(concat!(env!("OUT_DIR"), "/peers.rs"));

/// Looks up `key` in lower case, without allocating.
#[allow(dead_code, reason = "only sets that ignore case use it")]
#[inline(always)]
fn lowered<T>(key: &str, lookup: impl FnOnce(&str) -> Option<T>) -> Option<T> {
    let mut buffer = [0; 64];
    let lower = buffer.get_mut(..key.len())?;
    lower.iter_mut().zip(key.bytes()).for_each(|(lower, byte)| *lower = byte.to_ascii_lowercase());
    lookup(str::from_utf8(lower).ok()?)
}
