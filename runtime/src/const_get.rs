//! `const_get` and `const_contains`. A constant cannot call a trait's methods, so each key type has
//! its own.

use core::ops::Range;

use crate::bytes::compare::const_equal;
use crate::format_1::Format1;
use crate::map::Map;
use crate::set::Set;
use crate::table::{Layout, PlannedText, Table};

/// A key of a type that constant evaluation can digest.
#[derive(Clone, Copy)]
enum Plain<'a> {
    Integer(u128),
    Text(&'a [u8]),
}

/// The rows that could hold a key: one, unless finding it would take a trait's methods.
const fn candidates(table: &Table<'_>, key: Plain<'_>) -> Range<usize> {
    let rows = table.rows();
    let row = match (&table.layout, key) {
        (Layout::PlannedText(PlannedText { plan, index, .. }), Plain::Text(key)) => {
            index.row(plan.text_digest(key))
        }
        (Layout::PlannedList { plan, index }, Plain::Integer(key)) => {
            index.row(plan.add_integer(0, key))
        }
        (Layout::Format1 { old: Format1 { classic: Some(_), .. }, .. }, _) => return 0..rows,
        (Layout::Format1 { old, .. }, Plain::Integer(key)) => old.row(old.add_block(0, key)),
        (Layout::Format1 { old, case, .. }, Plain::Text(key)) if table.is_text() => {
            old.row(old.text_digest(key, *case))
        }
        _ => return 0..rows,
    };
    if row < rows { row..row + 1 } else { 0..0 }
}

const fn holds_text(table: &Table<'_>, row: usize, query: &[u8]) -> bool {
    matches!(table.bytes(row), Some(key) if const_equal(query, key, table.case()))
}

/// `$value` is the query as an integer or as text, and `$holds` says whether `$row` holds it.
/// `$written` and `$asked` are a key and its query, for the examples.
macro_rules! const_lookups {
    ($ty:ty, |$set:ident, $row:ident, $key:ident: &$query:ty| $value:expr, $holds:expr, $written:literal, $asked:literal) => {
        impl<F> Set<$ty, F> {
            /// [`contains`](Self::contains) for use in a constant. A table with options other
            /// than the seed and the case may be searched key by key.
            ///
            /// ```
            #[doc = concat!("const SET: fks::Set<", stringify!($ty), "> = fks::perfect_set! { ", $written, " };")]
            #[doc = concat!("const _: () = assert!(SET.const_contains(", $asked, "));")]
            /// ```
            #[must_use]
            pub const fn const_contains(&self, $key: &$query) -> bool {
                self.const_row($key).is_some()
            }

            const fn const_row(&self, $key: &$query) -> Option<usize> {
                let ($set, Range { start: mut $row, end }) = (self, candidates(self.table, $value));
                while $row < end && !$holds {
                    $row += 1;
                }
                if $row < end { Some($row) } else { None }
            }
        }

        impl<V, F> Map<$ty, V, F> {
            /// [`get`](Self::get) for use in a constant, where a mistyped key then fails the
            /// build. A table with options other than the seed and the case may be searched key
            /// by key.
            ///
            /// ```
            #[doc = concat!("const MAP: fks::Map<", stringify!($ty), ", u8> = fks::perfect_map! { ", $written, " => 1 };")]
            #[doc = concat!("const VALUE: u8 = *MAP.const_get(", $asked, ").unwrap();")]
            /// assert_eq!(VALUE, 1);
            /// ```
            #[must_use]
            pub const fn const_get(&self, $key: &$query) -> Option<&'static V> {
                match self.set.const_row($key) {
                    Some(row) => Some(&self.values[row]),
                    None => None,
                }
            }
        }

        impl<F> Map<$ty, str, F> {
            /// The same for packed values.
            ///
            /// ```
            #[doc = concat!("const MAP: fks::Map<", stringify!($ty), ", str> = fks::perfect_map! { #![pack_values] ", $written, " => \"a\" };")]
            #[doc = concat!("const VALUE: &str = MAP.const_get(", $asked, ").unwrap();")]
            /// assert_eq!(VALUE, "a");
            /// ```
            #[must_use]
            pub const fn const_get(&self, $key: &$query) -> Option<&'static str> {
                match (self.set.const_row($key), self.values) {
                    (Some(row), [packed]) => packed.const_get(row),
                    _ => None,
                }
            }
        }
    };
    ($($ty:ty),* => $written:literal, $asked:literal) => {$(
        const_lookups!($ty, |set, row, key: &$ty| Plain::Integer(*key as u128),
            row < set.list.len() && set.list[row] == *key, $written, $asked);
    )*};
}

const_lookups!(
    &'static str,
    |set, row, key: &str| Plain::Text(key.as_bytes()),
    holds_text(set.table, row, key.as_bytes()),
    r#""fn""#,
    r#""fn""#
);
const_lookups!(
    &'static [u8],
    |set, row, key: &[u8]| Plain::Text(key),
    if row < set.list.len() {
        const_equal(key, set.list[row], set.table.case())
    } else {
        holds_text(set.table, row, key)
    },
    r#"b"fn""#,
    r#"b"fn""#
);
const_lookups!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => "7", "&7");
const_lookups!(char => "'x'", "&'x'");
const_lookups!(bool => "true", "&true");
