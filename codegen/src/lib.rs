//! Perfect hash tables for Rust, built at compile time by randomized constructions after Fredman,
//! Komlós and Szemerédi.
//!
//! This crate builds `fks` tables, and prints them as Rust.
//!
//! ```no_run
//! // build.rs
//! # fn main() -> Result<(), fks_codegen::Error> {
//! let mut keywords = fks_codegen::MapBuilder::new();
//! keywords.entry("fn", "Token::Fn").entry("let", "Token::Let");
//! keywords.value_type("Token").write_static("KEYWORDS")?;
//! # Ok(()) }
//! ```
//!
//! The crate then has `include!(concat!(env!("OUT_DIR"), "/KEYWORDS.rs"));`, and depends on `fks`,
//! with or without its default features.
//!
//! | Feature | Adds |
//! |---|---|
//! | `files` | [`DataFile`](struct.DataFile.html), which reads lists, CSV, TSV, JSON and JSON Lines; its page has the manual. [`RecordsBuilder`](struct.RecordsBuilder.html) makes such a file a type |
//! | `cli` | the `fks` command |
//! | `unicase` | `UniCase` keys |

#![cfg_attr(docsrs, feature(doc_cfg))]

mod builder;
mod cargo;
#[cfg(feature = "files")]
mod command;
mod construct;
mod error;
#[cfg(feature = "files")]
mod files;
mod key;
mod key_table;
mod limits;
mod numbers;
mod options;
mod output;
mod packed;
mod plain_type;
mod print;
#[cfg(feature = "files")]
mod records;
mod report;
mod standalone;
mod table;
mod text_store;
mod validate;
mod values;

pub use builder::{MapBuilder, SetBuilder};
pub use error::{Error, ErrorKind};
#[cfg(feature = "files")]
pub use files::{DataFile, Doubt, Format};
pub use key::ToKey;
#[cfg(feature = "files")]
pub use options::Duplicates;
pub use options::{Family, Sizing, Strategy};
#[cfg(feature = "files")]
pub use records::RecordsBuilder;
pub use report::{Bytes, Report};
pub use table::Table;
#[cfg(feature = "unicase")]
#[doc(no_inline)]
pub use unicase::UniCase;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// What the macros and the command call. It may change in any release.
#[doc(hidden)]
pub mod __private {
    #[cfg(feature = "files")]
    pub use crate::command::{Loaded, Printed};
    pub use crate::construct::Random;
    #[cfg(feature = "files")]
    pub use crate::files::{long_delimiter_cure, shell_word};
    pub use crate::key::{Integer, IntegerType, Literal};
    pub use crate::key_table::{KeyTable, find_planned_text, listed_row};
    pub use crate::limits::MOST_NESTING;
    pub use crate::options::Options;
    pub use crate::output::write_if_changed;
    pub use crate::packed::PackedValues;
    pub use crate::print::Fields;
    pub use crate::report::FALLBACK_WARNING;
    pub use crate::standalone::StandaloneTable;
    pub use crate::validate::{first_equals, mistakes};
    pub use crate::values::are_small;
}
