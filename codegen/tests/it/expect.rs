//! What a run of the command on one small file should give.

use fks_codegen::{MapBuilder, SetBuilder};

use crate::folder::{Folder, Outcome};

pub fn generate(name: &str, text: impl AsRef<[u8]>, flags: &str) -> Outcome {
    Folder::with(name, text).fks(format!("generate {name} --name T {flags}").trim_end())
}

pub fn texts(entries: &[(impl AsRef<str>, impl AsRef<str>)]) -> String {
    let entries = entries
        .iter()
        .map(|(key, value)| (key.as_ref(), format!("\"{}\"", value.as_ref().escape_default())));
    MapBuilder::new().entries(entries).value_type("&str").to_static("T").unwrap()
}

/// A map whose values are this source.
pub fn map(ty: &str, entries: &[(&str, &str)]) -> String {
    MapBuilder::new().entries(entries.iter().copied()).value_type(ty).to_static("T").unwrap()
}

/// A table of strings from its entries between ` | `. Each is a key, or `key => value`.
pub fn table(entries: &str) -> String {
    let keys = Vec::from_iter(entries.split(" | "));
    let pairs = keys.iter().map(|entry| entry.split_once(" => ")).collect::<Option<Vec<_>>>();
    pairs.map_or_else(|| set(&keys), |pairs| texts(&pairs))
}

pub fn set(keys: &[&str]) -> String {
    SetBuilder::new().entries(keys).to_static("T").unwrap()
}

impl Outcome {
    #[track_caller]
    pub fn gives(&self, table: &str) -> &Self {
        assert!(self.printed.contains(table), "{}{}\n{table}", self.errors, self.printed);
        self
    }

    #[track_caller]
    pub fn silently(&self) {
        assert_eq!(self.errors, "");
    }

    /// The one message that goes with a table is the count of the rows that were skipped.
    #[track_caller]
    pub fn notes(&self, part: &str) {
        let is_count = |line: &str| line.starts_with("note: ") && line.contains(": skipped ");
        assert!(self.errors.lines().all(is_count) && self.errors.contains(part), "{}", self.errors);
    }

    #[track_caller]
    pub fn fails(&self, part: &str) {
        assert!(!self.succeeded && self.errors.contains(part), "{}", self.errors);
        assert!(self.errors.len() < 2000, "{} bytes", self.errors.len());
    }
}

pub const NUMBERED: &str = "--key 1 --value 2 --no-header";
