//! The flags for reading a file, which every subcommand has.

use std::path::PathBuf;

use clap::Args;
use fks_codegen::__private::long_delimiter_cure;
use fks_codegen::{DataFile, Doubt, Duplicates, Format};

#[derive(Args)]
pub struct Reading {
    /// The data file, or - for standard input
    pub file: PathBuf,
    /// What parts a list's items within a cell: a character, `tab` or `whitespace` [default: whitespace, except for strings]
    #[arg(long, value_name = "CHARACTER", value_parser = separator, allow_hyphen_values = true, help_heading = "Reading")]
    list_separator: Option<String>,
    /// auto, list, csv, tsv, json or jsonl
    #[arg(long, default_value_t, help_heading = "Reading")]
    format: Format,
    /// The encoding, such as windows-1252, unless it is UTF-8 or the file has a byte-order mark
    #[arg(long, help_heading = "Reading")]
    encoding: Option<String>,
    /// The character between cells, `tab`, or `whitespace` for runs of spaces and tabs [default: one of , ; | and tab]
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter, allow_hyphen_values = true, help_heading = "Reading")]
    delimiter: Option<Delimiter>,
    /// The first row names the columns; columns by number need this or --no-header
    #[arg(long, conflicts_with = "no_header", help_heading = "Reading")]
    header: bool,
    /// The first row is data
    #[arg(long, help_heading = "Reading")]
    no_header: bool,
    /// Leave out the first N rows, not counting blank rows and comments; the table starts at the next
    #[arg(long, value_name = "N", help_heading = "Reading")]
    skip_rows: Option<usize>,
    /// Leave out the last N rows, likewise
    #[arg(long, value_name = "N", help_heading = "Reading")]
    skip_last: Option<usize>,
    /// Keep the spaces around unquoted cells
    #[arg(long, help_heading = "Reading")]
    keep_spaces: bool,
    /// The character that groups digits, as the comma does in 1,000
    #[arg(long, value_name = "CHARACTER", value_parser = character, help_heading = "Reading")]
    thousands: Option<char>,
    /// Read 1,5 as one and a half
    #[arg(long, help_heading = "Reading")]
    decimal_comma: bool,
    /// Ignore all from this prefix to the end of the line, outside quotes
    #[arg(long, value_name = "PREFIX", allow_hyphen_values = true, help_heading = "Reading")]
    comment: Option<String>,
    /// Ignore the lines that start with this prefix, after any indent
    #[arg(long, value_name = "PREFIX", allow_hyphen_values = true, help_heading = "Reading")]
    comment_lines: Option<String>,
    /// Take a quote as an ordinary character
    #[arg(long, help_heading = "Reading")]
    no_quotes: bool,
    /// Which of equal keys stays: error, first or last
    #[arg(long, value_name = "RULE", default_value_t, help_heading = "Reading")]
    duplicates: Duplicates,
    /// Leave out rows whose key or value is missing or does not parse, and count them
    #[arg(long, help_heading = "Reading")]
    skip_invalid: bool,
    /// Leave out rows whose key is empty, quoted or not, and count them
    #[arg(long, help_heading = "Reading")]
    skip_empty: bool,
    /// A JSON Pointer to the array or object that holds the entries, such as /data/items
    #[arg(long, value_name = "POINTER", help_heading = "Reading")]
    records: Option<String>,
    /// Turn a doubt off, and repeat for more: uneven-rows, comments, notes, other-format, multiline-cells, numeric-names, invisible or empty
    #[arg(long, value_name = "DOUBT", help_heading = "Reading")]
    allow: Vec<Doubt>,
}

impl Reading {
    pub fn data_file(&self) -> DataFile {
        let mut file = DataFile::new(&self.file);
        file.format(self.format).keep_spaces(self.keep_spaces).decimal_comma(self.decimal_comma);
        file.no_quotes(self.no_quotes).duplicates(self.duplicates);
        file.skip_invalid(self.skip_invalid).skip_empty(self.skip_empty);
        macro_rules! if_given {
            ($($option:ident),*) => {$(
                self.$option.clone().into_iter().fold(&mut file, DataFile::$option);
            )*};
        }
        if_given!(list_separator, encoding, skip_rows, skip_last, thousands);
        if_given!(comment, comment_lines, records, allow);
        match self.delimiter {
            Some(Delimiter::Character(character)) => file.delimiter(character),
            other => file.whitespace(other.is_some()),
        };
        if self.header || self.no_header {
            file.header(self.header);
        }
        file
    }
}

#[derive(Clone, Copy)]
enum Delimiter {
    Character(char),
    Whitespace,
}

fn delimiter(text: &str) -> Result<Delimiter, String> {
    let is_mark = !text.trim().is_empty() && !text.contains(char::is_alphanumeric);
    match character(text) {
        Ok(character) => Ok(Delimiter::Character(character)),
        Err(_) if text == "whitespace" => Ok(Delimiter::Whitespace),
        Err(_) if is_mark => Err(long_delimiter_cure(text)),
        Err(cure) => Err(cure + ", `tab` or `whitespace`"),
    }
}

fn separator(text: &str) -> Result<String, String> {
    match character(text) {
        Ok(character) => Ok(character.into()),
        Err(_) if text == "whitespace" => Ok(text.to_owned()),
        Err(cure) => Err(cure + ", `tab` or `whitespace`"),
    }
}

/// One character, or one of the escapes by which messages show it.
fn character(text: &str) -> Result<char, String> {
    let escaped = ['\t', '\'', '\u{a0}', '\u{202f}']
        .into_iter()
        .find(|escaped| escaped.escape_debug().to_string() == text);
    let named = (text == "tab").then_some('\t');
    named.or(escaped).or(text.parse().ok()).ok_or_else(|| "write one character".to_owned())
}
