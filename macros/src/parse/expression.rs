//! Finding where an expression ends, without parsing it.
//!
//! It ends at a comma, at `=>`, or where one operand follows another. Only generic arguments and a
//! closure's parameters can hold a comma outside brackets. Both open where an operand is due, or in
//! a type, so following that much is enough. rustc checks the rest of the syntax.

use proc_macro2::{Delimiter, TokenTree};

use super::fragment::ungrouped;
use super::tokens::{is_symbol, is_word, starts_with};

/// The keywords after which an operand, a type or a block is still due.
const LEADING_WORDS: [&str; 21] = [
    "as", "async", "break", "const", "dyn", "else", "extern", "fn", "for", "if", "impl", "in",
    "let", "loop", "match", "move", "mut", "ref", "return", "unsafe", "while",
];

const BLOCK_WORDS: [&str; 7] = ["const", "for", "if", "loop", "match", "unsafe", "while"];

#[derive(Default)]
struct Scanner {
    after_operand: bool,
    in_type: bool,
    in_pattern: bool,
    /// How many of `if`, `match`, `while` and `for` still wait for their block.
    open_headers: usize,
}

/// The tokens of the first expression.
pub fn len(tokens: &[TokenTree]) -> usize {
    match tokens {
        // Most keys and values are one literal, and macros run unoptimised.
        [TokenTree::Literal(_), TokenTree::Punct(next), ..]
            if next.as_char() == ',' || starts_with(&tokens[1..], '=', '>') =>
        {
            1
        }
        _ => scan(tokens, false),
    }
}

/// The tokens of an arm's body, which ends without a comma if it is a block, an `if` or the like.
pub fn arm_len(tokens: &[TokenTree]) -> usize {
    let first = ungrouped(tokens.get(..1).unwrap_or_default());
    let is_block_like = first.first().is_some_and(|first| {
        is_block(first)
            || is_symbol(first, '\'')
            || BLOCK_WORDS.iter().any(|word| is_word(first, word))
    });
    scan(tokens, is_block_like)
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

fn scan(tokens: &[TokenTree], mut may_end_in_block: bool) -> usize {
    let (mut scanner, mut at) = (Scanner::default(), 0);
    while let Some(step) = scanner.step(&tokens[at..]) {
        let was_block =
            may_end_in_block && (is_block(&tokens[at]) || at == 0 && scanner.after_operand);
        at = tokens.len().min(at + step);
        if was_block && scanner.open_headers == 0 {
            match tokens.get(at) {
                Some(next) if is_word(next, "else") => {}
                Some(next) if is_symbol(next, '.') || is_symbol(next, '?') => {
                    may_end_in_block = false
                }
                _ => break,
            }
        }
    }
    at
}

impl Scanner {
    /// How many of the tokens surely belong to the expression, or `None` at its end.
    fn step(&mut self, tokens: &[TokenTree]) -> Option<usize> {
        match tokens.first()? {
            TokenTree::Punct(punct) => return self.symbol(punct.as_char(), tokens),
            TokenTree::Ident(word) => {
                let word = word.to_string();
                if LEADING_WORDS.contains(&word.as_str()) {
                    return self.keyword(&word, tokens);
                } else if self.after_operand {
                    return None;
                }
            }
            block if is_block(block) => {
                let ends_header = self.after_operand && !self.in_pattern;
                self.open_headers = self.open_headers.saturating_sub(ends_header.into());
                self.in_type = false;
            }
            TokenTree::Group(group) if group.delimiter() != Delimiter::None => {}
            _ if self.after_operand => return None,
            _ => {}
        }
        self.after_operand = true;
        Some(1)
    }

    fn keyword(&mut self, word: &str, tokens: &[TokenTree]) -> Option<usize> {
        let was_after_operand = std::mem::take(&mut self.after_operand);
        match word {
            // This begins a guard.
            "if" if was_after_operand => return None,
            "for" if tokens.get(1).is_some_and(|next| is_symbol(next, '<')) => {
                return Some(1 + generics_len(&tokens[1..]));
            }
            "if" | "match" | "while" | "for" => self.open_headers += 1,
            "as" => self.in_type = true,
            _ => {}
        }
        self.in_pattern = matches!(word, "let" | "for") || self.in_pattern && word != "in";
        Some(1)
    }

    fn symbol(&mut self, symbol: char, tokens: &[TokenTree]) -> Option<usize> {
        let then = |next| starts_with(tokens, symbol, next);
        let was_after_operand = self.after_operand;
        self.after_operand = false;
        Some(match symbol {
            ',' | ';' => return None,
            '=' if then('>') => return None,
            // A lifetime, a label or an attribute.
            '\'' | '#' if was_after_operand => return None,
            '\'' | '#' => 2,
            ':' => 1,
            '-' if then('>') => {
                self.in_type = true;
                2
            }
            '<' if !was_after_operand || self.in_type && !then('=') => {
                self.after_operand = true;
                generics_len(tokens)
            }
            '|' if !was_after_operand && !self.in_pattern => {
                2 + tokens[1..].iter().position(|token| is_symbol(token, '|')).unwrap_or(0)
            }
            _ => {
                self.after_operand = symbol == '?';
                self.in_type &= !was_after_operand;
                self.in_pattern &= symbol != '=';
                1 + usize::from(
                    matches!(symbol, '<' | '|') && then(symbol) || symbol == '<' && then('='),
                )
            }
        })
    }
}

/// The tokens from a `<` to its `>`, or 1 if the entry ends first.
fn generics_len(tokens: &[TokenTree]) -> usize {
    let (mut depth, mut at) = (0, 0);
    while at < tokens.len() && !starts_with(&tokens[at..], '=', '>') {
        if starts_with(&tokens[at..], '-', '>') {
            at += 1;
        } else {
            depth +=
                i64::from(is_symbol(&tokens[at], '<')) - i64::from(is_symbol(&tokens[at], '>'));
        }
        at += 1;
        if depth == 0 {
            return at;
        }
    }
    1
}

fn is_block(token: &TokenTree) -> bool {
    let is_brace = |token: &TokenTree| matches!(token, TokenTree::Group(group) if group.delimiter() == Delimiter::Brace);
    matches!(token, TokenTree::Group(_))
        && matches!(&ungrouped(std::slice::from_ref(token))[..], [only] if is_brace(only))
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
            ],
        );
    }
}
