//! From a row of a JSON file to what it holds for each field.

use std::str::FromStr;

use serde_json::value::RawValue;

use super::items::{self, Item, Miss};
use super::lookup::{Lookup, Members};
use crate::error::abridged;
use crate::files::field::{Field, Role};
use crate::files::record::{Cell, Content, MOST_CELLS, Mistake, Notation, describe, measure};
use crate::plain_type::PlainType;

pub fn of_row<'r, 'i: 'r>(
    lookups: &mut [Lookup<'_>],
    item: Item<'i>,
    members: &dyn Fn() -> &'r Members<'i>,
) -> Result<Vec<Content<'i>>, Mistake> {
    let mut contents = Vec::with_capacity(lookups.len());
    for lookup in lookups {
        let field = lookup.field;
        let content = match lookup.find(item, members) {
            _ if field.column.is_some() && members().1.len() > MOST_CELLS => {
                Err(Mistake::too_many("a record", "fields"))
            }
            Ok(value) => content(field, value),
            Err(Miss::Absent(_)) if field.is_optional() => Ok(Content::Absent),
            Err(Miss::Absent(why)) => {
                Err(Mistake::Invalid(format!("is missing: {why}{}", field.optional_cure())))
            }
            Err(Miss::Wrong(why)) => Err(Mistake::Unstated(format!("is not known: {why}"))),
        };
        let named = |what| format!("{} {what}", describe(field, None, &contents));
        contents.push(content.map_err(|mistake| mistake.map(named))?);
    }
    Ok(contents)
}

/// A mistake completes the sentence "the field …".
fn content<'i>(field: &Field<'_>, value: &'i RawValue) -> Result<Content<'i>, Mistake> {
    if value.get().starts_with('[') {
        return array(field, value);
    } else if field.is_optional()
        && (value.get() == "null" || value.get() == r#""""# && !field.is_text())
    {
        return Ok(Content::Null);
    } else if value.get() == "null" {
        let cure = if field.is_list() { "`[]` for an empty list" } else { "a value" };
        return Err(Mistake::Invalid(format!("is `null`; write {cure}{}", field.optional_cure())));
    }
    let cell = scalar(field, value)?;
    if cell.notation == Notation::Quoted || field.role == Role::Key {
        Ok(Content::One(cell))
    } else if field.type_name.is_none() {
        let option = field.type_option(type_of(&[cell]));
        Err(Mistake::Unstated(format!("is not a string; state its type, as in {option}")))
    } else if field.ty == Some(PlainType::Bytes) {
        Err(Mistake::Invalid(format!("is `{}`; write a string or an array", abridged(value))))
    } else {
        Ok(Content::One(cell))
    }
}

fn array<'i>(field: &Field<'_>, array: &'i RawValue) -> Result<Content<'i>, Mistake> {
    if field.ty.is_none() {
        let cure = r#"write the expression as a string, as in "[1, 2]""#;
        return Err(Mistake::Invalid(format!("is an array of JSON's; {cure}")));
    }
    let mut cells = Vec::new();
    let read = items::try_for_each(array, |(_, item)| {
        cells.push(
            scalar(field, item)
                .map_err(|mistake| mistake.map(|what| format!("has an item that {what}")))?,
        );
        if cells.len() > MOST_CELLS { Err(Mistake::too_many("a list", "items")) } else { Ok(()) }
    });
    if field.takes_array() {
        return read.map(|()| Content::Array(cells));
    }
    // An empty array says nothing of the type of its items.
    let shown = if cells.is_empty() { "T" } else { type_of(&cells) };
    let item = field.type_name.and(field.ty).map_or(shown, PlainType::name);
    // Whoever states `&str` knows that most values are no arrays.
    let is_stated_text = field.type_name.is_some() && field.is_text();
    Err(Mistake::Invalid(
        match field.list_option(item).filter(|_| read.is_ok() && !is_stated_text) {
            Some(option) => format!("is an array; to read lists, state their type, as in {option}"),
            None => not_scalar(array),
        },
    ))
}

fn scalar<'i>(field: &Field<'_>, value: &'i RawValue) -> Result<Cell<'i>, Mistake> {
    let written = value.get();
    measure(field, written.trim_matches('"'))?;
    match written.as_bytes() {
        [b'"', ..] => items::string(value)
            .map(|text| Cell { text, notation: Notation::Quoted })
            .ok_or_else(|| {
                Mistake::Invalid(format!(
                    "is {}, which is not Unicode; complete its surrogate pair",
                    abridged(value)
                ))
            }),
        [b'[' | b'{', ..] | b"null" => Err(Mistake::Invalid(not_scalar(value))),
        [b't' | b'f', ..] => Ok(Cell { text: written.into(), notation: Notation::Plain }),
        _ => Ok(Cell { text: written.into(), notation: Notation::Number }),
    }
}

fn not_scalar(value: &RawValue) -> String {
    let shown = Vec::from_iter(abridged(value).split_whitespace()).join(" ");
    let pointer = if items::is_collection(value) {
        ", or name a part of it with a pointer like /a/b"
    } else {
        ""
    };
    format!("is `{shown}`; write a string, a number or a boolean{pointer}")
}

/// A type that holds all these JSON values.
fn type_of(cells: &[Cell<'_>]) -> &'static str {
    fn holds<T: FromStr>(cells: &[Cell<'_>]) -> bool {
        cells.iter().all(|cell| cell.notation != Notation::Quoted && cell.text.parse::<T>().is_ok())
    }
    let types = [
        (holds::<bool>(cells), "bool"),
        (holds::<u32>(cells), "u32"),
        (holds::<i64>(cells), "i64"),
        (holds::<i128>(cells), "i128"),
        (holds::<u128>(cells), "u128"),
        (holds::<f64>(cells), "f64"),
    ];
    types.into_iter().find(|(holds, _)| *holds).map_or("&str", |(_, ty)| ty)
}
