//! A program that uses what the eighth release added to the public interface. It is never changed.

use std::error::Error;
use std::path::Path;

use fks::WordChars;
use fks_codegen::{DataFile, MapBuilder};

#[test]
fn word_chars() {
    const ASCII: WordChars = WordChars::alphanumeric_and("_$");
    static ANY: WordChars = ASCII.and_non_ascii();
    fn word(chars: WordChars, text: &str) -> &str {
        chars.split_word(text).0
    }
    fn is_plain_data(_: impl Copy + Send + Sync + std::fmt::Debug + 'static) {}

    let text = String::from("$größe_2 = 1");
    let (parts, len): ((&str, &str), usize) = (ASCII.split_word(&text), ANY.word_len(b"a\xff b"));
    assert_eq!((parts, len, word(ANY, &text)), (("$gr", "öße_2 = 1"), 2, "$größe_2"));
    is_plain_data(ANY);
}

#[test]
fn values_that_are_lists() -> Result<(), Box<dyn Error>> {
    let expected = MapBuilder::new().entry("a", "&[1, 2]").value_type("&[u16]").to_static("A")?;
    type Options = fn(&mut DataFile) -> &mut DataFile;
    let files: [(&str, &str, Options); 4] = [
        ("released_5.json", r#"{"a": [1, 2]}"#, |file| file),
        ("released_5.csv", "a,1,2", |file| file.header(false).value("2-")),
        ("released_5.csv", "k,v\na,1;2", |file| file.value("v").list_separator(';')),
        ("released_5.csv", "k,v\na,1 2", |file| file.value("v").list_separator("whitespace")),
    ];
    for (name, text, options) in files {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(name);
        std::fs::write(&path, text)?;
        let mut file = DataFile::new(path);
        assert_eq!(options(&mut file).value_type("&[u16]").read_map()?.to_static("A")?, expected);
    }
    Ok(())
}
