//! Reading a key's value from its tokens.

use fks_codegen::__private::{Integer, IntegerType, Literal};
use fks_codegen::ToKey;
use proc_macro2::{Ident, TokenStream, TokenTree};
use quote::ToTokens;
use syn::parse::{ParseStream, Parser};
use syn::{BinOp, Error, Expr, ExprCall, ExprGroup, ExprParen, Lit, Token, UnOp};

use super::fragment::protected;
use super::tokens::{is_symbol, shallow, stream};

pub struct Key {
    pub tokens: TokenStream,
    pub literal: Result<Literal, Unreadable>,
}

pub enum Unreadable {
    /// Only the compiler can know its value. The key's type is given where its form shows it.
    Constant {
        ty: Option<String>,
    },
    Invalid(Error),
}

impl Key {
    /// Appends each key of `a | b | c`. Where keys can be constants, a `|` in parentheses or
    /// in another macro's `$key` is the operator.
    pub fn parse_all(mut tokens: &[TokenTree], constants: bool, keys: &mut Vec<Key>) {
        while let [TokenTree::Literal(literal), rest @ ..] = tokens
            && (rest.is_empty() || rest.len() > 1 && is_symbol(&rest[0], '|'))
        {
            keys.push(Key {
                tokens: stream(&tokens[..1]),
                literal: from_lit(&Lit::new(literal.clone())),
            });
            let Some(more) = rest.get(1..) else { return };
            tokens = more;
        }
        let mut pending = match shallow(stream(tokens))
            .and_then(|tokens| alternatives.parse2(stream(&protected(tokens, true))))
        {
            Ok(expression) => vec![expression],
            Err(error) => {
                return keys.push(Key {
                    tokens: stream(tokens),
                    literal: Err(Unreadable::Invalid(error)),
                });
            }
        };
        while let Some(expression) = pending.pop() {
            match expression {
                Expr::Binary(binary) if matches!(binary.op, BinOp::BitOr(_)) => {
                    pending.extend([*binary.right, *binary.left]);
                }
                Expr::Group(ExprGroup { expr, .. }) | Expr::Paren(ExprParen { expr, .. })
                    if !constants =>
                {
                    pending.push(*expr)
                }
                mut key => {
                    let literal = from_expr(&mut key);
                    keys.push(Key { tokens: key.into_token_stream(), literal });
                }
            }
        }
    }
}

fn alternatives(input: ParseStream<'_>) -> syn::Result<Expr> {
    let keys = input.parse()?;
    if input.peek(Token![if]) {
        Err(input.error("a key cannot have a guard; test the condition after the lookup"))
    } else if input.is_empty() {
        Ok(keys)
    } else {
        Err(input.error("expected the end of the key; add a comma or `=>` before this"))
    }
}

fn from_lit(lit: &Lit) -> Result<Literal, Unreadable> {
    match lit {
        Lit::Int(int) => {
            let digits = int.base10_digits();
            let magnitude =
                digits.trim_start_matches('-').parse().map_err(|_| invalid(lit, OUT_OF_RANGE))?;
            let ty = IntegerType::named(int.suffix());
            if ty.is_none() && !int.suffix().is_empty() {
                return Err(invalid(
                    lit,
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
            Err(invalid(lit, "remove this key's suffix"))
        }
        Lit::Str(text) => Ok(text.value().to_key()),
        Lit::ByteStr(bytes) => Ok(Literal::Bytes(bytes.value().into())),
        Lit::Byte(byte) => Ok(byte.value().to_key()),
        Lit::Char(character) => Ok(Literal::Char(character.value())),
        Lit::Bool(flag) => Ok(Literal::Bool(flag.value)),
        Lit::Float(_) => {
            Err(invalid(lit, "a float cannot be a key; use an integer, such as its `to_bits()`"))
        }
        _ => Err(invalid(
            lit,
            "this literal cannot be a key; write a string, a byte string or an integer",
        )),
    }
}

const OUT_OF_RANGE: &str = "no integer type holds this key; write it as a string or a tuple";

fn from_expr(key: &mut Expr) -> Result<Literal, Unreadable> {
    let constant = Err(Unreadable::Constant { ty: None });
    match key {
        Expr::Lit(lit) => from_lit(&lit.lit),
        Expr::Group(group) => from_expr(&mut group.expr),
        Expr::Paren(paren) => from_expr(&mut paren.expr),
        Expr::Array(array) => {
            array.elems.iter_mut().map(from_expr).collect::<Result<_, _>>().map(Literal::Array)
        }
        Expr::Tuple(tuple) if tuple.elems.is_empty() || tuple.elems.len() > 12 => {
            Err(invalid(tuple, "a tuple key has 1 to 12 parts; nest tuples for more"))
        }
        Expr::Tuple(tuple) => {
            tuple.elems.iter_mut().map(from_expr).collect::<Result<_, _>>().map(Literal::Tuple)
        }
        Expr::Unary(unary) => match (&unary.op, from_expr(&mut unary.expr)?) {
            (UnOp::Neg(_), Literal::Integer(integer)) => Ok(Literal::Integer(Integer {
                negative: !integer.negative && integer.magnitude > 0,
                ..integer
            })),
            (UnOp::Deref(_), Literal::Bytes(bytes)) => {
                Ok(Literal::Array(bytes.iter().map(u8::to_key).collect()))
            }
            _ => constant,
        },
        Expr::Reference(reference) => match from_expr(&mut reference.expr)? {
            Literal::Array(items) => Ok(Literal::Slice(items)),
            _ => Err(invalid(reference, "only an array can follow `&` in a key; remove the `&`")),
        },
        Expr::Cast(cast) => match from_expr(&mut cast.expr)? {
            slice @ (Literal::Bytes(_) | Literal::Slice(_)) => Ok(slice),
            _ => constant,
        },
        Expr::Call(call) => from_call(call),
        Expr::Range(range) => {
            Err(invalid(range, "a range cannot be a key; list its keys with `|`, or use build.rs"))
        }
        Expr::Infer(blank) => {
            Err(invalid(blank, "`_` is not a key; use `get_or`, or end a `perfect_match!` with it"))
        }
        Expr::Path(path) => {
            let owner =
                path.path.segments.iter().rev().nth(1).map(|segment| segment.ident.to_string());
            let is_type = |name: &String| {
                name.starts_with(char::is_uppercase) || IntegerType::named(name).is_some()
            };
            Err(Unreadable::Constant { ty: owner.filter(is_type) })
        }
        Expr::Macro(_) => Err(Unreadable::Constant { ty: Some("&str".to_owned()) }),
        _ => constant,
    }
}

/// `UniCase::new("…")` and its kin, or else a constant.
fn from_call(call: &mut ExprCall) -> Result<Literal, Unreadable> {
    let Expr::Path(function) = &mut *call.func else {
        return Err(Unreadable::Constant { ty: None });
    };
    let mut names = function.path.segments.iter_mut().rev().map(|segment| &mut segment.ident);
    match (names.next(), names.next(), call.args.first_mut().map(from_expr)) {
        (Some(constructor), Some(owner), Some(Ok(Literal::Str(text)))) if owner == "UniCase" => {
            // `new` is not a `const fn`.
            if constructor == "new" {
                *constructor = Ident::new("unicode", constructor.span());
            }
            Ok(Literal::Caseless(text))
        }
        (_, Some(owner), _) if owner == "Ascii" || owner == "UncasedStr" => {
            Err(invalid(owner, "write plain strings as keys, and add `#![ignore_ascii_case]`"))
        }
        (name, ..) => {
            let ty = name
                .map(|name| name.to_string())
                .filter(|name| name.starts_with(char::is_uppercase));
            Err(Unreadable::Constant { ty })
        }
    }
}

fn invalid(tokens: impl ToTokens, message: &str) -> Unreadable {
    Unreadable::Invalid(Error::new_spanned(tokens, message))
}
