//! What is wanted of each row: a key and a value, or the fields of a record.

use std::fmt::Display;

use super::source::Source;
use crate::error::{Error, ErrorKind, abridged};
use crate::key::IntegerType;
use crate::plain_type::PlainType::{self, Bytes, Char, Integer, Str};

/// Which options describe a field.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role<'a> {
    Key,
    Value,
    /// A field of a record.
    Named(&'a str),
}

/// How many values of its type a field holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Arity {
    One,
    Optional,
    List,
}

#[derive(Clone, Copy)]
pub struct Field<'a> {
    pub source: Source<'a>,
    pub role: Role<'a>,
    /// Without one, a key is a row's first cell or a member's name, and a value is that member.
    pub column: Option<&'a str>,
    /// The type as the user stated it.
    pub type_name: Option<&'a str>,
    /// That of each value, or `None` if each is a Rust expression.
    pub ty: Option<PlainType>,
    pub arity: Arity,
    pub radix: Option<u32>,
    /// Whether rows are looked up by it.
    pub is_key: bool,
}

impl<'a> Field<'a> {
    /// One string in the default column.
    pub fn new(source: Source<'a>, role: Role<'a>) -> Self {
        let (ty, arity, is_key) = (Some(Str), Arity::One, role == Role::Key);
        Self { source, role, column: None, type_name: None, ty, arity, radix: None, is_key }
    }

    /// The same field with a plain type, or a list of one. `&[u8]` is text, unless a separator is stated.
    pub fn typed(self, type_name: Option<&'a str>) -> Option<Self> {
        let name = type_name.unwrap_or("&str");
        let is_cut = self.source.settings.list_separator.is_some() && self.role != Role::Key;
        let (ty, arity) = match PlainType::named(name) {
            Some(Bytes) if is_cut => (Integer(IntegerType::U8), Arity::List),
            Some(ty) => (ty, Arity::One),
            None => (PlainType::of_items(name)?, Arity::List),
        };
        Some(Self { type_name, ty: Some(ty), arity, ..self })
    }

    pub fn with_radix(self, radix: Option<u32>) -> Result<Self, Error> {
        let cure = match (radix, self.ty) {
            (None, _) | (Some(2..=36), Some(Integer(_) | Char)) => {
                return Ok(Self { radix, ..self });
            }
            (Some(2..=36), Some(Bytes)) if self.role != Role::Key && !self.is_list() => {
                let option = self.source.text_option("list_separator", "whitespace");
                format!("is for integers and `char`; for a list of bytes, add {option}")
            }
            (Some(2..=36), _) => {
                let option = self.type_option("u32");
                format!("is for integers and `char`; state such a type, as in {option}")
            }
            (Some(radix), _) => format!("cannot be {radix}; give one from 2 to 36"),
        };
        Err(Error::new(ErrorKind::Option, format!("a radix {cure}")))
    }

    pub fn is_list(&self) -> bool {
        self.arity == Arity::List
    }

    pub fn is_optional(&self) -> bool {
        self.arity == Arity::Optional
    }

    /// Whether any text is such a value.
    pub fn is_text(&self) -> bool {
        matches!(self.ty, Some(Str | Bytes))
    }

    /// Whether a JSON array is such a value.
    pub fn takes_array(&self) -> bool {
        self.is_list() || self.ty == Some(Bytes) && self.role != Role::Key
    }

    /// What a message calls it.
    pub fn noun(&self) -> String {
        match self.role {
            Role::Key => "the key".to_owned(),
            Role::Value => "the value".to_owned(),
            Role::Named(name) => format!("the field `{name}`"),
        }
    }

    /// The option that takes it from this column.
    pub fn column_option(&self, column: impl Display) -> String {
        let column = abridged(column);
        match self.role {
            Role::Key => self.source.text_option("key", &column),
            Role::Value => self.source.text_option("value", &column),
            Role::Named(name) => self.field_option(name, self.type_name, &column),
        }
    }

    /// The advice to take it from the column `at` a position to the end of the row.
    pub fn rest_cure(&self, at: usize) -> String {
        format!("to take the rest of the row, write {}", self.column_option(format!("{}-", at + 1)))
    }

    pub fn type_option(&self, ty: &str) -> String {
        match self.role {
            Role::Key => self.source.text_option("key_type", ty),
            Role::Value => self.source.text_option("value_type", ty),
            Role::Named(name) => self.field_option(name, Some(ty), self.column.unwrap_or(name)),
        }
    }

    fn field_option(&self, name: &str, ty: Option<&str>, column: &str) -> String {
        let ty = ty.map_or(String::new(), |ty| format!(": {ty}"));
        let column = if column == name { String::new() } else { format!(" = {column}") };
        self.source.text_option("field", &format!("{name}{ty}{column}"))
    }

    /// The advice for a field that is sought under its own name, and is not there.
    pub fn column_cure(&self) -> Option<String> {
        let is_own = matches!(self.role, Role::Named(name) if self.column == Some(name));
        is_own.then(|| format!("choose one with {}", self.column_option("COLUMN")))
    }

    /// The end of a message about a row that lacks the field, if it could be optional.
    pub fn optional_cure(&self) -> String {
        match (self.role, self.arity, self.ty) {
            (Role::Named(_), Arity::One, Some(ty)) => {
                format!(
                    "; if a row need not have it, write {}",
                    self.type_option(&format!("Option<{}>", ty.name()))
                )
            }
            _ => String::new(),
        }
    }

    /// The option that makes it a list of `item`, unless another option rules that out.
    pub fn list_option(&self, item: &str) -> Option<String> {
        let settings = self.source.settings;
        let is_ruled_out = self.role == Role::Key || settings.value_source || settings.pack_values;
        (!is_ruled_out && !self.is_list()).then(|| self.type_option(&format!("&[{item}]")))
    }

    pub fn radix_option(&self, radix: u32) -> String {
        match self.role {
            Role::Key => self.source.number_option("key_radix", radix),
            Role::Value => self.source.number_option("value_radix", radix),
            Role::Named(name) => self.source.option(
                "radix",
                format!("{name:?}, {radix}"),
                &format!("{name}={radix}"),
            ),
        }
    }
}
