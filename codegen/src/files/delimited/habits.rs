//! How a file's writer pads and quotes its cells, as the table's first rows show it.

use std::borrow::Cow;

use super::rows::{Comment, Row};
use super::sample::Sample;
use super::sheet::Sheet;
use crate::files::record::Cell;
use crate::files::settings::{Delimiter, Settings};

pub struct Habits {
    pub has_quotes: bool,
    /// Whether every key is quoted, so that `""` is no sign of a wanted empty key.
    pub quotes_keys: bool,
    /// Whether the rows differ in width, and runs of whitespace would fit any header.
    pub could_be_lined_up: bool,
    /// Whether a gap stands just above the first long row, which may then be the real header.
    pub has_preamble: bool,
    /// How a row ends in a comment that plainly is one.
    pub comment: Option<Comment>,
    /// Whether a space follows every delimiter, and so is no part of a cell.
    pads_cells: bool,
}

impl Habits {
    pub fn new(sample: &Sample<'_>, sheet: &Sheet, settings: &Settings) -> Self {
        let rows = &sample.rows[sheet.rows_before_data - usize::from(sheet.has_header)..];
        let table = || rows.iter().filter(|row| row.filled() > 1);
        let words = |row: &Row<'_>| row.raw.split_whitespace().count();
        let is_padded =
            |cell: &Cell<'_>| cell.is_quoted || cell.is_blank() || cell.text.starts_with(' ');
        Self {
            has_quotes: rows.iter().flat_map(|row| &row.cells).any(|cell| cell.is_quoted),
            quotes_keys: rows.len() > 1
                && rows.iter().filter_map(|row| sheet.key.cell(row)).all(|key| key.is_quoted),
            could_be_lined_up: table().any(|row| row.cells.len() != sheet.width)
                && (!sheet.has_header || table().all(|row| words(row) == words(&rows[0]))),
            has_preamble: sheet.has_header
                && rows
                    .windows(2)
                    .find(|pair| pair[1].filled() > sheet.filled_width)
                    .is_some_and(|pair| pair[1].follows_gap || pair[0].is_empty_quotes()),
            comment: rows
                .iter()
                .find_map(|row| row.comment.filter(|_| !row.comment_cuts_last_cell())),
            pads_cells: !settings.keep_spaces
                && sample.delimiter != Delimiter::Character('\t')
                && table().any(|row| !row.cells[1].is_quoted && row.cells[1].text.starts_with(' '))
                && table().all(|row| row.cells[1..].iter().all(is_padded)),
        }
    }

    pub fn without_padding<'a>(&self, cell: Cell<'a>) -> Cell<'a> {
        match cell.text {
            Cow::Borrowed(text) if self.pads_cells && !cell.is_quoted => {
                Cell::plain(text.trim_matches(' '))
            }
            _ => cell,
        }
    }
}
