//! A user's crate, for what only a run of the compiler can show.
//!
//! It calls rustc itself, since runs of Cargo would queue on the lock of their target folder.

use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;
use std::{env, fs};

use super::library::{DEFAULT_FEATURES, Library};
use super::outcome::Outcome;
use super::settings::lints_count;

/// As with the Cargo command of the same name.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Action {
    Check,
    Clippy,
    Build,
    Run,
}

pub struct Scratch {
    name: String,
    folder: PathBuf,
    edition: u16,
    dependency: &'static str,
    has_library: bool,
    fks: &'static LazyLock<Library>,
}

impl Scratch {
    /// `dependency` is what the crate calls `fks`.
    pub fn new(name: &str, edition: u16, dependency: &'static str, main: &str) -> Self {
        let folder = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        fs::create_dir_all(folder.join("src")).unwrap();
        fs::write(folder.join("src/main.rs"), main).unwrap();
        let name = name.to_owned();
        Self { name, folder, edition, dependency, has_library: false, fks: &DEFAULT_FEATURES }
    }

    /// A crate with these items, which runs these statements.
    pub fn program(name: &str, items: &str, statements: &str) -> Self {
        Self::new(name, 2024, "fks", &format!("{items}\nfn main() {{ {statements} }}"))
    }

    pub fn with_library(self, source: &str) -> Self {
        fs::write(self.folder.join("src/lib.rs"), source).unwrap();
        Self { has_library: true, ..self }
    }

    /// Links another build of `fks`. The crate is optimised if that build is.
    pub fn against(self, fks: &'static LazyLock<Library>) -> Self {
        Self { fks, ..self }
    }

    pub fn outcome(&self, action: Action) -> Outcome {
        let (mut steps, mut main) = (Vec::new(), self.compiler(action, "src/main.rs"));
        if self.has_library {
            steps.push(self.compiler(Action::Build, "src/lib.rs"));
            steps[0].arg("--crate-type=lib");
            main.arg(format!("--extern={0}=lib{0}.rlib", self.name));
        }
        steps.push(main);
        steps.extend((action == Action::Run).then(|| Command::new(self.binary())));
        let mut outcome = Outcome::default();
        for mut step in steps {
            outcome.add(&step.current_dir(&self.folder).output().unwrap());
            if outcome.failed {
                break;
            }
        }
        outcome
    }

    fn compiler(&self, action: Action, file: &str) -> Command {
        let rustc = env::var_os("RUSTC").unwrap_or("rustc".into());
        let mut command =
            Command::new(if action == Action::Clippy { "clippy-driver".into() } else { rustc });
        command.args([file, "--crate-name", &self.name, "--edition", &self.edition.to_string()]);
        command.args([
            "--error-format=json",
            "--check-cfg=cfg(docsrs, test)",
            "--check-cfg=cfg(feature, values())",
        ]);
        // Clippy would take our oldest compiler for the crate's, and turn the newer lints off.
        command.env_remove("CARGO_MANIFEST_DIR").env_remove("CARGO_PKG_RUST_VERSION");
        command.args((!lints_count()).then_some("--cap-lints=warn"));
        command.args(self.fks.flags(self.dependency));
        command.args(self.fks.is_optimised.then_some("-Copt-level=3"));
        command.args(matches!(action, Action::Check | Action::Clippy).then_some("--emit=metadata"));
        command
    }

    #[track_caller]
    pub fn assert_silent(&self, action: Action) {
        let outcome = self.outcome(action);
        assert!(outcome.is_silent(), "{outcome}");
    }

    #[track_caller]
    pub fn assert_one_error(&self, parts: &[&str]) {
        self.assert_errors(1, parts);
    }

    #[track_caller]
    pub fn assert_errors(&self, count: usize, parts: &[&str]) {
        let outcome = self.outcome(Action::Build);
        assert!(outcome.failed && outcome.errors.len() == count, "{outcome}");
        assert!(parts.iter().all(|part| outcome.mentions(part)), "{outcome}");
    }

    /// Runs the program, and counts the pointers that the loader must adjust. It needs `readelf`.
    pub fn relocations(&self) -> usize {
        self.assert_silent(Action::Run);
        let listing = Command::new("readelf").arg("--relocs").arg(self.binary()).output().unwrap();
        String::from_utf8_lossy(&listing.stdout).matches("_RELATIV").count()
    }

    pub fn binary(&self) -> PathBuf {
        self.folder.join(&self.name).with_extension(env::consts::EXE_EXTENSION)
    }
}

/// That many entries, each on a line of its own.
pub fn joined(count: usize, entry: impl Fn(usize) -> String) -> String {
    (0..count).map(|at| entry(at) + ",\n").collect()
}
