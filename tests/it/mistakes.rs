//! A beginner's mistake gets one error, and following that error gives a program that compiles.

use crate::harness::scratch::{Action, Scratch};

/// A statement with `¦` where it goes wrong, what stands there, a part of the error, and the cure.
type Case = (&'static str, &'static str, &'static str, &'static str);

const MAP: &str = "perfect_map! { ¦ }.len();";
const MATCH: &str = r#"perfect_match!(match "a" { ¦ });"#;
const PAIR: &str = r#"perfect_match!(match ("a", 1) { ¦ => 1, _ => 0 });"#;
const NAMED: &str = "#[derive(fks::Named)] ¦";

#[rustfmt::skip]
const CASES: [Case; 42] = [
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
    (MAP, r#""a": -1"#, "`=>` in place of `:`", r#""a" => -1"#),
    (MAP, r#"format!("a") => 1"#, "write the literal", r#""a" => 1"#),
    (MAP, r#"Ascii::new("a") => 1"#, "`#![ignore_ascii_case]`", r#"#![ignore_ascii_case] "a" => 1"#),
    (MAP, "Some(1) => 1", "use what it holds", "1 => 1"),
    (MAP, "Enc::Ascii => 1", "`#![key = Enc]`", "#![key = Enc] Enc::Ascii => 1"),
    (MAP, "format::PNG => 1", "the `key` option", "#![key = u8] format::PNG => 1"),
    (MAP, "PAIRS", "to build.rs, since a macro cannot read a constant's items", r#""a" => 1"#),
    ("fks::perfect_set! { ¦ }.len();", "PAIRS", "cannot read a constant's items", r#""a""#),
    (MAP, r#""a" => 1;, "b" => 2"#, "remove this `;`", r#""a" => 1, "b" => 2"#),
    (MATCH, r#""a" => println!("x"); 1, _ => 0"#, "need braces", r#""a" => { println!("x"); 1 }, _ => 0"#),
    (MATCH, r#""a" => let n = 1; if n > 0 { n } else { 2 }, _ => 0"#, "need braces", r#""a" => { let n = 1; n }, _ => 0"#),
    (MATCH, r#""a" => 1; "b" if true => 2; _ => 0"#, "a comma in place of each `;`", r#""a" => 1, "b" if true => 2, _ => 0"#),
    (NAMED, "#[fks(from_str display)] enum E { A }", "add one before `display`", "#[fks(from_str, display)] enum E { A }"),
    (NAMED, r#"enum E { #[fks(rename = "a" alias = "b")] A }"#, "add one before `alias`", r#"enum E { #[fks(rename = "a", alias = "b")] A }"#),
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

/// A statement, what stands at its `¦`, advice that is for something else, and a part of the right error.
#[rustfmt::skip]
const LOOK_ALIKES: [Case; 25] = [
    (MAP, "Enc::Ascii => 1", "ignore_ascii_case", "#![key = Enc]"),
    (MAP, "Ascii::new(1) => 1", "ignore_ascii_case", "the `key` option"),
    (MAP, r#"own::Ascii::new("a") => 1"#, "ignore_ascii_case", "the `key` option"),
    (MAP, "(Kind::UncasedStr, 1u8) => 1", "ignore_ascii_case", "#![key = (Kind, u8)]"),
    (MAP, "format::PNG => 1", "converted", "the `key` option"),
    (MAP, "format(1) => 1", "converted", "the `key` option"),
    (MAP, "String::Empty => 1", "converted", "#![key = String]"),
    (MAP, "ROUTE.into => 1", "converted", "the `key` option"),
    (MAP, "Mode::A.into() => 1", "converted", "the `key` option"),
    (MAP, "Ok { code: 1 } => 1", "`Result`", "the `key` option"),
    (MAP, "Reply::Ok(1) => 1", "`Result`", "the `key` option"),
    (MAP, "IS_ON || SIZE > 1 => 1", "remove the second", "the `key` option"),
    (MAP, "(pick::<u8, u16, u32>(), 1) => 1", "variable", "the `key` option"),
    (MAP, "Point { x: 1, ..ORIGIN } => 1", "range", "#![key = Point]"),
    (MAP, "&NAMES => 1", "remove the `&`", "the `key` option"),
    (MAP, "size_of::<fn() -> u8>()", "in place of", "write `key => value`"),
    (MAP, "(pick!(a => b))", "no brackets", "write `key => value`"),
    (MAP, "Enc::Ascii", "constant's items", "`perfect_set!`"),
    (MAP, r#""a" => 1, NAME"#, "constant's items", "`perfect_set!`"),
    (MAP, "NAME => 1", "constant's items", "the `key` option"),
    (MAP, "#[inline] 1 => 1", "an option", "remove this attribute"),
    (MAP, "1 => 1, #![allow(unused)] 2 => 2", "before the first entry", "`#[allow(…)]`"),
    (MAP, "#![seed = 1, 2] 1 => 1", "of its own", "a `u64` literal"),
    (MATCH, r#""a" => f(); g(); _ => 0"#, "a comma in place", "need braces"),
    (NAMED, "enum E { #[fks(rename skip)] A }", "commas", r#"`#[fks(rename = "name")]`"#),
];

const ITEMS: &str = r#"#![allow(unused)] use fks::{perfect_map, perfect_match};
    #[derive(Clone, Copy, fks::Key)] enum Enc { Ascii }
    mod format { pub const PNG: u8 = 1; }
    const PAIRS: [(&str, u8); 1] = [("a", 1)];"#;

#[test]
fn what_only_looks_like_a_mistake_does_not_get_its_advice() {
    let is_misled = |(statement, wrong, other, part): &Case| {
        let outcome = Scratch::program("look_alike", ITEMS, &statement.replace('¦', wrong))
            .outcome(Action::Check);
        outcome.mentions(other) || !outcome.mentions(part)
    };
    assert_eq!(
        Vec::from_iter(LOOK_ALIKES.into_iter().filter(is_misled).map(|case| case.1)),
        [""; 0]
    );
}

#[test]
fn each_gets_one_error_whose_cure_works() {
    for (statement, wrong, part, _) in CASES {
        Scratch::program("mistake", ITEMS, &statement.replace('¦', wrong))
            .assert_one_error(&[part]);
    }
    let cured =
        CASES.map(|(statement, .., cure)| format!("{{ {} }}", statement.replace('¦', cure)));
    Scratch::program("cured", ITEMS, &cured.concat()).assert_silent(Action::Check);
}

#[test]
fn commas_in_the_type_of_a_key_part_no_options() {
    let items = "trait Last { type Type; } impl<A, B> Last for (A, B) { type Type = B; }
        type Second<A, B> = <(A, B) as Last>::Type; const ONE: u8 = 1;";
    let set = "fks::perfect_set! { #![key = Second<fn() -> u8, u8>] ONE }";
    Scratch::program("generic_key", items, &format!("assert!({set}.contains(&1));"))
        .assert_silent(Action::Run);
}
