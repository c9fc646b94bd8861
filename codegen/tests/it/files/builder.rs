//! Reading a file through `DataFile`, and the tables to expect.

use std::fs;

use fks_codegen::{DataFile, Error, SetBuilder};

use crate::expect::map;

pub type Options = fn(&mut DataFile) -> &mut DataFile;

pub const PLAIN: Options = |file| file;
pub const CITY: Options = |file| file.key("city name").value("code").value_type("u32");

pub fn with_file<T>(
    name: &str,
    bytes: impl AsRef<[u8]>,
    read: impl FnOnce(&mut DataFile) -> T,
) -> T {
    let folder = tempfile::tempdir().unwrap();
    fs::write(folder.path().join(name), bytes).unwrap();
    read(&mut DataFile::new(folder.path().join(name)))
}

pub fn read_map(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> Result<String, Error> {
    with_file(name, bytes, |file| options(file).read_map()?.to_static("T"))
}

pub fn read_set(name: &str, bytes: impl AsRef<[u8]>, options: Options) -> Result<String, Error> {
    with_file(name, bytes, |file| options(file).read_set()?.to_static("T"))
}

pub fn map_of(ty: &str, entries: &[(&str, &str)]) -> Result<String, Error> {
    Ok(map(ty, entries))
}

pub fn set_of(keys: &[&str]) -> Result<String, Error> {
    SetBuilder::new().entries(keys).to_static("T")
}

pub fn cities() -> Result<String, Error> {
    map_of("u32", &[("Zürich #1", "8000"), ("New York", "10")])
}

/// The same text in each encoding and with each kind of line end.
pub fn as_saved(text: &str) -> Vec<Vec<u8>> {
    let line_ends = [
        text.to_owned(),
        text.replace('\n', "\r\n"),
        text.replace('\n', "\r"),
        text.trim_end().to_owned(),
    ];
    let utf16 =
        |text: &str, bytes: fn(u16) -> [u8; 2]| text.encode_utf16().flat_map(bytes).collect();
    let saved = line_ends.into_iter().flat_map(|text| {
        let marked = format!("\u{feff}{text}");
        [
            utf16(&marked, u16::to_le_bytes),
            utf16(&marked, u16::to_be_bytes),
            marked.into(),
            text.into(),
        ]
    });
    saved.collect()
}

#[track_caller]
pub fn assert_says(outcome: Result<String, Error>, parts: &[&str]) {
    let message = outcome.unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}
