//! Comments that no option names. Nothing here changes how a file is read.
//!
//! What looks like one is `#` or `//`, then a blank and a word. Hashtags, colours, operators, `C#`
//! and URLs do not.

use super::rows::Row;
use super::sample::SAMPLED_ROWS;
use super::wanted::Column;
use crate::files::messages::{Source, Topic};
use crate::files::settings::{Delimiter, Format};

const PREFIXES: [&str; 2] = ["#", "//"];

/// The rows that have one kind of comment.
#[derive(Default)]
struct Tally {
    rows: usize,
    with_comment: usize,
    /// The line and the prefix of the first comment that gets into the table.
    first: Option<(u32, &'static str)>,
}

impl Tally {
    fn is_most(&self) -> bool {
        2 * self.with_comment > self.rows
    }
}

/// Sees each row that gives an entry.
pub struct Comments<'a> {
    source: &'a Source<'a>,
    delimiter: Delimiter,
    /// Those that are taken as text. A list has none.
    columns: Option<Vec<Column>>,
    whole_lines: Tally,
    at_ends: Tally,
}

impl<'a> Comments<'a> {
    pub fn of_list(source: &'a Source<'a>) -> Self {
        let (whole_lines, at_ends) = Default::default();
        Self { source, delimiter: Delimiter::None, columns: None, whole_lines, at_ends }
    }

    pub fn of_table(
        source: &'a Source<'a>,
        delimiter: Delimiter,
        key: Column,
        value: Option<Column>,
    ) -> Self {
        // In Rust source, a comment does no harm.
        let value = value.filter(|_| !source.settings.value_source);
        Self {
            delimiter,
            columns: Some([key].into_iter().chain(value).collect()),
            ..Self::of_list(source)
        }
    }

    pub fn see(&mut self, row: &Row<'_>) {
        self.whole_lines.rows += 1;
        if let Some(prefix) = prefix_at_start(row.raw.trim_start(), char::is_alphanumeric) {
            self.whole_lines.with_comment += 1;
            self.whole_lines.first.get_or_insert((row.line, prefix));
        } else if self.at_ends.rows < SAMPLED_ROWS {
            self.at_ends.rows += 1;
            let comment = (0..row.cells.len()).find_map(|at| Some((at, self.prefix_in(row, at)?)));
            let Some((at, prefix)) = comment else { return };
            self.at_ends.with_comment += 1;
            let has = |column: &Column| at == column.at || at > column.at && column.takes_rest;
            if self.columns.as_ref().is_none_or(|columns| columns.iter().any(has)) {
                self.at_ends.first.get_or_insert((row.line, prefix));
            }
        }
    }

    /// The prefix of a comment that starts in this cell, after a blank.
    fn prefix_in(&self, row: &Row<'_>, at: usize) -> Option<&'static str> {
        let cell = Some(&row.cells[at]).filter(|cell| !cell.is_quoted)?;
        // Within a row, a number is no sign, as in `Apt # 5`.
        let opens = |text| prefix_at_start(text, char::is_alphabetic);
        if self.delimiter == Delimiter::Whitespace {
            return opens(row.text_from(at));
        }
        let after_tab = (self.delimiter == Delimiter::Character('\t')).then_some(0);
        let after_blanks = cell.text.match_indices([' ', '\t']).map(|(blank, _)| blank + 1);
        after_tab.into_iter().chain(after_blanks).find_map(|start| opens(&cell.text[start..]))
    }

    pub fn report(self) {
        let (source, settings) = (self.source, self.source.settings);
        let keep = match self.columns {
            None if settings.format == Format::List => return,
            None => format!("add {}", source.format_option(Format::List)),
            Some(_) if settings.no_quotes => {
                format!("quote its cell, and remove {}", source.switch("no_quotes"))
            }
            Some(_) => "quote its cell".to_owned(),
        };
        // Whoever has named one prefix has said what a comment is.
        let stated = settings.comment.as_deref().or(settings.comment_lines.as_deref());
        let warn = |topic, (line, prefix), doubt: &str| {
            let option = source.comment_option(prefix, topic == Topic::Comment);
            source.warn(topic, line, || {
                format!("{doubt}; if it is one, add {option}, or to keep it, {keep}")
            });
        };
        // In a list of headings or commands, most lines start so.
        let are_keys = self.columns.is_none() && self.whole_lines.is_most();
        if let Some(first) = self.whole_lines.first.filter(|_| stated.is_none() && !are_keys) {
            warn(Topic::Comment, first, "this row is taken as data, but looks like a comment");
        }
        let is_possible = |&(_, prefix): &_| stated.is_none_or(|stated| stated == prefix);
        if let Some(first) =
            self.at_ends.first.filter(is_possible).filter(|_| self.at_ends.is_most())
        {
            warn(
                Topic::CommentAtEnd,
                first,
                "the end of this row is taken as data, but looks like a comment",
            );
        }
    }
}

fn prefix_at_start(text: &str, starts_word: fn(char) -> bool) -> Option<&'static str> {
    PREFIXES.into_iter().find(|prefix| {
        let rest =
            text.strip_prefix(prefix).map(|rest| rest.trim_start_matches(|it| prefix.contains(it)));
        // A word may stand after symbols. The bound keeps the time linear.
        let has_word = |rest: &str| {
            let pairs = rest.chars().zip(rest.chars().skip(1));
            let opens = |before: char| before.is_whitespace() || "([<\"'".contains(before);
            pairs.take(80).any(|(before, first)| opens(before) && starts_word(first))
        };
        rest.is_some_and(|rest| rest.starts_with([' ', '\t']) && has_word(rest))
    })
}
