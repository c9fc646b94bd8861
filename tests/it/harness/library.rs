//! The `fks` that scratch crates link. Cargo builds it, or finds it built, once for all of them.
//!
//! Every path comes from Cargo's messages, since the layout of its folders is no promise.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::process::Command;
use std::sync::LazyLock;

use serde_json::Value;

pub struct Library {
    /// The code and the metadata, which can be two files.
    files: Vec<PathBuf>,
    dependency_folders: BTreeSet<PathBuf>,
    pub is_optimised: bool,
}

/// As most users have it.
pub static DEFAULT_FEATURES: LazyLock<Library> = LazyLock::new(|| Library::build("--package fks"));

/// An example has the features of the tests, so this is the very build that they link.
pub static ALL_FEATURES: LazyLock<Library> =
    LazyLock::new(|| Library::build("--workspace --example keywords"));

/// Optimising the macros takes long, and most programs do not need them.
pub static OPTIMISED_RUNTIME: LazyLock<Library> =
    LazyLock::new(|| Library::build("--release --package fks --no-default-features"));

/// Its features are those of `portable`, which CI builds optimised too.
pub static OPTIMISED: LazyLock<Library> =
    LazyLock::new(|| Library::build("--release --package portable"));

impl Library {
    fn build(arguments: &str) -> Self {
        let is_optimised = arguments.contains("--release");
        let artifacts = artifacts(arguments);
        // A build script has an `fks` of its own, which is the less optimised.
        let copies = artifacts.iter().filter(|artifact| artifact["target"]["name"] == "fks");
        let fks = copies.max_by_key(|artifact| artifact["profile"]["opt_level"] != "0");
        let folders = artifacts.iter().flat_map(files).map(|file| file.parent().unwrap().into());
        Self { files: files(fks.unwrap()), dependency_folders: folders.collect(), is_optimised }
    }

    /// The flags with which rustc knows the library by that `name`.
    pub fn flags(&self, name: &str) -> impl Iterator<Item = String> {
        let files =
            self.files.iter().map(move |file| format!("--extern={name}={}", file.display()));
        let folders = self.dependency_folders.iter();
        files.chain(folders.map(|folder| format!("-Ldependency={}", folder.display())))
    }
}

/// Cargo's message on each library of a build.
fn artifacts(arguments: &str) -> Vec<Value> {
    // Any folder would do. This one usually holds what the tests have built already.
    let target = Path::new(env!("CARGO_TARGET_TMPDIR")).parent().unwrap();
    let mut cargo = Command::new(env!("CARGO"));
    cargo.args(["build", "--message-format=json-render-diagnostics", "--target-dir"]).arg(target);
    let output = cargo.args(arguments.split(' ')).output().unwrap();
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));

    let messages = serde_json::Deserializer::from_slice(&output.stdout).into_iter::<Value>();
    let is_library = |message: &Value| {
        message["reason"] == "compiler-artifact" && message["target"]["crate_types"][0] != "bin"
    };
    messages.map(Result::unwrap).filter(is_library).collect()
}

fn files(artifact: &Value) -> Vec<PathBuf> {
    serde_json::from_value(artifact["filenames"].clone()).unwrap()
}
