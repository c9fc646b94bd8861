//! What a standalone table adds to a program, beside the ordinary table of the same keys.

use anyhow::Result;
use common::sets::{KeySet, KeyType};

use super::programs::{self, Library};
use super::project::Project;

pub fn report(sets: &[KeySet]) -> Result<()> {
    println!(
        "\n| A standalone table (keys) | Debug build | Release build | Bytes | Ratio to the ordinary table's |"
    );
    println!("|---|--:|--:|--:|--:|");
    let costs = |project: Project| -> Result<[f64; 3]> {
        Ok([
            project.rebuild("dev")?.seconds,
            project.rebuild("release")?.seconds,
            project.binary()?.bytes,
        ])
    };
    let bare = costs(programs::without_table()?)?;
    for set in sets.iter().filter(|set| set.key_type == KeyType::Text && set.keys.len() >= 2000) {
        let with = costs(programs::standalone(set)?)?;
        let [debug, release, bytes] = [0, 1, 2].map(|at| with[at] - bare[at]);
        let ordinary = programs::by_build_script(Library::Fks, set)?.binary()?.bytes - bare[2];
        let (name, keys, kilobytes) = (&set.name, set.keys.len(), bytes / 1e3);
        println!(
            "| {name} ({keys}) | {debug:.2} s | {release:.2} s | {kilobytes:.0} kB | {:.2} |",
            bytes / ordinary
        );
    }
    Ok(())
}
