//! The entries that need format 3. Its fixtures hold them, so they never change.

use fks::family::Family;
use fks::{Key, Map};

/// Only the wide digest tells these apart.
pub const WIDE_PAIRS: &[(u64, u128)] =
    &[(0, 0), (1 << 63, 1 << 127), (0, 1 << 64), (7, 5 << 64), (5, 7 << 64)];

const LONG: &str = "a long key, and a long value too, that goes on well past thirty-one bytes";

pub const TEXTS: &[(&str, &str)] = &[
    ("a", ""),
    ("a long", "é \"\\\r*/"),
    (LONG, LONG),
    ("htm", "text/html"),
    ("html", "text/html"),
];

pub const NUMBERS: &[(i16, &str)] = &[(-1, "x"), (404, "y"), (7, "x")];

/// # Panics
///
/// On a wrong answer.
pub fn check_packed<K: Key + PartialEq, F: Family>(
    table: &Map<K, str, F>,
    entries: &[(K, &'static str)],
) {
    assert!(table.iter().eq(entries.iter().copied()));
    assert!(
        entries
            .iter()
            .all(|(key, value)| table.get(key) == Some(value) && table.get_or(key, "?") == *value)
    );
}
