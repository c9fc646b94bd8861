//! Finding where an expression ends.
//!
//! Most end at the next comma or `=>` beyond doubt. `syn` is asked about the others. It only counts
//! tokens, so the user's own still reach rustc, which checks the syntax.

use proc_macro2::{Delimiter, Group, Ident, Span, TokenStream, TokenTree};
use syn::Expr;
use syn::parse::{ParseStream, Parser};

use super::fragment::ungrouped;
use super::tokens::{is_symbol, shallow, starts_with};

/// `syn` recurses, and so is shown no more tokens than this. A group counts as one.
const MOST_TOKENS: usize = 512;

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
    let unparsed = |input: ParseStream<'_>| {
        parse(input)?;
        Ok(input.parse::<TokenStream>()?.into_iter().count())
    };
    let first_stop = next_stop(tokens, 0);
    let mut stop = first_stop;
    loop {
        let shown = stop.min(MOST_TOKENS);
        let outline = shallow(tokens[..shown].iter().map(hollow).collect());
        match outline.and_then(|outline| unparsed.parse2(outline)) {
            Ok(0) => return next_stop(tokens, shown),
            Ok(rest) => return shown - rest,
            Err(_)
                if stop < MOST_TOKENS
                    && tokens.get(stop).is_some_and(|next| is_symbol(next, ',')) =>
            {
                stop = next_stop(tokens, stop + 1);
            }
            Err(_) => return first_stop,
        }
    }
}

/// What is in a group cannot move an expression's end. Leaving it out saves time, and lets through
/// syntax that is newer than `syn`.
fn hollow(token: &TokenTree) -> TokenTree {
    let TokenTree::Group(group) = token else { return token.clone() };
    let name = || TokenTree::from(Ident::new("x", Span::call_site()));
    match group.delimiter() {
        Delimiter::Bracket => Group::new(Delimiter::Bracket, name().into()).into(),
        Delimiter::None => match &ungrouped(std::slice::from_ref(token))[..] {
            [quote, _] if is_symbol(quote, '\'') => token.clone(),
            // It may end in a block, but does not end an arm.
            [TokenTree::Ident(first), ..] if !is_keyword(first) => name(),
            [.., last @ TokenTree::Group(block)] if block.delimiter() == Delimiter::Brace => {
                hollow(last)
            }
            _ => name(),
        },
        delimiter => Group::new(delimiter, TokenStream::new()).into(),
    }
}

fn is_keyword(word: &Ident) -> bool {
    syn::parse2::<Ident>(TokenTree::from(word.clone()).into()).is_err()
}

#[cfg(test)]
mod tests {
    use super::{arm_len, len};

    /// `@` marks the end in each case.
    fn assert_ends(measure: fn(&[proc_macro2::TokenTree]) -> usize, cases: &[&str]) {
        let lex = |text: &str| Vec::from_iter(text.parse::<proc_macro2::TokenStream>().unwrap());
        for case in cases {
            let (expression, _) = case.split_once('@').unwrap();
            assert_eq!(measure(&lex(&case.replace('@', ""))), lex(expression).len(), "{case}");
        }
    }

    #[test]
    fn commas_in_generics_and_parameters_do_not_end_an_expression() {
        assert_ends(
            len,
            &[
                "HashMap::<A, Vec<B>>::new @, 1",
                "<A as B<C, D>>::E @, 1",
                "f::<fn(A) -> B, C>() @, 1",
                "x as *const Pair<A, B> @, 1",
                "|a, b| a | b @, c | d",
                "move |a: P<A, B>, b| -> P<A, B> { a } @, 1",
                "|| 1 @, |a| 2",
                "a || b @, c || d",
                "a < b @, c > d",
                "a << b @, c >> d",
                "a <= b @, c > d",
                "x as u8 <= y @, z > 1",
                "x as u8 + a < b @, c > d",
                "a? < b @, c > d",
                "&|a, b| a @, 1",
                "for<'a, 'b> |a: &'a u8, b| a @, 1",
                "f as extern \"C\" fn(u8) -> P<A, B> @, 1",
                "&raw const X @, 1",
                "if a < b { 1 } else if c { 2 } else { 3 } @, d > e",
                "S { a: 1 }.a @=> 1",
                "5 @\"next\" => 6",
                "\"a\" | \"b\" @if x => 1",
                "1.. @, 2",
                "m!(a) < b @, c > d",
                "a < <A>::B @, c > d",
                "continue 'lines @, 1",
                "break 'lines @, 1",
                "|a, b| return @, 1",
                "#[cold] |a, b| a @, 1",
                "A << B @, C | D",
                "f::<A, B, C, D>(new syntax) @, 1",
            ],
        );
    }

    #[test]
    fn a_block_like_arm_needs_no_comma() {
        assert_ends(
            arm_len,
            &[
                "{ 1 } @(1, 2) => 2",
                "{ 1 } @-1 => 2",
                "{ a }.b()? + 1 @, 2",
                "if a { 1 } else { 2 } @[1] => 2",
                "if let S { a } | T { a } = x { 1 } @(1, 2) => 2",
                "if match a { _ => b } { 1 } @| 1 => 2",
                "'a: loop { } @-1 => 2",
                "unsafe { 1 } @&[1] => 2",
                "for S { a } in b { } @(1,) => 2",
                "while unsafe { a } { } @(1,) => 2",
                "S { a } + 1 @, 2",
                "break 'a 5 @, 1",
                "{ } @#[cfg(a)] 1 => 2",
                "for i in 1.. { } @(1,) => 2",
                "#[allow(a)] if a { } @(1,) => 2",
                "if a { } else { } @A | B => 2",
                "match f::<A, B>() { } @<P<A, B>>::C => 2",
                "{ } @<P<A, B>>::C => 2",
            ],
        );
    }
}
