//! Maps of strings to strings, for packed values.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result};

use crate::folder::FOLDER_VARIABLE;
use crate::generated;

pub struct TextMap {
    pub name: String,
    pub entries: Vec<(String, String)>,
}

/// Looks up each query, and gives what [`read`] does.
pub type Pass = fn(&[&'static str]) -> u64;

pub fn chosen() -> Result<Vec<TextMap>> {
    load(env::var_os(FOLDER_VARIABLE).as_deref().map(Path::new))
}

/// Reads each `*.tsv`, or generates a map if there is none. A line is a key, a tab and a value, in
/// which `\n` is a line end.
pub fn load(folder: Option<&Path>) -> Result<Vec<TextMap>> {
    let mut maps = Vec::new();
    for file in folder.map(fs::read_dir).transpose()?.into_iter().flatten() {
        let path = file?.path();
        let Some(name) = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".tsv"))
        else {
            continue;
        };
        let entry = |line: &str| {
            line.split_once('\t').map(|(key, value)| (key.to_owned(), value.replace("\\n", "\n")))
        };
        let entries = fs::read_to_string(&path)?.lines().map(entry).collect::<Option<_>>();
        let entries =
            entries.with_context(|| format!("a line of {} has no tab", path.display()))?;
        maps.push(TextMap { name: name.to_owned(), entries });
    }
    if maps.is_empty() {
        let entries =
            generated::words(1000).into_iter().zip(generated::words(400).into_iter().cycle());
        maps.push(TextMap { name: "generated words".to_owned(), entries: entries.collect() });
    }
    maps.sort_by(|left, right| left.name.cmp(&right.name));
    Ok(maps)
}

impl TextMap {
    /// `key => value,` for each entry.
    pub fn arms(&self) -> String {
        self.entries.iter().map(|(key, value)| format!("{key:?} => {value:?},\n")).collect()
    }
}

/// The sum of each value's length and last byte.
#[inline(always)]
pub fn read<'a>(queries: &[&'static str], lookup: impl Fn(&'static str) -> Option<&'a str>) -> u64 {
    let mut sum = 0;
    for &query in queries {
        if let Some(value) = lookup(query) {
            sum += value.len() as u64 + value.bytes().next_back().map_or(0, u64::from);
        }
    }
    sum
}
