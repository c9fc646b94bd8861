//! Keys and values as people read and search them, each on one line.

use std::fmt::Write;

use proc_macro2::TokenStream;

use super::value::{old_value_source, slice};
use crate::key::Literal;
use crate::values::Value;

pub fn key(key: &Literal) -> String {
    match key {
        // Neither a suffix nor a separator, so that a search finds the number.
        Literal::Integer(integer) => {
            format!("{}{}", if integer.negative { "-" } else { "" }, integer.magnitude)
        }
        Literal::Char(character) => value(Value::Char(*character)),
        Literal::Str(text) => quoted(text.as_str(), '"'),
        Literal::Bytes(bytes) => byte_string(bytes),
        other => other.to_string(),
    }
}

/// Data is written as a key would be, and source stays the user's own.
pub fn value(value: Value<&str>) -> String {
    match value {
        Value::Str(text) => quoted(text, '"'),
        Value::Bytes(text) => byte_string(text.as_bytes()),
        Value::Char(character) => quoted(character.encode_utf8(&mut [0; 4]), '\''),
        Value::List(items) => slice(items, self::value),
        _ => {
            let source = old_value_source(value);
            let tokens = source.contains('\n').then(|| source.parse::<TokenStream>().ok());
            tokens.flatten().map_or(source.into_owned(), |tokens| tokens.to_string())
        }
    }
}

pub fn byte_string(bytes: &[u8]) -> String {
    match std::str::from_utf8(bytes) {
        Ok(text) if text.is_ascii() => format!("b{}", quoted(text, '"')),
        Ok(text) => format!("{}.as_bytes()", quoted(text, '"')),
        Err(_) => format!("b\"{}\"", bytes.escape_ascii()),
    }
}

fn quoted(text: &str, quote: char) -> String {
    let mut source = String::from(quote);
    for character in text.chars() {
        let _ = match character {
            '\\' => source.write_str("\\\\"),
            _ if character == quote => write!(source, "\\{quote}"),
            _ if character.is_ascii_control() => {
                write!(source, "{}", (character as u8).escape_ascii())
            }
            _ if is_hidden(character) => write!(source, "{}", character.escape_unicode()),
            _ => source.write_char(character),
        };
    }
    source.push(quote);
    source
}

/// Whether a character shows nothing, reorders text, or could be missed on the one before it. The
/// ranges are fixed, so that the output does not depend on the compiler's version of Unicode.
pub fn is_hidden(character: char) -> bool {
    matches!(
        u32::from(character),
        // Controls, spaces, joiners and marks of direction.
        0x80..=0xa0 | 0xad | 0x61c | 0x1680 | 0x2000..=0x200f | 0x2028..=0x202f | 0x205f..=0x206f | 0x3000 | 0xfeff
        // Fillers, variation selectors and other formatting.
        | 0x600..=0x605 | 0x6dd | 0x70f | 0x890 | 0x891 | 0x8e2 | 0x115f | 0x1160 | 0x17b4 | 0x17b5
        | 0x180b..=0x180f | 0x2800 | 0x3164 | 0xfe00..=0xfe0f | 0xffa0 | 0xfff0..=0xffff
        | 0x110bd | 0x110cd | 0x13430..=0x1343f | 0x1bca0..=0x1bca3 | 0x1d173..=0x1d17a
        // Accents that combine, by which two keys could differ unseen.
        | 0x300..=0x36f | 0x20d0..=0x20ff
        // Private use, and what has no glyph.
        | 0xe000..=0xf8ff | 0xfdd0..=0xfdef | 0x40000..
    )
}

#[cfg(test)]
mod tests {
    use super::{Value, quoted, value};

    #[test]
    fn every_character_reads_back_and_only_a_space_is_left_blank() {
        for character in (0..0x2_0000).filter_map(char::from_u32) {
            let text = character.to_string();
            let source = quoted(&text, '"');
            assert_eq!(syn::parse_str::<syn::LitStr>(&source).unwrap().value(), text);
            assert!(
                !source.contains(|it: char| it.is_control() || it.is_whitespace() && it != ' ')
            );
            let is_letter = character.is_uppercase() && character.is_alphabetic();
            assert!(!is_letter || source.contains(character), "{source}");
        }
    }

    #[test]
    fn data_is_spelled_out_and_source_is_only_joined() {
        let cases = [
            (Value::Str("é'\u{202e}"), r#""é'\u{202e}""#),
            (Value::Str("ab\nc//"), r#""ab\nc//""#),
            (Value::Char('\u{b95}'), "'க'"),
            (Value::Bytes("é"), r#""é".as_bytes()"#),
            (Value::F32(-f32::NAN.abs()), "-f32::NAN"),
            (Value::Source(r#"b"\xc3\xa9""#), r#"b"\xc3\xa9""#),
            (Value::Source("1 // one\n+ 2"), "1 + 2"),
        ];
        for (given, expected) in cases {
            assert_eq!(value(given), expected);
        }
    }
}
