//! A program that uses what the third release added to the public interface. It is never changed.

use std::error::Error;

use fks::{Map, Named, UnknownName, perfect_map, perfect_match};
use fks_codegen::{DataFile, MapBuilder, SetBuilder};

#[derive(Clone, Debug, PartialEq, Named)]
#[fks(crate = fks, rename_all = "kebab-case", ignore_ascii_case, from_str, display)]
enum Header<T> {
    ContentType,
    #[fks(rename = "Referer", alias = "Referrer")]
    Referer,
    #[fks(skip)]
    Other(T),
}

static TYPES: Map<&str, str> = perfect_map! { #![pack_values] "htm" | "html" => "text/html" };

#[test]
fn names() {
    const ALL: [Header<u8>; 2] = Header::ALL;
    const NAME: &str = Header::<u8>::Referer.name();
    assert_eq!(Header::from_name(b"REFERRER"), Some(ALL[1].clone()));
    assert_eq!((NAME, Header::Other(1).to_string()), ("Referer", "other".to_owned()));
    let error: UnknownName = "other".parse::<Header<u8>>().unwrap_err();
    let (copy, boxed): (_, Box<dyn Error + Send + Sync>) = (error, error.into());
    assert!(copy == error && boxed.to_string().contains("Header"));
}

#[test]
fn packed_values() {
    const HTML: Option<&str> = TYPES.const_get("html");
    let values: [&'static str; 4] = [
        TYPES.get("htm").unwrap(),
        TYPES.get_or::<str>("htm", ""),
        Map::get_or(&TYPES, "css", "text/html"),
        TYPES.longest_prefix("html5").unwrap().1,
    ];
    assert_eq!(values.map(Some), [HTML; 4]);
    let entries: fks::map::Iter<'_, &str, str> = TYPES.iter();
    assert!(entries.map(|(_, value)| value).eq(TYPES.values()) && &TYPES["htm"] == "text/html");
    assert!(TYPES != Map::new() && Map::<u8, str>::default().is_empty());
}

#[test]
fn arms_that_bind() {
    let arm = |word: String| {
        perfect_match!(match word {
            short @ ("a" | "b") if short != "b" => short,
            "b" => word.repeat(2),
            other => other + "?",
        })
    };
    assert_eq!(["a", "b", "c"].map(String::from).map(arm), ["a", "bb", "c?"]);
    assert_eq!(fks::perfect_set! { (1u8, 2u8 | 3) }.len(), 2);
}

#[test]
fn builders_and_data_files() -> Result<(), Box<dyn Error>> {
    let mut packed = MapBuilder::packed();
    packed.sorted().entries([("b", "two"), ("a", "one")]);
    assert!(packed.to_static("A")?.contains("Map<&str, str>"));
    let sorted = |keys: [u8; 2]| SetBuilder::new().sorted().entries(keys).to_static("A");
    assert_eq!(sorted([1, 2])?, sorted([2, 1])?);

    let path = std::path::Path::new(env!("CARGO_TARGET_TMPDIR")).join("released_3.csv");
    std::fs::write(&path, "# note\nkey,rest,more\nC#,a,b\n,c,d\n")?;
    let mut file = DataFile::new(path);
    file.comment_lines("#").skip_empty(true).pack_values(true).key("key").value("2-");
    let expected = MapBuilder::packed().entry("C#", "a,b").to_static("A")?;
    assert_eq!(file.read_map()?.to_static("A")?, expected);
    Ok(())
}
