//! Another macro's `$fragment`, which arrives in an invisible group.

use proc_macro2::{Delimiter, Group, Span, TokenStream, TokenTree};
use syn::Expr;

use super::tokens::{is_word, shallow};

/// The tokens inside, if `tokens` is one fragment.
pub fn ungrouped(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let mut tokens = tokens.to_vec();
    while let [TokenTree::Group(group)] = tokens.as_slice()
        && group.delimiter() == Delimiter::None
    {
        tokens = group.stream().into_iter().collect();
    }
    tokens
}

/// The same tokens, with parentheses around each fragment that an operator could split.
///
/// rustc ignores the invisible groups that a procedural macro has handled, so that `$sum * 2`
/// would become `1 + 1 * 2`. Visible groups that are passed on whole are safe; those that `syn`
/// will take apart need `within_groups`.
pub fn protected(tokens: TokenStream, within_groups: bool) -> Vec<TokenTree> {
    let protect = |token| match token {
        TokenTree::Group(group) if within_groups || group.delimiter() == Delimiter::None => {
            let inner: TokenStream = protected(group.stream(), within_groups).into_iter().collect();
            let (delimiter, span) = if group.delimiter() == Delimiter::None && is_operation(&inner)
            {
                // Lints leave a macro's own parentheses alone.
                (Delimiter::Parenthesis, Span::call_site().located_at(group.span()))
            } else {
                (group.delimiter(), group.span())
            };
            let mut rebuilt = Group::new(delimiter, inner);
            rebuilt.set_span(span);
            rebuilt.into()
        }
        other => other,
    };
    tokens.into_iter().map(protect).collect()
}

fn is_operation(tokens: &TokenStream) -> bool {
    use Expr::{Binary, Cast, Closure, Range, Reference, Unary};
    let has_symbol = |token| matches!(&token, TokenTree::Punct(_)) || is_word(&token, "as");
    if !tokens.clone().into_iter().any(has_symbol) {
        return false;
    }
    let expression = shallow(tokens.clone()).and_then(syn::parse2);
    matches!(expression, Ok(Binary(_) | Cast(_) | Closure(_) | Range(_) | Reference(_) | Unary(_)))
}
