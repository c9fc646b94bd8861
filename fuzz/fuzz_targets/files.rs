//! Reads any bytes as a data file. The result is an error, or code that parses as one item.

#![no_main]

use fks_codegen::{DataFile, Duplicates, Format};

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
        2 => file.value(2),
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

    let map = file.read_map().and_then(|map| map.to_static("MAP"));
    let set = file.read_set().and_then(|set| set.to_static("SET"));
    for code in [map, set].into_iter().flatten() {
        syn::parse_str::<syn::ItemStatic>(&code).unwrap();
    }
});
