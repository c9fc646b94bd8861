//! Another macro's `$fragment`, which arrives in an invisible group.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};

use super::tokens::{inside, is_any, is_symbol, is_word, shallow, starts_with};

/// The tokens inside, if `tokens` is one fragment.
pub fn ungrouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    loop {
        match tokens.as_slice() {
            [TokenTree::Group(group)] if group.delimiter() == Delimiter::None => {
                tokens = inside(group)
            }
            _ => return tokens,
        }
    }
}

/// The same tokens, with parentheses around each fragment that its neighbours could split.
///
/// rustc ignores the invisible groups that a procedural macro hands back, so that `$sum * 2` would
/// become `1 + 1 * 2`. What is inside a group that is passed on whole is safe, and is left alone.
pub fn protected(tokens: TokenStream) -> Vec<TokenTree> {
    let protect = |token| match token {
        TokenTree::Group(group)
            if group.delimiter() == Delimiter::None && could_be_split(&group) =>
        {
            // The fragment stays one, so that a `|` in it is known for an operator.
            let fragment = TokenTree::from(group.clone());
            let mut parentheses = Group::new(Delimiter::Parenthesis, fragment.into());
            // Lints leave a macro's own parentheses alone.
            parentheses.set_span(Span::call_site().located_at(group.span()));
            parentheses.into()
        }
        other => other,
    };
    tokens.into_iter().map(protect).collect()
}

fn could_be_split(fragment: &Group) -> bool {
    let tokens = ungrouped(&inside(fragment));
    let is_operator = |at: usize| match &tokens[at] {
        // Otherwise `!` calls a macro.
        TokenTree::Punct(bang) if bang.as_char() == '!' => {
            at == 0 || starts_with(&tokens[at..], '!', '=')
        }
        TokenTree::Punct(punct) => {
            "+-*/%^&|<>".contains(punct.as_char())
                || starts_with(&tokens[at..], '.', '.')
                || starts_with(&tokens[at..], '=', '=')
        }
        token => is_word(token, "as"),
    };
    let is_generic_type = || {
        tokens.last().is_some_and(|last| is_symbol(last, '>'))
            && shallow(fragment.stream()).and_then(syn::parse2::<syn::TypePath>).is_ok()
    };
    let is_match = || {
        tokens.first().is_some_and(|first| is_word(first, "match"))
            && matches!(tokens.last(), Some(TokenTree::Group(arms)) if arms.delimiter() == Delimiter::Brace)
    };
    // In a condition, its braces would be taken for the block.
    let is_struct = matches!(&tokens[..], [.., TokenTree::Group(last)] if last.delimiter() == Delimiter::Brace)
        && !is_block(&tokens);
    is_struct || (0..tokens.len()).any(is_operator) && !is_generic_type() && !is_match()
}

/// Whether a fragment can end an arm, as a struct or a pattern that ends in braces cannot.
pub fn is_block(fragment: &[TokenTree]) -> bool {
    let opens_block = |first: &TokenTree| {
        is_any(first, &["if", "match", "loop", "while", "for", "unsafe", "const"])
            || is_symbol(first, '\'')
            || is_symbol(first, '#')
    };
    matches!(fragment, [start @ .., TokenTree::Group(last)]
        if last.delimiter() == Delimiter::Brace && start.first().is_none_or(opens_block))
}
