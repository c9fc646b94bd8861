//! Small files that invite a wrong guess. Each gives the right table, or says what is in doubt.

use std::fs::{self, File};

use fks_codegen::MapBuilder;

use crate::expect::{NUMBERED, generate, set, texts};
use crate::folder::Folder;

#[test]
fn what_the_user_states_decides_the_delimiter() {
    let colours = texts(&[("255,0,0", "red"), ("0,0,255", "blue")]);
    let text = "255,0,0\tred\n0,0,255\tblue";
    generate("a.tsv", text, NUMBERED).gives(&colours).silently();
    generate("a.csv", text, &format!("{NUMBERED} --format tsv")).gives(&colours).silently();
    let plain = generate("a.csv", "k,v\ntea,1.5\nrice,2.25", "--key k --value v --value-type f64");
    generate("a.csv", "tea;1,5\nrice;2,25", "--key 1 --value 2 --value-type f64 --decimal-comma")
        .gives(plain.printed.split_once("\n\n").unwrap().1);
    generate("a.csv", "pattern\na|b\nc|d\ne|f", "--header").gives(&set(&["a|b", "c|d", "e|f"]));
}

#[test]
fn no_row_of_data_is_taken_for_a_title_or_a_header() {
    generate("a.csv", ",count\napple,1\npear,2\nplum,3", "--key 1 --value 2 --header")
        .gives(&texts(&[("apple", "1"), ("pear", "2"), ("plum", "3")]));
    generate("a.csv", "term\napple\nname\npear", "--key name").fails("no column");
    generate("a.csv", "word\na\n\"\"\n\" \"\nb", "--key word").gives(&set(&["a", "", " ", "b"]));
}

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
fn quotes() {
    let text = "name\tchar\nquot\t\"\namp\t&\nQUOT\t\"";
    generate("a.tsv", text, "--key name --value char").warns("--no-quotes");
    generate("a.tsv", text, "--key name --value char --no-quotes")
        .gives(&texts(&[("quot", "\""), ("amp", "&"), ("QUOT", "\"")]))
        .silently();
    generate("a.csv", "k,v\r\na,\"1\r2\"\r\nb,\"1\r\n2\"\r\n", "--key k --value v")
        .gives(&texts(&[("a", "1\r2"), ("b", "1\r\n2")]));
}

#[test]
fn a_doubt_names_the_flag_that_settles_it() {
    generate("a.csv", "id,2,1\na,two,one", "--key id --value 1").warns("number");
    generate("a.json", r#"[{"id":"a","2":"two","1":"one"}]"#, "--key id --value 1").warns("number");
    let codes = "0041;A\n0B10;B";
    generate("a.csv", codes, "--key 1 --value 2 --key-type u32").warns("--key-radix");
    let hexadecimal = MapBuilder::new()
        .entries([(0x41u32, "\"A\""), (0xb10, "\"B\"")])
        .value_type("&str")
        .to_static("T");
    generate("a.csv", codes, "--key 1 --value 2 --key-type u32 --key-radix 16")
        .gives(&hexadecimal.unwrap())
        .silently();
    generate("a.txt", "# Codes, by hand\n# 2\n41; C; 61", "--key 1 --value 3")
        .fails("--comment-lines '#'");
    generate("a.txt", "/bin 1\n/etc 2", NUMBERED).fails("--delimiter whitespace");
    let ports = "ssh\t\t22\nkerberos\t88";
    generate("a.txt", ports, NUMBERED).warns("--delimiter whitespace");
    generate("a.txt", ports, &format!("{NUMBERED} --delimiter whitespace"))
        .gives(&texts(&[("ssh", "22"), ("kerberos", "88")]))
        .silently();
}

#[test]
fn nothing_vanishes_without_a_word() {
    for space in ["\u{a0}", "\u{3000}"] {
        generate("a.txt", format!("a\n{space}\nb"), "").warns("a.txt:2");
    }
    generate("a.csv", "k,v\na,1e-60", "--key k --value v --value-type f32").warns("1e-60");
}

#[test]
fn json() {
    generate("a.jsonl", "{\"id\":\"a\"}\n{\"id\":\"b\"}", "--key id")
        .gives(&set(&["a", "b"]))
        .silently();
    generate("a.jsonl", "{\"id\":\"a\"}\n{\"id\":\"b\"}", "").fails("--key id");
    generate("a.json", r#"{"a":true}"#, "").fails("--value-type bool");
    generate("a.json", r#"[{"first name":"a"}]"#, "").fails("--key 'first name'");
    let records = Vec::from_iter((0..5000).map(|at| format!(r#"{{"id":"k{at}"}}"#))).join(",");
    let nested = format!(r#"{{"rows":[{records}]}}"#);
    generate("a.json", &nested, "--key id").fails("--records /rows");
    assert!(generate("a.json", &nested, "--key id --records /rows").printed.contains("len: 5000"));
}

#[test]
fn encodings() {
    let text = "é\nb\n";
    let wide: [Vec<u8>; 4] = [
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        "\u{feff}é\nb\n".chars().flat_map(|letter| u32::from(letter).to_be_bytes()).collect(),
    ];
    for bytes in wide {
        generate("a.txt", bytes, "").gives(&set(&["é", "b"]));
    }
    generate("a.txt", b"\xe9", "--encoding latin-1").gives(&set(&["é"]));
    generate("a.txt", b"\x82\xa0", "--encoding cp932").gives(&set(&["あ"]));
    generate("a.txt", "\u{feff}é", "--encoding utf-8-sig").gives(&set(&["é"]));
    generate("a.txt", b"\xe9", "--encoding ascii").fails("a.txt");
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
fn bad_options_are_refused_and_hints_can_be_pasted() {
    generate("a.csv", "k,v\na,1'000", "--key k --value v --value-type u32")
        .fails(r"--thousands ''\'''");
    generate("a.txt", "a", "--crate-path fn").fails("fn");
    generate("a.txt", "a", "--visibility pub(foo)").fails("pub(foo)");
}

#[cfg(unix)]
#[test]
fn the_output_replaces_neither_the_input_nor_a_link() {
    let folder = Folder::with("words", "a\n");
    let input = File::open(folder.path("words")).unwrap();
    folder
        .run("generate - --name T -o words", |command| command.stdin(input))
        .fails("replace the data");
    assert_eq!(fs::read_to_string(folder.path("words")).unwrap(), "a\n");

    std::os::unix::fs::symlink("target.rs", folder.path("link.rs")).unwrap();
    folder.fks("generate words --name T -o link.rs").silently();
    assert!(folder.path("link.rs").is_symlink() && folder.path("target.rs").is_file());
}
