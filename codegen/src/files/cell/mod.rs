//! A cell as a value of the stated type. An error completes the sentence "the cell …".

mod list;
mod number;

pub use list::{ListType, list_cure, list_option, parts_items, too_many_items};

use std::borrow::Cow;

use crate::builder::state::Location;
use crate::error::{Error, ErrorKind, abridged};
use crate::files::messages::{Source, Topic};
use crate::files::record::{Cell, Role};
use crate::key::{Integer, IntegerType, Literal, ToKey};
use crate::plain_type::PlainType::{self, Bool, Bytes, Char, F32, F64, Str};
use crate::values::Value;

const LONGEST_SOURCE: usize = 8192;

/// `syn` can recurse once for each character, in frames that are large when unoptimised.
pub const STACK_FOR_SOURCE: usize = LONGEST_SOURCE << 15;

/// How the keys or the values are read.
pub struct CellType<'a> {
    source: &'a Source<'a>,
    role: Role,
    /// `None` if each cell is a Rust expression.
    pub ty: Option<PlainType>,
}

impl<'a> CellType<'a> {
    pub fn of_keys(source: &'a Source<'a>) -> Result<Self, Error> {
        let name = source.settings.key_type.as_deref().unwrap_or("&str");
        let ty = PlainType::named(name).filter(|ty| !matches!(ty, F32 | F64)).ok_or_else(|| {
            let valid = "`&str`, `&[u8]`, an integer type, `char` or `bool`";
            format!("{:?} is not a type for keys from a file; write {valid}", abridged(name))
        });
        Self::new(source, Role::Key, ty.map(Some))
    }

    /// Where cells are lists, this is the type of their items.
    pub fn of_values(source: &'a Source<'a>) -> Result<Self, Error> {
        let (settings, [as_source, packed]) =
            (source.settings, ["value_source", "pack_values"].map(|name| source.switch(name)));
        let ty = match (settings.value_type.as_deref(), settings.value_source) {
            (_, true) if settings.pack_values => Err(format!(
                "{as_source} and {packed} conflict, since only plain text can be packed; remove one"
            )),
            (None, false) => Ok(Some(Str)),
            (None, true) => Err(format!(
                "values in Rust need a type, as in {}",
                source.text_option("value_type", "Token")
            )),
            (Some(name), true) => {
                let parsed = parses::<syn::Type>(name, "type");
                parsed.map(|()| None).map_err(|what| format!("{:?} {what}", abridged(name)))
            }
            _ if settings.has_lists_in_cells() && settings.pack_values => {
                Err(format!("lists cannot be packed; remove {packed}"))
            }
            _ if settings.has_lists_in_cells() => Ok(settings.item_type()),
            (Some(name), false) => match PlainType::named(name) {
                None => {
                    let name = abridged(name);
                    let valid = "`&str`, `&[u8]`, a number type, `char`, `bool` or a list of one, like `&[char]`";
                    Err(format!(
                        "a cell cannot be read as {name:?}; write {valid}, or add {as_source} if the cells are Rust expressions"
                    ))
                }
                Some(ty) if settings.pack_values && ty != Str => Err(format!(
                    "only strings can be packed; state no value type, or remove {packed}"
                )),
                ty => Ok(ty),
            },
        };
        Self::new(source, Role::Value, ty)
    }

    fn new(
        source: &'a Source<'a>,
        role: Role,
        ty: Result<Option<PlainType>, String>,
    ) -> Result<Self, Error> {
        let checked = ty.and_then(|ty| match (role.radix(source), ty) {
            (None, _) | (Some(2..=36), Some(PlainType::Integer(_) | Char)) => Ok(ty),
            (Some(2..=36), Some(Bytes))
                if role == Role::Value && !source.settings.has_lists_in_cells() =>
            {
                let option = source.text_option("list_separator", "whitespace");
                Err(format!(
                    "a radix is for integers and `char`; for a list of bytes, add {option}"
                ))
            }
            (Some(2..=36), _) => {
                let option = source.text_option(&format!("{}_type", role.name()), "u32");
                Err(format!(
                    "a radix is for integers and `char`; state such a type, as in {option}"
                ))
            }
            (Some(radix), _) => Err(format!("{radix} cannot be a radix; give one from 2 to 36")),
        });
        checked
            .map(|ty| Self { source, role, ty })
            .map_err(|message| Error::new(ErrorKind::Option, message))
    }

    /// Whether spaces can be part of such a value.
    pub fn is_textual(&self) -> bool {
        matches!(self.ty, Some(Str | Bytes | Char)) && self.role.radix(self.source).is_none()
    }

    /// Whether a cell is of this type, unless a column's name could be too.
    pub fn accepts(&self, cell: &Cell<'_>) -> Option<bool> {
        (!matches!(self.ty, Some(Str | Bytes) | None)).then(|| self.value(cell, None).is_ok())
    }

    /// With a `place`, doubts become warnings.
    pub fn key(&self, cell: &Cell<'_>, place: Option<Location>) -> Result<Literal, String> {
        let text = &*cell.text;
        match self.ty.unwrap_or(Str) {
            Bytes => Ok(text.as_bytes().__fks_to_key()),
            PlainType::Integer(ty) => {
                self.integer(cell, (ty, ty.name()), place).map(Literal::Integer)
            }
            Char if self.role.radix(self.source).is_some() => {
                let character = char::from_u32(
                    self.integer(cell, (IntegerType::U32, "char"), place)?.magnitude as u32,
                );
                character.map(Literal::Char).ok_or_else(|| {
                    "is not the code point of a `char`; state the type `u32`".to_owned()
                })
            }
            Char => text.parse().map(Literal::Char).map_err(|_| {
                format!(
                    "is not a `char`; write one character, or for a code point add {}",
                    self.role.radix_option(self.source, 16)
                )
            }),
            Bool => match text.trim().to_ascii_lowercase().as_str() {
                "true" | "yes" | "1" => Ok(Literal::Bool(true)),
                "false" | "no" | "0" => Ok(Literal::Bool(false)),
                _ => Err("is not a `bool`; write `true` or `false`".to_owned()),
            },
            Str | F32 | F64 => Ok(text.__fks_to_key()),
        }
    }

    /// `ty` is the integer type, and what a message calls it.
    fn integer(
        &self,
        cell: &Cell<'_>,
        ty: (IntegerType, &str),
        place: Option<Location>,
    ) -> Result<Integer, String> {
        if !cell.is_number {
            return number::integer(self.source, self.role, cell.text.trim(), ty, place);
        }
        if let (Some(place), Some(radix), Some(PlainType::Integer(_))) =
            (place, self.role.radix(self.source).filter(|&radix| radix != 10), self.ty)
        {
            let message = || {
                format!(
                    "this JSON number is read in base 10, and not {radix}; write it as a string"
                )
            };
            self.source.warn(Topic::JsonNumber, place, message);
        }
        number::json_integer(&cell.text, ty.0, ty.1)
    }

    pub fn value<'c>(
        &self,
        cell: &Cell<'c>,
        place: Option<Location>,
    ) -> Result<Value<Cow<'c, str>>, String> {
        Ok(match (self.ty, cell.text.trim()) {
            (None, text) => parses::<syn::Expr>(text, "expression")
                .map(|()| Value::Source(text.to_owned().into()))?,
            (Some(Str), _) => Value::Str(cell.text.clone()),
            (Some(Bytes), _) => Value::Bytes(cell.text.clone()),
            (Some(F32), _) => Value::F32(number::float(self.source, cell, place)?),
            (Some(F64), _) => Value::F64(number::float(self.source, cell, place)?),
            _ => match self.key(cell, place)? {
                Literal::Char(character) => Value::Char(character),
                Literal::Integer(it) => {
                    Value::Source(Integer { ty: None, ..it }.to_string().into())
                }
                flag => Value::Source(flag.to_string().into()),
            },
        })
    }
}

/// Checks that `text` is one `T` and nothing more. It needs [`STACK_FOR_SOURCE`].
fn parses<T: syn::parse::Parse>(text: &str, noun: &str) -> Result<(), String> {
    if text.len() > LONGEST_SOURCE {
        return Err(format!("is longer than {LONGEST_SOURCE} bytes; name a constant instead"));
    }
    syn::parse_str::<T>(text)
        .map(drop)
        .map_err(|error| format!("is not one Rust {noun}: {}", abridged(error)))
}
