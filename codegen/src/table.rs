//! A finished table.

use std::fmt;

use proc_macro2::TokenStream;
use quote::{ToTokens, quote};

use crate::Report;
use crate::key::Literal;
use crate::key_table::KeyTable;
use crate::packed::PackedValues;
use crate::print::{Array, Fields, KeySource, record, value_source};
use crate::values::Values;

/// A verified table. It prints, through `Display` or `ToTokens`, as an expression of type
/// `fks::Map` or `fks::Set`.
///
/// The same entries and options always print the same bytes.
///
/// ```
/// let table = fks_codegen::MapBuilder::new().entry("fn", "Token::Fn").build()?;
/// let code = format!("static KEYWORDS: fks::Map<&str, Token> = {table};");
/// assert!(code.contains("Token::Fn"));
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone)]
pub struct Table {
    pub(crate) keys: KeyTable,
    /// Empty where the keys are stored as text.
    pub(crate) listed_keys: Vec<Literal>,
    pub(crate) values: TableValues,
    pub(crate) crate_path: String,
}

#[derive(Clone)]
pub(crate) enum TableValues {
    /// The table is a set.
    None,
    Source(Values),
    Packed(PackedValues),
}

impl Table {
    /// How the table was built and what it takes, beside what the theory allows.
    ///
    /// ```
    /// let table = fks_codegen::SetBuilder::new().entries(0..1000).build()?;
    /// assert_eq!(table.report().keys, 1000);
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    #[must_use]
    pub fn report(&self) -> Report {
        Report::new(&self.keys, &self.listed_keys)
    }
}

impl fmt::Display for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (fks, fields) = (self.crate_path.as_str(), Fields(&self.keys));
        write!(out, "{fks}::__table! {{\n{fields}")?;
        if let Some(bits) = fields.integer_bits() {
            let items =
                self.keys.rows().map(|entry| KeySource { key: &self.listed_keys[entry], fks });
            record(
                out,
                "keys: list",
                &[("room", &bits), ("rows", &Array { indent: "        ", items })],
            )?;
        }
        match &self.values {
            TableValues::None => {}
            TableValues::Source(values) => {
                let items = self.keys.rows().map(|entry| value_source(values.get(entry)));
                writeln!(out, "    values: {},", Array { indent: "    ", items })?;
            }
            TableValues::Packed(values) => writeln!(out, "    packed_values: {values},")?,
        }
        out.write_str("}")
    }
}

impl ToTokens for Table {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        tokens.extend(self.to_string().parse().unwrap_or_else(|error: proc_macro2::LexError| {
            let message = format!("fks printed a table that is not Rust: {error}");
            quote!(::core::compile_error!(#message))
        }));
    }
}

impl fmt::Debug for Table {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.debug_struct("Table").field("report", &self.report()).finish_non_exhaustive()
    }
}
