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
        &["a.csv:2", "\"a\"", "not of type `u8`"],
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

#[test]
fn no_separator_is_read_both_ways() {
    let read = |cells: &str, flags: &str| {
        let text = format!("k;v\na;{}", cells.replace(' ', "\nb;"));
        generate("a.csv", text, &format!("--key k --value v --value-type f64 {flags}"))
    };
    read("1,500", "--thousands , --decimal-comma").fails("a comma cannot both");
    read("1,500 2,25", "--thousands ,").fails("`--decimal-comma` instead of `--thousands ,`");
    read("1,500,000", "--decimal-comma").fails("`--thousands ,` instead of `--decimal-comma`");
    read("1.5", "--decimal-comma").fails("like `1,5`");
    read("1.500 2.25", "--thousands .").fails("a.csv:3");
    read("1.500 2.000", "--thousands .").gives("/* 1500.0 */").silently();
}

#[test]
fn source_that_loses_its_quotes_is_told_so() {
    let flags = "--key k --value v --value-source --value-type &str";
    generate("a.csv", "k,v\nnbsp,\"\\u{a0}\"", flags).fails("Rust's, add `--no-quotes`");
    generate("a.csv", "k,v\n\"hi\",\"a b\"", flags).fails("`--no-quotes`");
    generate("a.csv", "k,v\nq,\"a\\\"b\"\nr,\"c\"", flags).fails("`--no-quotes`");
    generate("a.json", r#"[{"k":"a","v":"b c"}]"#, flags).fails(r#"put `\"` inside"#);
    generate("a.csv", "k,v\nnbsp,\"\\u{a0}\"", &format!("{flags} --no-quotes"))
        .gives(r#""\u{a0}","#)
        .silently();
    generate("a.csv", "k,v\na,\"NAME\"\nb,\"name(1, 2)\"\nc,\"\"\"x\"\"\"", flags).silently();
}

#[test]
fn source_is_neither_packed_nor_an_array_of_json() {
    for ty in ["", " --value-type &str"] {
        generate("a.json", "{}", &format!("--value-source --pack-values{ty}")).fails("conflict");
    }
    let flags = "--value-source --value-type [u8;3]";
    let outcome = generate("a.json", r#"{"red":[255,0,0]}"#, flags);
    outcome.fails("write the expression as a string");
    generate("a.json", r#"{"all":{"red":"[255,0,0]"}}"#, flags).fails("`--records /all`");
}

#[test]
fn a_type_is_written_as_in_rust() {
    generate("a.txt", "a", "--key-type &'static[u8]").gives("Set<&[u8]>").silently();
    for ty in ["&char", "str", "[u8]", "&u8"] {
        generate("a.txt", "1", &format!("--key-type {ty}")).fails("not a type");
    }
}

#[test]
fn a_number_that_a_spreadsheet_has_shortened_is_refused_as_such() {
    let read = |cell| {
        generate(
            "a.csv",
            format!("a;{cell}"),
            "--no-header --value 2 --delimiter ; --value-type u32",
        )
    };
    for cell in ["1.20E+02", "1,2E+02", "4E+9"] {
        read(cell).fails("a spreadsheet may have rounded it, so save its column as plain numbers");
    }
    read("1E5").fails("if it is hex");
    read("E+").fails("write it in decimal");
}

#[test]
fn a_leading_zero_needs_a_radix_even_where_rows_are_skipped() {
    for cell in ["0041", "-07", "00"] {
        generate("a.txt", format!("1\n{cell}"), "--key-type i32 --skip-invalid")
            .fails("`--key-radix 10` or `--key-radix 16`");
    }
    generate("a.txt", "0B10", "--key-type u32").fails("`--key-radix 16`");
    let keys =
        |keys: [u32; 2]| fks_codegen::SetBuilder::new().entries(keys).to_static("T").unwrap();
    generate("a.txt", "0041\n0", "--key-type u32 --key-radix 10").gives(&keys([41, 0])).silently();
    generate("a.txt", "0B10\nU+3007", "--key-type u32 --key-radix 16")
        .gives(&keys([0xb10, 0x3007]))
        .silently();
    generate("a.txt", "0.0\n0x0041", "--key-type u32").gives(&keys([0, 65])).silently();
}

#[test]
fn a_float_that_would_be_lost_is_an_error() {
    let read = |cell, ty| {
        generate("a.csv", format!("k,v\na,{cell}"), &format!("--value v --value-type {ty}"))
    };
    read("1e-60", "f32").fails("state `f64`, or write 0");
    read("-1e60", "f32").fails("state `f64`, or write -inf");
    read("1e-400", "f64").fails("out of range, so write 0");
    read("0e-400", "f64").gives("/* 0.0 */").silently();
    read("inf", "f32").gives("/* inf */").silently();
    read("\"\"\nb,1\n", "i16").fails("is empty");
}
