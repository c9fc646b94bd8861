//! Files that are no list, CSV or JSON, and whose lines could pass for rows.

use crate::expect::{NUMBERED, generate, set, texts};

#[test]
fn pairs_whose_values_hold_a_delimiter_draw_a_warning() {
    let files = [
        ("a.txt", "red = 255,0,0\ndark blue = 0,0,139", "", "'='"),
        ("a.csv", "red = 255,0,0\nblue = 0,0,255", "", "'='"),
        ("a.txt", "a=1,5\nb=2,5", "--value-type f64 --decimal-comma", "'='"),
        ("a.conf", "path=/a;/b\nhome.dir=/c;/d", "", "'='"),
        ("a", "a: x|y\nb: z|w", "", ":"),
        ("a.txt", "a\t=\t1F\nb\t=\t2F", "", "'='"),
        ("a.txt", "a:\t1F\nb:\t2F", "", ":"),
        ("a.txt", "a\t=1F\nb\t=2F", "", "'='"),
    ];
    for (name, text, flags, mark) in files {
        let outcome = generate(name, text, format!("{NUMBERED} {flags}").trim_end());
        outcome.warns(&format!("`--delimiter {mark}`"));
    }
    generate("a.txt", "a=1,5\nb=2,5", "--no-header --key 1").warns("`--delimiter '='`");
}

#[test]
fn cells_that_only_resemble_pairs_stay_silent() {
    let files = [
        ("a.txt", "==,eq\n+=,add\n=,assign"),
        ("a.txt", "eq\t==\nassign\t="),
        ("a.txt", "http://h/?q=1,a\nhttp://h/?q=2,b"),
        ("a.txt", "12:30,lunch\n16:00,tea"),
        ("a.txt", "fe80::1,link\nff02::1,all"),
        ("a.txt", "YWI=,ab\nY2Q=,cd"),
        ("a.txt", "q=1,a\nplain,b"),
        ("a.txt", "\"q=1\",a\n\"q=2\",b"),
        ("a.csv", "cn=ann,admin\ncn=bob,user"),
        ("a.csv", "cn=ann;admin\ncn=bob;user"),
        ("a.txt", "Part 1: Spring,4\nPart 2: Summer,9"),
        ("a.tsv", "Host:\t1\nDate:\t2"),
    ];
    for (name, text) in files {
        generate(name, text, NUMBERED).silently();
    }
    let entries = texts(&[("a", "1"), ("b", "2")]);
    generate("a.txt", "a\t=\t1\nb\t=\t2", "--no-header --value 3").gives(&entries).silently();
    generate("a.txt", "q=1,a\nq=2,b", &format!("{NUMBERED} --delimiter ,")).silently();
}

#[test]
fn a_format_that_is_not_read_is_named() {
    const NOT_READ: &str = "fks does not read the format";
    let pairs = format!("{NUMBERED} --delimiter =");
    let escaped = texts(&[("a", r"\u00e4")]);
    generate("a.properties", r"a=\u00e4", &pairs).gives(&escaped).warns(NOT_READ);
    generate("a.json5", "{\na: 1\n}", "").gives(&set(&["{", "a: 1", "}"])).warns(NOT_READ);
    generate("A.YML", "- a\n- b", "").warns(NOT_READ);
    for text in ["[s]\na=1", "; c\na=1"] {
        let outcome = generate("a.ini", text, NUMBERED);
        outcome.fails(NOT_READ);
        assert_eq!(outcome.errors.lines().count(), 1, "{}", outcome.errors);
    }
    generate("a.ini", "a=1", &format!("{pairs} --format csv"))
        .gives(&texts(&[("a", "1")]))
        .silently();
    generate("a.yaml", "a\nb", "--format list").gives(&set(&["a", "b"])).silently();
    generate("a.json5", r#"["a"]"#, "").gives(&set(&["a"])).silently();
}

#[test]
fn json_with_comments_gets_its_hint_when_fields_are_named() {
    let (text, flags) = ("[\n// c\n{\"k\":\"x\",\"v\":\"1\"}\n]", "--key k --value v");
    generate("a.jsonc", text, flags).fails("`--comment-lines //`");
    let followed = generate("a.jsonc", text, &format!("{flags} --comment-lines //"));
    followed.gives(&texts(&[("x", "1")])).silently();
}

#[test]
fn a_value_that_holds_the_mark_is_told_to_take_the_rest() {
    let entries = [("a", "x"), ("url", "http://h/?q=1")];
    for entries in [entries, [entries[1], entries[0]]] {
        let text = entries.map(|(key, value)| format!("{key}={value}\n")).concat();
        let outcome = generate("a.txt", &text, "--no-header --delimiter = --value 2");
        outcome.warns("`--value 2-`");
        assert!(!outcome.errors.contains("quote"), "{}", outcome.errors);
        let followed = generate("a.txt", &text, "--no-header --delimiter = --value 2-");
        followed.gives(&texts(&entries)).silently();
    }
}
