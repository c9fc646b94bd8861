//! These also run on a 32-bit big-endian target, and under valgrind.

#[path = "../../generate.rs"]
mod generate;
mod memory;

use portable::{for_each_table, samples};

#[test]
fn generated_tables_answer() {
    portable::fresh::check();
}

#[test]
fn format_1_still_answers() {
    portable::format_1::check();
}

#[test]
fn macro_tables_answer() {
    portable::check_macros();
}

/// The build script ran unoptimised on the host, and this runs in the test's profile on its target.
#[test]
fn the_generator_prints_the_same_bytes_everywhere() {
    assert!(generate::tables().unwrap() == include_str!(concat!(env!("OUT_DIR"), "/tables.rs")));
}
