//! Times lookups, and measures what tables cost to build. `docs/performance.md` has the method.

mod costs;
mod records;

use std::path::{self, PathBuf};
use std::process::Command;

use anyhow::{Context, Result, ensure};
use clap::{Parser, Subcommand};
use common::folder::{self, FOLDER_VARIABLE};
use common::texts;

/// Prints its results in Markdown.
#[derive(Parser)]
#[command(args_conflicts_with_subcommands = true)]
struct Arguments {
    #[command(subcommand)]
    task: Option<Task>,
    /// A folder of key sets, one key per line in each *.txt; without it, sets are generated
    keys: Option<PathBuf>,
    /// Time whole lexers, in place of lookups
    #[arg(long, conflicts_with = "phf_ptrhash")]
    lexers: bool,
    /// Time phf in its experimental `ptrhash` layout
    #[arg(long)]
    phf_ptrhash: bool,
    /// Race in an unoptimised build
    #[arg(long)]
    unoptimised: bool,
    /// Race at level 3 with debug assertions (`checked`), or at level z (`small`)
    #[arg(long, default_value = "release", conflicts_with = "unoptimised")]
    profile: String,
    /// For the race: --rounds N, and for lookups --queries N, --only NAME, --cells, --chart FILE.svg
    #[arg(last = true)]
    race: Vec<String>,
}

#[derive(Subcommand)]
enum Task {
    /// Measure compile time, memory, binary size and construction, in place of lookups
    Costs {
        /// A folder with words.txt and html_entities.txt; without it, sets are generated
        keys: Option<PathBuf>,
    },
    /// Measure records beside phf with an array of structs, in place of lookups
    Records {
        /// A folder with records/*.tsv; without it, rows are generated
        keys: Option<PathBuf>,
    },
    /// Build up to ten million keys, and compile a table of one million
    Scale,
    /// One row of `scale`, in a process of its own so that its peak memory is its own
    #[command(hide = true)]
    ScaleRow { keys: usize },
}

fn main() -> Result<()> {
    let arguments = Arguments::parse();
    match arguments.task {
        Some(Task::Costs { keys }) => {
            costs::report(&folder::load(keys.as_deref())?, &texts::load(keys.as_deref())?)
        }
        Some(Task::Records { keys }) => records::report(keys.as_deref()),
        Some(Task::Scale) => costs::scale::report(),
        Some(Task::ScaleRow { keys }) => costs::scale::row(keys),
        None => race(&arguments),
    }
}

/// The tables are compiled in, so the race is built anew for each folder of keys.
fn race(arguments: &Arguments) -> Result<()> {
    let mut cargo = Command::new(env!("CARGO"));
    let manifest = concat!(env!("CARGO_MANIFEST_DIR"), "/Cargo.toml");
    let profile = if arguments.unoptimised { "dev" } else { &arguments.profile };
    cargo.args([
        "run",
        "--quiet",
        "--profile",
        profile,
        "--package",
        if arguments.lexers { "lexers" } else { "race" },
        "--manifest-path",
        manifest,
    ]);
    cargo
        .args(arguments.phf_ptrhash.then_some("--features=phf-ptrhash"))
        .arg("--")
        .args(&arguments.race);
    match &arguments.keys {
        Some(folder) => cargo.env(FOLDER_VARIABLE, path::absolute(folder)?),
        None => cargo.env_remove(FOLDER_VARIABLE),
    };
    ensure!(cargo.status().context("cannot run cargo")?.success(), "the benchmark failed");
    Ok(())
}
