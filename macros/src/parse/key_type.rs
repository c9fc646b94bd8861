//! The type that a key's form shows beyond doubt, for the advice to add `#![key = …]`.
//!
//! It covers the keys that need that option most: variants, structs, casts, and tuples of them.

use fks_codegen::__private::{IntegerType, Literal};
use proc_macro2::{Delimiter, Ident, TokenTree};

use super::expression::{self, sole_expression};
use super::key::{Key, path_segments};
use super::tokens::{DEEPEST, inside, is_word};

pub fn evident_type(key: &[TokenTree]) -> Option<String> {
    of_expression(key, 0)
}

fn of_expression(tokens: &[TokenTree], depth: usize) -> Option<String> {
    if depth > DEEPEST {
        return None;
    }
    match tokens {
        [TokenTree::Group(group)] => match sole_expression(group) {
            Some(inner) => of_expression(&inner, depth + 1),
            None if group.delimiter() == Delimiter::Parenthesis => of_tuple(&inside(group), depth),
            None => None,
        },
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

fn of_tuple(inner: &[TokenTree], depth: usize) -> Option<String> {
    let parts = expression::items(inner)?.into_iter().map(|part| of_expression(part, depth + 1));
    let parts: Vec<_> = parts.collect::<Option<_>>()?;
    Some(format!("({}{})", parts.join(", "), if parts.len() == 1 { "," } else { "" }))
}

fn of_literal(tokens: &[TokenTree]) -> Option<String> {
    let name = match Key::new(tokens).literal.ok()? {
        Literal::Str(_) => "&str",
        Literal::Bytes(_) => "&[u8]",
        Literal::Char(_) => "char",
        Literal::Bool(_) => "bool",
        Literal::Integer(integer) => integer.ty?.name(),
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
