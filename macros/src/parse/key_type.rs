//! The type that a key's form shows beyond doubt, for the advice to add `#![key = …]`.
//!
//! Most users first meet that option through this advice. With the type in it, it can be pasted, and
//! a test compiles the advice for each form of key.

use fks_codegen::__private::{IntegerType, Literal};
use proc_macro2::{Delimiter, Ident, TokenTree};

use super::expression::{self, sole_expression};
use super::key::{Key, path_segments};
use super::tokens::{DEEPEST, inside, is_symbol, is_word, stream};

pub fn evident_type(key: &[TokenTree]) -> Option<String> {
    of_expression(key, 0)
}

/// The end of a message about a macro's only key, if that [`could_name_array`].
pub const UNREADABLE_ITEMS: &str = "; if it is an array of the entries, move that to build.rs, since a macro cannot read a constant's items";

/// Whether `key` is the path of a constant, and no variant or number.
pub fn could_name_array(key: &[TokenTree]) -> bool {
    let name = path_segments(key).and_then(|mut segments| segments.pop());
    let is_constant = |name: Ident| !name.to_string().contains(char::is_lowercase);
    name.is_some_and(is_constant) && evident_type(key).is_none()
}

fn of_expression(tokens: &[TokenTree], depth: usize) -> Option<String> {
    if depth > DEEPEST {
        return None;
    }
    match tokens {
        [TokenTree::Group(group)] => {
            if let Some(inner) = sole_expression(group) {
                return of_expression(&inner, depth + 1);
            }
            let inner = inside(group);
            let of_item = |item: &&[TokenTree]| of_expression(item, depth + 1);
            match (group.delimiter(), expression::items(&inner)) {
                (Delimiter::Parenthesis, Some(items)) => {
                    let parts: Vec<_> = items.iter().map(of_item).collect::<Option<_>>()?;
                    Some(format!(
                        "({}{})",
                        parts.join(", "),
                        if parts.len() == 1 { "," } else { "" }
                    ))
                }
                (Delimiter::Bracket, Some(items)) => {
                    Some(format!("[{}; {}]", items.iter().find_map(of_item)?, items.len()))
                }
                (Delimiter::Bracket, None) => {
                    let (item, rest) = inner.split_at(expression::len(&inner));
                    Some(format!("[{}; {}]", of_item(&item)?, stream(rest.get(1..)?)))
                }
                _ => None,
            }
        }
        [name, bang, TokenTree::Group(_)] if is_symbol(bang, '!') => {
            let gives_text = ["concat", "stringify", "env", "include_str"]
                .iter()
                .any(|word| is_word(name, word));
            gives_text.then(|| "&str".to_owned())
        }
        [.., cast, TokenTree::Ident(ty)]
            if is_word(cast, "as") && tokens.iter().all(is_path_or_literal) =>
        {
            Some(ty.to_string())
        }
        [path @ .., TokenTree::Group(fields)] if fields.delimiter() != Delimiter::Bracket => {
            // After a capital there would be a variant with fields, which no key has.
            let segments = path_segments(path)?;
            let (name, modules) = segments.split_last()?;
            let is_struct = is_camel_case(name) && !modules.iter().any(is_camel_case);
            (is_struct && !["Some", "Ok", "Err"].iter().any(|variant| name == variant))
                .then(|| joined(&segments))?
        }
        _ => of_literal(tokens).or_else(|| {
            let segments = path_segments(tokens)?;
            let (name, owner) = segments.split_last()?;
            let is_integer = IntegerType::named(&owner.last()?.to_string()).is_some();
            // A constant of a type need not have that type, but a variant does.
            let is_sure = if is_integer {
                name == "MIN" || name == "MAX"
            } else {
                is_camel_case(name) && is_camel_case(owner.last()?)
            };
            is_sure.then(|| joined(owner))?
        }),
    }
}

fn of_literal(tokens: &[TokenTree]) -> Option<String> {
    let mut keys = Vec::new();
    Key::parse_all(tokens, true, &mut keys);
    let name = match keys.pop()?.literal.ok()? {
        Literal::Str(_) => "&str",
        Literal::Bytes(_) => "&[u8]",
        Literal::Char(_) => "char",
        Literal::Bool(_) => "bool",
        Literal::Integer(integer) => integer.ty?.name(),
        Literal::Array(bytes) if is_symbol(&tokens[0], '*') => {
            return Some(format!("[u8; {}]", bytes.len()));
        }
        _ => return None,
    };
    Some(name.to_owned())
}

fn is_path_or_literal(token: &TokenTree) -> bool {
    !matches!(token, TokenTree::Punct(punct) if punct.as_char() != ':')
}

fn is_camel_case(name: &Ident) -> bool {
    let name = name.to_string();
    // `F1` is a variant more often than a constant.
    let capitals = name.chars().filter(|letter| letter.is_uppercase()).count();
    name.starts_with(char::is_uppercase) && (name.contains(char::is_lowercase) || capitals == 1)
}

/// Constant keys cannot name `Self`.
fn joined(segments: &[Ident]) -> Option<String> {
    let names = Vec::from_iter(segments.iter().map(Ident::to_string));
    (names[0] != "Self" && !names.iter().any(|name| name == "Option")).then(|| names.join("::"))
}
