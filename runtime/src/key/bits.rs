//! The check that integer keys fit their declared type.
//!
//! rustc only lints an overflowing literal, and a key that wrapped would sit in another key's row.

use crate::message::fail;

/// The bits of magnitude that a type's integers have, or that a table's keys need.
#[derive(Clone, Copy, Debug)]
pub enum IntegerBits {
    /// `widest` names the type, or the key that needs the most.
    Integer { bits: u32, widest: &'static str },
    /// A tuple's parts, or a sequence's item.
    Parts(&'static [IntegerBits]),
}

impl IntegerBits {
    pub(crate) const fn assert_holds(&self, needed: &Self) {
        match (*self, *needed) {
            (Self::Integer { bits: has, widest: ty }, Self::Integer { bits, widest })
                if has < bits =>
            {
                fail(&[
                    "the key ",
                    widest,
                    " is out of range for `",
                    ty,
                    "`; declare a wider key type",
                ]);
            }
            (Self::Parts([has, more @ ..]), Self::Parts([needed, rest @ ..])) => {
                has.assert_holds(needed);
                Self::Parts(more).assert_holds(&Self::Parts(rest));
            }
            _ => {}
        }
    }
}
