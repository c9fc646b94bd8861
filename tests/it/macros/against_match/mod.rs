//! Seeded matches, each printed as `perfect_match!` and as `match`. Both must compile, give the same
//! result, and evaluate and drop the same things in the same order.
//!
//! `FKS_TEST_CASES` sets how many more there are, and `FKS_TEST_SEED` which.

mod cases;

use std::process::Command;

use rand::SeedableRng;
use rand_pcg::Pcg64;

use crate::harness::scratch::{Action, Scratch};
use crate::harness::settings::{further_cases, further_seed, is_full};

/// Whether the compiler takes `if let` guards, as it does from Rust 1.95 on.
fn has_let_guards() -> bool {
    let version = Command::new(env!("CARGO")).arg("--version").output().unwrap().stdout;
    String::from_utf8(version).unwrap().split('.').nth(1).unwrap().parse::<u32>().unwrap() >= 95
}

#[test]
fn generated_matches_agree_with_match() {
    check(0, 120);
    if is_full() {
        check(further_seed(), 2 * further_cases());
    }
}

fn check(seed: u64, count: usize) {
    let (random, has_let_guards) = (&mut Pcg64::seed_from_u64(seed), has_let_guards());
    let cases = (0..count).map(|at| cases::draw(at, has_let_guards, random));
    let items = format!("{}\n{}", include_str!("support.rs"), String::from_iter(cases));
    let calls = String::from_iter(
        (0..count).map(|at| format!("compare({at}, perfect_{at}, plain_{at});\n")),
    );
    // The editions drop a block's last temporaries at different times.
    for edition in [2021, 2024] {
        let main = format!("{items}\nfn main() {{ {calls} }}");
        Scratch::new(&format!("against_match_{edition}"), edition, "fks", &main)
            .assert_silent(Action::Run);
    }
}
