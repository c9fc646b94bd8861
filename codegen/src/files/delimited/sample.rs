//! A file's first rows as one delimiter cuts them.

use super::rows::{Row, Rows};
use super::wanted::{Wanted, are_all_in};
use crate::files::record::Cell;
use crate::files::settings::{Delimiter, Settings};

pub const SAMPLED_ROWS: usize = 64;

/// Very wide rows end a sample sooner, to bound its memory.
const SAMPLED_CELLS: usize = 1 << 20;

pub struct Sample<'a> {
    pub text: &'a str,
    pub delimiter: Delimiter,
    pub rows: Vec<Row<'a>>,
    /// The commonest number of cells.
    pub width: usize,
    /// Whether the user has said which row comes first.
    pub has_stated_start: bool,
}

impl<'a> Sample<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter, settings: &'a Settings) -> Self {
        let mut cells = 0;
        let rows = Rows::new(text, delimiter, settings)
            .kept(SAMPLED_ROWS)
            .take(SAMPLED_ROWS)
            .take_while(|row| {
                cells += row.cells.len();
                cells <= SAMPLED_CELLS
            });
        let rows = Vec::from_iter(rows);
        let has_stated_start = settings.skip_rows.is_some();
        let mut sample = Self { text, delimiter, rows, width: 0, has_stated_start };
        let widths = sample.rows.iter().map(|row| row.cells.len());
        sample.width =
            widths.max_by_key(|&width| (sample.rows_of_width(width), width)).unwrap_or(0);
        sample
    }

    pub fn rows_of_width(&self, width: usize) -> usize {
        self.rows.iter().filter(|row| row.cells.len() == width).count()
    }

    /// How many rows in a thousand have the commonest width, and no stray quote.
    pub fn evenness(&self) -> usize {
        let is_even = |row: &&Row<'_>| row.cells.len() == self.width && !row.is_malformed;
        let even = if self.width > 1 { self.rows.iter().filter(is_even).count() } else { 0 };
        1000 * even / self.rows.len().max(1)
    }

    /// Whether each row under the titles has several cells, and no stray quote.
    pub fn cuts_all(&self) -> bool {
        self.rows[self.titles()..].iter().all(|row| row.cells.len() > 1 && !row.is_malformed)
    }

    /// The cells of the row that has the wanted names, or without any, of the first under the titles.
    /// Where rows end in lists, any of them may be the one that has the columns.
    pub fn header_width(&self, wanted: &Wanted<'_>) -> usize {
        let width =
            |at: usize| if wanted.is_ragged { self.widest() } else { self.rows[at].cells.len() };
        self.row_with(&wanted.names).map_or(0, width)
    }

    pub fn widest(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// Whether any row fills several cells, and is as wide as the next.
    pub fn holds_table(&self) -> bool {
        self.rows.windows(2).any(|it| it[0].filled() > 1 && it[0].cells.len() == it[1].cells.len())
    }

    /// The first row that has all `names`. One that fills several cells is preferred.
    pub fn row_with(&self, names: &[&str]) -> Option<usize> {
        let has_all = |&at: &usize| are_all_in(names, &self.rows[at]);
        [self.titles()]
            .into_iter()
            .chain(0..self.rows.len())
            .filter(|&at| at < self.rows.len())
            .find(has_all)
    }

    /// How many first rows could be titles, above rows that mostly fill several cells. Each fills only
    /// its first cell, or is narrower than they and is cut only at the commas of its prose.
    pub fn titles(&self) -> usize {
        let is_title = |row: &Row<'_>| {
            let is_prose =
                |cell: &Cell<'_>| row.cells.len() < self.width && cell.text.starts_with(' ');
            row.cells.iter().skip(1).all(|cell| cell.is_blank() || is_prose(cell))
        };
        let is_table =
            2 * self.rows.iter().filter(|row| row.filled() > 1).count() >= self.rows.len();
        let first_other = self.rows.iter().position(|row| !is_title(row));
        first_other.filter(|_| is_table && !self.has_stated_start).unwrap_or(0)
    }

    /// The number with which `skip_rows` leaves out the rows before `end`.
    pub fn rows_before(&self, end: usize) -> usize {
        self.rows[..end].iter().filter(|row| !row.is_empty_quotes()).count()
    }

    /// Whether the rows before `end` plainly are titles: a gap follows them, or each is narrower than
    /// the table, and has several words or lacks a wanted column.
    pub fn has_plain_titles(&self, end: usize, wanted: &Wanted<'_>) -> bool {
        let is_plain = |row: &Row<'_>| {
            row.cells.len() < self.width
                && (row.raw.trim().contains(' ') || row.cells.len() < wanted.width)
        };
        self.rows.get(end).is_some_and(|row| row.follows_gap)
            || self.rows[..end].iter().all(is_plain)
    }
}
