//! Comments.

use crate::expect::{NUMBERED, generate, set, texts};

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
fn a_comment_line_may_be_indented() {
    let (flags, ports) =
        (format!("{NUMBERED} --comment-lines #"), texts(&[("ssh", "22"), ("ftp", "21")]));
    let spaces = format!("{flags} --delimiter whitespace");
    generate("a.txt", "ssh 22\n  # old ones\n\t# too\nftp 21", &spaces).gives(&ports).silently();
    generate("a.csv", "ssh,22\n\t # old, ones\nftp,21", &flags).gives(&ports).silently();
    generate("a.tsv", "\t#f00\tred", "--no-header --key 3 --value 2 --comment-lines #")
        .gives(&texts(&[("red", "#f00")]));
}

#[test]
fn an_empty_cell_may_end_in_a_comment_as_other_rows_do() {
    let flags = format!("{NUMBERED} --comment #");
    generate("a.txt", "a; x # one\nb;   # none\nc; z # two", &flags)
        .gives(&texts(&[("a", "x"), ("b", ""), ("c", "z")]))
        .silently();
    for text in ["a; x # one\nb; #f00", "a; x # one\nb; C# two", "a; x\nb; # none"] {
        generate("a.txt", text, &flags).warns("a.txt:2: a comment cuts");
    }
}

#[test]
fn a_line_that_looks_like_a_comment_is_read_with_a_warning() {
    for line in ["# Version 7", "// Version 7", "## 2026-01-05", "#\tsee below"] {
        let (text, prefix) =
            (format!("COM\n{line}\nORG"), if line.starts_with('#') { "#" } else { "//" });
        let outcome = generate("a.txt", &text, "");
        outcome.gives(&set(&["COM", line, "ORG"])).warns("a.txt:2: this row is taken as data");
        outcome.warns("`--comment-lines ");
        outcome.warns("to keep it, add `--format list`");
        generate("a.txt", &text, "--format list").gives(&set(&["COM", line, "ORG"])).silently();
        generate("a.txt", &text, &format!("--comment-lines {prefix}"))
            .gives(&set(&["COM", "ORG"]))
            .silently();
    }
    generate("a.csv", "a,x\n# one, two\nb,y", NUMBERED)
        .warns("`--comment-lines '#'`, or to keep it, quote");
    generate("a.csv", "a,x\n\"# one\",two\nb,y", NUMBERED).silently();
    let lists = "--delimiter whitespace --no-header --value 2- --value-type &[&str]";
    generate("a.txt", "# media types\ntext/css css", lists).warns("--comment-lines");
}

#[test]
fn comments_at_the_ends_of_most_rows_are_read_with_a_warning() {
    let (text, flags) =
        ("# pairs\na: x  # one\nb: y  # two\nc: z", format!("{NUMBERED} --delimiter :"));
    generate("a.txt", text, &format!("{flags} --comment-lines #"))
        .gives(&texts(&[("a", "x  # one"), ("b", "y  # two"), ("c", "z")]))
        .warns("a.txt:2: the end of this row is taken as data, but looks like a comment; if it is one, add `--comment '#'`");
    generate("a.txt", text, &format!("{flags} --comment #"))
        .gives(&texts(&[("a", "x"), ("b", "y"), ("c", "z")]))
        .silently();
    generate("a.txt", "COM // firms\nORG // others", "").warns("`--comment //`");
    generate("a.txt", "COM # (firms)\nORG # <others>", "").warns("`--comment '#'`");
    let rest = "--delimiter whitespace --no-header --value 2-";
    generate("a.txt", "a x # one\nb y # two", rest).warns("`--comment '#'`");
    generate("a.csv", "a,1 # one\nb,2 # two", &format!("{NUMBERED} --value-type u8"))
        .fails("`--comment '#'`");
}

#[test]
fn text_that_only_has_the_marks_of_a_comment_draws_no_warning() {
    let lists = [
        "#rust\n#tbt again\nplain\nother\nmore",
        "#f00\n#00ff00\nred\ngreen\nblue",
        "#\n##\n//\n//=\n/\n*\n+\n-\n# #",
        "C# in depth\nF# for fun\nC",
        "see https://example.org\n//cdn.example.org/a\nor //example.org",
        "# One\n# Two\ntext",
        "Apt # 5-A\nApt # 6B",
        "a # one\nb\nc",
    ];
    for text in lists {
        generate("a.txt", text, "").gives(&set(&Vec::from_iter(text.lines()))).silently();
    }
    let tables = [
        ("red, #f00 bright\ngreen, #0f0 dark", ""),
        ("a,\"x # one\"\nb,\"y # two\"", ""),
        ("a;x; # one\nb;y; # two", ""),
        ("a x # one\nb y # two", " --delimiter whitespace"),
        ("a,1 // one\nb,2 // two", " --value-source --value-type u8"),
        ("a,x # one\nb,y # two", " --comment-lines !"),
    ];
    for (text, flags) in tables {
        generate("a.csv", text, &format!("{NUMBERED}{flags}")).silently();
    }
}
