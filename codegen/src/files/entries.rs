//! From records to a builder's entries.

use super::cell::CellType;
use super::messages::{Source, Topic};
use super::record::{Cell, Record};
use crate::builder::state::{BuilderState, Location};
use crate::error::{Error, abridged};
use crate::plain_type::PlainType;
use crate::values::Value;

pub struct Entries<'a> {
    pub source: &'a Source<'a>,
    pub keys: CellType<'a>,
    pub values: CellType<'a>,
    pub is_json: bool,
}

impl Entries<'_> {
    /// Whether the cells parse as their types, where those could tell data from a header.
    pub fn is_data(&self, key: &Cell<'_>, value: Option<&Cell<'_>>) -> Option<bool> {
        let value = value.and_then(|cell| self.values.accepts(cell));
        [self.keys.accepts(key), value].into_iter().flatten().reduce(|left, right| left || right)
    }

    pub fn push(&self, record: &Record<'_>, state: &mut BuilderState) -> Result<(), Error> {
        let (source, place) = (self.source, record.place);
        let is_only_spaces =
            record.key.is_blank() && !record.key.is_quoted && !source.settings.keep_spaces;
        if is_only_spaces
            && !record.key.text.is_ascii()
            && record.value.as_ref().is_none_or(Cell::is_blank)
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
            self.trim(&record.key, &self.keys, place)
        };
        if key.text.is_empty() && (!key.is_quoted || source.settings.skip_empty) {
            return self.without_key(&record.key, place);
        }
        let named = || format!("the key {:?}", abridged(&key.text));
        let entry = self.keys.key(&key, Some(place)).map_err(|what| format!("{} {what}", named()));
        let entry = entry.and_then(|literal| {
            let Some(cell) = &record.value else { return Ok((literal, Value::Str(String::new()))) };
            let cell = self.trim(cell, &self.values, place);
            let value = || format!("the value {:?} of {}", abridged(&cell.text), named());
            let cure = || self.quotes_cure(&key, &cell);
            let read = self.values.value(&cell, Some(place));
            let read = read.map_err(|what| format!("{} {what}{}", value(), cure()))?;
            if self.has_lost_quotes(&cell) {
                source.warn(Topic::LostQuotes, place, || {
                    format!("{} is no string{}", value(), cure())
                });
            }
            Ok((literal, read))
        });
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

    fn trim<'a>(&self, cell: &'a Cell<'_>, ty: &CellType<'_>, place: Location) -> Cell<'a> {
        if cell.is_quoted || self.source.settings.keep_spaces {
            return Cell { text: (*cell.text).into(), ..*cell };
        }
        let trimmed = cell.text.trim();
        if ty.is_textual() && trimmed.len() < cell.text.len() {
            self.source.warn(Topic::Trimmed, place, || {
                let (text, option) = (abridged(&cell.text), self.source.switch("keep_spaces"));
                format!(
                    "trimmed the spaces around {text:?}; remove them, or keep them with {option}"
                )
            });
        }
        Cell { text: trimmed.into(), ..*cell }
    }
}
