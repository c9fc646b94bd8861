//! Entries whose end is hard to find, and names that could be taken for the macros' own.

use fks::{Map, perfect_map, perfect_match};

use crate::harness::scratch::{Action, Scratch};

pub struct Point {
    x: u8,
}

const fn two<A, B>() -> u8 {
    (size_of::<A>() + size_of::<B>()) as u8
}

#[test]
#[rustfmt::skip]
fn fragments_that_end_in_braces() {
    macro_rules! arm {
        ($body:expr) => { perfect_match!(match "a" { "a" => $body, _ => 0 }) };
    }
    macro_rules! arms {
        ($pattern:pat, $value:expr, $block:expr) => {[
            perfect_match!(match "a" { "a" => if let $pattern = $value { 1 } else { 0 } _ => 0 }),
            perfect_match!(match "a" { "a" => $value.x.min(two::<u8, u8>()), _ => 0 }),
            perfect_match!(match "a" { "a" => $block.max(two::<u8, u8>()), _ => 0 }),
            perfect_match!(match "a" { "a" => $block.max(1) + two::<u8, u8>(), _ => 0 }),
            perfect_match!(match "a" { "a" => $block _ => 0 }),
            arm!($block.max(two::<u8, u8>())),
        ]};
    }
    let found = arms!(self::Point { x: 1 }, self::Point { x: 1 }, const { 1u8 });
    assert_eq!(found, [1, 1, 2, 3, 1, 2]);
}

#[test]
fn long_chains_and_old_editions() {
    let sum = "two::<u8, u8>() - 2 + ".repeat(100);
    let chain = String::from_iter((0..300).map(|at| format!("if n < {at} {{ {at} }} else ")));
    let main = format!(
        "#![allow(bare_trait_objects, non_upper_case_globals)]
        const fn two<A, B>() -> u8 {{ 2 }}
        static SUMS: fks::Map<u8, u8> = fks::perfect_map! {{ 1 => {sum} 7, 2 => 0 }};
        static CALLS: fks::Map<u8, fn(&Fn(u8) -> u8, u8) -> u8> =
            fks::perfect_map! {{ 1 => |f: &Fn(u8) -> u8, x| f(x), 2 => |_, x| x }};
        static mut word: &str = \"b\";
        fn main() {{
            let n = 250;
            assert_eq!(fks::perfect_match!(match 1 {{ 1 => {chain} {{ 0 }} _ => 0 }}), 251);
            assert_eq!([SUMS[&1], CALLS[&1](&|x| x + 1, 1)], [7, 2]);
            assert_eq!(unsafe {{ fks::perfect_match!(match word {{ \"a\" => \"\", other => other }}) }}, \"b\");
        }}"
    );
    Scratch::new("long_chains", 2018, "fks", &main).assert_silent(Action::Run);
}

#[test]
fn a_value_whose_end_is_unknown_gets_one_error_with_the_cure() {
    let deep = format!("{}two::<u8, u8>()", "!".repeat(200));
    for (name, value, cause) in [
        ("deep", &*deep, "nests over 128 deep"),
        ("unknown", "|f: &ops::Fn(), x| 1", "cannot tell where"),
    ] {
        let item = format!(
            "static _MAP: fks::Map<u8, u8> = fks::perfect_map! {{ 1 => {value}, 2 => 0 }};"
        );
        Scratch::program(&format!("end_{name}"), &item, "")
            .assert_one_error(&[cause, "in parentheses"]);
    }
}

#[test]
#[allow(non_upper_case_globals)]
fn the_users_names_are_their_own() {
    #[derive(Clone, Copy, fks::Key)]
    struct Ascii(u8);
    #[derive(Clone, Copy, fks::Key)]
    struct UniCase(&'static str);
    impl Ascii {
        const fn of(byte: u8) -> Self {
            Self(byte)
        }
    }
    impl UniCase {
        const fn of(text: &'static str) -> Self {
            Self(text)
        }
    }
    const table: u8 = 7;
    static BYTES: Map<Ascii, u8> = perfect_map! { #![key = Ascii] Ascii::of(1) => table };
    static TEXTS: Map<UniCase, u8> =
        perfect_map! { #![key = UniCase] UniCase::of("A") => 1, UniCase::of("a") => 2 };
    assert_eq!(
        [BYTES[&Ascii(1)], TEXTS[&UniCase("a")], perfect_map! { "a" => table }["a"]],
        [7, 2, 7]
    );
}
