//! What the user states about a file.

use std::ops::Range;
use std::path::PathBuf;

use super::doubts::Doubt;
use super::hints::long_delimiter_cure;
use super::source::Source;
use crate::error::{Error, ErrorKind, abridged};
use crate::options::{Duplicates, choices};

choices! {
    /// How a data file is laid out.
    ///
    /// ```
    /// assert_eq!("json".parse(), Ok(fks_codegen::Format::Json));
    /// ```
    #[derive(Default)]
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

/// What parts the cells of a row, or the items of a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Character(char),
    /// A run of blanks.
    Whitespace,
}

impl Delimiter {
    pub const COMMA: Self = Self::Character(',');
    pub const TAB: Self = Self::Character('\t');

    pub fn is(self, character: char) -> bool {
        match self {
            Self::Character(delimiter) => character == delimiter,
            Self::Whitespace => character.is_ascii_whitespace(),
        }
    }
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
    pub allowed: Vec<Doubt>,
}

impl Settings {
    /// The stated separator of a list's items.
    pub fn separator(&self) -> Option<Delimiter> {
        match self.list_separator.as_deref()? {
            "whitespace" => Some(Delimiter::Whitespace),
            other => other.parse().ok().map(Delimiter::Character),
        }
    }

    pub fn has_comments(&self) -> bool {
        self.comment_prefixes().next().is_some()
    }

    pub fn comment_prefixes(&self) -> impl Iterator<Item = &str> {
        self.comment.iter().chain(&self.comment_lines).map(String::as_str)
    }

    /// The positions of the rows that are not skipped. `count` is only called if that needs their number.
    pub fn kept_rows(&self, count: impl FnOnce() -> usize) -> Range<usize> {
        let end = self.skip_last.map_or(usize::MAX, |last| count().saturating_sub(last));
        self.skip_rows.unwrap_or(0)..end
    }
}

/// Refuses the options that no file could be read with.
pub fn check(source: &Source<'_>) -> Result<(), Error> {
    let settings = source.settings;
    let is_no_prefix = |it: &str| it.trim().is_empty() || it.contains(['"', '\r', '\n']);
    let message = match (settings.delimiter, &settings.list_separator) {
        (Some(Delimiter::Character(given @ ('"' | '\n' | '\r'))), _) => {
            format!("{given:?} cannot be a delimiter; give one like ';'")
        }
        (Some(Delimiter::Character(given)), _) if !given.is_ascii() => {
            format!("{given:?} cannot be a delimiter; {}", long_delimiter_cure(&given.to_string()))
        }
        (_, Some(given)) if settings.separator().is_none() => {
            let cure = "give one character, or `whitespace`";
            format!("{:?} cannot part the items of a list; {cure}", abridged(given))
        }
        _ if settings.comment_prefixes().any(is_no_prefix) => {
            "that cannot start a comment; give a prefix like \"#\"".to_owned()
        }
        _ if settings.decimal_comma && settings.thousands == Some(',') => format!(
            "a comma cannot both group digits and mark fractions; remove {} or {}",
            source.character_option("thousands", ','),
            source.switch("decimal_comma")
        ),
        _ => return Ok(()),
    };
    Err(Error::new(ErrorKind::Option, message))
}
