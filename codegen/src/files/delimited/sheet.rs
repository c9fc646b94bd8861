//! Where a delimited file's data starts, and which of its columns are wanted.

use super::rows::Row;
use super::sample::Sample;
use super::wanted::{Column, Wanted};
use super::{header, missing_column};
use crate::error::{Error, abridged};
use crate::files::columns;
use crate::files::messages::{Source, Topic};
use crate::files::record::{Cell, IsData, Role, ValueCells};
use crate::files::settings::Delimiter;

pub struct Sheet {
    pub rows_before_data: usize,
    /// Whether a row names the columns.
    pub has_header: bool,
    /// Whether that row was found by its names.
    pub is_named: bool,
    /// The cells of that row, or else of a usual one.
    pub width: usize,
    /// The same, less any blank ones at the end.
    pub filled_width: usize,
    /// Whether each row should have `width` cells.
    pub has_even_rows: bool,
    pub key: Column,
    pub value: Option<Column>,
}

impl Sheet {
    /// A row's key and any value, unless it ends before them.
    pub fn entry<'a>(&self, row: &Row<'a>) -> Option<(Cell<'a>, Option<ValueCells<'a>>)> {
        let value = self.value.map(|column| column.value(row).ok_or(())).transpose().ok()?;
        Some((self.key.cell(row)?, value))
    }
}

/// `None` for a file without rows, if no column is named.
pub fn find(
    source: &Source<'_>,
    sample: &Sample<'_>,
    is_data: IsData<'_>,
) -> Result<Option<Sheet>, Error> {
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
            return Err(
                source.error_at(1, message + &missing_column::cure(source, sample, &wanted, None))
            );
        }
        (Some(false), []) => (0, false),
        (_, [_, ..]) => (header::by_names(source, sample, &wanted), true),
        (_, []) => header::by_numbers(source, sample, &wanted, is_data),
    };

    let row = sample.rows.get(at);
    let (line, mut texts) = row.map_or((1, Vec::new()), |row| (row.line, row.texts()));
    let mut width = texts.len();
    // A column may lie past the end of this row where rows may differ, or be left out.
    if sample.delimiter == Delimiter::Whitespace
        || !has_header && (settings.skip_invalid || wanted.is_ragged)
    {
        texts.resize(sample.widest(), "");
        width = if has_header { width } else { texts.len() };
    }
    let find = |role, column| {
        let found = Column::find(column, &texts);
        if has_header {
            columns::warn_of_numeric_name(source, line, role, column, &texts);
            if let Ok(Column { at, takes_rest: false, .. }) = found {
                warn_of_dash_after_name(source, line, role, column, &texts, at);
            }
        }
        found.map_err(|message| {
            source.error_at(
                line,
                message + &missing_column::cure(source, sample, &wanted, Some(line)),
            )
        })
    };
    let key = find(Role::Key, settings.key.as_deref().unwrap_or("1"))?;
    let value = |column| Column::of_lists(settings).map_or_else(|| find(Role::Value, column), Ok);
    let value = settings.value.as_deref().map(value).transpose()?;
    // A comma in the first row of `name = value` gives it the columns that most rows lack.
    let short = sample.rows.iter().skip(at).find(|row| row.cells.len() < wanted.width);
    let may_be_short = settings.skip_invalid || wanted.is_ragged && settings.delimiter.is_some();
    if let Some(row) = short.filter(|_| sample.width < wanted.width && !may_be_short) {
        if let Some(cure) = missing_column::mark(source, sample) {
            let mistake = format!("most rows end before column {}{cure}", wanted.width);
            return Err(source.error_at(row.line, mistake));
        }
    }
    // Cells seldom hold a tab, so without a header, such rows may differ as those of spaces do.
    let may_differ = sample.delimiter == Delimiter::Whitespace
        || !has_header && sample.delimiter == Delimiter::Character('\t');
    let takes_rest = key.takes_rest || value.is_some_and(|value| value.takes_rest);
    let has_even_rows = !may_differ && !takes_rest;
    let last_filled = texts.iter().rposition(|text| !text.trim().is_empty());
    let mut filled_width = last_filled.map_or(0, |last| last + 1);
    // Without a header, the first row can be the long one.
    let usual = wanted.width.max(2);
    let is_first_long =
        filled_width > usual && 2 * sample.rows_of_width(usual) >= sample.rows.len();
    if is_first_long && has_even_rows && !has_header && !settings.skip_invalid {
        (width, filled_width) = (usual, usual);
    }
    Ok(Some(Sheet {
        rows_before_data: at + usize::from(has_header),
        has_header,
        is_named: !wanted.names.is_empty(),
        width,
        filled_width,
        has_even_rows,
        key,
        value,
    }))
}

/// Dashes do not count in a name, so `name-` is one column, though it looks like `N-`.
fn warn_of_dash_after_name(
    source: &Source<'_>,
    line: u32,
    role: Role,
    column: &str,
    names: &[&str],
    at: usize,
) {
    if column.ends_with('-') && !names[at].trim().ends_with('-') {
        source.warn(Topic::DashAfterName(role), line, || {
            let (rest, one) =
                (source.rest_option(role, at), columns::option_for(source, role, names, at));
            let doubt = format!("{:?} is taken as one column", abridged(column));
            format!("{doubt}; for the rest of the row, write {rest}, or else {one}")
        });
    }
}
