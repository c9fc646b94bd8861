//! What rustc makes of tables: lints, editions, sizes, and mistakes that only it can see.

use fks_codegen::{DataFile, Family, MapBuilder, SetBuilder, Strategy};

use crate::harness::scratch::{Action, Scratch, joined};

/// A crate for each edition, with strict lints and another name for `fks`.
fn strict_crates(name: &str) -> [Scratch; 3] {
    let mut words = MapBuilder::new();
    words.crate_path("deps::again").visibility("").value_type("u8");
    words.entries([("\u{202e}\r*/ and a long tail", "1"), ("\x007", "2 // two")]);
    let generated = [
        words.to_static("FLAT"),
        words.strategy(Strategy::Fks).to_static("OVERLAID"),
        words.family(Family::Matrix).to_static("CLASSIC"),
        SetBuilder::new()
            .crate_path("renamed")
            .entries(1_000_000..1_009_000)
            .visibility("")
            .to_static("LISTED"),
    ];
    let main = format!(
        r#"//! A strict crate.
        #![forbid(unsafe_code, unused, missing_docs)]
        #![deny(warnings, clippy::pedantic, clippy::nursery, unused_qualifications, trivial_casts)]
        mod deps {{ pub use renamed as again; }}
        {}
        #[derive(Clone, Copy, deps::again::Key)]
        #[fks(crate = renamed)]
        enum Side {{ Left, Right }}
        static SIDES: renamed::Set<Side> = renamed::perfect_set! {{ #![key = Side] Side::Left, #[cfg(all())] Side::Right }};
        static PAIRS: renamed::Map<(u8, &str), u8> = deps::again::perfect_map! {{ (1, "a") | (2, "b") => 1 }};
        fn main() {{
            assert_eq!(FLAT["\x007"] + OVERLAID["\u{{202e}}\r*/ and a long tail"] + CLASSIC["\x007"], 5);
            assert!(LISTED.contains(&1_000_001) && SIDES.contains(&Side::Right));
            assert!(renamed::perfect_match!(match PAIRS[&(2, "b")] {{ 1 | 2 => true, _ => false }}));
        }}"#,
        generated.map(Result::unwrap).concat()
    );
    [2018, 2021, 2024]
        .map(|edition| Scratch::new(&format!("{name}_{edition}"), edition, "renamed", &main))
}

#[test]
fn tables_answer_in_every_edition_under_another_name() {
    for scratch in strict_crates("renamed") {
        scratch.assert_silent(Action::Run);
    }
}

#[test]
#[ignore = "needs the clippy of scripts/check"]
fn strict_lints_find_nothing_in_any_edition() {
    for scratch in strict_crates("strict") {
        scratch.assert_silent(Action::Clippy);
    }
}

/// Not a snapshot, because rustc adds words of its own to these.
#[test]
fn a_duplicate_is_one_error_that_points_at_both_keys() {
    let pairs = [
        ("", "16", "0x10"),
        ("", r#""{a}""#, r#""{\x61}""#),
        ("#![ignore_ascii_case]", r#""Host""#, r#""HOST""#),
        ("#[cfg(all())]", "(1, 'a')", "(1, 'a')"),
    ];
    for (at, (attribute, first, second)) in pairs.into_iter().enumerate() {
        let statement = format!("fks::perfect_set! {{ {attribute}\n{first},\n{second} }}.len();");
        let parts = ["duplicate key", "src/main.rs:3:1", "src/main.rs:4:1"];
        Scratch::program(&format!("duplicate_{at}"), "", &statement).assert_one_error(&parts);
    }
}

#[test]
fn a_duplicate_is_reported_along_with_other_mistakes() {
    let item = "static MAP: fks::Map<u8, u8> = fks::perfect_map! { #![sed = 1] 1 => 1, 1 => 2, 1.5 => 3 };";
    Scratch::program("three", item, "MAP.get(&1);")
        .assert_errors(3, &["unknown option", "duplicate", "float"]);
}

#[test]
fn a_wrong_declaration_is_an_error_and_never_a_miss() {
    let integers = SetBuilder::new().entries([1, 2]).build().unwrap().to_string();
    let bytes = SetBuilder::new().entry(b"\xff").build().unwrap().to_string();
    let cases = [
        ("fks::Set<u16, fks::family::Matrix>", "fks::perfect_set! { 1 }", "E0308"),
        ("fks::Set<u16>", &integers.replace("2i32", "2"), "E0308"),
        ("fks::Set<&str>", &bytes, "E0308"),
        ("fks::Set<u8>", "fks::perfect_set! { 1, 300 }", "the key 300 is out of range for `u8`"),
        (
            "fks::Set<(u8, &[i8])>",
            "fks::perfect_set! { (1, &[128]) }",
            "the key 128 is out of range for `i8`",
        ),
        (
            "fks::Set<i32>",
            &integers.replace("format: 4,", "format: 99, new: {},"),
            "table of format 99",
        ),
    ];
    for (at, (ty, table, message)) in cases.into_iter().enumerate() {
        let item = format!("#![allow(overflowing_literals)] static _SET: {ty} = {table};");
        Scratch::program(&format!("declared_{at}"), &item, "").assert_one_error(&[message]);
    }
}

#[test]
fn lists_from_a_file_are_slices_of_every_type() {
    let lists =
        [("&str", r#""é", "//""#), ("&[u8]", r#""a", "bc""#), ("f32", "1.5, 2"), ("u64", "1, 5e9")];
    let table = |(at, (ty, items)): (usize, (&str, &str))| {
        let path = format!("{}/lists.json", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, format!(r#"{{"none": [], "two": [{items}]}}"#)).unwrap();
        let map = DataFile::new(path).value_type(format!("&[{ty}]")).read_map();
        map.unwrap().to_static(&format!("LISTS_{at}")).unwrap()
    };
    let checks = r#"assert!(LISTS_0["two"] == ["é", "//"] && LISTS_0["none"].is_empty());
        assert!(LISTS_1["two"][1] == b"bc" && LISTS_2["two"] == [1.5, 2.0]);
        assert_eq!(LISTS_3["two"], [1, 5_000_000_000]);"#;
    Scratch::program("lists", &String::from_iter(lists.into_iter().enumerate().map(table)), checks)
        .assert_silent(Action::Run);
}

#[test]
fn word_chars_beyond_ascii_stop_the_build() {
    let item = "const _NAME: fks::WordChars = fks::WordChars::alphanumeric_and(\"_é\");";
    Scratch::program("word_chars", item, "").assert_one_error(&["call `and_non_ascii`"]);
    let item = "const _GREEK: fks::WordChars = fks::WordChars::only(\"\").and_range('α'..='ω');";
    Scratch::program("word_range", item, "").assert_one_error(&["'α'..='ω'"]);
}

#[test]
fn generated_code_needs_no_prelude() {
    let table = SetBuilder::new().strategy(Strategy::Fks).entry(("a", 1)).to_static("SET").unwrap();
    let module = format!("#[no_implicit_prelude] mod bare {{ {table} }}");
    Scratch::program("bare", &module, "assert!(bare::SET.contains(&(\"a\", 1)));")
        .assert_silent(Action::Run);
}

#[test]
fn a_stored_enum_key_with_a_new_discriminant_fails_the_build() {
    #[derive(Clone, Copy, fks::Key)]
    enum Side {
        Left,
    }
    let table = SetBuilder::new().entry(Side::Left).to_static("SIDES").unwrap();
    let items = format!("#[derive(Clone, Copy, fks::Key)] pub enum Side {{ New, Left }} {table}");
    Scratch::program("discriminant", &items, "").assert_one_error(&["generate the table again"]);
}

#[test]
fn five_hundred_conditions() {
    let entries = joined(500, |at| format!("#[cfg({}(flag_{at}))] {at}", ["any", "not"][at % 2]));
    let items = format!(
        "#![allow(unexpected_cfgs)] static SET: fks::Set<u16> = fks::perfect_set! {{ {entries} }};"
    );
    Scratch::program("conditions", &items, "assert!(SET.iter().eq((1..500).step_by(2)));")
        .assert_silent(Action::Run);
}

#[test]
fn a_macro_makes_a_dictionary_that_constants_can_read() {
    let word = r#"format!("{at:K<0$}", [5, 9, 12, 15, 22][at % 5])"#;
    let entries = joined(10_000, |at| format!("\"{at:K<0$}\" => {at}", [5, 9, 12, 15, 22][at % 5]));
    let items = format!(
        "static MAP: fks::Map<&str, usize> = fks::perfect_map! {{ #![key = &str] {entries} }};
        const _: () = assert!(*MAP.const_get(\"9999{}\").unwrap() == 9999);",
        "K".repeat(18)
    );
    let checks = format!(
        "assert!((0..11_000).all(|at| MAP.get(&{word}).copied() == (at < 10_000).then_some(at)));"
    );
    Scratch::program("dictionary", &items, &checks).assert_silent(Action::Run);
}

#[test]
fn keys_nest_up_to_the_limit() {
    let nested = |depth| {
        let key = format!("{}'a'{}", "(".repeat(depth), ",)".repeat(depth));
        let statements = format!("let set = fks::perfect_set! {{ {key} }}; assert!(set == set);");
        Scratch::program(&format!("nested_{depth}"), "", &statements)
    };
    nested(32).assert_silent(Action::Run);
    nested(33).assert_one_error(&["a key can nest 32 deep"]);
    nested(500).assert_one_error(&["nests too deeply"]);
}

#[cfg(target_os = "linux")]
#[test]
fn string_keys_take_no_relocation_each() {
    let relocations = [500, 5000].map(|count| {
        let keys = joined(count, |at| format!("\"{}{at}\"", "k".repeat(at % 30)));
        let item = format!("static SET: fks::Set<&str> = fks::perfect_set! {{ {keys} }};");
        Scratch::program(&format!("relocations_{count}"), &item, "assert!(SET.contains(\"k1\"));")
            .relocations()
    });
    assert!(relocations[0] > 0 && relocations[0] == relocations[1], "{relocations:?}");
}
