//! The way round the plan, for classic tables and those of format 1.
//!
//! A table reaches such a lookup through a pointer, so a program without one has none of its code.

use core::panic::RefUnwindSafe;

/// Hands each of a key's [blocks](crate::key::parts::Blocks) to its argument.
pub type FeedBlocks<'a> = &'a dyn Fn(&mut dyn FnMut(u128));

pub trait Detour: Sync + RefUnwindSafe {
    /// The only row that can hold a key that is not stored as text.
    fn row(&self, key: FeedBlocks<'_>) -> usize;

    /// The same for a key of one block, without the calls.
    fn integer_row(&self, key: u128) -> usize;

    /// The only row that can hold a key that is stored as text.
    fn text_row(&self, key: &[u8]) -> usize;

    /// The key in a row, if the detour stores its keys itself.
    fn bytes(&self, _row: usize) -> Option<&[u8]> {
        None
    }

    fn string(&self, row: usize) -> Option<&str> {
        core::str::from_utf8(self.bytes(row)?).ok()
    }
}
