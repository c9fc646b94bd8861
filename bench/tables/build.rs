//! Writes a `perfect_map!` for each key set, and the ways to use it.

use common::contender::Name;
use common::sets::{Group, KeySet, KeyType};
use common::source::{self, MOST_ARMS, MOST_COPIED_KEYS};

fn main() -> anyhow::Result<()> {
    let (mut statics, mut local, mut foreign) = (String::new(), String::new(), String::new());
    for (at, set) in source::watched_sets()?.iter().enumerate() {
        let option = if set.ignores_case { "#![ignore_ascii_case]" } else { "" };
        let (ty, key, arms) = (set.rust_type(), set.borrowed_key(), set.arms());
        statics += &format!(
            "pub static MAP_{at}: fks::Map<{ty}, u32> = fks::perfect_map! {{ {option} {arms} }};\n"
        );

        if set.keys.len() <= MOST_COPIED_KEYS {
            let table = format!(
                "pub static MAP: fks::Map<{ty}, u32> = fks::perfect_map! {{ {option} {arms} }};"
            );
            let wrapper =
                format!("pub fn get(key: {ty}) -> Option<&'static u32> {{ MAP.get({key}) }}");
            statics +=
                &format!("mod far_{at} {{ {table} }}\nmod wrapped_{at} {{ {table} {wrapper} }}\n");
            let lookup = format!("far_{at}::MAP.get({key}).copied()");
            local += &set.contender(at, Name::FksInModule, "Get", &lookup);
            let lookup = format!("wrapped_{at}::get(key).copied()");
            local += &set.contender(at, Name::FksWrapped, "Get", &lookup);
        }

        statics += &format!("mod alone_{at} {{\n{}}}\n", standalone(set)?);
        local += &set.contender(
            at,
            Name::FksStandalone,
            "Get",
            &format!("alone_{at}::get(key).copied()"),
        );

        let get = |map: &str| format!("{map}.get({key}).copied()");
        local += &set.contender(at, Name::Fks, "Get", &get(&format!("MAP_{at}")));
        local +=
            &set.contender(at, Name::Fks, "GetOr", &format!("Some(MAP_{at}.get_or({key}, 0))"));
        local += &format!("let map = std::hint::black_box(&MAP_{at});\n");
        local += &set.contender(at, Name::FksBehindReference, "Get", &get("map"));
        if set.keys.len() <= MOST_ARMS {
            let lookup =
                format!("Some(fks::perfect_match!({option} match key {{ {arms} _ => 0 }}))");
            local += &set.contender(at, Name::Fks, "Arms", &lookup);
        }
        local += &(other_calls(at, set) + &other_kinds(at, set) + &jobs(at, set));
        foreign += &set.contender(at, Name::FksInCrate, "Get", &get(&format!("$crate::MAP_{at}")));
    }
    let code = format!(
        "{statics}
        pub fn enter(all: &mut Vec<common::contender::Contender>, jobs: &mut Vec<common::jobs::Worker>) {{ {local} }}
        #[macro_export]
        macro_rules! foreign_contenders {{ () => {{{{ let mut all = Vec::new(); {foreign} all }}}} }}"
    );
    source::write("tables.rs", &(code + &text_maps()?))
}

fn standalone(set: &KeySet) -> anyhow::Result<String> {
    let mut builder = fks_codegen::MapBuilder::new();
    for (key, value) in set.entries().map(|(key, value)| (key, value.to_string())) {
        match set.key_type {
            KeyType::Text => builder.entry(key, value),
            KeyType::U16 => builder.entry(key.parse::<u16>()?, value),
            KeyType::U32 => builder.entry(key.parse::<u32>()?, value),
        };
    }
    Ok(builder.value_type("u32").ignore_ascii_case(set.ignores_case).to_standalone()?)
}

/// For each map of strings to strings, a pass over queries with packed values and one with `&str`.
fn text_maps() -> anyhow::Result<String> {
    let pass = |ty: &str, option: &str, arms: &str| {
        format!(
            "|queries| {{
                static MAP: fks::Map<&str, {ty}> = fks::perfect_map! {{ {option} {arms} }};
                common::texts::read(queries, #[inline(always)] |key| MAP.get(key).map(|value| -> &str {{ value }}))
            }}"
        )
    };
    let passes = common::texts::chosen()?.into_iter().map(|map| {
        let arms = map.arms();
        format!("[{}, {}],", pass("str", "#![pack_values]", &arms), pass("&str", "", &arms))
    });
    Ok(format!(
        "/// The passes of a constant are compiled in the crate that uses it.
        pub const FOREIGN_TEXT_MAPS: &[[common::texts::Pass; 2]] = &[{}];
        pub static TEXT_MAPS: &[[common::texts::Pass; 2]] = FOREIGN_TEXT_MAPS;",
        String::from_iter(passes)
    ))
}

/// The other methods, so that each static is used at several places.
fn other_calls(at: usize, set: &KeySet) -> String {
    let (ty, key) = (set.rust_type(), set.borrowed_key());
    let value_at = "common::sets::value_at";
    let kept = "|(key, value)| { std::hint::black_box(key); *value }";
    let calls = [
        (Name::Fks, "Index", format!("Some(MAP_{at}[{key}])")),
        (Name::FksIndexOf, "Get", format!("MAP_{at}.get_index_of({key}).map({value_at})")),
        (Name::FksKeyValue, "Get", format!("MAP_{at}.get_key_value({key}).map({kept})")),
        (Name::FksCalled, "GetOr", format!("Some(called_{at}(key) & !NO_VALUE)")),
    ];
    // A default of 0 is the easiest for the optimiser, and so is not the one to show.
    let called = format!(
        "#[inline(never)] fn called_{at}(key: {ty}) -> u32 {{ MAP_{at}.get_or({key}, NO_VALUE) }}\n"
    );
    called
        + &String::from_iter(
            calls.map(|(name, usage, lookup)| set.contender(at, name, usage, &lookup)),
        )
}

/// The same keys under other options, or as another type.
fn other_kinds(at: usize, set: &KeySet) -> String {
    let (ty, key, mut code) = (set.rust_type(), set.borrowed_key(), String::new());
    let mut add = |name: Name, parameters: String, body: String, query: &str| {
        let table =
            format!("static OTHER: fks::Map<{parameters}> = fks::perfect_map! {{ {body} }};");
        code += &format!(
            "{{ {table} {} }}",
            set.contender(at, name, "Get", &format!("OTHER.get({query}).copied()"))
        );
    };
    if set.keys.len() <= MOST_COPIED_KEYS && !set.ignores_case && set.group == Group::Gathered {
        add(
            Name::FksTextbook,
            format!("{ty}, u32"),
            format!("#![sizing = textbook] {}", set.arms()),
            key,
        );
        if set.key_type != KeyType::Text {
            let parameters = format!("{ty}, u32, fks::family::CarterWegman");
            add(
                Name::FksCarterWegman,
                parameters,
                format!("#![family = CarterWegman] {}", set.arms()),
                key,
            );
        }
    }
    if set.fixed_len() == Some(3) && set.group != Group::Small {
        add(
            Name::FksArrays,
            "[u8; 3], u32".to_owned(),
            set.arms_with(|key| format!("*b{key:?}")),
            key,
        );
    }
    if set.makes_pairs() {
        let arms = set.arms_with(|key| format!("{:?}", key.split_at(key.len() / 2)));
        add(Name::FksPairs, "(&str, &str), u32".to_owned(), arms, "&key.split_at(key.len() / 2)");
    }
    if set.suits_unicase() {
        let arms = set.arms_with(|key| format!("fks::UniCase::new({key:?})"));
        add(Name::FksUniCase, "fks::UniCase<&str>, u32".to_owned(), arms, key);
    }
    if set.makes_an_enum() {
        let option = if set.ignores_case { "#[fks(ignore_ascii_case)]" } else { "" };
        let lookup = "Name::from_name(key).map(|name| common::sets::value_at(name as usize))";
        let (variants, contender) =
            (set.variants("fks(rename"), set.contender(at, Name::FksNamed, "Get", lookup));
        code +=
            &format!("{{ #[derive(fks::Named)] {option} enum Name {{ {variants} }} {contender} }}");
    }
    code
}

fn jobs(at: usize, set: &KeySet) -> String {
    let mut code = String::new();
    if set.key_type == KeyType::Text && set.group == Group::Gathered {
        let entries =
            format!("std::hint::black_box(&MAP_{at}).iter().map(|(key, value)| (key, *value))");
        code +=
            &set.job(at, "fks", "Iterate", &format!("common::jobs::iterate(input, || {entries})"));
    }
    if set.has_prefix_race() {
        let longest =
            format!("MAP_{at}.longest_prefix(text).map(|(key, value)| (key.len(), *value))");
        code += &set.job(
            at,
            "fks",
            "Prefix",
            &format!("common::jobs::prefixes(input, |text| {longest})"),
        );
    }
    code
}
