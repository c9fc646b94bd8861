//! The rules of `docs/files.md`, each on the smallest file that needs it.

use fks_codegen::{MapBuilder, SetBuilder};

use crate::expect::{NUMBERED, generate, set, texts};
use crate::folder::Folder;

#[test]
fn a_delimiter_must_cut_the_header_too() {
    generate("a.csv", "HTML entity\n&amp;\n&lt;", "--header")
        .gives(&set(&["&amp;", "&lt;"]))
        .silently();
    generate("a.csv", "op\n||\n|=\n|>", "--header").gives(&set(&["||", "|=", "|>"])).silently();
    generate("a.csv", "name\nSmith, Jo\nDoe, Al", "--header")
        .gives(&set(&["Smith, Jo", "Doe, Al"]));
    generate("a.csv", "\"Oak,red\";1\n\"Fig,wild\";2", "--no-header --value 2")
        .gives(&texts(&[("Oak,red", "1"), ("Fig,wild", "2")]))
        .silently();
}

#[test]
fn the_first_row_is_the_header_unless_it_is_plainly_a_title() {
    let both = texts(&[("Ann", "x"), ("Bob", "y")]);
    generate("a.csv", "Full name,\nAnn,x\nBob,y", "--header --value 2").gives(&both).warns("title");
    for title in ["People\n", "All the people\n", "People,\n\n"] {
        generate("a.csv", format!("{title}name,v\nAnn,x\nBob,y"), "--header --value 2")
            .gives(&both)
            .silently();
    }
    generate("a.txt", "3\nant\nbee/S\ncat/S", "--header --delimiter /")
        .gives(&set(&["ant", "bee", "cat"]));
    generate("a.txt", "2\nant/S\nbee/S", "--header --delimiter /").gives(&set(&["ant", "bee"]));
    generate("a.txt", "term\na\nb", "--header --format list").gives(&set(&["a", "b"])).silently();
    for flag in ["--comment", "--comment-lines"] {
        generate("a.csv", "#code,name\nNO,x\nPE,y", &format!("--header --value 2 {flag} #"))
            .warns("--no-header");
        generate("a.csv", "# a note\nk,v\nAnn,x\nBob,y", &format!("--header --value 2 {flag} #"))
            .gives(&both)
            .silently();
    }
}

/// A run of both releases beside this one, on generated files, showed these to be at risk.
#[test]
fn what_a_release_read_rightly_gives_the_same_table() {
    generate("a.csv", "pear|\n42|x", "--no-header").gives(&set(&["pear", "42"]));
    generate("a.csv", "Cities\nname;code\n\"a;b\";x", "--header").gives(&set(&["a;b"]));
    generate("a.csv", "Cities, by code\nname,code,note\na,x,y", "--header --value 2")
        .gives(&texts(&[("a", "x")]));
    generate("a.csv", "My cities;\nname;code\na;x", "--value 2").gives(&texts(&[("a", "x")]));
    let numbers = MapBuilder::new().entry("a", "1").value_type("u8").to_static("T").unwrap();
    for text in ["name,\na,1", "My cities,\nname,code\na,1"] {
        generate("a.csv", text, "--header --value 2 --value-type u8").gives(&numbers).silently();
    }
    for text in ["[\n{\"k\": \"a\"},\n{\"k\": \"b\"}\n]\n", r#"[{"k": "a"}, {"k": "b"}]"#] {
        generate("a.jsonl", text, "--key k").gives(&set(&["a", "b"])).silently();
    }
    generate("a.jsonl", r#"{"k": "a"}"#, "--key k").gives(&set(&["a"]));
    generate("a.jsonl", r#"["a", "x"]"#, "--value 2").gives(&texts(&[("a", "x")]));
}

#[test]
fn a_column_can_run_to_the_end_of_the_row() {
    let (countries, spaces) = ("code name\nNZ  New  Zealand \nNO Norway", "--delimiter whitespace");
    generate("a.txt", countries, &format!("{spaces} --key code --value name")).warns("--value 2-");
    generate("a.txt", countries, &format!("{spaces} --key code --value 2-"))
        .gives(&texts(&[("NZ", "New  Zealand"), ("NO", "Norway")]))
        .silently();
    generate(
        "a.txt",
        " 1 2 3\t\tsky blue # a note\n4 5 6 red",
        &format!("{spaces} --no-header --key 4- --value 1 --comment #"),
    )
    .gives(&texts(&[("sky blue", "1"), ("red", "4")]))
    .silently();
    generate("a.csv", "a,x,y,\nb,\"1,2\"", "--no-header --value 2-")
        .gives(&texts(&[("a", "x,y,"), ("b", "1,2")]))
        .silently();
    generate("a.csv", "k,x,2-\na,b,c", "--key k --value 2-").gives(&texts(&[("a", "c")]));
    generate("a.tsv", "a\tx\nb\ty\tnote", NUMBERED)
        .gives(&texts(&[("a", "x"), ("b", "y")]))
        .silently();
}

#[test]
fn a_comment_that_cuts_a_cell_is_reported() {
    for (prefix, value) in [("#", "#f00"), ("#", "C#"), ("//", "http://example.org")] {
        let text = format!("{prefix} note\na,{value}");
        generate("a.csv", &text, &format!("{NUMBERED} --comment {prefix}"))
            .warns("--comment-lines");
        generate("a.csv", &text, &format!("{NUMBERED} --comment-lines {prefix}"))
            .gives(&texts(&[("a", value)]))
            .silently();
    }
    generate("a.txt", "C\nC#", "--comment # --duplicates first").warns("--comment-lines");
    generate("a.csv", "a,x # a note", &format!("{NUMBERED} --comment #"))
        .gives(&texts(&[("a", "x")]))
        .silently();
    generate("a.json", "[\n  // a note\n  \"a//b\"]", "--comment-lines //").gives(&set(&["a//b"]));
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
fn a_json_number_is_a_number() {
    let whole = SetBuilder::new().entries([1000, 15, -12, 100, 0]).to_static("T").unwrap();
    generate("a.json", "[1e3, 1.5E+1, -120e-1, 100.000, -0.0]", "--key-type i32 --thousands .")
        .gives(&whole)
        .silently();
    let flags = "--value-type f64 --thousands . --decimal-comma";
    generate("a.json", r#"{"a": 1.125, "b": "1.125,5"}"#, flags)
        .gives("/* 1.125 */")
        .gives("/* 1125.5 */");
    generate("a.json", "[1.125]", "--key-type u32 --thousands .").fails("whole number");
    generate("a.json", "[1e99999999999]", "--key-type u32").fails("out of range");
    generate("a.json", "[10]", "--key-type u8 --key-radix 16").gives("10u8").warns("base 10");
}

#[test]
fn a_line_end_in_a_cell() {
    let text = "a,\"1 High St\nLeeds, UK\"\n";
    generate("a.csv", text, NUMBERED).gives(&texts(&[("a", "1 High St\nLeeds, UK")])).silently();
    generate("a.csv", "a,\"\nb,x\nc,\"", NUMBERED).warns("--no-quotes");

    let (folder, command) =
        (Folder::with("a.csv", text), format!("generate a.csv {NUMBERED} -o a.rs"));
    folder.fks(&command).silently();
    std::fs::write(folder.path("a.csv"), text.replace('\n', "\r\n")).unwrap();
    folder.fks(&format!("{command} --check")).fails("CRLF");
}

#[test]
fn messages_name_the_limit_the_type_and_what_cannot_be_seen() {
    generate("a.csv", ",".repeat(300_000), NUMBERED).fails("250000 cells");
    generate("a.csv", "a,b\n".repeat(70) + &"x,".repeat(300_000), NUMBERED).fails("a.csv:71");
    generate("a.json", format!("[[{}0]]", "0,".repeat(300_000)), "").fails("250000 fields");
    for pointer in ["/a/01", "/a/+1", "/~2", "/~"] {
        generate(
            "a.json",
            r#"{"a": [[], ["x"]], "~2": [], "~": []}"#,
            &format!("--records {pointer}"),
        )
        .fails("the pointer");
    }
    generate("a.txt", "ZZ", "--key-type char --key-radix 16").fails("not a `char`");
    generate("a.txt", "123456789", "--key-type char --key-radix 16").fails("`char`");
    for text in ["[{\"a\u{202e}b\": 1}]", "[[[\"\u{202e}\"]]]"] {
        let errors = generate("a.json", text, "").errors;
        assert!(errors.contains("202e") && !errors.contains('\u{202e}'), "{errors}");
    }
}
