//! Options as the user would write them: as flags of the command, or as methods.

use std::fmt::{Debug, Display};

use super::escape::{is_invisible, shell_word};
use super::settings::Delimiter;
use super::source::Source;

impl Source<'_> {
    /// `source` is the option's argument in Rust, and `word` on the command line.
    pub fn option(&self, name: &str, source: impl Display, word: &str) -> String {
        if !self.is_command {
            return format!("`.{name}({source})`");
        }
        let joint = if word.starts_with('-') { '=' } else { ' ' };
        format!("`--{}{joint}{}`", name.replace('_', "-"), shell_word(word))
    }

    pub fn text_option(&self, name: &str, text: &str) -> String {
        self.option(name, format!("{text:?}"), text)
    }

    pub fn number_option(&self, name: &str, number: impl Display) -> String {
        self.option(name, &number, &number.to_string())
    }

    pub fn character_option(&self, name: &str, character: char) -> String {
        let word = match character {
            '\t' => "tab".to_owned(),
            '\u{a0}' | '\u{202f}' => character.escape_debug().to_string(),
            _ => character.to_string(),
        };
        self.option(name, format!("{character:?}"), &word)
    }

    /// An option whose argument is a variant of one of the crate's enums.
    pub fn choice<T: Debug + Display>(&self, name: &str, choice: T) -> String {
        let ty = std::any::type_name::<T>().rsplit(':').next().unwrap_or_default();
        self.option(name, format!("{ty}::{choice:?}"), &choice.to_string())
    }

    pub fn switch(&self, name: &str) -> String {
        if self.is_command {
            format!("`--{}`", name.replace('_', "-"))
        } else {
            format!("`.{name}(true)`")
        }
    }

    /// An option without its argument.
    pub fn bare_option(&self, name: &str) -> String {
        if self.is_command { self.switch(name) } else { format!("`.{name}(…)`") }
    }

    pub fn no_header_option(&self) -> &'static str {
        if self.is_command { "`--no-header`" } else { "`.header(false)`" }
    }

    /// Of the two options for comments, the one that takes less, if it will do.
    pub fn comment_option(&self, prefix: &str, starts_line: bool) -> String {
        let is_whole_line = starts_line && self.settings.comment_lines.is_none();
        self.text_option(if is_whole_line { "comment_lines" } else { "comment" }, prefix)
    }

    pub fn delimiter_option(&self, delimiter: Delimiter) -> String {
        match delimiter {
            Delimiter::Character(character) => self.character_option("delimiter", character),
            Delimiter::Whitespace if self.is_command => "`--delimiter whitespace`".to_owned(),
            Delimiter::Whitespace => self.switch("whitespace"),
        }
    }

    pub fn separator_option(&self, separator: Delimiter) -> String {
        match separator {
            Delimiter::Character(character) => self.character_option("list_separator", character),
            Delimiter::Whitespace => self.text_option("list_separator", "whitespace"),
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
