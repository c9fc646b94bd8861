//! A cell as a value of the stated type. An error completes the sentence "the cell …".

use std::thread;

use super::number;
use super::source::Source;
use crate::ToKey;
use crate::key::{IntegerType, Literal};
use crate::print::KeySource;

const LONGEST_SOURCE: usize = 8192;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Type {
    Str,
    Bytes,
    Integer(IntegerType),
    Char,
    Bool,
    Float(&'static str),
    /// A Rust expression.
    Source,
}

impl Type {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name.replace("'static", "").replace([' ', '&'], "").as_str() {
            "str" => Self::Str,
            "[u8]" => Self::Bytes,
            "char" => Self::Char,
            "bool" => Self::Bool,
            "f32" => Self::Float("f32"),
            "f64" => Self::Float("f64"),
            _ => Self::Integer(IntegerType::named(name.trim())?),
        })
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Str => "&str",
            Self::Bytes => "&[u8]",
            Self::Integer(ty) => ty.name(),
            Self::Char => "char",
            Self::Bool => "bool",
            Self::Float(name) => name,
            Self::Source => "_",
        }
    }

    /// Whether spaces can be part of such a value.
    pub fn is_textual(self) -> bool {
        matches!(self, Self::Str | Self::Bytes | Self::Char)
    }

    pub fn key(self, source: &Source<'_>, text: &str) -> Result<Literal, String> {
        match self {
            Self::Bytes => Ok(text.as_bytes().to_key()),
            Self::Integer(ty) => number::integer(source, text.trim(), ty).map(Literal::Integer),
            Self::Char => text
                .parse()
                .map(Literal::Char)
                .map_err(|_| "is not a `char`; write one character".to_owned()),
            Self::Bool => match text.trim().to_ascii_lowercase().as_str() {
                "true" | "yes" | "1" => Ok(Literal::Bool(true)),
                "false" | "no" | "0" => Ok(Literal::Bool(false)),
                _ => Err("is not a `bool`; write `true` or `false`".to_owned()),
            },
            Self::Str | Self::Float(_) | Self::Source => Ok(text.to_key()),
        }
    }

    /// The value's Rust source.
    pub fn value(self, source: &Source<'_>, text: &str) -> Result<String, String> {
        match (self, text.trim()) {
            (Self::Float(ty), text) => number::float(source, text, ty),
            (Self::Source, text) => {
                parses::<syn::Expr>(text, "expression").map(|()| text.to_owned())
            }
            _ => Ok(match self.key(source, text)? {
                Literal::Integer(integer) => {
                    crate::key::Integer { ty: None, ..integer }.to_string()
                }
                key => KeySource { key: &key, fks: "" }.to_string(),
            }),
        }
    }
}

/// Checks that `text` is one `T` and nothing more.
pub fn parses<T: syn::parse::Parse>(text: &str, noun: &str) -> Result<(), String> {
    let parse = || {
        syn::parse_str::<T>(text)
            .map(drop)
            .map_err(|error| format!("is not one Rust {noun}: {error}"))
    };
    if text.len() > LONGEST_SOURCE {
        return Err(format!("is longer than {LONGEST_SOURCE} bytes; name a constant instead"));
    }
    if text.len() <= 32 {
        return parse();
    }
    // `syn` can recurse once for each character, in frames that are large when unoptimised.
    thread::scope(|scope| {
        let parser = thread::Builder::new().stack_size(text.len() << 15).spawn_scoped(scope, parse);
        parser
            .ok()
            .and_then(|parser| parser.join().ok())
            .unwrap_or(Err("could not be parsed; shorten it".to_owned()))
    })
}
