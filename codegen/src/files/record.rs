//! One entry's text, from any format.

use std::borrow::Cow;
use std::slice;

use crate::builder::state::Location;
use crate::error::Error;

/// It bounds the memory that one row or one list takes.
pub const MOST_CELLS: usize = 250_000;

pub struct Record<'a> {
    pub place: Location,
    pub key: Cell<'a>,
    pub value: Option<ValueCells<'a>>,
}

/// Only a list has several.
pub enum ValueCells<'a> {
    One(Cell<'a>),
    /// Those of a row from some column on.
    Rest(Vec<Cell<'a>>),
    /// The items of a JSON array.
    Array(Vec<Cell<'a>>),
}

impl<'a> ValueCells<'a> {
    pub fn all(&self) -> &[Cell<'a>] {
        match self {
            Self::One(cell) => slice::from_ref(cell),
            Self::Rest(cells) | Self::Array(cells) => cells,
        }
    }

    pub fn map(self, change: impl Fn(Cell<'a>) -> Cell<'a>) -> Self {
        match self {
            Self::One(cell) => Self::One(change(cell)),
            Self::Rest(cells) => Self::Rest(cells.into_iter().map(change).collect()),
            Self::Array(cells) => Self::Array(cells.into_iter().map(change).collect()),
        }
    }

    pub fn is_blank(&self) -> bool {
        self.all().iter().all(Cell::is_blank)
    }
}

#[derive(Clone, Default)]
pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
    /// Whether its writer quotes cells that need no quotes.
    pub has_idle_quotes: bool,
    /// Whether it is a number of JSON's, whose notation no option changes.
    pub is_number: bool,
}

impl<'a> Cell<'a> {
    pub fn plain(text: &'a str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }

    pub fn quoted(text: Cow<'a, str>) -> Self {
        Self { text, is_quoted: true, ..Self::default() }
    }

    pub fn borrowed(&self) -> Cell<'_> {
        Cell { text: (*self.text).into(), ..*self }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

/// Takes each record in turn.
pub type Sink<'a> = dyn FnMut(Record<'_>) -> Result<(), Error> + 'a;

/// Whether a key and a value parse as their types, where those could tell data from a header.
pub type IsData<'a> = &'a dyn Fn(&Cell<'_>, Option<&ValueCells<'_>>) -> Option<bool>;

/// Which half of an entry an option or a cell is for.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Key,
    Value,
}

impl Role {
    /// The option that chooses its column, and the start of its other options.
    pub fn name(self) -> &'static str {
        match self {
            Self::Key => "key",
            Self::Value => "value",
        }
    }
}
