//! What to say about keys that are not literals, in a table without `#![key]`.
//!
//! That option is the cure only for constants. Anything else would end in further errors.

use proc_macro2::{Delimiter, Ident, TokenTree};

use crate::parse::{evident_type, has_operator, holds, holds_word, inside, is_any, is_symbol};

/// One message for all such `keys`, and the one to point at. `literals` are the table's other keys.
pub fn for_keys<'a>(
    keys: &'a [Vec<TokenTree>],
    literals: &[Vec<TokenTree>],
    has_combinations: bool,
) -> (&'a [TokenTree], String) {
    if let Some(found) = keys.iter().find_map(|key| Some((&key[..], other_cure(key)?))) {
        return found;
    }
    let subject = match keys.len() - 1 {
        0 => "this key is not a literal".to_owned(),
        more => format!("this key and {more} more are not literals"),
    };
    // The type is named only if the keys show it.
    let mut cure = match literals.iter().chain(keys).find_map(|key| evident_type(key)) {
        Some(ty) if ty.contains(char::is_uppercase) => format!(
            "add `#![key = {ty}]` before the first entry, and `#[derive(fks::Key)]` to a type of your own"
        ),
        Some(ty) => format!("add `#![key = {ty}]` before the first entry"),
        None => "before the first entry, state the type of the keys with the `key` option".into(),
    };
    if has_combinations {
        cure += "; a `|` in brackets is then a bitwise or, so write alternatives as whole keys: `(a, b) | (a, c)`";
    }
    (&keys[0], format!("{subject}; {cure}"))
}

fn other_cure(key: &[TokenTree]) -> Option<String> {
    let allocates = |before: &[TokenTree], token: &TokenTree, _: &[TokenTree]| {
        is_any(token, &["to_string", "to_owned", "to_vec", "into"])
            && before.last().is_some_and(|dot| is_symbol(dot, '.'))
    };
    let cure = match key {
        [name, TokenTree::Group(_)] if is_any(name, &["Some", "Ok", "Err"]) => {
            "an `Option` or a `Result` cannot be a key; use what it holds"
        }
        _ if ["Ascii", "UncasedStr"].iter().any(|wrapper| holds_word(key, wrapper)) => {
            "write plain strings as keys, and add `#![ignore_ascii_case]`; for a type of your own, add the `key` option"
        }
        [first, ..] if is_any(first, &["String", "format"]) || holds(key, allocates) => {
            "a key cannot be converted or allocated; write the literal alone, as in `\"a\"`, and declare string keys as `&str`, which a `String` can look up"
        }
        _ if has_operator(key, '|', '|') => {
            "one `|` stands between alternatives, as in `\"a\" | \"b\"`; remove the second"
        }
        _ => {
            let name = variable(key)?;
            return Some(format!(
                "`{name}` is not a literal, and a key can neither read nor bind a variable; if it is text, write `\"{name}\"`; if it is a constant, add the `key` option"
            ));
        }
    };
    Some(cure.to_owned())
}

/// A name in lower case that is the key, or a part of its tuple.
fn variable(key: &[TokenTree]) -> Option<Ident> {
    let name = |part: &[TokenTree]| match part {
        [word @ TokenTree::Ident(name)] if !is_any(word, &["true", "false"]) => {
            name.to_string().starts_with(char::is_lowercase).then(|| name.clone())
        }
        _ => None,
    };
    match key {
        [TokenTree::Group(tuple)] if tuple.delimiter() == Delimiter::Parenthesis => {
            inside(tuple).split(|token| is_symbol(token, ',')).find_map(name)
        }
        _ => name(key),
    }
}
