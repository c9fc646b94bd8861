//! Writes a module of lookups for each language, and the list of the languages.

use common::sets::KeySet;
use common::source;

fn main() -> anyhow::Result<()> {
    let (mut modules, mut list) = (String::new(), String::new());
    let sets = source::watched_sets()?;
    for (at, set) in sets.iter().enumerate().filter(|(_, set)| !set.source.is_empty()) {
        modules += &format!("mod set_{at} {{ {} }}\n", language(set));
        list += &format!("({at}, set_{at}::lexers),");
    }
    let list = format!("pub const LANGUAGES: &[(usize, fn() -> Vec<Lexer>)] = &[{list}];");
    source::write("languages.rs", &(modules + &list))
}

fn language(set: &KeySet) -> String {
    let (syntax, also) = match set.name.split('_').next() {
        Some("rust") => ("Rust", "_"),
        Some("python") => ("Python", "_"),
        Some("js") => ("JavaScript", "_$"),
        Some("sql") => ("Sql", "_"),
        _ => ("C", "_"),
    };
    format!(
        "use super::*;
        const SYNTAX: Syntax = Syntax::{syntax};
        const ALSO: &str = {also:?};
        {}
        {}
        lexers!();",
        lookups(set),
        logos(set, also)
    )
}

/// Our table, and the peers' functions that `lexers!` names. Each gives a word's kind.
fn lookups(set: &KeySet) -> String {
    let (arms, byte_arms) = (set.arms(), set.arms_with(|key| format!("b{key:?}")));
    let (option, suffix) =
        if set.ignores_case { ("#![ignore_ascii_case]", "_ignore_case") } else { ("", "") };
    // A peer that cannot ignore case gets the word lowered on the stack, unless it is too long for a key.
    let longest = set.keys.iter().map(String::len).max().unwrap_or(0);
    let lowered = |lookup: String| match set.ignores_case {
        true => format!("lowered::<{longest}>(word, #[inline(always)] |word| {lookup})"),
        false => lookup,
    };
    // `match` tests strings by their lengths and byte strings byte by byte, so each is a form to try.
    let compared =
        set.entries().map(|(key, kind)| format!("if word == b{key:?} {{ {kind} }} else "));
    let bodies = [
        ("by_hashify", format!("*hashify::map{suffix}!(word, u32, {arms}).unwrap_or(&NAME)")),
        ("by_fnc_map", format!("hashify::fnc_map{suffix}!(word, {arms} _ => NAME)")),
        ("by_phf", lowered("*PHF.get(word).unwrap_or(&NAME)".to_owned())),
        ("by_match", lowered(format!("match word {{ {byte_arms} _ => NAME }}"))),
        ("by_comparing", lowered(format!("{} {{ NAME }}", String::from_iter(compared)))),
    ];
    let functions = bodies.map(|(name, body)| {
        format!("#[inline(always)] fn {name}(word: &[u8]) -> u32 {{ {body} }}\n")
    });
    format!(
        "macro_rules! fks_map {{ () => {{ fks::perfect_map! {{ {option} {arms} }} }} }}
        static PHF: phf::Map<&[u8], u32> = phf::phf_map! {{ {byte_arms} }};
        {}",
        functions.concat()
    )
}

/// The tokens of `by_hand` for logos. A keyword's discriminant is its kind.
fn logos(set: &KeySet, also: &str) -> String {
    let case = if set.ignores_case { "i" } else { "" };
    let keywords = set.entries().map(|(key, kind)| {
        format!("#[regex(\"(?{case}-u){key}\", priority = 9)] Keyword{kind} = {kind},\n")
    });
    format!(
        r##"#[derive(logos::Logos)]
        #[logos(utf8 = false, skip r"[\x00- ]+")]
        #[repr(u32)]
        enum Kind {{
            {}
            #[regex("[A-Za-z{also}][0-9A-Za-z{also}]*", priority = 1)] Name = NAME,
            #[regex("[0-9][0-9A-Za-z{also}]*")] Number = NUMBER,
            #[regex(r#"["'`]"#, |lexer| rest_for_logos(lexer, SYNTAX, Syntax::text_len::<Memchr>, Kind::Text, Kind::Symbol))] Text = TEXT,
            #[regex("[-#/]", |lexer| rest_for_logos(lexer, SYNTAX, Syntax::comment_len::<Memchr>, Kind::Comment, Kind::Symbol))] Comment = COMMENT,
            #[regex(r#"(?-u)[^-#/"'`\x00- 0-9A-Za-z{also}]"#)] Symbol = SYMBOL,
        }}"##,
        String::from_iter(keywords)
    )
}
