//! From records to a builder's entries.

use std::borrow::Cow;

use super::cell::{CellType, ListType, list_cure, too_many_items};
use super::messages::{Source, Topic};
use super::record::{Cell, MOST_CELLS, Record, ValueCells};
use crate::builder::state::{BuilderState, Location};
use crate::error::{Error, abridged};
use crate::limits::check_key;
use crate::plain_type::PlainType;
use crate::values::Value;

/// A value, or what is wrong with its row.
type Parsed<'a> = Result<Value<Cow<'a, str>>, String>;

pub struct Entries<'a> {
    pub source: &'a Source<'a>,
    pub keys: CellType<'a>,
    pub values: CellType<'a>,
    pub lists: Option<ListType<'a>>,
    pub is_json: bool,
}

impl Entries<'_> {
    /// Whether the cells parse as their types, where those could tell data from a header.
    pub fn is_data(&self, key: &Cell<'_>, value: Option<&ValueCells<'_>>) -> Option<bool> {
        let value = value.and_then(|value| match self.list_type(value) {
            Some(lists) => lists.accepts(value),
            None => self.values.accepts(value.all().first()?),
        });
        [self.keys.accepts(key), value].into_iter().flatten().reduce(|left, right| left || right)
    }

    pub fn push(&self, record: &Record<'_>, state: &mut BuilderState) -> Result<(), Error> {
        let (source, place) = (self.source, record.place);
        let is_only_spaces =
            record.key.is_blank() && !record.key.is_quoted && !source.settings.keep_spaces;
        if is_only_spaces
            && !record.key.text.is_ascii()
            && record.value.as_ref().is_none_or(ValueCells::is_blank)
        {
            source.warn(Topic::BlankKey, place, || {
                let (key, option) = (abridged(&record.key.text), source.switch("keep_spaces"));
                format!("left out the blank key {key:?}; to keep it, add {option}")
            });
            return Ok(());
        }
        let key = if is_only_spaces {
            Cell::plain("")
        } else {
            self.trim(record.key.borrowed(), &self.keys, place)
        };
        if key.text.is_empty() && (!key.is_quoted || source.settings.skip_empty) {
            return self.without_key(&record.key, place);
        }
        if matches!(self.keys.ty, Some(PlainType::Str | PlainType::Bytes)) {
            check_key(key.text.len())
                .map_err(|error| error.at(format!("{}:{place}", source.name())))?;
        }
        let literal = self.keys.key(&key, Some(place));
        let entry = match literal.map_err(|what| format!("{} {what}", named(&key))) {
            Ok(literal) => self.value(record, &key)?.map(|value| (literal, value)),
            Err(mistake) => Err(mistake),
        };
        match entry {
            Ok((literal, value)) => {
                if key.text.is_empty() && (key.has_idle_quotes || source.settings.skip_invalid) {
                    let message = || format!("kept the empty key; {}", self.empty_key_cure());
                    source.warn(Topic::EmptyKey, place, message);
                }
                state.places.push(place);
                state.push_value(literal, value);
                state.failure.clone().map_or(Ok(()), Err)
            }
            Err(mistake) => source.invalid_row(place, mistake),
        }
    }

    fn list_type(&self, value: &ValueCells<'_>) -> Option<&ListType<'_>> {
        self.lists.as_ref().filter(|lists| lists.takes(value))
    }

    /// An outer error is not the row's fault, or is a limit, and so cannot be skipped.
    fn value<'r>(&self, record: &'r Record<'_>, key: &Cell<'_>) -> Result<Parsed<'r>, Error> {
        let (source, place) = (self.source, record.place);
        let Some(value) = &record.value else { return Ok(Ok(Value::Str("".into()))) };
        let Some(lists) = self.list_type(value) else {
            return Ok(self.single(&value.all()[0], key, place));
        };
        let refuse = |what| source.error_at(place, format!("the list of {} {what}", named(key)));
        let items = lists.cut(value).map_err(refuse)?;
        if items.len() > MOST_CELLS {
            return Err(too_many_items(source, place, &key.text));
        }
        let item = |item| {
            let item = self.trim(item, &lists.items, place);
            lists.items.value(&item, Some(place)).map_err(|what| {
                let is_whole = matches!(value, ValueCells::Array(_));
                let cure = lists.separator_cure(&item).filter(|_| !is_whole).unwrap_or_default();
                format!("the item {:?} of {} {what}{cure}", abridged(&item.text), named(key))
            })
        };
        Ok(items.into_iter().map(item).collect::<Result<_, _>>().map(Value::List))
    }

    fn single<'r>(&self, cell: &'r Cell<'_>, key: &Cell<'_>, place: Location) -> Parsed<'r> {
        let cell = self.trim(cell.borrowed(), &self.values, place);
        let value = || format!("the value {:?} of {}", abridged(&cell.text), named(key));
        let cure =
            || list_cure(&self.values, &cell).unwrap_or_else(|| self.quotes_cure(key, &cell));
        let read = self.values.value(&cell, Some(place));
        let read = read.map_err(|what| format!("{} {what}{}", value(), cure()))?;
        if self.has_lost_quotes(&cell) {
            let message = || format!("{} is no string{}", value(), cure());
            self.source.warn(Topic::LostQuotes, place, message);
        }
        Ok(read)
    }

    /// Whether a quoted cell of source should be a `&str`, but has no string, call or constant.
    fn has_lost_quotes(&self, cell: &Cell<'_>) -> bool {
        let (ty, text) = (self.source.settings.value_type.as_deref(), &cell.text);
        let names_constant =
            |word: &str| word.contains(char::is_uppercase) && word == word.to_uppercase();
        self.values.ty.is_none()
            && cell.is_quoted
            && !text.contains(['"', '(', '[', ':'])
            && !text.split('.').any(names_constant)
            && ty.and_then(PlainType::named) == Some(PlainType::Str)
    }

    /// The end of a message about a `value` of source, if it was quoted.
    fn quotes_cure(&self, key: &Cell<'_>, value: &Cell<'_>) -> String {
        let option = self.source.switch("no_quotes");
        let cure = match (self.is_json, key.is_quoted) {
            _ if self.values.ty.is_some() || !value.is_quoted => return String::new(),
            (true, _) => r#"put `\"` inside them"#.to_owned(),
            (_, true) => format!("take those off the keys, and add {option}"),
            _ => format!("add {option}"),
        };
        format!("; its quotes were taken as the file's, so if they are Rust's, {cure}")
    }

    /// A row whose `key` is empty once it is trimmed: an error, unless such rows are skipped.
    fn without_key(&self, key: &Cell<'_>, place: Location) -> Result<(), Error> {
        let (source, mut mistake) = (self.source, "this row has no key".to_owned());
        if !key.text.is_ascii() {
            let (key, option) = (abridged(&key.text), source.switch("keep_spaces"));
            mistake = format!("the key {key:?} is trimmed to nothing; to keep it, add {option}");
        }
        if source.settings.skip_empty {
            source.warn(Topic::SkippedEmpty, place, String::new);
            Ok(())
        } else if source.settings.skip_invalid {
            source.invalid_row(place, mistake)
        } else {
            let cure =
                format!("{}; a key in quotes stays as it is, even `\"\"`", self.empty_key_cure());
            Err(source.error_at(place, format!("{mistake}; {cure}")))
        }
    }

    fn empty_key_cure(&self) -> String {
        format!("to leave out rows with an empty key, add {}", self.source.switch("skip_empty"))
    }

    fn trim<'a>(&self, cell: Cell<'a>, ty: &CellType<'_>, place: Location) -> Cell<'a> {
        let trimmed = match cell.text {
            Cow::Borrowed(text) if !cell.is_quoted && !self.source.settings.keep_spaces => {
                text.trim()
            }
            // Only a quoted cell owns its text.
            _ => return cell,
        };
        if ty.is_textual() && trimmed.len() < cell.text.len() {
            self.source.warn(Topic::Trimmed, place, || {
                let (text, option) = (abridged(&cell.text), self.source.switch("keep_spaces"));
                format!(
                    "trimmed the spaces around {text:?}; remove them, or keep them with {option}"
                )
            });
        }
        Cell { text: trimmed.into(), ..cell }
    }
}

fn named(key: &Cell<'_>) -> String {
    format!("the key {:?}", abridged(&key.text))
}
