//! `comments`.

use fks_codegen::Doubt::Comments;

use super::{raises, reads};

#[test]
fn a_line_that_looks_like_a_comment() {
    let lines = [
        ("# Version 7", "#"),
        ("## 2026", "#"),
        ("#goto", "#"),
        ("//old", "//"),
        ("; by me", ";"),
        ("-- SQL", "--"),
    ];
    for (line, prefix) in lines {
        let file = ("a.txt", &*format!("com\n{line}\norg"));
        raises(
            Comments,
            file,
            "a.txt:2: this line looks like a comment; if it is one, add `--comment-lines",
        );
        reads(file, &format!("--comment-lines={prefix}"), "com | org");
        for flag in ["--allow comments", "--format list"] {
            reads(file, flag, &format!("com | {line} | org"));
        }
    }
    raises(Comments, ("a.txt", "# One\n# Two\n# Three\nif"), "a.txt:1:");
    raises(Comments, ("a.txt", "#if\n# directives\n#else"), "a.txt:2:");
    raises(Comments, ("a.txt --comment-lines #", "# a\nif\n// old ones"), "`--comment //`");
    raises(Comments, ("a.csv --key k --value v", "k,v\na,1\n#b,2"), "a.csv:3:");
    raises(Comments, ("a.csv --header --value 2", "# one, two\nk,v\na,1"), "a.csv:1:");
    raises(
        Comments,
        ("a.txt --delimiter whitespace --no-header --value 2-", "# media types\ntext/css css"),
        "--comment-lines",
    );
}

#[test]
fn a_comment_at_the_end_of_a_row() {
    let list = ("a.txt", "com\nnet # (old) ones\norg");
    raises(
        Comments,
        list,
        "a.txt:2: the end of this row looks like a comment; if it is one, add `--comment '#'`",
    );
    reads(list, "--comment #", "com | net | org");
    let pairs = ("a.txt --no-header --value 2 --delimiter :", "a: x  // one\nb: y  // two\nc: z");
    raises(Comments, pairs, "`--comment //`");
    reads(pairs, "--comment //", "a => x | b => y | c => z");
}

#[test]
fn a_stated_comment_that_cuts_a_word() {
    for (prefix, value) in [("#", "#f00"), ("#", "C#"), ("//", "http://example.org")] {
        let text = format!("{prefix} note\na,{value}");
        raises(
            Comments,
            (&format!("a.csv --no-header --value 2 --comment {prefix}"), &text),
            "`--comment-lines",
        );
        reads(
            ("a.csv --no-header --value 2", &text),
            &format!("--comment-lines {prefix}"),
            &format!("a => {value}"),
        );
    }
    raises(Comments, ("a.txt --comment # --format list", "Go\nC#"), "a.txt:2:");
}

#[test]
fn a_header_that_is_commented_out() {
    let file = ("a.csv --value 2 --comment-lines #", "#code,name\nNO,x\nPE,y");
    raises(Comments, (&format!("{} --header", file.0), file.1), "`--no-header`");
    reads(file, "--no-header", "NO => x | PE => y");
    reads(file, "--header --skip-rows 0", "PE => y");
}

#[test]
fn text_that_only_has_the_marks_of_a_comment() {
    let lists = [
        "#rust\n#f00\n#tbt again",
        "#\n##\n//\n//=\n/\n*\n--\n;\n# #",
        "C# in depth\nF# for fun\nC",
        "see https://example.org\nor //example.org",
        "Apt # 5-A\nApt # 6B",
        "--help\n!www.ck\n%20\nplain",
    ];
    for text in lists {
        reads(("a.txt", text), "", &text.replace('\n', " | "));
    }
    reads(("a.txt --comment-lines //", "// colours\n#f00\nred"), "", "#f00 | red");
    let tables = [
        ("a, #f00 bright\nb, #0f0", "", "a => #f00 bright | b => #0f0"),
        ("\"# a\",\"x # one\"\nb,\"y # two\"", "", "# a => x # one | b => y # two"),
        ("#\thash\n//\tfloor\n+\tplus", "", "# => hash | // => floor | + => plus"),
        ("a;x; # one\nb;y; # two", "", "a => x | b => y"),
        ("a,x # one\nb,y\nc,z", "", "a => x # one | b => y | c => z"),
        (
            "a; x # one\nb;  # none\nc;z;C#",
            "--comment # --allow uneven-rows",
            "a => x | b =>  | c => z",
        ),
        ("a x\n\t # old, ones\nb y", "--comment-lines # --delimiter whitespace", "a => x | b => y"),
    ];
    for (text, flags, entries) in tables {
        reads(("a.csv --no-header --value 2", text), flags, entries);
    }
    reads(("a.csv --header --value 2 --comment #", "# a note\nk,v\na,x"), "", "a => x");
    reads(
        ("a.tsv --no-header --key 3 --value 2 --comment-lines #", "\t#f00\tred"),
        "",
        "red => #f00",
    );
}
