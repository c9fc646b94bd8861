//! The lookup half of `fks`: no `std`, no allocation and no dependencies.
//!
//! Depend on the `fks` crate, which re-exports all of this beside the macros.

// Each module imports only from those before it: hint, bytes, family, key, table, set, map, constant.

#![no_std]

#[doc(hidden)]
mod bytes;
mod constant;
pub mod family;
mod format;
mod hint;
mod iterator;
mod key;
pub mod map;
mod message;
#[cfg(feature = "serde")]
mod serialize;
pub mod set;
#[doc(hidden)]
mod table;

pub use key::{Key, Query};
pub use map::Map;
pub use set::Set;
#[cfg(feature = "unicase")]
#[doc(no_inline)]
pub use unicase::UniCase;

/// What generated code and the other `fks` crates call. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::bytes::case::Case;
    pub use crate::bytes::numbers::Numbers;
    pub use crate::bytes::read::pack;
    pub use crate::constant::parts::{ConstKey, Parts, encoder};
    pub use crate::constant::store::{Sizes, Store};
    pub use crate::format::{NO_BYTE_STRINGS, NO_STRINGS, checked_list, checked_variant};
    pub use crate::key::parts::{Blocks, Sink};
    pub use crate::key::{Derived, IntegerBits, Origin, Storage, caseless};
    pub use crate::table::classic::{Classic, Functions};
    pub use crate::table::detour::{Detour, FeedBlocks};
    pub use crate::table::digest::Digester;
    pub use crate::table::format_1::Format1;
    pub use crate::table::index::{Index, bucket_of};
    pub use crate::table::overlay::{Overlay, Stuck};
    pub use crate::table::plan::{Digest, Lengths, Plan, Reads};
    pub use crate::table::text::{LONGEST_LISTED, Text, opening};
    pub use crate::table::{Probe, Table};
}
