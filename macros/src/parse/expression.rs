//! Finding where an expression ends.
//!
//! Most end at the next comma or `=>` beyond doubt. `syn` is asked about the others. It only counts
//! tokens, so the user's own still reach rustc, which checks the syntax.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::Expr;
use syn::parse::{ParseStream, Parser};

use super::fragment::{is_block, ungrouped};
use super::nesting::{MOST_LEVELS, shallow_len};
use super::tokens::{inside, is_any, is_symbol, starts_with};

/// The tokens of the first expression.
pub fn len(tokens: &[TokenTree]) -> usize {
    let stop = next_stop(tokens, 0);
    if is_plain(&tokens[..stop]) { stop } else { parsed_len(tokens, |input| input.parse()) }
}

/// The tokens of an arm's body, which ends without a comma if it is a block, an `if` or the like.
pub fn arm_len(tokens: &[TokenTree]) -> usize {
    let stop = next_stop(tokens, 0);
    if is_plain(&tokens[..stop]) && tokens.get(stop).is_none_or(|next| is_symbol(next, ',')) {
        return stop;
    }
    parsed_len(tokens, Expr::parse_with_earlier_boundary_rule)
}

/// The items of a list with commas, unless something else stands between them.
pub fn items(mut tokens: &[TokenTree]) -> Option<Vec<&[TokenTree]>> {
    let mut items = Vec::new();
    while !tokens.is_empty() {
        let (item, rest) = tokens.split_at(len(tokens));
        items.push(item);
        tokens = match rest {
            [comma, rest @ ..] if is_symbol(comma, ',') && !item.is_empty() => rest,
            [] => rest,
            _ => return None,
        };
    }
    Some(items)
}

/// What parentheses or a fragment hold, unless that is a tuple.
pub fn sole_expression(group: &Group) -> Option<Vec<TokenTree>> {
    let inner = inside(group);
    let is_sole = match group.delimiter() {
        Delimiter::None => true,
        Delimiter::Parenthesis => inner.get(len(&inner)).is_none_or(|next| !is_symbol(next, ',')),
        _ => false,
    };
    (is_sole && !inner.is_empty()).then_some(inner)
}

/// Why the end of an expression that was cut off here is a guess, if it is one.
pub fn doubt(tokens: &[TokenTree]) -> Option<String> {
    if shallow_len(tokens) < tokens.len() {
        Some(format!("this nests over {MOST_LEVELS} deep, so fks cannot tell where it ends"))
    } else if !is_plain(tokens) && syn::parse2::<Expr>(outline(tokens)).is_err() {
        Some("fks cannot tell where this expression ends".to_owned())
    } else {
        None
    }
}

/// Where the next comma, semicolon or `=>` is, or else the end.
fn next_stop(tokens: &[TokenTree], mut at: usize) -> usize {
    while at < tokens.len() {
        match &tokens[at] {
            TokenTree::Punct(punct) if matches!(punct.as_char(), ',' | ';') => break,
            TokenTree::Punct(_) if starts_with(&tokens[at..], '=', '>') => break,
            _ => at += 1,
        }
    }
    at
}

/// Whether the tokens can neither hold two expressions, nor go on past a comma. Only generic
/// arguments and a closure's parameters do that, and neither opens after a value.
fn is_plain(tokens: &[TokenTree]) -> bool {
    let is_value = |token: &TokenTree| match token {
        // A word in lower case may be a keyword.
        TokenTree::Ident(word) => word.to_string().starts_with(char::is_uppercase),
        // A block may end an arm.
        TokenTree::Group(group) => {
            matches!(group.delimiter(), Delimiter::Parenthesis | Delimiter::Bracket)
        }
        token => matches!(token, TokenTree::Literal(_)),
    };
    let mut at = 0;
    while at < tokens.len() {
        let follows_operand = at > 0 && !matches!(tokens[at - 1], TokenTree::Punct(_));
        match &tokens[at] {
            TokenTree::Punct(punct) => match punct.as_char() {
                symbol @ ('<' | '|') if follows_operand && is_value(&tokens[at - 1]) => {
                    at += usize::from(starts_with(&tokens[at..], symbol, symbol));
                }
                '<' | '|' | '#' => return false,
                _ => {}
            },
            TokenTree::Group(group) if !follows_operand || group.delimiter() != Delimiter::None => {
            }
            _ if follows_operand => return false,
            _ => {}
        }
        at += 1;
    }
    true
}

/// Shows `syn` ever more of the tokens, up to a comma each time, until they start with an
/// expression. If they never do, they end at the first comma, and rustc says what is wrong.
fn parsed_len(tokens: &[TokenTree], parse: fn(ParseStream<'_>) -> syn::Result<Expr>) -> usize {
    let first_stop = next_stop(tokens, 0);
    let mut stop = first_stop;
    loop {
        let (shown, mut wants_more) = (shallow_len(&tokens[..stop]), false);
        let unparsed = |input: ParseStream<'_>| {
            parse(input).inspect_err(|_| wants_more = input.is_empty())?;
            Ok(input.parse::<TokenStream>()?.into_iter().count())
        };
        let is_at_comma =
            shown == stop && tokens.get(stop).is_some_and(|next| is_symbol(next, ','));
        match unparsed.parse2(outline(&tokens[..shown])) {
            Ok(0) => return next_stop(tokens, shown),
            Ok(rest) => return shown - rest,
            // Doubling keeps the time linear.
            Err(_) if wants_more && is_at_comma => {
                stop = next_stop(tokens, (2 * stop + 1).min(tokens.len()));
            }
            Err(_) => return first_stop,
        }
    }
}

/// As many tokens, which end where these do.
///
/// What is in a group cannot move an expression's end. Leaving it out saves time, and lets through
/// syntax that is newer than `syn`.
fn outline(tokens: &[TokenTree]) -> TokenStream {
    let word = |word| TokenTree::from(Ident::new(word, Span::call_site()));
    let hollow = |at: usize| match &tokens[at..] {
        // Before edition 2021, these traits need no `dyn`, and `syn` knows only the newer form.
        [name, TokenTree::Group(_), ..]
            if is_any(name, &["Fn", "FnMut", "FnOnce"])
                && at > 0
                && is_symbol(&tokens[at - 1], '&') =>
        {
            word("fn")
        }
        [token @ TokenTree::Group(group), ..] => match group.delimiter() {
            Delimiter::Bracket => Group::new(Delimiter::Bracket, word("x").into()).into(),
            Delimiter::None => match &ungrouped(std::slice::from_ref(token))[..] {
                [quote, _] if is_symbol(quote, '\'') => token.clone(),
                fragment if is_block(fragment) => {
                    Group::new(Delimiter::Brace, TokenStream::new()).into()
                }
                _ => word("x"),
            },
            delimiter => Group::new(delimiter, TokenStream::new()).into(),
        },
        _ => tokens[at].clone(),
    };
    (0..tokens.len()).map(hollow).collect()
}

#[cfg(test)]
mod tests;
