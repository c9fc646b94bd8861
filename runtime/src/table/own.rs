//! A table's own copy of the lookup.
//!
//! The functions here name the table as a constant, and ignore their argument, so each is compiled
//! for that one table. Where the compiler sees the `static`, it resolves the pointer and may inline
//! the function. From anywhere else, a lookup is one call of the same code.

use super::{Lookup, Probe, Table, Unplanned};
use crate::family::Family;
use crate::hint::inline_if_optimised;

/// Generated code declares a type with this trait for each table.
pub trait Stored {
    type Family: Family;
    const TABLE: &'static Table<'static>;
}

/// The table, with its own lookup.
pub const fn with_lookup<S: Stored>() -> Table<'static> {
    let lookup = match (S::TABLE.is_text, S::TABLE.is_planned()) {
        (false, true) => Table::EMPTY.lookup,
        (true, true) => Lookup { text: find_text::<S>, unplanned: None },
        (true, false) => Lookup { text: find_unplanned_text::<S>, unplanned: None },
        (false, false) => Lookup {
            unplanned: Some(Unplanned {
                row: |_, key| S::TABLE.unplanned_row::<S::Family>(key),
                integer_row: |_, key| S::TABLE.unplanned_row::<S::Family>(|sink| sink(key)),
            }),
            ..Table::EMPTY.lookup
        },
    };
    Table { lookup, ..*S::TABLE }
}

#[inline]
fn find_text<S: Stored>(_: &Table<'_>, query: &[u8]) -> Probe {
    inline_if_optimised!(Table::find_text, fn(_, _) -> _)(S::TABLE, query)
}

#[inline]
fn find_unplanned_text<S: Stored>(_: &Table<'_>, query: &[u8]) -> Probe {
    inline_if_optimised!(Table::find_unplanned_text::<S::Family>, fn(_, _) -> _)(S::TABLE, query)
}
