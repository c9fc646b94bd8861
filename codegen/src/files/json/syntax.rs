//! Telling JSON from other text, and saying where it is not valid.

use std::borrow::Cow;

use serde_json::value::RawValue;

use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::lines;
use crate::files::settings::{Format, Settings};
use crate::files::source::Source;

pub fn is_document(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{']) && serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Whether it is a document with more than brackets, which a list of operators could be too.
pub fn has_items(text: &str) -> bool {
    is_document(text) && text.contains(|it: char| it == '"' || it.is_ascii_digit())
}

/// Whether the first lines are each an object or an array.
pub fn is_lines(text: &str) -> bool {
    let first = lines::filled(text).take(8);
    first.clone().count() > 1 && first.into_iter().all(is_document)
}

/// Whether a file that is named as JSON Lines is one document, and not one line with a record.
pub fn is_whole_table(text: &str, settings: &Settings, has_columns: bool) -> bool {
    let text = text.trim();
    let is_record = match text.strip_prefix('[') {
        Some(items) => has_columns && !items.trim_start().starts_with(['[', '{']),
        // With `value` alone, the keys are the names of the members.
        None => has_columns && (settings.key.is_some() || settings.value.is_none()),
    };
    (!is_record || text.contains(['\r', '\n'])) && is_document(text)
}

/// The same text, without its comments. A line that is one may be indented.
pub fn without_comments<'a>(text: &'a str, settings: &Settings) -> Cow<'a, str> {
    if !settings.has_comments() {
        return text.into();
    }
    let (mut kept, mut rest, mut in_string, mut is_escaped) = (String::new(), text, false, false);
    let mut starts_line = true;
    while let Some(next) = rest.chars().next() {
        let mut prefixes =
            settings.comment.iter().chain(settings.comment_lines.iter().filter(|_| starts_line));
        if !in_string && prefixes.any(|prefix| rest.starts_with(prefix)) {
            rest = &rest[lines::first_len(rest)..];
            continue;
        }
        starts_line = matches!(next, '\r' | '\n') || starts_line && next.is_whitespace();
        in_string ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        kept.push(next);
        rest = &rest[next.len_utf8()..];
    }
    kept.into()
}

/// Finds the places of ever later parts of a text.
pub struct Cursor<'a> {
    text: &'a str,
    offset: usize,
    line: u32,
    line_start: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(text: &'a str) -> Self {
        Self { text, offset: 0, line: 1, line_start: 0 }
    }

    pub fn advance_to(&mut self, part: &str) -> Location {
        let offset = lines::offset(self.text, part);
        let between = &self.text[self.offset..offset];
        if let Some(end) = between.rfind(['\r', '\n']) {
            self.line_start = self.offset + end + 1;
            self.line += lines::count_ends(between);
        }
        self.offset = offset;
        Location {
            line: self.line,
            column: ((offset - self.line_start + 1) as u32).try_into().ok(),
        }
    }
}

/// An error has the text from the mistake on, and what is wrong there.
pub fn parse<'a>(source: &Source<'_>, text: &'a str) -> Result<&'a RawValue, (&'a str, String)> {
    serde_json::from_str(text).map_err(|error| {
        // Only a line feed ends a line for serde_json.
        let (line, column) = (error.line(), error.column());
        let cause = error.to_string().replace(&format!(" at line {line} column {column}"), "");
        let above: usize =
            text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let at = (0..=above + column.saturating_sub(1)).rev().find(|&at| text.is_char_boundary(at));
        let (before, culprit) = text.split_at(at.unwrap_or(0));
        if before.trim_end().ends_with(',') && culprit.starts_with([']', '}']) {
            return (culprit, "a trailing comma stands before this bracket; remove it".to_owned());
        }
        let starts_line = before.rsplit(['\r', '\n']).next().is_some_and(|it| it.trim().is_empty());
        let cure = match ["//", "#"].into_iter().find(|prefix| culprit.starts_with(prefix)) {
            Some(prefix) => {
                format!("if that is a comment, add {}", source.comment_option(prefix, starts_line))
            }
            None if is_lines(text) => {
                format!("for a value per line, add {}", source.choice("format", Format::Jsonl))
            }
            None => "write valid JSON".to_owned(),
        };
        (culprit, format!("{}; {cure}", abridged(cause)))
    })
}
