//! From a row of a delimited file to a record, with what is wrong or in doubt about it.

use super::habits::Habits;
use super::rows::{Row, Rows};
use super::sheet::Sheet;
use super::wanted::Column;
use crate::error::{Error, abridged};
use crate::files::cell::list_option;
use crate::files::messages::{Source, Topic};
use crate::files::record::{Cell, IsData, MOST_CELLS, Record, Role, ValueCells};
use crate::files::settings::Delimiter;
use crate::files::text::lines;
use crate::plain_type::PlainType;

pub struct Records<'a> {
    pub source: &'a Source<'a>,
    pub delimiter: Delimiter,
    pub sheet: Sheet,
    pub habits: Habits,
    pub is_data: IsData<'a>,
}

impl Records<'_> {
    /// `None` for a row that is left out.
    pub fn record<'a>(&self, row: &Row<'a>) -> Result<Option<Record<'a>>, Error> {
        let Self { source, sheet, .. } = self;
        let place = row.place();
        check_limit(source, row)?;
        let named = || {
            let start =
                row.cells.get(sheet.key.at).or(row.cells.first()).map_or("", |cell| &cell.text);
            format!("the row of {:?}", abridged(start))
        };
        if row.is_malformed {
            let mut cure = "quote the whole cell and double each quote in it".to_owned();
            if self.is_spacing() || !self.habits.has_quotes || source.settings.value_source {
                cure += &format!(", or add {}", source.switch("no_quotes"));
            }
            let mistake = format!("{} has a stray or unclosed quote; {cure}", named());
            return Err(source.error_at(place, mistake));
        }
        if self.is_blank(row) {
            return Ok(None);
        }
        let Some((key, value)) = sheet.entry(row) else {
            let (column, cures) = (self.last_wanted().at + 1, self.other_cures(row));
            let mistake = format!("{} ends before column {column}; add that cell{cures}", named());
            return source.invalid_row(place, mistake).map(|()| None);
        };
        let is_usual =
            row.comment == self.habits.comment && row.cells.last().is_some_and(Cell::is_blank);
        if !is_usual && (self.takes_rest() || self.last_wanted().at + 1 == row.cells.len()) {
            warn_of_cut_cell(source, row);
        }
        self.check_width(row, named)?;
        if lines::first_len(row.raw) < row.raw.len() {
            self.warn_of_swallowed_rows(row);
            let mut cells = value.iter().flat_map(ValueCells::all).chain([&key]);
            if cells.any(|cell| cell.text.contains(['\r', '\n'])) {
                source.line_end_in_cell.get_or_init(|| row.line);
            }
        }
        let quotes_all = row.cells.len() > 1 && row.cells.iter().all(|cell| cell.is_quoted);
        let key = Cell { has_idle_quotes: quotes_all || self.habits.quotes_keys, ..key };
        let tidy = |cell| self.habits.without_padding(cell);
        Ok(Some(Record { place, key: tidy(key), value: value.map(|value| value.map(tidy)) }))
    }

    fn last_wanted(&self) -> Column {
        let Sheet { key, value, .. } = self.sheet;
        value.filter(|value| value.at >= key.at).unwrap_or(key)
    }

    fn takes_rest(&self) -> bool {
        self.sheet.key.takes_rest || self.sheet.value.is_some_and(|value| value.takes_rest)
    }

    /// Whether the row is only empty quotes, which spreadsheets write for a blank row.
    fn is_blank(&self, row: &Row<'_>) -> bool {
        if !row.cells.iter().all(|cell| cell.text.is_empty()) {
            return false;
        }
        let empty = ValueCells::One(row.cells[0].clone());
        let could_be_entry = (self.is_data)(&row.cells[0], Some(&empty)).is_none();
        if could_be_entry && self.sheet.width > 1 {
            let cure = "remove it, or fill another cell if its key is empty";
            let message = || format!("left out this row of empty quotes; {cure}");
            self.source.warn(Topic::EmptyQuotes, row.line, message);
        }
        !could_be_entry || self.sheet.width > 1
    }

    fn check_width(&self, row: &Row<'_>, named: impl Fn() -> String) -> Result<(), Error> {
        let Self { source, sheet, delimiter, .. } = self;
        let (cells, width) = (row.cells.len(), sheet.width);
        let uneven = || {
            let cure = match (delimiter, self.rest_cure(row)) {
                _ if cells < width => "end it with delimiters for any empty cells".to_owned(),
                // Files of `name = value` have no quotes.
                (Delimiter::Character('=' | ':'), Some(rest)) => rest,
                (Delimiter::Character(it), Some(rest))
                    if sheet.value.is_some() && !self.habits.has_preamble =>
                {
                    format!("quote any cell that holds {it:?}; {rest}")
                }
                (Delimiter::Character(it), _) => format!("quote any cell that holds {it:?}"),
                (_, Some(rest)) => format!("quote any cell that holds spaces; {rest}"),
                (_, None) => "quote any cell that holds spaces".to_owned(),
            };
            let others = self.other_cures(row);
            format!("{} has {cells} cells for {width} columns; {cure}{others}", named())
        };
        // Where spaces part the cells, a header still shows that a wanted cell may go on.
        let is_long =
            cells > width && (sheet.has_even_rows || sheet.has_header && !self.takes_rest());
        let is_short = cells < sheet.filled_width && sheet.has_even_rows;
        let overflows = is_long && row.cells[width..].iter().any(|cell| !cell.is_blank());
        if overflows && sheet.has_header && width > 1 && *delimiter != Delimiter::Whitespace {
            return Err(source.error_at(row.place(), uneven()));
        } else if is_long || is_short {
            source.warn(Topic::Uneven, row.place(), uneven);
        }
        let is_gap = |Column { at, .. }| {
            row.cells.get(at).is_some_and(|cell| cell.is_blank() && !cell.is_quoted)
                && row.cells[at..].iter().any(|cell| !cell.is_blank())
        };
        if self.is_spacing() && !sheet.has_header && sheet.value.is_some_and(is_gap) {
            source.warn(Topic::LinedUp, row.place(), || {
                let cure = "check that no cell only lines up a column";
                format!("the value is empty in {}; {cure}{}", named(), self.lined_up_cure())
            });
        }
        Ok(())
    }

    /// For a long row, if its further cells could be part of a wanted one.
    fn rest_cure(&self, row: &Row<'_>) -> Option<String> {
        let (source, sheet, last) = (self.source, &self.sheet, self.last_wanted());
        if last.at + 1 < sheet.width || row.cells.get(sheet.width..)?.iter().all(Cell::is_blank) {
            return None;
        }
        let is_key = last.at == sheet.key.at;
        let option = source.rest_option(if is_key { Role::Key } else { Role::Value }, last.at);
        let list = list_option(source, PlainType::Str, None).filter(|_| !is_key);
        let list = list.map_or(String::new(), |list| {
            format!(", or for a list {}", source.both(&option, &list))
        });
        Some(format!("to take the rest of the row, write {option}{list}"))
    }

    fn is_spacing(&self) -> bool {
        matches!(self.delimiter, Delimiter::Character('\t' | ' '))
    }

    fn lined_up_cure(&self) -> String {
        if !self.is_spacing() || !self.habits.could_be_lined_up {
            return String::new();
        }
        let option = self.source.delimiter_option(Delimiter::Whitespace);
        format!("; if the columns are only lined up, add {option}")
    }

    /// The options that could explain a row of another width.
    fn other_cures(&self, row: &Row<'_>) -> String {
        let (source, mut cures) = (self.source, self.lined_up_cure());
        if row.comment.is_some() {
            cures += &format!("; {}", source.comment_lines_cure());
        }
        cures + &source.comment_cure(row.raw)
    }

    /// A quote that is only a character takes the rows up to the next one into its cell. In CSV, quotes
    /// around several lines are usual, so only one that would be a whole cell is in doubt.
    fn warn_of_swallowed_rows(&self, row: &Row<'_>) {
        let Self { source, sheet, delimiter, .. } = self;
        let least = if *delimiter == Delimiter::Whitespace {
            self.last_wanted().at + 1
        } else {
            sheet.filled_width
        };
        let mut lines = Rows::new(row.raw, *delimiter, source.settings).without_quotes();
        let stands_alone =
            lines.next().is_some_and(|first| first.cells.iter().any(|cell| cell.text == "\""));
        let is_unusual = self.is_spacing() || *delimiter == Delimiter::Whitespace;
        if (stands_alone || is_unusual) && lines.any(|line| line.cells.len() >= least) {
            let doubt = "a quoted cell takes in the lines under this row";
            let cure =
                format!("if quotes are ordinary characters, add {}", source.switch("no_quotes"));
            source.warn(Topic::Swallowed, row.line, || format!("{doubt}; {cure}"));
        }
    }
}

pub fn check_limit(source: &Source<'_>, row: &Row<'_>) -> Result<(), Error> {
    if row.cells.len() <= MOST_CELLS {
        return Ok(());
    }
    let message =
        format!("a row can have {MOST_CELLS} cells; remove the columns that are not wanted");
    Err(source.limit_at(row.line, message))
}

pub fn warn_of_cut_cell(source: &Source<'_>, row: &Row<'_>) {
    if row.comment_cuts_last_cell() {
        let message =
            || format!("a comment cuts a cell of this row; {}", source.comment_lines_cure());
        source.warn(Topic::CutByComment, row.line, message);
    }
}
