//! Data files. Each is read rightly, or refused. `reader` runs the stages:
//!
//! 1. `text` decodes the bytes, and `format` chooses between `delimited` and `json`.
//! 2. That one cuts the text into rows, and finds what each holds for the wanted `field`s.
//! 3. `cell` reads each as its type.
//!
//! Between the stages, the `doubts` may refuse the file. `entries` makes a key and a value of each row.

mod cell;
mod columns;
mod delimited;
mod doubts;
pub(crate) mod entries;
mod escape;
mod field;
mod format;
mod hints;
mod json;
mod lines;
pub(crate) mod reader;
mod record;
mod remarks;
mod settings;
mod source;
mod text;

use std::path::PathBuf;

pub use cell::Datum;
pub use doubts::Doubt;
pub use escape::{shell_word, visible};
pub use field::{Arity, Field, Role};
pub use hints::long_delimiter_cure;
pub use remarks::Remarks;
pub use settings::Format;
pub use source::Source;

use crate::builder::state::BuilderState;
use crate::options::Duplicates;
use crate::{Error, MapBuilder, SetBuilder, cargo};
use settings::{Delimiter, Settings};

/// A list, CSV, TSV or JSON file, and how to read it into a builder.
///
/// In a build script, reading prints Cargo's `rerun-if-changed` line.
///
/// ```no_run
/// fks_codegen::DataFile::new("cities.csv")
///     .key("city")
///     .value("code")
///     .value_type("u32")
///     .read_map()?
///     .write_static("CITIES")?;
/// # Ok::<(), fks_codegen::Error>(())
/// ```
///
/// The manual follows. It is written for the `fks` command, whose flags are the methods below.
///
#[cfg_attr(doc, doc = include_str!("../../files.md"))]
#[derive(Clone, Debug, Default)]
pub struct DataFile(pub(crate) Settings);

macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($argument:ident: $ty:ty) = $value:expr, $example:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        #[doc = concat!("fks_codegen::DataFile::new(\"cities.csv\").", stringify!($name), "(", $example, ");")]
        /// ```
        pub fn $name(&mut self, $argument: $ty) -> &mut Self {
            self.0.$name = $value;
            self
        }
    )*};
}

impl DataFile {
    /// The file at `path`, which in a build script is relative to the package. `-` is standard input.
    ///
    /// ```
    /// assert!(fks_codegen::DataFile::new("no such file").read_set().is_err());
    /// ```
    #[must_use]
    pub fn new(path: impl Into<PathBuf>) -> Self {
        Self(Settings { path: path.into(), ..Settings::default() })
    }

    setters! {
        /// The file's layout, where its extension does not tell.
        format(format: Format) = format, "fks_codegen::Format::Csv";
        /// The file's encoding, where it is not UTF-8 and has no byte-order mark.
        encoding(label: impl Into<String>) = Some(label.into()), r#""windows-1252""#;
        /// The ASCII character between cells, where the file leaves it in doubt.
        delimiter(delimiter: char) = Some(Delimiter::Character(delimiter)), "':'";
        /// Whether the first row names the columns. It must be stated where they are given by number.
        header(is_present: bool) = Some(is_present), "false";
        /// How many first rows to leave out, not counting blank rows and comments. The table
        /// then starts at the next row, even with 0.
        skip_rows(rows: usize) = Some(rows), "2";
        /// How many last rows to leave out, likewise.
        skip_last(rows: usize) = Some(rows), "1";
        /// The keys' column or field: its name, or its number from 1. The default is the first.
        /// `"2-"` is the text from column 2 to the end of the row. In JSON, `"/name/en"` points into
        /// each record.
        key(column: impl ToString) = Some(column.to_string()), r#""city""#;
        /// The values' column or field, given as that of the [keys](Self::key) is.
        value(column: impl ToString) = Some(column.to_string()), "2";
        /// `&str` (the default), `&[u8]`, an integer type, `char` or `bool`.
        key_type(name: impl Into<String>) = Some(name.into()), r#""u16""#;
        /// Any of the key types, `f32` or `f64`, or a list of one, such as `&[char]`; with
        /// [`value_source`](Self::value_source), any type.
        value_type(name: impl Into<String>) = Some(name.into()), r#""u32""#;
        /// What parts the items of a list within a cell: a character, or `"whitespace"`. That is the
        /// default, except for a list of strings.
        list_separator(separator: impl ToString) = Some(separator.to_string()), "';'";
        /// Whether each value is a Rust expression. Use it only for files that you trust as code.
        value_source(is_source: bool) = is_source, "true";
        /// Whether the values are packed into one text, as a `Map<K, str>`.
        pack_values(pack: bool) = pack, "true";
        /// Whether spaces around an unquoted cell are part of it. By default they are trimmed.
        keep_spaces(keep: bool) = keep, "true";
        /// The character that groups digits, as the comma does in `1,000`.
        thousands(separator: char) = Some(separator), "','";
        /// Whether `1,5` is one and a half.
        decimal_comma(is_used: bool) = is_used, "true";
        /// What starts a comment, which runs to the end of the line. It does not count in quotes.
        comment(prefix: impl Into<String>) = Some(prefix.into()), r##""#""##;
        /// What a line starts with, after any indent, if all of it is a comment. Elsewhere, the prefix is ordinary text.
        comment_lines(prefix: impl Into<String>) = Some(prefix.into()), r##""#""##;
        /// Whether a quote is an ordinary character.
        no_quotes(is_ordinary: bool) = is_ordinary, "true";
        /// The base, from 2 to 36, of keys that are integers or code points.
        key_radix(radix: u32) = Some(radix), "16";
        /// The base, from 2 to 36, of values that are integers or code points.
        value_radix(radix: u32) = Some(radix), "16";
        /// Which of equal keys stays. It also holds for entries that are added to the builder.
        duplicates(rule: Duplicates) = rule, "fks_codegen::Duplicates::First";
        /// Whether rows whose key or value is missing or does not parse are left out.
        skip_invalid(skip: bool) = skip, "true";
        /// Whether rows whose key is empty, quoted or not, are left out.
        skip_empty(skip: bool) = skip, "true";
        /// A JSON Pointer to the array or the object that holds the entries.
        records(pointer: impl Into<String>) = Some(pointer.into()), r#""/data/cities""#;
    }

    /// Whether runs of spaces and tabs part the cells, in place of any [`delimiter`](Self::delimiter).
    ///
    /// ```
    /// fks_codegen::DataFile::new("services").whitespace(true);
    /// ```
    pub fn whitespace(&mut self, parts_cells: bool) -> &mut Self {
        let other = self.0.delimiter.filter(|&delimiter| delimiter != Delimiter::Whitespace);
        self.0.delimiter = if parts_cells { Some(Delimiter::Whitespace) } else { other };
        self
    }

    /// Turns one doubt off. Call it again for another.
    ///
    /// ```
    /// fks_codegen::DataFile::new("services").allow(fks_codegen::Doubt::UnevenRows);
    /// ```
    pub fn allow(&mut self, doubt: Doubt) -> &mut Self {
        self.0.allowed.push(doubt);
        self
    }

    /// Reads the keys and their values.
    ///
    /// # Errors
    ///
    /// A file that cannot be read, or is malformed or ambiguous. Duplicates are found by the builder.
    ///
    /// ```no_run
    /// let table = fks_codegen::DataFile::new("colours.json").read_map()?.seed(7).build()?;
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    pub fn read_map(&self) -> Result<MapBuilder, Error> {
        self.read(true).map(MapBuilder)
    }

    /// Reads the keys alone.
    ///
    /// # Errors
    ///
    /// A file that cannot be read, or is malformed or ambiguous. Duplicates are found by the builder.
    ///
    /// ```no_run
    /// fks_codegen::DataFile::new("words.txt").read_set()?.write_static("WORDS")?;
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    pub fn read_set(&self) -> Result<SetBuilder, Error> {
        self.read(false).map(SetBuilder)
    }

    fn read(&self, with_values: bool) -> Result<BuilderState, Error> {
        self.read_for_builder(|source| entries::load(source, Some(with_values)))
    }

    /// Runs `load` with messages that name methods, and speaks to Cargo.
    pub(crate) fn read_for_builder<T>(
        &self,
        load: impl FnOnce(Source<'_>) -> Result<(T, Remarks), Error>,
    ) -> Result<T, Error> {
        cargo::instruct("rerun-if-changed", &self.0.path.to_string_lossy());
        let source = Source { settings: &self.0, is_command: false };
        let (loaded, remarks) = load(source)?;
        remarks.lines(&source).iter().for_each(|line| eprintln!("note: {line}"));
        Ok(loaded)
    }
}
