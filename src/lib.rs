//! Perfect hash tables for Rust, built at compile time by randomized constructions after Fredman,
//! Komlós and Szemerédi.
//!
#![doc = include_str!("manual/links.md")]
#![doc = include_str!("../docs/guide.md")]
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "macros")]
#[doc(hidden)]
mod constant;
#[cfg(feature = "macros")]
mod macros;
// Some of its examples need the features.
#[cfg(all(doc, any(not(doctest), feature = "unicase")))]
pub mod manual;
#[cfg(feature = "macros")]
mod named;
mod word_chars;

#[cfg(feature = "macros")]
pub use fks_macros::{Key, Named};
#[doc(hidden)]
pub use fks_runtime::__table;
#[cfg(feature = "unicase")]
#[doc(no_inline)]
pub use fks_runtime::UniCase;
#[doc(inline)]
pub use fks_runtime::{Key, Map, Query, Set, family, map, set};
#[cfg(feature = "macros")]
pub use named::UnknownName;
pub use word_chars::WordChars;

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
struct Readme;

/// What the macros expand to. It may change in any release.
#[cfg(feature = "macros")]
#[doc(hidden)]
pub mod __private {
    pub use fks_macros::{Enabled, table};
    pub use fks_runtime::__private::{Case, Derived, IntegerBits, Origin, Sink, Storage};

    pub use crate::constant::parts::{ConstKey, Parts, encoder};
    pub use crate::constant::search::{Attempt, ConstPlacement, ConstSearch, index_bytes};
    pub use crate::constant::store::Survey;
    pub use crate::named::unknown_name;
    // A derive in edition 2015 cannot name `::core`.
    pub use core;
}
