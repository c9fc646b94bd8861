//! What a table costs before its first lookup: build time, memory and bytes.

mod code;
pub mod programs;
pub mod project;
pub mod scale;
mod standalone;
mod values;

use std::time::Instant;

use anyhow::Result;
use common::generated;
use common::sets::KeySet;
use common::texts::TextMap;
use programs::Library;

pub fn report(sets: &[KeySet], maps: &[TextMap]) -> Result<()> {
    let named = |name: &str, len| {
        let given = sets.iter().find(|set| set.name == name).cloned();
        given.unwrap_or_else(|| KeySet::new("generated words", generated::words(len)))
    };
    let (large, medium) = (named("words", 100_000), named("html_entities", 2000));
    println!("| Cost | fks | Peer | Ratio |\n|---|--:|--:|--:|");
    let row = |cost: String, unit: &str, ours: f64, peer: &str, theirs: f64| {
        let digits = if unit == "s" { 2 } else { 0 };
        println!(
            "| {cost} | {ours:.digits$} {unit} | {peer}: {theirs:.digits$} {unit} | {:.2} |",
            ours / theirs
        );
    };

    for (profile, name) in [("dev", "debug"), ("release", "release")] {
        let added = |library| -> Result<f64> {
            Ok(programs::by_macro(library, &large)?.rebuild(profile)?.seconds
                - programs::by_macro(library, &tiny())?.rebuild(profile)?.seconds)
        };
        let cost = format!("{} by macro, {name} build", large.name);
        row(cost, "s", added(Library::Fks)?, "hashify", added(Library::Hashify)?);

        let ours = programs::by_build_script(Library::Fks, &large)?.rebuild(profile)?;
        let theirs = programs::by_build_script(Library::Phf, &large)?.rebuild(profile)?;
        row(
            format!("{} by build.rs, {name} build", large.name),
            "s",
            ours.seconds,
            "phf",
            theirs.seconds,
        );
        row("its peak memory".to_owned(), "MB", ours.megabytes, "phf", theirs.megabytes);
    }

    let routes: [(&str, programs::Route); 2] =
        [("macro", programs::by_macro), ("build.rs", programs::by_build_script)];
    // Cargo compiles only a path dependency incrementally, and here the peers are not such.
    for (source, is_incremental) in [("a path", true), ("git", false)] {
        for (route, program) in routes {
            let [ours, theirs] = [Library::Fks, Library::Phf]
                .map(|library| program(library, &tiny())?.clean_build_seconds(is_incremental));
            let cost = format!("a clean debug build by {route}, as from {source}");
            row(cost, "s", ours?, "phf", theirs?);
        }
    }

    for set in [&large, &medium] {
        let added = |library| -> Result<[f64; 2]> {
            let with = programs::by_build_script(library, set)?.binary()?;
            let without = programs::without_table()?.binary()?;
            Ok([(with.bytes - without.bytes) / 1e3, with.relocations - without.relocations])
        };
        let (ours, theirs) = (added(Library::Fks)?, added(Library::Phf)?);
        row(format!("{} in a stripped binary", set.name), "kB", ours[0], "phf", theirs[0]);
        row("its relocations".to_owned(), "", ours[1], "phf", theirs[1]);
    }

    let keys = generated::words(1_000_000);
    let ours = median(|| {
        seconds(|| {
            Ok(fks_codegen::MapBuilder::new().entries(keys.iter().map(|key| (key, "1"))).build()?)
        })
    })?;
    let theirs = median(|| {
        seconds(|| {
            let mut map = phf_codegen::Map::new();
            keys.iter().for_each(|key| _ = map.entry(key.as_str(), "1"));
            std::hint::black_box(map.build());
            Ok(())
        })
    })?;
    row("constructing 1,000,000 keys, optimised".to_owned(), "s", ours, "phf", theirs);

    let many = 100;
    let time =
        |count| Ok::<_, anyhow::Error>(programs::small_macros(count)?.rebuild("dev")?.seconds);
    println!(
        "| a 50-key macro, debug build | {:.1} ms | | |",
        1e3 * (time(many + 1)? - time(1)?) / many as f64
    );
    let time =
        |variants| Ok::<_, anyhow::Error>(programs::named_enum(variants)?.rebuild("dev")?.seconds);
    println!("| an enum of 1,200 names, debug build | {:.2} s | | |", time(1200)? - time(2)?);
    standalone::report(sets)?;
    code::report(sets)?;
    values::report(maps)
}

fn tiny() -> KeySet {
    KeySet::new("tiny", generated::words(5))
}

pub fn seconds<T>(work: impl FnOnce() -> Result<T>) -> Result<f64> {
    let start = Instant::now();
    let _kept = std::hint::black_box(work()?);
    Ok(start.elapsed().as_secs_f64())
}

pub fn median<T: PartialOrd>(mut measure: impl FnMut() -> Result<T>) -> Result<T> {
    let mut samples = vec![measure()?, measure()?, measure()?];
    samples.sort_by(|left, right| left.partial_cmp(right).unwrap_or(std::cmp::Ordering::Equal));
    Ok(samples.swap_remove(1))
}
