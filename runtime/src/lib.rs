//! The lookup half of `fks`: no `std`, no allocation and no dependencies.
//!
//! Depend on the `fks` crate, which re-exports all of this beside the macros.

#![no_std]

#[doc(hidden)]
mod bytes;
#[doc(hidden)]
mod classic;
mod const_get;
#[cfg(feature = "constant-keys")]
#[doc(hidden)]
mod constant;
#[doc(hidden)]
mod construct;
pub mod family;
mod format;
#[doc(hidden)]
mod format_1;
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
    pub use crate::classic::{Classic, Functions};
    #[cfg(feature = "constant-keys")]
    pub use crate::constant::{
        parts::{ConstKey, Parts, encoder},
        search::{ATTEMPTS, Placement, Search, index_bytes},
        store::Survey,
    };
    pub use crate::construct::digests::{KeyKind, seeds_from};
    pub use crate::construct::{first_level, lengths::Lengths, overlay::Overlay, text::TextLayout};
    pub use crate::format::{NO_BYTE_STRINGS, NO_STRINGS, checked_list, checked_variant};
    pub use crate::format_1::Format1;
    pub use crate::key::parts::{Blocks, Sink};
    pub use crate::key::{Derived, IntegerBits, Origin, Storage, caseless};
    pub use crate::table::digest::Digester;
    pub use crate::table::index::{Index, bucket_of};
    pub use crate::table::own::{Stored, with_lookup};
    pub use crate::table::plan::{Digest, Plan, Reads};
    pub use crate::table::text::{LONGEST_LISTED, Text};
    pub use crate::table::{Lookup, Probe, Table, Unplanned};
}
