//! Reading a key's value from its tokens, which are otherwise passed on as they were written.

use fks_codegen::__private::{Integer, IntegerType, Literal};
use fks_codegen::ToKey;
use proc_macro2::{Delimiter, Group, Ident, TokenStream, TokenTree};
use syn::{Error, Lit};

use super::expression::{self, sole_expression};
use super::pattern;
use super::tokens::{DEEPEST, TOO_DEEP, has_operator, inside, is_symbol, is_word, shallow, stream};

pub struct Key {
    pub tokens: Vec<TokenTree>,
    pub literal: Result<Literal, Unreadable>,
    /// Whether it comes from a `|` in brackets, which `#![key]` would refuse.
    pub is_combination: bool,
}

pub enum Unreadable {
    /// Only the compiler can know its value.
    Constant,
    Invalid(Error),
}

impl Key {
    /// Appends each key of `a | b | c`. A `|` in brackets separates alternatives too, unless keys can
    /// be constants. It could then be the operator, and is refused.
    pub fn parse_all(tokens: &[TokenTree], constants: bool, keys: &mut Vec<Key>) {
        if let [TokenTree::Literal(_)] = tokens {
            return keys.push(Self::new(tokens));
        }
        for alternative in pattern::alternatives(tokens) {
            let mut key = Self::new(alternative);
            if let Some(or) = constants.then(|| pattern::ambiguous_or(alternative, 0)).flatten() {
                key.literal = Err(Unreadable::Invalid(Error::new(or.span(), AMBIGUOUS_OR)));
            }
            let is_wrapped = matches!(alternative, [TokenTree::Group(group)] if sole_expression(group).is_some());
            if constants || !is_wrapped && !matches!(key.literal, Err(Unreadable::Constant)) {
                keys.push(key);
                continue;
            }
            let Some(combinations) = pattern::combinations(alternative, 0) else {
                let message = format!(
                    "these alternatives stand for over {} keys; build the table in build.rs",
                    pattern::MOST_COMBINATIONS
                );
                key.literal = Err(invalid(alternative, &message));
                keys.push(key);
                continue;
            };
            let is_combination = combinations.len() > 1;
            keys.extend(combinations.iter().map(|key| Self { is_combination, ..Self::new(key) }));
        }
    }

    pub fn new(tokens: &[TokenTree]) -> Self {
        let literal = read(tokens, 0);
        let tokens = if literal.as_ref().is_ok_and(has_caseless) {
            with_const_constructors(tokens)
        } else {
            tokens.to_vec()
        };
        Self { tokens, literal, is_combination: false }
    }
}

fn has_caseless(key: &Literal) -> bool {
    match key {
        Literal::Array(items) | Literal::Slice(items) | Literal::Tuple(items) => {
            items.iter().any(has_caseless)
        }
        key => matches!(key, Literal::Caseless(_)),
    }
}

/// `UniCase::new` is not a `const fn`, and `UniCase::unicode` is. A literal key has no other `new`.
fn with_const_constructors(tokens: &[TokenTree]) -> Vec<TokenTree> {
    let replace = |token: &TokenTree| match token {
        TokenTree::Ident(name) if name == "new" => Ident::new("unicode", name.span()).into(),
        TokenTree::Group(group) => {
            let tokens: TokenStream = with_const_constructors(&inside(group)).into_iter().collect();
            let mut rebuilt = Group::new(group.delimiter(), tokens);
            rebuilt.set_span(group.span());
            rebuilt.into()
        }
        other => other.clone(),
    };
    tokens.iter().map(replace).collect()
}

fn read(tokens: &[TokenTree], depth: usize) -> Result<Literal, Unreadable> {
    if let [TokenTree::Literal(literal)] = tokens {
        return from_lit(&Lit::new(literal.clone()));
    }
    if depth > DEEPEST {
        return Err(invalid(tokens, TOO_DEEP));
    }
    if tokens.iter().any(|token| is_symbol(token, '@')) {
        let message = "only a whole arm of `perfect_match!` can bind a name, as in `name @ (1, 2)`";
        return Err(invalid(tokens, message));
    }
    if let Some(extra) = tokens.get(expression::len(tokens)) {
        let message = "expected the end of the key; add a comma or `=>` before this";
        return Err(Unreadable::Invalid(Error::new(extra.span(), message)));
    }
    if has_operator(tokens, '.', '.') {
        return Err(invalid(
            tokens,
            "a range cannot be a key; list its keys with `|`, or use build.rs",
        ));
    }
    if let Some(cast) = tokens.iter().position(|token| is_word(token, "as")).filter(|&at| at > 0) {
        return match read(&tokens[..cast], depth + 1) {
            slice @ Ok(Literal::Bytes(_) | Literal::Slice(_)) => slice,
            _ => Err(Unreadable::Constant),
        };
    }
    match tokens {
        [] | [TokenTree::Punct(_)] => Err(invalid(tokens, "expected a key")),
        [word] if is_word(word, "true") || is_word(word, "false") => {
            Ok(Literal::Bool(is_word(word, "true")))
        }
        [word] if is_word(word, "_") => Err(invalid(
            tokens,
            "`_` is not a key; use `get_or`, or end a `perfect_match!` with it",
        )),
        [TokenTree::Group(group)] => from_group(group, depth),
        [TokenTree::Punct(operator), operand @ ..] if "-*&".contains(operator.as_char()) => {
            from_unary(operator.as_char(), read(operand, depth + 1)?, tokens)
        }
        [path @ .., TokenTree::Group(arguments)]
            if arguments.delimiter() == Delimiter::Parenthesis =>
        {
            from_call(path, arguments, depth)
        }
        _ => Err(Unreadable::Constant),
    }
}

fn from_group(group: &Group, depth: usize) -> Result<Literal, Unreadable> {
    if let Some(inner) = sole_expression(group) {
        return read(&inner, depth + 1);
    }
    let inner = inside(group);
    let items = expression::items(&inner).ok_or(Unreadable::Constant)?;
    if let Some(blank) = items.iter().find(|item| matches!(item, [word] if is_word(word, "_"))) {
        let cure = "list whole keys, or in a `perfect_match!` test that part in a guard";
        return Err(invalid(blank, &format!("`_` cannot stand for a part of a key; {cure}")));
    }
    let read_all = || items.iter().map(|item| read(item, depth + 1)).collect::<Result<_, _>>();
    match (group.delimiter(), items.len()) {
        (Delimiter::Bracket, _) => read_all().map(Literal::Array),
        (Delimiter::Parenthesis, 1..=12) => read_all().map(Literal::Tuple),
        (Delimiter::Parenthesis, _) => Err(invalid(
            &[group.clone().into()],
            "a tuple key has 1 to 12 parts; nest tuples for more",
        )),
        _ => Err(Unreadable::Constant),
    }
}

fn from_unary(
    operator: char,
    operand: Literal,
    tokens: &[TokenTree],
) -> Result<Literal, Unreadable> {
    match (operator, operand) {
        ('-', Literal::Integer(integer)) => Ok(Literal::Integer(Integer {
            negative: !integer.negative && integer.magnitude > 0,
            ..integer
        })),
        ('*', Literal::Bytes(bytes)) => {
            Ok(Literal::Array(bytes.iter().map(u8::__fks_to_key).collect()))
        }
        ('&', Literal::Array(items)) => Ok(Literal::Slice(items)),
        ('&', _) => Err(invalid(tokens, "only an array can follow `&` in a key; remove the `&`")),
        _ => Err(Unreadable::Constant),
    }
}

/// `UniCase::new("…")` and its kin, or else a constant.
fn from_call(path: &[TokenTree], arguments: &Group, depth: usize) -> Result<Literal, Unreadable> {
    // Parsing a path takes time, and a table can have thousands of calls.
    let is_wrapper =
        |token: &TokenTree| matches!(token, TokenTree::Group(_)) || is_word(token, "UniCase");
    if !path.iter().any(is_wrapper) {
        return Err(Unreadable::Constant);
    }
    let segments = path_segments(path).unwrap_or_default();
    let [.., owner, function] = segments.as_slice() else { return Err(Unreadable::Constant) };
    let is_constructor = ["new", "unicode", "ascii"].iter().any(|name| function == name);
    let arguments = inside(arguments);
    match expression::items(&arguments).as_deref() {
        Some([text]) if owner == "UniCase" && is_constructor => match read(text, depth + 1) {
            Ok(Literal::Str(text)) => Ok(Literal::Caseless(text)),
            _ => Err(Unreadable::Constant),
        },
        _ => Err(Unreadable::Constant),
    }
}

/// The names in a path, less any generic arguments, if the tokens are one.
pub fn path_segments(tokens: &[TokenTree]) -> Option<Vec<Ident>> {
    let path: syn::Path = shallow(stream(tokens)).and_then(syn::parse2).ok()?;
    Some(path.segments.into_iter().map(|segment| segment.ident).collect())
}

fn from_lit(lit: &Lit) -> Result<Literal, Unreadable> {
    let refuse = |message| Unreadable::Invalid(Error::new(lit.span(), message));
    match lit {
        Lit::Int(int) => {
            let digits = int.base10_digits();
            let magnitude =
                digits.trim_start_matches('-').parse().map_err(|_| refuse(OUT_OF_RANGE))?;
            let ty = IntegerType::named(int.suffix());
            if ty.is_none() && !int.suffix().is_empty() {
                return Err(refuse(
                    "this is not an integer type; write a suffix like `u16`, or none",
                ));
            }
            Ok(Literal::Integer(Integer {
                magnitude,
                negative: digits.starts_with('-') && magnitude > 0,
                ty,
            }))
        }
        _ if !lit.suffix().is_empty() && !matches!(lit, Lit::Float(_)) => {
            Err(refuse("remove this key's suffix"))
        }
        Lit::Str(text) => Ok(text.value().__fks_to_key()),
        Lit::ByteStr(bytes) => Ok(Literal::Bytes(bytes.value().into())),
        Lit::Byte(byte) => Ok(byte.value().__fks_to_key()),
        Lit::Char(character) => Ok(Literal::Char(character.value())),
        Lit::Bool(flag) => Ok(Literal::Bool(flag.value)),
        Lit::Float(_) => {
            Err(refuse("a float cannot be a key; use an integer, such as its `to_bits()`"))
        }
        _ => {
            Err(refuse("this literal cannot be a key; write a string, a byte string or an integer"))
        }
    }
}

const AMBIGUOUS_OR: &str = "with `#![key]`, this `|` could be alternatives or a bitwise or; for alternatives, \
    write whole keys, as in `(a, b) | (a, c)`; for a bitwise or, put it in braces, as in `{ b | c }`";

const OUT_OF_RANGE: &str = "no integer type holds this key; write it as a string or a tuple";

fn invalid(tokens: &[TokenTree], message: &str) -> Unreadable {
    Unreadable::Invalid(Error::new_spanned(stream(tokens), message))
}
