//! Text from a file or a command line, made safe to show and to paste.

use std::ffi::OsStr;

use crate::print::readable::is_hidden;

/// Whether a character shows nothing, or changes how the text around it is shown.
pub fn is_invisible(character: char) -> bool {
    character.is_control() || is_hidden(character)
}

pub fn visible(text: &str) -> String {
    let shown = |character: char| match character {
        _ if character.is_control() => character.escape_debug().to_string(),
        _ if is_hidden(character) => character.escape_unicode().to_string(),
        _ => character.to_string(),
    };
    text.chars().map(shown).collect()
}

/// A word that every POSIX shell reads, and that can neither end a comment nor reorder it.
pub fn shell_word(word: impl AsRef<OsStr>) -> String {
    let bytes = word.as_ref().as_encoded_bytes();
    let is_plain = |byte: &u8| byte.is_ascii_alphanumeric() || b"_-./:,+".contains(byte);
    match word.as_ref().to_str() {
        Some(text) if !text.is_empty() && bytes.iter().all(is_plain) => text.to_owned(),
        Some(text) if !text.contains(is_invisible) => format!("'{}'", text.replace('\'', r"'\''")),
        _ => {
            // `$(…)` drops the line feeds at its end, so those come from the shell's own `IFS`.
            let feeds = bytes.iter().rev().take_while(|&&byte| byte == b'\n').count();
            let escaped = bytes[..bytes.len() - feeds].iter().map(|&byte| match byte {
                _ if byte != b'-' && is_plain(&byte) => char::from(byte).to_string(),
                _ => format!("\\{byte:03o}"),
            });
            format!("\"$(printf '{}'){}\"", String::from_iter(escaped), "${IFS#??}".repeat(feeds))
        }
    }
}
