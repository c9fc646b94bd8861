//! A beginner's mistake gets one error, and following that error gives a program that compiles.

use crate::harness::scratch::{Action, Scratch};

/// A statement with `¦` where it goes wrong, what stands there, a part of the error, and the cure.
type Case = (&'static str, &'static str, &'static str, &'static str);

const MAP: &str = "perfect_map! { ¦ }.len();";
const MATCH: &str = r#"perfect_match!(match "a" { ¦ });"#;
const PAIR: &str = r#"perfect_match!(match ("a", 1) { ¦ => 1, _ => 0 });"#;
const NAMED: &str = "#[derive(fks::Named)] ¦";

#[rustfmt::skip]
const CASES: [Case; 28] = [
    (MAP, r#""a": 1"#, "`=>` in place of `:`", r#""a" => 1"#),
    (MAP, r#""a" = 1"#, "`=>` in place of `=`", r#""a" => 1"#),
    (MAP, r#""a" 1"#, "write `key => value`", r#""a" => 1"#),
    (MAP, r#"{ "a" => 1, "b" => 2 }"#, "no brackets", r#""a" => 1, "b" => 2"#),
    (MAP, r#""a" => 1; "b" => 2;"#, "a comma in place of each `;`", r#""a" => 1, "b" => 2,"#),
    (MAP, r#""a" || "b" => 1"#, "remove the second", r#""a" | "b" => 1"#),
    (MAP, "a => 1", r#"write `"a"`"#, r#""a" => 1"#),
    (MAP, r#""a".to_string() => 1"#, "write the literal", r#""a" => 1"#),
    (MAP, r#"String::from("a") => 1, "b".into() => 2"#, "write the literal", r#""a" => 1, "b" => 2"#),
    (MAP, r#"("a".to_owned(), 1) => 1"#, "write the literal", r#"("a", 1) => 1"#),
    (MAP, "#![sizing = textbook, strategy = fks] 1 => 1", "`#![sizing = textbook] #![strategy = fks]`", "#![sizing = textbook] #![strategy = fks] 1 => 1"),
    (MAP, "#![seed = 1, key = u8] u8::MAX => 1", "`#![seed = 1] #![key = u8]`", "#![seed = 1] #![key = u8] u8::MAX => 1"),
    (MAP, r#"#![ignore_ascii_case], "a" => 1"#, "remove this comma", r#"#![ignore_ascii_case] "a" => 1"#),
    (MAP, "#[key = u8] u8::MAX => 1", "written `#![…]`", "#![key = u8] u8::MAX => 1"),
    (MAP, "#![key(u8)] u8::MAX => 1", "like `#![key = u16]`", "#![key = u8] u8::MAX => 1"),
    (MAP, "1 => 1, #![key = u8] u8::MAX => 1", "before the first entry", "#![key = u8] 1 => 1, u8::MAX => 1"),
    (MATCH, r#""a" => 1 _ => 0"#, "add a comma", r#""a" => 1, _ => 0"#),
    (MATCH, r#""a" => 1; _ => 0"#, "a comma in place of each `;`", r#""a" => 1, _ => 0"#),
    (MATCH, r#""a" => 1, _ -> 0"#, "`=>` in place of `->`", r#""a" => 1, _ => 0"#),
    (MATCH, r#""a", "b" => 1, _ => 0"#, "join keys with `|`", r#""a" | "b" => 1, _ => 0"#),
    (MATCH, r#""a" => 1, _"#, "write `key => body`", r#""a" => 1, _ => 0"#),
    (MATCH, r#"#[cfg(all())] "a" => 1 _ => 0"#, "add a comma", r#"#[cfg(all())] "a" => 1, _ => 0"#),
    (PAIR, r#"("a", _)"#, "in a guard", r#"pair if pair.0 == "a" => 1, ("b", 1)"#),
    (PAIR, r#"("a", n)"#, "nor bind a variable", r#"("a", 1)"#),
    (NAMED, r#"enum E { #[fks("a")] A }"#, r#"`#[fks(rename = "name")]`"#, r#"enum E { #[fks(rename = "a")] A }"#),
    (NAMED, r#"enum E { #[fks = "a"] A }"#, r#"`#[fks(rename = "name")]`"#, r#"enum E { #[fks(rename = "a")] A }"#),
    (NAMED, "enum E { #[fks(ignore_ascii_case)] A }", "for the whole type", "#[fks(ignore_ascii_case)] enum E { A }"),
    (NAMED, r#"#[fks(rename = "a")] enum E { A }"#, "for one variant", r#"enum E { #[fks(rename = "a")] A }"#),
];

#[test]
fn each_gets_one_error_whose_cure_works() {
    let items = "#![allow(unused)] use fks::{perfect_map, perfect_match};";
    for (statement, wrong, part, _) in CASES {
        Scratch::program("mistake", items, &statement.replace('¦', wrong))
            .assert_one_error(&[part]);
    }
    let cured =
        CASES.map(|(statement, .., cure)| format!("{{ {} }}", statement.replace('¦', cure)));
    Scratch::program("cured", items, &cured.concat()).assert_silent(Action::Check);
}

#[test]
fn commas_in_the_type_of_a_key_part_no_options() {
    let items = "trait Last { type Type; } impl<A, B> Last for (A, B) { type Type = B; }
        type Second<A, B> = <(A, B) as Last>::Type; const ONE: u8 = 1;";
    let set = "fks::perfect_set! { #![key = Second<fn() -> u8, u8>] ONE }";
    Scratch::program("generic_key", items, &format!("assert!({set}.contains(&1));"))
        .assert_silent(Action::Run);
}
