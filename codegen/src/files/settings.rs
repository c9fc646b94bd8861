//! What the user states about a file.

use std::ops::Range;
use std::path::PathBuf;

use crate::options::{Duplicates, choices};
use crate::plain_type::PlainType;

choices! {
    /// How a data file is laid out.
    ///
    /// ```
    /// assert_eq!("json".parse(), Ok(fks_codegen::Format::Json));
    /// ```
    Format, "format" {
        /// As the file's extension says, or else as its content and the options suggest.
        #[default]
        Auto = "auto",
        /// One key per line.
        List = "list",
        /// Cells between commas, or else between semicolons, tabs or bars.
        Csv = "csv",
        /// Cells between tabs, or else as in CSV.
        Tsv = "tsv",
        /// An object, or an array of keys or of records.
        Json = "json",
        /// JSON Lines: one key or record per line.
        Jsonl = "jsonl",
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Character(char),
    /// A run of spaces and tabs.
    Whitespace,
    /// Each row is one cell.
    None,
}

#[derive(Clone, Debug, Default)]
pub struct Settings {
    pub path: PathBuf,
    pub format: Format,
    pub encoding: Option<String>,
    pub delimiter: Option<Delimiter>,
    pub header: Option<bool>,
    pub skip_rows: Option<usize>,
    pub skip_last: Option<usize>,
    pub key: Option<String>,
    pub value: Option<String>,
    pub key_type: Option<String>,
    pub value_type: Option<String>,
    pub value_source: bool,
    pub pack_values: bool,
    pub list_separator: Option<String>,
    pub keep_spaces: bool,
    pub thousands: Option<char>,
    pub decimal_comma: bool,
    pub comment: Option<String>,
    pub comment_lines: Option<String>,
    pub no_quotes: bool,
    pub key_radix: Option<u32>,
    pub value_radix: Option<u32>,
    pub duplicates: Duplicates,
    pub skip_invalid: bool,
    pub skip_empty: bool,
    pub records: Option<String>,
}

impl Settings {
    /// The type of the items, if a JSON array is a list.
    pub fn item_type(&self) -> Option<PlainType> {
        PlainType::of_items(self.value_type.as_deref().filter(|_| !self.value_source)?)
    }

    /// Whether cells are lists too. As `&[u8]` they are text, unless a separator is stated.
    pub fn has_lists_in_cells(&self) -> bool {
        let is_text = self.value_type.as_deref().and_then(PlainType::named).is_some();
        self.item_type().is_some() && (!is_text || self.list_separator.is_some())
    }

    /// The positions of the rows that are not skipped. `count` is only called if that needs their number.
    pub fn kept_rows(&self, count: impl FnOnce() -> usize) -> Range<usize> {
        let end = self.skip_last.map_or(usize::MAX, |last| count().saturating_sub(last));
        self.skip_rows.unwrap_or(0)..end
    }
}
