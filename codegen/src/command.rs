//! What the `fks` command needs beyond the public builders. Its messages name flags.

use crate::builder::state::BuilderState;
use crate::files::{Remarks, Source, entries, visible};
use crate::options::Options;
use crate::{DataFile, Error, RecordsBuilder};

/// Code, and what the command may say beside it.
#[doc(hidden)]
#[derive(Default)]
pub struct Printed {
    pub code: String,
    /// The counts of the rows that were left out.
    pub notes: Vec<String>,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: Option<u32>,
    pub is_fallback: bool,
    /// One line that shows what was read.
    pub summary: Option<String>,
}

impl Printed {
    fn new(source: &Source<'_>, remarks: &Remarks) -> Self {
        Self {
            notes: remarks.lines(source),
            line_end_in_cell: remarks.line_end_in_cell,
            ..Self::default()
        }
    }

    pub fn records(builder: &RecordsBuilder) -> Result<Self, Error> {
        let source = Source { settings: &builder.file.0, is_command: true };
        let (records, remarks) = builder.load(source)?;
        let summary = match records.places[..] {
            [] => "0 rows".to_owned(),
            [only] => format!("1 row, on line {}", only.line),
            [first, .., last] => {
                format!("{} rows, from line {} to {}", records.places.len(), first.line, last.line)
            }
        };
        Ok(Self { code: records.code, summary: Some(summary), ..Self::new(&source, &remarks) })
    }
}

/// A file's entries.
#[doc(hidden)]
pub struct Loaded {
    state: BuilderState,
    /// It has no code yet.
    printed: Printed,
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
        Ok(Self {
            state: BuilderState { options, ..state },
            printed: Printed::new(&source, &remarks),
        })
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

    pub fn summarise(&mut self) -> Result<(), Error> {
        self.printed.summary = Some(visible(&self.state.summary()?));
        Ok(())
    }

    pub fn into_report(self) -> Result<Printed, Error> {
        let report = self.state.build()?.report();
        Ok(Printed { code: format!("{report}\n"), ..self.printed })
    }

    pub fn into_static(self, name: &str) -> Result<Printed, Error> {
        let table = self.state.build()?;
        let (code, is_fallback) =
            (self.state.item.print_static(name, &table)?, table.report().is_fallback);
        Ok(Printed { code, is_fallback, ..self.printed })
    }

    pub fn into_standalone(self) -> Result<Printed, Error> {
        Ok(Printed { code: self.state.to_standalone()?, ..self.printed })
    }
}
