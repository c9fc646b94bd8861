//! These also run on a 32-bit big-endian target, and under valgrind.

#[path = "../../generate.rs"]
mod generate;
mod memory;
mod word_chars;

use portable::{dictionary, extras, for_each_shape, for_each_table, samples, shapes};

#[test]
fn generated_tables_answer() {
    portable::fresh::check();
    portable::fresh_plans::check();
    portable::fresh_extras::check();
    dictionary::check_set(&portable::fresh_dictionaries::DICTIONARY);
    dictionary::check_packed(&portable::fresh_dictionaries::PACKED_DICTIONARY);
    portable::standalone::check();
}

#[test]
fn format_1_still_answers() {
    portable::format_1::check();
}

#[test]
fn format_2_still_answers() {
    portable::format_2::check();
    portable::format_2_plans::check();
}

#[test]
fn format_3_still_answers() {
    portable::format_3::check();
}

#[test]
fn format_4_still_answers() {
    dictionary::check_set(&portable::format_4::DICTIONARY);
}

#[test]
fn macro_tables_answer() {
    portable::check_macros();
}

/// The build script ran unoptimised on the host, and this runs in the test's profile on its target.
#[test]
fn the_generator_prints_the_same_bytes_everywhere() {
    macro_rules! compare {
        ($($name:ident)*) => {$(
            let built = include_str!(concat!(env!("OUT_DIR"), "/", stringify!($name), ".rs"));
            assert!(generate::$name().unwrap() == built, stringify!($name));
        )*};
    }
    compare!(tables plans extras dictionaries standalone);
}
