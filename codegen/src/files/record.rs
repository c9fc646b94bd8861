//! What one row holds for each wanted field, from any format.

use std::borrow::Cow;
use std::slice;

use super::field::{Field, Role};
use crate::builder::state::Location;
use crate::error::{Error, abridged};
use crate::limits::{check_cell, check_key, check_packed};

/// It bounds the memory that one row or one list takes.
pub const MOST_CELLS: usize = 250_000;

/// Takes each row in turn, with a content for each field.
pub type Sink<'a> =
    dyn FnMut(Location, Result<Vec<Content<'_>>, Mistake>) -> Result<(), Error> + 'a;

pub enum Content<'a> {
    /// An optional field that is empty or `null`.
    Null,
    /// One that the row does not have at all.
    Absent,
    One(Cell<'a>),
    /// The cells of a row from some column on.
    Rest(Vec<Cell<'a>>),
    /// The items of a JSON array.
    Array(Vec<Cell<'a>>),
}

impl<'a> Content<'a> {
    pub fn cells(&self) -> &[Cell<'a>] {
        match self {
            Self::Null | Self::Absent => &[],
            Self::One(cell) => slice::from_ref(cell),
            Self::Rest(cells) | Self::Array(cells) => cells,
        }
    }

    pub fn has_line_end(&self) -> bool {
        self.cells()
            .iter()
            .any(|it| it.notation == Notation::Quoted && it.text.contains(['\r', '\n']))
    }
}

pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub notation: Notation,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Notation {
    Plain,
    Quoted,
    /// A number of JSON's, which no option changes.
    Number,
}

/// Why a row gives no entry.
pub enum Mistake {
    /// This row is at fault, and others may not be.
    Invalid(String),
    /// An option is missing or wrong, so leaving rows out is no cure.
    Unstated(String),
    Limit(String),
}

impl Mistake {
    pub fn map(self, change: impl FnOnce(String) -> String) -> Self {
        match self {
            Self::Invalid(message) => Self::Invalid(change(message)),
            Self::Unstated(message) => Self::Unstated(change(message)),
            Self::Limit(message) => Self::Limit(change(message)),
        }
    }

    pub fn too_many(whole: &str, parts: &str) -> Self {
        Self::Limit(format!("is too large: {whole} can have {MOST_CELLS} {parts}; shorten it"))
    }
}

/// Refuses text past a limit, as it is `written` between any quotes, and so before it is copied.
pub fn measure(field: &Field<'_>, written: &str) -> Result<(), Mistake> {
    let bytes = written.len();
    let checked = match field.source.settings.pack_values {
        _ if field.is_key => check_key(bytes),
        true => check_packed(bytes),
        false => check_cell(bytes),
    };
    checked.map_err(|error| Mistake::Limit(format!("is too large: {error}")))
}

/// Names a `field` in a message, with any `cell` of it, and the key of its row if that is `earlier`.
pub fn describe(field: &Field<'_>, cell: Option<&str>, earlier: &[Content<'_>]) -> String {
    let (noun, cell) = (field.noun(), cell.map(abridged));
    match (field.role, cell, earlier.first()) {
        (Role::Named(_), Some(cell), _) => format!("the cell {cell:?} of {noun}"),
        (Role::Value, cell, Some(Content::One(key))) => {
            let cell = cell.map_or(String::new(), |cell| format!(" {cell:?}"));
            format!("{noun}{cell} of the key {:?}", abridged(&key.text))
        }
        (_, Some(cell), _) => format!("{noun} {cell:?}"),
        _ => noun,
    }
}

/// `Iterator::collect` would not know the length, which shows in a file of short rows.
pub fn collect<T>(
    items: impl ExactSizeIterator<Item = Result<T, Mistake>>,
) -> Result<Vec<T>, Mistake> {
    let mut all = Vec::with_capacity(items.len());
    for item in items {
        all.push(item?);
    }
    Ok(all)
}
