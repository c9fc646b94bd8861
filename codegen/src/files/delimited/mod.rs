//! CSV, TSV and lists.

mod contents;
mod delimiter;
mod header;
mod rows;
mod wanted;

pub use delimiter::{CANDIDATES, cure as delimiter_cure};
pub use rows::{RawCell, Row, Rows};
pub use wanted::Column;

use std::collections::BTreeMap;
use std::iter::Take;

use crate::error::{Error, abridged};
use crate::files::field::Field;
use crate::files::record::MOST_CELLS;
use crate::files::settings::{Delimiter, Format};
use crate::files::source::Source;
use wanted::Wanted;

/// A table of cells: where its data starts, and which of its columns are wanted. A list has one column.
pub struct Sheet<'a> {
    pub source: Source<'a>,
    pub text: &'a str,
    pub format: Format,
    /// Without one, each row is one cell.
    pub delimiter: Option<Delimiter>,
    pub header: Option<Row<'a>>,
    pub wanted: Wanted<'a>,
    pub fields: Vec<(&'a Field<'a>, Column)>,
    pub survey: Survey,
    data: Take<Rows<'a>>,
}

/// What one pass finds in the rows under the header.
#[derive(Default)]
pub struct Survey {
    pub rows: usize,
    /// How many rows have each number of cells.
    pub widths: BTreeMap<usize, usize>,
    pub has_multiline_rows: bool,
    /// How many empty cells end every row.
    padding: usize,
}

impl<'a> Sheet<'a> {
    /// `None` for a file without rows.
    pub fn find(
        source: Source<'a>,
        text: &'a str,
        format: Format,
        fields: &'a [Field<'a>],
    ) -> Result<Option<Self>, Error> {
        let (sample, wanted) = delimiter::choose(&source, text, format, fields)?;
        if sample.rows.is_empty() {
            return Ok(None);
        }
        sample.rows.iter().try_for_each(|row| row.check_limit(&source))?;
        let at = header::find(&source, &sample.rows, &wanted, format)?;
        let header = at.map(|at| sample.rows[at].clone());
        let cure = || delimiter_cure(&source, text, sample.cut.delimiter);
        let column = |field| Ok((field, header::column(field, &wanted, header.as_ref(), cure)?));
        let fields = fields.iter().map(column).collect::<Result<_, Error>>()?;

        let (delimiter, survey) = (sample.cut.delimiter, Survey::default());
        let mut data = sample.cut.kept(usize::MAX);
        data.by_ref().take(at.map_or(0, |at| at + 1)).for_each(drop);
        let mut sheet =
            Self { source, text, format, delimiter, header, wanted, fields, survey, data };
        sheet.survey = sheet.take_survey()?;
        sheet.check_width().map(|()| Some(sheet))
    }

    /// Refuses any row that cannot be cut.
    fn take_survey(&self) -> Result<Survey, Error> {
        let mut survey = Survey { padding: MOST_CELLS, ..Survey::default() };
        for row in self.rows() {
            row.check_limit(&self.source)?;
            if row.is_malformed {
                let what = format!("{} has a stray or unclosed quote", self.name_of(&row));
                let cure = "quote the whole cell and double each quote in it";
                let other =
                    format!("if quotes are ordinary, add {}", self.source.switch("no_quotes"));
                return Err(self.source.error_at(row.line, format!("{what}; {cure}, or {other}")));
            }
            survey.rows += 1;
            survey.has_multiline_rows |= row.is_multiline;
            *survey.widths.entry(row.cells.len()).or_default() += 1;
            survey.padding = survey.padding.min(row.cells.len() - row.filled_width());
        }
        Ok(survey)
    }

    /// Where most rows lack a wanted column, the fault is not theirs.
    fn check_width(&self) -> Result<(), Error> {
        let (needed, Survey { rows, widths, .. }) = (self.needed(), &self.survey);
        let short: usize = widths.range(..needed).map(|(_, rows)| rows).sum();
        let cure = match delimiter_cure(&self.source, self.text, self.delimiter) {
            _ if 2 * short <= *rows || short < *rows && self.source.settings.skip_invalid => {
                return Ok(());
            }
            None if short < *rows => return Ok(()),
            cure => {
                cure.unwrap_or(format!("check that, and {}", self.source.bare_option("delimiter")))
            }
        };
        let line = self.rows().find(|row| row.cells.len() < needed).map_or(1, |row| row.line);
        Err(self.source.error_at(line, format!("most rows end before column {needed}; {cure}")))
    }

    /// The rows under the header. In a table of several columns, one pair of quotes is a blank row too.
    pub fn rows(&self) -> impl Iterator<Item = Row<'a>> + Clone + use<'a> {
        let is_wide = self.header.as_ref().map_or(self.wanted.width, |row| row.cells.len()) > 1;
        self.data.clone().filter(move |row| !is_wide || row.filled_width() > 0)
    }

    /// How many cells a row must have. It need not reach an optional field, or a list that takes the rest.
    pub fn needed(&self) -> usize {
        let may_lack = |field: &Field<'_>, it: &Column| {
            field.is_optional() || field.is_list() && it.takes_rest
        };
        let needed = self.fields.iter().filter(|(field, column)| !may_lack(field, column));
        needed.map(|(_, column)| column.at + 1).max().unwrap_or(0)
    }

    /// Whether the cell at this position goes into a field.
    pub fn wants(&self, cell: usize) -> bool {
        self.fields.iter().any(|(_, column)| column.holds(cell))
    }

    /// What a message calls a row.
    pub fn name_of(&self, row: &Row<'_>) -> String {
        let cell = row.cells.get(self.fields[0].1.at).unwrap_or(&row.cells[0]);
        format!("the row of {:?}", abridged(cell.text))
    }
}
