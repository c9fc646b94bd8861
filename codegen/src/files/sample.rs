//! A file's first rows as one delimiter cuts them, and the columns that are asked of them.

use super::columns;
use super::rows::{Row, Rows};
use super::settings::{Delimiter, Settings};

const SAMPLED_ROWS: usize = 64;

pub struct Sample<'a> {
    pub delimiter: Delimiter,
    pub rows: Vec<Row<'a>>,
    /// The commonest number of cells.
    pub width: usize,
}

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
            match columns::number(column, widest.max(1)) {
                Some(at) => wanted.width = wanted.width.max(at + 1),
                None => wanted.names.push(column),
            }
        }
        wanted
    }
}

impl<'a> Sample<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter, settings: &'a Settings) -> Self {
        let rows = Vec::from_iter(Rows::new(text, delimiter, settings).take(SAMPLED_ROWS));
        let mut sample = Self { delimiter, rows, width: 0 };
        let widths = sample.rows.iter().map(|row| row.cells.len());
        sample.width =
            widths.max_by_key(|&width| (sample.rows_of_width(width), width)).unwrap_or(0);
        sample
    }

    pub fn rows_of_width(&self, width: usize) -> usize {
        self.rows.iter().filter(|row| row.cells.len() == width).count()
    }

    pub fn widest(&self) -> usize {
        self.rows.iter().map(|row| row.cells.len()).max().unwrap_or(0)
    }

    /// The first row that has all `names`. One that fills several cells is preferred.
    pub fn row_with(&self, names: &[&str]) -> Option<usize> {
        let has_all = |&at: &usize| {
            names.iter().all(|name| !columns::matching(name, &self.rows[at].texts()).is_empty())
        };
        [self.titles()]
            .into_iter()
            .chain(0..self.rows.len())
            .filter(|&at| at < self.rows.len())
            .find(has_all)
    }

    /// How many first rows could be titles: each fills only its first cell, above rows that mostly
    /// fill more.
    pub fn titles(&self) -> usize {
        let is_wide = |row: &&Row<'_>| row.filled() > 1;
        let is_title = |row: &&Row<'_>| row.cells.iter().skip(1).all(|cell| cell.is_blank());
        let is_table = 2 * self.rows.iter().filter(is_wide).count() >= self.rows.len();
        if is_table { self.rows.iter().take_while(is_title).count() } else { 0 }
    }

    /// Whether the rows before `end` plainly are titles: they have several words, or a gap follows.
    pub fn has_plain_titles(&self, end: usize) -> bool {
        let is_sentence =
            |row: &Row<'_>| row.filled() == 1 && row.cells[0].text.trim().contains(' ');
        let is_set_apart = self.rows.get(end).is_some_and(|row| row.follows_gap);
        self.rows[..end].iter().all(|row| row.filled() <= 1)
            && (is_set_apart || self.rows[..end].iter().all(is_sentence))
    }
}
