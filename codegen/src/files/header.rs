//! Finding a delimited file's delimiter, header and columns from its first rows.

use std::cmp::Reverse;

use super::columns;
use super::delimited::{Row, record};
use super::source::{Record, Source};
use crate::Error;

pub struct Header {
    pub delimiter: u8,
    pub rows_before_data: usize,
    pub width: usize,
    pub key: usize,
    pub value: Option<usize>,
    pub warning: Option<String>,
}

/// The first rows, as one delimiter cuts them.
pub struct Sample {
    delimiter: u8,
    rows: Vec<Row>,
    /// The commonest number of cells.
    width: usize,
}

impl Sample {
    pub fn new(delimiter: u8, rows: impl Iterator<Item = Row>) -> Self {
        let rows: Vec<_> = rows.collect();
        let widths = || rows.iter().map(|row| row.cells.len());
        let width =
            widths().max_by_key(|&width| (widths().filter(|&other| other == width).count(), width));
        Self { delimiter, width: width.unwrap_or(0), rows }
    }

    /// The first row past any title, which fills one cell above rows that mostly fill more.
    fn past_title(&self) -> usize {
        let is_wide = |row: &Row| row.filled() > 1 && row.cells.len() >= self.width;
        let is_table = 2 * self.rows.iter().filter(|row| is_wide(row)).count() >= self.rows.len();
        self.rows.iter().position(is_wide).filter(|_| is_table).unwrap_or(0)
    }

    /// The row that has all `names`, or else the likeliest header.
    fn header(&self, names: &[&str]) -> (bool, usize) {
        let has_all =
            |row: &Row| names.iter().all(|name| !columns::matching(name, &row.texts()).is_empty());
        let likeliest = self.past_title();
        let mut candidates = [likeliest].into_iter().chain(0..self.rows.len());
        let found = candidates.find(|&at| self.rows.get(at).is_some_and(has_all));
        (found.is_some(), found.unwrap_or(likeliest))
    }
}

impl Header {
    /// `None` for a file without rows, if no column is named.
    pub fn find(
        source: &Source<'_>,
        samples: impl Iterator<Item = Sample>,
        is_data: &dyn Fn(&Record<'_>) -> Option<bool>,
    ) -> Result<Option<Self>, Error> {
        let file = source.file;
        let (key, value) = (file.key.as_deref().unwrap_or("1"), file.value.as_deref());
        let samples: Vec<_> = samples.collect();
        let widest = samples.iter().map(|sample| sample.width).max().unwrap_or(0).max(1);
        let is_name = |column: &&str| columns::number(column, widest).is_none();
        let names: Vec<_> = [Some(key), value].into_iter().flatten().filter(is_name).collect();

        // The first of equals wins. A delimiter that cuts rows unevenly is only in their text.
        let best = samples.iter().min_by_key(|sample| {
            let (found, at) = sample.header(&names);
            let width = sample.rows.get(at).map_or(0, |row| row.cells.len());
            let even = sample.rows.iter().filter(|row| row.cells.len() == width).count();
            Reverse((found, width > 1, even, width))
        });
        let Some(sample) = best.filter(|sample| !sample.rows.is_empty() || !names.is_empty())
        else {
            return Ok(None);
        };
        if let (Some(false), [name, ..]) = (file.header, &names[..]) {
            let message = format!(
                "without a header, there is no column {name:?}; give a number from 1 to {widest}"
            );
            return Err(source.error_at(1, message));
        }
        let at = if file.header == Some(false) { 0 } else { sample.header(&names).1 };
        let (line, texts) =
            sample.rows.get(at).map_or((1, Vec::new()), |row| (row.line, row.texts()));
        let find = |column| {
            columns::find(column, &texts, "column")
                .map_err(|message| source.error_at(line, message))
        };
        let mut header = Self {
            delimiter: sample.delimiter,
            rows_before_data: at + 1,
            width: texts.len(),
            key: find(key)?,
            value: value.map(find).transpose()?,
            warning: None,
        };

        let guessed =
            || is_data(&record(source, &header, &sample.rows[at]).ok()?).filter(|_| at == 0);
        match file.header {
            Some(true) => {}
            Some(false) => header.rows_before_data = 0,
            None if !names.is_empty() => {}
            None if guessed() == Some(true) => header.rows_before_data = 0,
            None => {
                let [yes, no] =
                    ["true", "false"].map(|is_present| source.option("header", is_present));
                let doubt = format!(
                    "this row is taken as the header; say so with {yes}, or keep it as data with {no}"
                );
                header.warning = Some(source.error_at(line, doubt).to_string());
            }
        }
        Ok(Some(header))
    }
}
