//! JSON and JSON Lines.

use std::borrow::Cow;
use std::num::NonZeroU32;

use serde_json::value::RawValue;

use super::json_items::{self, Item, is_collection};
use super::rows::MOST_CELLS;
use super::settings::Settings;
use super::source::{Cell, Record, Sink, Source};
use super::{columns, lines};
use crate::builder::state::Place;
use crate::error::{Error, ErrorKind, abridged};

pub fn is_document(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{']) && serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Whether the first lines are each an object or an array.
pub fn is_lines(text: &str) -> bool {
    let first = Vec::from_iter(lines::split(text).filter(|line| !line.trim().is_empty()).take(8));
    first.len() > 1 && first.into_iter().all(is_document)
}

/// Whether a file that is named as JSON Lines is one document, and not one line with a record.
pub fn is_whole_table(text: &str, settings: &Settings) -> bool {
    let text = text.trim();
    let is_record = match text.strip_prefix('[') {
        Some(items) => {
            (settings.key.is_some() || settings.value.is_some())
                && !items.trim_start().starts_with(['[', '{'])
        }
        None => settings.key.is_some(),
    };
    (!is_record || text.contains(['\r', '\n'])) && is_document(text)
}

/// The same text, without its comments. A line that is one may be indented.
pub fn without_comments<'a>(text: &'a str, settings: &Settings) -> Cow<'a, str> {
    if settings.comment.is_none() && settings.comment_lines.is_none() {
        return text.into();
    }
    let (mut kept, mut rest, mut in_string, mut is_escaped) = (String::new(), text, false, false);
    let mut starts_line = true;
    while let Some(next) = rest.chars().next() {
        let mut prefixes =
            settings.comment.iter().chain(settings.comment_lines.iter().filter(|_| starts_line));
        if !in_string && prefixes.any(|prefix| rest.starts_with(prefix)) {
            rest = &rest[lines::first_len(rest)..];
            continue;
        }
        starts_line = matches!(next, '\r' | '\n') || starts_line && next.is_whitespace();
        in_string ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        kept.push(next);
        rest = &rest[next.len_utf8()..];
    }
    kept.into()
}

/// The array or the object that holds a document's entries.
pub fn entries<'a>(source: &Source<'_>, text: &'a str) -> Result<&'a RawValue, Error> {
    let root = parse(source, text, 0)?;
    let pointer = source.settings.records.as_deref().unwrap_or_default();
    let refuse = |what: String| {
        source.error(ErrorKind::Option, format!("the pointer {:?} {what}", abridged(pointer)))
    };
    if !pointer.is_empty() && !pointer.starts_with('/') {
        return Err(refuse(format!(
            "must start with a slash, as in {}",
            source.text_option("records", &abridged(format!("/{pointer}")))
        )));
    }
    if pointer.split('~').skip(1).any(|escaped| !escaped.starts_with(['0', '1'])) {
        return Err(refuse(
            "has a stray `~`; write `~0` for a tilde, and `~1` for a slash".to_owned(),
        ));
    }
    match json_items::at_pointer(root, pointer) {
        Ok(entries) if is_collection(entries) => Ok(entries),
        Ok(_) if pointer.is_empty() => {
            Err(source.error_at("1:1", "write a JSON object, or an array of keys or records"))
        }
        Ok(other) => {
            Err(refuse(format!("names `{}`; name an array or an object", abridged(other))))
        }
        Err(parent) => Err(refuse(format!(
            "names nothing; where it ends, the names are {}",
            columns::listed(&fields(parent).0)
        ))),
    }
}

/// Reads the `entries` that stand in `text`.
pub fn read(
    source: &Source<'_>,
    text: &str,
    entries: &RawValue,
    with_values: bool,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    let mut reader = Reader::new(source, text, with_values);
    let (mut count, mut first) = (0, None);
    json_items::try_for_each(entries, |item| {
        count += 1;
        first.get_or_insert(item);
        reader.read(item, sink)
    })?;
    if let (1, Some(only), None) = (count, first, &source.settings.records) {
        if let (Some(pointer), None) =
            (json_items::pointer_to_entries(only, 3), &source.settings.value)
        {
            let cure =
                format!("if it holds the entries, add {}", source.text_option("records", &pointer));
            source.warn("records", 1, || {
                ("the object's only member is taken as one entry".to_owned(), cure)
            });
        }
    }
    Ok(())
}

pub fn read_lines(
    source: &Source<'_>,
    text: &str,
    with_values: bool,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    let mut reader = Reader::new(source, text, with_values);
    for (before, line) in lines::split(text).enumerate().filter(|(_, line)| !line.trim().is_empty())
    {
        match parse(source, line, before) {
            Ok(item) => reader.read((None, item), sink)?,
            Err(_) if source.settings.skip_invalid => {
                source.invalid_row(
                    Place { line: before as u32 + 1, column: None },
                    "it is not JSON".to_owned(),
                )?;
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

fn parse<'a>(
    source: &Source<'_>,
    text: &'a str,
    lines_before: usize,
) -> Result<&'a RawValue, Error> {
    serde_json::from_str(text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        let cause = error.to_string().replace(&format!(" at line {line} column {column}"), "");
        let around = text
            .split('\n')
            .nth(line.saturating_sub(1))
            .and_then(|line| line.split_at_checked(column.saturating_sub(1)));
        let (before, culprit) = around.unwrap_or_default();
        let cure = match ["//", "#"].into_iter().find(|prefix| culprit.starts_with(prefix)) {
            Some(prefix) => format!(
                "if that is a comment, add {}",
                source.comment_option(prefix, before.trim().is_empty())
            ),
            None if is_lines(text) => format!(
                "for a value per line, add {}",
                source.option("format", "Format::Jsonl", "jsonl")
            ),
            None => "write valid JSON".to_owned(),
        };
        source.error_at(
            format!("{}:{column}", lines_before + line),
            format!("{}; {cure}", abridged(cause)),
        )
    })
}

/// Why an item gives no entry.
enum Refusal {
    /// This item is at fault, and others may not be.
    Invalid(String),
    /// An option is missing.
    Unstated(String),
}

struct Reader<'a> {
    source: &'a Source<'a>,
    text: &'a str,
    with_values: bool,
    /// The line of the last item.
    line: u32,
    /// Where that line starts, and where the item does.
    line_start: usize,
    last_item: usize,
    /// The names that the key's and the value's numbers stood for in the first record.
    numbered: [Option<String>; 2],
}

impl<'a> Reader<'a> {
    fn new(source: &'a Source<'a>, text: &'a str, with_values: bool) -> Self {
        Self {
            source,
            text,
            with_values,
            line: 1,
            line_start: 0,
            last_item: 0,
            numbered: [None, None],
        }
    }

    fn read(&mut self, item: Item<'_>, sink: &mut Sink<'_>) -> Result<(), Error> {
        let source = self.source;
        let offset = item.0.unwrap_or(item.1).get().as_ptr().addr() - self.text.as_ptr().addr();
        let between = &self.text[self.last_item..offset];
        if let Some(end) = between.rfind(['\r', '\n']) {
            self.line_start = self.last_item + end + 1;
        }
        self.line += lines::count_ends(between);
        self.last_item = offset;
        let place = Place {
            line: self.line,
            column: NonZeroU32::new((offset - self.line_start + 1) as u32),
        };

        match self.cells(item, place) {
            Ok((key, value)) => sink(Record { place, key, value }),
            Err(Refusal::Unstated(message)) => Err(source.error_at(place, message)),
            Err(Refusal::Invalid(mut mistake)) => {
                if let Some(pointer) = json_items::pointer_to_entries(item, 3) {
                    let pointer = source.settings.records.clone().unwrap_or_default() + &pointer;
                    mistake += &format!(
                        "; if this member holds the entries, add {}",
                        source.text_option("records", &pointer)
                    );
                }
                source.invalid_row(place, mistake)
            }
        }
    }

    fn cells<'i>(
        &mut self,
        (name, item): Item<'i>,
        place: Place,
    ) -> Result<(Cell<'i>, Option<Cell<'i>>), Refusal> {
        let (source, settings) = (self.source, self.source.settings);
        let key = match (&settings.key, name) {
            (Some(column), _) => self.field(item, column, 0, place).map_err(Refusal::Invalid)?,
            (None, Some(name)) => name,
            (None, None) if item.get().starts_with('[') => {
                self.field(item, "1", 0, place).map_err(Refusal::Invalid)?
            }
            (None, None) if item.get().starts_with('{') => {
                let names = fields(item).0;
                let (listed, option) =
                    (columns::listed(&names), columns::option_for(source, "key", &names, 0));
                return Err(Refusal::Unstated(format!(
                    "this record has the fields {listed}; name the keys' one, as in {option}"
                )));
            }
            (None, None) => item,
        };
        let key = scalar(key).map_err(|what| Refusal::Invalid(format!("a key {what}")))?;
        let of_key = |what: String| format!("the value of {:?} {what}", abridged(&key.text));
        let value = match &settings.value {
            _ if !self.with_values => return Ok((key, None)),
            Some(column) => {
                self.field(item, column, 1, place).map_err(|what| format!("is missing: {what}"))
            }
            None => Ok(item),
        };
        let value = value.and_then(scalar).map_err(|what| Refusal::Invalid(of_key(what)))?;
        if !value.is_quoted && settings.value_type.is_none() {
            let option = source.text_option("value_type", type_of(&value.text));
            return Err(Refusal::Unstated(of_key(format!(
                "is not a string; state its type, as in {option}"
            ))));
        }
        Ok((key, Some(value)))
    }

    /// `role` is 0 for the key and 1 for the value.
    fn field<'i>(
        &mut self,
        record: &'i RawValue,
        column: &str,
        role: usize,
        place: Place,
    ) -> Result<&'i RawValue, String> {
        let (names, values) = fields(record);
        if names.len() > MOST_CELLS {
            return Err(format!(
                "a record can have {MOST_CELLS} fields; remove those that are not wanted"
            ));
        }
        let at = columns::find(column, &names, "field")?;
        if record.get().starts_with('{') && columns::number(column, names.len()).is_some() {
            let (source, option) = (self.source, ["key", "value"][role]);
            columns::warn_of_numeric_name(source, place, option, column, &names);
            if *self.numbered[role].get_or_insert_with(|| names[at].clone()) != names[at] {
                source.warn("order", place, || {
                    let cure = format!(
                        "choose it by name, as in {}",
                        columns::option_for(source, option, &names, at)
                    );
                    (
                        format!("field {} has another name than at first in this record", at + 1),
                        cure,
                    )
                });
            }
        }
        Ok(values[at])
    }
}

/// A record's names and values. An array's names are its numbers, and a scalar has none. It stops
/// just past the limit.
fn fields(record: &RawValue) -> (Vec<String>, Vec<&RawValue>) {
    let (mut names, mut values) = (Vec::new(), Vec::new());
    json_items::find(record, |(name, value)| {
        let name = name.map(|name| json_items::string(name).unwrap_or_else(|| name.to_string()));
        names.push(name.unwrap_or_else(|| (names.len() + 1).to_string()));
        values.push(value);
        values.len() > MOST_CELLS
    });
    (names, values)
}

fn scalar(value: &RawValue) -> Result<Cell<'_>, String> {
    match value.get().as_bytes() {
        [b'"', ..] => {
            json_items::string(value).map(|text| Cell::quoted(text.into())).ok_or_else(|| {
                format!("is {}, which is not Unicode; complete its surrogate pair", abridged(value))
            })
        }
        [b'[' | b'{', ..] | b"null" => {
            let shown = abridged(value).split_whitespace().collect::<Vec<_>>().join(" ");
            Err(format!(
                "is `{shown}`; write a string, a number or a boolean, or name a field that is one"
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
