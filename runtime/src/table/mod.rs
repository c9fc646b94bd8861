//! A table without its values, and the lookup that follows its plan.
//!
//! A lookup [digests](digest) the query, asks the [index] for the one row that could hold it, and
//! compares the query with that row's key. [`lookup`] has the whole way.
//!
//! Nothing here trusts the stored bytes: a table that was put together wrongly gives wrong answers,
//! but never panics or reads out of bounds.

pub mod digest;
pub mod index;
pub mod lookup;
pub mod own;
pub mod plan;
pub mod text;
mod unplanned;

use crate::bytes::numbers::Numbers;
use crate::classic::Classic;
use crate::format_1::Format1;
use crate::key::parts::FeedBlocks;
use index::Index;
use plan::Plan;
use text::Text;

/// The row that a query leads to, and whether that row holds it.
///
/// A miss names a row too, so that `get_or` can load a value before it knows the outcome.
#[derive(Clone, Copy, Debug)]
pub struct Probe {
    pub row: usize,
    /// Zero for a hit. A `bool` would cost instructions where several paths join.
    pub difference: u64,
}

impl Probe {
    pub const MISS: Self = Self { row: 0, difference: 1 };
}

/// How a table finds a row. Behind a pointer, the code is compiled for that one table, and a
/// program has none that its tables do not need.
#[derive(Clone, Copy)]
pub struct Lookup {
    /// For keys that are stored as text.
    pub text: fn(&Table<'_>, &[u8]) -> Probe,
    /// For other keys, in a table that has no plan.
    pub unplanned: Option<Unplanned>,
}

#[derive(Clone, Copy)]
pub struct Unplanned {
    pub row: fn(&Table<'_>, FeedBlocks<'_>) -> usize,
    /// The same for a key of one block, without the calls.
    pub integer_row: fn(&Table<'_>, u128) -> usize,
}

#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub len: usize,
    pub lookup: Lookup,
    pub plan: Plan,
    pub index: Index<'a>,
    /// Whether the keys are stored as text, and not only in an array of their type.
    pub is_text: bool,
    pub text: Text<'a>,
    pub row_of_position: Numbers<'a>,
    pub position_of_row: Numbers<'a>,
    /// It takes the place of the plan and the index.
    pub classic: Option<&'a Classic<'a>>,
    /// It takes the place of the text, and in a table that is not classic, of those two as well.
    pub format_1: Option<&'a Format1<'a>>,
}

impl<'a> Table<'a> {
    pub const EMPTY: Self = Self {
        len: 0,
        lookup: Lookup { text: |_, _| Probe::MISS, unplanned: None },
        plan: Plan::NONE,
        index: Index::EMPTY,
        is_text: false,
        text: Text::EMPTY,
        row_of_position: Numbers::INDICES,
        position_of_row: Numbers::INDICES,
        classic: None,
        format_1: None,
    };

    pub const fn is_planned(&self) -> bool {
        self.classic.is_none() && self.format_1.is_none()
    }

    /// The number of rows, spare ones included.
    pub const fn rows(&self) -> usize {
        match self.position_of_row {
            Numbers { width: 0, .. } => self.len,
            Numbers { width, bytes } => bytes.len() / width as usize,
        }
    }

    /// The key in `row`, as it was written, if keys are stored as text.
    #[inline(always)]
    pub const fn bytes(&self, row: usize) -> Option<&'a [u8]> {
        match self.format_1 {
            None => self.text.bytes(row, &self.plan.reads),
            Some(old) => old.key(row),
        }
    }

    #[inline(always)]
    pub fn string(&self, row: usize) -> Option<&'a str> {
        match self.format_1 {
            None => self.text.string(row, &self.plan.reads),
            Some(old) => old.string(row),
        }
    }
}
