//! What the `fks` command needs beyond the public builders. Its messages name flags.

use crate::builder::state::BuilderState;
use crate::files::{Source, entries, visible};
use crate::options::Options;
use crate::{DataFile, Error, Report};

/// A file's entries.
#[doc(hidden)]
pub struct Loaded {
    state: BuilderState,
    /// The counts of the rows that were left out.
    pub notes: Vec<String>,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: Option<u32>,
}

impl Loaded {
    /// Without `with_values`, it is a map if the options or the file give values.
    pub fn new(
        file: &DataFile,
        with_values: Option<bool>,
        options: Options,
    ) -> Result<Self, Error> {
        let source = Source { settings: &file.0, is_command: true };
        let (state, remarks) = entries::load(source, with_values)?;
        let (notes, line_end_in_cell) = (remarks.lines(&source), remarks.line_end_in_cell);
        Ok(Self { state: BuilderState { options, ..state }, notes, line_end_in_cell })
    }

    /// Takes the command's options for the item around the table.
    pub fn set(
        &mut self,
        crate_path: Option<String>,
        visibility: Option<String>,
        has_entries: bool,
    ) {
        self.state.item.crate_path = crate_path;
        self.state.item.visibility = visibility;
        self.state.item.has_entries = has_entries;
    }

    pub fn report(&self) -> Result<Report, Error> {
        Ok(self.state.build()?.report())
    }

    pub fn to_static(&self, name: &str) -> Result<(String, Report), Error> {
        let table = self.state.build()?;
        Ok((self.state.item.print_static(name, &table)?, table.report()))
    }

    pub fn summary(&self) -> Result<String, Error> {
        Ok(visible(&self.state.summary()?))
    }

    pub fn to_standalone(&self) -> Result<String, Error> {
        self.state.to_standalone()
    }
}
