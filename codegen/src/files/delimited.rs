//! CSV and TSV.

use super::header::{Header, Sample};
use super::source::{Cell, Record, Sink, Source};
use crate::builder::draft::Place;
use crate::error::abridged;
use crate::{Error, ErrorKind};

/// How many rows are searched for the delimiter and the header.
const SAMPLED_ROWS: usize = 64;

pub struct Row {
    pub line: u32,
    pub cells: Vec<Cell<'static>>,
    /// Whether a quote is not closed, or has text after it.
    is_malformed: bool,
}

impl Row {
    pub fn filled(&self) -> usize {
        self.cells.iter().filter(|cell| !cell.text.trim().is_empty()).count()
    }

    pub fn texts(&self) -> Vec<&str> {
        self.cells.iter().map(|cell| &*cell.text).collect()
    }
}

/// Reads the records, and returns any warning. `is_data` tells a record from a header, if it can.
pub fn read(
    source: &Source<'_>,
    text: &str,
    likeliest: u8,
    is_data: &dyn Fn(&Record<'_>) -> Option<bool>,
    sink: &mut Sink<'_>,
) -> Result<Option<String>, Error> {
    // Excel may state the delimiter on a first line.
    let (text, stated) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\n', ..] => (&text[5..], Some(*delimiter)),
        _ => (text, None),
    };
    let delimiters = match (source.file.delimiter, stated) {
        (Some(given), _) if !given.is_ascii() || matches!(given, '"' | '\n' | '\r') => {
            return Err(Error::new(
                ErrorKind::Option,
                format!("{given:?} cannot be a delimiter; give one like ';'"),
            ));
        }
        (Some(given), _) => vec![given as u8],
        (None, Some(stated)) => vec![stated],
        (None, None) => vec![likeliest, b',', b';', b'\t', b'|'],
    };
    let samples = delimiters
        .into_iter()
        .map(|delimiter| Sample::new(delimiter, rows(text, delimiter).take(SAMPLED_ROWS)));
    let Some(header) = Header::find(source, samples, is_data)? else { return Ok(None) };

    for row in rows(text, header.delimiter).skip(header.rows_before_data) {
        sink(record(source, &header, &row)?)?;
    }
    Ok(header.warning)
}

pub fn record<'a>(source: &Source<'_>, header: &Header, row: &'a Row) -> Result<Record<'a>, Error> {
    let mistake = |what: String| {
        let start = row.cells.get(header.key).or(row.cells.first()).map_or("", |cell| &cell.text);
        Err(source.error_at(row.line, format!("the row of {:?} {what}", abridged(start))))
    };
    if row.is_malformed {
        return mistake(
            "has a stray or unclosed quote; quote the whole cell, and double each quote in it"
                .to_owned(),
        );
    }
    if row.cells.iter().skip(header.width).any(|cell| !cell.text.trim().is_empty()) {
        let (cells, width, delimiter) =
            (row.cells.len(), header.width, char::from(header.delimiter));
        return mistake(format!(
            "has {cells} cells for {width} columns; quote any cell that holds {delimiter:?}"
        ));
    }
    let last = header.key.max(header.value.unwrap_or(0));
    if last >= row.cells.len() {
        return mistake(format!(
            "ends before column {}; add that cell, or remove the row",
            last + 1
        ));
    }
    let cell = |at: usize| Cell {
        text: row.cells[at].text.as_ref().into(),
        is_quoted: row.cells[at].is_quoted,
    };
    Ok(Record {
        place: Place { line: row.line, column: None },
        key: cell(header.key),
        value: header.value.map(cell),
    })
}

/// The rows that are not blank.
fn rows(text: &str, delimiter: u8) -> impl Iterator<Item = Row> {
    let reader = csv::ReaderBuilder::new()
        .has_headers(false)
        .flexible(true)
        .delimiter(delimiter)
        .from_reader(text.as_bytes());
    let (mut line, mut counted) = (1, 0);
    // Text in memory, cut at ASCII characters, gives no errors.
    let rows = reader.into_records().flatten().map(move |record| {
        let start = record.position().map_or(counted, |position| position.byte() as usize);
        let mut raw = text.get(start..).unwrap_or_default().trim_start_matches('\n');
        let start = text.len() - raw.len();
        line += text[counted.min(start)..start].matches('\n').count() as u32;
        counted = start;
        let cells: Option<_> = record.iter().map(|field| cell(field, &mut raw)).collect();
        let plain = || {
            record
                .iter()
                .map(|field| Cell { text: field.to_owned().into(), is_quoted: false })
                .collect()
        };
        Row { line, is_malformed: cells.is_none(), cells: cells.unwrap_or_else(plain) }
    });
    rows.filter(|row| row.filled() > 0 || row.is_malformed)
}

/// `csv` forgives any quoting and does not tell of it, so each field is held against the raw text.
fn cell(field: &str, raw: &mut &str) -> Option<Cell<'static>> {
    let (text, is_quoted, len) = if let Some(inner) = raw.strip_prefix('"') {
        let mut end = inner.find('"')?;
        while inner[end..].starts_with("\"\"") {
            end += 2 + inner[end + 2..].find('"')?;
        }
        let (text, after) = field.split_at_checked(end - inner[..end].matches('"').count() / 2)?;
        after.trim().is_empty().then(|| (text.to_owned(), true, end + 2 + after.len()))?
    } else if let Some(spaced) = field.trim().strip_prefix('"') {
        (spaced.strip_suffix('"')?.replace("\"\"", "\""), true, field.len())
    } else {
        (field.to_owned(), false, field.len())
    };
    *raw = raw.get(len + 1..).unwrap_or_default();
    Some(Cell { text: text.into(), is_quoted })
}
