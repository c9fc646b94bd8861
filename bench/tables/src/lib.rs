//! The fks tables. `enter` looks keys up in this crate, and `foreign_contenders!` in its caller's.

// The generator writes one form of code for every key set.
#![allow(clippy::redundant_static_lifetimes, clippy::vec_init_then_push)]

/// A default for `get_or`. No value has this bit.
const NO_VALUE: u32 = 1 << 30;

include!(concat!(env!("OUT_DIR"), "/tables.rs"));
