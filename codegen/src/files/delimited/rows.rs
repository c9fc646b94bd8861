//! Cutting text into rows of cells.
//!
//! The `csv` crate cannot do this job: it does not say which cells were quoted or badly quoted, and
//! it has neither trailing comments nor runs of whitespace.

use std::iter::Take;

use crate::error::{Error, ErrorKind};
use crate::files::lines;
use crate::files::record::MOST_CELLS;
use crate::files::settings::{Delimiter, Settings};
use crate::files::source::Source;

/// A cell as the file has it.
#[derive(Clone, Copy)]
pub struct RawCell<'a> {
    /// Without the spaces or the quotes around it. A quote within quotes is still doubled.
    pub text: &'a str,
    pub is_quoted: bool,
}

impl AsRef<str> for RawCell<'_> {
    fn as_ref(&self) -> &str {
        self.text
    }
}

#[derive(Clone)]
pub struct Row<'a> {
    pub line: u32,
    /// One more than [`MOST_CELLS`] stands for any greater number.
    pub cells: Vec<RawCell<'a>>,
    /// The row as it stands in the file, up to any comment.
    pub raw: &'a str,
    /// What follows the prefix of that comment.
    pub comment: Option<&'a str>,
    /// Whether a quote is not closed, or has text after it.
    pub is_malformed: bool,
    pub is_multiline: bool,
    /// Whether a blank row or a comment stands above it.
    pub follows_gap: bool,
}

impl<'a> Row<'a> {
    /// The text from the start of one cell to the end of another, with their quotes.
    pub fn text_of(&self, first: usize, last: usize) -> &'a str {
        let (first, last) = (self.cells[first], self.cells[last]);
        let start = lines::offset(self.raw, first.text) - usize::from(first.is_quoted);
        let end =
            lines::offset(self.raw, last.text) + last.text.len() + usize::from(last.is_quoted);
        &self.raw[start..end]
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.text.is_empty()).count()
    }

    /// How many cells it has, less the empty ones at its end.
    pub fn filled_width(&self) -> usize {
        self.cells.iter().rposition(|cell| !cell.text.is_empty()).map_or(0, |last| last + 1)
    }

    pub fn check_limit(&self, source: &Source<'_>) -> Result<(), Error> {
        if self.cells.len() <= MOST_CELLS {
            return Ok(());
        }
        let message =
            format!("a row can have {MOST_CELLS} cells; remove those that are not wanted");
        Err(source.error(ErrorKind::Limit, message).at(source.place(self.line)))
    }

    /// One pair of quotes alone is an empty key, and several are how spreadsheets write a blank row.
    fn is_blank(&self) -> bool {
        match self.cells[..] {
            [only] => only.text.is_empty() && !only.is_quoted,
            _ => self.filled_width() == 0 && self.cells.len() <= MOST_CELLS,
        }
    }
}

/// The rows that hold more than delimiters, spaces and comments.
#[derive(Clone)]
pub struct Rows<'a> {
    rest: &'a str,
    line: u32,
    /// Without one, each row is one cell.
    pub delimiter: Option<Delimiter>,
    settings: &'a Settings,
    has_quotes: bool,
    /// Whether each byte is a delimiter or a line end.
    ends_cell: [bool; 256],
    /// The cells of the last row, which the next most likely has too.
    width: usize,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: Option<Delimiter>, settings: &'a Settings) -> Self {
        let mut ends_cell = [false; 256];
        let ends = match delimiter {
            Some(Delimiter::Character(character)) => &[b'\r', b'\n', character as u8][..],
            Some(Delimiter::Whitespace) => b"\r\n \t",
            None => b"\r\n",
        };
        ends.iter().for_each(|&byte| ends_cell[usize::from(byte)] = true);
        let has_quotes = !settings.no_quotes;
        Self { rest: text, line: 1, delimiter, settings, has_quotes, ends_cell, width: 1 }
    }

    pub fn without_quotes(self) -> Self {
        Self { has_quotes: false, ..self }
    }

    /// The rows that `skip_rows` and `skip_last` leave. The caller takes no more than `most` of them,
    /// which spares a sample the count of a whole file.
    pub fn kept(mut self, most: usize) -> Take<Self> {
        let Settings { skip_rows, skip_last, .. } = *self.settings;
        let needed = [skip_rows, skip_last].into_iter().flatten().fold(most, usize::saturating_add);
        let kept = self.settings.kept_rows(|| self.clone().take(needed).count());
        self.by_ref().take(kept.start).for_each(drop);
        self.take(kept.len().min(most))
    }

    fn is_comment_line(&self) -> bool {
        let Some(prefix) = &self.settings.comment_lines else { return false };
        // An indent is not one if it is the delimiter, or part of a cell.
        let is_indent = |space| match self.delimiter {
            _ if !matches!(space, ' ' | '\t') => false,
            Some(Delimiter::Whitespace) => true,
            other => other != Some(Delimiter::Character(space)) && !self.settings.keep_spaces,
        };
        self.rest.starts_with(prefix) || self.rest.trim_start_matches(is_indent).starts_with(prefix)
    }

    fn comment_at(&self, text: &'a str) -> Option<&'a str> {
        text.strip_prefix(self.settings.comment.as_deref()?)
    }

    /// Cuts `text` at its first delimiter, comment or line end.
    fn split_plain(&self, text: &'a str) -> (&'a str, &'a str) {
        // Indices and no iterators, because build scripts run this unoptimised.
        let (bytes, mut len) = (text.as_bytes(), 0);
        while len < bytes.len() && !self.ends_cell[bytes[len] as usize] {
            len += 1;
        }
        let comment = self.settings.comment.as_deref();
        // A prefix may hold the delimiter, and so reach past the cell.
        let start =
            comment.and_then(|it| (0..len).find(|&at| bytes[at..].starts_with(it.as_bytes())));
        text.split_at(start.unwrap_or(len))
    }

    fn row(&mut self) -> Row<'a> {
        let (start, line) = (self.rest, self.line);
        let (mut cells, mut is_malformed) = (Vec::with_capacity(self.width), false);
        while cells.len() <= MOST_CELLS {
            if self.delimiter == Some(Delimiter::Whitespace) {
                self.rest = self.rest.trim_start_matches([' ', '\t']);
            }
            let (plain, after) = self.split_plain(self.rest);
            if plain.is_empty() && self.delimiter == Some(Delimiter::Whitespace) {
                break;
            }
            let opens_quote = self.has_quotes && plain.trim_start().starts_with('"');
            let quoted = if opens_quote { self.quoted_cell() } else { None };
            is_malformed |= opens_quote && quoted.is_none();
            cells.push(quoted.unwrap_or_else(|| self.plain_cell(plain, after)));
            match self.rest.as_bytes() {
                [] | [b'\r' | b'\n', ..] => break,
                _ if self.comment_at(self.rest).is_some() => break,
                _ => self.rest = &self.rest[1..],
            }
        }
        let raw = &start[..start.len() - self.rest.len()];
        let comment = self.comment_at(self.rest).map(|text| &text[..lines::first_len(text)]);
        self.width = cells.len();
        Row {
            line,
            cells,
            raw,
            comment,
            is_malformed,
            is_multiline: self.line > line,
            follows_gap: false,
        }
    }

    fn plain_cell(&mut self, plain: &'a str, after: &'a str) -> RawCell<'a> {
        self.rest = after;
        let text = match self.settings.keep_spaces {
            false => plain.trim(),
            // The spaces before a comment set it apart, and are no part of the cell.
            true if self.comment_at(after).is_some() => plain.trim_end_matches([' ', '\t']),
            true => plain,
        };
        RawCell { text, is_quoted: false }
    }

    /// Takes a cell that opens a quote, if it also closes it and ends there.
    fn quoted_cell(&mut self) -> Option<RawCell<'a>> {
        let quote_in = |text: &str| text.bytes().position(|byte| byte == b'"');
        let inner = &self.rest[quote_in(self.rest)? + 1..];
        let mut end = quote_in(inner)?;
        while inner[end..].starts_with("\"\"") {
            end += 2 + quote_in(&inner[end + 2..])?;
        }
        let (text, (spaces, rest)) = (&inner[..end], self.split_plain(&inner[end + 1..]));
        spaces.trim().is_empty().then(|| {
            self.rest = rest;
            self.line += lines::count_ends(text);
            RawCell { text, is_quoted: true }
        })
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        let first_line = self.line;
        while !self.rest.is_empty() {
            self.rest = lines::without_mark(self.rest);
            let row = if self.is_comment_line() { None } else { Some(self.row()) };
            self.rest = lines::after_first(self.rest);
            self.line += 1;
            if let Some(row) = row.filter(|row| !row.is_blank()) {
                return Some(Row { follows_gap: row.line > first_line, ..row });
            }
        }
        None
    }
}
