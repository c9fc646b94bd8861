//! Reads any bytes as a data file. There are two outcomes: an error that says where, or a table
//! with no message but the count of the rows that were skipped. No doubt changes a table.

#![no_main]

use fks_codegen::__private::{Loaded, Options, Printed};
use fks_codegen::{DataFile, Doubt, Duplicates, ErrorKind, Format};

const DOUBTS: [Doubt; 8] = [
    Doubt::UnevenRows,
    Doubt::Comments,
    Doubt::Notes,
    Doubt::OtherFormat,
    Doubt::MultilineCells,
    Doubt::NumericNames,
    Doubt::Invisible,
    Doubt::Empty,
];

fn table(file: &DataFile, with_values: bool, may_skip: bool, name: &str) -> Option<String> {
    let loaded = Loaded::new(file, Some(with_values), Options::default());
    match loaded.and_then(|loaded| loaded.into_static("TABLE")) {
        Ok(Printed { code, notes, .. }) => {
            assert!(notes.iter().all(|note| may_skip && note.contains(": skipped ")));
            syn::parse_str::<syn::ItemStatic>(&code).unwrap();
            Some(code)
        }
        Err(error) => {
            assert!(error.kind() == ErrorKind::Option || error.to_string().starts_with(name));
            None
        }
    }
}

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[layout, types, more, ref bytes @ ..] = data else { return };
    let (layout, types) = (usize::from(layout), usize::from(types));
    let saved = tempfile::NamedTempFile::new().unwrap();
    std::fs::write(&saved, bytes).unwrap();

    let mut file = DataFile::new(saved.path());
    file.format([Format::Auto, Format::Csv, Format::Tsv, Format::Json][layout % 4]);
    match layout >> 2 & 3 {
        0 => &mut file,
        1 => file.key("k").value("v"),
        2 => file.value(2).header(true),
        _ => file.value(2).header(false),
    };
    file.keep_spaces(layout & 16 != 0).decimal_comma(layout & 32 != 0);
    if layout & 64 != 0 {
        file.thousands(',').encoding("shift_jis");
    }
    file.no_quotes(more & 1 != 0).whitespace(more & 2 != 0).skip_invalid(more & 4 != 0);
    match more >> 3 & 7 {
        0 => file.comment("#"),
        1 => file.key_radix(16),
        2 => file.duplicates(Duplicates::Last),
        3 if more & 64 != 0 => file.value("/v/0"),
        3 => file.records("/k"),
        4 => file.format(Format::Jsonl),
        5 => file.comment_lines("#").skip_empty(true),
        6 => file.value("2-").header(more & 64 != 0),
        _ => file.pack_values(more & 64 != 0),
    };
    if layout & 128 != 0 {
        file.skip_rows(types & 1).skip_last(types >> 1 & 1);
    }
    let names = ["&str", "&[u8]", "u8", "i128", "char", "bool", "f32", "Token"];
    file.key_type(names[types % 6]).value_type(names[types >> 5]).value_source(types >> 5 == 7);
    if more & 128 != 0 {
        file.value_type(format!("&[{}]", names[types >> 5]));
        if types & 4 != 0 {
            file.list_separator([";", "whitespace"][types >> 3 & 1]);
        }
    }

    let (may_skip, name) = (more & 4 != 0 || more >> 3 & 7 == 5, saved.path().to_str().unwrap());
    let mut lenient = file.clone();
    DOUBTS.into_iter().fold(&mut lenient, DataFile::allow);
    for with_values in [true, false] {
        let [strict, lenient] = [&file, &lenient].map(|it| table(it, with_values, may_skip, name));
        assert!(strict.is_none() || strict == lenient);
    }
});
