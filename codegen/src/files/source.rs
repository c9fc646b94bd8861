//! A file being read, and the errors about it.

use std::fmt::Display;

use super::escape::visible;
use super::settings::Settings;
use crate::error::{Error, ErrorKind};

#[derive(Clone, Copy)]
pub struct Source<'a> {
    pub settings: &'a Settings,
    /// Whether options are flags of the command, and not methods.
    pub is_command: bool,
}

impl Source<'_> {
    pub fn is_standard_input(&self) -> bool {
        self.settings.path.as_os_str() == "-"
    }

    /// In lower case.
    pub fn extension(&self) -> String {
        self.settings.path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase()
    }

    /// The path, or its end if it is very long.
    pub fn name(&self) -> String {
        if self.is_standard_input() {
            return "<stdin>".to_owned();
        }
        let path = visible(&self.settings.path.to_string_lossy());
        path.char_indices()
            .nth_back(200)
            .map_or(path.clone(), |(start, _)| format!("…{}", &path[start..]))
    }

    pub fn place(&self, place: impl Display) -> String {
        format!("{}:{place}", self.name())
    }

    pub fn error(&self, kind: ErrorKind, message: impl AsRef<str>) -> Error {
        Error::new(kind, visible(message.as_ref())).at(self.name())
    }

    pub fn error_at(&self, place: impl Display, message: impl AsRef<str>) -> Error {
        self.error(ErrorKind::Data, message).at(self.place(place))
    }
}
