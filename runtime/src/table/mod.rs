//! A table without its values, and the lookup that follows its plan.
//!
//! A lookup digests the query, asks the index for the one row that could hold it, and compares the
//! query with that row's key. Nothing here trusts the stored bytes: a table that was put together
//! wrongly gives wrong answers, but never panics or reads out of bounds.

pub mod classic;
pub mod detour;
pub mod digest;
pub mod format_1;
pub mod index;
mod lookup;
pub mod plan;
pub mod text;

use crate::bytes::case::Case;
use crate::bytes::numbers::Numbers;
use crate::hint::cold;
use detour::Detour;
use format_1::Format1;
use index::Index;
use plan::{Digest, InlineLengths, Plan, Reads};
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
    const MISS: Self = Self { row: 0, difference: 1 };
}

pub type FindRest = fn(&Table<'_>, &[u8]) -> Probe;

#[derive(Clone, Copy)]
pub struct Table<'a> {
    pub len: usize,
    pub plan: Plan,
    pub index: Index<'a>,
    /// Whether the keys are stored as text, and not only in an array of their type.
    pub is_text: bool,
    pub text: Text<'a>,
    pub row_of_position: Numbers<'a>,
    pub position_of_row: Numbers<'a>,
    /// [`finished`](Self::finished) sets these two.
    pub inline: InlineLengths,
    pub rest: FindRest,
    /// Takes the place of the plan and the index.
    pub detour: Option<&'a dyn Detour>,
    /// The detour again, for `const_get`, which cannot call through a pointer.
    pub format_1: Option<&'a Format1<'a>>,
}

impl<'a> Table<'a> {
    pub const EMPTY: Self = Self {
        len: 0,
        plan: Plan {
            case: Case::Exact,
            digest: Digest::Partial,
            seeds: [0; 2],
            reads: Reads::NONE,
        },
        index: Index::EMPTY,
        is_text: false,
        text: Text::EMPTY,
        row_of_position: Numbers::INDICES,
        position_of_row: Numbers::INDICES,
        inline: InlineLengths::NONE,
        rest: |_, _| Probe::MISS,
        detour: None,
        format_1: None,
    };

    pub const fn of_format_1(len: usize, old: &'a Format1<'a>) -> Self {
        let reads = Reads { longest: old.longest, ..Reads::NONE };
        Self {
            len,
            plan: Plan { case: old.case, reads, ..Self::EMPTY.plan },
            is_text: !old.rows.is_empty(),
            detour: Some(old),
            format_1: Some(old),
            ..Self::EMPTY
        }
    }

    /// Readies a table for lookups of text. `rest` calls [`find_rest`](Self::find_rest).
    pub const fn finished(&self, rest: FindRest) -> Self {
        let inline =
            if self.detour.is_some() { InlineLengths::NONE } else { InlineLengths::of(&self.plan) };
        Self { inline, rest, ..*self }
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
    pub fn bytes(&self, row: usize) -> Option<&'a [u8]> {
        self.text
            .cut_bytes(self.text.span(row, &self.plan.reads))
            .or_else(|| self.detour?.bytes(row))
    }

    #[inline(always)]
    pub fn string(&self, row: usize) -> Option<&'a str> {
        let stored = self.text.cut_string(self.text.span(row, &self.plan.reads));
        if stored.is_some() {
            return stored;
        }
        cold();
        self.detour?.string(row)
    }
}
