//! From the items of a JSON file to keys and values.

use std::num::NonZeroU32;
use std::slice;
use std::str::FromStr;

use serde_json::value::RawValue;

use super::fields::{Field, HasField};
use super::items;
use super::items::Item;
use crate::builder::state::Location;
use crate::error::{Error, abridged};
use crate::files::cell::{list_option, too_many_items};
use crate::files::columns;
use crate::files::messages::Source;
use crate::files::record::{Cell, MOST_CELLS, Record, Role, Sink, ValueCells};
use crate::files::text::lines;
use crate::plain_type::PlainType;

/// Why an item gives no entry.
enum Refusal {
    /// This item is at fault, and others may not be.
    Invalid(String),
    /// Likewise, where the entries plainly lie no deeper.
    Shallow(String),
    /// Likewise, where a type of list would cure it, as the second text says.
    NotList(String, String),
    /// A list is past the limit. The text is its key.
    TooLong(String),
    /// An option is missing, which the second text names.
    Unstated(String, String),
}

pub struct Reader<'a> {
    source: &'a Source<'a>,
    text: &'a str,
    with_values: bool,
    /// Whether the values' type takes an array.
    takes_arrays: bool,
    /// What to say first of any mistake, if the entries may lie deeper.
    records_cure: Option<&'a str>,
    /// The line of the last item.
    line: u32,
    /// Where that line starts, and where the item does.
    line_start: usize,
    last_item: usize,
    /// Whether some value was no array, so that an array is more likely a mistake than a list.
    has_single_value: bool,
    key: Field<'a>,
    value: Field<'a>,
}

impl<'a> Reader<'a> {
    pub fn new(
        source: &'a Source<'a>,
        text: &'a str,
        with_values: bool,
        has_field: HasField<'a>,
        records_cure: Option<&'a str>,
    ) -> Self {
        Self {
            source,
            text,
            with_values,
            takes_arrays: source.settings.item_type().is_some(),
            records_cure,
            line: 1,
            line_start: 0,
            last_item: 0,
            has_single_value: false,
            key: Field::new(source, Role::Key, has_field),
            value: Field::new(source, Role::Value, has_field),
        }
    }

    pub fn read(&mut self, item: Item<'_>, sink: &mut Sink<'_>) -> Result<(), Error> {
        let source = self.source;
        let offset = item.0.unwrap_or(item.1).get().as_ptr().addr() - self.text.as_ptr().addr();
        let between = &self.text[self.last_item..offset];
        if let Some(end) = between.rfind(['\r', '\n']) {
            self.line_start = self.last_item + end + 1;
        }
        self.line += lines::count_ends(between);
        self.last_item = offset;
        let place = Location {
            line: self.line,
            column: NonZeroU32::new((offset - self.line_start + 1) as u32),
        };

        let nested = |cure: Option<&str>| cure.map_or(String::new(), |cure| format!("; {cure}"));
        match self.cells(item, place) {
            Ok((key, value)) => sink(Record { place, key, value }),
            Err(Refusal::Unstated(mistake, cure)) => {
                Err(source
                    .error_at(place, format!("{mistake}{}; {cure}", nested(self.records_cure))))
            }
            Err(Refusal::Shallow(mistake)) => source.invalid_row(place, mistake),
            Err(Refusal::NotList(mistake, cure)) => {
                source.invalid_row(place, format!("{mistake}{}; {cure}", nested(self.records_cure)))
            }
            Err(Refusal::TooLong(key)) => Err(too_many_items(source, place, &key)),
            Err(Refusal::Invalid(mistake)) => {
                source.invalid_row(place, mistake + &nested(self.records_cure))
            }
        }
    }

    fn cells<'i>(
        &mut self,
        (name, item): Item<'i>,
        place: Location,
    ) -> Result<(Cell<'i>, Option<ValueCells<'i>>), Refusal> {
        let (source, settings) = (self.source, self.source.settings);
        let key = match (&settings.key, name) {
            (Some(column), _) => self.key.find(item, column, place).map_err(Refusal::Invalid)?,
            (None, Some(name)) => name,
            (None, None) if item.get().starts_with('[') => {
                self.key.find(item, "1", place).map_err(Refusal::Invalid)?
            }
            (None, None) if item.get().starts_with('{') => {
                let names = items::fields(item, 1).0;
                let (listed, option) =
                    (columns::listed(&names), columns::option_for(source, Role::Key, &names, 0));
                return Err(Refusal::Unstated(
                    format!("this record has the fields {listed}"),
                    format!("name the keys' one, as in {option}"),
                ));
            }
            (None, None) => item,
        };
        let key = scalar(key).map_err(|what| Refusal::Invalid(format!("a key {what}")))?;
        let value = match &settings.value {
            _ if !self.with_values => return Ok((key, None)),
            Some(column) => self.value.find(item, column, place).map_err(|what| {
                Refusal::Invalid(format!("{} is missing: {what}", value_of(&key)))
            })?,
            None => item,
        };
        if value.get().starts_with('[') {
            return self.array(value, &key).map(|items| (key, Some(ValueCells::Array(items))));
        }
        let value =
            scalar(value).map_err(|what| Refusal::Invalid(format!("{} {what}", value_of(&key))))?;
        self.has_single_value = true;
        if !value.is_quoted && settings.value_type.is_none() {
            let option = source.text_option("value_type", type_of(slice::from_ref(&value)));
            return Err(Refusal::Unstated(
                format!("{} is not a string", value_of(&key)),
                format!("state its type, as in {option}"),
            ));
        }
        Ok((key, Some(ValueCells::One(value))))
    }

    /// The items of a list.
    fn array<'i>(&self, array: &'i RawValue, key: &Cell<'_>) -> Result<Vec<Cell<'i>>, Refusal> {
        let source = self.source;
        if source.settings.value_source {
            let cure = r#"write the expression as a string, as in "[1, 2]""#;
            return Err(Refusal::Shallow(format!(
                "{} is an array of JSON's; {cure}",
                value_of(key)
            )));
        }
        let mut cells = Vec::new();
        let read = items::try_for_each(array, |(_, item)| {
            cells.push(list_item(item, key).map_err(Refusal::Invalid)?);
            if cells.len() > MOST_CELLS {
                Err(Refusal::TooLong(key.text.to_string()))
            } else {
                Ok(())
            }
        });
        if self.takes_arrays {
            return read.map(|()| cells);
        }
        let item = PlainType::named(type_of(&cells)).filter(|_| read.is_ok());
        let mistake = format!("{} is an array", value_of(key));
        Err(match item.and_then(|item| list_option(source, item, None)) {
            Some(_) if self.has_single_value => Refusal::Invalid(
                mistake
                    + ", unlike those before it; write one value, or state a type of list for them all",
            ),
            Some(_) if cells.is_empty() && source.settings.value_type.is_none() => {
                let option = source.bare_option("value_type");
                let cure =
                    format!("state a type of list with {option}, such as `&[u32]` or `&[&str]`");
                Refusal::NotList(mistake, cure)
            }
            Some(option) => {
                Refusal::NotList(mistake, format!("to read it as a list, write {option}"))
            }
            None => Refusal::Invalid(format!("{} {}", value_of(key), not_scalar(array))),
        })
    }
}

fn value_of(key: &Cell<'_>) -> String {
    format!("the value of {:?}", abridged(&key.text))
}

fn list_item<'i>(item: &'i RawValue, key: &Cell<'_>) -> Result<Cell<'i>, String> {
    let key = || abridged(&key.text);
    if items::is_collection(item) || item.get() == "null" {
        let cure = "write a string, a number or a boolean";
        return Err(format!(
            "the item `{}` of the key {:?} cannot stand in a list; {cure}",
            on_one_line(item),
            key()
        ));
    }
    scalar(item).map_err(|what| format!("an item of the key {:?} {what}", key()))
}

fn scalar(value: &RawValue) -> Result<Cell<'_>, String> {
    match value.get().as_bytes() {
        [b'"', ..] => items::string(value).map(Cell::quoted).ok_or_else(|| {
            format!("is {}, which is not Unicode; complete its surrogate pair", abridged(value))
        }),
        [b'[' | b'{', ..] | b"null" => Err(not_scalar(value)),
        [b't' | b'f', ..] => Ok(Cell::plain(value.get())),
        _ => Ok(Cell { is_number: true, ..Cell::plain(value.get()) }),
    }
}

fn not_scalar(value: &RawValue) -> String {
    format!(
        "is `{}`; write a string, a number or a boolean, or name a field that is one, with a pointer like /a/b if it is nested",
        on_one_line(value)
    )
}

fn on_one_line(value: &RawValue) -> String {
    Vec::from_iter(abridged(value).split_whitespace()).join(" ")
}

/// A type that holds all these JSON values.
fn type_of(cells: &[Cell<'_>]) -> &'static str {
    fn holds<T: FromStr>(cells: &[Cell<'_>]) -> bool {
        !cells.is_empty()
            && cells.iter().all(|cell| !cell.is_quoted && cell.text.parse::<T>().is_ok())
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
