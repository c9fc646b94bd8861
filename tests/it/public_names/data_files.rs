//! `DataFile`. Each option is set on a file that would give another table without it.

use std::fs;
use std::path::Path;

use fks_codegen::{DataFile, Doubt, Duplicates, ErrorKind, Format, MapBuilder, RecordsBuilder};

use super::{is_choice, is_plain};

type Options = fn(&mut DataFile) -> &mut DataFile;

#[track_caller]
fn assert_reads(name: &str, bytes: &[u8], options: Options, expected: &mut MapBuilder) {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("public_names_{name}"));
    fs::write(&path, bytes).unwrap();
    let read = options(&mut DataFile::new(path)).read_map().unwrap();
    assert_eq!(read.to_static("A").unwrap(), expected.to_static("A").unwrap());
}

#[test]
fn options_for_rows() {
    let packed = |key, value| MapBuilder::packed().entry(key, value).clone();
    assert_reads(
        "layout",
        b"Title:here\nk:v\n\"\xe9: x # note\nThe:end",
        |file| {
            file.format(Format::Csv).encoding("latin1").delimiter(':').header(true).comment("#");
            file.skip_rows(1)
                .skip_last(1)
                .no_quotes(true)
                .keep_spaces(true)
                .value(2)
                .pack_values(true)
        },
        &mut packed("\"é", " x"),
    );
    assert_reads(
        "skipped",
        b"# note\nv k\nold a\nnew a more\nshort\nempty \"\"",
        |file| {
            file.whitespace(true).comment_lines("#").key("k").value("v").pack_values(true);
            file.duplicates(Duplicates::Last).skip_invalid(true).skip_empty(true);
            file.allow(Doubt::UnevenRows).allow(Doubt::Notes)
        },
        &mut packed("a", "new"),
    );
}

#[test]
fn options_for_cells() {
    let map = |ty, value| MapBuilder::new().entry(255u8, value).value_type(ty).clone();
    assert_reads(
        "lists.json",
        br#"{"all": {"ff": "10;11"}}"#,
        |file| {
            file.records("/all").key_type("u8").key_radix(16);
            file.value_type("&[u16]").value_radix(2).list_separator(';')
        },
        &mut map("&[u16]", "&[2, 3]"),
    );
    assert_reads(
        "floats.json",
        br#"{"255": "1.024,0"}"#,
        |file| file.key_type("u8").value_type("f32").thousands('.').decimal_comma(true),
        &mut map("f32", "f32::from_bits(1_149_239_296) /* 1024.0 */"),
    );
    assert_reads(
        "source",
        br#"[255, "Token::Fn"]"#,
        |file| {
            file.format(Format::Jsonl)
                .key_type("u8")
                .value(2)
                .value_type("Token")
                .value_source(true)
        },
        &mut map("Token", "Token::Fn"),
    );
}

#[test]
fn types_and_errors() {
    is_plain::<(DataFile, Doubt)>();
    is_choice::<Format>();
    is_choice::<Duplicates>();
    let formats = [Format::Auto, Format::List, Format::Tsv, Format::Json];
    assert_eq!(formats.map(|it| it.to_string()), ["auto", "list", "tsv", "json"]);
    assert_eq!([Duplicates::Error, Duplicates::First].map(|it| it.to_string()), ["error", "first"]);
    assert_eq!(DataFile::new("no such file").clone().read_set().unwrap_err().kind(), ErrorKind::Io);
}

#[test]
fn records() -> Result<(), fks_codegen::Error> {
    is_plain::<RecordsBuilder>();
    let _: fn(&RecordsBuilder) -> Result<(), fks_codegen::Error> = RecordsBuilder::write;
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("public_names_records.csv");
    fs::write(&path, "code,n\nno,ff").unwrap();
    let mut builder = RecordsBuilder::new(&DataFile::new(path));
    builder.name("T").field("code").field("n: u8").radix("n", 16).by("code").all_by("n");
    builder.constants("code").ignore_ascii_case(true).seed(1).visibility("pub(crate)");
    let code = builder.clone().to_standalone()?;
    for item in ["struct T", "const NO", "fn n(self) -> u8", "fn by_code", "fn all_by_n(key: u8)"] {
        assert!(code.contains(&format!("pub(crate) {item}")), "{item}");
    }
    Ok(())
}
