//! The command line.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
use fks_codegen::__private::{Options, long_delimiter_cure};
use fks_codegen::{DataFile, Duplicates, Family, Format, Sizing, Strategy};

const EXAMPLES: &str = "\
Examples:
  fks generate words.txt --name WORDS -o src/words.rs
  fks generate cities.csv --key city --value code --value-type u32 --name CITIES
  fks generate mime.types --delimiter whitespace --comment '#' --no-header --value 2- --value-type '&[&str]'
  fks generate ports.json --key-type u16 -o src/ports.rs --check
  fks generate entities.tsv --no-header --value 2 --pack-values --standalone -o src/entities.rs
  sort -u words.txt | fks report - --sizing textbook";

/// Builds perfect hash tables for Rust from lists, CSV, TSV, JSON and JSON Lines
#[derive(Parser)]
#[command(name = "fks", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Print a table as Rust: a map if there are values, and otherwise a set
    #[command(after_help = EXAMPLES)]
    Generate(Generate),
    /// Print how a table of the keys is built, and what it takes
    #[command(after_help = EXAMPLES)]
    Report(Input),
}

#[derive(Args)]
pub struct Generate {
    #[command(flatten)]
    pub input: Input,
    /// The static's name [default: the file's name in capitals]
    #[arg(long, help_heading = "Output")]
    name: Option<String>,
    /// Write to this file, in one step and only if it changes
    #[arg(short, long, value_name = "FILE", help_heading = "Output")]
    pub output: Option<PathBuf>,
    /// Write nothing, and fail if the output file is stale
    #[arg(long, requires = "output", help_heading = "Output")]
    pub check: bool,
    /// Make a set even of a JSON object
    #[arg(long, conflicts_with_all = ["value", "value_type", "list_separator", "pack_values"], help_heading = "Output")]
    pub set: bool,
    /// Print a file that needs no crate, with `LEN`, `contains` and `get` in place of a static
    #[arg(long, conflicts_with_all = ["name", "crate_path"], help_heading = "Output")]
    pub standalone: bool,
    /// With --standalone, also list the entries, one to a line, as `ENTRIES`
    #[arg(long, help_heading = "Output")]
    pub with_entries: bool,
    /// The path by which the code names the fks crate [default: ::fks]
    #[arg(long, value_name = "PATH", help_heading = "Output")]
    pub crate_path: Option<String>,
    /// The visibility of what is printed; empty for private [default: pub]
    #[arg(long, help_heading = "Output")]
    pub visibility: Option<String>,
}

#[derive(Args)]
pub struct Input {
    /// The data file, or - for standard input
    pub file: PathBuf,
    /// The keys' column or field, by name or by number from 1; N- runs to the end of the row, and /a/b points into a JSON record [default: 1]
    #[arg(long, value_name = "COLUMN")]
    key: Option<String>,
    /// The values' column or field
    #[arg(long, value_name = "COLUMN")]
    value: Option<String>,
    /// &str, &[u8], an integer type, char or bool [default: &str]
    #[arg(long, value_name = "TYPE")]
    key_type: Option<String>,
    /// A key type, f32, f64, or a list of one like &[char]; with --value-source, any type [default: &str]
    #[arg(long, value_name = "TYPE")]
    value_type: Option<String>,
    /// What parts a list's items within a cell: a character, `tab` or `whitespace` [default: whitespace, except for strings]
    #[arg(long, value_name = "CHARACTER", value_parser = separator, allow_hyphen_values = true)]
    list_separator: Option<String>,
    /// Take each value as a Rust expression; only for files that you trust as code
    #[arg(long)]
    value_source: bool,
    /// Pack the values into one text, as a Map<K, str> with no pointer for each
    #[arg(long)]
    pack_values: bool,

    /// auto, list, csv, tsv, json or jsonl
    #[arg(long, default_value_t, help_heading = "Reading")]
    format: Format,
    /// An encoding other than UTF-8, UTF-16 and UTF-32, such as windows-1252
    #[arg(long, help_heading = "Reading")]
    encoding: Option<String>,
    /// The character between cells, `tab`, or `whitespace` for runs of spaces and tabs [default: one of , ; | and tab]
    #[arg(long, value_name = "CHARACTER", value_parser = delimiter, allow_hyphen_values = true, help_heading = "Reading")]
    delimiter: Option<Delimiter>,
    /// Columns are given by number, and a row names them
    #[arg(long, conflicts_with = "no_header", help_heading = "Reading")]
    header: bool,
    /// The first row is data
    #[arg(long, help_heading = "Reading")]
    no_header: bool,
    /// Leave out the first N rows, not counting blank rows and comments, and guess no title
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
    /// Keys are bare digits in this base; for char, a code point
    #[arg(long, value_name = "N", help_heading = "Reading")]
    key_radix: Option<u32>,
    /// Values are bare digits in this base; for char, a code point
    #[arg(long, value_name = "N", help_heading = "Reading")]
    value_radix: Option<u32>,
    /// Which of equal keys stays: error, first or last
    #[arg(long, value_name = "RULE", default_value_t, help_heading = "Reading")]
    duplicates: Duplicates,
    /// Leave out rows whose key or value is missing or does not parse, with one warning
    #[arg(long, help_heading = "Reading")]
    skip_invalid: bool,
    /// Leave out rows whose key is empty, quoted or not, with one warning
    #[arg(long, help_heading = "Reading")]
    skip_empty: bool,
    /// A JSON Pointer to the array or object that holds the entries, such as /data/items
    #[arg(long, value_name = "POINTER", help_heading = "Reading")]
    records: Option<String>,

    /// The seed of every draw
    #[arg(long, default_value_t, help_heading = "Table")]
    seed: u64,
    /// auto, quadratic or fks
    #[arg(long, default_value_t, help_heading = "Table")]
    strategy: Strategy,
    /// packed or textbook
    #[arg(long, default_value_t, help_heading = "Table")]
    sizing: Sizing,
    /// Fast, CarterWegman, Matrix or DotProduct
    #[arg(long, default_value_t, help_heading = "Table")]
    family: Family,
    /// Let lookups take A and a for the same letter
    #[arg(long, help_heading = "Table")]
    ignore_ascii_case: bool,
}

impl Generate {
    pub fn name(&self) -> String {
        self.name.clone().unwrap_or_else(|| {
            let stem = self
                .input
                .file
                .file_stem()
                .unwrap_or_default()
                .to_string_lossy()
                .to_ascii_uppercase();
            let name = stem.replace(|letter: char| !letter.is_ascii_alphanumeric(), "_");
            if name.starts_with(char::is_alphabetic) { name } else { "TABLE".to_owned() }
        })
    }
}

impl Input {
    pub fn options(&self) -> Options {
        let &Self { seed, strategy, sizing, family, ignore_ascii_case, .. } = self;
        Options { seed, strategy, sizing, family, ignore_ascii_case, ..Options::default() }
    }

    pub fn data_file(&self) -> DataFile {
        let mut file = DataFile::new(&self.file);
        file.format(self.format).value_source(self.value_source).pack_values(self.pack_values);
        file.keep_spaces(self.keep_spaces).decimal_comma(self.decimal_comma);
        file.no_quotes(self.no_quotes).duplicates(self.duplicates).skip_invalid(self.skip_invalid);
        file.skip_empty(self.skip_empty);
        macro_rules! if_given {
            ($($option:ident),*) => {$(
                if let Some(given) = self.$option.clone() {
                    file.$option(given);
                }
            )*};
        }
        if_given!(
            key,
            value,
            key_type,
            value_type,
            list_separator,
            encoding,
            skip_rows,
            skip_last,
            thousands,
            comment,
            comment_lines,
            key_radix,
            value_radix,
            records
        );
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
