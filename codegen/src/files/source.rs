//! A file being read, and how its mistakes and doubts are worded.

use std::borrow::Cow;
use std::cell::{OnceCell, RefCell};
use std::fmt::Display;

use super::settings::{Delimiter, Settings};
use crate::builder::state::Place;
use crate::error::{Error, ErrorKind};

pub struct Source<'a> {
    pub settings: &'a Settings,
    /// Whether options are flags of the command, and not methods.
    is_command: bool,
    warnings: RefCell<Vec<Warning>>,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: OnceCell<u32>,
}

/// The first doubt on a topic, and how many followed it.
struct Warning {
    topic: &'static str,
    doubt: String,
    cure: String,
    more: usize,
}

/// One entry's text.
pub struct Record<'a> {
    pub place: Place,
    pub key: Cell<'a>,
    pub value: Option<Cell<'a>>,
}

#[derive(Clone)]
pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
    /// Whether it is a number of JSON's, whose notation no option changes.
    pub is_number: bool,
}

impl<'a> Cell<'a> {
    pub fn plain(text: &'a str) -> Self {
        Self { text: text.into(), is_quoted: false, is_number: false }
    }

    pub fn quoted(text: Cow<'a, str>) -> Self {
        Self { text, is_quoted: true, is_number: false }
    }

    pub fn is_blank(&self) -> bool {
        self.text.trim().is_empty()
    }
}

/// Takes each record in turn.
pub type Sink<'a> = dyn FnMut(Record<'_>) -> Result<(), Error> + 'a;

impl<'a> Source<'a> {
    pub fn new(settings: &'a Settings, is_command: bool) -> Self {
        Self {
            settings,
            is_command,
            warnings: RefCell::default(),
            line_end_in_cell: OnceCell::new(),
        }
    }

    /// The same source, for a pass whose warnings another will give.
    pub fn muted(&self) -> Self {
        Self::new(self.settings, self.is_command)
    }

    pub fn is_standard_input(&self) -> bool {
        self.settings.path.as_os_str() == "-"
    }

    /// The path, or its end if it is very long.
    pub fn name(&self) -> String {
        if self.is_standard_input() {
            return "<stdin>".to_owned();
        }
        let path = visible(&self.settings.path.to_string_lossy().replace(char::is_control, "?"));
        path.char_indices()
            .nth_back(200)
            .map_or(path.clone(), |(start, _)| format!("…{}", &path[start..]))
    }

    pub fn error(&self, kind: ErrorKind, message: impl Into<String>) -> Error {
        Error::new(kind, visible(&message.into())).at(self.name())
    }

    pub fn error_at(&self, place: impl Display, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Data, visible(&message.into())).at(format!("{}:{place}", self.name()))
    }

    /// Notes a doubt and its cure. Further ones on the same topic are only counted.
    pub fn warn(
        &self,
        topic: &'static str,
        place: impl Display,
        words: impl FnOnce() -> (String, String),
    ) {
        let mut warnings = self.warnings.borrow_mut();
        if let Some(warning) = warnings.iter_mut().find(|warning| warning.topic == topic) {
            warning.more += 1;
        } else {
            let (doubt, cure) = words();
            warnings.push(Warning {
                topic,
                doubt: self.error_at(place, doubt).to_string(),
                cure: visible(&cure),
                more: 0,
            });
        }
    }

    /// A row whose key or value is missing or does not parse: an error, unless such rows are skipped.
    pub fn invalid_row(&self, place: Place, mistake: String) -> Result<(), Error> {
        if !self.settings.skip_invalid {
            let option = self.switch("skip_invalid");
            return Err(
                self.error_at(place, format!("{mistake}; to leave such rows out, add {option}"))
            );
        }
        self.warn(SKIPPED, place, || (String::new(), mistake));
        Ok(())
    }

    /// Counts a row that is left out for its empty key.
    pub fn skip_empty_row(&self, place: Place) {
        self.warn(EMPTY, place, Default::default);
    }

    pub fn into_warnings(self) -> Vec<String> {
        let word = |Warning { topic, doubt, cure, more }| match (topic, more) {
            (SKIPPED, 0) => format!("{doubt}skipped 1 invalid row: {cure}"),
            (SKIPPED, _) => format!(
                "{doubt}skipped {} invalid rows, of which this is the first: {cure}",
                more + 1
            ),
            (EMPTY, 0) => format!("{doubt}skipped 1 row whose key is empty"),
            (EMPTY, _) => format!(
                "{doubt}skipped {} rows whose key is empty, of which this is the first",
                more + 1
            ),
            (_, 0) => format!("{doubt}; {cure}"),
            _ => format!("{doubt} and {more} more; {cure}"),
        };
        self.warnings.into_inner().into_iter().map(word).collect()
    }

    /// An option as the user would write it. `source` is its argument in Rust, and `word` on the
    /// command line.
    pub fn option(&self, name: &str, source: impl Display, word: &str) -> String {
        if !self.is_command {
            return format!("`.{name}({source})`");
        }
        let word = if word.contains(is_invisible) || word.is_ascii() {
            shell_word(word)
        } else {
            single_quoted(word)
        };
        format!(
            "`--{}{}{word}`",
            name.replace('_', "-"),
            if word.starts_with('-') { '=' } else { ' ' }
        )
    }

    pub fn text_option(&self, name: &str, text: &str) -> String {
        self.option(name, format!("{text:?}"), text)
    }

    pub fn character_option(&self, name: &str, character: char) -> String {
        let word = match character {
            '\t' => "tab".to_owned(),
            '\u{a0}' | '\u{202f}' => character.escape_debug().to_string(),
            _ => character.to_string(),
        };
        self.option(name, format!("{character:?}"), &word)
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
        let prefix = ["#", "//"]
            .into_iter()
            .filter(|prefix| row.contains(prefix))
            .min_by_key(|prefix| row.find(prefix));
        let Some(prefix) = prefix.filter(|_| self.settings.comment.is_none()) else {
            return String::new();
        };
        format!(
            "; if {prefix:?} starts a comment, add {}",
            self.comment_option(prefix, row.starts_with(prefix))
        )
    }

    /// Of the two options for comments, the one that takes less, if it will do.
    pub fn comment_option(&self, prefix: &str, starts_line: bool) -> String {
        self.text_option(
            if starts_line && self.settings.comment_lines.is_none() {
                "comment_lines"
            } else {
                "comment"
            },
            prefix,
        )
    }

    /// What to say where `comment` may have cut a cell.
    pub fn comment_lines_cure(&self) -> String {
        let prefix = self.settings.comment.as_deref().unwrap_or_default();
        format!(
            "if only whole lines are comments, use {} instead",
            self.text_option("comment_lines", prefix)
        )
    }

    pub fn delimiter_option(&self, delimiter: Delimiter) -> String {
        match delimiter {
            Delimiter::Character(character) => self.character_option("delimiter", character),
            Delimiter::Whitespace if self.is_command => "`--delimiter whitespace`".to_owned(),
            Delimiter::Whitespace => self.switch("whitespace"),
            Delimiter::None => self.option("format", "Format::List", "list"),
        }
    }
}

const SKIPPED: &str = "skipped";
const EMPTY: &str = "skipped empty";

/// Whether a character shows nothing, or changes how the text around it is shown.
fn is_invisible(character: char) -> bool {
    // After a letter, `escape_debug` leaves a combining mark alone.
    character.is_control()
        || !character.is_ascii() && format!("a{character}").escape_debug().count() > 2
}

fn visible(text: &str) -> String {
    let shown = |character: char| match character {
        _ if is_invisible(character) => character.escape_debug().to_string(),
        _ => character.to_string(),
    };
    if text.is_ascii() && !text.contains(char::is_control) {
        text.to_owned()
    } else {
        text.chars().map(shown).collect()
    }
}

/// A shell word in printable ASCII, so that it can neither end a comment nor reorder it.
pub fn shell_word(word: &str) -> String {
    if !word.is_empty()
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-./:,+".contains(&byte))
    {
        word.to_owned()
    } else if word.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        single_quoted(word)
    } else {
        format!("$'{}'", word.as_bytes().escape_ascii())
    }
}

fn single_quoted(word: &str) -> String {
    format!("'{}'", word.replace('\'', r"'\''"))
}
