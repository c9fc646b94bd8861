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
    let invalid = generate("a.csv", "k,v\n\"\",x\na,2", "--value v --value-type u8 --skip-invalid");
    assert!(invalid.succeeded && !invalid.errors.contains("kept"), "{}", invalid.errors);
}

#[test]
fn quotes_on_every_cell_do_not_ask_for_an_empty_key() {
    for text in ["name,2019\n\"\",\"Persons\"\nOslo,5", "\"name\",2019\n\"\",1\n\"Oslo\",5"] {
        generate("a.csv", text, "--key name --value 2019").gives("len: 2,").warns("`--skip-empty`");
    }
}

#[test]
fn a_key_of_unusual_spaces_can_be_kept() {
    let text = "\u{3000},wide\na,x";
    generate("a.csv", text, NUMBERED).fails("to keep it, add `--keep-spaces`");
    generate("a.csv", text, &format!("{NUMBERED} --keep-spaces"))
        .gives(&texts(&[("\u{3000}", "wide"), ("a", "x")]));
}

#[test]
fn a_space_after_every_delimiter_is_no_part_of_a_cell() {
    let table = texts(&[("a", "x"), ("b", "y")]);
    generate("a.csv", "k, v\na, x\nb, y", "--key k --value v").gives(&table).silently();
    generate("a.csv", "k,v\na, x\nb,y", "--key k --value v").gives(&table).warns("trimmed");
}

#[test]
fn whitespace_is_not_advised_where_it_would_shift_the_columns() {
    let files = [
        ("notes\tcode\tname\tn\n\tA1\tant\t5\n\tB2\tbee\t6\n---", "--key code --value name"),
        ("a\t\tx\nb\ty\tz", NUMBERED),
    ];
    for (text, flags) in files {
        let errors = generate("a.tsv", text, flags).errors;
        assert!(!errors.is_empty() && !errors.contains("--delimiter"), "{errors}");
    }
}

#[test]
fn nothing_vanishes_without_a_word() {
    for space in ["\u{a0}", "\u{3000}"] {
        generate("a.txt", format!("a\n{space}\nb"), "").warns("a.txt:2");
    }
    generate("a.csv", "k,v\na,1e-60", "--key k --value v --value-type f32").warns("state `f64`");
    generate("a.csv", "k,v\na,1e-400", "--key k --value v --value-type f64")
        .warns("too small for an `f64`, and is read as 0; write 0");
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

#[test]
fn only_a_long_row_is_told_to_take_the_rest() {
    let cure = "write `--value 2-`, or for a list `--value 2- --value-type '&[&str]'`";
    for text in ["aache,ache,cache\nteh,the", "teh,the\naache,ache,cache"] {
        let outcome = generate("a.csv", text, NUMBERED);
        outcome.warns("the row of \"aache\" has 3 cells for 2 columns");
        outcome.warns(cure);
    }
    generate("a.csv", "word,fix\naache,ache,cache", "--value fix").fails(cure);
    let others =
        [("a:1:x\nb:2:y\nc:3", " --delimiter :"), ("a,1,x\nb,2,y,z", ""), ("a,1\nb,2,,", "")];
    for (text, flags) in others {
        let outcome = generate("a.csv", text, &format!("{NUMBERED}{flags}"));
        outcome.warns(" cells for ");
        assert!(!outcome.errors.contains("2-"), "{}", outcome.errors);
    }
}
