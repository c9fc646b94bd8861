//! Lexes a Rust file through tables of keywords and operators that were built at compile time.
//!
//! `cargo run --example keywords [FILE]`; without a file, it reads its own source.

use std::collections::BTreeMap;
use std::path::Path;
use std::process::ExitCode;
use std::{env, fs, iter};

use fks::{Map, WordChars, perfect_map};

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Token {
    Declaration,
    Control,
    Modifier,
    Path,
    Bool,
    Identifier,
    Number,
    Text,
    Comment,
    Arithmetic,
    Comparison,
    Assignment,
    Symbol,
}

static KEYWORDS: Map<&str, Token> = perfect_map! {
    "const" | "enum" | "fn" | "impl" | "let" | "mod" | "static" | "struct" | "trait" | "type" | "use"
        => Token::Declaration,
    "await" | "break" | "continue" | "else" | "for" | "if" | "in" | "loop" | "match" | "return" | "while"
        => Token::Control,
    "as" | "async" | "dyn" | "extern" | "move" | "mut" | "pub" | "ref" | "unsafe" | "where"
        => Token::Modifier,
    "crate" | "self" | "Self" | "super" => Token::Path,
    "true" | "false" => Token::Bool,
};

static OPERATORS: Map<&str, Token> = perfect_map! {
    "+" | "-" | "*" | "/" | "%" | "^" | "!" | "&" | "|" | "&&" | "||" | "<<" | ">>" => Token::Arithmetic,
    "==" | "!=" | "<" | "<=" | ">" | ">=" => Token::Comparison,
    "=" | "+=" | "-=" | "*=" | "/=" | "%=" | "^=" | "&=" | "|=" | "<<=" | ">>=" => Token::Assignment,
    "::" | "->" | "=>" | ".." | "..=" => Token::Symbol,
};

const NAME: WordChars = WordChars::alphanumeric_and("_");
const BLANKS: WordChars = WordChars::only(" ").and_range('\t'..='\r');
const LINE: WordChars = WordChars::all_but("\n");
/// A backslash stops these, since it may escape a quote.
const IN_STRING: WordChars = WordChars::all_but("\"\\");
const IN_CHARACTER: WordChars = WordChars::all_but("'\\");

fn lex(mut source: &str) -> impl Iterator<Item = (Token, &str)> {
    iter::from_fn(move || {
        let (_, rest) = BLANKS.split_word(source);
        let first = rest.chars().next()?;
        let (token, len) = match first {
            '/' if rest.starts_with("//") => (Token::Comment, LINE.split_word(rest).0.len()),
            '"' => (Token::Text, quoted_len(rest, &IN_STRING)),
            // Otherwise the quote starts a lifetime.
            '\'' if rest[1..].starts_with('\\') || rest.chars().nth(2) == Some('\'') => {
                (Token::Text, quoted_len(rest, &IN_CHARACTER))
            }
            '0'..='9' => (Token::Number, word(rest).len()),
            _ if is_in_word(first) => {
                let word = word(rest);
                (KEYWORDS.get_or(word, Token::Identifier), word.len())
            }
            _ => match OPERATORS.longest_prefix(rest) {
                Some((operator, &token)) => (token, operator.len()),
                None => (Token::Symbol, first.len_utf8()),
            },
        };
        source = &rest[len..];
        Some((token, &rest[..len]))
    })
}

/// Most words are ASCII. For any other, Unicode's rules take over where `NAME` stops.
fn word(text: &str) -> &str {
    let (ascii, rest) = NAME.split_word(text);
    if rest.starts_with(|next: char| next.is_ascii()) {
        return ascii;
    }
    &text[..text.len() - rest.trim_start_matches(is_in_word).len()]
}

fn is_in_word(character: char) -> bool {
    character.is_alphanumeric() || character == '_'
}

fn quoted_len(text: &str, inside: &WordChars) -> usize {
    let mut rest = text[1..].chars();
    loop {
        rest = inside.split_word(rest.as_str()).1.chars();
        if rest.next() != Some('\\') {
            return text.len() - rest.as_str().len();
        }
        rest.next();
    }
}

fn main() -> ExitCode {
    let source = match env::args_os().nth(1).map(|path| (fs::read(&path), path)) {
        None => include_str!("keywords.rs").to_owned(),
        Some((Ok(bytes), _)) => String::from_utf8_lossy(&bytes).into_owned(),
        Some((Err(error), path)) => {
            eprintln!("cannot read {}: {error}", Path::new(&path).display());
            return ExitCode::FAILURE;
        }
    };
    let mut texts = BTreeMap::<_, Vec<_>>::new();
    for (token, text) in lex(&source) {
        texts.entry(token).or_default().push(text);
    }
    println!(
        "Lexed {} lines through tables of {} keywords and {} operators.\n",
        source.lines().count(),
        KEYWORDS.len(),
        OPERATORS.len()
    );
    for (token, texts) in texts {
        let first: String = texts.join(" ").replace('\n', " ").chars().take(56).collect();
        println!("{:<12}{:>6}  {first}", format!("{token:?}"), texts.len());
    }
    ExitCode::SUCCESS
}

#[test]
fn keywords_count_only_outside_text_and_comments() {
    use Token::{Assignment, Comment, Control, Declaration, Identifier, Text};
    let tokens: Vec<_> = lex(r#"let lets = '"' if "if\"" // if"#).map(|(token, _)| token).collect();
    assert_eq!(tokens, [Declaration, Identifier, Assignment, Text, Control, Text, Comment]);
}

#[test]
fn a_text_may_lack_its_end() {
    for source in ["\"", "\"größe", "\"a\\", "\"\\é", "'\\"] {
        assert!(lex(source).eq([(Token::Text, source)]));
    }
}

#[test]
fn the_longest_operator_wins() {
    assert!(lex("a>>=b>>>c;").map(|(_, text)| text).eq(["a", ">>=", "b", ">>", ">", "c", ";"]));
}

#[test]
fn a_word_goes_on_beyond_ascii() {
    assert!(lex("größe_2≠étage if").map(|(_, text)| text).eq(["größe_2", "≠", "étage", "if"]));
}
