//! Files as people save them.

use std::fs;

use fks_codegen::{DataFile, Error, MapBuilder, SetBuilder};

type Options = fn(&mut DataFile) -> &mut DataFile;

const PLAIN: Options = |file| file;
const CITY: Options = |file| file.key("city name").value("code").value_type("u32");

fn with_file<T>(name: &str, bytes: impl AsRef<[u8]>, read: impl FnOnce(&mut DataFile) -> T) -> T {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), bytes).unwrap();
    read(&mut DataFile::new(folder.path().join(name)))
}

fn map(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> Result<String, Error> {
    with_file(name, bytes, |file| options(file).read_map()?.to_static("T"))
}

fn set(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> Result<String, Error> {
    with_file(name, bytes, |file| options(file).read_set()?.to_static("T"))
}

fn map_of(ty: &str, entries: &[(&str, &str)]) -> Result<String, Error> {
    MapBuilder::new().entries(entries.iter().copied()).value_type(ty).to_static("T")
}

fn set_of(keys: &[&str]) -> Result<String, Error> {
    SetBuilder::new().entries(keys).to_static("T")
}

fn cities() -> Result<String, Error> {
    map_of("u32", &[("#1 Zürich", "8000"), ("New York", "10")])
}

/// The same text in each encoding and with each kind of line end.
fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let line_ends = [
        text.to_owned(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().to_owned(),
    ];
    let marked = line_ends.into_iter().flat_map(|text| [format!("\u{feff}{text}"), text]);
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    marked
        .flat_map(|text| {
            [utf16(&text, u16::to_le_bytes), utf16(&text, u16::to_be_bytes), text.into_bytes()]
        })
        .collect()
}

#[track_caller]
fn assert_says(outcome: Result<String, Error>, parts: &[&str]) {
    let message = outcome.unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}

#[test]
fn every_variant_of_a_table_reads_the_same() {
    let variants = [
        "city name,code\n#1 Zürich,8000\nNew York,10\n",
        "city name;code\n#1 Zürich;8000\nNew York;10\n",
        "city name\tcode\n#1 Zürich\t8000\nNew York\t10\n",
        "sep=|\ncity name|code\n#1 Zürich|8000\nNew York|10\n",
        "\"city name\",\"code\"\n\"#1 Zürich\",\"8000\"\n\"New York\",\"10\"\n",
        "\n\ncity name,code\n,\n#1 Zürich,8000\n  \n\nNew York,10\n,\n",
        "Cities, by code\nCity name\n\ncity name;code\n#1 Zürich;8000\nNew York;10\n",
        "\"Best\" cities,,\nCode , note, CITY_NAME\n0x1F40,\"a\nb, \"\"c\"\"\", #1 Zürich \n10.0,, \"New York\"\n",
        "city name,code,\n\"#1 Zürich\" ,+8_000,\nNew York,010,\n",
    ];
    for text in variants {
        for (name, bytes) in ["a.csv", "A.TSV", "a.txt"].into_iter().cycle().zip(as_saved(text)) {
            assert_eq!(map(name, bytes, CITY), cities(), "{text}");
        }
    }
}

#[test]
fn columns_by_number() {
    let numbered: Options = |file| file.key(2).value(1).value_type("u32");
    for head in ["", "code,city\n", "Cities\ncode,city\n"] {
        assert_eq!(
            map("a.csv", format!("{head}8000,#1 Zürich\n10,New York\n"), numbered),
            cities()
        );
    }
    assert_eq!(set("a.csv", "a,b\nc,d\n", |file| file.header(false)), set_of(&["a", "c"]));
    assert_eq!(set("a.csv", "a,b\nc,d\n", |file| file.header(true)), set_of(&["c"]));
    assert_eq!(set("a.csv", "key\na;b\nc|d\n", |file| file.key("key")), set_of(&["a;b", "c|d"]));
}

#[test]
fn a_list_has_no_syntax() {
    for bytes in as_saved("# hash\n\n  two words \n\"quoted\",too\n") {
        assert_eq!(set("a.txt", bytes, PLAIN), set_of(&["# hash", "two words", "\"quoted\",too"]));
    }
    assert_eq!(set("a", " a\n \n", |file| file.keep_spaces(true)), set_of(&[" a", " "]));
    assert_eq!(set("a.csv", "k,v\n\" a\",\n\"\",x\n", |file| file.key("k")), set_of(&[" a", ""]));
}

#[test]
fn every_form_of_json() {
    let forms: [(&str, Options); 4] = [
        ("{\n\"#1 Z\\u00fcrich\": 8000,\n\"New York\": \"10\"}\n", |file| file.value_type("u32")),
        (
            r##"[{"City_Name": "#1 Zürich", "code": 8000}, {"code": 10, "city name": "New York", "x": []}]"##,
            CITY,
        ),
        (r##"[["#1 Zürich", 8000], ["New York", 10]]"##, |file| file.value(2).value_type("u32")),
        (r##"{"#1 Zürich": {"code": 8000}, "New York": {"code": 10}}"##, |file| {
            file.value("code").value_type("u32")
        }),
    ];
    for (text, options) in forms {
        for bytes in as_saved(text) {
            assert_eq!(map("a.json", bytes, options), cities(), "{text}");
        }
    }
    assert_eq!(set("no extension", r#"["a", " b "]"#, PLAIN), set_of(&["a", " b "]));
    let widest = set("a.json", format!("[{}]", u128::MAX), |file| file.key_type("u128"));
    assert_eq!(widest, SetBuilder::new().entry(u128::MAX).to_static("T"));
}

#[test]
fn cells_are_data_of_the_stated_type() {
    let cases = [
        ("&str", r#""""); evil(); (""\""#, r#""\"); evil(); (\"\\""#),
        ("&[u8]", "é", r#"b"\xc3\xa9""#),
        ("char", "'", r"'\''"),
        ("bool", "TRUE", "true"),
        ("i8", "-0x80", "-128"),
        ("f32", "1.5", "f32::from_bits(1_069_547_520) /* 1.5 */"),
    ];
    for (ty, cell, source) in cases {
        let read = with_file("a.csv", format!("k,v\na,{cell}"), |file| {
            file.value("v").value_type(ty).read_map()
        });
        assert_eq!(read.unwrap().to_static("T"), map_of(ty, &[("a", source)]));
    }
    assert_says(
        map("a.csv", "k,v\na,1 + 1", |file| file.value("v").value_type("u8")),
        &["a.csv:2", "\"a\"", "not a `u8`"],
    );
    assert_says(
        map("a.csv", "k,v\na,256", |file| file.value("v").value_type("u8")),
        &["out of range"],
    );
    assert_says(
        map("a.csv", "k,v\na,A", |file| file.value("v").value_type("Token")),
        &["value_source"],
    );
}

#[test]
fn source_must_be_one_expression() {
    let source: Options = |file| file.value("v").value_type("Token").value_source(true);
    assert_eq!(
        map("a.tsv", "k\tv\na\tToken::A(1, 2)", source),
        map_of("Token", &[("a", "Token::A(1, 2)")])
    );
    for cell in [
        "1, 2",
        "1; 2",
        "1], evil: [2",
        "",
        &"(".repeat(4000),
        &"-".repeat(8000),
        &"|| ".repeat(2500),
    ] {
        assert_says(
            map("a.tsv", format!("k\tv\na\t{cell}\n"), source),
            &["a.tsv:2", "not one Rust expression"],
        );
    }
}

#[test]
fn what_is_ambiguous_names_the_option_that_settles_it() {
    let legacy = b"city name;code\n#1 Z\xfcrich;8000\nNew York;10\n";
    assert_says(map("a.csv", legacy, CITY), &["a.csv:2", "code page", ".encoding("]);
    assert_eq!(map("a.csv", legacy, |file| CITY(file).encoding("windows-1252")), cities());

    let grouped = "city name;code\n#1 Zürich;8,000\nNew York;10\n";
    assert_says(map("a.csv", grouped, CITY), &["a.csv:2", "#1 Zürich", ".thousands(',')"]);
    assert_eq!(map("a.csv", grouped, |file| CITY(file).thousands(',')), cities());
    assert_says(map("a.csv", grouped.replace(',', "."), CITY), &[".thousands('.')"]);
    assert_says(
        map("a.csv", grouped.replace("8,000", "8,5"), |file| CITY(file).thousands(',')),
        &["not a `u32`"],
    );

    assert_says(
        map("a.csv", "k;v\na;1,5", |file| file.value("v").value_type("f32")),
        &[".decimal_comma(true)"],
    );
    let comma =
        map("a.csv", "k;v\na;1,5", |file| file.value("v").value_type("f32").decimal_comma(true));
    assert!(comma.unwrap().contains("/* 1.5 */"));
}

#[test]
fn mistakes_give_the_file_the_line_and_the_key() {
    let cases: [(&str, &[&str]); 6] = [
        (
            "city name,code\n\"a\nb\",1\n\nOslo,2\nOslo,3\n",
            &["a.csv:5 and ", "a.csv:6: duplicate key \"Oslo\""],
        ),
        ("town,zip\nOslo,1\n", &["a.csv:1", "no column \"city name\"", "\"town\", \"zip\""]),
        ("city name,code\nOslo,1,000\n", &["a.csv:2", "\"Oslo\"", "3 cells for 2 columns"]),
        ("city name,code\nOslo\n", &["a.csv:2", "\"Oslo\"", "column 2"]),
        ("city name,code\nOslo,1\n\"Rome,2\nBern,3\n", &["a.csv:3", "quote"]),
        ("city name,code,Code ,code\nOslo,1,2,3\n", &["columns 2 and 4"]),
    ];
    for (text, parts) in cases {
        assert_says(map("a.csv", text, CITY), parts);
    }
    assert_says(
        set("a.json", "{\"a\": 1,\n \"\\u0061\": 2}", PLAIN),
        &["a.json:1:2 and ", "a.json:2:2: duplicate key \"a\""],
    );
    assert_says(map("a.json", "{\"a\": null}", PLAIN), &["a.json:1:2", "\"a\"", "null"]);
    assert_says(map("a.json", "// note\n{}", PLAIN), &["a.json:1:1"]);
    assert_says(set("a.json", "[".repeat(100_000), PLAIN), &["a.json:1:"]);
    assert_says(
        set("a.txt", "16\n0x10\n", |file| file.key_type("u8")),
        &["a.txt:1 and ", "a.txt:2: duplicate"],
    );
}

#[test]
fn a_file_past_the_limit_is_refused_unread() {
    let sparse = tempfile::NamedTempFile::new().unwrap();
    sparse.as_file().set_len(3 << 30).unwrap();
    assert!(DataFile::new(sparse.path()).read_set().unwrap_err().to_string().contains("2 GiB"));
}
