//! `uneven-rows`: the signs that a cell was cut in two, or is missing.

use std::cmp::Reverse;

use super::Finding;
use crate::files::delimited::{Column, Row, Sheet};
use crate::files::field::Field;
use crate::files::lines;
use crate::files::settings::Delimiter;

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let last = sheet.fields.iter().max_by_key(|(_, column)| column.at);
    let &(field, column) = last.filter(|_| !sheet.wanted.takes_rest)?;
    // The last wanted cell may go on, unless the header names the next.
    let is_open = sheet.header.as_ref().is_none_or(|row| row.filled_width() <= column.at + 1);
    let mut checks = [first_item, first_word, lined_up].into_iter().filter(|_| is_open);
    other_width(sheet, is_open.then_some((field, column)))
        .or_else(|| checks.find_map(|check| check(sheet, field, column)))
}

/// A row that has not the usual number of cells, or fills one past the header. `open` may go on.
fn other_width(sheet: &Sheet<'_>, open: Option<(&Field<'_>, Column)>) -> Option<Finding> {
    let (source, settings) = (sheet.source, sheet.source.settings);
    // A header that is only taken to be the first row may be a padded title.
    let is_sure = !sheet.wanted.names.is_empty() || settings.skip_rows == Some(0);
    let header =
        sheet.header.as_ref().map(|row| if is_sure { row.cells.len() } else { row.filled_width() });
    let least = if settings.skip_invalid { sheet.needed() } else { 0 };
    let rank = |&(&width, &rows): &(&usize, &usize)| (Some(width) == header, rows, Reverse(width));
    let (&usual, _) = sheet.survey.widths.range(least..).max_by_key(rank)?;
    if sheet.survey.widths.range(least..).count() == 1
        && header.is_none_or(|header| usual <= header)
    {
        return None;
    }
    let overflows = |row: &Row<'_>| header.filter(|&header| row.filled_width() > header);
    let differs =
        |row: &Row<'_>| (row.cells.len() != usual && row.cells.len() >= least).then_some(usual);
    let (at, (width, row)) = sheet
        .rows()
        .enumerate()
        .find_map(|(at, row)| Some((at, (overflows(&row).or(differs(&row))?, row))))?;

    let is_long = row.cells.len() > width;
    let is_end = |(field, column): &(&Field<'_>, Column)| {
        (field.is_text() || field.is_list()) && column.at + 1 == width.min(row.cells.len())
    };
    let skip = |end, option| {
        format!("leave out any notes {end} the table with {}", source.bare_option(option))
    };
    let cures = [
        (at == 0 && !is_sure && is_long == header.is_some()).then(|| skip("above", "skip_rows")),
        (header.is_none() && sheet.rows().any(|row| is_lined_up(sheet, &row)))
            .then(|| lined_up_cure(sheet)),
        open.filter(is_end).map(|(field, column)| field.rest_cure(column.at)),
        Some(match sheet.delimiter {
            _ if !is_long => "add the cells that it lacks, even if they are empty".to_owned(),
            Some(Delimiter::Character(delimiter)) => {
                format!("quote any cell that holds {delimiter:?}")
            }
            _ => "quote any cell that holds a space".to_owned(),
        }),
        (at + 1 == sheet.survey.rows && !is_long).then(|| skip("under", "skip_last")),
    ];
    let cures = Vec::from_iter(cures.into_iter().flatten());
    let (name, cells) = (sheet.name_of(&row), row.cells.len());
    let plural = if cells == 1 { "" } else { "s" };
    Some(Finding::at(
        row.line,
        format!("{name} has {cells} cell{plural}, and not {width}; {}", cures.join("; ")),
    ))
}

/// A list whose separator is the delimiter too ends at its first item, unless it is quoted.
fn first_item(sheet: &Sheet<'_>, field: &Field<'_>, column: Column) -> Option<Finding> {
    let separator = sheet.source.settings.separator().unwrap_or(Delimiter::Whitespace);
    let is_quoted = |row: Row<'_>| row.cells.get(column.at).is_some_and(|cell| cell.is_quoted);
    let is_cut =
        field.is_list() && sheet.delimiter == Some(separator) && !sheet.rows().any(is_quoted);
    let row = is_cut.then(|| sheet.rows().find(|row| row.filled_width() > column.at + 1))??;
    Some(Finding::at(
        row.line,
        format!("each list ends at its first item; {}", field.rest_cure(column.at)),
    ))
}

/// Where blanks part the cells, text that one space and a word follow in every row.
fn first_word(sheet: &Sheet<'_>, field: &Field<'_>, column: Column) -> Option<Finding> {
    let goes_on = |row: Row<'_>| match row.cells.get(column.at..) {
        Some([cell, next, ..]) => {
            let gap = &row.raw[lines::offset(row.raw, cell.text) + cell.text.len()
                ..lines::offset(row.raw, next.text)];
            gap == " " && next.text.starts_with(char::is_alphabetic)
        }
        _ => false,
    };
    let is_spaced = sheet.delimiter.is_some_and(|delimiter| delimiter.is(' '));
    let row = sheet
        .rows()
        .next()
        .filter(|_| is_spaced && field.is_text() && column.at > 0 && sheet.rows().all(goes_on))?;
    let message = format!(
        "{} seems to go on after its first word; {}",
        field.noun(),
        field.rest_cure(column.at)
    );
    Some(Finding::at(row.line, message))
}

/// A column that is only the gap between two tabs.
fn lined_up(sheet: &Sheet<'_>, field: &Field<'_>, column: Column) -> Option<Finding> {
    let is_gap = |row: &Row<'_>| {
        is_lined_up(sheet, row) && row.cells.get(column.at).is_some_and(|cell| cell.text.is_empty())
    };
    let row = sheet.rows().next().filter(|_| sheet.rows().all(|row| is_gap(&row)))?;
    Some(Finding::at(
        row.line,
        format!("{} is empty in every row; {}", field.noun(), lined_up_cure(sheet)),
    ))
}

fn is_lined_up(sheet: &Sheet<'_>, row: &Row<'_>) -> bool {
    matches!(sheet.delimiter, Some(Delimiter::Character('\t' | ' ')))
        && row.filled() < row.filled_width()
}

fn lined_up_cure(sheet: &Sheet<'_>) -> String {
    format!(
        "if the columns are only lined up, add {}",
        sheet.source.delimiter_option(Delimiter::Whitespace)
    )
}
