//! How a table is stored and searched.
//!
//! A lookup digests the query, asks the [`Index`](index::Index) for the one row that could hold
//! it, and compares the query with that row's key. Nothing here trusts the stored bytes: a table
//! that was put together wrongly gives wrong answers, and never reads out of bounds.

pub mod case;
pub mod classic;
pub mod digest;
pub mod index;
pub mod numbers;
pub mod overlay;
pub mod polynomial;
pub mod read;
pub mod text;

use crate::key::{Key, Room, Storage};
use text::Text;

/// The row that a query leads to, and whether that row holds it.
///
/// A miss names a row too, so that `get_or` can load a value before it knows the outcome.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Probe {
    pub row: usize,
    pub hit: bool,
}

impl Probe {
    pub(crate) const MISS: Self = Self { row: 0, hit: false };

    #[inline(always)]
    pub(crate) const fn found(self) -> Option<usize> {
        if self.hit { Some(self.row) } else { None }
    }
}

/// Keeps a 16-byte row from straddling two cache lines.
#[repr(C, align(16))]
pub struct Aligned<T>(pub T);

/// A table's keys by row. One of the two stores is empty.
#[derive(Clone, Copy)]
pub struct Keys<K: 'static> {
    pub(crate) text: Text<'static>,
    pub(crate) list: &'static [K],
}

impl Keys<&'static str> {
    pub const fn strings(text: Text<'static>) -> Self {
        Self { text, list: &[] }
    }
}

impl Keys<&'static [u8]> {
    pub const fn bytes(text: Text<'static>) -> Self {
        Self { text, list: &[] }
    }
}

impl<K: Key> Keys<K> {
    pub const fn list(needed: Room, list: &'static [K]) -> Self {
        K::ROOM.assert_holds(&needed);
        Self { text: Text::EMPTY, list }
    }

    #[inline(always)]
    pub(crate) const fn are_text(&self) -> bool {
        match K::STORAGE {
            Storage::Text => true,
            Storage::List => false,
            Storage::Either => self.list.is_empty(),
        }
    }

    pub(crate) const fn rows(&self) -> usize {
        if self.are_text() { self.text.rows() } else { self.list.len() }
    }

    #[inline]
    pub(crate) fn at(&self, row: usize) -> Option<K> {
        if self.are_text() {
            K::from_text(self.text.key(row)?)
        } else {
            self.list.get(row).copied()
        }
    }
}
