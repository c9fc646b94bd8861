//! `numeric-names`, `invisible` and `empty`.

use fks_codegen::Doubt::{Empty, Invisible, NumericNames};

use super::{raises, reads, run};

#[test]
fn a_number_that_is_a_name_too() {
    let files = [("a.csv", "id,2,1\na,two,one"), ("a.json", r#"[{"id":"a","2":"two","1":"one"}]"#)];
    for (name, text) in files {
        let file = (&*format!("{name} --key id --value 1"), text);
        raises(NumericNames, file, "the one of that name is 3");
        reads(file, "--allow numeric-names", "a => a");
        reads((name, text), "--key id --value 2", "a => two");
    }
    reads(("a.csv", "id,2019\na,x"), "--key id --value 2019", "a => x");
}

#[test]
fn a_key_that_cannot_be_typed() {
    for (key, code) in [
        ("if\u{200b}", "U+200B"),
        ("a\u{feff}b", "U+FEFF"),
        ("\x1a", "U+001A"),
        ("a\u{85}b", "U+0085"),
    ] {
        let file = ("a.txt", &*format!("else\n{key}"));
        raises(Invisible, file, "a.txt:2:");
        raises(Invisible, file, code);
        reads(file, "--allow invisible", &format!("else | {key}"));
    }
    raises(Invisible, ("a.json", r#"["a\u200b"]"#), "a.json:1:2:");
    raises(Invisible, ("a.txt --key-type char", "a\n\x1a"), "U+001A");
    reads(("a.txt", "می\u{200c}رود\n👩\u{200d}🔬"), "", "می\u{200c}رود | 👩\u{200d}🔬");
    reads(("a.csv --value v", "k,v\nzwsp,\u{200b}"), "", "zwsp => \u{200b}");
    run(("a.txt --key-type char --key-radix 16", "200B\n0"), "").silently();
}

#[test]
fn no_entries() {
    let files = [
        ("a.txt", ""),
        ("a.txt --comment #", "\n# none"),
        ("a.csv --key k", "k"),
        ("a.csv", ""),
        ("a.json", "[]"),
        ("a.txt --skip-last 9", "a"),
    ];
    for file in files {
        raises(Empty, file, "there are no entries");
        run(file, "--allow empty").gives("len: 0,").silently();
    }
    raises(Empty, ("a.txt --key-type u8 --skip-invalid", "1.5\n2.5"), "skipped 2 invalid rows");
}

#[test]
fn an_empty_key_in_a_delimited_file() {
    for key in ["", "\"\"", "\u{3000}"] {
        let file = ("a.csv --value v", &*format!("k,v\na,x\n{key},y\nb,z"));
        raises(
            Empty,
            file,
            "a.csv:3: the key is empty; to leave such rows out, add `--skip-empty`",
        );
        reads(file, "--allow empty", "a => x |  => y | b => z");
        run(file, "--skip-empty").gives("len: 2,").notes("a.csv:3: skipped 1 row");
    }
    raises(Empty, ("a.csv --key k", "k\na\n\"\"\nb"), "a.csv:3:");
    reads(("a.json", r#"["a", ""]"#), "", "a | ");
}

#[test]
fn lists_that_are_all_empty() {
    let command = "a.txt --no-header --value 2- --value-type &[&str]";
    raises(Empty, (command, "teh the ten\nadn and"), "`--delimiter whitespace`");
    raises(Empty, (command, "teh,\nadn,"), "\"2-\"");
    raises(
        Empty,
        ("a.json --value-type &[u8]", r#"{"a": [], "b": []}"#),
        "empty list in every row",
    );
}
