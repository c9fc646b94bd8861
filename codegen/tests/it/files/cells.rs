//! Cells as values of a type.

use super::builder::{Options, assert_says, map_of, read_map, with_file};
use crate::expect::generate;

#[test]
fn cells_are_data_of_the_stated_type() {
    let cases = [
        ("&str", r#""""); evil(); (""\""#, r#""\"); evil(); (\"\\""#),
        ("&[u8]", "é", r#"b"\xc3\xa9""#),
        ("char", "'", r"'\''"),
        ("bool", "TRUE", "true"),
        ("i8", "-0x80", "-128"),
        ("f32", "1.5", "f32::from_bits(1_069_547_520) /* 1.5 */"),
    ];
    for (ty, cell, source) in cases {
        let read = with_file("a.csv", format!("k,v\na,{cell}"), |file| {
            file.value("v").value_type(ty).read_map()
        });
        assert_eq!(read.unwrap().to_static("T"), map_of(ty, &[("a", source)]));
    }
    assert_says(
        read_map("a.csv", "k,v\na,1 + 1", |file| file.value("v").value_type("u8")),
        &["a.csv:2", "\"a\"", "not a `u8`"],
    );
    assert_says(
        read_map("a.csv", "k,v\na,256", |file| file.value("v").value_type("u8")),
        &["out of range"],
    );
    assert_says(
        read_map("a.csv", "k,v\na,A", |file| file.value("v").value_type("Token")),
        &["value_source"],
    );
}

#[test]
fn source_must_be_one_expression() {
    let source: Options = |file| file.value("v").value_type("Token").value_source(true);
    assert_eq!(
        read_map("a.tsv", "k\tv\na\tToken::A(1, 2)", source),
        map_of("Token", &[("a", "Token::A(1, 2)")])
    );
    for cell in [
        "1, 2",
        "1; 2",
        "1], evil: [2",
        "",
        &"(".repeat(4000),
        &"-".repeat(8000),
        &"|| ".repeat(2500),
    ] {
        assert_says(
            read_map("a.tsv", format!("k\tv\na\t{cell}\n"), source),
            &["a.tsv:2", "not one Rust expression"],
        );
    }
}

#[test]
fn a_fraction_is_not_taken_for_thousands() {
    let flags = "--key k --value v --value-type f64 --thousands ,";
    for number in ["0,125", "-0,125", ",125", "1234,567", "1.234,567"] {
        generate("a.csv", format!("k;v\na;{number}"), flags).fails("--decimal-comma");
    }
    generate("a.csv", "k;v\na;-10,125.5", flags).gives("/* -10125.5 */").silently();
}
