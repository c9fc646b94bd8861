//! A `|` in the brackets of a constant key.

use fks::{perfect_map, perfect_match, perfect_set};

use crate::harness::scratch::{Action, Scratch};

const ITEMS: &str = "#[derive(Clone, Copy, fks::Key)] enum Mode { N }
    #[derive(Clone, Copy, fks::Key)] struct Port(u8);
    #[derive(Clone, Copy, fks::Key)] struct Flags { bits: u8 }
    const A: u8 = 1; const B: u8 = 2;";

/// Each type, a key with `OR` in the place of the operation, and the query that a bitwise or matches.
const KEYS: [(&str, &str, &str); 7] = [
    ("(Mode, u8)", "(Mode::N, OR)", "(Mode::N, 3)"),
    ("(Mode, u8)", "(Mode::N, (OR))", "(Mode::N, 3)"),
    ("u8", "(OR)", "3"),
    ("[u8; 2]", "[OR, 0]", "[3, 0]"),
    ("&[u8]", "&[OR]", "[3]"),
    ("Port", "Port(OR)", "Port(3)"),
    ("Flags", "Flags { bits: OR }", "Flags { bits: 3 }"),
];

#[test]
fn one_that_could_be_either_is_one_error_with_both_cures() {
    let cures = ["`(a, b) | (a, c)`", "`{ b | c }`"];
    for (ty, key, _) in KEYS {
        let entry = format!("#![key = {ty}] {}", key.replace("OR", "A | 2"));
        let statements = format!(
            "let _: fks::Set<{ty}> = fks::perfect_set! {{ {entry} }};
             let _: fks::Map<{ty}, u8> = fks::perfect_map! {{ {entry} => 1 }};
             let _: u8 = fks::perfect_match!(match 0 {{ {entry} => 1, _ => 0 }});"
        );
        Scratch::program("ambiguous_or", ITEMS, &statements).assert_errors(3, &cures);
    }
    Scratch::program(
        "no_option",
        ITEMS,
        "fks::perfect_match!(match (Mode::N, 1) { (Mode::N, b'j' | b'k') => (), _ => () })",
    )
    .assert_one_error(&["#![key = (Mode, u8)]", "whole keys"]);
}

#[test]
fn braces_make_it_a_bitwise_or_and_draw_no_warning() {
    let in_each_macro = |(ty, key, query): (&str, &str, &str)| {
        let entry = format!("#![key = {ty}] {}", key.replace("OR", "{ A | B }"));
        format!(
            "let query = {query};
             assert!(fks::perfect_set! {{ {entry} }}.contains(&query));
             assert!(fks::perfect_map! {{ {entry} => 1 }}.contains_key(&query));
             assert!(fks::perfect_match!(match {{ query }} {{ {entry} => true, _ => false }}));"
        )
    };
    let statements = String::from_iter(KEYS.map(in_each_macro));
    Scratch::program("bitwise_or", ITEMS, &statements).assert_silent(Action::Run);
}

#[test]
fn a_call_a_fragment_and_whole_keys_keep_their_meaning() {
    const A: u8 = 1;
    const fn same(bits: u8) -> u8 {
        bits
    }
    macro_rules! sets {
        ($whole:expr, $pair:expr) => {
            (
                perfect_set! { #![key = u8] $whole },
                perfect_set! { #![key = (u8, u8)] $pair, (9, $whole) },
            )
        };
    }
    let (whole, pairs) = sets!(A | 2, (0, A | 4));
    assert!(whole.iter().eq([3]) && pairs.iter().eq([(0, 5), (9, 3)]));
    let map = perfect_map! { #![key = u8] same(A | 2) => (), (A | 4) + 1 => (), A | 2 => () };
    assert!(map.keys().eq([3, 6, 1, 2]));
    assert!(perfect_set! { #![key = [u8; 2]] [A | 2; 2] }.contains(&[3, 3]));
    let arm = |number| {
        perfect_match!(
            match number {
                #![key = u8]
                n @ (A | 2) => n,
                _ => 0,
            }
        )
    };
    assert_eq!([1, 2, 3].map(arm), [1, 2, 0]);
}
