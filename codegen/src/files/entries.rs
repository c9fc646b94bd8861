//! From records to a builder's entries.

use super::cell::CellType;
use super::record::{Cell, Record};
use super::source::Source;
use super::warnings::Topic;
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
                let doubt = format!("left out the blank key {:?}", abridged(&record.key.text));
                (doubt, format!("to keep it, add {}", source.switch("keep_spaces")))
            });
            return Ok(());
        }
        let key = if is_only_spaces {
            Cell::plain("")
        } else {
            self.trim(&record.key, &self.keys, place)
        };
        if key.text.is_empty() && !self.keeps_empty_key(&key, place)? {
            return Ok(());
        }
        let named = || format!("the key {:?}", abridged(&key.text));
        let entry = self.keys.key(&key, Some(place)).map_err(|what| format!("{} {what}", named()));
        let entry = entry.and_then(|key| {
            let Some(cell) = &record.value else { return Ok((key, String::new())) };
            let cell = self.trim(cell, &self.values, place);
            let mistake =
                |what| format!("the value {:?} of {} {what}", abridged(&cell.text), named());
            Ok((key, self.values.value(&cell, Some(place)).map_err(mistake)?))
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

    fn keeps_empty_key(&self, key: &Cell<'_>, place: Place) -> Result<bool, Error> {
        let source = self.source;
        let cure =
            || format!("to leave out rows with an empty key, add {}", source.switch("skip_empty"));
        if source.settings.skip_empty {
            source.warn_of_row(Topic::SkippedEmpty, place, Default::default);
        } else if !key.is_quoted && source.settings.skip_invalid {
            source.invalid_row(place, "this row has no key".to_owned())?;
        } else if !key.is_quoted {
            let mistake = "this row has no key; add one, or write `\"\"` for the empty key";
            return Err(source.row_error(place, format!("{mistake}; {}", cure())));
        } else if source.settings.skip_invalid && self.keys.is_textual() {
            source.warn(Topic::EmptyKey, place, || ("kept the empty key".to_owned(), cure()));
        }
        Ok(key.is_quoted && !source.settings.skip_empty)
    }

    fn trim<'a>(&self, cell: &'a Cell<'_>, ty: &CellType<'_>, place: Place) -> Cell<'a> {
        if cell.is_quoted || self.source.settings.keep_spaces {
            return Cell { text: (*cell.text).into(), ..*cell };
        }
        let trimmed = cell.text.trim();
        if ty.is_textual() && trimmed.len() < cell.text.len() {
            self.source.warn(Topic::Trimmed, place, || {
                let doubt = format!("trimmed the spaces around {:?}", abridged(&cell.text));
                (doubt, format!("to keep them, add {}", self.source.switch("keep_spaces")))
            });
        }
        Cell { text: trimmed.into(), ..*cell }
    }
}
