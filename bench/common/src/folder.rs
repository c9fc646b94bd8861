//! The key sets of a race, from a folder or generated.

use std::path::Path;
use std::{env, fs};

use anyhow::{Context, Result, ensure};

use crate::sets::KeySet;
use crate::{generated, small};

/// Names the folder of key sets, for build scripts and the race alike.
pub const FOLDER_VARIABLE: &str = "FKS_BENCH_KEYS";

/// The sets in the folder that [`FOLDER_VARIABLE`] names, or else generated ones; then the small tables
/// and the extras.
pub fn chosen() -> Result<Vec<KeySet>> {
    let mut sets = load(env::var_os(FOLDER_VARIABLE).as_deref().map(Path::new))?;
    sets.extend(small::tables(&sets));
    sets.extend(generated::extras());
    Ok(sets)
}

/// Reads each `*.txt`, smallest first. For `x_keywords.txt`, the lines of `x_tokens.txt` are
/// queries, and `x_source.txt` is text to lex. SQL's ignore case.
pub fn load(folder: Option<&Path>) -> Result<Vec<KeySet>> {
    let Some(folder) = folder else { return Ok(generated::sets()) };
    let read = |path: &Path| {
        fs::read_to_string(path).with_context(|| format!("cannot read {}", path.display()))
    };
    let lines = |text: &str| Vec::from_iter(text.lines().map(str::to_owned));
    let mut sets = Vec::new();
    for file in fs::read_dir(folder).with_context(|| format!("cannot list {}", folder.display()))? {
        let path = file?.path();
        let name = path.file_name().and_then(|name| name.to_str()?.strip_suffix(".txt"));
        let Some(name) =
            name.filter(|name| !name.ends_with("_tokens") && !name.ends_with("_source"))
        else {
            continue;
        };
        let mut set = KeySet::new(name, lines(&read(&path)?));
        ensure!(!set.keys.is_empty(), "{} has no keys", path.display());
        let beside = |suffix| {
            let path = name
                .strip_suffix("_keywords")
                .map(|language| folder.join(format!("{language}_{suffix}.txt")));
            path.filter(|path| path.exists()).map(|path| read(&path)).transpose()
        };
        if let Some(tokens) = beside("tokens")? {
            let (tokens, source) = (lines(&tokens), beside("source")?.unwrap_or(tokens));
            if name == "sql_keywords" {
                sets.push(set.in_any_case(tokens, source));
            } else {
                set.tokens = tokens;
                set.source = source;
            }
        }
        sets.push(set);
    }
    ensure!(!sets.is_empty(), "{} has no *.txt key sets", folder.display());
    sets.sort_by_key(|set| (set.keys.len(), set.name.clone()));
    Ok(sets)
}
