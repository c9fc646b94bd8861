//! The key sets, from a folder or generated.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

/// Names the folder of key sets, for build scripts and the race alike.
pub const FOLDER_VARIABLE: &str = "FKS_BENCH_KEYS";

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum KeyType {
    Text,
    U16,
    U32,
}

#[derive(Clone)]
pub struct KeySet {
    pub name: String,
    /// Integers are in decimal.
    pub keys: Vec<String>,
    pub key_type: KeyType,
    pub ignores_case: bool,
    /// Real queries, in their own order.
    pub tokens: Vec<String>,
}

impl KeySet {
    pub fn new(name: &str, keys: Vec<String>) -> Self {
        let key_type = match keys
            .iter()
            .try_fold(0, |most, key| key.parse::<u32>().map(|key| key.max(most)))
        {
            Ok(0..=0xffff) => KeyType::U16,
            Ok(_) => KeyType::U32,
            Err(_) => KeyType::Text,
        };
        Self { name: name.to_owned(), keys, key_type, ignores_case: false, tokens: Vec::new() }
    }

    /// Each key with its value, which is never 0, the answer to a miss.
    pub fn entries(&self) -> impl Iterator<Item = (&str, u32)> {
        self.keys
            .iter()
            .zip(1u32..)
            .map(|(key, number)| (key.as_str(), number.wrapping_mul(40_503) % 999_983 + 1))
    }

    /// The same keys in lower case, to be looked up in any case.
    pub fn in_any_case(&self, tokens: Vec<String>) -> Self {
        let keys = self.keys.iter().map(|key| key.to_ascii_lowercase()).collect();
        Self { ignores_case: true, tokens, ..Self::new(&format!("{}, any case", self.name), keys) }
    }
}

/// The sets in the folder that [`FOLDER_VARIABLE`] names, or else generated ones; smallest first.
pub fn chosen() -> Result<Vec<KeySet>> {
    load(env::var_os(FOLDER_VARIABLE).as_deref().map(Path::new))
}

/// Reads each `*.txt`. The lines of `x_tokens.txt` are queries for `x_keywords.txt`, and SQL's
/// ignore case.
pub fn load(folder: Option<&Path>) -> Result<Vec<KeySet>> {
    let Some(folder) = folder else { return Ok(crate::generated::sets()) };
    let lines = |path: &Path| -> Result<Vec<String>> {
        let text =
            fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(text.lines().map(str::to_owned).collect())
    };
    let mut sets = Vec::new();
    for file in fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))? {
        let path = file?.path();
        let name = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".txt"));
        let Some(name) = name.filter(|name| !name.ends_with("_tokens")) else { continue };
        let mut set = KeySet::new(name, lines(&path)?);
        ensure!(!set.keys.is_empty(), "{} has no keys", path.display());
        let tokens = name
            .strip_suffix("_keywords")
            .map(|language| folder.join(format!("{language}_tokens.txt")));
        match tokens.filter(|tokens| tokens.exists()) {
            Some(tokens) if name == "sql_keywords" => sets.push(set.in_any_case(lines(&tokens)?)),
            Some(tokens) => set.tokens = lines(&tokens)?,
            None => {}
        }
        sets.push(set);
    }
    ensure!(!sets.is_empty(), "{} has no *.txt key sets", folder.display());
    sets.sort_by_key(|set| (set.keys.len(), set.name.clone()));
    Ok(sets)
}
