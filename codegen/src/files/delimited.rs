//! CSV and TSV.

use super::header::{self, Header, IsData};
use super::rows::{Row, Rows};
use super::sample::Sample;
use super::settings::Delimiter;
use super::source::{Cell, Record, Sink, Source};
use super::{delimiter, lines};
use crate::builder::state::Place;
use crate::error::{Error, ErrorKind, abridged};

/// `implied` is the delimiter that the format or the extension stands for.
pub fn read<'a>(
    source: &Source<'a>,
    text: &'a str,
    implied: Option<char>,
    is_data: IsData<'_>,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    // Excel may state the delimiter on a first line.
    let (text, on_first_line) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => {
            (&text[5..], Some(Delimiter::Character(char::from(*delimiter))))
        }
        _ => (text, None),
    };
    let sample = match source.settings.delimiter.or(on_first_line) {
        Some(Delimiter::Character(given))
            if !given.is_ascii() || matches!(given, '"' | '\n' | '\r') =>
        {
            return Err(Error::new(
                ErrorKind::Option,
                format!("{given:?} cannot be a delimiter; give one like ';'"),
            ));
        }
        Some(stated) => Sample::new(text, stated, source.settings),
        None => delimiter::choose(source, text, implied),
    };
    let Some(header) = header::find(source, &sample, is_data)? else { return Ok(()) };
    if let Some(first) = sample.rows.first() {
        warn_of_comment(source, first, &header);
    }
    let table = Columns { source, delimiter: sample.delimiter, header, is_data };
    let rows =
        Rows::new(text, sample.delimiter, source.settings).skip(table.header.rows_before_data);
    { rows }.try_for_each(|row| table.record(row)?.map_or(Ok(()), &mut *sink))
}

fn warn_of_comment(source: &Source<'_>, first: &Row<'_>, header: &Header) {
    if header.rows_before_data == 0
        && source.settings.comment.is_none()
        && first.raw.starts_with("# ")
    {
        let cure = format!("if it is a comment, add {}", source.text_option("comment", "#"));
        source.warn("comment", first.line, || ("this row is taken as data".to_owned(), cure));
    }
}

struct Columns<'a> {
    source: &'a Source<'a>,
    delimiter: Delimiter,
    header: Header,
    is_data: IsData<'a>,
}

impl Columns<'_> {
    /// `None` for a row that is left out.
    fn record<'a>(&self, row: Row<'a>) -> Result<Option<Record<'a>>, Error> {
        let Self { source, header, .. } = self;
        let place = Place { line: row.line, column: None };
        let named = || {
            let start =
                row.cells.get(header.key).or(row.cells.first()).map_or("", |cell| &cell.text);
            format!("the row of {:?}", abridged(start))
        };
        if row.is_malformed {
            let cure = format!(
                "quote the whole cell and double each quote in it, or add {}",
                source.switch("no_quotes")
            );
            return Err(source
                .error_at(place, format!("{} has a stray or unclosed quote; {cure}", named())));
        }
        if self.is_blank(&row) {
            return Ok(None);
        }
        let last = header.key.max(header.value.unwrap_or(0));
        if last >= row.cells.len() {
            let mistake = format!(
                "{} ends before column {}; add that cell{}",
                named(),
                last + 1,
                self.other_cures(&row)
            );
            return source.invalid_row(place, mistake).map(|()| None);
        }
        if self.delimiter != Delimiter::Whitespace {
            self.check_width(&row, named)?;
        }
        if row.cells.iter().any(|cell| cell.is_quoted) && lines::first_len(row.raw) < row.raw.len()
        {
            self.warn_of_swallowed_rows(&row);
        }
        let cell = |at: usize| row.cells[at].clone();
        Ok(Some(Record { place, key: cell(header.key), value: header.value.map(cell) }))
    }

    /// Whether the row is only empty quotes, which spreadsheets write for a blank row.
    fn is_blank(&self, row: &Row<'_>) -> bool {
        if !row.cells.iter().all(|cell| cell.text.is_empty()) {
            return false;
        }
        let could_be_entry = (self.is_data)(&row.cells[0], row.cells.first()).is_none();
        if could_be_entry && self.header.width > 1 {
            self.source.warn("empty", row.line, || {
                (
                    "left out this row of empty quotes".to_owned(),
                    "remove it, or fill another cell if its key is empty".to_owned(),
                )
            });
        }
        !could_be_entry || self.header.width > 1
    }

    fn check_width(&self, row: &Row<'_>, named: impl Fn() -> String) -> Result<(), Error> {
        let Self { source, header, .. } = self;
        let (cells, width) = (row.cells.len(), header.width);
        let uneven = || {
            let cure = match self.delimiter {
                Delimiter::Character(delimiter) if cells > width => {
                    format!("quote any cell that holds {delimiter:?}")
                }
                _ => {
                    "check that no cell is missing, and end the row with delimiters for empty ones"
                        .to_owned()
                }
            };
            (
                format!("{} has {cells} cells for {width} columns", named()),
                cure + &self.other_cures(row),
            )
        };
        if row.cells.iter().skip(width).any(|cell| !cell.is_blank()) {
            let (mistake, cure) = uneven();
            return Err(source.error_at(row.line, format!("{mistake}; {cure}")));
        } else if cells > width || cells < header.filled_width {
            source.warn("uneven", row.line, uneven);
        }
        let is_gap = |at: usize| {
            row.cells[at].is_blank()
                && !row.cells[at].is_quoted
                && row.cells[at..].iter().any(|cell| !cell.is_blank())
        };
        if self.is_spacing() && !header.is_present && header.value.is_some_and(is_gap) {
            source.warn("gap", row.line, || {
                let option = source.delimiter_option(Delimiter::Whitespace);
                (
                    format!("the value is empty in {}", named()),
                    format!("if the columns are only lined up, add {option}"),
                )
            });
        }
        Ok(())
    }

    fn is_spacing(&self) -> bool {
        matches!(self.delimiter, Delimiter::Character('\t' | ' '))
    }

    /// The options that could explain a row of another width.
    fn other_cures(&self, row: &Row<'_>) -> String {
        let (source, mut cures) = (self.source, String::new());
        if self.is_spacing() {
            cures += &format!(
                "; if the columns are only lined up, add {}",
                source.delimiter_option(Delimiter::Whitespace)
            );
        }
        cures + &source.comment_cure(row.raw)
    }

    /// A quote that is only a character takes the rows up to the next one into its cell.
    fn warn_of_swallowed_rows(&self, row: &Row<'_>) {
        let Self { source, header, delimiter, .. } = self;
        let needed = 1 + header.key.max(header.value.unwrap_or(0));
        let least = if *delimiter == Delimiter::Whitespace { needed } else { header.filled_width };
        let mut lines = Rows::new(row.raw, *delimiter, source.settings).without_quotes();
        let has_whole_row = lines.clone().skip(1).any(|line| line.cells.len() >= least.max(2));
        if self.is_spacing() || has_whole_row || lines.all(|line| line.cells.len() >= least) {
            source.warn("swallowed", row.line, || {
                let cure = format!(
                    "if the quotes are ordinary characters, add {}",
                    source.switch("no_quotes")
                );
                ("a quoted cell takes in the lines under this row".to_owned(), cure)
            });
        }
    }
}

/// Reads one key per line.
pub fn read_list(source: &Source<'_>, text: &str, sink: &mut Sink<'_>) -> Result<(), Error> {
    if source.settings.key.is_some() || source.settings.value.is_some() {
        return Err(source.error(
            ErrorKind::Option,
            "a list has no columns; name none, or choose another format",
        ));
    }
    Rows::new(text, Delimiter::None, source.settings).without_quotes().try_for_each(|row| {
        let key =
            row.cells.into_iter().next().unwrap_or(Cell { text: "".into(), is_quoted: false });
        sink(Record { place: Place { line: row.line, column: None }, key, value: None })
    })
}
