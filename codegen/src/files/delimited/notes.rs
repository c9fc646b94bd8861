//! Titles and footnotes: rows at either end that fill one cell, where the table's rows fill more.
//!
//! Nothing here changes how a file is read. It warns, and says which rows `skip_rows` or `skip_last`
//! would leave out.

use std::mem;

use super::rows::Row;
use super::sample::Sample;
use super::sheet::Sheet;
use crate::files::messages::{End, Source, Topic};
use crate::files::record::IsData;

/// What is kept of each row that the two options count.
struct Outline {
    line: u32,
    filled: u32,
    follows_gap: bool,
    /// Whether it has the wanted cells, and they parse. `None` if any text would.
    is_entry: Option<bool>,
}

/// The rows at one end that could be notes.
struct Notes {
    len: usize,
    is_sure: bool,
}

impl Notes {
    /// `line` parts them from the table.
    fn cure(&self, source: &Source<'_>, end: End, line: u32) -> String {
        let none =
            if self.is_sure { source.number_option(end.option(), 0) } else { "0".to_owned() };
        format!("{}, or else {none}", source.skip_cure(end, self.len, line, self.is_sure))
    }
}

/// `rows` are all those of the file, of which `sample` has the first.
pub fn report<'a>(
    source: &Source<'_>,
    sample: &Sample<'_>,
    rows: impl Iterator<Item = Row<'a>>,
    sheet: &Sheet,
    is_data: IsData<'_>,
) {
    let (mut after_quotes, mut fullest) = (false, 1);
    let rows = Vec::from_iter(rows.filter_map(|row| {
        let follows_gap = mem::replace(&mut after_quotes, row.is_empty_quotes()) || row.follows_gap;
        let filled = row.filled() as u32;
        // Only a note or a header is asked about, which spares the parsing of a table.
        let is_asked = filled == 1 || filled > fullest;
        fullest = fullest.max(filled);
        let entry = is_asked.then(|| sheet.entry(&row).filter(|(key, _)| !key.is_blank()));
        let is_entry = entry
            .and_then(|it| it.map_or(Some(false), |(key, value)| is_data(&key, value.as_ref())));
        (!after_quotes).then_some(Outline { line: row.line, filled, follows_gap, is_entry })
    }));
    if !sheet.is_named && !sample.has_stated_start {
        report_titles(source, sample, &rows, sheet);
    }
    let data = &rows[sample.rows_before(sheet.rows_before_data)..];
    let upwards = data.iter().rev().map(|row| (row, row.follows_gap));
    if let (None, Some(notes)) = (source.settings.skip_last, notes(upwards)) {
        let line = data[data.len() - notes.len].line;
        let doubt = "this row is taken as data, but could start the footnotes";
        let cure = notes.cure(source, End::Bottom, line);
        source.warn(Topic::Footnotes, line, || format!("{doubt}; {cure}"));
    }
}

/// With columns by number, no row is left out in silence, and no title is taken so for the table.
fn report_titles(source: &Source<'_>, sample: &Sample<'_>, rows: &[Outline], sheet: &Sheet) {
    let left_out = sample.rows_before(sheet.rows_before_data - usize::from(sheet.has_header));
    let found = if sheet.has_header {
        above_header(sample, rows, sheet, left_out)
    } else {
        // Any footnotes must not pass for empty cells of the table.
        let end = rows.iter().rposition(|row| row.filled > 1).unwrap_or(0) + 1;
        let gaps = rows.iter().skip(1).map(|row| row.follows_gap).chain([false]);
        notes(rows.iter().zip(gaps).take(end))
    };
    let found = found.filter(|notes| notes.len >= left_out);
    let notes = found.unwrap_or(Notes { len: left_out, is_sure: false });
    let Some(start) = rows.get(notes.len).filter(|_| notes.len > 0) else { return };
    let doubt = match left_out {
        0 => "the table is taken to start here, but this row could be a title",
        _ => "what stands above this row is left out as a title",
    };
    let cure = notes.cure(source, End::Top, start.line);
    source.warn(Topic::Title, rows[left_out].line, || format!("{doubt}; {cure}"));
}

/// The rows above a fuller one that could be the header: those that fill one cell, or precede a gap.
fn above_header(
    sample: &Sample<'_>,
    rows: &[Outline],
    sheet: &Sheet,
    left_out: usize,
) -> Option<Notes> {
    let first = sample.rows.iter().find(|row| !row.is_empty_quotes())?;
    let (mut len, mut fullest) = (0, 0);
    for (at, row) in rows.iter().enumerate() {
        // A header such as `,count` has left its first column unnamed, and is no title.
        let follows_titles = fullest == 1 && !first.cells[0].is_blank();
        if row.filled > fullest && (row.follows_gap || follows_titles) {
            len = at;
        }
        fullest = fullest.max(row.filled);
    }
    let names = sheet.entry(first);
    let is_no_header = left_out > 0 && first.cells.len() < sample.width
        || names.is_none_or(|(key, value)| key.is_blank() || value.is_some_and(|it| it.is_blank()));
    let are_no_entries = rows.iter().take(len).skip(1).all(|row| row.is_entry == Some(false));
    let is_sure = is_no_header && are_no_entries && rows[len].filled == fullest;
    (rows[len].is_entry != Some(true)).then_some(Notes { len, is_sure })
}

/// `rows` run inwards from one end, each with whether a gap is on its inner side.
fn notes<'a>(rows: impl Iterator<Item = (&'a Outline, bool)> + Clone) -> Option<Notes> {
    let outer = Vec::from_iter(rows.clone().take_while(|(row, _)| row.filled <= 1));
    let table = rows.skip(outer.len());
    let size = table.clone().count();
    let sparse = table.clone().filter(|(row, _)| row.filled <= 1).count();
    let has_groups = table.take(size.checked_sub(1)?).any(|(_, has_gap)| has_gap);
    let apart = outer.iter().rposition(|&(_, has_gap)| has_gap).map(|last| last + 1);
    // Where entries fill one cell too, only the table's one gap sets notes apart.
    let stand_out = sparse == 0 || apart.is_some() && !has_groups && 2 * sparse < size;
    let are_no_entries = outer.iter().all(|(row, _)| row.is_entry == Some(false));
    let is_sure = are_no_entries || apart == Some(outer.len()) && sparse == 0 && !has_groups;
    let len = apart.filter(|_| !is_sure).unwrap_or(outer.len());
    (stand_out && len > 0).then_some(Notes { len, is_sure })
}
