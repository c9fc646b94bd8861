//! The bytes that strings take as values, packed and as `&str`.

use std::collections::HashSet;

use anyhow::Result;
use common::texts::TextMap;

use super::programs;
use super::project::{Binary, Project};

pub fn report(maps: &[TextMap]) -> Result<()> {
    println!(
        "\n| Strings as values (keys) | Bytes each, packed | As `&str` | Relocations, packed | As `&str` |"
    );
    println!("|---|--:|--:|--:|--:|");
    for map in maps {
        let distinct: HashSet<_> = map.entries.iter().map(|(_, value)| value).collect();
        let (text, keys) =
            (distinct.iter().map(|value| value.len()).sum::<usize>(), map.entries.len());
        let empty: String =
            map.entries.iter().map(|(key, _)| format!("{key:?} => (),\n")).collect();
        let keys_alone = binary(map, "()", &empty)?;
        let added = |ty, entries: String| -> Result<_> {
            let Binary { bytes, relocations } = binary(map, ty, &entries)?;
            Ok((
                (bytes - keys_alone.bytes - text as f64) / keys as f64,
                relocations - keys_alone.relocations,
            ))
        };
        let packed = added("str", format!("#![pack_values] {}", map.arms()))?;
        let plain = added("&str", map.arms())?;
        println!(
            "| {} ({keys}) | {:.1} | {:.1} | {} | {} |",
            map.name, packed.0, plain.0, packed.1, plain.1
        );
    }
    Ok(())
}

fn binary(map: &TextMap, ty: &str, entries: &str) -> Result<Binary> {
    let table = format!("static MAP: fks::Map<&str, {ty}> = fks::perfect_map! {{ {entries} }};");
    let main = programs::main_with(&table, "std::hint::black_box(MAP.get(key)).map(|_| &1)");
    let sample = (map.entries[0].0.clone(), 1);
    Project::new(&programs::fks("fks", "", true), &[("src/main.rs", &main)], sample)?.binary()
}
