//! JSON. Values stay raw, which keeps their places, repeated names and every digit of a number.

use std::fmt;
use std::num::NonZeroU32;

use serde::de::{Deserialize, Deserializer, MapAccess, Visitor};
use serde_json::value::RawValue;

use super::columns;
use super::source::{Cell, Record, Sink, Source};
use crate::Error;
use crate::builder::draft::Place;
use crate::error::abridged;

pub fn is_document(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{']) && serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Anything else is read as an object, so that its syntax is the first thing reported.
pub fn is_array(text: &str) -> bool {
    text.trim_start().starts_with('[')
}

pub fn read(
    source: &Source<'_>,
    text: &str,
    with_values: bool,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    let malformed = |error: serde_json::Error| {
        let (line, column) = (error.line(), error.column());
        let cause = error.to_string().replace(&format!(" at line {line} column {column}"), "");
        source.error_at(
            format!("{line}:{column}"),
            format!("{cause}; write a JSON object, or an array of keys or records"),
        )
    };
    let items: Vec<(Option<&RawValue>, &RawValue)> = if !is_array(text) {
        let Members(members) = serde_json::from_str(text).map_err(malformed)?;
        members.into_iter().map(|(name, item)| (Some(name), item)).collect()
    } else {
        let items: Vec<_> = serde_json::from_str(text).map_err(malformed)?;
        items.into_iter().map(|item| (None, item)).collect()
    };

    let (mut line, mut line_start, mut counted) = (1, 0, 0);
    for (name, item) in items {
        let offset = name.unwrap_or(item).get().as_ptr().addr() - text.as_ptr().addr();
        for (at, _) in text[counted..offset].match_indices('\n') {
            (line, line_start) = (line + 1, counted + at + 1);
        }
        counted = offset;
        let place = Place { line, column: NonZeroU32::new((offset - line_start + 1) as u32) };
        let (key, value) = entry(source, name, item, with_values)
            .map_err(|message| source.error_at(place, message))?;
        sink(Record { place, key, value })?;
    }
    Ok(())
}

/// The cells of an array's item, or of an object's member of that `name`.
fn entry<'a>(
    source: &Source<'_>,
    name: Option<&'a RawValue>,
    item: &'a RawValue,
    with_values: bool,
) -> Result<(Cell<'a>, Option<Cell<'a>>), String> {
    let file = source.file;
    let key = match (&file.key, name) {
        (Some(column), _) => field(item, column)?,
        (None, Some(name)) => name,
        (None, None) if item.get().starts_with(['[', '{']) => match fields(item)? {
            (_, values) if item.get().starts_with('[') && !values.is_empty() => values[0],
            (names, _) => {
                let option = source
                    .option("key", &format!("{:?}", names.first().map_or("name", String::as_str)));
                return Err(format!(
                    "this record has the fields {names:?}; name the keys' one, as in {option}"
                ));
            }
        },
        (None, None) => item,
    };
    let key = scalar(key).map_err(|what| format!("a key {what}"))?;
    let of_key = |what: String| format!("the value of {:?} {what}", abridged(&key.text));
    let value = match (&file.value, name) {
        _ if !with_values => return Ok((key, None)),
        (Some(column), _) => {
            field(item, column).map_err(|what| of_key(format!("is missing: {what}")))?
        }
        (None, _) => item,
    };
    let value = scalar(value).map_err(of_key)?;
    if !value.is_quoted && file.value_type.is_none() {
        return Err(of_key(format!(
            "is not a string; state its type, as in {}",
            source.option("value_type", "\"u32\"")
        )));
    }
    Ok((key, Some(value)))
}

fn field<'a>(record: &'a RawValue, column: &str) -> Result<&'a RawValue, String> {
    let (names, values) = fields(record)?;
    Ok(values[columns::find(column, &names, "field")?])
}

/// A record's names and values. An array's names are its numbers, and a scalar has none.
fn fields(record: &RawValue) -> Result<(Vec<String>, Vec<&RawValue>), String> {
    if let Ok(Members(members)) = serde_json::from_str(record.get()) {
        return members
            .into_iter()
            .map(|(name, value)| Ok((scalar(name)?.text.into_owned(), value)))
            .collect();
    }
    let values: Vec<_> = serde_json::from_str(record.get()).unwrap_or_default();
    Ok(((1..=values.len()).map(|number| number.to_string()).collect(), values))
}

fn scalar(value: &RawValue) -> Result<Cell<'_>, String> {
    match value.get().as_bytes() {
        [b'"', ..] => match serde_json::from_str::<String>(value.get()) {
            Ok(text) => Ok(Cell { text: text.into(), is_quoted: true }),
            Err(_) => Err(format!(
                "is {}, which is not Unicode; complete its surrogate pair",
                abridged(value)
            )),
        },
        [b'[' | b'{', ..] | b"null" => {
            let shown = abridged(value).split_whitespace().collect::<Vec<_>>().join(" ");
            Err(format!(
                "is `{shown}`; write a string, a number or a boolean, or name a field that is one"
            ))
        }
        _ => Ok(Cell { text: value.get().into(), is_quoted: false }),
    }
}

/// An object's members in order, repeats included.
struct Members<'a>(Vec<(&'a RawValue, &'a RawValue)>);

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut members: A) -> Result<Self, A::Error> {
        while let Some(member) = members.next_entry()? {
            self.0.push(member);
        }
        Ok(self)
    }
}
