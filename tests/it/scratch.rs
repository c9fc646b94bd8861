//! A user's crate, for what only a run of the compiler can show.

use std::fs;
use std::path::{Path, PathBuf};
use std::process::Command;

pub struct Scratch {
    name: String,
    folder: PathBuf,
}

impl Scratch {
    /// `dependency` is what the crate calls `fks`.
    pub fn new(name: &str, edition: u16, dependency: &str, main: &str) -> Self {
        let root = Path::new(env!("CARGO_MANIFEST_DIR"));
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        let manifest = format!(
            "[workspace]\n[package]\nname = '{name}'\nedition = '{edition}'\n\
             [dependencies]\n{dependency} = {{ package = 'fks', path = {root:?} }}\n"
        );
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("Cargo.toml"), manifest).unwrap();
        fs::write(folder.join("src/main.rs"), main).unwrap();
        fs::copy(root.join("Cargo.lock"), folder.join("Cargo.lock")).unwrap();
        Self { name: name.to_owned(), folder }
    }

    /// A crate with these items, which runs these statements.
    pub fn program(name: &str, items: &str, statements: &str) -> Self {
        Self::new(name, 2024, "fks", &format!("{items}\nfn main() {{ {statements} }}"))
    }

    pub fn with_library(self, source: &str) -> Self {
        fs::write(self.folder.join("src/lib.rs"), source).unwrap();
        self
    }

    pub fn with_unicase(self) -> Self {
        let path = self.folder.join("Cargo.toml");
        let manifest = fs::read_to_string(&path).unwrap();
        fs::write(
            path,
            manifest.replace("package = 'fks',", "package = 'fks', features = ['unicase'],"),
        )
        .unwrap();
        self
    }

    pub fn messages(&self, command: &str) -> String {
        self.cargo(command).1
    }

    /// Whether the command succeeds, and its messages.
    fn cargo(&self, command: &str) -> (bool, String) {
        let mut cargo = Command::new(env!("CARGO"));
        cargo.args(command.split(' '));
        cargo.args(["--quiet", "--offline", "--color=never", "--target-dir=../target"]);
        let output = cargo.current_dir(&self.folder).output().unwrap();
        (output.status.success(), String::from_utf8_lossy(&output.stderr).into_owned())
    }

    #[track_caller]
    pub fn assert_silent(&self, command: &str) {
        let (succeeded, messages) = self.cargo(command);
        assert!(succeeded && messages.is_empty(), "{messages}");
    }

    #[track_caller]
    pub fn assert_one_error(&self, parts: &[&str]) {
        self.assert_errors(1, parts);
    }

    #[track_caller]
    pub fn assert_errors(&self, count: usize, parts: &[&str]) {
        let (succeeded, messages) = self.cargo("build");
        assert!(
            !succeeded && messages.contains(&format!("due to {count} previous error")),
            "{messages}"
        );
        assert!(parts.iter().all(|part| messages.contains(part)), "{messages}");
    }

    /// Runs the program, and counts the pointers that the loader must adjust. It needs `readelf`.
    pub fn relocations(&self) -> usize {
        self.assert_silent("run");
        let listing =
            Command::new("readelf").arg("--relocs").arg(self.binary("debug")).output().unwrap();
        String::from_utf8_lossy(&listing.stdout).matches("_RELATIV").count()
    }

    pub fn binary(&self, profile: &str) -> PathBuf {
        self.folder.join("../target").join(profile).join(&self.name)
    }
}

/// That many entries, each on a line of its own.
pub fn joined(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(|at| entry(at) + ",\n").collect()
}
