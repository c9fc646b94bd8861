//! `#[derive(Named)]`.

use fks::Named;

use crate::harness::scratch::{Action, Scratch, joined};

#[derive(Debug, PartialEq, Named)]
#[fks(rename_all = "kebab-case", ignore_ascii_case)]
#[fks(from_str, display)]
enum Header<'a, T: Clone = u8, const N: usize = 1>
where
    T: Default,
{
    ContentType,
    #[fks(rename = "Referer", alias = "Referrer", alias = "ref")]
    Referer,
    #[cfg(any())]
    Missing,
    #[fks(skip)]
    Other(&'a str, [T; N]),
    #[cfg_attr(all(), fks(skip, rename = "none"))]
    Nothing,
    Empty {},
}

#[test]
fn names_go_both_ways() {
    type Plain = Header<'static>;
    const NAME: &str = Plain::Referer.name();
    assert_eq!(Plain::ALL, [Header::ContentType, Header::Referer, Header::Empty {}]);
    assert_eq!(Plain::ALL.map(|header| header.name()), ["content-type", NAME, "empty"]);
    assert_eq!(
        [Plain::Other("x", [1]).name(), Plain::Nothing.name(), NAME],
        ["other", "none", "Referer"]
    );
    for alias in ["referer", "REFERRER", "Ref"] {
        assert_eq!(Plain::from_name(alias), Some(Header::Referer));
    }
    for miss in ["", "other", "none", "missing", "ContentType", "content-typ"] {
        assert_eq!(Plain::from_name(miss), None);
    }
    let (owned, bytes) = (String::from("empty"), b"content-type");
    assert!(Plain::from_name(&owned).is_some() && Plain::from_name(owned).is_some());
    assert_eq!(Plain::from_name(bytes), Some(Header::ContentType));
}

#[test]
fn parsing_and_padding() {
    assert_eq!("EMPTY".parse::<Header>(), Ok(Header::Empty {}));
    let error: Box<dyn std::error::Error> = "x".parse::<Header>().unwrap_err().into();
    assert!(error.to_string().contains("`Header`"));
    assert_eq!(
        format!("{:-<9}|{:.3}", Header::<u8>::Referer, Header::<u8>::Referer),
        "Referer--|Ref"
    );
}

#[test]
fn the_default_variant_keeps_unknown_text() {
    #[derive(Debug, PartialEq, Named)]
    #[fks(from_str, display, rename_all = "lowercase")]
    enum Role {
        Singer,
        #[fks(default)]
        Other(String),
    }
    #[derive(Named)]
    #[fks(display)]
    enum Borrowed<'a> {
        #[fks(default)]
        Other { text: &'a str },
    }
    for text in ["singer", "pianist", "other", ""] {
        assert_eq!(text.parse::<Role>().unwrap().to_string(), text);
    }
    assert_eq!(["singer", "x"].map(str::parse), [Ok(Role::Singer), Ok(Role::Other("x".into()))]);
    assert_eq!((Role::from_name("other"), Role::ALL), (None, [Role::Singer]));
    let borrowed = Borrowed::Other { text: "ab" };
    assert_eq!((format!("{borrowed:>3}").as_str(), borrowed.name()), (" ab", "Other"));
}

#[test]
fn a_variant_may_repeat_its_own_name() {
    #[derive(Debug, PartialEq, Named)]
    #[fks(ignore_ascii_case)]
    enum Level {
        #[fks(alias = "Warn", alias = "warn", alias = "warning", alias = "WARNING")]
        Warn,
    }
    assert_eq!(["WARN", "Warning"].map(Level::from_name), [Some(Level::Warn), Some(Level::Warn)]);
}

#[test]
#[cfg_attr(clippy, forbid(deprecated, dead_code))]
#[allow(non_camel_case_types)]
fn names_and_macros_that_could_trouble_the_derive() {
    macro_rules! declare {
        ($visibility:vis $name:ident) => {
            #[derive(Debug, PartialEq, Named)]
            #[fks(from_str)]
            $visibility enum $name { from_name, deprecated }
        };
    }
    macro_rules! outer {
        () => { declare!(pub(crate) Word); };
    }
    outer!();
    assert_eq!(
        ["from_name", "deprecated"].map(str::parse),
        [Ok(Word::from_name), Ok(Word::deprecated)]
    );
}

#[test]
fn the_eight_spellings() {
    macro_rules! spelled {
        ($($spelling:literal),*) => {[$({
            #[derive(Named)]
            #[fks(rename_all = $spelling)]
            enum Word { TwoWords }
            Word::from_name(Word::TwoWords.name()).unwrap().name()
        }),*]};
    }
    assert_eq!(
        spelled!("lowercase", "UPPERCASE", "PascalCase", "camelCase"),
        ["twowords", "TWOWORDS", "TwoWords", "twoWords"]
    );
    assert_eq!(
        spelled!("snake_case", "SCREAMING_SNAKE_CASE", "kebab-case", "SCREAMING-KEBAB-CASE"),
        ["two_words", "TWO_WORDS", "two-words", "TWO-WORDS"]
    );
}

#[test]
#[allow(non_camel_case_types, clippy::upper_case_acronyms)]
fn raw_and_awkward_variants_beside_the_other_derive() {
    #[derive(Clone, Copy, Debug, PartialEq, fks::Key, Named)]
    #[fks(from_str, crate = "fks")]
    #[repr(i16)]
    enum Word {
        r#fn = -5,
        #[fks(alias = "error")]
        Err = 300,
        None,
        name,
        ALL,
    }
    let found = ["fn", "error", "None", "name", "ALL", "r#fn", "err"].map(Word::from_name);
    assert_eq!(found[..5], [Word::r#fn, Word::Err, Word::None, Word::name, Word::ALL].map(Some));
    assert_eq!((&found[5..], Word::r#fn.name()), (&[None; 2][..], "fn"));
    assert!(
        fks::perfect_set! { #![key = Word] Word::Err }.contains(&"Err".parse::<Word>().unwrap())
    );

    #[derive(Named)]
    enum Never {}
    assert!(Never::from_name("").is_none() && Never::ALL.is_empty());
}

#[test]
fn a_large_enum_in_a_strict_crate_without_std() {
    let variants = joined(1200, |at| format!("/// A word.\nWord{at}"));
    for edition in [2018, 2024] {
        let library = format!(
            "//! Strict.
            #![no_std] #![no_implicit_prelude] #![forbid(unsafe_code, unused, missing_docs)] #![deny(warnings)]
            /// Words.
            #[derive(::renamed::Named)] #[fks(crate = ::renamed, from_str, display, rename_all = \"snake_case\")]
            pub enum Word {{ {variants} /// Old.\n#[deprecated] Old }}
            #[derive(::renamed::Named)] #[fks(crate = ::renamed)] enum Private {{ Used }}
            /// Only one of the items is used.
            pub const NAME: &str = Private::Used.name();"
        );
        let main = format!(
            "use named_{edition}::Word;
            fn main() {{ for (at, word) in Word::ALL.iter().take(1200).enumerate() {{
                assert_eq!(word.to_string(), format!(\"word{{}}\", at));
                assert_eq!(Word::from_name(word.name()).map(|word| word as usize), Some(at));
            }} }}"
        );
        Scratch::new(&format!("named_{edition}"), edition, "renamed", &main)
            .with_library(&library)
            .assert_silent(Action::Run);
    }
}

#[test]
fn each_mistake_is_one_error() {
    let cases: [(&str, &str, &[&str]); 5] = [
        ("", "A,\n#[fks(rename = \"A\")] B", &["equals the earlier", "main.rs:2:", "main.rs:3:"]),
        ("#[fks(rename_all = \"lowercase\")]", "A, Ab, AB", &["\"ab\"", "rename"]),
        ("#[fks(ignore_ascii_case)]", "A, #[fks(alias = \"a\")] B", &["remove the alias"]),
        (
            "#[derive(Clone, Copy, fks::Key)] #[fks(renam)]",
            "A",
            &["unknown option", "`rename_all`"],
        ),
        ("", "A, B(u8)", &["#[fks(skip)]"]),
    ];
    for (at, (attributes, variants, parts)) in cases.into_iter().enumerate() {
        let item = format!("#[derive(fks::Named)] {attributes} enum Word {{\n{variants} }}");
        let uses = "let _ = (Word::from_name(Word::A.name()), Word::ALL);";
        Scratch::program(&format!("misnamed_{at}"), &item, uses).assert_one_error(parts);
    }
}

#[test]
fn the_parameter_of_from_name_may_be_a_name_of_the_users() {
    let named = "#[derive(fks::Named)] #[fks(from_str)] enum E { A, #[fks(default)] B(String) }";
    let checks = r#"assert!(E::from_name("A").is_some() && matches!("x".parse(), Ok(E::B(text)) if text == "x"));
        let _ = name_or_alias;"#;
    for item in ["const name_or_alias: u8 = 1;", "enum Own { name_or_alias } use Own::*;"] {
        let items = format!("#![forbid(unused)] #![allow(nonstandard_style)] {item} {named}");
        Scratch::program("parameter", &items, checks).assert_silent(Action::Run);
    }
}

#[test]
fn a_bound_may_call_a_function_with_the_name_of_that_parameter() {
    const fn name_or_alias() -> usize {
        2
    }
    #[derive(Named)]
    enum Bounded
    where
        [u8; name_or_alias()]: Sized,
    {
        A,
    }
    assert!(Bounded::from_name("A").is_some());
}
