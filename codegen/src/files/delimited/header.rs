//! Finding the header.

use super::rows::{Row, Rows};
use super::sample::Sample;
use super::wanted::{Column, Wanted};
use crate::files::columns;
use crate::files::messages::{Source, Topic};
use crate::files::record::IsData;
use crate::files::text::lines;

/// The row that has the names. If none does, or it looks like one more row of data, the row to show
/// in the error.
pub fn by_names(source: &Source<'_>, sample: &Sample<'_>, wanted: &Wanted<'_>) -> usize {
    let found = sample.row_with(&wanted.names).filter(|_| !sample.has_stated_start);
    let Some(at) = found else { return sample.titles() };
    let (above, header) = (&sample.rows[..at], &sample.rows[at]);
    let stands_out = header.follows_gap || header.filled() > 1;
    if at <= sample.titles() || stands_out && above.iter().all(|row| row.filled() <= 1) {
        return at;
    }
    let alike = above.iter().filter(|row| row.filled() >= header.filled()).count();
    if alike > 1 && wanted.names.len() == 1 && !header.follows_gap {
        return sample.titles();
    }
    source.warn(Topic::Title, header.line, || {
        let (rows, names) = (sample.rows_before(at), columns::listed(&above[0].texts()));
        let doubt = format!("this row is taken as the header, and the {rows} above it left out");
        let option = source.number_option("skip_rows", rows);
        format!("{doubt}; say so with {option}, or if the first is the header, choose from {names}")
    });
    at
}

/// The first row under any titles, and whether it is a header. `notes` warns of the titles.
pub fn by_numbers(
    source: &Source<'_>,
    sample: &Sample<'_>,
    wanted: &Wanted<'_>,
    is_data: IsData<'_>,
) -> (usize, bool) {
    let settings = source.settings;
    let parses = |row: &Row<'_>| {
        let numbered = |column: &str| Column::numbered(column, usize::MAX);
        let value = |column| Column::of_lists(settings).or(numbered(column))?.value(row);
        let value =
            settings.value.as_deref().map(|column| value(column).ok_or(())).transpose().ok()?;
        is_data(&numbered(settings.key.as_deref().unwrap_or("1"))?.cell(row)?, value.as_ref())
    };
    let (titles, first) = (sample.titles(), &sample.rows[0]);
    // One word that the delimiter does not cut is more often a title than a header.
    let is_word = titles == 1 && first.cells.len() == 1 && first.raw.contains(char::is_alphabetic);
    let are_titles = sample.has_plain_titles(titles, wanted)
        || parses(&sample.rows[titles]).map_or(is_word || settings.header.is_none(), |it| !it);
    let at = if are_titles && parses(first) != Some(true) { titles } else { 0 };

    let row = &sample.rows[at];
    let has_header = settings.header.is_some() || parses(row) != Some(true);
    let (header, no_header) = (source.switch("header"), source.no_header_option());
    let (taken, cure) = if !has_header {
        ("data", format!("say so with {no_header}, or if it is the header, add {header}"))
    } else if settings.header.is_none() {
        ("the header", format!("say so with {header}, or keep it as data with {no_header}"))
    } else if parses(row) != Some(false)
        && !sample.has_stated_start
        && is_under_commented_header(source, sample, row)
    {
        let start = source.number_option("skip_rows", sample.rows_before(at));
        let cure = format!("say so with {start}, or keep it as data with {no_header}");
        ("the header, but the comment above it could be that", cure)
    } else {
        return (at, true);
    };
    source.warn(Topic::Header, row.line, || format!("this row is taken as {taken}; {cure}"));
    (at, has_header)
}

/// Whether the line above a row is a comment with as many cells.
fn is_under_commented_header(source: &Source<'_>, sample: &Sample<'_>, row: &Row<'_>) -> bool {
    let settings = source.settings;
    let above = lines::split(sample.text)
        .take(row.line as usize - 1)
        .filter(|line| !line.trim().is_empty())
        .last();
    let mut prefixes = settings.comment.iter().chain(&settings.comment_lines);
    let comment = prefixes.find_map(|prefix| above?.trim_start().strip_prefix(prefix.as_str()));
    let names = comment.and_then(|comment| Rows::new(comment, sample.delimiter, settings).next());
    names.is_some_and(|names| names.cells.len() == row.cells.len())
}
