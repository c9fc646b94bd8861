//! The entries of a map or a set, and the arms of a match.

use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::Error;

use super::expression;
use super::fragment::ungrouped;
use super::tokens::{Tokens, inside, is_any, is_symbol, is_word, starts_with, stream};
use crate::mistakes::Mistakes;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Kind {
    Map,
    Set,
    Match,
}

#[derive(Default)]
pub struct Entry {
    /// The brackets of each `#[cfg]` and `#[cfg_attr]`.
    pub conditions: Vec<Group>,
    /// What is inside each attribute that sets the level of a lint.
    pub lints: Vec<TokenStream>,
    /// One key, or several between `|`.
    pub keys: Vec<TokenTree>,
    /// An arm's `if` and its condition.
    pub guard: Vec<TokenTree>,
    /// Empty in a set.
    pub value: Vec<TokenTree>,
}

pub fn parse(kind: Kind, mut tokens: Tokens<'_>, mistakes: &mut Mistakes) -> Vec<Entry> {
    let mut entries = Vec::new();
    while !tokens.0.is_empty() {
        let mut entry = Entry::default();
        attributes(&mut tokens, &mut entry, mistakes);
        tokens.eat('|');
        entry.keys = keys(&mut tokens).to_vec();
        if matches!(tokens.0, [word, ..] if is_word(word, "if")) {
            entry.guard = guard(kind, &mut tokens, mistakes).to_vec();
        }
        match value(kind, &entry.keys, &mut tokens) {
            Ok(value) => entry.value = value.to_vec(),
            Err(error) => {
                let before = entries.last().map_or(&[][..], |entry: &Entry| &entry.value);
                // What is left of a miscut value is no key.
                let cause = miscut(before).inspect(|_| entry.keys.clear());
                mistakes.push(cause.or_else(|| miscut(entry.guard.get(1..)?)).unwrap_or(error));
                // Resume after the next comma, to find any further mistakes.
                while !tokens.0.is_empty() && !tokens.eat(',') {
                    tokens.take(1);
                }
            }
        }
        if !entry.keys.is_empty() {
            entries.push(entry);
        }
    }
    entries
}

/// The mistake to report, where this expression may have been cut off too early.
fn miscut(value: &[TokenTree]) -> Option<Error> {
    let doubt = expression::doubt(value)?;
    Some(Error::new_spanned(stream(value), format!("{doubt}; put all of it in parentheses")))
}

fn attributes(tokens: &mut Tokens<'_>, entry: &mut Entry, mistakes: &mut Mistakes) {
    const LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];
    let is_level = |token: &TokenTree| is_any(token, &LEVELS);
    while matches!(tokens.0, [pound, ..] if is_symbol(pound, '#')) {
        if let Some(option) = tokens.eat_attribute(true) {
            mistakes.at(option, "move this option before the first entry");
            continue;
        }
        let Some(brackets) = tokens.eat_attribute(false) else { return };
        match &ungrouped(&inside(brackets))[..] {
            [name, ..] if is_word(name, "cfg") => entry.conditions.push(brackets.clone()),
            [name, TokenTree::Group(inner)] if is_word(name, "cfg_attr") => {
                if inside(inner).iter().any(is_level) {
                    entry.lints.push(brackets.stream());
                }
                entry.conditions.push(brackets.clone());
            }
            // The level goes on the key and on the value, and only one of them may meet the lint.
            [name, lints] if is_word(name, "expect") => {
                entry.lints.push(stream(&[Ident::new("allow", name.span()).into(), lints.clone()]));
            }
            [name, ..] if is_level(name) => entry.lints.push(brackets.stream()),
            [name, ..] if is_word(name, "doc") => {}
            _ => mistakes.at(
                brackets,
                "an entry can only have `#[cfg(…)]` and lint levels; an option is written `#![…]`",
            ),
        }
    }
}

/// Takes all up to a comma, a guard or `=>`, even if that is more than one expression.
fn keys<'a>(tokens: &mut Tokens<'a>) -> &'a [TokenTree] {
    // After these words, a pattern is no expression.
    let modes = tokens.0.iter().take_while(|token| is_any(token, &["mut", "ref"])).count();
    let mut len = modes + expression::len(&tokens.0[modes..]);
    while let rest @ [next, ..] = &tokens.0[len..] {
        if starts_with(rest, '=', '>') || is_symbol(next, ',') || is_word(next, "if") {
            break;
        }
        len += 1;
    }
    tokens.take(len)
}

fn guard<'a>(kind: Kind, tokens: &mut Tokens<'a>, mistakes: &mut Mistakes) -> &'a [TokenTree] {
    let guard = tokens.take(1 + expression::len(&tokens.0[1..]));
    if kind != Kind::Match {
        mistakes.at(&guard[0], "a table's key cannot have a guard; use `perfect_match!`");
    } else if guard.len() == 1 {
        mistakes.at(&guard[0], "expected a condition after `if`");
    }
    guard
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
        (_, Some(arrow)) => {
            let len = if kind == Kind::Match { expression::arm_len } else { expression::len };
            match tokens.take(len(tokens.0)) {
                [] => return mistake(arrow, "expected a value after `=>`"),
                value => value,
            }
        }
    };
    let ends_in_block = || matches!(value, [.., TokenTree::Group(last)] if matches!(last.delimiter(), Delimiter::Brace | Delimiter::None));
    if tokens.eat(',') || tokens.0.is_empty() || kind == Kind::Match && ends_in_block() {
        Ok(value)
    } else if let Some(error) = miscut(value) {
        Err(error)
    } else {
        mistake(value, "add a comma after this value")
    }
}
