//! The entries of a map or a set, and the arms of a match.

use proc_macro2::{Delimiter, Group, TokenTree};
use syn::Error;

use super::fragment::ungrouped;
use super::tokens::{Tokens, is_word, stream};
use crate::mistakes::Mistakes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Map,
    Set,
    Match,
}

pub struct Entry {
    /// The brackets of each `#[cfg]` and `#[cfg_attr]`.
    pub conditions: Vec<Group>,
    /// One key, or several between `|`.
    pub keys: Vec<TokenTree>,
    /// Empty in a set.
    pub value: Vec<TokenTree>,
}

pub fn parse(kind: Kind, mut tokens: Tokens<'_>, mistakes: &mut Mistakes) -> Vec<Entry> {
    let mut entries = Vec::new();
    while !tokens.0.is_empty() {
        let conditions = conditions(&mut tokens, mistakes);
        tokens.eat('|');
        let keys = tokens.keys();
        let value = value(kind, keys, &mut tokens).unwrap_or_else(|error| {
            mistakes.push(error);
            // Resume after the next comma, to find any further mistakes.
            while !tokens.0.is_empty() && !tokens.eat(',') {
                tokens.take(1);
            }
            &[]
        });
        if !keys.is_empty() {
            entries.push(Entry { conditions, keys: keys.to_vec(), value: value.to_vec() });
        }
    }
    entries
}

fn conditions(tokens: &mut Tokens<'_>, mistakes: &mut Mistakes) -> Vec<Group> {
    let mut conditions = Vec::new();
    loop {
        if let Some(option) = tokens.eat_attribute(true) {
            mistakes.at(option, "move this option before the first entry");
        } else if let Some(brackets) = tokens.eat_attribute(false) {
            match ungrouped(&brackets.stream().into_iter().collect::<Vec<_>>()).first() {
                Some(name) if is_word(name, "cfg") || is_word(name, "cfg_attr") => {
                    conditions.push(brackets.clone())
                }
                Some(name) if is_word(name, "doc") => {}
                _ => mistakes.at(
                    brackets,
                    "an entry can only have `#[cfg(…)]`; an option is written `#![…]`",
                ),
            }
        } else {
            return conditions;
        }
    }
}

/// Takes the rest of an entry, with its comma.
fn value<'a>(
    kind: Kind,
    keys: &[TokenTree],
    tokens: &mut Tokens<'a>,
) -> syn::Result<&'a [TokenTree]> {
    let mistake = |tokens: &[TokenTree], message| Err(Error::new_spanned(stream(tokens), message));
    if keys.is_empty() {
        return mistake(tokens.0.get(..1).unwrap_or_default(), "expected a key");
    }
    let value = match (kind, tokens.eat_arrow()) {
        (Kind::Set, None) => &[],
        (Kind::Set, Some(arrow)) => {
            return mistake(arrow, "a set has no values; remove this one, or use `perfect_map!`");
        }
        (Kind::Map, None) => {
            return mistake(
                keys,
                "this key has no value; write `key => value`, or use `perfect_set!`",
            );
        }
        (Kind::Match, None) => return mistake(keys, "this arm has no body; write `key => body`"),
        (_, Some(arrow)) => match tokens.value(kind == Kind::Match)? {
            [] => return mistake(arrow, "expected a value after `=>`"),
            value => value,
        },
    };
    let ends_in_block = matches!(value, [.., TokenTree::Group(last)]
        if matches!(last.delimiter(), Delimiter::Brace | Delimiter::None));
    if tokens.eat(',') || tokens.0.is_empty() || kind == Kind::Match && ends_in_block {
        Ok(value)
    } else {
        mistake(value, "add a comma after this value")
    }
}
