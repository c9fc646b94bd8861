//! What a program that is ported from phf expects. `docs/migration.md` has the rest, as doctests.

use std::borrow::Cow;
use std::io;

use fks::{Map, Set, perfect_map, perfect_set};
use fks_codegen::{MapBuilder, SetBuilder};

use crate::harness::scratch::{Action, Scratch};

#[test]
fn empty_tables_need_no_macro() {
    const EMPTY: Map<&str, u8> = Map::new();
    assert!(EMPTY.is_empty() && EMPTY.get("").is_none() && !Set::<u8>::new().contains(&0));
}

#[test]
fn builders_collect_and_extend_and_fail_as_io_errors() -> io::Result<()> {
    let mut collected: SetBuilder = ["a", "b"].into_iter().collect();
    collected.extend(["c"]);
    let written = SetBuilder::new().entries(["a", "b", "c"]).build()?;
    assert_eq!(collected.build()?.to_string(), written.to_string());

    let twice: MapBuilder = [(1, "1"), (1, "2")].into_iter().collect();
    assert!(io::Error::from(twice.build().unwrap_err()).to_string().contains("duplicate"));
    Ok(())
}

#[test]
fn tables_iterate_by_value_and_values_need_no_bound() {
    fn count<K, V>(map: &Map<K, V>) -> usize {
        map.values().count()
    }
    static MAP: Map<&str, u8> = perfect_map! { "b" => 1, "a" => 2 };
    assert!(MAP.into_iter().eq([("b", &1), ("a", &2)]) && count(&MAP) == 2);
    assert!(perfect_set! { "a" }.contains(&*Cow::from("a")));
}

#[test]
fn a_query_behind_a_pointer_is_told_the_cure() {
    let statements = r#"fks::perfect_set! { "a" }.contains(&Box::<str>::from("a"));"#;
    Scratch::program("boxed", "", statements).assert_one_error(&["&*text"]);
    let filter = |scrutinee| {
        let arms = "{ 1 | 2 => true, _ => false }";
        let filter =
            format!("[1u8, 3].iter().filter(|n| fks::perfect_match!(match {scrutinee} {arms}))");
        Scratch::program("filter", "", &format!("assert!({filter}.eq(&[1]));"))
    };
    filter("n").assert_one_error(&["write `*`"]);
    filter("**n").assert_silent(Action::Run);
}

#[test]
#[ignore = "needs the clippy of scripts/check"]
fn a_table_of_tuples_allows_no_lint() {
    let table =
        SetBuilder::new().entry(("a", (1u8, [2u8; 3]), 'c', &b"d"[..])).to_static("SET").unwrap();
    let items = format!("#![forbid(clippy::all)] {table}");
    Scratch::program("forbidding", &items, "assert!(!SET.is_empty());")
        .assert_silent(Action::Clippy);
}

#[test]
fn edition_2015_gets_our_own_message() {
    let main = "#[macro_use] extern crate fks; fn main() { perfect_set! { 1.5 }; }";
    Scratch::new("edition_2015", 2015, "fks", main).assert_one_error(&["float"]);
}
