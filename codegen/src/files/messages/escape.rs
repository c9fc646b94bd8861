//! Text from a file or a command line, made safe to show and to paste.

/// Whether a character shows nothing, or changes how the text around it is shown.
pub fn is_invisible(character: char) -> bool {
    // After a letter, `escape_debug` leaves a combining mark alone.
    character.is_control()
        || !character.is_ascii() && format!("a{character}").escape_debug().count() > 2
}

pub fn visible(text: &str) -> String {
    let shown = |character: char| match character {
        _ if is_invisible(character) => character.escape_debug().to_string(),
        _ => character.to_string(),
    };
    if text.is_ascii() && !text.contains(char::is_control) {
        text.to_owned()
    } else {
        text.chars().map(shown).collect()
    }
}

/// A shell word in printable ASCII, so that it can neither end a comment nor reorder it.
pub fn shell_word(word: &str) -> String {
    if !word.is_empty()
        && word.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"_-./:,+".contains(&byte))
    {
        word.to_owned()
    } else if word.bytes().all(|byte| matches!(byte, b' '..=b'~')) {
        single_quoted(word)
    } else {
        format!("$'{}'", word.as_bytes().escape_ascii())
    }
}

pub fn single_quoted(word: &str) -> String {
    format!("'{}'", word.replace('\'', r"'\''"))
}
