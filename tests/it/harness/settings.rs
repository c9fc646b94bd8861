//! What the environment asks of a run of the tests.

use std::env;

fn number(name: &str, default: usize) -> usize {
    env::var(name).map_or(default, |text| text.parse().expect(name))
}

/// Whether the run is to be as thorough as that of CI.
pub fn is_full() -> bool {
    let names = ["FKS_TEST_FULL", "FKS_TEST_CASES", "FKS_TEST_SEED"];
    names.iter().any(|name| env::var_os(name).is_some())
}

/// How many generated cases a full run adds.
pub fn further_cases() -> usize {
    number("FKS_TEST_CASES", 90)
}

/// Which cases those are. Every run has the cases of seed 0.
pub fn further_seed() -> u64 {
    number("FKS_TEST_SEED", 1) as u64
}

/// Whether the compiler's lints and wording count. They change with each release of Rust, so only
/// `scripts/check` asks for them, on a version that it states.
pub fn lints_count() -> bool {
    env::var_os("FKS_TEST_LINTS").is_some()
}
