//! A key as a sequence of parts, which is all that hashing sees of it.
//!
//! The parts depend neither on the key's Rust type nor on the target. An integer, `char`, `bool` or
//! enum is its value. A string is its bytes. A slice or an array is its length and then its items.
//! A tuple or a struct is its fields in turn.

use crate::bytes::case::Case;
use crate::bytes::read::{self, Block};

/// Takes the parts of a key.
pub trait Sink {
    /// Whether this is [`Blocks`], whose parts must tell any two keys apart.
    const IS_BLOCKS: bool = false;

    /// An integer in two's complement.
    fn integer(&mut self, value: u128);

    fn text(&mut self, text: &[u8], case: Case);
}

/// Hands on the parts as 128-bit blocks. No key's blocks begin those of another key of its type.
pub struct Blocks<F>(pub F);

/// Hands each of a key's blocks to its argument.
pub type FeedBlocks<'a> = &'a dyn Fn(&mut dyn FnMut(u128));

impl<F: FnMut(u128)> Sink for Blocks<F> {
    const IS_BLOCKS: bool = true;

    #[inline(always)]
    fn integer(&mut self, value: u128) {
        self.0(value);
    }

    /// The length, each whole run of 16 bytes, and the rest with its own length.
    #[inline(always)]
    fn text(&mut self, mut text: &[u8], case: Case) {
        self.0(text.len() as u128);
        while let Some((whole, rest)) = text.split_at_checked(16) {
            self.0(folded(read::pack(whole), case));
            text = rest;
        }
        self.0(folded(read::any_short(text).unwrap_or(Block::ZERO).with_len(text.len(), 16), case));
    }
}

#[inline(always)]
pub const fn folded(block: Block, case: Case) -> u128 {
    Block { low: case.fold(block.low), high: case.fold(block.high) }.bits()
}
