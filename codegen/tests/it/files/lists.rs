//! Values that are lists.

use fks_codegen::ErrorKind;

use super::builder::{as_saved, read_map};
use super::dice::Dice;
use crate::expect::{NUMBERED, generate, map, texts};
use crate::folder::Folder;

const REST: &str = "--no-header --value 2-";

#[test]
fn an_array_the_rest_of_a_row_and_one_cell_give_the_same_lists() {
    let expected = map("&[&str]", &[("a", r#"&["x", "y z"]"#), ("b", "&[]"), ("c", r#"&["w"]"#)]);
    let files = [
        ("a.json", r#"{"a": ["x", "y z"], "b": [], "c": ["w"]}"#, ""),
        ("a.jsonl", "[\"a\", [\"x\", \"y z\"]]\n[\"b\", []]\n[\"c\", [\"w\"]]", "--value 2"),
        ("a.json", r#"{"a": ["x", "y z"], "b": "", "c": "w"}"#, "--list-separator ;"),
        ("a.csv", "a,x,y z\nb\nc,w", REST),
        ("a.csv", "a, x, y z\nb\nc, w", REST),
        ("a.csv", "a;x;y z;\nb;;;\nc;w;\"\";", REST),
        ("a.tsv", "k\tv\na\tx\ty z\nb\nc\tw", "--key k --value 2-"),
        ("a.txt", "a  x \"y z\"\nb\nc\tw ", "--no-header --value 2- --delimiter whitespace"),
        ("a.csv", "k,v\na,x; y z\nb,\nc,w;", "--key k --value v --list-separator ;"),
        ("a.csv", "k,v\na,\"x, y z\"\nb,\"\"\nc,w", "--key k --value v --list-separator ,"),
        ("a.csv", "k,v\na,x\ty z\nb,\nc,w", "--key k --value v --list-separator tab"),
    ];
    for (name, text, flags) in files {
        generate(name, text, &format!("--value-type &[&str] {flags}")).gives(&expected).silently();
    }
}

#[test]
fn an_item_is_read_as_a_cell_of_its_type() {
    let cases = [
        ("&[char]", "05D3  05B2", "--value-radix 16", r"&['\u{5d3}', '\u{5b2}']"),
        ("&[char]", "' \\", "", r"&['\'', '\\']"),
        ("&[i32]", "-1 0x10 1,000", "--thousands ,", "&[-1, 16, 1000]"),
        ("&[u8]", "ff 00", "--value-radix 16 --list-separator whitespace", "&[255, 0]"),
        ("&[bool]", "yes|0", "--list-separator |", "&[true, false]"),
        ("&[f32]", "1,5", "--decimal-comma", "&[f32::from_bits(1_069_547_520) /* 1.5 */]"),
        ("&[&[u8]]", "a b", "--list-separator whitespace", r#"&[b"a", b"b"]"#),
        ("&[&str]", "1+f()++x\\", "--list-separator +", r#"&["1", "f()", "", "x\\"]"#),
        ("&[&str]", " a + b", "--list-separator + --keep-spaces", r#"&[" a ", " b"]"#),
    ];
    for (ty, cell, flags, list) in cases {
        generate("a.tsv", format!("k\t{cell}"), &format!("{NUMBERED} --value-type {ty} {flags}"))
            .gives(&map(ty, &[("k", list)]))
            .silently();
    }
    let spelled = read_map("a.json", r#"{"k": [" "]}"#, |it| it.value_type("&'static [ char ]"));
    assert_eq!(spelled.unwrap(), map("&[char]", &[("k", "&[' ']")]));
}

#[test]
fn bytes_are_text_unless_they_are_an_array_or_have_a_separator() {
    let flags = format!("{REST} --value-type &[u8]");
    generate("a.csv", "a,1,2 3", &flags).gives(&map("&[u8]", &[("a", r#"b"1,2 3""#)]));
    generate("a.csv", "a,1,2 3", &format!("{flags} --list-separator whitespace"))
        .gives(&map("&[u8]", &[("a", "&[1, 2, 3]")]));
    generate("a.json", r#"{"a": [1, 2], "b": "1 2"}"#, "--value-type &[u8]")
        .gives(&map("&[u8]", &[("a", "&[1, 2]"), ("b", r#"b"1 2""#)]));
    generate("a.csv", "a,[1]", &format!("{NUMBERED} --value-type &[u32] --value-source"))
        .gives(&map("&[u32]", &[("a", "[1]")]));
}

#[test]
fn a_bad_item_names_the_place_the_key_and_itself_and_can_be_skipped() {
    let files = [
        (
            "a.csv",
            "a,1 2\nb,3 x7",
            NUMBERED,
            r#"a.csv:2: the item "x7" in the value of the key "b" is not of type `u16`"#,
        ),
        ("a.csv", "a,1,2\nb,,3", REST, r#"a.csv:2: the item "" in the value of the key "b""#),
        (
            "a.json",
            "{\"a\": [1, 2],\n\"b\": [70000]}",
            "",
            r#"a.json:2:1: the item "70000" in the value of the key "b""#,
        ),
        (
            "a.json",
            "{\"a\": [1, 2],\n\"b\": [1, [2]]}",
            "",
            r#"a.json:2:1: the value of the key "b" has an item that is `[2]`"#,
        ),
        (
            "a.json",
            "{\"a\": [1, 2],\n\"b\": [null]}",
            "",
            r#"a.json:2:1: the value of the key "b" has an item that is `null`"#,
        ),
    ];
    for (name, text, flags, message) in files {
        generate(name, text, &format!("--value-type &[u16] {flags}")).fails(message);
        generate(name, text, &format!("--value-type &[u16] --skip-invalid {flags}"))
            .gives(&map("&[u16]", &[("a", "&[1, 2]")]))
            .notes("skipped 1 invalid row");
    }
}

#[test]
fn options_that_cannot_make_a_list_are_refused_even_where_rows_are_skipped() {
    let cases = [
        ("--value-type &[&str]", "say with `--list-separator` what parts"),
        ("--value-type &[&str] --pack-values", "lists cannot be packed"),
        ("--value-type &[&[char]]", "a cell cannot be read as"),
        ("--value-type u32 --list-separator ;", "write `--value-type '&[u32]'`"),
        ("--value-type &[u32] --value-source --list-separator ;", "is for values that are lists"),
        ("--value-type &[u32] --list-separator ;;", "one character, `tab` or `whitespace`"),
        ("--value-type &[u32] --list-separator , --thousands ,", "stands in its numbers too"),
        ("--value-type &[f32] --list-separator , --decimal-comma", "stands in its numbers too"),
        ("--value-type &[u8] --value-radix 16", "add `--list-separator whitespace`"),
    ];
    for (flags, message) in cases {
        generate("a.tsv", "a\t1;2", &format!("{NUMBERED} --skip-invalid {flags}")).fails(message);
    }
    let long = read_map("a.json", "{}", |file| file.value_type("&[u8]").list_separator("->"));
    assert_eq!(long.unwrap_err().kind(), ErrorKind::Option);
}

#[test]
fn a_list_has_the_limit_of_a_row() {
    let items = |count: usize, separator| vec!["1"; count].join(separator);
    let flags = "--value-type &[u8] --list-separator whitespace --skip-invalid";
    let cell = |count| {
        generate("a.csv", format!("k,{}", items(count, " ")), &format!("{NUMBERED} {flags}"))
    };
    cell(250_000).gives(&items(250_000, ", "));
    cell(250_001)
        .fails(r#"a.csv:1: the value of the key "k" is too large: a list can have 250000"#);
    generate("a.json", format!(r#"{{"k": [{}]}}"#, items(250_001, ",")), flags)
        .fails("a list can have 250000 items");
}

#[test]
fn rows_may_end_before_their_lists() {
    let keys = Vec::from_iter((0..100).map(|at| format!("k{at}")));
    let mut entries = Vec::from_iter(keys.iter().map(|key| (key.as_str(), "&[]")));
    entries[90].1 = "&[1, 2]";
    let text = keys.join("\n").replace("k90", "k90;1;2");
    let flags = format!("{REST} --value-type &[u16] --skip-rows 0 --skip-last 0");
    generate("a.csv", &text, &format!("{flags} --delimiter ;"))
        .gives(&map("&[u16]", &entries))
        .silently();
    generate("a.csv", "a\nb\nc;1;2", &flags)
        .gives(&map("&[u16]", &[("a", "&[]"), ("b", "&[]"), ("c", "&[1, 2]")]))
        .silently();
}

#[test]
fn what_parts_the_items_loses_as_the_delimiter() {
    let table = map("&[&str]", &[("a", r#"&["x", "y"]"#), ("b", r#"&["z", "w"]"#)]);
    for (delimiter, separator) in [(',', ';'), (';', ','), ('\t', ','), ('|', ','), (',', '|')] {
        let text = format!("a{delimiter}x{separator}y\nb{delimiter}z{separator}w");
        let flags = format!("{NUMBERED} --value-type &[&str] --list-separator {separator}");
        generate("a.csv", text, &flags).gives(&table).silently();
    }
    // Quotes keep a list together, and only one row has the other character.
    let flags = format!("{NUMBERED} --value-type &[&str] --list-separator ,");
    generate("a.csv", "a;1,\"x,y\"\nb;2,z", &flags)
        .gives(&map("&[&str]", &[("a;1", r#"&["x", "y"]"#), ("b;2", r#"&["z"]"#)]));
    generate("a.csv", "a;1,x\nb,z", &flags)
        .gives(&map("&[&str]", &[("a;1", r#"&["x"]"#), ("b", r#"&["z"]"#)]));
}

#[test]
fn lists_are_read_as_people_save_them_and_their_command_is_recorded() {
    let text = "key;items\nß;\"s,\ns\"\nä;a\n";
    let table = map("&[char]", &[("ß", "&['s', 's']"), ("ä", "&['a']")]);
    for bytes in as_saved(text) {
        let read = read_map("a.csv", bytes, |it| {
            it.value("items").value_type("&[char]").list_separator(',')
        });
        assert_eq!(read.unwrap(), table);
    }
    let folder = Folder::with("a.csv", text);
    let command = "generate a.csv --value items --value-type &[char] --list-separator , -o a.rs";
    folder.fks(command).silently();
    folder.fks(&format!("{command} --check")).silently();
    #[cfg(unix)]
    {
        let code = std::fs::read_to_string(folder.path("a.rs")).unwrap();
        assert_eq!(
            folder.shell(code.lines().nth(1).unwrap().trim_start_matches('/')).printed,
            code
        );
    }
}

#[test]
fn drawn_lists_read_back_from_each_form() {
    for seed in 0..60 {
        let dice = &mut Dice::new(seed);
        let words = ["x", "two words", "é", "a,b", "\"", "//", "1", " padded "];
        let mut list = |_| Vec::from_iter((0..dice.below(4)).map(|_| dice.pick(&words)));
        let lists = Vec::from_iter((0..5).map(&mut list));
        let rows = |row: &dyn Fn(usize, &[&str]) -> String| {
            Vec::from_iter(lists.iter().enumerate().map(|(at, list)| row(at, list)))
        };
        let quoted = |item: &&str| format!(",\"{}\"", item.replace('"', "\"\""));
        let csv =
            rows(&|at, list| format!("k{at}{}\n", String::from_iter(list.iter().map(quoted))));
        let json = rows(&|at, list| format!("\"k{at}\": {list:?}"));
        let (keys, sources) = (
            rows(&|at, _| format!("k{at}")),
            rows(&|_, list| format!("&{list:?}").replace('é', "\\u{e9}")),
        );
        let entries =
            Vec::from_iter(keys.iter().zip(&sources).map(|(key, list)| (&**key, &**list)));
        let table = Ok(map("&[&str]", &entries));
        let json = format!("{{{}}}", json.join(","));
        assert_eq!(read_map("a.json", json, |it| it.value_type("&[&str]")), table);
        let read = read_map("a.csv", csv.concat(), |it| {
            it.header(false).delimiter(',').value("2-").value_type("&[&str]")
        });
        assert_eq!(read, table);
    }
}

#[test]
fn a_value_that_could_be_a_list_gets_the_flags_that_make_it_one() {
    let cases = [
        (
            "a.csv",
            "x;05D3 05B2",
            "--value-type char --value-radix 16",
            "write `--value-type '&[char]'`",
        ),
        (
            "a.csv",
            "x;1|2",
            "--value-type u32",
            "`--value-type '&[u32]'` and `--list-separator '|'`",
        ),
        (
            "a.csv",
            "x;1 2",
            "--value-type u8",
            "`--value-type '&[u8]'` and `--list-separator whitespace`",
        ),
        ("a.csv", "x;1|2", "--value-type &[u32]", "add `--list-separator '|'`"),
        ("a.json", r#"{"a": ["x", "y"]}"#, "", "`--value-type '&[&str]'`"),
        ("a.json", r#"{"a": [1, -2], "b": []}"#, "", "`--value-type '&[i64]'`"),
        ("a.json", r#"{"a": [1], "b": []}"#, "--value-type f32", "`--value-type '&[f32]'`"),
        ("a.json", r#"{"a": [], "b": [1]}"#, "--value-type f32", "`--value-type '&[f32]'`"),
        ("a.json", r#"{"a": [], "b": [1]}"#, "", "`--value-type '&[T]'`"),
    ];
    for (name, text, flags, hint) in cases {
        let columns = if name == "a.csv" { "--no-header --value 2 --delimiter ; " } else { "" };
        generate(name, text, &format!("{columns}{flags}")).fails(hint);
    }
    let others = [
        ("a.csv", "x;1 apple", "--no-header --value 2 --value-type u32"),
        ("a.csv", "x;1,000,00", "--no-header --value 2 --value-type u32 --thousands ,"),
        ("a.json", r#"{"a": [["x"]]}"#, ""),
        ("a.json", r#"{"a": [{"b": 1}]}"#, ""),
        ("a.json", r#"{"a": "x y", "b": ["x"]}"#, "--value-type &str"),
        ("a.json", r#"{"a": ["x"]}"#, "--pack-values"),
    ];
    for (name, text, flags) in others {
        let outcome = generate(name, text, flags);
        assert!(!outcome.succeeded && !outcome.errors.contains("&["), "{}", outcome.errors);
    }
    generate("a.csv", "a,x y", NUMBERED).gives(&texts(&[("a", "x y")])).silently();
}
