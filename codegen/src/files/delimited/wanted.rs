//! The columns that are asked of a delimited file.

use super::rows::Row;
use crate::files::columns;
use crate::files::field::Field;

#[derive(Clone, Copy)]
pub struct Column {
    pub at: usize,
    /// Whether it runs to the end of the row, as `N-` does.
    pub takes_rest: bool,
}

impl Column {
    pub fn holds(self, cell: usize) -> bool {
        cell == self.at || cell > self.at && self.takes_rest
    }
}

#[derive(Default)]
pub struct Wanted<'a> {
    pub names: Vec<&'a str>,
    /// How many columns the numbers among them need.
    pub width: usize,
    /// Whether a field runs to the end of the row, so that rows may differ in width.
    pub takes_rest: bool,
    /// Whether that field is a list, which a row need not reach.
    pub is_ragged: bool,
    /// The cells of the widest row. A greater number can only be a name.
    widest: usize,
}

impl<'a> Wanted<'a> {
    pub fn new(fields: &[Field<'a>], widest: usize) -> Self {
        let mut wanted = Self { width: 1, widest, ..Self::default() };
        for field in fields {
            let Some(Column { at, takes_rest }) = wanted.numbered(field) else {
                wanted.names.extend(field.column.filter(|name| !wanted.names.contains(name)));
                continue;
            };
            wanted.width = wanted.width.max(at + 1);
            wanted.takes_rest |= takes_rest;
            wanted.is_ragged |= takes_rest && field.is_list();
        }
        wanted
    }

    /// The field's column, unless that is a name.
    pub fn numbered(&self, field: &Field<'_>) -> Option<Column> {
        let column = field.column.unwrap_or("1");
        let start = column.strip_suffix('-');
        let (at, takes_rest) = (columns::number(start.unwrap_or(column))?, start.is_some());
        (at < self.widest.max(1) || takes_rest).then_some(Column { at, takes_rest })
    }

    /// The position of the first row that has all the names. A title can be one of them, so a row
    /// that fills several cells is preferred.
    pub fn header_in(&self, rows: &[Row<'_>]) -> Option<usize> {
        let has = |row: &Row<'_>, name| !columns::matching(name, &row.cells).is_empty();
        let mut found =
            (0..rows.len()).filter(|&at| self.names.iter().all(|name| has(&rows[at], name)));
        let first = found.clone().next();
        found.find(|&at| rows[at].filled() > 1).or(first)
    }
}
