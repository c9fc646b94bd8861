//! From records to a builder's entries.

use super::cell::CellType;
use super::source::{Cell, Record, Source};
use crate::builder::state::{BuilderState, Place};
use crate::error::{Error, abridged};

pub struct Entries<'a> {
    pub source: &'a Source<'a>,
    pub keys: CellType<'a>,
    pub values: CellType<'a>,
}

impl Entries<'_> {
    /// Whether the cells parse as their types, where those could tell data from a header.
    pub fn is_data(&self, key: &Cell<'_>, value: Option<&Cell<'_>>) -> Option<bool> {
        let value = value.and_then(|cell| self.values.accepts(&cell.text));
        [self.keys.accepts(&key.text), value]
            .into_iter()
            .flatten()
            .reduce(|left, right| left || right)
    }

    pub fn push(&self, record: &Record<'_>, state: &mut BuilderState) -> Result<(), Error> {
        let (source, place) = (self.source, record.place);
        let is_only_spaces =
            record.key.is_blank() && !record.key.is_quoted && !source.settings.keep_spaces;
        if is_only_spaces
            && !record.key.text.is_ascii()
            && record.value.as_ref().is_none_or(Cell::is_blank)
        {
            source.warn("spaces", place, || {
                let doubt = format!("left out the blank key {:?}", abridged(&record.key.text));
                (doubt, format!("to keep it, add {}", source.switch("keep_spaces")))
            });
            return Ok(());
        }
        let text = self.trim(&record.key, &self.keys, place);
        if text.is_empty() && !record.key.is_quoted {
            return source.invalid_row(
                place,
                "this row has no key; add one, or write `\"\"` for the empty key".to_owned(),
            );
        }
        let named = || format!("the key {:?}", abridged(text));
        let entry = self
            .keys
            .key(text, Some(place))
            .map_err(|what| format!("{} {what}", named()))
            .and_then(|key| {
                let Some(cell) = &record.value else { return Ok((key, String::new())) };
                let text = self.trim(cell, &self.values, place);
                let value = self.values.value(text, Some(place));
                Ok((
                    key,
                    value.map_err(|what| {
                        format!("the value {:?} of {} {what}", abridged(text), named())
                    })?,
                ))
            });
        match entry {
            Ok((key, value)) => {
                state.places.push(place);
                state.push(key, &value);
                state.failure.clone().map_or(Ok(()), Err)
            }
            Err(mistake) => source.invalid_row(place, mistake),
        }
    }

    fn trim<'a>(&self, cell: &'a Cell<'_>, ty: &CellType<'_>, place: Place) -> &'a str {
        if cell.is_quoted || self.source.settings.keep_spaces {
            return &cell.text;
        }
        let trimmed = cell.text.trim();
        if ty.is_textual() && trimmed.len() < cell.text.len() {
            self.source.warn("trimmed", place, || {
                let doubt = format!("trimmed the spaces around {:?}", abridged(&cell.text));
                (doubt, format!("to keep them, add {}", self.source.switch("keep_spaces")))
            });
        }
        trimmed
    }
}
