//! A data file as a type. A record is a row's number, each field is a packed column, and each index is
//! a standalone table from a key to that number.
//!
//! `plan` checks the options, `column` and `index` each take their part of every row, and `print` joins them.

mod column;
mod index;
mod names;
mod plan;
mod print;
mod printed;

use crate::builder::item::Item;
use crate::builder::state::Location;
use crate::files::reader::{self, Reader};
use crate::files::{Remarks, Source};
use crate::output::{path_in_out_dir, write_if_changed};
use crate::{DataFile, Error, standalone};
use column::Column;
use index::Index;
use plan::Plan;

/// Makes a type of a data file's rows, with a method for each field and for each index.
///
/// Its methods are the flags of `fks records`. In the manual of `fks`, the page *Records* explains them.
///
/// ```no_run
/// // build.rs
/// fks_codegen::RecordsBuilder::new(&fks_codegen::DataFile::new("elements.csv"))
///     .name("Element")
///     .field("symbol")
///     .field("number: u8")
///     .by("symbol")
///     .write()?;
/// // In the crate: include!(concat!(env!("OUT_DIR"), "/Element.rs"));
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct RecordsBuilder {
    pub(crate) file: DataFile,
    options: RecordOptions,
}

#[derive(Clone, Debug, Default)]
struct RecordOptions {
    name: Option<String>,
    fields: Vec<String>,
    radixes: Vec<(String, u32)>,
    by: Vec<String>,
    all_by: Vec<String>,
    constants: Vec<String>,
    seed: u64,
    ignore_ascii_case: bool,
    item: Item,
}

/// The printed type, and the place of each of its rows.
pub(crate) struct Records {
    pub code: String,
    pub places: Vec<Location>,
}

macro_rules! setters {
    ($($(#[$doc:meta])* $name:ident($($argument:ident: $ty:ty),*), $example:literal, |$options:ident| $change:expr;)*) => {$(
        $(#[$doc])*
        ///
        /// ```
        /// # let mut records = fks_codegen::RecordsBuilder::new(&fks_codegen::DataFile::new("countries.csv"));
        #[doc = concat!("records.", stringify!($name), "(", $example, ");")]
        /// ```
        pub fn $name(&mut self, $($argument: $ty),*) -> &mut Self {
            let $options = &mut self.options;
            $change;
            self
        }
    )*};
}

impl RecordsBuilder {
    /// The rows of a `file`, which has the options for reading.
    ///
    /// ```
    /// fks_codegen::RecordsBuilder::new(fks_codegen::DataFile::new("countries.csv").skip_last(1));
    /// ```
    pub fn new(file: &DataFile) -> Self {
        Self { file: file.clone(), options: RecordOptions::default() }
    }

    setters! {
        /// The name of the type.
        name(name: impl Into<String>), r#""Country""#, |options| options.name = Some(name.into());
        /// Adds a field, as `name`, with an optional `: TYPE`, and then an optional `= COLUMN`.
        field(field: impl Into<String>), r#""number: u16 = ISO numeric""#, |options| options.fields.push(field.into());
        /// The base, from 2 to 36, of a field's integers or code points.
        radix(field: impl Into<String>, radix: u32), r#""number", 10"#, |options| options.radixes.push((field.into(), radix));
        /// Adds `by_field`, which finds the one row that has a key.
        by(field: impl Into<String>), r#""code""#, |options| options.by.push(field.into());
        /// Adds `all_by_field`, which finds every row that has a key.
        all_by(field: impl Into<String>), r#""currencies""#, |options| options.all_by.push(field.into());
        /// Adds a constant for each row, named by this field in capitals.
        constants(field: impl Into<String>), r#""code""#, |options| options.constants.push(field.into());
        /// Whether every index of strings takes `A` and `a` for the same letter.
        ignore_ascii_case(ignore: bool), "true", |options| options.ignore_ascii_case = ignore;
        /// The seed of every draw.
        seed(seed: u64), "7", |options| options.seed = seed;
        /// The visibility of the type and its methods. It is `pub` by default, and empty means private.
        visibility(visibility: impl Into<String>), r#""pub(crate)""#, |options| options.item.visibility = Some(visibility.into());
    }

    /// Reads the file, and prints the type as a file that needs no crate.
    ///
    /// # Errors
    ///
    /// An option that is missing or malformed, a file that cannot be read or is refused, or a repeated key.
    ///
    /// ```no_run
    /// # let records = fks_codegen::RecordsBuilder::new(&fks_codegen::DataFile::new("countries.csv"));
    /// std::fs::write("src/country.rs", records.to_standalone()?)?;
    /// # Ok::<(), std::io::Error>(())
    /// ```
    pub fn to_standalone(&self) -> Result<String, Error> {
        let records = self.file.read_for_builder(|source| self.load(source))?;
        Ok(standalone::RECIPE.to_owned() + &records.code)
    }

    /// In a build script, writes [`to_standalone`](Self::to_standalone) to `$OUT_DIR/<name>.rs`, in one
    /// step and only if it changes.
    ///
    /// # Errors
    ///
    /// Those of [`to_standalone`](Self::to_standalone), and a file that cannot be written.
    ///
    /// ```no_run
    /// # let mut records = fks_codegen::RecordsBuilder::new(&fks_codegen::DataFile::new("countries.csv"));
    /// records.name("Country").field("code").write()?;
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    pub fn write(&self) -> Result<(), Error> {
        let path =
            path_in_out_dir(self.options.name.as_deref().unwrap_or_default(), "to_standalone")?;
        write_if_changed(&path, &self.to_standalone()?)
    }

    pub(crate) fn load(&self, source: Source<'_>) -> Result<(Records, Remarks), Error> {
        let plan = Plan::new(source, &self.options)?;
        let mut columns = Vec::from_iter(plan.fields.iter().map(Column::new));
        let mut indexes = Vec::from_iter(plan.indexes.iter().map(|it| Index::new(&plan, it)));
        let mut places = Vec::new();

        let (text, format) = reader::load(&source, true)?;
        let remarks = Reader::new(source, &text, format)?.read(&plan.fields, |place, data| {
            columns.iter_mut().zip(&data).for_each(|(column, datum)| column.push(datum));
            let row = places.len() as u32;
            places.push(place);
            indexes.iter_mut().try_for_each(|index| index.push(&data, row, place))
        })?;
        drop(text);

        let constants = names::constants(&plan, &columns, &places)?;
        let code = print::file(&plan, columns, indexes, &constants, &places)?;
        Ok((Records { code, places }, remarks))
    }
}
