//! `notes`: titles, footnotes, rules and the header again.

use super::Finding;
use crate::files::delimited::{Row, Sheet};
use crate::files::settings::Format;

/// What is kept of each row.
#[derive(Clone, Copy)]
struct Outline {
    line: u32,
    /// Whether it fills just one cell.
    is_lone: bool,
    follows_gap: bool,
}

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let settings = sheet.source.settings;
    // A list has nothing else to show its notes by.
    if sheet.delimiter.is_none() && sheet.header.is_none() && !has_dashes(sheet.text) {
        return None;
    }
    let outline = |row: &Row<'_>| Outline {
        line: row.line,
        // Where rows end in lists, a lone word is a key whose list is empty.
        is_lone: row.filled() <= 1 && (!sheet.wanted.is_ragged || row.cells[0].text.contains(' ')),
        follows_gap: row.follows_gap,
    };
    // A header such as `,count` is no title. One name can be a padded title, and several cannot.
    let may_be_title = |row: &&Row<'_>| match sheet.wanted.names.len() {
        0 => !row.cells[0].text.is_empty(),
        names => names == 1 && row.cells.len() > 1,
    };
    let title = sheet.header.as_ref().filter(may_be_title).map(outline).filter(|row| row.is_lone);
    let (mut rows, mut rule, mut are_words) = (Vec::from_iter(title), None, true);
    for row in sheet.rows() {
        if sheet.header.as_ref().is_some_and(|header| are_equal(header, &row)) {
            return Some(Finding::at(
                row.line,
                "this row is the header again; remove it".to_owned(),
            ));
        } else if !row.raw.contains(char::is_alphanumeric) {
            rule = rule.or(is_rule(&row).then_some(row.line));
            are_words &= is_rule(&row);
        }
        rows.push(outline(&row));
    }
    // Among operators, dashes are one more.
    if let Some(line) = rule.filter(|_| are_words && settings.format != Format::List) {
        return Some(Finding::at(line, "this row is a rule of dashes; remove it".to_owned()));
    }
    let (top, bottom) = at_ends(&rows)?;
    let is_top =
        top > 0 && settings.skip_rows.is_none() && (sheet.header.is_none() || title.is_some());
    let (len, line, option, noun) = match is_top {
        true => (top, rows[0].line, "skip_rows", "a title"),
        false if bottom == 0 || settings.skip_last.is_some() => return None,
        false => (bottom, rows[rows.len() - bottom].line, "skip_last", "a footnote"),
    };
    let [skip, keep] = [len, 0].map(|rows| sheet.source.number_option(option, rows));
    let cure =
        format!("to leave out such rows, add {skip}, or if they are part of the table, {keep}");
    Some(Finding::at(line, format!("this row fills only one cell, as {noun} does; {cure}")))
}

/// How many first and last rows could be notes. Where the table has lone cells too, only a gap
/// sets notes apart, and only if the table has none.
fn at_ends(rows: &[Outline]) -> Option<(usize, usize)> {
    let start = rows.iter().position(|row| !row.is_lone)?;
    let end = rows.iter().rposition(|row| !row.is_lone)? + 1;
    let table = &rows[start + 1..end];
    if !table.iter().any(|row| row.is_lone) {
        return Some((start, rows.len() - end));
    }
    let top = rows[..=start].iter().rposition(|row| row.follows_gap).unwrap_or(0);
    let bottom = rows[end..].iter().skip_while(|row| !row.follows_gap).count();
    (!table.iter().any(|row| row.follows_gap)).then_some((top, bottom))
}

fn are_equal(header: &Row<'_>, row: &Row<'_>) -> bool {
    let width = header.filled_width();
    row.filled_width() == width && (0..width).all(|at| row.cells[at].text == header.cells[at].text)
}

fn is_rule(row: &Row<'_>) -> bool {
    row.cells.iter().all(|cell| cell.text.chars().all(|it| "-=+:| ".contains(it)))
        && has_dashes(row.raw)
}

fn has_dashes(text: &str) -> bool {
    text.contains("---") || text.contains("====")
}
