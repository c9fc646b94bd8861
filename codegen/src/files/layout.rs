//! Where a delimited file's data starts, and which of its columns are wanted.

use super::columns::{self, Column};
use super::header::{self, IsData};
use super::rows::Row;
use super::sample::{Sample, Wanted};
use super::settings::Delimiter;
use super::source::Source;
use crate::error::{Error, abridged};

pub struct Layout {
    pub rows_before_data: usize,
    /// Whether a row names the columns.
    pub has_header: bool,
    /// The cells of that row, or else of the first.
    pub width: usize,
    /// The same, less any blank ones at the end.
    pub filled_width: usize,
    pub key: Column,
    pub value: Option<Column>,
}

/// `None` for a file without rows, if no column is named.
pub fn find(
    source: &Source<'_>,
    sample: &Sample<'_>,
    is_data: IsData<'_>,
) -> Result<Option<Layout>, Error> {
    let settings = source.settings;
    let wanted = Wanted::new(settings, sample.widest());
    if sample.rows.is_empty() && wanted.names.is_empty() {
        return Ok(None);
    }
    let (at, has_header) = match (settings.header, &wanted.names[..]) {
        (Some(false), [name, ..]) => {
            let (name, widest) = (abridged(name), sample.widest().max(1));
            let message = format!(
                "without a header, there is no column {name:?}; give a number from 1 to {widest}"
            );
            return Err(source.error_at(1, message + &cure_for_missing_column(source, sample)));
        }
        (Some(false), []) => (0, false),
        (_, [_, ..]) => (header::by_names(source, sample, &wanted), true),
        (_, []) => header::by_numbers(source, sample, &wanted, is_data),
    };

    let row = sample.rows.get(at);
    let (line, mut texts) = row.map_or((1, Vec::new()), |row| (row.line, row.texts()));
    let mut width = texts.len();
    // A column may lie past the end of this row where rows may differ, or be left out.
    if sample.delimiter == Delimiter::Whitespace || !has_header && settings.skip_invalid {
        texts.resize(sample.widest(), "");
        width = if has_header { width } else { texts.len() };
    }
    let find = |role, column| {
        if has_header {
            columns::warn_of_numeric_name(source, line, role, column, &texts);
        }
        let found = Column::find(column, &texts);
        found.map_err(|message| {
            source.error_at(line, message + &cure_for_missing_column(source, sample))
        })
    };
    Ok(Some(Layout {
        rows_before_data: at + usize::from(has_header),
        has_header,
        width,
        filled_width: texts
            .iter()
            .rposition(|text| !text.trim().is_empty())
            .map_or(0, |last| last + 1),
        key: find("key", settings.key.as_deref().unwrap_or("1"))?,
        value: settings.value.as_deref().map(|column| find("value", column)).transpose()?,
    }))
}

fn cure_for_missing_column(source: &Source<'_>, sample: &Sample<'_>) -> String {
    let first = sample.rows.first().map_or("", |row| row.raw);
    if first.starts_with('#') || first.starts_with("//") {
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
