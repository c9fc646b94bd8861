//! A temporary folder in which the `fks` command runs.

use std::fs;
use std::path::PathBuf;
use std::process::Command;

use tempfile::TempDir;

pub struct Folder(TempDir);

pub struct Outcome {
    pub succeeded: bool,
    pub printed: String,
    pub errors: String,
}

impl Outcome {
    fn of(command: &mut Command) -> Self {
        let output = command.output().unwrap();
        let [printed, errors] =
            [output.stdout, output.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
        Self { succeeded: output.status.success(), printed, errors }
    }
}

impl Folder {
    pub fn with(name: &str, text: impl AsRef<[u8]>) -> Self {
        let folder = Self(tempfile::tempdir().unwrap());
        fs::write(folder.path(name), text).unwrap();
        folder
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.0.path().join(name)
    }

    pub fn run(
        &self,
        arguments: &str,
        adjust: impl FnOnce(&mut Command) -> &mut Command,
    ) -> Outcome {
        let mut command = Command::new(env!("CARGO_BIN_EXE_fks"));
        // As when a build script runs it, which must not change what it prints.
        command.env("OUT_DIR", "out").current_dir(self.0.path()).args(arguments.split(' '));
        Outcome::of(adjust(&mut command))
    }

    /// Runs a line of the docs, in which `fks` is the command.
    #[cfg(unix)]
    pub fn shell(&self, line: &str) -> Outcome {
        let line = line.replacen("fks ", "\"$0\" ", 1);
        Outcome::of(
            Command::new("sh")
                .args(["-c", &line, env!("CARGO_BIN_EXE_fks")])
                .current_dir(self.0.path()),
        )
    }

    pub fn fks(&self, arguments: &str) -> Outcome {
        self.run(arguments, |command| command)
    }
}
