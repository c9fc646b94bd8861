//! How time and memory grow with the number of keys. Needs Linux, for the peak memory.

use std::collections::HashSet;
use std::process::Command;
use std::{env, fs};

use anyhow::{Context, Result};
use common::generated;
use common::sets::KeySet;

use super::programs::{self, Library};
use super::{median, seconds};

pub fn report() -> Result<()> {
    println!(
        "| Keys | `SetBuilder` | Peak memory | Filling a `HashSet<String>` |\n|--:|--:|--:|--:|"
    );
    for keys in [1_000_000, 3_000_000, 10_000_000] {
        print!(
            "{}",
            common::run(Command::new(env::current_exe()?).args(["scale-row", &keys.to_string()]))?
        );
    }
    let project = programs::by_build_script(
        Library::Fks,
        &KeySet::new("million", generated::words(1_000_000)),
    )?;
    project.build("dev")?;
    let build = project.build("dev")?;
    println!(
        "\nA map of 1,000,000 keys by build.rs, debug: {:.1} s, {:.0} MB.",
        build.seconds, build.megabytes
    );
    Ok(())
}

pub fn row(count: usize) -> Result<()> {
    let keys = || (0..count).map(|number| format!("key-{number}"));
    let ours =
        median(|| seconds(|| Ok(fks_codegen::SetBuilder::new().entries(keys()).build()?)))?;
    let status = fs::read_to_string("/proc/self/status")?;
    let peak = status.lines().find_map(|line| {
        line.strip_prefix("VmHWM:")?.strip_suffix("kB")?.trim().parse::<f64>().ok()
    });
    let megabytes = peak.context("no peak memory in /proc/self/status")? * 1024.0 / 1e6;
    let theirs = median(|| seconds(|| Ok(keys().collect::<HashSet<_>>())))?;
    println!("| {count} | {ours:.2} s | {megabytes:.0} MB | {theirs:.2} s |");
    Ok(())
}
