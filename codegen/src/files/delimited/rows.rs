//! Cutting text into rows of cells.
//!
//! The `csv` crate cannot do this job: it does not say which cells were quoted or badly quoted, and
//! it has neither trailing comments nor runs of whitespace.

use crate::builder::state::Location;
use crate::files::record::{Cell, MOST_CELLS};
use crate::files::settings::{Delimiter, Settings};
use crate::files::text::lines;

pub struct Row<'a> {
    pub line: u32,
    /// One more than [`MOST_CELLS`] stands for any greater number.
    pub cells: Vec<Cell<'a>>,
    /// Where each cell starts in `raw`.
    starts: Vec<usize>,
    /// Where the last cell ends.
    end: usize,
    /// The row as it stands in the file, up to any comment.
    pub raw: &'a str,
    pub comment: Option<Comment>,
    /// Whether a quote is not closed, or has text after it.
    pub is_malformed: bool,
    /// Whether a blank row or a comment stands just above it.
    pub follows_gap: bool,
}

/// How a comment at the end of a row is written.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Comment {
    /// Whether text follows the prefix at once, as in `#f00`.
    is_tight: bool,
}

impl<'a> Row<'a> {
    /// The text from the start of a cell to the end of the last one.
    pub fn text_from(&self, cell: usize) -> &'a str {
        &self.raw[self.starts[cell]..self.end]
    }

    /// Whether a comment starts in the middle of a word, or takes all of the last cell.
    pub fn comment_cuts_last_cell(&self) -> bool {
        let is_cut = |last: &Cell<'_>| {
            !last.is_quoted && (last.is_blank() || !self.raw.ends_with([' ', '\t']))
        };
        self.comment.is_some() && self.cells.last().is_some_and(is_cut)
    }

    pub fn place(&self) -> Location {
        Location { line: self.line, column: None }
    }

    /// Whether it is several pairs of quotes and no more, which spreadsheets write for a blank row.
    pub fn is_empty_quotes(&self) -> bool {
        self.cells.len() > 1 && self.cells.iter().all(|cell| cell.text.is_empty())
    }

    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.is_blank()).count()
    }

    pub fn texts(&self) -> Vec<&str> {
        self.cells.iter().map(|cell| &*cell.text).collect()
    }
}

/// The rows that hold more than delimiters, ASCII spaces and comments.
#[derive(Clone)]
pub struct Rows<'a> {
    rest: &'a str,
    line: u32,
    delimiter: Delimiter,
    settings: &'a Settings,
    has_quotes: bool,
}

impl<'a> Rows<'a> {
    pub fn new(text: &'a str, delimiter: Delimiter, settings: &'a Settings) -> Self {
        Self { rest: text, line: 1, delimiter, settings, has_quotes: !settings.no_quotes }
    }

    pub fn without_quotes(self) -> Self {
        Self { has_quotes: false, ..self }
    }

    /// The rows that `skip_rows` and `skip_last` leave. The caller takes no more than `most` of them,
    /// which spares a sample the count of a whole file.
    pub fn kept(self, most: usize) -> impl Iterator<Item = Row<'a>> + Clone {
        let Settings { skip_rows, skip_last, .. } = *self.settings;
        let needed = [skip_rows, skip_last].into_iter().flatten().fold(most, usize::saturating_add);
        let counted = self.clone().filter(|row| !row.is_empty_quotes()).take(needed);
        let (kept, mut before) = (self.settings.kept_rows(|| counted.count()), 0);
        let numbered = self.map(move |row| {
            let (at, is_counted) = (before, !row.is_empty_quotes());
            before += usize::from(is_counted);
            // Empty quotes go with the skipped rows beside them.
            (at, at > kept.start || at == kept.start && (is_counted || at == 0), row)
        });
        numbered
            .take_while(move |(at, ..)| *at < kept.end)
            .filter_map(|(_, is_kept, row)| is_kept.then_some(row))
    }

    fn is_comment_line(&self, line: &str) -> bool {
        // An indent is not one if it is the delimiter, or part of a cell.
        let is_indent = |space: char| match self.delimiter {
            Delimiter::Whitespace => matches!(space, ' ' | '\t'),
            other => {
                matches!(space, ' ' | '\t')
                    && other != Delimiter::Character(space)
                    && !self.settings.keep_spaces
            }
        };
        let starts = [line, line.trim_start_matches(is_indent)];
        let prefix = self.settings.comment_lines.as_ref();
        prefix.is_some_and(|prefix| starts.iter().any(|start| start.starts_with(prefix)))
    }

    fn is_delimiter(&self, byte: u8) -> bool {
        match self.delimiter {
            Delimiter::Character(character) => u32::from(byte) == u32::from(character),
            Delimiter::Whitespace => matches!(byte, b' ' | b'\t'),
            Delimiter::None => false,
        }
    }

    fn is_comment(&self, bytes: &[u8]) -> bool {
        self.settings.comment.as_ref().is_some_and(|prefix| bytes.starts_with(prefix.as_bytes()))
    }

    /// The length of `text` up to a delimiter, a comment or the end of the line.
    fn plain_len(&self, text: &str) -> usize {
        let (bytes, mut len) = (text.as_bytes(), 0);
        while len < bytes.len()
            && !(matches!(bytes[len], b'\r' | b'\n')
                || self.is_delimiter(bytes[len])
                || self.is_comment(&bytes[len..]))
        {
            len += 1;
        }
        len
    }

    fn row(&mut self) -> Row<'a> {
        let (start, line) = (self.rest, self.line);
        let (mut cells, mut starts, mut is_malformed) = (Vec::new(), Vec::new(), false);
        let is_comment_line = self.is_comment_line(start);
        let mut end = 0;
        while !is_comment_line && cells.len() <= MOST_CELLS {
            if self.delimiter == Delimiter::Whitespace {
                self.rest = self.rest.trim_start_matches([' ', '\t']);
                if self.plain_len(self.rest) == 0 {
                    break;
                }
            }
            starts.push(start.len() - self.rest.len());
            let (plain, after) = self.rest.split_at(self.plain_len(self.rest));
            let opens_quote = self.has_quotes && plain.trim_start().starts_with('"');
            let quoted = opens_quote.then(|| self.quoted_cell()).flatten();
            is_malformed |= opens_quote && quoted.is_none();
            cells.push(quoted.unwrap_or_else(|| {
                self.rest = after;
                // The spaces before a comment set it apart, and are no part of the cell.
                let text = if self.is_comment(after.as_bytes()) {
                    plain.trim_end_matches([' ', '\t'])
                } else {
                    plain
                };
                Cell::plain(text)
            }));
            end = start.len() - self.rest.len();
            match self.rest.as_bytes() {
                bytes @ [next, ..] if self.is_delimiter(*next) && !self.is_comment(bytes) => {
                    self.rest = &self.rest[1..]
                }
                _ => break,
            }
        }
        let raw = &start[..start.len() - self.rest.len()];
        let comment = self.settings.comment.as_ref().and_then(|it| self.rest.strip_prefix(it));
        let is_tight = |text: &str| text.starts_with(|it: char| !it.is_whitespace());
        let comment = comment.map(|text| Comment { is_tight: is_tight(text) });
        if comment.is_some() {
            end = raw.trim_end_matches([' ', '\t']).len().max(starts.last().copied().unwrap_or(0));
        }
        let line_end = &self.rest[lines::first_len(self.rest)..];
        self.rest = &line_end[lines::end_len(line_end.as_bytes())..];
        self.line += 1;
        Row { line, cells, starts, end, raw, comment, is_malformed, follows_gap: false }
    }

    /// Takes a cell that opens a quote, if it also closes it and ends there.
    fn quoted_cell(&mut self) -> Option<Cell<'a>> {
        let inner = self.rest.split_once('"')?.1;
        let mut end = inner.find('"')?;
        while inner[end..].starts_with("\"\"") {
            end += 2 + inner[end + 2..].find('"')?;
        }
        let (text, after) = (&inner[..end], &inner[end + 1..]);
        let (spaces, rest) = after.split_at(self.plain_len(after));
        spaces.trim().is_empty().then(|| {
            self.rest = rest;
            self.line += lines::count_ends(text);
            let text =
                if text.contains('"') { text.replace("\"\"", "\"").into() } else { text.into() };
            Cell::quoted(text)
        })
    }
}

impl<'a> Iterator for Rows<'a> {
    type Item = Row<'a>;

    fn next(&mut self) -> Option<Row<'a>> {
        let keeps_spaces = self.settings.keep_spaces && self.delimiter == Delimiter::None;
        let is_nothing = |cell: &Cell<'_>| {
            !cell.is_quoted
                && if keeps_spaces { &cell.text } else { cell.text.trim_ascii() }.is_empty()
        };
        let mut follows_gap = false;
        while !self.rest.is_empty() {
            let row = self.row();
            if row.cells.len() > MOST_CELLS || !row.cells.iter().all(is_nothing) {
                return Some(Row { follows_gap, ..row });
            }
            follows_gap = true;
        }
        None
    }
}
