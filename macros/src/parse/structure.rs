//! How a key type nests, as far as its syntax shows.

use proc_macro2::{Delimiter, TokenStream, TokenTree};

use super::expression::{self, sole_expression};
use super::tokens::{DEEPEST, inside, is_symbol, is_word};

pub enum Structure {
    /// A type that encodes itself, or an alias. It holds the type's tokens, for errors to point at.
    Named(TokenStream),
    Tuple(Vec<Structure>),
    /// An array or a slice.
    Sequence(Box<Structure>),
}

impl Structure {
    pub fn of_type(ty: TokenStream) -> Self {
        Self::of_tokens(&Vec::from_iter(ty), 0)
    }

    fn of_tokens(ty: &[TokenTree], depth: usize) -> Self {
        let named = || Self::Named(ty.iter().cloned().collect());
        let (prefix, group) = match ty {
            [prefix @ .., TokenTree::Group(group)] if depth < DEEPEST => (prefix, group),
            _ => return named(),
        };
        let inner = inside(group);
        let is_reference = prefix.first().is_some_and(|first| is_symbol(first, '&'));
        match (group.delimiter(), prefix) {
            (Delimiter::None, []) => Self::of_tokens(&inner, depth + 1),
            (Delimiter::Parenthesis, []) => match &types(&inner)[..] {
                [] => named(),
                [only] if only.len() == inner.len() => Self::of_tokens(only, depth + 1),
                parts => {
                    Self::Tuple(parts.iter().map(|part| Self::of_tokens(part, depth + 1)).collect())
                }
            },
            // A byte string alone is stored as text, which its own encoder knows.
            (Delimiter::Bracket, _) if matches!(&inner[..], [byte] if is_word(byte, "u8")) => {
                named()
            }
            (Delimiter::Bracket, _) if prefix.is_empty() || is_reference => {
                let item = inner.split(|token| is_symbol(token, ';')).next().unwrap_or_default();
                Self::Sequence(Box::new(Self::of_tokens(item, depth + 1)))
            }
            _ => named(),
        }
    }

    /// Where the type has an alias and `key` has a tuple or an array, takes the key's word for it.
    pub fn learn_from(&mut self, key: &[TokenTree]) {
        let [TokenTree::Group(group)] = key else { return };
        if let Some(inner) = sole_expression(group) {
            return self.learn_from(&inner);
        }
        if group.delimiter() == Delimiter::Brace {
            return;
        }
        let inner = inside(group);
        let items =
            expression::items(&inner).unwrap_or_else(|| vec![&inner[..expression::len(&inner)]]);
        if let Self::Named(ty) = self {
            let named = || Self::Named(ty.clone());
            match group.delimiter() {
                Delimiter::Parenthesis => {
                    *self = Self::Tuple(items.iter().map(|_| named()).collect())
                }
                Delimiter::Bracket => *self = Self::Sequence(Box::new(named())),
                _ => {}
            }
        }
        match self {
            Self::Tuple(parts) => {
                parts.iter_mut().zip(items).for_each(|(part, key)| part.learn_from(key))
            }
            Self::Sequence(item) => items.into_iter().for_each(|key| item.learn_from(key)),
            Self::Named(_) => {}
        }
    }
}

/// The types between commas.
fn types(tokens: &[TokenTree]) -> Vec<&[TokenTree]> {
    let mut depth = 0;
    let parts = tokens.split(|token| {
        depth += i64::from(is_symbol(token, '<')) - i64::from(is_symbol(token, '>'));
        depth <= 0 && is_symbol(token, ',')
    });
    parts.filter(|part| !part.is_empty()).collect()
}
