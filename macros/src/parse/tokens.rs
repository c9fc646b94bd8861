//! Cutting a run of tokens at the end of an expression.

use proc_macro2::{Delimiter, Group, Spacing, TokenStream, TokenTree};
use syn::Expr;
use syn::parse::{ParseStream, Parser};

/// `syn` recurses on groups and on prefix operators, and must not overflow rustc's stack.
const DEEPEST: usize = 2 * fks_codegen::__private::MOST_NESTING;

/// The most commas that one expression can have outside brackets, as `|a, b| f::<A, B>` has two.
/// The bound keeps a long set linear.
const MOST_COMMAS: usize = 32;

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
        starts_with_arrow(self.0).then(|| self.take(2))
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

    /// How many tokens come before the next `=>`, or before the comma that follows `commas` others.
    pub fn distance(&self, mut commas: usize) -> usize {
        let mut rest = self.0;
        while let [token, after @ ..] = rest {
            if let TokenTree::Punct(punct) = token {
                match punct.as_char() {
                    ',' if commas == 0 => break,
                    ',' => commas -= 1,
                    '=' if starts_with_arrow(rest) => break,
                    _ => {}
                }
            }
            rest = after;
        }
        self.0.len() - rest.len()
    }

    /// Takes the keys of an entry, up to a comma or `=>`.
    pub fn keys(&mut self) -> &'a [TokenTree] {
        let plain = self.distance(0);
        let has_generics = self.0[..plain].iter().any(|token| is_symbol(token, '<'));
        let len = if has_generics { self.expression_len(false).unwrap_or(plain) } else { plain };
        self.take(len.max(plain))
    }

    /// Takes a value, or the body of a match arm. Where it is plain, rustc checks its syntax.
    pub fn value(&mut self, is_arm: bool) -> syn::Result<&'a [TokenTree]> {
        let plain = self.distance(0);
        let may_hide_comma = |token| is_symbol(token, '<') || is_symbol(token, '|');
        let is_plain =
            !starts_with_arrow(&self.0[plain..]) && !self.0[..plain].iter().any(may_hide_comma);
        let len = if is_plain { plain } else { self.expression_len(is_arm)? };
        Ok(self.take(len))
    }

    fn expression_len(&self, is_arm: bool) -> syn::Result<usize> {
        let window = &self.0[..self.distance(MOST_COMMAS)];
        // What is inside a block cannot move the end of the expression around it.
        let hollow = window.iter().map(|token| match token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Brace => {
                let mut empty = Group::new(Delimiter::Brace, TokenStream::new());
                empty.set_span(group.span());
                empty.into()
            }
            _ => token.clone(),
        });
        let left_over = |input: ParseStream<'_>| {
            if is_arm { Expr::parse_with_earlier_boundary_rule(input) } else { input.parse() }?;
            Ok(input.parse::<TokenStream>()?.into_iter().count())
        };
        Ok(window.len().saturating_sub(left_over.parse2(shallow(hollow.collect())?)?))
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
                return Err(syn::Error::new(
                    token.span(),
                    "this nests too deeply; flatten it, or name it as a constant",
                ));
            }
        }
    }
    Ok(tokens)
}

pub fn stream(tokens: &[TokenTree]) -> TokenStream {
    tokens.iter().cloned().collect()
}

pub fn is_symbol(token: &TokenTree, symbol: char) -> bool {
    matches!(token, TokenTree::Punct(punct) if punct.as_char() == symbol)
}

pub fn is_word(token: &TokenTree, word: &str) -> bool {
    matches!(token, TokenTree::Ident(identifier) if identifier == word)
}

fn starts_with_arrow(tokens: &[TokenTree]) -> bool {
    matches!(tokens, [TokenTree::Punct(equals), next, ..]
        if equals.as_char() == '=' && equals.spacing() == Spacing::Joint && is_symbol(next, '>'))
}
