//! Key sets, query streams and the loops that every contender runs.

pub mod contender;
pub mod folder;
pub mod generated;
pub mod jobs;
pub mod rounds;
pub mod sets;
mod small;
pub mod source;
pub mod streams;
pub mod texts;

use std::process::Command;

use anyhow::{Context, Result, ensure};

/// What a command prints, if it succeeds.
pub fn run(command: &mut Command) -> Result<String> {
    let output = command.output().with_context(|| format!("cannot run {command:?}"))?;
    ensure!(
        output.status.success(),
        "{command:?} failed: {}",
        String::from_utf8_lossy(&output.stderr)
    );
    Ok(String::from_utf8(output.stdout)?)
}
