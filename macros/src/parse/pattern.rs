//! What a key shares with a pattern: alternatives, and a name before `@`.

use proc_macro2::{Delimiter, Group, Ident, Punct, Spacing, TokenStream, TokenTree};
use quote::ToTokens;

use super::expression::{self, sole_expression};
use super::fragment::ungrouped;
use super::tokens::{DEEPEST, has_operator, inside, is_symbol, starts_with, stream};
use crate::mistakes::Mistakes;

/// Alternatives in the parts of a key multiply, so a few could otherwise fill the memory.
pub const MOST_COMBINATIONS: usize = 65_536;

/// Each of `a | b | c`. A missing one is given as its `|`, for an error to point at.
pub fn alternatives(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let (mut alternatives, mut start, mut at) = (Vec::new(), 0, 0);
    while at < tokens.len() {
        if starts_with(&tokens[at..], '|', '|') {
            at += 1;
        } else if is_symbol(&tokens[at], '|') {
            if at > 0 {
                alternatives.push(&tokens[start..at.max(start + 1)]);
            }
            start = at + 1;
        }
        at += 1;
    }
    alternatives.push(&tokens[start.min(tokens.len().saturating_sub(1))..]);
    alternatives
}

/// The keys that a pattern with alternatives in brackets stands for, unless there are too many.
pub fn combinations(pattern: &[TokenTree], depth: usize) -> Option<Vec<Vec<TokenTree>>> {
    let mut keys = Vec::new();
    for alternative in alternatives(pattern) {
        match alternative {
            [prefix @ .., TokenTree::Group(group)]
                if depth < DEEPEST && holds_patterns(prefix, group) =>
            {
                keys.extend(combinations_in(prefix, group, depth + 1)?);
            }
            key => keys.push(key.to_vec()),
        }
        if keys.len() > MOST_COMBINATIONS {
            return None;
        }
    }
    Some(keys)
}

fn combinations_in(
    prefix: &[TokenTree],
    group: &Group,
    depth: usize,
) -> Option<Vec<Vec<TokenTree>>> {
    if let Some(inner) = sole_expression(group).filter(|_| prefix.is_empty()) {
        return combinations(&inner, depth);
    }
    let wrapped = |inner: &[TokenTree]| {
        let mut wrapped = Group::new(group.delimiter(), stream(inner));
        wrapped.set_span(group.span());
        [prefix, &[wrapped.into()]].concat()
    };
    let inner = inside(group);
    let Some(parts) = expression::items(&inner) else { return Some(vec![wrapped(&inner)]) };
    let (comma, mut starts) = ([Punct::new(',', Spacing::Alone).into()], vec![Vec::new()]);
    for part in parts {
        let choices = combinations(part, depth)?;
        if starts.len().saturating_mul(choices.len()) > MOST_COMBINATIONS {
            return None;
        }
        let pairs =
            starts.iter().flat_map(|start| choices.iter().map(move |choice| (start, choice)));
        starts = pairs.map(|(start, choice)| [start.as_slice(), choice, &comma].concat()).collect();
    }
    Some(starts.iter().map(|inner| wrapped(inner)).collect())
}

/// Whether the group is that of a tuple, an array, a slice or a struct, and not of a call or a block.
fn holds_patterns(prefix: &[TokenTree], group: &Group) -> bool {
    match prefix {
        [] => group.delimiter() != Delimiter::Brace,
        [.., TokenTree::Ident(name)] => {
            group.delimiter() != Delimiter::Bracket
                && name.to_string().starts_with(char::is_uppercase)
        }
        [only] => is_symbol(only, '&'),
        _ => false,
    }
}

/// The first `|` in a key's brackets that a pattern could have too. A call's arguments, a block and
/// another macro's fragment are expressions.
pub fn ambiguous_or(key: &[TokenTree], depth: usize) -> Option<TokenTree> {
    let [prefix @ .., TokenTree::Group(group)] = key else { return None };
    let inner = inside(group);
    // These show an array that repeats an item, and a `match`.
    let is_expression =
        inner.iter().any(|token| is_symbol(token, ';')) || has_operator(&inner, '=', '>');
    if depth > DEEPEST
        || group.delimiter() == Delimiter::None
        || is_expression
        || !holds_patterns(prefix, group)
    {
        return None;
    }
    inner.split(|token| is_symbol(token, ',')).find_map(|part| {
        let value = match part {
            [_, colon, value @ ..]
                if is_symbol(colon, ':') && group.delimiter() == Delimiter::Brace =>
            {
                value
            }
            _ => part,
        };
        match alternatives(value)[..] {
            [only] => ambiguous_or(only, depth + 1),
            _ => value.iter().find(|token| is_symbol(token, '|')).cloned(),
        }
    })
}

/// The name that takes an arm's value.
pub struct Binding {
    mutability: Option<Ident>,
    name: Ident,
}

impl Binding {
    fn parse(tokens: &[TokenTree]) -> Option<Self> {
        match tokens {
            [TokenTree::Ident(name)] => Some(Self { mutability: None, name: name.clone() }),
            [TokenTree::Ident(first), TokenTree::Ident(name)] if first == "mut" => {
                Some(Self { mutability: Some(first.clone()), name: name.clone() })
            }
            _ => None,
        }
    }

    /// The binding that a whole pattern is, unless it looks like a constant.
    pub fn variable(pattern: &[TokenTree]) -> Option<Self> {
        Self::parse(pattern).filter(|it| it.mutability.is_some() || is_variable(&it.name))
    }
}

impl ToTokens for Binding {
    fn to_tokens(&self, tokens: &mut TokenStream) {
        self.mutability.to_tokens(tokens);
        self.name.to_tokens(tokens);
    }
}

/// Whether a name is in the style of a variable, and not of a constant.
fn is_variable(name: &Ident) -> bool {
    let name = name.to_string();
    !name.contains(char::is_uppercase) && !["true", "false", "_"].contains(&name.as_str())
}

/// Takes `name @` or `mut name @` from before each alternative. All must have the same.
pub fn take_binding(pattern: &mut Vec<TokenTree>, mistakes: &mut Mistakes) -> Option<Binding> {
    let whole = ungrouped(pattern);
    let alternatives = Vec::from_iter(alternatives(&whole).into_iter().map(split_binding));
    let first = alternatives.iter().find_map(|(binding, _)| binding.as_ref())?;
    let spelled = first.to_token_stream().to_string();
    pattern.clear();
    for (binding, key) in &alternatives {
        if binding.to_token_stream().to_string() != spelled {
            let cure = format!("bind all of them at once, as in `{spelled} @ (… | …)`");
            mistakes.at(stream(key), format!("this alternative does not bind `{spelled}`; {cure}"));
        }
        if !pattern.is_empty() {
            pattern.push(Punct::new('|', Spacing::Alone).into());
        }
        // After `@`, parentheses are how a pattern groups its alternatives.
        let grouped =
            if let [TokenTree::Group(group)] = &key[..] { sole_expression(group) } else { None };
        pattern.extend(grouped.unwrap_or_else(|| key.clone()));
    }
    alternatives.into_iter().find_map(|(binding, _)| binding)
}

fn split_binding(alternative: &[TokenTree]) -> (Option<Binding>, Vec<TokenTree>) {
    let tokens = ungrouped(alternative);
    let at =
        tokens.iter().position(|token| is_symbol(token, '@')).filter(|at| at + 1 < tokens.len());
    match at.and_then(|at| Some((Binding::parse(&tokens[..at])?, at))) {
        Some((binding, at)) => (Some(binding), tokens[at + 1..].to_vec()),
        None => (None, alternative.to_vec()),
    }
}

/// A key's tokens, less their spacing and any last comma in brackets.
pub fn spelling(tokens: &[TokenTree], depth: usize) -> String {
    let spell = |(at, token): (usize, &TokenTree)| match token {
        // Spacing can change what a macro gives, as with `stringify!`.
        TokenTree::Group(_) if depth > DEEPEST || at > 0 && is_symbol(&tokens[at - 1], '!') => {
            token.to_string()
        }
        TokenTree::Group(group) if group.delimiter() == Delimiter::None => {
            spelling(&inside(group), depth + 1)
        }
        TokenTree::Group(group) => {
            let inner = spelling(&inside(group), depth + 1);
            format!("{:?}({})", group.delimiter(), inner.strip_suffix(" ,").unwrap_or(&inner))
        }
        token => token.to_string(),
    };
    Vec::from_iter(tokens.iter().enumerate().map(spell)).join(" ")
}
