//! `multiline-cells`: a quote that is only a character takes the rows up to the next one into its cell.

use super::Finding;
use crate::files::delimited::{Row, Rows, Sheet};

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let mut rows = sheet.survey.has_multiline_rows.then(|| sheet.rows())?;
    let row = rows.find(|row| row.is_multiline && hides_rows(sheet, row))?;
    let cure =
        format!("if quotes are ordinary characters, add {}", sheet.source.switch("no_quotes"));
    Some(Finding::at(row.line, format!("a quoted cell takes in the lines under this row; {cure}")))
}

/// Whether its first line and a later one are as wide as the row, if quotes are ordinary.
fn hides_rows(sheet: &Sheet<'_>, row: &Row<'_>) -> bool {
    let width = if sheet.wanted.takes_rest { sheet.needed() } else { row.cells.len() };
    // The commas of an address have a space after them, where the file's own have none.
    let is_spaced = |line: &Row<'_>| {
        line.cells.len() > 1 && line.text_of(0, 1)[line.cells[0].text.len()..].starts_with(", ")
    };
    let mut lines = Rows::new(row.raw, sheet.delimiter, sheet.source.settings).without_quotes();
    lines.next().is_some_and(|first| {
        first.cells.len() >= width
            && lines
                .any(|line| line.cells.len() >= width && (is_spaced(&first) || !is_spaced(&line)))
    })
}
