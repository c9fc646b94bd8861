//! Cells as values of a field's type.

mod list;
mod number;

use std::borrow::Cow;

use crate::error::abridged;
use crate::files::field::Field;
use crate::files::record::{Content, Mistake, Notation, describe};
use crate::key::{Integer, IntegerType, Literal, ToKey};
use crate::plain_type::PlainType;

/// No cell but text can be longer.
const LONGEST_SOURCE: usize = 8192;

/// `syn` can recurse once for each character, in frames that are large when unoptimised.
pub const STACK_FOR_SOURCE: usize = LONGEST_SOURCE << 15;

/// What a row holds for one field.
pub enum Datum<'a> {
    Str(&'a str),
    Bytes(&'a str),
    Integer(Integer),
    Char(char),
    Bool(bool),
    F32(f32),
    F64(f64),
    /// A Rust expression.
    Source(&'a str),
    List(Vec<Self>),
    /// An optional field's lack of a value.
    None,
}

impl Datum<'_> {
    /// Its values, of the `field`'s type. An array of bytes is one, unless that is a list.
    pub fn items(&self, field: &Field<'_>) -> &[Self] {
        match self {
            Self::None => &[],
            Self::List(items) if field.is_list() => items,
            one => std::slice::from_ref(one),
        }
    }

    /// Those of a string, a byte string or an array of bytes.
    pub fn bytes(&self) -> Cow<'_, [u8]> {
        let byte =
            |item: &Self| if let Self::Integer(byte) = item { byte.magnitude as u8 } else { 0 };
        match self {
            Self::Str(text) | Self::Bytes(text) => text.as_bytes().into(),
            Self::List(items) => items.iter().map(byte).collect(),
            _ => Cow::default(),
        }
    }

    /// The fields of keys are checked to have one of these types.
    pub fn to_key(&self) -> Literal {
        match *self {
            Self::Str(text) => text.__fks_to_key(),
            Self::Bytes(_) | Self::List(_) => Literal::Bytes(self.bytes().into()),
            Self::Integer(integer) => Literal::Integer(integer),
            Self::Char(character) => Literal::Char(character),
            Self::Bool(flag) => Literal::Bool(flag),
            _ => unreachable!("no key has this type"),
        }
    }
}

impl Field<'_> {
    /// Reads this field, whose content is the one `at` a position in its `row`.
    pub fn read<'c>(
        &self,
        row: &'c [Content<'_>],
        at: usize,
        is_json: bool,
    ) -> Result<Datum<'c>, Mistake> {
        let cell = match &row[at] {
            Content::Null | Content::Absent => return Ok(Datum::None),
            Content::One(cell) if !self.is_list() => cell,
            items => return list::read(self, items, || describe(self, None, &row[..at])),
        };
        self.parse(&cell.text, cell.notation).map_err(|mistake| {
            let mut cure = list::cure(self, &cell.text).unwrap_or_default();
            if self.ty.is_none() && cell.notation == Notation::Quoted {
                let no_quotes = format!("add {}", self.source.switch("no_quotes"));
                let keep = if is_json { r#"put `\"` inside them"# } else { &no_quotes };
                cure =
                    format!("; its quotes were taken as the file's, so if they are Rust's, {keep}");
            }
            mistake.map(|what| {
                format!("{} {what}{cure}", describe(self, Some(&cell.text), &row[..at]))
            })
        })
    }

    /// Reads one value. A mistake completes the sentence "the cell …".
    pub fn parse<'c>(&self, text: &'c str, notation: Notation) -> Result<Datum<'c>, Mistake> {
        let (trimmed, is_number) = (text.trim(), notation == Notation::Number);
        let Some(ty) = self.ty else {
            let parsed = parses::<syn::Expr>(trimmed, "expression");
            return parsed.map(|()| Datum::Source(trimmed)).map_err(Mistake::Invalid);
        };
        Ok(match ty {
            PlainType::Str => Datum::Str(text),
            PlainType::Bytes => Datum::Bytes(text),
            _ if text.is_empty() => {
                return Err(Mistake::Invalid(format!("is empty; fill it{}", self.optional_cure())));
            }
            _ if text.len() > LONGEST_SOURCE => return Err(self.mismatch("write a shorter one")),
            PlainType::Integer(ty) => {
                Datum::Integer(number::integer(self, trimmed, is_number, ty)?)
            }
            PlainType::F32 => Datum::F32(number::float(self, trimmed, is_number)?),
            PlainType::F64 => Datum::F64(number::float(self, trimmed, is_number)?),
            PlainType::Char if self.radix.is_some() => {
                let code = number::integer(self, trimmed, is_number, IntegerType::U32)?.magnitude;
                let cure = "no character has this code point, so state the type `u32`";
                Datum::Char(char::from_u32(code as u32).ok_or_else(|| self.mismatch(cure))?)
            }
            PlainType::Char => Datum::Char(text.parse().map_err(|_| {
                let option = self.radix_option(if is_number { 10 } else { 16 });
                self.mismatch(&format!("write one character, or for a code point add {option}"))
            })?),
            PlainType::Bool => match trimmed.to_ascii_lowercase().as_str() {
                "true" | "yes" | "1" => Datum::Bool(true),
                "false" | "no" | "0" => Datum::Bool(false),
                _ => return Err(self.mismatch("write `true` or `false`")),
            },
        })
    }

    fn mismatch(&self, cure: &str) -> Mistake {
        Mistake::Invalid(format!(
            "is not of type `{}`; {cure}",
            self.ty.map_or("", PlainType::name)
        ))
    }
}

/// Checks that `text` is one `T` and nothing more. It needs [`STACK_FOR_SOURCE`].
pub fn parses<T: syn::parse::Parse>(text: &str, noun: &str) -> Result<(), String> {
    if text.len() > LONGEST_SOURCE {
        return Err(format!("is longer than {LONGEST_SOURCE} bytes; name a constant instead"));
    }
    syn::parse_str::<T>(text)
        .map(drop)
        .map_err(|error| format!("is not one Rust {noun}: {}", abridged(error)))
}
