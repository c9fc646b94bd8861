//! Programs that hold one table, and print the value of their argument.

use anyhow::Result;
use common::generated;
use common::sets::KeySet;

use super::project::Project;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Library {
    Fks,
    Hashify,
    Phf,
}

pub type Route = fn(Library, &KeySet) -> Result<Project>;

pub fn fks(package: &str, folder: &str, features: bool) -> String {
    let path = format!("{}/../{folder}", env!("CARGO_MANIFEST_DIR"));
    format!("{package} = {{ path = {path:?}, default-features = {features} }}")
}

pub fn main_with(items: &str, lookup: &str) -> String {
    format!(
        "{items}
        fn main() {{
            let key = &std::env::args().nth(1).unwrap()[..];
            let value: Option<&u32> = {lookup};
            println!(\"{{}}\", value.unwrap_or(&0));
        }}"
    )
}

pub fn last_entry(set: &KeySet) -> (String, u32) {
    set.entries().last().map(|(key, value)| (key.to_owned(), value)).unwrap_or_default()
}

pub fn without_table() -> Result<Project> {
    let main = main_with("", "(key == \"key\").then_some(&1)");
    Project::new("", &[("src/main.rs", &main)], ("key".to_owned(), 1))
}

pub fn by_macro(library: Library, set: &KeySet) -> Result<Project> {
    let arms = set.arms();
    let table = |path: &str| format!("static MAP: {path}! {{ {arms} }};");
    let (dependency, main) = match library {
        Library::Fks => (
            fks("fks", "", true),
            main_with(&table("fks::Map<&str, u32> = fks::perfect_map"), "MAP.get(key)"),
        ),
        Library::Phf => (
            "phf = { version = '=0.14.0', features = ['macros'] }".to_owned(),
            main_with(&table("phf::Map<&str, u32> = phf::phf_map"), "MAP.get(key)"),
        ),
        Library::Hashify => (
            "hashify = '=0.3.3'".to_owned(),
            main_with("", &format!("hashify::map!(key.as_bytes(), u32, {arms})")),
        ),
    };
    Project::new(&dependency, &[("src/main.rs", &main)], last_entry(set))
}

pub fn by_build_script(library: Library, set: &KeySet) -> Result<Project> {
    let (runtime, generator, builder, write) = if library == Library::Fks {
        let write = r#"map.value_type("u32").write_static("MAP").unwrap()"#;
        (
            fks("fks", "", false),
            fks("fks-codegen", "codegen", true),
            "fks_codegen::MapBuilder",
            write,
        )
    } else {
        let write = r#"std::fs::write(out, format!("static MAP: phf::Map<&str, u32> = {};", map.build())).unwrap()"#;
        (
            "phf = '=0.14.0'".to_owned(),
            "phf_codegen = '=0.14.0'".to_owned(),
            "phf_codegen::Map",
            write,
        )
    };
    let script = format!(
        r#"fn main() {{
            println!("cargo::rerun-if-changed=entries");
            let out = std::env::var("OUT_DIR").unwrap() + "/MAP.rs";
            let _ = std::fs::remove_file(&out);
            let (entries, mut map) = (std::fs::read_to_string("entries").unwrap(), {builder}::new());
            for (value, key) in entries.lines().filter_map(|line| line.split_once(' ')) {{
                map.entry(key, value);
            }}
            {write};
        }}"#
    );
    let entries: String = set.entries().map(|(key, value)| format!("{value} {key}\n")).collect();
    let main = main_with(r#"include!(concat!(env!("OUT_DIR"), "/MAP.rs"));"#, "MAP.get(key)");
    let files = [("entries", entries.as_str()), ("build.rs", &script), ("src/main.rs", &main)];
    Project::new(&format!("{runtime}\n[build-dependencies]\n{generator}"), &files, last_entry(set))
}

pub fn standalone(set: &KeySet, has_list: bool) -> Result<Project> {
    let mut builder = fks_codegen::MapBuilder::new();
    builder.entries(set.entries().map(|(key, value)| (key, value.to_string()))).value_type("u32");
    builder.with_entries(has_list);
    let (table, main) = (builder.to_standalone()?, main_with("mod table;", "table::get(key)"));
    Project::new("", &[("src/table.rs", &table), ("src/main.rs", &main)], last_entry(set))
}

/// That many tables of 50 keys, of which the first is used.
pub fn small_macros(count: usize) -> Result<Project> {
    let words = generated::words(50 * count);
    let sets: Vec<_> = words.chunks(50).map(|keys| KeySet::new("", keys.to_vec())).collect();
    let table = |(at, set): (usize, &KeySet)| {
        format!("static _MAP_{at}: fks::Map<&str, u32> = fks::perfect_map! {{ {} }};", set.arms())
    };
    let main =
        main_with(&sets.iter().enumerate().map(table).collect::<String>(), "_MAP_0.get(key)");
    Project::new(&fks("fks", "", true), &[("src/main.rs", &main)], last_entry(&sets[0]))
}

pub fn named_enum(variants: usize) -> Result<Project> {
    let set = KeySet::new("", generated::words(variants));
    let item = format!("#[derive(fks::Named)] enum Name {{ {} }}", set.variants("fks(rename"));
    let main =
        main_with(&item, "Name::from_name(key).filter(|name| name.name() == key).map(|_| &1)");
    Project::new(&fks("fks", "", true), &[("src/main.rs", &main)], (set.keys[0].clone(), 1))
}
