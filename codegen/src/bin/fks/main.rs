//! The `fks` command: tables from data files.

mod arguments;
mod output;
mod reading;
mod recipe;

use std::error::Error;
use std::io::{self, IsTerminal};
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use arguments::{Arguments, Command, Generate, Input, Output};
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use fks_codegen::__private::{FALLBACK_WARNING, Loaded, Printed};
use indicatif::{ProgressBar, ProgressStyle};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let matches = Arguments::command().get_matches();
    let arguments = Arguments::from_arg_matches(&matches).and_then(Arguments::checked);
    match run(&arguments.unwrap_or_else(|error| error.exit()).command, &matches) {
        Ok(()) => ExitCode::SUCCESS,
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn run(command: &Command, matches: &ArgMatches) -> Result<()> {
    match command {
        Command::Generate(options) => {
            let printed = with_progress(&options.input.reading.file, || generate(options))?;
            finish(printed, &options.output, &recipe::comment(matches, options.standalone))
        }
        Command::Records(options) => {
            let printed =
                with_progress(&options.reading.file, || Printed::records(&options.builder()))?;
            finish(printed, &options.output, &recipe::comment(matches, true))
        }
        Command::Report(input) => {
            output::print(&with_progress(&input.reading.file, || load(input)?.into_report())?.code)
        }
    }
}

fn load(input: &Input) -> std::result::Result<Loaded, fks_codegen::Error> {
    Loaded::new(&input.data_file(), input.set.then_some(false), input.options())
}

fn generate(options: &Generate) -> std::result::Result<Printed, fks_codegen::Error> {
    let mut loaded = load(&options.input)?;
    loaded.set(options.crate_path.clone(), options.output.visibility.clone(), options.with_entries);
    if shows_summary(&options.output) {
        loaded.summarise()?;
    }
    if options.standalone { loaded.into_standalone() } else { loaded.into_static(&options.name()) }
}

fn shows_summary(output: &Output) -> bool {
    !output.check && io::stderr().is_terminal()
}

/// Shows progress where standard error is a terminal, and then the counts of the rows that were left out.
fn with_progress(
    file: &Path,
    work: impl FnOnce() -> std::result::Result<Printed, fks_codegen::Error>,
) -> Result<Printed> {
    let progress = ProgressBar::new_spinner()
        .with_style(ProgressStyle::with_template("{spinner} building the table ({elapsed})")?);
    // A spinner would disturb keys that are being typed.
    if file != Path::new("-") || !io::stdin().is_terminal() {
        progress.enable_steady_tick(Duration::from_millis(120));
    }
    let printed = work();
    progress.finish_and_clear();
    printed.iter().flat_map(|it| &it.notes).for_each(|note| eprintln!("note: {note}"));
    Ok(printed?)
}

fn finish(printed: Printed, options: &Output, recipe: &str) -> Result<()> {
    let Printed { mut code, line_end_in_cell, is_fallback, summary, .. } = printed;
    if is_fallback {
        eprintln!("warning: {FALLBACK_WARNING}");
    }
    code.insert_str(0, recipe);
    output::deliver(options.output.as_deref(), options.check, &code, line_end_in_cell)?;
    if let Some(summary) = summary.filter(|_| shows_summary(options)) {
        eprintln!("{summary}");
    }
    Ok(())
}
