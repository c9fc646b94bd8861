//! From the items of a JSON file to keys and values.

use std::num::NonZeroU32;

use serde_json::value::RawValue;

use super::fields::{Field, HasField};
use super::items;
use super::items::Item;
use crate::builder::state::Location;
use crate::error::{Error, abridged};
use crate::files::columns;
use crate::files::messages::Source;
use crate::files::record::{Cell, Record, Role, Sink};
use crate::files::text::lines;

/// Why an item gives no entry.
enum Refusal {
    /// This item is at fault, and others may not be.
    Invalid(String),
    /// Likewise, where the entries plainly lie no deeper.
    NotSource(String),
    /// An option is missing, which the second text names.
    Unstated(String, String),
}

pub struct Reader<'a> {
    source: &'a Source<'a>,
    text: &'a str,
    with_values: bool,
    /// What to say first of any mistake, if the entries may lie deeper.
    records_cure: Option<&'a str>,
    /// The line of the last item.
    line: u32,
    /// Where that line starts, and where the item does.
    line_start: usize,
    last_item: usize,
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
            records_cure,
            line: 1,
            line_start: 0,
            last_item: 0,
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
            Err(Refusal::NotSource(mistake)) => source.invalid_row(place, mistake),
            Err(Refusal::Invalid(mistake)) => {
                source.invalid_row(place, mistake + &nested(self.records_cure))
            }
        }
    }

    fn cells<'i>(
        &mut self,
        (name, item): Item<'i>,
        place: Location,
    ) -> Result<(Cell<'i>, Option<Cell<'i>>), Refusal> {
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
        let of_key = |what: String| format!("the value of {:?} {what}", abridged(&key.text));
        let value = match &settings.value {
            _ if !self.with_values => return Ok((key, None)),
            Some(column) => {
                self.value.find(item, column, place).map_err(|what| format!("is missing: {what}"))
            }
            None => Ok(item),
        };
        if settings.value_source && value.as_ref().is_ok_and(|it| it.get().starts_with('[')) {
            let cure = r#"write the expression as a string, as in "[1, 2]""#;
            return Err(Refusal::NotSource(of_key(format!("is an array of JSON's; {cure}"))));
        }
        let value = value.and_then(scalar).map_err(|what| Refusal::Invalid(of_key(what)))?;
        if !value.is_quoted && settings.value_type.is_none() {
            let option = source.text_option("value_type", type_of(&value.text));
            return Err(Refusal::Unstated(
                of_key("is not a string".to_owned()),
                format!("state its type, as in {option}"),
            ));
        }
        Ok((key, Some(value)))
    }
}

fn scalar(value: &RawValue) -> Result<Cell<'_>, String> {
    match value.get().as_bytes() {
        [b'"', ..] => items::string(value).map(|text| Cell::quoted(text.into())).ok_or_else(|| {
            format!("is {}, which is not Unicode; complete its surrogate pair", abridged(value))
        }),
        [b'[' | b'{', ..] | b"null" => {
            let shown = abridged(value).split_whitespace().collect::<Vec<_>>().join(" ");
            Err(format!(
                "is `{shown}`; write a string, a number or a boolean, or name a field that is one, with a pointer like /a/b if it is nested"
            ))
        }
        [b't' | b'f', ..] => Ok(Cell::plain(value.get())),
        _ => Ok(Cell { is_number: true, ..Cell::plain(value.get()) }),
    }
}

/// A type that holds a JSON number or boolean.
fn type_of(text: &str) -> &'static str {
    let types = [
        (text.parse::<bool>().is_ok(), "bool"),
        (text.parse::<u32>().is_ok(), "u32"),
        (text.parse::<i64>().is_ok(), "i64"),
        (text.parse::<i128>().is_ok(), "i128"),
        (text.parse::<u128>().is_ok(), "u128"),
    ];
    types.into_iter().find(|(holds, _)| *holds).map_or("f64", |(_, ty)| ty)
}
