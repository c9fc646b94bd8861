//! `const_get` and `const_contains`, for each key type that constant evaluation can compare.

use core::ops::Range;

use super::{Encoder, Form};
use crate::table::index::Layout;
use crate::{Key, Map, Set};

impl<K: Key, F> Set<K, F> {
    /// The rows that could hold a key: one, unless finding it would take a trait's methods.
    const fn candidates(&self, key: Form<'_>) -> Range<usize> {
        let rows = self.keys.rows();
        let listed_text = matches!(key, Form::Text(_)) && !self.keys.are_text();
        if listed_text || matches!(self.index.layout, Layout::Classic(_)) {
            return 0..rows;
        }
        let row = self.index.quick_row(key.digest(
            &self.index.seeds,
            self.index.case,
            self.keys.text.is_masked(),
        ));
        if row < rows { row..row + 1 } else { 0..0 }
    }
}

/// `$written` and `$asked` are a key and its query, for the examples.
macro_rules! const_lookups {
    ($ty:ty, |$key:ident: &$query:ty| $form:expr, $written:literal, $asked:literal) => {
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
                let query = $form;
                let Range { start: mut row, end } = self.candidates(query);
                while row < end {
                    let stored = if !self.keys.are_text() {
                        Encoder::<$ty>::__fks_form(self.keys.list[row])
                    } else if let Some(text) = self.keys.text.key(row) {
                        Form::Text(text)
                    } else {
                        return None;
                    };
                    if query.equals(stored, self.index.case) {
                        return Some(row);
                    }
                    row += 1;
                }
                None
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
    };
    ($($ty:ty),* => $written:literal, $asked:literal) => {
        $(const_lookups!($ty, |key: &$ty| Encoder::<$ty>::__fks_form(*key), $written, $asked);)*
    };
}

const_lookups!(&'static str, |key: &str| Form::Text(key.as_bytes()), r#""fn""#, r#""fn""#);
const_lookups!(&'static [u8], |key: &[u8]| Form::Text(key), r#"b"fn""#, r#"b"fn""#);
const_lookups!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => "7", "&7");
const_lookups!(char, |key: &char| Encoder::<char>::__fks_form(*key), "'x'", "&'x'");
const_lookups!(bool, |key: &bool| Encoder::<bool>::__fks_form(*key), "true", "&true");
