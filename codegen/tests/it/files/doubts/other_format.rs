//! `other-format`.

use fks_codegen::Doubt::OtherFormat;

use super::{raises, reads};

#[test]
fn a_format_that_is_not_read() {
    for name in ["a.yaml", "A.YML", "a.toml", "a.xml", "a.ini", "a.properties", "a.json5"] {
        raises(OtherFormat, (name, "- a\n- b"), "fks does not read the format");
        reads((name, "a\nb"), "--format list", "a | b");
    }
    reads(("a.ini --no-header --value 2 --delimiter =", "a=1"), "--format csv", "a => 1");
    reads(("a.json5", r#"["a"]"#), "", "a");
}

#[test]
fn a_list_whose_lines_are_something_else() {
    let files = [
        ("[\n\"if\",\n\"else\"\n]", "`--format json`"),
        ("{'a': 'x'}", "`--format json`"),
        ("[\n1,\n2,\n]", "`--format json`"),
        ("{\"k\": 1}\n{\"k\": 2}", "`--format jsonl`"),
        ("\"if\"\n\"else\"", "in quotes"),
        ("'if',\n'else'", "in quotes"),
        ("if,\nelse,\nfn", "end in a comma"),
        ("name,code\nAnn,1\nBob,2", "`--delimiter ,`"),
        ("Ann, 1\nBob, 2", "`--delimiter ,`"),
        ("if;else;fn", "`--delimiter ';'`"),
        ("the\t500\nof\t300", "`--delimiter tab`"),
        ("red = 1\nblue = 2", "`--delimiter '='`"),
    ];
    for (text, cure) in files {
        raises(OtherFormat, ("a.txt", text), cure);
        let flags = "--format list --allow invisible";
        reads(("a.txt", text), flags, &text.replace('\n', " | "));
    }
    raises(OtherFormat, ("a.csv --key name", "name\na;1\nb;2"), "`--delimiter ';'`");
}

#[test]
fn a_list_that_only_resembles_those() {
    let lists = [
        "{\n}\n[\n]\n\"\n,\n:\n'",
        "[section]\n[0-9]+",
        "||\n|=\n|>",
        "&amp;\n&lt;",
        "Smith, Jo\nDoe, Al",
        "a,b\nc,d\ne\nf\ng",
        "'tis\n'twas\n\"so\"",
        "q=1\nq=2",
    ];
    for text in lists {
        reads(("a.txt", text), "", &text.replace('\n', " | "));
    }
}

#[test]
fn pairs_that_are_cut_elsewhere() {
    let files = [
        ("a.txt", "red = 255,0,0\ndark blue = 0,0,139", "'='"),
        ("a.csv", "red = 255,0,0\nblue = 0,0,255", "'='"),
        ("a.conf", "path=/a;/b\nhome.dir=/c;/d", "'='"),
        ("a", "a: x|y\nb: z|w", ":"),
        ("a.txt", "a\t=\t1F\nb\t=\t2F", "'='"),
        ("a.txt", "a:\t1F\nb:\t2F", ":"),
        ("a.txt", "a\t=1F\nb\t=2F", "'='"),
        ("a.txt --delimiter whitespace", "a = 1\nb = 2", "'='"),
    ];
    for (name, text, mark) in files {
        raises(
            OtherFormat,
            (&format!("{name} --no-header --value 2"), text),
            &format!("`--delimiter {mark}`"),
        );
    }
}

#[test]
fn cells_that_only_resemble_pairs() {
    let files = [
        ("a.txt", "==,eq\n+=,add\n=,assign"),
        ("a.txt", "eq,==\nassign,="),
        ("a.txt", "http://h/?q=1,a\nhttp://h/?q=2,b"),
        ("a.txt", "12:30,lunch\n16:00,tea"),
        ("a.txt", "fe80::1,link\nff02::1,all"),
        ("a.txt", "YWI=,ab\nY2Q=,cd"),
        ("a.txt", "q=1,a\nplain,b"),
        ("a.txt --delimiter ,", "q=1,a\nq=2,b"),
        ("a.csv", "cn=ann,admin\ncn=bob,user"),
        ("a.txt", "Part 1: Spring,4\nPart 2: Summer,9"),
        ("a.tsv", "Host:\t1\nDate:\t2"),
    ];
    for (name, text) in files {
        let entries = text.replace([',', '\t'], " => ").replace('\n', " | ");
        reads((name, text), "--no-header --value 2", &entries);
    }
    reads(("a.txt --no-header --value 3", "a\t=\t1\nb\t=\t2"), "", "a => 1 | b => 2");
}

#[test]
fn a_list_in_brackets_or_bytes_in_cells() {
    let command = "a.csv --no-header --value 2- --value-type &[&str] --list-separator ,";
    for text in ["a,\"['p', 'q']\"", "a,[p,q]", "a,\"{p,q}\"", "a,x\nb,[]"] {
        raises(OtherFormat, (command, text), "is a list in brackets");
    }
    for text in ["a,\"(,)\"", "a,\"(p),(q)\"", "a,[p],q"] {
        super::run((command, text), "").silently();
    }
    reads(("a.csv --no-header --value 2", "a,\"[1, 2]\""), "", "a => [1, 2]");
    raises(
        OtherFormat,
        ("a.csv --no-header --value 2- --value-type &[u8]", "a,1,2\nb,3"),
        "`--list-separator",
    );
}

#[test]
fn a_set_whose_entries_lie_deeper() {
    let file =
        ("a.json --set", r#"{"meta": {"by": "me"}, "words": ["if", "else", "while", "continue"]}"#);
    raises(OtherFormat, file, "`--records /words`");
    reads(file, "--records /words", "if | else | while | continue");
    reads(file, "--allow other-format", "meta | words");
    reads(("a.json --set", r#"{"a": [], "b": ["if", "else", "while"]}"#), "", "a | b");
}
