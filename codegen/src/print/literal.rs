//! Bytes as one string literal, which rustc reads far faster than an array.

use std::fmt::{self, Display, Formatter};

/// The bytes after which a line is broken.
const WIDTH: usize = 96;

pub struct ByteString<'a>(pub &'a [u8]);

/// Bytes that are UTF-8.
pub struct TextString<'a>(pub &'a [u8]);

impl Display for ByteString<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        out.write_str("b")?;
        quoted(out, self.0, false)
    }
}

impl Display for TextString<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        quoted(out, self.0, true)
    }
}

/// Patterns and a plain array, because macros and build scripts run this unoptimised.
fn quoted(out: &mut Formatter<'_>, bytes: &[u8], is_text: bool) -> fmt::Result {
    const HEX: &[u8; 16] = b"0123456789abcdef";
    out.write_str("\"")?;
    let (mut line, mut len, mut rest) = ([0; WIDTH + 12], 0, bytes);
    while let [byte, after @ ..] = rest {
        let escape = match (*byte, after) {
            // A digit after `\0` would look like an octal escape, which clippy warns of.
            (0, [] | [..b'0' | b':'.., ..]) => Some(b'0'),
            (b'"' | b'\\', _) => Some(*byte),
            _ => None,
        };
        // A line's leading spaces are skipped.
        let first_plain = if len > 0 { b' ' } else { b'!' };
        if let Some(escape) = escape {
            line[len] = b'\\';
            line[len + 1] = escape;
            len += 2;
        } else if first_plain <= *byte && *byte <= b'~' {
            line[len] = *byte;
            len += 1;
        } else if !is_text || *byte < 0x80 {
            line[len] = b'\\';
            line[len + 1] = b'x';
            line[len + 2] = HEX[(*byte >> 4) as usize];
            line[len + 3] = HEX[(*byte & 15) as usize];
            len += 4;
        } else if *byte >= 0xc0 {
            // A character is written whole at its first byte.
            len += write_character(rest, &mut line[len..])?;
        }
        rest = after;
        if len >= WIDTH || len > 0 && matches!(rest, []) {
            if bytes.len() > WIDTH / 4 {
                out.write_str("\\\n")?;
            }
            out.write_str(std::str::from_utf8(&line[..len]).map_err(|_| fmt::Error)?)?;
            len = 0;
        }
    }
    out.write_str("\"")
}

/// Writes the character that `text` starts with, and returns the bytes that took.
fn write_character(text: &[u8], line: &mut [u8]) -> Result<usize, fmt::Error> {
    let encoded = text.get(..text[0].leading_ones() as usize).ok_or(fmt::Error)?;
    let character = std::str::from_utf8(encoded).ok().and_then(|text| text.chars().next());
    let character = character.ok_or(fmt::Error)?;
    if is_plain(character) {
        return Ok(character.encode_utf8(line).len());
    }
    Ok(line
        .iter_mut()
        .zip(character.escape_unicode())
        .map(|(byte, escape)| *byte = escape as u8)
        .count())
}

/// Whether a character is visible, and no Unicode normalisation to NFC changes it. The ranges are
/// fixed, so that the output does not depend on the compiler's version of Unicode.
fn is_plain(character: char) -> bool {
    matches!(
        character,
        '\u{c0}'..='\u{2af}' | '\u{1e00}'..='\u{1eff}' // Latin
        | '\u{391}'..='\u{3ce}' // Greek
        | '\u{400}'..='\u{481}' | '\u{48a}'..='\u{587}' // Cyrillic and Armenian
        | '\u{5d0}'..='\u{5ea}' // Hebrew
        | '\u{620}'..='\u{64a}' | '\u{679}'..='\u{6d3}' // Arabic
        | '\u{904}'..='\u{939}' | '\u{93e}'..='\u{94c}' // Devanagari
        | '\u{e01}'..='\u{e37}' | '\u{e40}'..='\u{e47}' // Thai
        | '\u{10d0}'..='\u{10fa}' | '\u{1200}'..='\u{135a}' // Georgian and Ethiopic
        | '\u{3041}'..='\u{3096}' | '\u{30a1}'..='\u{30fc}' // Kana
        | '\u{4e00}'..='\u{9fff}' | '\u{ac00}'..='\u{d7a3}' // Han and Hangul
        | '\u{1f300}'..='\u{1faff}' // Emoji
    )
}
