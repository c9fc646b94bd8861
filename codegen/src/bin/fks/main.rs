//! The `fks` command: tables from data files.

mod arguments;
mod output;
mod recipe;

use std::error::Error;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use arguments::{Arguments, Command, Generate, Input};
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use fks_codegen::__private::{FALLBACK_WARNING, Loaded};
use indicatif::{ProgressBar, ProgressStyle};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let matches = Arguments::command().get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match (&arguments.command, matches.subcommand()) {
        (Command::Generate(options), Some((_, matches))) => generate(options, matches),
        (Command::Report(input), _) => build(input, |loaded| loaded.report())
            .and_then(|report| output::print(&format!("{report}\n"))),
        _ => unreachable!("clap requires a subcommand"),
    };
    match outcome {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn generate(options: &Generate, matches: &ArgMatches) -> Result<()> {
    let Generate { input, output, crate_path, visibility, .. } = options;
    let (mut line_end_in_cell, mut summary) = (None, None);
    let (table, is_fallback) = build(input, |mut loaded| {
        line_end_in_cell = loaded.line_end_in_cell;
        loaded.set(crate_path.clone(), visibility.clone(), options.with_entries);
        if !options.check && io::stderr().is_terminal() {
            summary = Some(loaded.summary()?);
        }
        match options.standalone {
            true => Ok((loaded.to_standalone()?, false)),
            false => {
                loaded.to_static(&options.name()).map(|(code, report)| (code, report.is_fallback))
            }
        }
    })?;
    if is_fallback {
        eprintln!("warning: {FALLBACK_WARNING}");
    }
    let code = recipe::comment("generate", matches, options.standalone) + &table;
    output::deliver(output.as_deref(), options.check, &code, line_end_in_cell)?;
    if let Some(summary) = summary {
        eprintln!("{summary}");
    }
    Ok(())
}

/// Reads the input and builds from it, with progress where standard error is a terminal.
fn build<T>(
    input: &Input,
    finish: impl FnOnce(Loaded) -> std::result::Result<T, fks_codegen::Error>,
) -> Result<T> {
    let progress = ProgressBar::new_spinner()
        .with_style(ProgressStyle::with_template("{spinner} {msg} ({elapsed})")?);
    // A spinner would disturb keys that are being typed.
    if input.file != Path::new("-") {
        progress.set_message("reading");
        progress.enable_steady_tick(Duration::from_millis(120));
    }
    let with_values = input.set.then_some(false);
    let built = Loaded::new(&input.data_file(), with_values, input.options()).and_then(|loaded| {
        progress.suspend(|| loaded.notes.iter().for_each(|note| eprintln!("note: {note}")));
        progress.set_message("building the table");
        progress.enable_steady_tick(Duration::from_millis(120));
        finish(loaded)
    });
    progress.finish_and_clear();
    Ok(built?)
}
