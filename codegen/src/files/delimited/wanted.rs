//! The columns that are asked of a delimited file.

use super::rows::Row;
use crate::files::columns::{find, matching, number};
use crate::files::record::Cell;
use crate::files::settings::Settings;

/// The columns that the user asks for.
pub struct Wanted<'a> {
    pub names: Vec<&'a str>,
    /// How many columns the numbers among them need.
    pub width: usize,
}

impl<'a> Wanted<'a> {
    /// A number past the `widest` row can only be a name.
    pub fn new(settings: &'a Settings, widest: usize) -> Self {
        let mut wanted = Self { names: Vec::new(), width: 1 };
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
}

impl Column {
    /// The column of `N` or `N-`, for a number from 1 to `width`.
    pub fn numbered(column: &str, width: usize) -> Option<Self> {
        let start = column.strip_suffix('-');
        Some(Self { at: number(start.unwrap_or(column), width)?, takes_rest: start.is_some() })
    }

    pub fn find(column: &str, names: &[&str]) -> Result<Self, String> {
        let rest = Self::numbered(column, names.len())
            .filter(|rest| rest.takes_rest && !names.contains(&column));
        rest.map_or_else(|| Ok(Self { at: find(column, names, "column")?, takes_rest: false }), Ok)
    }

    pub fn cell<'a>(self, row: &Row<'a>) -> Option<Cell<'a>> {
        if self.takes_rest && self.at + 1 < row.cells.len() {
            return Some(Cell::plain(row.text_from(self.at)));
        }
        row.cells.get(self.at).cloned()
    }
}

pub fn are_all_in(columns: &[&str], row: &Row<'_>) -> bool {
    let names = row.texts();
    columns.iter().all(|column| !matching(column, &names).is_empty())
}
