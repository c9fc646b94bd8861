//! A file being read, and the messages about it.

use std::cell::{OnceCell, RefCell};
use std::fmt::Display;

use super::escape::visible;
use super::warnings::{Topic, Warnings};
use crate::builder::state::Location;
use crate::error::{Error, ErrorKind};
use crate::files::settings::Settings;

pub struct Source<'a> {
    pub settings: &'a Settings,
    /// Whether options are flags of the command, and not methods.
    pub is_command: bool,
    warnings: RefCell<Warnings>,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: OnceCell<u32>,
    /// Whether the first float with a point used it to group digits.
    pub point_groups: OnceCell<bool>,
}

impl<'a> Source<'a> {
    pub fn new(settings: &'a Settings, is_command: bool) -> Self {
        let (warnings, line_end_in_cell, point_groups) = Default::default();
        Self { settings, is_command, warnings, line_end_in_cell, point_groups }
    }

    /// The same source, for a pass whose warnings another will give.
    pub fn muted(&self) -> Self {
        Self::new(self.settings, self.is_command)
    }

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

    pub fn limit_at(&self, place: impl Display, message: String) -> Error {
        Error::new(ErrorKind::Limit, message).at(format!("{}:{place}", self.name()))
    }

    /// Notes a doubt. Its `message` ends with the cure.
    pub fn warn(&self, topic: Topic, place: impl Display, message: impl FnOnce() -> String) {
        let words = || (format!("{}:{place}", self.name()), visible(&message()));
        self.warnings.borrow_mut().add(topic, words);
    }

    /// A row whose key or value is missing or does not parse: an error, unless such rows are skipped.
    pub fn invalid_row(&self, place: Location, mistake: String) -> Result<(), Error> {
        if !self.settings.skip_invalid {
            let option = self.switch("skip_invalid");
            return Err(
                self.error_at(place, format!("{mistake}; to leave such rows out, add {option}"))
            );
        }
        self.warn(Topic::SkippedInvalid, place, || mistake);
        Ok(())
    }

    pub fn take_warnings(&self) -> impl Iterator<Item = String> {
        self.warnings.take().into_messages()
    }
}
