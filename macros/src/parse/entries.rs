//! The entries of a map or a set, and the arms of a match.

use proc_macro2::{Delimiter, Group, Ident, Spacing, TokenStream, TokenTree};
use syn::Error;

use super::fragment::ungrouped;
use super::key_type::{UNREADABLE_ITEMS, could_name_array};
use super::options::is_option;
use super::tokens::{
    Tokens, has_operator, inside, is_any, is_symbol, is_word, starts_with, stream,
};
use super::{Input, Settings, expression};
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

pub fn parse(kind: Kind, mut tokens: Tokens<'_>, input: &mut Input, mistakes: &mut Mistakes) {
    while !tokens.0.is_empty() {
        let mut entry = Entry::default();
        attributes(&mut tokens, &mut entry, &mut input.settings, mistakes);
        tokens.eat('|');
        entry.keys = keys(&mut tokens).to_vec();
        if matches!(tokens.0, [word, ..] if is_word(word, "if")) {
            entry.guard = guard(kind, &mut tokens, mistakes).to_vec();
        }
        let has_arrow = starts_with(tokens.0, '=', '>');
        let is_only = input.entries.is_empty()
            && !input.has_unread_tokens
            && tokens.0.iter().all(|it| is_symbol(it, ','));
        match value(kind, &entry.keys, is_only, &mut tokens) {
            Ok(value) => entry.value = value.to_vec(),
            Err(error) => {
                let before = input.entries.last().map_or(&[][..], |entry| &entry.value);
                let cause = miscut(before);
                // What is left of a miscut value is no key, and only an arrow shows where a key ends.
                if cause.is_some() || !has_arrow {
                    input.has_unread_tokens |= !entry.keys.is_empty();
                    entry.keys.clear();
                }
                mistakes.push(cause.or_else(|| miscut(entry.guard.get(1..)?)).unwrap_or(error));
                // Resume after the next comma, to find any further mistakes.
                while !tokens.0.is_empty() && !tokens.eat(',') {
                    tokens.take(1);
                    input.has_unread_tokens = true;
                }
            }
        }
        if !entry.keys.is_empty() {
            input.entries.push(entry);
        }
    }
}

/// The mistake to report, where this expression may have been cut off too early.
fn miscut(value: &[TokenTree]) -> Option<Error> {
    let doubt = expression::doubt(value)?;
    Some(Error::new_spanned(stream(value), format!("{doubt}; put all of it in parentheses")))
}

fn attributes(
    tokens: &mut Tokens<'_>,
    entry: &mut Entry,
    settings: &mut Settings,
    mistakes: &mut Mistakes,
) {
    const RULE: &str = "an entry can only have `#[cfg(…)]` and lint levels, such as `#[allow(…)]`";
    const LEVELS: [&str; 5] = ["allow", "expect", "warn", "deny", "forbid"];
    let is_level = |token: &TokenTree| is_any(token, &LEVELS);
    while matches!(tokens.0, [pound, ..] if is_symbol(pound, '#')) {
        if let Some(option) = tokens.eat_attribute(true) {
            let cure = if is_option(&ungrouped(&inside(option))) {
                "move this option before the first entry"
            } else {
                RULE
            };
            mistakes.at(option, cure);
            settings.apply_misplaced(option);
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
            other => {
                let cure = if is_option(other) {
                    "an option is written `#![…]`"
                } else {
                    "remove this attribute"
                };
                mistakes.at(brackets, format!("{RULE}; {cure}"));
                settings.apply_misplaced(brackets);
            }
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
    is_only: bool,
    tokens: &mut Tokens<'a>,
) -> syn::Result<&'a [TokenTree]> {
    let mistake =
        |tokens: &[TokenTree], message: &str| Err(Error::new_spanned(stream(tokens), message));
    if keys.is_empty() {
        return match tokens.0.get(..1).unwrap_or_default() {
            next @ [comma] if is_symbol(comma, ',') => {
                mistake(next, "expected a key; remove this comma")
            }
            next => mistake(next, "expected a key"),
        };
    }
    let value = match (kind, tokens.eat_arrow()) {
        (Kind::Set, None) => &[],
        (Kind::Set, Some(arrow)) => {
            return mistake(arrow, "a set has no values; remove this one, or use `perfect_map!`");
        }
        (Kind::Map, None) if is_only && could_name_array(keys) => {
            return mistake(keys, &(missing_arrow(kind, keys) + UNREADABLE_ITEMS));
        }
        (_, None) => return mistake(keys, &missing_arrow(kind, keys)),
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
    } else if is_symbol(&tokens.0[0], ';') {
        mistake(&tokens.0[..1], after_semicolon(Tokens(&tokens.0[1..])))
    } else {
        mistake(value, "add a comma after this value")
    }
}

/// What to say where a value ends in a semicolon, before the `rest`.
fn after_semicolon(mut rest: Tokens<'_>) -> &'static str {
    if rest.eat(',') {
        return "entries end in commas; remove this `;`";
    }
    while rest.eat_attribute(false).is_some() {}
    let is_last = rest.0.is_empty();
    let keys = keys(&mut rest);
    if matches!(rest.0, [word, ..] if is_word(word, "if")) {
        rest.take(1 + expression::len(&rest.0[1..]));
    }
    let has_keys = !keys.is_empty() && !keys.iter().any(|token| is_symbol(token, ';'));
    if is_last || has_keys && rest.eat_arrow().is_some() {
        "entries end in commas; write a comma in place of each `;`"
    } else {
        "several statements need braces around them, as in `key => { first; last },`"
    }
}

/// What to say where a map's or a match's `keys` have no `=>` after them.
fn missing_arrow(kind: Kind, keys: &[TokenTree]) -> String {
    let (usage, alternative) = match kind {
        Kind::Match => ("this arm has no body; write `key => body`", "join keys with `|`"),
        _ => ("this key has no value; write `key => value`", "use `perfect_set!`"),
    };
    match (keys, false_arrow(keys)) {
        ([TokenTree::Group(group)], _) if has_operator(&inside(group), '=', '>') => {
            "the entries need no brackets of their own; remove these".to_owned()
        }
        (_, Some(symbol)) => format!("{usage}, with `=>` in place of `{symbol}`"),
        _ if expression::len(keys) < keys.len() => usage.to_owned(),
        _ => format!("{usage}, or {alternative}"),
    }
}

/// The first `:`, `=` or `->` in `tokens`, if it stands between a whole key and more.
fn false_arrow(tokens: &[TokenTree]) -> Option<String> {
    let is_joined = |left: &TokenTree, right: &TokenTree| matches!((left, right), (TokenTree::Punct(left), TokenTree::Punct(_)) if left.spacing() == Spacing::Joint);
    let mut end = 0;
    let (symbol, start) = tokens.chunk_by(is_joined).find_map(|run| {
        end += run.len();
        let TokenTree::Punct(_) = run[0] else { return None };
        let symbol = String::from_iter(run.iter().map(TokenTree::to_string));
        [":", "=", "->"].contains(&symbol.as_str()).then_some((symbol, end - run.len()))
    })?;
    (start > 0 && end < tokens.len() && expression::doubt(&tokens[..start]).is_none())
        .then_some(symbol)
}
