//! Compiling printed files that need no crate.
//!
//! `FKS_TEST_RUSTC` names another compiler for the programs. Its lints count only with `FKS_TEST_LINTS`.

use std::env;
use std::process::Command;

use crate::folder::Folder;

pub const STRICT: &str = "//! A strict crate.\n#![forbid(unsafe_code)]\n\
    #![deny(warnings, missing_docs, clippy::pedantic, clippy::nursery, clippy::incompatible_msrv)]\n";

/// Lints on the form of an `assert!` would be about the test, and not about the tables.
pub const CHECK: &str = "#[track_caller]\nfn check(holds: bool) { assert!(holds); }";

#[track_caller]
pub fn run_silently(folder: &Folder, command: &mut Command) {
    let output = command.current_dir(folder.path("")).output().unwrap();
    let messages =
        String::from_utf8_lossy(&output.stderr) + String::from_utf8_lossy(&output.stdout);
    assert!(output.status.success() && messages.is_empty(), "{command:?}: {messages:.6000}");
}

pub fn rustc() -> Command {
    let program = ["FKS_TEST_RUSTC", "RUSTC"].into_iter().find_map(env::var_os);
    let mut rustc = Command::new(program.unwrap_or("rustc".into()));
    rustc.args(env::var_os("FKS_TEST_LINTS").is_none().then_some("--cap-lints=allow"));
    rustc
}

pub fn clippy(file: &str) -> Command {
    let mut clippy = Command::new("clippy-driver");
    // With these, it would take this package's oldest compiler, and not that of `clippy.toml`.
    clippy.env_remove("CARGO_MANIFEST_DIR").env_remove("CARGO_PKG_RUST_VERSION");
    clippy.args([file, "--edition=2021", "--emit=metadata"]);
    clippy
}

/// Compiles `main.rs`, and runs it.
#[track_caller]
pub fn run_program(folder: &Folder, flags: &str) {
    run_silently(folder, rustc().arg("main.rs").args(flags.split(' ')));
    run_silently(folder, &mut Command::new(folder.path("main")));
}

pub fn editions() -> &'static [&'static str] {
    let known = if env::var_os("FKS_TEST_RUSTC").is_some() { 3 } else { 4 };
    &["2015", "2018", "2021", "2024"][..known]
}
