//! What the build scripts share to write contenders as Rust.

use std::path::Path;
use std::{env, fs};

use anyhow::Result;

use crate::sets::{self, FOLDER_VARIABLE, KeySet, KeyType};

/// A `match` and its stand-ins compile too slowly past this.
pub const MOST_ARMS: usize = 500;

impl KeySet {
    pub fn rust_type(&self) -> &'static str {
        match self.key_type {
            KeyType::Text => "&'static str",
            KeyType::U16 => "u16",
            KeyType::U32 => "u32",
        }
    }

    pub fn literal(&self, key: &str) -> String {
        if self.key_type == KeyType::Text {
            format!("{key:?}")
        } else {
            format!("{key}{}", self.rust_type())
        }
    }

    /// `key => value,` for each entry.
    pub fn arms(&self) -> String {
        self.entries().map(|(key, value)| format!("{} => {value},\n", self.literal(key))).collect()
    }

    /// The variable `key` as a map's `get` takes it.
    pub fn borrowed_key(&self) -> &'static str {
        if self.key_type == KeyType::Text { "key" } else { "&key" }
    }

    /// A statement that adds to `all` a contender whose `lookup` of `key` gives an `Option<u32>`.
    pub fn contender(&self, position: usize, name: &str, form: &str, lookup: &str) -> String {
        format!(
            "all.push(common::contender::Contender::new({position}, {name:?}, common::contender::Form::{form}, \
             #[inline(always)] move |key: {}| {lookup}));\n",
            self.rust_type()
        )
    }
}

/// The key sets, for a build script that must run again when they change.
pub fn watched_sets() -> Result<Vec<KeySet>> {
    println!("cargo::rerun-if-env-changed={FOLDER_VARIABLE}");
    if let Ok(folder) = env::var(FOLDER_VARIABLE) {
        println!("cargo::rerun-if-changed={folder}");
    }
    sets::chosen()
}

pub fn write(file: &str, code: &str) -> Result<()> {
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join(file), code)?)
}
