//! Finding the header and the columns, by the rules that `docs/files.md` lists.

use super::columns;
use super::rows::Row;
use super::sample::{Sample, Wanted};
use super::settings::Delimiter;
use super::source::{Cell, Source};
use crate::error::{Error, abridged};

pub struct Header {
    pub rows_before_data: usize,
    /// Whether a row names the columns.
    pub is_present: bool,
    /// The cells of that row, or else of the first.
    pub width: usize,
    /// The same, less any blank ones at the end.
    pub filled_width: usize,
    pub key: usize,
    pub value: Option<usize>,
}

/// Whether a key and a value parse as their types, where those could tell data from a header.
pub type IsData<'a> = &'a dyn Fn(&Cell<'_>, Option<&Cell<'_>>) -> Option<bool>;

/// `None` for a file without rows, if no column is named.
pub fn find(
    source: &Source<'_>,
    sample: &Sample<'_>,
    is_data: IsData<'_>,
) -> Result<Option<Header>, Error> {
    let settings = source.settings;
    let wanted = Wanted::new(settings, sample.widest());
    if sample.rows.is_empty() && wanted.names.is_empty() {
        return Ok(None);
    }
    let (at, is_present) = match (settings.header, &wanted.names[..]) {
        (Some(false), [name, ..]) => {
            let (name, widest) = (abridged(name), sample.widest().max(1));
            let message = format!(
                "without a header, there is no column {name:?}; give a number from 1 to {widest}"
            );
            return Err(source.error_at(1, message + &cure_for_missing_column(source, sample)));
        }
        (Some(false), []) => (0, false),
        (_, [_, ..]) => (by_names(source, sample, &wanted.names), true),
        (_, []) => by_numbers(source, sample, is_data),
    };

    let row = sample.rows.get(at);
    let (line, mut texts) = row.map_or((1, Vec::new()), |row| (row.line, row.texts()));
    if sample.delimiter == Delimiter::Whitespace || !is_present && settings.skip_invalid {
        texts.resize(sample.widest(), "");
    }
    let find = |role, column| {
        if is_present {
            columns::warn_of_numeric_name(source, line, role, column, &texts);
        }
        let found = columns::find(column, &texts, "column");
        found.map_err(|message| {
            source.error_at(line, message + &cure_for_missing_column(source, sample))
        })
    };
    Ok(Some(Header {
        rows_before_data: at + usize::from(is_present),
        is_present,
        width: texts.len(),
        filled_width: texts
            .iter()
            .rposition(|text| !text.trim().is_empty())
            .map_or(0, |last| last + 1),
        key: find("key", settings.key.as_deref().unwrap_or("1"))?,
        value: settings.value.as_deref().map(|column| find("value", column)).transpose()?,
    }))
}

/// The row that has the names, unless it looks like one more row of data. Otherwise, the row to
/// show in the error.
fn by_names(source: &Source<'_>, sample: &Sample<'_>, names: &[&str]) -> usize {
    let Some(at) = sample.row_with(names) else { return sample.titles() };
    let (above, header) = (&sample.rows[..at], &sample.rows[at]);
    if at <= sample.titles() || sample.has_plain_titles(at) {
        return at;
    }
    let alike = above.iter().filter(|row| row.filled() >= header.filled()).count();
    if alike > 1 && names.len() == 1 && !header.follows_gap {
        return sample.titles();
    }
    source.warn("above", header.line, || {
        let doubt = format!("this row is taken as the header, and the {at} above it left out");
        let cure = format!(
            "remove those, or if the first is the header, choose from {}",
            columns::listed(&above[0].texts())
        );
        (doubt, cure)
    });
    at
}

/// The first row past any title, and whether it is a header.
fn by_numbers(source: &Source<'_>, sample: &Sample<'_>, is_data: IsData<'_>) -> (usize, bool) {
    let settings = source.settings;
    let parses = |row: &Row<'_>| {
        let cell = |column: &str| row.cells.get(columns::number(column, usize::MAX)?);
        let value =
            settings.value.as_deref().map(|column| cell(column).ok_or(())).transpose().ok()?;
        is_data(cell(settings.key.as_deref().unwrap_or("1"))?, value)
    };
    let mut at = sample.titles();
    let (first, candidate) = (&sample.rows[0], &sample.rows[at]);
    let has_number = candidate
        .cells
        .iter()
        .any(|cell| cell.text.trim().parse::<f64>().is_ok_and(f64::is_finite));
    // A lone word could as well be a header with blank names, or a row with blank cells.
    let could_be_row = first.cells.len() >= Wanted::new(settings, usize::MAX).width;
    if at > 0 && could_be_row && (parses(first) == Some(true) || !sample.has_plain_titles(at)) {
        let is_title = parses(first) != Some(true)
            && (first.cells.len() < candidate.cells.len() || !has_number);
        if is_title {
            source.warn("title", first.line, || {
                let doubt = "this row is taken as a title, and left out".to_owned();
                let (named, data) = (columns::option_for(source, "key", &first.texts(), 0), source.no_header_option());
                (doubt, format!("if it is the header, add {named}; if it is data, add {data}; otherwise put a blank line under it"))
            });
        } else {
            at = 0;
            if parses(first).is_none() && parses(candidate).is_none() && settings.header.is_some() {
                source.warn("title", first.line, || {
                    let doubt = "this row is taken as the header, and not as a title".to_owned();
                    (doubt, "fill its blank names, or put a blank line under it".to_owned())
                });
            }
        }
    }
    if settings.header == Some(true) {
        return (at, true);
    } else if parses(&sample.rows[at]) == Some(true) {
        return (at, false);
    }
    source.warn("header", sample.rows[at].line, || {
        let (yes, no) = (source.switch("header"), source.no_header_option());
        (
            "this row is taken as the header".to_owned(),
            format!("say so with {yes}, or keep it as data with {no}"),
        )
    });
    (at, true)
}

fn cure_for_missing_column(source: &Source<'_>, sample: &Sample<'_>) -> String {
    let first = sample.rows.first().map_or("", |row| row.raw);
    if (first.starts_with('#') || first.starts_with("//")) && source.settings.comment.is_none() {
        return source.comment_cure(first);
    }
    let has_spaces = |row: &Row<'_>| row.raw.trim().contains([' ', '\t']);
    if sample.delimiter == Delimiter::Whitespace
        || sample.width > 1
        || !sample.rows.iter().any(has_spaces)
    {
        return String::new();
    }
    format!("; if spaces part the cells, add {}", source.delimiter_option(Delimiter::Whitespace))
}
