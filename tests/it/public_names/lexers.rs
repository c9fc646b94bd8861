//! `Named` and `WordChars`.

use std::error::Error;

use fks::{Named, UnknownName, WordChars};

#[derive(Clone, Debug, PartialEq, Named)]
#[fks(crate = fks, rename_all = "kebab-case", ignore_ascii_case, from_str, display)]
enum Header<T> {
    ContentType,
    #[fks(rename = "Referer", alias = "Referrer")]
    Referer,
    #[fks(skip)]
    Other(T),
}

#[derive(Debug, PartialEq, Named)]
#[fks(rename_all = "lowercase", from_str, display)]
enum Role {
    Singer,
    #[fks(default)]
    Other(String),
}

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
fn a_default_variant() {
    let roles = ["singer", "pianist"].map(|name| name.parse::<Role>().unwrap());
    assert_eq!(roles, [Role::Singer, Role::Other("pianist".into())]);
    assert_eq!((roles[1].to_string(), Role::from_name("pianist")), ("pianist".into(), None));
}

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
fn any_class() {
    const HEX: WordChars = WordChars::only("_").and_range('0'..='9').and_range('a'..='f');
    const LINE: WordChars = WordChars::all_but("\n");
    assert_eq!([HEX, LINE].map(|chars| chars.split_word("f_0 é\n").0), ["f_0", "f_0 é"]);
}
