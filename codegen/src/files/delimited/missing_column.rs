//! Advice for a file that lacks a wanted column. Nothing here changes how a file is read.

use super::rows::{Row, Rows};
use super::sample::{SAMPLED_ROWS, Sample};
use super::wanted::{Column, Wanted, are_all_in};
use crate::files::messages::{End, Source, Topic, long_delimiter_cure};
use crate::files::record::Role;
use crate::files::settings::Delimiter;
use crate::files::text::lines;

/// What files part their cells with, and no delimiter can be. The longer ones come first.
const LONG_MARKS: [&str; 8] = ["-->", "==>", "->", "=>", "::", ":=", "||", "→"];

/// The end of a message. With the `line` of the row that it is about, it may advise another row.
pub fn cure(
    source: &Source<'_>,
    sample: &Sample<'_>,
    wanted: &Wanted<'_>,
    line: Option<u32>,
) -> String {
    let first = sample.rows.first().map_or("", |row| row.raw);
    let start =
        || line.and_then(|line| other_start(source, sample, wanted, line)).unwrap_or_default();
    if first.starts_with('#') || first.starts_with("//") {
        return source.comment_cure(first) + &start();
    }
    mark(source, sample).unwrap_or_else(|| spaces(source, sample) + &start())
}

/// A row may end before its list. If all the `rows` do, the delimiter or the column is likely wrong.
pub fn warn_of_empty_lists<'a>(
    source: &Source<'_>,
    sample: &Sample<'_>,
    mut rows: impl Iterator<Item = Row<'a>>,
) {
    let (Some(list), Some(first)) = (Column::of_lists(source.settings), sample.rows.first()) else {
        return;
    };
    if rows.all(|row| row.cells.len() <= list.at) {
        source.warn(Topic::EmptyLists, first.line, || {
            let doubt = format!("no row reaches column {}, so every list is empty", list.at + 1);
            let cure = cure(source, sample, &Wanted::new(source.settings, 0), None);
            format!("{doubt}; check that number and the delimiter{cure}")
        });
    }
}

/// For `name = value`, `name -> value` and the like, if that cuts every sampled row. Text holds such
/// marks too often for them to be guessed.
pub fn mark(source: &Source<'_>, sample: &Sample<'_>) -> Option<String> {
    long_mark(sample).or_else(|| short_mark(source, sample))
}

pub fn long_mark(sample: &Sample<'_>) -> Option<String> {
    // After an `=` or a `:`, a long mark is more likely part of the value.
    let cuts_all = |long: &&str| {
        let before = |row: &Row<'_>| Some(row.raw.split_once(long)?.0.contains(['=', ':']));
        let follow_short = sample.rows.iter().map(before).collect::<Option<Vec<_>>>();
        follow_short.is_some_and(|rows| rows.contains(&false))
    };
    let long = LONG_MARKS.into_iter().find(cuts_all)?;
    Some(format!("; if {long:?} parts the cells, {}", long_delimiter_cure(long)))
}

fn short_mark(source: &Source<'_>, sample: &Sample<'_>) -> Option<String> {
    let wanted = Wanted::new(source.settings, usize::MAX);
    let cut = |delimiter| {
        let cut = Sample::new(sample.text, delimiter, source.settings);
        let cuts_all = cut.rows.iter().all(|row| row.cells.len() >= wanted.width.max(2));
        (cuts_all && cut.header_width(&wanted) > 0 && delimiter != sample.delimiter).then_some(cut)
    };
    let marks = ['=', ':'].map(|mark| Some((mark, cut(Delimiter::Character(mark))?)));
    let (mark, cells) = marks.iter().flatten().min_by_key(|it| it.1.rows[0].cells[0].text.len())?;
    let option = source.delimiter_option(cells.delimiter);
    let mut cure = format!("; if {mark:?} parts the cells, add {option}");
    let is_value_last = source.settings.value == Some(wanted.width.to_string());
    if is_value_last && wanted.width > 1 && cells.widest() > wanted.width {
        let rest = source.rest_option(Role::Value, wanted.width - 1);
        cure += &format!(", and if a value can hold it too, write {rest}");
    }
    // `noon 12:00` could be cut at either, and the earlier is the likelier.
    let spaces = cut(Delimiter::Whitespace).map_or(String::new(), |_| spaces(source, sample));
    let is_later = cells.rows.iter().all(|row| row.cells[0].text.trim().contains([' ', '\t']));
    Some(if is_later { spaces + &cure } else { cure + &spaces })
}

fn spaces(source: &Source<'_>, sample: &Sample<'_>) -> String {
    // Titles have spaces too, and may fill the sample, so the last line is asked.
    let last = lines::split(sample.text.trim_end()).last().unwrap_or_default().trim();
    let is_spaced = last.contains([' ', '\t']) && !last.contains([',', ';', '|']);
    let has_mark = [" =", "= ", ": "].iter().any(|mark| last.replace('\t', " ").contains(mark));
    if sample.delimiter == Delimiter::Whitespace || sample.holds_table() || !is_spaced || has_mark {
        return String::new();
    }
    format!("; if spaces part the cells, add {}", source.delimiter_option(Delimiter::Whitespace))
}

/// For a table that starts on another row, which has the wanted columns.
fn other_start(
    source: &Source<'_>,
    sample: &Sample<'_>,
    wanted: &Wanted<'_>,
    line: u32,
) -> Option<String> {
    let rows = Rows::new(sample.text, sample.delimiter, source.settings);
    let rows = rows.filter(|row| !row.is_empty_quotes());
    let is_wide = |row: &Row<'_>| row.cells.len() >= wanted.width;
    let has_columns = |row: &Row<'_>| is_wide(row) && are_all_in(&wanted.names, row);
    let (above, start) = rows.clone().enumerate().find(|(_, row)| has_columns(row))?;
    let end = source.settings.kept_rows(|| rows.clone().count()).end;
    if above >= end {
        let option = source.bare_option("skip_last");
        return Some(format!("; {option} leaves out line {}, so lower its number", start.line));
    }
    // A comma in prose widens a few rows, where a table has it in most.
    let below = rows.clone().take(end).skip(above + 1).take(SAMPLED_ROWS);
    let is_table = 2 * below.clone().filter(is_wide).count() >= below.count().max(1);
    // A row of data can hold one name, and a second title has as many cells as the table.
    let is_emptier =
        |(at, row): (_, Row<'_>)| row.filled() + usize::from(at < above) <= start.filled();
    let is_sure = wanted.names.len() > 1 || rows.enumerate().all(is_emptier);
    let cure = source.skip_cure(End::Top, above, start.line, is_sure);
    (start.line != line && is_table).then(|| format!("; {cure}"))
}
