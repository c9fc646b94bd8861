//! Preambles and footnotes: rows that are read as part of the table, but may lie outside it.
//!
//! Nothing here changes how a file is read. It finds the number that `skip_rows` or `skip_last`
//! would need, for a warning and for any other message about such a row.

use std::collections::VecDeque;
use std::mem;

use super::header::IsData;
use super::layout::Layout;
use super::record::Cell;
use super::rows::Row;
use super::sample::{SAMPLED_ROWS, Sample};
use super::source::Source;
use super::warnings::Topic;

/// What is kept of a row that the two options count.
struct Outline<'a> {
    line: u32,
    follows_gap: bool,
    cells: usize,
    /// The cells that are filled. One that starts with a space only goes on with prose.
    filled: usize,
    has_words: bool,
    entry: Option<(Cell<'a>, Option<Cell<'a>>)>,
}

impl<'a> Outline<'a> {
    /// `None` for a row of empty quotes, which `after_quotes` remembers as a gap.
    fn new(row: &Row<'a>, layout: Option<&Layout>, after_quotes: &mut bool) -> Option<Self> {
        let follows_gap = mem::replace(after_quotes, row.is_empty_quotes()) || row.follows_gap;
        let is_prose =
            |cell: &&Cell<'_>| !cell.is_blank() && !cell.is_quoted && cell.text.starts_with(' ');
        (!*after_quotes).then(|| Self {
            line: row.line,
            follows_gap,
            cells: row.cells.len(),
            filled: row.filled() - row.cells.iter().skip(1).filter(is_prose).count(),
            has_words: row.cells.iter().any(|cell| cell.text.trim().contains(' ')),
            entry: layout.and_then(|layout| layout.entry(row)),
        })
    }

    fn parses(&self, is_data: IsData<'_>) -> Option<bool> {
        self.entry.as_ref().map_or(Some(false), |(key, value)| is_data(key, value.as_ref()))
    }
}

/// The first rows that are unlike the table under them.
pub struct Preamble<'a> {
    rows: Vec<Outline<'a>>,
    len: usize,
    /// Whether a gap sets it apart.
    is_apart: bool,
}

impl<'a> Preamble<'a> {
    pub fn find(sample: &Sample<'a>, layout: Option<&Layout>) -> Self {
        let after_quotes = &mut false;
        let rows = Vec::from_iter(
            sample.rows.iter().filter_map(|row| Outline::new(row, layout, after_quotes)),
        );
        let starts_table = |at: usize, enough: usize| {
            let is_unlike = |row: &Outline<'_>| row.filled < enough || row.cells != sample.width;
            !is_unlike(&rows[at]) && rows[..at].iter().all(is_unlike)
        };
        let apart =
            (1..rows.len()).rfind(|&at| rows[at].follows_gap && starts_table(at, rows[at].filled));
        let len = apart.or_else(|| (0..rows.len()).find(|&at| starts_table(at, 2))).unwrap_or(0);
        Self { rows, len, is_apart: apart.is_some() }
    }

    /// The end of a message about its rows, or nothing if `left_out` rows cover it.
    pub fn cure(&self, source: &Source<'_>, left_out: usize) -> String {
        if self.len <= left_out {
            return String::new();
        }
        let (line, option) = (self.rows[self.len].line, source.skip_rows_option(self.len));
        format!("; if the table starts on line {line}, add {option}")
    }
}

/// Warns of a preamble that a gap sets apart, if it is taken for the start of the table.
pub fn report_preamble(
    source: &Source<'_>,
    sample: &Sample<'_>,
    layout: &Layout,
    is_data: IsData<'_>,
) {
    let (mut preamble, header) =
        (Preamble::find(sample, Some(layout)), usize::from(layout.has_header));
    let left_out = sample.rows_before(layout.rows_before_data - header);
    if preamble.is_apart && preamble.len > left_out && !sample.has_stated_start {
        source.warn(Topic::Title, preamble.rows[left_out].line, || {
            let doubt = "the table is taken to start here, but this row could be a preamble";
            let (option, cure) =
                (source.skip_rows_option(left_out), preamble.cure(source, left_out));
            (doubt.to_owned(), format!("say so with {option}{cure}"))
        });
    }
    // Types tell best where the data starts.
    if let Some(first) = preamble.rows.iter().position(|row| row.parses(is_data) == Some(true)) {
        preamble.len = if preamble.is_apart { preamble.len } else { first.saturating_sub(header) };
    }
    let (cure, misread) =
        (preamble.cure(source, left_out), preamble.rows.iter().take(preamble.len + 1));
    source.outside.borrow_mut().extend(misread.map(|row| (row.line, cure.clone())));
}

/// Warns of last rows that are emptier than the `data` above them.
pub fn report_footnotes<'a>(
    source: &Source<'_>,
    data: impl Iterator<Item = Row<'a>>,
    layout: &Layout,
    is_data: IsData<'_>,
) {
    // Each of the last rows but the first of all, with the fewest filled cells of any row above it.
    let (mut last, mut fewest, after_quotes) = (VecDeque::new(), None::<usize>, &mut false);
    for row in data.filter_map(|row| Outline::new(&row, Some(layout), after_quotes)) {
        if let Some(fewest) =
            fewest.replace(fewest.map_or(row.filled, |fewest| fewest.min(row.filled)))
        {
            last.push_back((row, fewest));
            last.drain(..last.len().saturating_sub(SAMPLED_ROWS));
        }
    }
    let are_notes_from = |at: usize, enough: usize| {
        let is_note = |row: &Outline<'_>| {
            row.filled < enough || layout.has_even_rows && row.cells != layout.width
        };
        layout.filled_width > 1 && last.range(at..).all(|(row, _)| is_note(row))
    };
    let is_apart = |&at: &usize| last[at].0.follows_gap && are_notes_from(at, last[at].1.max(2));
    let is_prose = |&at: &usize| last[at].0.has_words && last[at].1 > 1 && are_notes_from(at, 2);
    let start = (0..last.len()).find(is_apart).or_else(|| (0..last.len()).find(is_prose));

    let cure = |at: usize| {
        let (line, option) = (last[at].0.line, source.skip_last_option(last.len() - at));
        format!("if the table ends above line {line}, add {option}")
    };
    if let (Some(start), None) = (start, source.settings.skip_last) {
        source.warn(Topic::Footnotes, last[start].0.line, || {
            let doubt = "this row is taken as data, but could start the footnotes".to_owned();
            (doubt, format!("{}, and if not, {}", cure(start), source.skip_last_option(0)))
        });
    }
    // A mistake in a row may be the only sign that it is a footnote.
    let unparsed =
        last.iter().rposition(|(row, _)| row.parses(is_data) != Some(false)).map_or(0, |at| at + 1);
    for (at, (row, _)) in last.iter().enumerate() {
        let own = (row.follows_gap || at + 1 == last.len()).then_some(at);
        let first =
            [start, Some(unparsed), own].into_iter().flatten().min().filter(|&first| first <= at);
        source
            .outside
            .borrow_mut()
            .extend(first.map(|first| (row.line, format!("; {}", cure(first)))));
    }
}
