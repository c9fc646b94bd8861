//! The `fks` command: tables from data files.

mod arguments;
mod recipe;

use std::error::Error;
use std::fs;
use std::io::{self, IsTerminal, Write};
use std::path::Path;
use std::process::ExitCode;
use std::time::Duration;

use arguments::{Arguments, Command, Generate, Input};
use clap::{ArgMatches, CommandFactory, FromArgMatches};
use fks_codegen::__private::{FALLBACK_WARNING, Loaded, load_for_command, write_if_changed};
use indicatif::{ProgressBar, ProgressStyle};

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let matches = Arguments::command().get_matches();
    let arguments = Arguments::from_arg_matches(&matches).unwrap_or_else(|error| error.exit());
    let outcome = match (&arguments.command, matches.subcommand()) {
        (Command::Generate(options), Some((_, matches))) => generate(options, matches),
        (Command::Report(input), _) => build(input, Some(false), |mut loaded| {
            loaded.set(input.options(), None, None, false);
            loaded.report()
        })
        .and_then(|report| print(&format!("{report}\n"))),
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
    let output = output.as_deref().filter(|output| *output != Path::new("-"));
    if output.is_some_and(|output| is_same_file(&input.file, output)) {
        return Err("the output would replace the data file; give `--output` another path".into());
    }
    let (mut line_end_in_cell, mut summary) = (None, None);
    let (table, is_fallback) = build(input, options.set.then_some(false), |mut loaded| {
        line_end_in_cell = loaded.line_end_in_cell;
        loaded.set(input.options(), crate_path.clone(), visibility.clone(), options.with_entries);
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
    let code = recipe::comment(matches, options.standalone) + &table;
    match output {
        Some(path) if options.check => check(path, &code, line_end_in_cell),
        Some(path) => Ok(write_if_changed(path, &code)?),
        None if options.check => Err("`--check` compares a file; name it with `--output`".into()),
        None => print(&code),
    }?;
    if let Some(summary) = summary {
        eprintln!("{summary}");
    }
    Ok(())
}

/// Whether `output` is a regular file that is also the input, under any name or as standard input.
#[cfg(unix)]
fn is_same_file(input: &Path, output: &Path) -> bool {
    use std::os::fd::AsFd;
    use std::os::unix::fs::MetadataExt;

    let standard_input = || fs::File::from(io::stdin().as_fd().try_clone_to_owned()?).metadata();
    let input = if input == Path::new("-") { standard_input() } else { fs::metadata(input) };
    matches!((input, fs::metadata(output)), (Ok(input), Ok(output))
        if output.is_file() && (input.dev(), input.ino()) == (output.dev(), output.ino()))
}

#[cfg(not(unix))]
fn is_same_file(input: &Path, output: &Path) -> bool {
    matches!((fs::canonicalize(input), fs::canonicalize(output)), (Ok(input), Ok(output)) if input == output)
}

/// Reads the input and builds from it, with progress where standard error is a terminal.
fn build<T>(
    input: &Input,
    with_values: Option<bool>,
    finish: impl FnOnce(Loaded) -> std::result::Result<T, fks_codegen::Error>,
) -> Result<T> {
    let progress = ProgressBar::new_spinner()
        .with_style(ProgressStyle::with_template("{spinner} {msg} ({elapsed})")?);
    // A spinner would disturb keys that are being typed.
    if input.file != Path::new("-") {
        progress.set_message("reading");
        progress.enable_steady_tick(Duration::from_millis(120));
    }
    let warn = &mut |warning: &str| progress.suspend(|| eprintln!("warning: {warning}"));
    let built = load_for_command(&input.data_file(), with_values, warn).and_then(|loaded| {
        progress.set_message("building the table");
        progress.enable_steady_tick(Duration::from_millis(120));
        finish(loaded)
    });
    progress.finish_and_clear();
    Ok(built?)
}

fn check(path: &Path, code: &str, line_end_in_cell: Option<u32>) -> Result<()> {
    let old = fs::read_to_string(path);
    let problem = match &old {
        Ok(old) if recipe::other_lines(old).eq(recipe::other_lines(code)) => return Ok(()),
        Ok(_) => line_end_in_cell.map_or("is stale".to_owned(), |line| {
            format!(
                "is stale, perhaps because a quoted cell on line {line} holds a line end, which a checkout can \
                 turn from LF to CRLF or back; if so, mark the data file `-text` in .gitattributes"
            )
        }),
        Err(error) => format!("cannot be read: {error}"),
    };
    let cure = match old.as_deref().ok().and_then(recipe::command) {
        Some(recorded) if Some(recorded) != recipe::command(code) => format!(
            "it was made by another command:\n    {recorded}\n\
             check it with those options, or if you mean to change them, run this command without `--check`"
        ),
        _ => "run this command without `--check`".to_owned(),
    };
    Err(format!("{} {problem}; {cure}", path.display()).into())
}

fn print(text: &str) -> Result<()> {
    match io::stdout().write_all(text.as_bytes()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(format!("cannot print: {error}").into())
        }
        _ => Ok(()),
    }
}
