//! Seeded tables of many kinds, compiled by each route and held against a plain oracle.
//!
//! A full run adds key sets of a second seed. It compiles those optimised too, which takes most of
//! the time. `FKS_TEST_CASES` sets how many they are, and `FKS_TEST_SEED` which.

mod cases;
mod keys;
#[expect(dead_code, unused_macros, reason = "the generated programs use it")]
mod oracle;

use cases::Case;
use rand::SeedableRng;
use rand_pcg::Pcg64;

use crate::harness::library::{ALL_FEATURES, OPTIMISED};
use crate::harness::scratch::{Action, Scratch};
use crate::harness::settings::{further_cases, further_seed, is_full};

/// Enough to meet each of [`PLANS`], and what one program holds.
const BATCH: usize = 60;

/// What the builder must have printed at least once.
const PLANS: [(&str, &[&str]); 10] = [
    ("index: ", &["planned", "classic"]),
    ("keys: ", &["strings", "bytes", "list"]),
    ("digest: ", &["Partial", "Linear", "Mixed", "Wide"]),
    ("case: ", &["Exact", "IgnoreAscii"]),
    ("width: ", &["0,", "4,", "8,", "16,"]),
    ("step: ", &["1,", "2,", "4,"]),
    ("window: ", &["8,", "16,"]),
    ("windows: ", &["2,", "3,", "4,"]),
    ("starts: (", &["0,", "2,", "4,"]),
    (
        "",
        &["one level whose slots are the rows", "one level,", "two levels", "long_lengths: b\"\\"],
    ),
];

fn draw(seed: u64, count: usize) -> Vec<Case> {
    let random = &mut Pcg64::seed_from_u64(seed);
    (0..count).map(|at| cases::draw(at, random)).collect()
}

fn program(cases: &[Case]) -> Scratch {
    let modules =
        cases.iter().enumerate().map(|(at, case)| format!("mod case_{at} {{ {} }}\n", case.code));
    let calls = (0..cases.len()).map(|at| format!("case_{at}::check();\n"));
    let items = format!(
        "#[macro_use] #[allow(dead_code)] mod oracle {{ {} }}\n{}",
        include_str!("oracle.rs"),
        String::from_iter(modules)
    );
    Scratch::program("generated", &items, &String::from_iter(calls)).against(&ALL_FEATURES)
}

#[test]
fn generated_tables_compile_and_agree_with_the_oracle() {
    let cases = draw(0, BATCH);
    program(&cases).assert_silent(Action::Run);
    for (field, values) in PLANS {
        for plan in values.iter().map(|value| format!("{field}{value}")) {
            assert!(cases.iter().any(|case| case.plan.contains(&plan)), "no table has `{plan}`");
        }
    }
    if is_full() {
        for batch in draw(further_seed(), further_cases()).chunks(BATCH) {
            program(batch).assert_silent(Action::Run);
            program(batch).against(&OPTIMISED).assert_silent(Action::Run);
        }
    }
}
