//! Entries from data files: bytes, then text, then records of cells, then keys and values.

mod cell;
mod columns;
mod decode;
mod delimited;
mod header;
mod json;
mod load;
mod number;
mod source;

use std::env;
use std::path::PathBuf;

pub use load::{Loaded, load};

use crate::options::choices;
use crate::{Error, MapBuilder, SetBuilder};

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
        /// A key a line.
        List = "list",
        /// Cells between commas, semicolons, tabs or bars.
        Csv = "csv",
        /// The same, where tabs are the likeliest.
        Tsv = "tsv",
        /// An object, or an array of keys or of records.
        Json = "json",
    }
}

/// A list, CSV, TSV or JSON file, and how to read it into a builder.
///
/// In a build script, reading prints Cargo's `rerun-if-changed` line and any warnings.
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
#[derive(Clone, Debug, Default)]
pub struct DataFile {
    path: PathBuf,
    format: Format,
    encoding: Option<String>,
    delimiter: Option<char>,
    header: Option<bool>,
    key: Option<String>,
    value: Option<String>,
    key_type: Option<String>,
    value_type: Option<String>,
    value_source: bool,
    keep_spaces: bool,
    thousands: Option<char>,
    decimal_comma: bool,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($argument:ident: $ty:ty) = $value:expr, $example:literal;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        #[doc = concat!("fks_codegen::DataFile::new(\"cities.csv\").", stringify!($name), "(", $example, ");")]
        /// ```
        pub fn $name(&mut self, $argument: $ty) -> &mut Self {
            self.$name = $value;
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
        Self { path: path.into(), ..Self::default() }
    }

    setters! {
        /// The file's layout, where its extension does not tell.
        format(format: Format) = format, "fks_codegen::Format::Csv";
        /// The file's encoding, where it is neither UTF-8 nor UTF-16.
        encoding(label: impl Into<String>) = Some(label.into()), r#""windows-1252""#;
        /// The ASCII character between cells, where it is not to be found from the header.
        delimiter(delimiter: char) = Some(delimiter), "':'";
        /// Whether a row names the columns, where they are given by number.
        header(is_present: bool) = Some(is_present), "false";
        /// The keys' column or field: its name, or its number from 1. The default is the first.
        key(column: impl ToString) = Some(column.to_string()), r#""city""#;
        /// The values' column or field: its name, or its number from 1.
        value(column: impl ToString) = Some(column.to_string()), "2";
        /// `&str` (the default), `&[u8]`, an integer type, `char` or `bool`.
        key_type(name: impl Into<String>) = Some(name.into()), r#""u16""#;
        /// Any of the key types, `f32` or `f64`; with [`value_source`](Self::value_source), any type.
        value_type(name: impl Into<String>) = Some(name.into()), r#""u32""#;
        /// Whether each value is a Rust expression. Use it only for files that you trust as code.
        value_source(is_source: bool) = is_source, "true";
        /// Whether spaces around an unquoted cell are part of it. By default they are trimmed.
        keep_spaces(keep: bool) = keep, "true";
        /// The character that groups digits, as the comma does in `1,000`.
        thousands(separator: char) = Some(separator), "','";
        /// Whether `1,5` is one and a half.
        decimal_comma(is_used: bool) = is_used, "true";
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
        self.read(true).map(|loaded| MapBuilder(loaded.draft))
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
        self.read(false).map(|loaded| SetBuilder(loaded.draft))
    }

    fn read(&self, with_values: bool) -> Result<Loaded, Error> {
        let in_build_script = env::var_os("OUT_DIR").is_some();
        if in_build_script {
            // A line break would start another instruction; a missing file only means more reruns.
            println!(
                "cargo:rerun-if-changed={}",
                self.path.to_string_lossy().replace(['\n', '\r'], "?")
            );
        }
        let loaded = load(self, Some(with_values), false)?;
        for warning in &loaded.warnings {
            if in_build_script {
                println!("cargo:warning={warning}");
            } else {
                eprintln!("warning: {warning}");
            }
        }
        Ok(loaded)
    }
}
