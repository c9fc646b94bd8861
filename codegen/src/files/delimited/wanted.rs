//! The columns that are asked of a delimited file.

use super::rows::Row;
use crate::files::columns::{find, matching, number};
use crate::files::record::{Cell, MOST_CELLS, ValueCells};
use crate::files::settings::Settings;

/// The columns that the user asks for.
pub struct Wanted<'a> {
    pub names: Vec<&'a str>,
    /// How many columns the numbers among them need.
    pub width: usize,
    /// Whether the last of those opens a list, which a row need not reach.
    pub is_ragged: bool,
}

impl<'a> Wanted<'a> {
    /// A number past the `widest` row can only be a name.
    pub fn new(settings: &'a Settings, widest: usize) -> Self {
        let list = Column::of_lists(settings);
        let mut wanted = Self { names: Vec::new(), width: 1, is_ragged: list.is_some() };
        let widest = widest.max(list.map_or(0, |list| list.at + 1));
        for column in [&settings.key, &settings.value].into_iter().flatten() {
            match Column::numbered(column, widest.max(1)) {
                Some(Column { at, .. }) => wanted.width = wanted.width.max(at + 1),
                None => wanted.names.push(column),
            }
        }
        wanted
    }
}

/// A column of a delimited file.
#[derive(Clone, Copy)]
pub struct Column {
    pub at: usize,
    /// Whether it runs to the end of the row, as `N-` does.
    pub takes_rest: bool,
    /// Whether each of those cells is then an item of a list.
    pub has_items: bool,
}

impl Column {
    /// The column of `N` or `N-`, for a number from 1 to `width`.
    pub fn numbered(column: &str, width: usize) -> Option<Self> {
        let start = column.strip_suffix('-');
        Some(Self {
            at: number(start.unwrap_or(column), width)?,
            takes_rest: start.is_some(),
            has_items: false,
        })
    }

    /// The values' column, if it is `N-` and they are lists.
    pub fn of_lists(settings: &Settings) -> Option<Self> {
        let column = Self::numbered(settings.value.as_deref()?, MOST_CELLS)?;
        (column.takes_rest && settings.has_lists_in_cells())
            .then_some(Self { has_items: true, ..column })
    }

    pub fn find(column: &str, names: &[&str]) -> Result<Self, String> {
        let rest = Self::numbered(column, names.len())
            .filter(|rest| rest.takes_rest && !names.contains(&column));
        rest.map_or_else(
            || Ok(Self { at: find(column, names, "column")?, takes_rest: false, has_items: false }),
            Ok,
        )
    }

    pub fn cell<'a>(self, row: &Row<'a>) -> Option<Cell<'a>> {
        if self.takes_rest && self.at + 1 < row.cells.len() {
            return Some(Cell::plain(row.text_from(self.at)));
        }
        row.cells.get(self.at).cloned()
    }

    pub fn value<'a>(self, row: &Row<'a>) -> Option<ValueCells<'a>> {
        if !self.has_items {
            return self.cell(row).map(ValueCells::One);
        }
        let cells = row.cells.get(self.at..).unwrap_or_default();
        // A spreadsheet pads each row to the widest.
        let is_item = |cell: &Cell<'_>| !cell.is_blank() || cell.is_quoted && !cell.text.is_empty();
        let len = cells.iter().rposition(is_item).map_or(0, |last| last + 1);
        Some(ValueCells::Rest(cells[..len].to_vec()))
    }
}

pub fn are_all_in(columns: &[&str], row: &Row<'_>) -> bool {
    let names = row.texts();
    columns.iter().all(|column| !matching(column, &names).is_empty())
}
