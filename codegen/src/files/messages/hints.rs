//! Options as the user would write them: as flags of the command, or as methods.

use std::fmt::Display;

use super::escape::{is_invisible, shell_word};
use super::source::Source;
use crate::files::record::Role;
use crate::files::settings::{Delimiter, Format};

/// An end of the table, at which rows can be left out.
#[derive(Clone, Copy)]
pub enum End {
    Top,
    Bottom,
}

impl End {
    pub fn option(self) -> &'static str {
        if matches!(self, Self::Top) { "skip_rows" } else { "skip_last" }
    }
}

impl Source<'_> {
    /// An option as the user would write it. `source` is its argument in Rust, and `word` on the
    /// command line.
    pub fn option(&self, name: &str, source: impl Display, word: &str) -> String {
        if !self.is_command {
            return format!("`.{name}({source})`");
        }
        let word = shell_word(word);
        let joint = if word.starts_with('-') { '=' } else { ' ' };
        format!("`--{}{joint}{word}`", name.replace('_', "-"))
    }

    pub fn text_option(&self, name: &str, text: &str) -> String {
        self.option(name, format!("{text:?}"), text)
    }

    pub fn number_option(&self, name: &str, number: impl Display) -> String {
        self.option(name, &number, &number.to_string())
    }

    /// The option `role` that takes each row from the column at a position on.
    pub fn rest_option(&self, role: Role, at: usize) -> String {
        self.text_option(role.name(), &format!("{}-", at + 1))
    }

    /// Two options that only help together, to be pasted as one.
    pub fn both(&self, first: &str, second: &str) -> String {
        let joint = if self.is_command { " " } else { "" };
        format!("{}{joint}{}", first.trim_end_matches('`'), second.trim_start_matches('`'))
    }

    /// An option without its argument.
    pub fn bare_option(&self, name: &str) -> String {
        if self.is_command { self.switch(name) } else { format!("`.{name}(…)`") }
    }

    /// How to leave out so many `rows` at one `end`. A number that can be pasted is a
    /// promise, so without `is_sure` it is the user who must choose one.
    pub fn skip_cure(&self, end: End, rows: usize, line: u32, is_sure: bool) -> String {
        let edge = if matches!(end, End::Top) { "starts on" } else { "ends above" };
        let (name, condition) = (end.option(), format!("if the table {edge} line {line}"));
        if is_sure {
            return format!("{condition}, add {}", self.number_option(name, rows));
        }
        let option = self.bare_option(name);
        format!("say with {option} how many rows to leave out: {rows} {condition}")
    }

    pub fn character_option(&self, name: &str, character: char) -> String {
        let word = match character {
            '\t' => "tab".to_owned(),
            '\u{a0}' | '\u{202f}' => character.escape_debug().to_string(),
            _ => character.to_string(),
        };
        self.option(name, format!("{character:?}"), &word)
    }

    pub fn thousands(&self, separator: char) -> String {
        self.character_option("thousands", separator)
    }

    pub fn switch(&self, name: &str) -> String {
        if self.is_command {
            format!("`--{}`", name.replace('_', "-"))
        } else {
            format!("`.{name}(true)`")
        }
    }

    pub fn no_header_option(&self) -> &'static str {
        if self.is_command { "`--no-header`" } else { "`.header(false)`" }
    }

    /// The end of a message about a row that may hold a comment.
    pub fn comment_cure(&self, row: &str) -> String {
        let starts_word = |word: &str| ["#", "//"].into_iter().find(|&it| word.starts_with(it));
        let prefix = row.split_whitespace().find_map(starts_word);
        let Some(prefix) = prefix.filter(|_| self.settings.comment.is_none()) else {
            return String::new();
        };
        let option = self.comment_option(prefix, row.trim_start().starts_with(prefix));
        format!("; if {prefix:?} starts a comment, add {option}")
    }

    /// Of the two options for comments, the one that takes less, if it will do.
    pub fn comment_option(&self, prefix: &str, starts_line: bool) -> String {
        let is_whole_line = starts_line && self.settings.comment_lines.is_none();
        self.text_option(if is_whole_line { "comment_lines" } else { "comment" }, prefix)
    }

    /// What to say where `comment` may have cut a cell.
    pub fn comment_lines_cure(&self) -> String {
        let prefix = self.settings.comment.as_deref().unwrap_or_default();
        let option = self.text_option("comment_lines", prefix);
        format!("if only whole lines are comments, use {option} instead")
    }

    pub fn format_option(&self, format: Format) -> String {
        self.option("format", format!("Format::{format:?}"), &format.to_string())
    }

    pub fn delimiter_option(&self, delimiter: Delimiter) -> String {
        match delimiter {
            Delimiter::Character(character) => self.character_option("delimiter", character),
            Delimiter::Whitespace if self.is_command => "`--delimiter whitespace`".to_owned(),
            Delimiter::Whitespace => self.switch("whitespace"),
            Delimiter::None => self.format_option(Format::List),
        }
    }
}

/// What to do about a `mark` between cells that is not one ASCII character.
pub fn long_delimiter_cure(mark: &str) -> String {
    let is_plain = |it: char| !is_invisible(it) && !r".*[]^$\/'".contains(it);
    let example = match mark.chars().all(is_plain) {
        true => format!(r", as `sed 's/{mark}/\t/g'` does"),
        false => String::new(),
    };
    format!("first replace it with a tab{example}, since a delimiter is one ASCII character")
}
