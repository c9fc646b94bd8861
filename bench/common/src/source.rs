//! What the build scripts share to write contenders as Rust.

use std::path::Path;
use std::{env, fs};

use anyhow::Result;

use crate::contender::Name;
use crate::folder::{self, FOLDER_VARIABLE};
use crate::sets::{KeySet, KeyType};

/// A `match` and its stand-ins compile too slowly past this.
pub const MOST_ARMS: usize = 500;

/// A set gets further tables, as in another module, up to this many keys.
pub const MOST_COPIED_KEYS: usize = 20_000;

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
        self.arms_with(|key| self.literal(key))
    }

    /// The same for keys that are made from each by `wrap`.
    pub fn arms_with(&self, wrap: impl Fn(&str) -> String) -> String {
        self.entries().map(|(key, value)| format!("{} => {value},\n", wrap(key))).collect()
    }

    /// A statement that adds to `jobs` a contender for one [`Job`](crate::jobs::Job). `run` is an
    /// expression of `input`.
    pub fn job(&self, position: usize, name: &str, job: &str, run: &str) -> String {
        format!(
            "jobs.push(common::jobs::Worker {{ set: {position}, name: {name:?}, job: common::jobs::Job::{job}, \
             run: Box::new(move |input| {run}) }});\n"
        )
    }

    /// The variants of an enum with these keys as names, where `rename` is the attribute's start.
    pub fn variants(&self, rename: &str) -> String {
        let variant = |(at, key)| format!("#[{rename} = {key:?})] V{at},\n");
        self.keys.iter().enumerate().map(variant).collect()
    }

    /// The variable `key` as a map's `get` takes it.
    pub fn borrowed_key(&self) -> &'static str {
        if self.key_type == KeyType::Text { "key" } else { "&key" }
    }

    /// A statement that adds to `all` a contender whose `lookup` of `key` gives an `Option<u32>`.
    pub fn contender(&self, position: usize, name: Name, usage: &str, lookup: &str) -> String {
        format!(
            "all.push(common::contender::Contender::new({position}, common::contender::Name::{name:?}, \
             common::contender::Usage::{usage}, #[inline(always)] move |key: {}| {lookup}));\n",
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
    folder::chosen()
}

pub fn write(file: &str, code: &str) -> Result<()> {
    Ok(fs::write(Path::new(&env::var("OUT_DIR")?).join(file), code)?)
}
