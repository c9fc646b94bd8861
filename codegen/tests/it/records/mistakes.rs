//! What is refused, and how the error says so.

use fks_codegen::{DataFile, ErrorKind, RecordsBuilder};

use super::records;
use crate::expect::{NUMBERED, generate};
use crate::folder::Folder;

const ROWS: &str = "code,n,tags,note\nno,1,a b,x\nNO,x7,b c,\n7up,3,d,é\nno,4,e,y\n";

#[track_caller]
fn assert_refuses(name: &str, text: &str, flags: &str, parts: &[&str]) {
    let folder = Folder::with(name, text);
    let flags =
        if flags.contains("--name") { flags.to_owned() } else { format!("--name T {flags}") };
    let outcome = records(&folder, name, &format!("{flags} --output t.rs"));
    parts.iter().for_each(|part| outcome.fails(part));
    assert!(!folder.path("t.rs").exists());
}

#[test]
fn a_mistake_in_the_data_has_the_line_the_field_and_the_cure() {
    let cases: [(&str, &[&str]); 10] = [
        (
            "--field n: u8",
            &["a.csv:3: the cell \"x7\" of the field `n` is not of type `u8`", "`--skip-invalid`"],
        ),
        ("--field tags: char", &["a.csv:2:", "`--field 'tags: &[char]'`"]),
        ("--field m: char = note", &["a.csv:3:", "`--field 'm: Option<char> = note'`"]),
        (
            "--field code --by code",
            &[
                "a.csv:2 and a.csv:5: in the field `code`",
                "\"no\"",
                "`--all-by code`",
                "`--duplicates first`",
            ],
        ),
        ("--field code --by code --ignore-ascii-case", &["a.csv:2 and a.csv:3:", "once as \"NO\""]),
        ("--field tags: &[char] --by tags", &["a.csv:2 and a.csv:3:", "'b'"]),
        (
            "--field note --all-by note",
            &[
                "a.csv:3: the field `note` is empty",
                "`--skip-empty`",
                "`--field 'note: Option<&str>'`",
            ],
        ),
        ("--field code --constants code", &["a.csv:3:", "would be `NO`, as that of a.csv:2 is"]),
        (
            "--field n --constants n",
            &["a.csv:2: the constant for \"1\" of the field `n` is no name"],
        ),
        (
            "--field code --field name",
            &["a.csv:1: there is no column \"name\"", "`--field 'name = COLUMN'`"],
        ),
    ];
    for (flags, parts) in cases {
        assert_refuses("a.csv", ROWS, flags, parts);
    }
    assert_refuses("a.csv", "A\na", "--field A --constants A", &["a.csv:2:", "as a method is"]);
    assert_refuses("a.csv", "n\n010", "--field n: u8", &["`--radix 'n=10'`"]);
    assert_refuses(
        "a.csv",
        "a,1,200\nb,2",
        "--no-header --field k = 1 --field n = 2",
        &["`--field 'n = 2-'`", "`--allow uneven-rows`"],
    );
    assert_refuses(
        "a.csv",
        "a,1",
        "--no-header --field n: Option<u8> = 3",
        &["`n` is missing in every row"],
    );

    let json = "[{\"k\": \"a\", \"n\": 1},\n{\"k\": null}]";
    let cases: [(&str, &[&str]); 4] = [
        ("--field n: u8", &["a.json:2:1: the field `n` is missing", "`--field 'n: Option<u8>'`"]),
        ("--field k", &["a.json:2:1: the field `k` is `null`", "`--field 'k: Option<&str>'`"]),
        ("--field n", &["a.json:1:2:", "`--field 'n: u32'`"]),
        ("--field nn: Option<u8>", &["the field `nn` is missing in every row"]),
    ];
    for (flags, parts) in cases {
        assert_refuses("a.json", json, flags, parts);
    }
}

#[test]
fn a_mistake_in_the_flags_is_found_before_the_file_is_read() {
    let cases = [
        ("--field a --by b", "`--by` names \"b\", which is no field"),
        ("--field a --constants b", "choose from: a"),
        ("--field a --radix b=16", "`--radix` names"),
        ("--field a --radix a=16", "`--field 'a: u32'`"),
        ("--field a: u8 --radix a=16 --radix a=10", "two radixes"),
        ("--field a: f32 --by a", "the field `a` cannot have an index"),
        ("--field a: Option<bool> --all-by a", "cannot have an index"),
        ("--field a: String", "cannot have the type \"String\""),
        ("--field a: Option<&[u16]>", "remove its `Option`"),
        ("--field a: &[Option<u8>]", "cannot have the type"),
        ("--field a: u8 --constants a", "cannot name constants"),
        ("--field a --field r#a", "two methods would be called `a`"),
        ("--field all", "two methods would be called `all`"),
        ("--field a --field by_a --by a", "called `by_a`"),
        ("--field a --by a --by a", "called `by_a`"),
        ("--field ISO code", "`--field 'NAME = ISO code'`"),
        ("--field self", "\"self\" cannot name a method"),
        ("--field 1", "`--field 'NAME = 1'`"),
        ("--field a() {}\u{202e}", "\\u{202e}"),
        ("--field a --name Option", "would hide"),
        ("--field a --name row", "cannot name a type"),
        ("--field a --name Self", "cannot name a type"),
        ("--field a --visibility public", "not a Rust visibility"),
        ("--field a: u8 --by a --ignore-ascii-case", "is for indexes of strings"),
        ("--field a --list-separator ,", "is for fields that are lists"),
    ];
    for (flags, part) in cases {
        assert_refuses("a.csv", "\0", flags, &[part]);
    }
}

#[test]
fn a_builder_is_told_of_its_methods() {
    let folder = Folder::with("a.csv", ROWS);
    let mut file = DataFile::new(folder.path("a.csv"));
    let mut builder = RecordsBuilder::new(&file);
    let message = |builder: &RecordsBuilder| builder.to_standalone().unwrap_err().to_string();
    assert!(message(&builder).contains(r#"`.name("Country")`"#));
    assert!(message(builder.name("T")).contains(r#"`.field("code")`"#));
    let repeated = builder.field("code").by("code").to_standalone().unwrap_err();
    assert!(
        repeated.kind() == ErrorKind::Duplicate
            && repeated.to_string().contains(r#"`.all_by("code")`"#)
    );
    assert!(message(RecordsBuilder::new(file.key("code")).name("T").field("n")).contains("no key"));
}

#[test]
fn what_only_records_can_do_points_to_them() {
    for flags in ["--key 1", "--value 3", "--value-type &[u8] --list-separator ; --pack-values"] {
        generate("a.csv", "a,1,2", &format!("{NUMBERED} {flags}")).fails("`fks records`");
    }
}
