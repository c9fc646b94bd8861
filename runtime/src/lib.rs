//! The lookup half of `fks`: no `std`, no allocation and no dependencies.
//!
//! Depend on the `fks` crate, which re-exports all of this beside the macros.

#![no_std]

mod constant;
pub mod family;
mod format;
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
    pub use crate::constant::{ConstKey, Form, Placement, Sizes, Store};
    pub use crate::format::variant;
    pub use crate::key::{Derived, Origin, Room, Storage, caseless, feed_len, feed_text};
    pub use crate::table::case::Case;
    pub use crate::table::classic::{self, Classic};
    pub use crate::table::digest::Seeds;
    pub use crate::table::index::{Index, Layout, low_bits, overlaid_slot};
    pub use crate::table::numbers::Numbers;
    pub use crate::table::overlay::Overlay;
    pub use crate::table::read::SHORT;
    pub use crate::table::text::{self, Text};
    pub use crate::table::{Aligned, Keys, Probe};
}
