//! Rows that are blank, empty, invalid or repeated.

use fks_codegen::Duplicates;

use super::builder::with_file;
use crate::expect::{NUMBERED, generate, map, texts};

#[test]
fn each_flag_counts_the_rows_that_it_leaves_out() {
    let text = "k,v\n\"\",1\na,2\n ,3\nb\nc,x\nd,4";
    let outcome = generate("a.csv", text, "--value v --value-type u8 --skip-empty --skip-invalid");
    outcome.gives(&map("u8", &[("a", "2"), ("d", "4")])).notes("a.csv:2: skipped 2 rows");
    outcome.notes(
        "a.csv:5: skipped 2 invalid rows, of which this is the first: the row of \"b\" ends",
    );
    generate("a.csv", "k,v\n,1\na,2", "--value v --skip-invalid").notes("skipped 1 invalid row");
}

#[test]
fn spaces_around_a_cell_are_dropped_unless_they_are_asked_for() {
    let text = "k, v\na\u{a0},  x\n\u{3000}\n b,y\t";
    generate("a.csv", text, "--key k --value v")
        .gives(&texts(&[("a", "x"), ("b", "y")]))
        .silently();
    generate("a.csv", "\u{3000}, wide\na,x", &format!("{NUMBERED} --keep-spaces"))
        .gives(&texts(&[("\u{3000}", " wide"), ("a", "x")]))
        .silently();
}

#[test]
fn registries_and_lists_with_repeats() {
    let registry = "Value,Name\n100,Continue\n104-199,Unassigned\n200,OK";
    let flags = "--key value --value name --key-type u16";
    generate("a.csv", registry, flags).fails("sorted array");
    generate("a.csv", registry, flags).fails("--skip-invalid");
    let skipped = generate("a.csv", registry, &format!("{flags} --skip-invalid"));
    assert!(skipped.printed.contains("len: 2,"));
    skipped.notes("a.csv:3");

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
