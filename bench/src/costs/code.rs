//! The bytes of code that lookups take, at each level of optimisation.

use anyhow::Result;
use common::generated;
use common::sets::{KeySet, KeyType};

use super::programs;
use super::project::Project;

const LEVELS: [&str; 3] = ["3", "'s'", "'z'"];

/// Two counts of call sites. With one, the lookup would be inlined there.
const SITES: [usize; 2] = [4, 24];

const SMALL_TABLES: usize = 73;

pub fn report(sets: &[KeySet]) -> Result<()> {
    println!("\n| Bytes of code | Level 3 | `s` | `z` |\n|---|--:|--:|--:|");
    let row = |name: String, bytes: &dyn Fn(&str) -> Result<f64>| -> Result<()> {
        let [three, s, z] = LEVELS.map(bytes);
        println!("| {name} | {:.0} | {:.0} | {:.0} |", three?, s?, z?);
        Ok(())
    };
    let is_plain =
        |set: &&KeySet| set.key_type == KeyType::Text && !set.ignores_case && set.keys.len() <= 500;
    let sets = Vec::from_iter(sets.iter().filter(is_plain));
    let named = sets.iter().map(|set| (set.name.clone(), set, "MAP"));
    let opaque =
        sets.first().map(|set| ("any `&Map`".to_owned(), set, "std::hint::black_box(&MAP)"));
    for (name, set, map) in named.chain(opaque) {
        row(format!("a further call site, {name}"), &|level| {
            let [few, many] = SITES.map(|sites| program(level, &[set], map, sites)?.code_bytes());
            Ok((many? - few?) / (SITES[1] - SITES[0]) as f64)
        })?;
    }
    let words = generated::words(12 * SMALL_TABLES);
    let small = Vec::from_iter(words.chunks(12).map(|keys| KeySet::new("", keys.to_vec())));
    let small = Vec::from_iter(&small);
    row(format!("each of {SMALL_TABLES} small tables, with its data"), &|level| {
        let bytes = |sets| Ok::<_, anyhow::Error>(program(level, sets, "MAP", 1)?.binary()?.bytes);
        Ok((bytes(&small)? - bytes(&small[..1])?) / (SMALL_TABLES - 1) as f64)
    })
}

/// Each set has a table, and so many functions that look up `map`. All are called.
fn program(level: &str, sets: &[&KeySet], map: &str, sites: usize) -> Result<Project> {
    let (mut items, mut calls) = (String::new(), String::new());
    for (at, set) in sets.iter().enumerate() {
        items += &format!(
            "static MAP_{at}: fks::Map<&str, u32> = fks::perfect_map! {{ {} }};\n",
            set.arms()
        );
        for site in 0..sites {
            // Each has its own default, so that no two are merged.
            let lookup = format!(
                "{}.get(key).map_or({site}, |value| *value)",
                map.replace("MAP", &format!("MAP_{at}"))
            );
            items +=
                &format!("#[inline(never)] fn site_{at}_{site}(key: &str) -> u32 {{ {lookup} }}\n");
            calls += &format!("std::hint::black_box(site_{at}_{site}(key));");
        }
    }
    let main = programs::main_with(
        &items,
        &format!("{{ {calls} Some(Box::leak(Box::new(site_0_0(key)))) }}"),
    );
    let manifest =
        format!("{}\n[profile.release]\nopt-level = {level}", programs::fks("fks", "", true));
    Project::new(&manifest, &[("src/main.rs", &main)], programs::last_entry(sets[0]))
}
