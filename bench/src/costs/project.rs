//! A scratch crate, built with Cargo's default profiles. Needs GNU `time` and binutils.

use std::path::PathBuf;
use std::process::Command;
use std::time::SystemTime;
use std::{env, fs};

use anyhow::{Context, Result, ensure};
use serde_json::Value;

pub struct Project {
    folder: PathBuf,
    /// The file whose change makes Cargo build the table again.
    input: PathBuf,
    /// A key, and the value that the program must print for it.
    sample: (String, u32),
}

#[derive(PartialEq, PartialOrd)]
pub struct Build {
    pub seconds: f64,
    /// The peak of the largest process.
    pub megabytes: f64,
    program: String,
}

pub struct Binary {
    pub bytes: f64,
    pub relocations: f64,
}

impl Project {
    /// Replaces the last project. The first of `files` holds the keys.
    pub fn new(dependencies: &str, files: &[(&str, &str)], sample: (String, u32)) -> Result<Self> {
        let folder = env::current_exe()?.with_file_name("scratch");
        fs::create_dir_all(folder.join("src"))?;
        let has_script = files.iter().any(|(name, _)| *name == "build.rs");
        let build = if has_script { "'build.rs'" } else { "false" };
        let manifest = format!(
            "[workspace]\n[package]\nname = 'scratch'\nedition = '2024'\nbuild = {build}\n[dependencies]\n{dependencies}\n"
        );
        for (name, text) in files.iter().chain([&("Cargo.toml", manifest.as_str())]) {
            fs::write(folder.join(name), text)?;
        }
        Ok(Self { input: folder.join(files[0].0), folder, sample })
    }

    /// A build of the crate alone, with its dependencies built and nothing cached of itself.
    pub fn rebuild(&self, profile: &str) -> Result<Build> {
        self.build(profile)?;
        super::median(|| self.build(profile))
    }

    /// The processor time of a first debug build, dependencies and all.
    pub fn clean_build_seconds(&self, is_incremental: bool) -> Result<f64> {
        self.run(env!("CARGO"), &["fetch", "--quiet"])?;
        super::median(|| {
            let _ = fs::remove_dir_all(self.folder.join("clean"));
            let incremental = format!("--config=build.incremental={is_incremental}");
            let cargo = [env!("CARGO"), "build", "--offline", "--target-dir=clean", &incremental];
            self.run("time", &[&["--format=%U %S", "--output=usage"][..], &cargo].concat())?;
            let usage = fs::read_to_string(self.folder.join("usage"))?;
            Ok(usage.split_whitespace().map(str::parse::<f64>).sum::<Result<f64, _>>()?)
        })
    }

    pub fn binary(&self) -> Result<Binary> {
        self.run("strip", &["-o", "stripped", &self.build("release")?.program])?;
        let relocations = self.run("readelf", &["--relocs", "stripped"])?.matches(" R_").count();
        let bytes = fs::metadata(self.folder.join("stripped"))?.len();
        Ok(Binary { bytes: bytes as f64, relocations: relocations as f64 })
    }

    /// What a release build prints without an argument.
    pub fn printed(&self) -> Result<String> {
        self.run(env!("CARGO"), &["run", "--quiet", "--release", "--target-dir=target"])
    }

    /// The machine code of a release build.
    pub fn code_bytes(&self) -> Result<f64> {
        let sections = self.run("size", &["-A", &self.build("release")?.program])?;
        let size =
            sections.lines().find_map(|line| line.strip_prefix(".text")?.split_whitespace().next());
        Ok(size.context("the program has no .text section")?.parse()?)
    }

    pub fn build(&self, profile: &str) -> Result<Build> {
        let _ = fs::remove_dir_all(self.folder.join("incremental"));
        fs::File::options().append(true).open(&self.input)?.set_modified(SystemTime::now())?;
        let time = ["--format=%e %M", "--output=usage", env!("CARGO"), "rustc", "--bin=scratch"];
        let cargo =
            ["--message-format=json-render-diagnostics", "--target-dir=target", "--profile"];
        // The cache is in a folder of ours, so that it can be emptied wherever Cargo keeps its own.
        let cache: &[_] = if profile == "dev" { &["--", "-Cincremental=incremental"] } else { &[] };
        let messages = self.run("time", &[&time[..], &cargo, &[profile], cache].concat())?;
        let executable = |line| {
            Some(serde_json::from_str::<Value>(line).ok()?["executable"].as_str()?.to_owned())
        };
        let program = messages.lines().find_map(executable).context("Cargo names no program")?;

        let answer = self.run(&program, &[&self.sample.0])?;
        ensure!(
            answer.trim() == self.sample.1.to_string(),
            "the program answered {answer} for {:?}",
            self.sample
        );
        let usage = fs::read_to_string(self.folder.join("usage"))?;
        let (seconds, kibibytes) =
            usage.trim().split_once(' ').context("`time` is not GNU time")?;
        let megabytes = kibibytes.parse::<f64>()? * 1024.0 / 1e6;
        Ok(Build { seconds: seconds.parse()?, megabytes, program })
    }

    fn run(&self, program: &str, arguments: &[&str]) -> Result<String> {
        common::run(Command::new(program).args(arguments).current_dir(&self.folder))
    }
}
