//! A cursor over tokens, and tests for single ones.

use proc_macro2::{Group, Spacing, TokenStream, TokenTree};

/// How deep groups and prefix operators may nest, so that parsing cannot overflow rustc's stack.
pub const DEEPEST: usize = 2 * fks_codegen::__private::MOST_NESTING;

pub const TOO_DEEP: &str = "this nests too deeply; flatten it, or name it as a constant";

/// The tokens that are left.
pub struct Tokens<'a>(pub &'a [TokenTree]);

impl<'a> Tokens<'a> {
    pub fn take(&mut self, count: usize) -> &'a [TokenTree] {
        let (taken, rest) = self.0.split_at(count);
        self.0 = rest;
        taken
    }

    pub fn eat(&mut self, symbol: char) -> bool {
        let found = matches!(self.0, [first, ..] if is_symbol(first, symbol));
        self.take(usize::from(found));
        found
    }

    pub fn eat_arrow(&mut self) -> Option<&'a [TokenTree]> {
        starts_with(self.0, '=', '>').then(|| self.take(2))
    }

    /// The brackets of a leading `#[…]`, or of `#![…]` if `inner`.
    pub fn eat_attribute(&mut self, inner: bool) -> Option<&'a Group> {
        let (brackets, len) = match self.0 {
            [pound, TokenTree::Group(group), ..] if !inner && is_symbol(pound, '#') => (group, 2),
            [pound, bang, TokenTree::Group(group), ..]
                if inner && is_symbol(pound, '#') && is_symbol(bang, '!') =>
            {
                (group, 3)
            }
            _ => return None,
        };
        self.take(len);
        Some(brackets)
    }
}

/// The same tokens, if `syn` can safely parse them.
pub fn shallow(tokens: TokenStream) -> syn::Result<TokenStream> {
    let mut pending = vec![(tokens.clone(), 0)];
    while let Some((stream, outer)) = pending.pop() {
        let mut depth = outer;
        for token in stream {
            match &token {
                TokenTree::Punct(punct) if punct.as_char() != ',' => depth += 1,
                TokenTree::Group(group) => {
                    pending.push((group.stream(), std::mem::replace(&mut depth, outer) + 1))
                }
                _ => depth = outer,
            }
            if depth > DEEPEST || outer > DEEPEST {
                return Err(syn::Error::new(token.span(), TOO_DEEP));
            }
        }
    }
    Ok(tokens)
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn inside(group: &Group) -> Vec<TokenTree> {
    group.stream().into_iter().collect()
}

pub fn is_symbol(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(identifier) if identifier == word)
}

pub fn is_any(token: &TokenTree, words: &[&str]) -> bool {
    matches!(token, TokenTree::Ident(name) if words.contains(&name.to_string().as_str()))
}

/// Whether `test` accepts any token at any depth.
pub fn holds(tokens: &[TokenTree], mut test: impl FnMut(&TokenTree) -> bool) -> bool {
    let mut pending = tokens.to_vec();
    while let Some(token) = pending.pop() {
        if test(&token) {
            return true;
        } else if let TokenTree::Group(group) = token {
            pending.extend(group.stream());
        }
    }
    false
}

pub fn holds_word(tokens: &[TokenTree], word: &str) -> bool {
    holds(tokens, |token| is_word(token, word))
}

/// Whether the tokens start with an operator of these two symbols.
pub fn starts_with(tokens: &[TokenTree], first: char, second: char) -> bool {
    matches!(tokens, [TokenTree::Punct(punct), next, ..]
        if punct.as_char() == first && punct.spacing() == Spacing::Joint && is_symbol(next, second))
}

/// Whether such an operator stands anywhere outside the tokens' brackets.
pub fn has_operator(tokens: &[TokenTree], first: char, second: char) -> bool {
    (0..tokens.len()).any(|at| starts_with(&tokens[at..], first, second))
}
