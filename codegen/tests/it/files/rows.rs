//! Rows that are uneven, empty, invalid or repeated.

use fks_codegen::Duplicates;

use super::builder::with_file;
use crate::expect::{NUMBERED, generate, texts};

#[test]
fn uneven_rows_are_reported() {
    generate("a.csv", "item,price,note\nbolt,5,small\nlathe,1,200,", "--key item --value price")
        .warns("a.csv:3");
    generate(
        "a.csv",
        "city,zone,code,people\nOslo,1,47,700\nLima,51,900",
        "--key city --value code",
    )
    .warns("a.csv:3");
}

#[test]
fn empty_keys_can_be_left_out() {
    generate("a.csv", "k,v\n\"\",1\na,2", "--key k --value v --skip-invalid").warns("--skip-empty");
    generate("a.csv", "k,v\n,1\na,2", "--key k --value v").fails("--skip-empty");
    let skipped = generate("a.csv", "k,v\n\"\",1\na,2\n ,3", "--key k --value v --skip-empty");
    skipped.gives(&texts(&[("a", "2")])).warns("a.csv:2: skipped 2 rows");
    assert_eq!(skipped.errors.lines().count(), 1);
}

#[test]
fn nothing_vanishes_without_a_word() {
    for space in ["\u{a0}", "\u{3000}"] {
        generate("a.txt", format!("a\n{space}\nb"), "").warns("a.txt:2");
    }
    generate("a.csv", "k,v\na,1e-60", "--key k --value v --value-type f32").warns("1e-60");
}

#[test]
fn registries_and_lists_with_repeats() {
    let registry = "Value,Name\n100,Continue\n104-199,Unassigned\n200,OK";
    let flags = "--key value --value name --key-type u16";
    generate("a.csv", registry, flags).fails("sorted array");
    generate("a.csv", registry, flags).fails("--skip-invalid");
    let skipped = generate("a.csv", registry, &format!("{flags} --skip-invalid"));
    assert!(skipped.printed.contains("len: 2,"));
    skipped.warns("a.csv:3");

    let words = Vec::from_iter((0..4000).map(|at| format!("w{}", at % 2000))).join("\n");
    generate("a.txt", &words, "").fails("\"w1\"");
    generate("a.txt", &words, "").fails("--duplicates");
    for (rule, kept) in [("first", [("a", "1"), ("b", "2")]), ("last", [("b", "2"), ("a", "3")])] {
        let outcome =
            generate("a.csv", "a,1\nb,2\na,3", &format!("{NUMBERED} --duplicates {rule}"));
        outcome.gives(&texts(&kept));
    }
}

#[test]
fn an_error_names_the_entry_as_it_was_added() {
    let mut set =
        with_file("a.txt", "b\nb\na", |file| file.duplicates(Duplicates::First).read_set())
            .unwrap();
    for error in [set.entry(1).build(), set.sorted().build()].map(Result::unwrap_err) {
        assert!(error.entries() == [3] && error.to_string().starts_with("entry 4: "), "{error}");
    }
}
