//! A file being read, and how its mistakes are worded.

use std::borrow::Cow;
use std::fmt::Display;

use super::DataFile;
use crate::builder::draft::Place;
use crate::{Error, ErrorKind};

pub struct Source<'a> {
    pub file: &'a DataFile,
    /// Whether options are flags of the command, and not methods.
    pub is_command: bool,
}

/// One entry's text.
pub struct Record<'a> {
    pub place: Place,
    pub key: Cell<'a>,
    pub value: Option<Cell<'a>>,
}

pub struct Cell<'a> {
    pub text: Cow<'a, str>,
    pub is_quoted: bool,
}

/// Takes each record in turn.
pub type Sink<'a> = dyn FnMut(Record<'_>) -> Result<(), Error> + 'a;

impl Source<'_> {
    pub fn is_standard_input(&self) -> bool {
        self.file.path.as_os_str() == "-"
    }

    pub fn name(&self) -> String {
        if self.is_standard_input() {
            return "<stdin>".to_owned();
        }
        self.file.path.to_string_lossy().replace(char::is_control, "?")
    }

    pub fn error(&self, kind: ErrorKind, message: impl Into<String>) -> Error {
        Error::new(kind, message).at(self.name())
    }

    pub fn error_at(&self, place: impl Display, message: impl Into<String>) -> Error {
        Error::new(ErrorKind::Data, message).at(format!("{}:{place}", self.name()))
    }

    /// An option as the user would write it. `value` is Rust source, and `true` makes it a flag.
    pub fn option(&self, name: &str, value: &str) -> String {
        let flag = name.replace('_', "-");
        match value {
            _ if !self.is_command => format!("`.{name}({value})`"),
            "true" => format!("`--{flag}`"),
            "false" => format!("`--no-{flag}`"),
            _ => format!("`--{flag} {}`", value.trim_matches('"')),
        }
    }
}
