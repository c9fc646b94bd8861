//! A delimiter that also parts the items of a list. Outside quotes, a cell then holds only the first.

use super::rows::Row;
use super::sample::Sample;
use super::sheet::Sheet;
use super::wanted::Column;
use crate::files::cell::parts_items;
use crate::files::messages::{Source, Topic};
use crate::files::record::Role;
use crate::files::settings::Settings;

/// Whether no list in `sample` could have a second item, whichever its column.
pub fn ends_all_lists(sample: &Sample<'_>, settings: &Settings) -> bool {
    parts_items(sample.delimiter, settings)
        && Column::of_lists(settings).is_none()
        && sample.rows.iter().flat_map(|row| &row.cells).all(|cell| !cell.is_quoted)
}

/// Warns if no value in `rows` is quoted, and a row goes on after its value.
pub fn warn<'a>(
    source: &Source<'_>,
    sample: &Sample<'_>,
    sheet: &Sheet,
    mut rows: impl Iterator<Item = Row<'a>> + Clone,
) {
    let Some(Column { at, takes_rest: false, .. }) = sheet.value else { return };
    let is_quoted = |row: Row<'_>| row.cells.get(at).is_some_and(|cell| cell.is_quoted);
    if !parts_items(sample.delimiter, source.settings)
        || sheet.key.at > at
        || rows.clone().any(is_quoted)
    {
        return;
    }
    if let Some(row) = rows.find(|row| row.cells.iter().skip(at + 1).any(|cell| !cell.is_blank())) {
        source.warn(Topic::FirstItem, row.line, || {
            let doubt = "each list ends at its first item, since the delimiter parts its items too";
            let option = source.rest_option(Role::Value, at);
            format!("{doubt}; to take the rest of the row, write {option}")
        });
    }
}
