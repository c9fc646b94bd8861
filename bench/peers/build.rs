//! Writes each peer's table for each key set, by the peer's own generator.

use anyhow::{Error, Result};
use common::contender::Name;
use common::sets::{Group, KeySet, KeyType};
use common::source::{self, MOST_ARMS, MOST_COPIED_KEYS};
use frozen_collections::emit::{CollectionEmitter, CollectionEntry};

/// LLVM takes over ten minutes on larger statics of frozen-collections, so those sets get the same
/// analysis at run time.
const MOST_FROZEN: usize = 2500;

fn main() -> Result<()> {
    let mut code = String::new();
    let sets = source::watched_sets()?;
    for (at, set) in sets.iter().enumerate() {
        code += &format!(
            "fn set_{at}(all: &mut Vec<Contender>, jobs: &mut Vec<Worker>, set: &'static KeySet) {{ {} }}\n",
            peers(at, set)?
        );
    }
    let calls: String =
        (0..sets.len()).map(|at| format!("set_{at}(all, jobs, &sets[{at}]);\n")).collect();
    code += &format!(
        "pub fn enter(all: &mut Vec<Contender>, jobs: &mut Vec<Worker>, sets: &'static [KeySet]) {{ {calls} }}"
    );
    source::write("peers.rs", &code)
}

fn peers(at: usize, set: &KeySet) -> Result<String> {
    let (ty, key, arms) = (set.rust_type(), set.borrowed_key(), set.arms());
    let mut code = match set.key_type {
        KeyType::Text => statics(set, set.keys.iter().map(String::as_str).collect())?,
        KeyType::U16 => statics::<u16>(set, set.keys.iter().flat_map(|key| key.parse()).collect())?,
        KeyType::U32 => statics::<u32>(set, set.keys.iter().flat_map(|key| key.parse()).collect())?,
    };
    let parsed = if set.key_type == KeyType::Text {
        "key".to_owned()
    } else {
        format!("key.parse::<{ty}>().unwrap()")
    };
    for (variable, map) in
        [("brown", "hashbrown::HashMap"), ("standard", "std::collections::HashMap")]
    {
        let entries = format!("set.entries().map(|(key, value)| ({parsed}, value))");
        code +=
            &format!("let {variable}: &{map}<_, _> = Box::leak(Box::new({entries}.collect()));\n");
    }

    // A peer that cannot ignore case gets the query lowered on the stack.
    let lowered = |lookup: String| match set.ignores_case {
        true => format!("lowered(key, #[inline(always)] |key| {lookup})"),
        false => lookup,
    };
    let suffix = if set.ignores_case { "_ignore_case" } else { "" };
    let bytes = if set.key_type == KeyType::Text { "key.as_bytes()" } else { "key.to_be_bytes()" };
    let function = format!(
        "fn hashify(key: {ty}) -> Option<&'static u32> {{ hashify::map{suffix}!({bytes}, u32, {arms}) }}\n"
    );
    code += &format!("#[inline(always)] {function}");
    // hashify has no value to put in another module, so it has a function there, in its best form.
    if set.keys.len() <= MOST_COPIED_KEYS {
        for (module, attribute) in [("far", ""), ("far_inline", "#[inline]")] {
            code += &format!("mod {module} {{ {attribute} pub {function} }}\n");
            let lookup = format!("{module}::hashify(key).copied()");
            code += &set.contender(at, Name::HashifyInModule, "Get", &lookup);
        }
    }
    let frozen = if set.keys.len() > MOST_FROZEN { "frozen" } else { "FROZEN" };
    let lookups = [
        (Name::Hashify, "hashify(key)".to_owned()),
        (Name::Phf, lowered(format!("PHF.get({key})"))),
        (Name::Quickphf, lowered(format!("QUICK.get({key})"))),
        (Name::Frozen, lowered(format!("{frozen}.get({key})"))),
        (Name::Hashbrown, lowered(format!("brown.get({key})"))),
        (Name::Std, lowered(format!("standard.get({key})"))),
    ];
    for (name, lookup) in lookups {
        code += &set.contender(at, name, "Get", &format!("{lookup}.copied()"));
        code += &set.contender(at, name, "GetOr", &format!("Some(*{lookup}.unwrap_or(&0))"));
    }
    code += &(other_kinds(at, set) + &enums(at, set) + &jobs(at, set));
    if set.keys.len() <= MOST_ARMS {
        let matching = lowered(format!("Some(match key {{ {arms} _ => 0 }})"));
        code += &set.contender(at, Name::Match, "Arms", &matching);
        code += &set.contender(
            at,
            Name::Hashify,
            "Arms",
            &format!("Some(hashify::fnc_map{suffix}!({bytes}, {arms} _ => 0))"),
        );
    }
    Ok(code)
}

/// hashbrown, on the same keys as another type.
fn other_kinds(at: usize, set: &KeySet) -> String {
    let kinds = [
        (set.makes_pairs(), Name::HashbrownPairs, "key.split_at(key.len() / 2)"),
        (set.suits_unicase(), Name::HashbrownUniCase, "unicase::UniCase::new(key)"),
    ];
    let contender = |(_, name, key): (bool, Name, &str)| {
        let entries = format!("set.entries().map(|(key, value)| ({key}, value)).collect()");
        format!("let other: &hashbrown::HashMap<_, _> = Box::leak(Box::new({entries}));\n")
            + &set.contender(at, name, "Get", &format!("other.get(&{key}).copied()"))
    };
    kinds.into_iter().filter(|kind| kind.0).map(contender).collect()
}

/// strum's `EnumString`, by a `match` and by phf.
fn enums(at: usize, set: &KeySet) -> String {
    let case = if set.ignores_case { "#[strum(ascii_case_insensitive)]" } else { "" };
    let lookup = "key.parse::<Name>().ok().map(|name| common::sets::value_at(name as usize))";
    // To ignore case with phf, strum adds each name in lower and in upper case, and refuses a repeat.
    let mut names = set.clone();
    if set.ignores_case {
        names
            .keys
            .iter_mut()
            .filter_map(|key| key.get_mut(..1))
            .for_each(str::make_ascii_uppercase);
    }
    let contender = |(name, option)| {
        let (variants, contender) =
            (names.variants("strum(serialize"), set.contender(at, name, "Get", lookup));
        format!(
            "{{ #[derive(Clone, strum::EnumString)] {case} {option} enum Name {{ {variants} }} {contender} }}"
        )
    };
    let forms = [(Name::Strum, ""), (Name::StrumPhf, "#[strum(use_phf)]")];
    forms.into_iter().filter(|_| set.makes_an_enum()).map(contender).collect()
}

fn jobs(at: usize, set: &KeySet) -> String {
    let mut code = String::new();
    if set.key_type == KeyType::Text && set.group == Group::Gathered {
        let entries = "std::hint::black_box(&PHF).entries().map(|(key, value)| (*key, *value))";
        code +=
            &set.job(at, "phf", "Iterate", &format!("common::jobs::iterate(input, || {entries})"));
    }
    if set.has_prefix_race() {
        let lengths = || set.keys.iter().map(String::len);
        let (shortest, longest) = (lengths().min().unwrap_or(0), lengths().max().unwrap_or(0));
        let descending = format!(
            "({shortest}..{longest} + 1).rev().find_map(|len| Some((len, *hashify(text.get(..len)?)?)))"
        );
        code += &set.job(
            at,
            "hashify",
            "Prefix",
            &format!("common::jobs::prefixes(input, |text| {descending})"),
        );
        code += "let automaton = anchored_automaton(set);\n";
        code += &set.job(at, "aho-corasick", "Prefix", "common::jobs::prefixes(input, &automaton)");
    }
    code
}

/// The statics `PHF`, `QUICK` and `FROZEN`.
fn statics<K>(set: &KeySet, keys: Vec<K>) -> Result<String>
where
    K: Copy
        + Eq
        + std::hash::Hash
        + phf_shared::PhfHash
        + phf_shared::FmtConst
        + quickphf_codegen::ConstInstantiable,
{
    let ty = set.rust_type();
    let values: Vec<_> = set.entries().map(|(_, value)| value).collect();
    let mut phf = phf_codegen::Map::new();
    for (&key, value) in keys.iter().zip(&values) {
        phf.entry(key, value.to_string());
    }
    Ok(format!(
        "static PHF: phf::Map<{ty}, u32> = {};\nstatic QUICK: quickphf::PhfMap<{ty}, u32> = {};\n{}\n",
        phf.build(),
        quickphf_codegen::build_map(&keys, &values),
        frozen(set)?,
    ))
}

fn frozen(set: &KeySet) -> Result<String> {
    fn entries<K: std::str::FromStr>(set: &KeySet) -> Vec<CollectionEntry<K>> {
        let entry = |(key, value): (&str, u32)| {
            let [key_source, value] =
                [set.literal(key), value.to_string()].map(|source| syn::parse_str(&source).ok());
            Some(CollectionEntry::map_entry(key.parse().ok()?, key_source?, value?))
        };
        set.entries().filter_map(entry).collect()
    }
    if set.keys.len() > MOST_FROZEN {
        let (map, key) = match set.key_type {
            KeyType::Text => ("FzStringMap", "key".to_owned()),
            _ => ("FzScalarMap", format!("key.parse::<{}>().unwrap()", set.rust_type())),
        };
        let entries = format!("set.entries().map(|(key, value)| ({key}, value)).collect()");
        return Ok(format!(
            "let frozen = &*Box::leak(Box::new(frozen_collections::{map}::new({entries})));"
        ));
    }
    let emitter = CollectionEmitter::new(&syn::parse_str(set.rust_type())?)
        .value_type(&syn::parse_str("u32")?)
        .symbol_name("FROZEN")
        .static_instance(true);
    let code = match set.key_type {
        KeyType::Text => emitter.emit_string_collection(entries(set)),
        KeyType::U16 => emitter.emit_scalar_collection(entries::<u16>(set)),
        KeyType::U32 => emitter.emit_scalar_collection(entries::<u32>(set)),
    };
    Ok(code.map_err(Error::msg)?.to_string())
}
