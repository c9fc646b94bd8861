//! The race of packed values against `&str` values.

use std::collections::HashMap;
use std::time::Instant;

use anyhow::{Result, ensure};
use common::sets::KeySet;
use common::{rounds, streams, texts};

/// The time of a hit and a read of its value, in Markdown.
pub fn table(queries: usize, rounds: usize) -> Result<String> {
    let mut table =
        "| Strings as values (keys) | Packed | `&str` | Ratio of times | In another crate |\n|---|--:|--:|--:|--:|\n"
            .to_owned();
    for (at, map) in texts::chosen()?.iter().enumerate() {
        let passes = [tables::TEXT_MAPS[at], tables::FOREIGN_TEXT_MAPS[at]].concat();
        let oracle: HashMap<_, _> =
            map.entries.iter().map(|(key, value)| (&key[..], &value[..])).collect();
        let set = KeySet::new(&map.name, map.entries.iter().map(|(key, _)| key.clone()).collect());
        let hits = streams::of(&set, queries).swap_remove(0).text;
        let expected = texts::read(&hits, |key| oracle.get(key).copied());
        let times = rounds::medians(passes.len(), rounds, |at| {
            // This pass also warms up.
            ensure!(passes[at](&hits) == expected, "a value of {} is wrong", map.name);
            let start = Instant::now();
            std::hint::black_box(passes[at](&hits));
            Ok(start.elapsed())
        })?;
        let [packed, plain] = [times[0], times[1]].map(|time| time / queries as f64);
        let (name, keys) = (&map.name, map.entries.len());
        table += &format!(
            "| {name} ({keys}) | {packed:.1} ns | {plain:.1} ns | {:.2} | {:.2} |\n",
            packed / plain,
            times[2] / times[3]
        );
    }
    Ok(table)
}
