//! A file being read, and the messages about it.

use std::cell::{OnceCell, RefCell};
use std::fmt::Display;

use super::escape::visible;
use super::settings::Settings;
use super::warnings::{Topic, Warnings};
use crate::builder::state::Place;
use crate::error::{Error, ErrorKind};

pub struct Source<'a> {
    pub settings: &'a Settings,
    /// Whether options are flags of the command, and not methods.
    pub is_command: bool,
    warnings: RefCell<Warnings>,
    /// The lines that may lie outside the table, each with the words that end any message about it.
    pub outside: RefCell<Vec<(u32, String)>>,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: OnceCell<u32>,
}

impl<'a> Source<'a> {
    pub fn new(settings: &'a Settings, is_command: bool) -> Self {
        let (warnings, outside, line_end_in_cell) = Default::default();
        Self { settings, is_command, warnings, outside, line_end_in_cell }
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

    pub fn row_error(&self, place: Place, mistake: impl Display) -> Error {
        self.error_at(place, format!("{mistake}{}", self.cure_if_outside(place)))
    }

    /// Notes a doubt and its cure.
    pub fn warn(
        &self,
        topic: Topic,
        place: impl Display,
        words: impl FnOnce() -> (String, String),
    ) {
        self.warnings.borrow_mut().add(topic, || {
            let (doubt, cure) = words();
            (self.error_at(place, doubt).to_string(), visible(&cure))
        });
    }

    pub fn warn_of_row(
        &self,
        topic: Topic,
        place: Place,
        words: impl FnOnce() -> (String, String),
    ) {
        self.warn(topic, place, || {
            let (doubt, cure) = words();
            (doubt, cure + &self.cure_if_outside(place))
        });
    }

    fn cure_if_outside(&self, place: Place) -> String {
        let outside = self.outside.borrow();
        outside
            .iter()
            .filter(|(line, _)| *line == place.line)
            .map(|(_, cure)| cure.as_str())
            .collect()
    }

    /// A row whose key or value is missing or does not parse: an error, unless such rows are skipped.
    pub fn invalid_row(&self, place: Place, mistake: String) -> Result<(), Error> {
        if !self.settings.skip_invalid {
            let cure = format!("; to leave such rows out, add {}", self.switch("skip_invalid"));
            return Err(self.row_error(place, mistake).followed_by(&cure));
        }
        self.warn_of_row(Topic::SkippedInvalid, place, || (String::new(), mistake));
        Ok(())
    }

    pub fn into_warnings(self) -> Vec<String> {
        self.warnings.into_inner().into_messages()
    }
}
