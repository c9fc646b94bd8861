//! gperf's C output, with the same loops in C so that its lookup is inlined too.

use std::path::PathBuf;
use std::process::Command;
use std::time::Duration;
use std::{env, fs};

use anyhow::{Context, Result};
use common::contender::{Contender, Name, Runner, Usage};
use common::sets::{KeySet, KeyType};
use common::streams::{Mix, Stream};

/// gperf's search takes minutes on larger sets.
const MOST_KEYS: usize = 2500;

/// `None` where gperf is not installed, or is not for such a set.
pub fn contender(position: usize, set: &KeySet) -> Result<Option<Contender>> {
    let is_installed = Command::new("gperf").arg("--version").output().is_ok();
    if !is_installed || set.key_type != KeyType::Text || set.keys.len() > MOST_KEYS {
        return Ok(None);
    }
    let folder = env::current_exe()?.with_file_name(format!("gperf-{position}"));
    fs::create_dir_all(&folder)?;
    let entries = set.entries().map(|(key, value)| {
        format!(
            "\"{}\", {value}\n",
            key.bytes().map(|byte| format!("\\{byte:03o}")).collect::<String>()
        )
    });
    let head = "struct entry { const char *name; unsigned value; };\n%%\n";
    fs::write(folder.join("keys.gperf"), head.to_owned() + &entries.collect::<String>())?;
    fs::write(folder.join("loops.c"), include_str!("loops.c"))?;

    let gperf = Gperf { folder };
    let mut generate = Command::new("gperf");
    generate.args([
        "--struct-type",
        "--compare-lengths",
        "--readonly-tables",
        "--output-file=table.c",
        "keys.gperf",
    ]);
    gperf.run(generate.args(set.ignores_case.then_some("--ignore-case")))?;
    gperf.run(Command::new("cc").args(["-O3", "-o", "loops", "loops.c"]))?;
    Ok(Some(Contender {
        set: position,
        name: Name::Gperf,
        usage: Usage::Get,
        runner: Box::new(gperf),
    }))
}

struct Gperf {
    folder: PathBuf,
}

impl Gperf {
    fn run(&self, command: &mut Command) -> Result<String> {
        common::run(command.current_dir(&self.folder))
    }

    fn numbers(&self, mode: &str, stream: &Stream) -> Result<Vec<u64>> {
        fs::write(self.folder.join("queries"), stream.text.join("\n") + "\n")?;
        let printed = self
            .run(Command::new(self.folder.join("loops")).args([mode, &stream.laps.to_string()]))?;
        Ok(printed.lines().map(str::parse).collect::<Result<_, _>>()?)
    }
}

impl Runner for Gperf {
    fn answers(&self, stream: &Stream) -> Result<Vec<u32>> {
        Ok(self.numbers("answers", stream)?.into_iter().map(|answer| answer as u32).collect())
    }

    fn time(&self, stream: &Stream) -> Result<(Duration, u64)> {
        let numbers =
            self.numbers(if stream.mix == Mix::Chain { "chained" } else { "independent" }, stream)?;
        let &[nanoseconds, sum] = numbers.last_chunk().context("the C loops printed no time")?;
        Ok((Duration::from_nanos(nanoseconds), sum))
    }
}
