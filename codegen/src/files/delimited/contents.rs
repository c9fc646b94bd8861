//! From a row of cells to what it holds for each field.

use super::{CANDIDATES, Column, RawCell, Row, Sheet};
use crate::error::Error;
use crate::files::field::Field;
use crate::files::record::{Cell, Content, Mistake, Notation, Sink, collect, measure};

impl Sheet<'_> {
    pub fn read(&self, sink: &mut Sink<'_>) -> Result<(), Error> {
        self.rows().try_for_each(|row| sink(row.line.into(), self.contents(&row)))
    }

    pub fn contents<'r>(&self, row: &Row<'r>) -> Result<Vec<Content<'r>>, Mistake> {
        collect(self.fields.iter().map(|&(field, column)| self.content(row, field, column)))
    }

    fn content<'r>(
        &self,
        row: &Row<'r>,
        field: &Field<'_>,
        column: Column,
    ) -> Result<Content<'r>, Mistake> {
        let Column { at, takes_rest } = column;
        if takes_rest && field.is_list() {
            // A spreadsheet pads each row to the widest.
            let cells = row.cells.get(at..row.filled_width()).unwrap_or_default();
            return collect(cells.iter().map(|&it| cell(field, it))).map(Content::Rest);
        }
        let last = if takes_rest { self.last_of_rest(row) } else { at };
        let raw = match row.cells.get(at) {
            Some(_) if last > at => RawCell { text: row.text_of(at, last), is_quoted: false },
            Some(raw) if raw.text.is_empty() && field.is_optional() => return Ok(Content::Null),
            Some(&raw) => raw,
            None if field.is_optional() => return Ok(Content::Absent),
            None => {
                let (row, noun, cure) = (self.name_of(row), field.noun(), field.optional_cure());
                let what = format!("{row} ends before column {}, which holds {noun}", at + 1);
                return Err(Mistake::Invalid(format!("{what}; add that cell{cure}")));
            }
        };
        cell(field, raw).map(Content::One)
    }

    /// Spreadsheets add empty cells to every row. Any other delimiter at the end is text, as in Base64.
    fn last_of_rest(&self, row: &Row<'_>) -> usize {
        let is_padded =
            self.delimiter.is_some_and(|it| CANDIDATES.into_iter().any(|usual| it.is(usual)));
        row.cells.len().saturating_sub(1 + if is_padded { self.survey.padding } else { 0 })
    }
}

fn cell<'r>(
    field: &Field<'_>,
    RawCell { text, is_quoted }: RawCell<'r>,
) -> Result<Cell<'r>, Mistake> {
    measure(field, text).map_err(|it| it.map(|what| format!("{} {what}", field.noun())))?;
    Ok(match is_quoted {
        true if text.contains('"') => {
            Cell { text: text.replace("\"\"", "\"").into(), notation: Notation::Quoted }
        }
        true => Cell { text: text.into(), notation: Notation::Quoted },
        false => Cell { text: text.into(), notation: Notation::Plain },
    })
}
