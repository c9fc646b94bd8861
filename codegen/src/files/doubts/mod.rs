//! The doubts. Each is a check that can only refuse a file, and never changes how it is read.

mod comments;
pub mod empty;
pub mod invisible;
mod multiline_cells;
mod notes;
pub mod numeric_names;
pub mod other_format;
mod uneven_rows;

use super::delimited::{Row, Sheet};
use super::source::Source;
use crate::builder::state::Location;
use crate::error::{Error, ErrorKind};
use crate::options::choices;

choices! {
    /// A sign that a data file does not say what its owner means. The file is then refused, unless
    /// [`DataFile::allow`](crate::DataFile::allow) turns that doubt off.
    ///
    /// ```
    /// assert_eq!("uneven-rows".parse(), Ok(fks_codegen::Doubt::UnevenRows));
    /// ```
    Doubt, "doubt" {
        /// Rows differ in their number of cells, or a wanted cell seems to go on in the next.
        UnevenRows = "uneven-rows",
        /// What is read looks like a comment, or what is left out as one looks like data.
        Comments = "comments",
        /// A row looks like a title, a footnote, a rule or the header again.
        Notes = "notes",
        /// The file or a cell seems to have another format than it is read in.
        OtherFormat = "other-format",
        /// A quoted cell takes in lines that look like rows.
        MultilineCells = "multiline-cells",
        /// A column's number is also another column's name.
        NumericNames = "numeric-names",
        /// A key holds a control character, a zero-width space or a byte-order mark.
        Invisible = "invisible",
        /// There are no entries, a key is empty, or all lists are.
        Empty = "empty",
    }
}

/// What a check has seen. The message gives the cause, and then the likely cure.
pub struct Finding {
    place: Option<Location>,
    message: String,
}

impl Finding {
    fn at(place: impl Into<Location>, message: String) -> Self {
        Self { place: Some(place.into()), message }
    }
}

impl Source<'_> {
    /// Runs a `check`, unless its doubt is allowed.
    pub fn doubt(
        &self,
        doubt: Doubt,
        check: impl FnOnce() -> Option<Finding>,
    ) -> Result<(), Error> {
        let finding = if self.settings.allowed.contains(&doubt) { None } else { check() };
        let Some(Finding { place, message }) = finding else { return Ok(()) };
        let message =
            format!("{message}; to take the file as it is, add {}", self.choice("allow", doubt));
        let error = self.error(ErrorKind::Data, message);
        Err(if let Some(place) = place { error.at(self.place(place)) } else { error })
    }
}

/// A comment or a note makes rows uneven too, so the more telling checks come first.
pub fn check_sheet(sheet: &Sheet<'_>) -> Result<(), Error> {
    let source = &sheet.source;
    source.doubt(Doubt::Comments, || comments::in_sheet(sheet))?;
    source.doubt(Doubt::OtherFormat, || other_format::in_sheet(sheet))?;
    source.doubt(Doubt::MultilineCells, || multiline_cells::in_sheet(sheet))?;
    source.doubt(Doubt::Notes, || notes::in_sheet(sheet))?;
    source.doubt(Doubt::UnevenRows, || uneven_rows::in_sheet(sheet))?;
    source.doubt(Doubt::NumericNames, || numeric_names::in_sheet(sheet))
}

/// Whether `test` holds for more than half of the rows.
fn most_rows<'a>(sheet: &Sheet<'a>, test: impl Fn(&Row<'a>) -> bool) -> bool {
    let mut others = sheet.rows().filter(|row| !test(row));
    sheet.survey.rows.checked_sub(1).is_some_and(|last| others.nth(last / 2).is_none())
}
