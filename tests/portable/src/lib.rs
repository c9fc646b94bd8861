//! Tables of every kind, under the strictest lints, and checks that need no `std`.

#![no_std]
#![forbid(unsafe_code)]
#![warn(clippy::pedantic)]

pub mod dictionary;
pub mod extras;
#[macro_use]
pub mod samples;
#[macro_use]
pub mod shapes;
pub mod standalone;
pub mod word_chars;

use core::fmt::Debug;

use fks::family::Family;
use fks::{Key, Map, Set, UniCase, perfect_map, perfect_match, perfect_set};
use samples::{Name, Port, Suit};

macro_rules! check {
    ($name:ident, $keys:ident $($options:tt)*) => {
        check_table(&$name, samples::$keys);
    };
}

/// A module of generated tables, with their checks.
macro_rules! generated {
    ($module:ident, $file:expr) => {
        pub mod $module {
            use super::{Name, Port, Suit, UniCase, check_table, samples};

            include!($file);

            /// # Panics
            ///
            /// On a wrong answer.
            pub fn check() {
                for_each_table!(check);
                assert!(WORDS_SET.iter().eq(samples::WORDS.iter().copied()));
                assert!(WORDS_SET.contains("else") && !WORDS_SET.contains("Else"));
                assert_eq!(WORDS_MASKED.get_key("cONST"), Some("Const"));
                assert_eq!(TEXTS_MASKED.get("THE QUICK BROWN FOX JUMPS OVER TH"), Some(&12));
                assert_eq!(TEXTS_FLAT.longest_prefix("The quick b"), Some(("The quick", &7)));
                assert_eq!(WORDS_MASKED.longest_prefix("CONSTANT"), Some(("Const", &1)));
                assert_eq!(WORDS_SET.longest_prefix("el"), None);
                assert_eq!([BRACKETS_FOLDED["A{"], BRACKETS_MATRIX["A["]], [1, 0]);
                assert_eq!([PAIRS_FOLDED[&("NOT", "Able")], ARRAYS_FOLDED[b"bA"]], [1, 1]);
                assert_eq!(
                    [CASELESS_FLAT["MASSE"], CASELESS_FLAT[&UniCase::unicode("σίσυφος")]],
                    [0, 1]
                );
                assert_eq!(
                    [TEXTS_FLAT.get("The quick brown fox"), MANY_OVERLAID.get(&4095)],
                    [None; 2]
                );
            }
        }
    };
}

generated!(fresh, concat!(env!("OUT_DIR"), "/tables.rs"));
generated!(format_1, "../fixtures/format_1.rs");
generated!(format_2, "../fixtures/format_2.rs");

/// A module with a table for each shape of keys, and their check.
macro_rules! shaped {
    ($module:ident, $file:expr) => {
        // One table is larger than a 16-bit address space.
        #[cfg(not(target_pointer_width = "16"))]
        pub mod $module {
            include!($file);

            pub fn check() {
                macro_rules! check_shape {
                    ($name:ident, $shape:expr) => {
                        $shape.check(&$name)
                    };
                }
                for_each_shape!(check_shape);
            }
        }
    };
}

shaped!(fresh_plans, concat!(env!("OUT_DIR"), "/plans.rs"));
shaped!(format_2_plans, "../fixtures/format_2_plans.rs");

/// A module with the tables that need format 3, and their check.
macro_rules! extra {
    ($module:ident, $file:expr) => {
        pub mod $module {
            use super::extras::{NUMBERS, TEXTS, WIDE_PAIRS, check_packed};

            include!($file);

            /// # Panics
            ///
            /// On a wrong answer.
            pub fn check() {
                super::check_table(&WIDE, WIDE_PAIRS);
                check_packed(&PACKED_FLAT, TEXTS);
                check_packed(&PACKED_OVERLAID, TEXTS);
                check_packed(&PACKED_CLASSIC, TEXTS);
                check_packed(&PACKED_LISTED, NUMBERS);
                assert_eq!([PACKED_FLAT.get("ht"), PACKED_LISTED.const_get(&8)], [None; 2]);
                let (long, value) = TEXTS[2];
                assert_eq!(PACKED_FLAT.longest_prefix(long), Some((long, value)));
                assert_eq!(PACKED_OVERLAID.longest_prefix(&long[..60]), Some(TEXTS[1]));
            }
        }
    };
}

extra!(fresh_extras, concat!(env!("OUT_DIR"), "/extras.rs"));
extra!(format_3, "../fixtures/format_3.rs");

// A dictionary is larger than a 16-bit address space.
#[cfg(not(target_pointer_width = "16"))]
pub mod fresh_dictionaries {
    include!(concat!(env!("OUT_DIR"), "/dictionaries.rs"));
}

#[cfg(not(target_pointer_width = "16"))]
pub mod format_4 {
    include!("../fixtures/format_4.rs");
}

fn check_table<K: Key + PartialEq + Debug, F: Family>(table: &Map<K, usize, F>, keys: &[K]) {
    assert!(table.keys().eq(keys.iter().copied()), "{table:?}");
    for (position, key) in keys.iter().enumerate() {
        assert_eq!(
            (table.get(key), table.get_index_of(key)),
            (Some(&position), Some(position)),
            "{key:?}"
        );
    }
}

const BASE: usize = 1000;

static OFFSETS: Map<isize, u8> = perfect_map! { -2 => 1, 32_767 => 2 };
static SIZES: Set<usize> =
    perfect_set! { #![key = usize] BASE + 4, usize::MAX, size_of::<usize>() };
static GREETINGS: Set<&str> =
    perfect_set! { #![key = &str] concat!("good ", "morning to you all"), "hi" };

#[derive(Debug, PartialEq, fks::Named)]
#[fks(rename_all = "lowercase", from_str, display)]
enum Answer {
    Yes,
    No,
}

/// # Panics
///
/// On a wrong answer.
pub fn check_macros() {
    assert_eq!(
        ["no", "No", Answer::Yes.name()].map(Answer::from_name),
        [Some(Answer::No), None, Some(Answer::Yes)]
    );
    assert_eq!([OFFSETS.get(&-2), OFFSETS.get(&2)], [Some(&1), None]);
    assert!(SIZES.contains(&usize::MAX) && SIZES.contains(&1004) && !SIZES.contains(&BASE));
    assert!(GREETINGS.contains("good morning to you all") && !GREETINGS.contains("good"));
    assert_eq!(
        perfect_match!(match "b" {
            "a" | "b" => 1,
            _ => 0,
        }),
        1
    );
}

/// Shows that the `serde` feature needs no `std`.
#[must_use]
pub fn serializable() -> impl serde::Serialize {
    OFFSETS
}
