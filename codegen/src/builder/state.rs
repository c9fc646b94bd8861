//! What both builders hold.

use std::fmt;
use std::num::NonZeroU32;

use super::item::Item;
use crate::Error;
use crate::key::Literal;
use crate::limits::Meter;
use crate::options::{Duplicates, Options};
use crate::values::{Value, Values};

#[derive(Clone, Debug, Default)]
pub struct BuilderState {
    pub options: Options,
    pub item: Item,
    pub keys: Vec<Literal>,
    /// `None` in a set.
    pub values: Option<Values>,
    pub is_sorted: bool,
    pub meter: Meter,
    /// The first entry that was refused. None is stored after it.
    pub failure: Option<Error>,
    /// The data file that the first entries came from, and the place of each in it.
    pub file: String,
    pub places: Vec<Location>,
    pub duplicates: Duplicates,
    /// What else than removing one would cure a duplicate.
    pub duplicate_cure: String,
}

/// A place in a data file, counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Location {
    pub line: u32,
    /// Given for JSON, which is often all on one line.
    pub column: Option<NonZeroU32>,
}

impl From<u32> for Location {
    fn from(line: u32) -> Self {
        Self { line, column: None }
    }
}

impl fmt::Display for Location {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.line)?;
        self.column.map_or(Ok(()), |column| write!(out, ":{column}"))
    }
}

impl BuilderState {
    pub fn push(&mut self, key: Literal, source: &str) {
        self.push_value(key, Value::Source(source));
    }

    pub fn push_value(&mut self, key: Literal, value: Value<impl AsRef<str>>) {
        if self.failure.is_some() {
            return;
        }
        let admitted = self.meter.admit(&key);
        match admitted
            .and_then(|()| self.values.as_mut().map_or(Ok(()), |values| values.push(&key, value)))
        {
            Ok(()) => self.keys.push(key),
            Err(error) => self.failure = Some(self.locate(error)),
        }
    }

    /// Stops at the first entry that is refused, so that an endless source ends too.
    pub fn extend(&mut self, mut entries: impl Iterator<Item = (Literal, impl AsRef<str>)>) {
        self.failure = self.failure.take().or(self.meter.expect(entries.size_hint().0).err());
        while self.failure.is_none() {
            let Some((key, value)) = entries.next() else { return };
            self.push(key, value.as_ref());
        }
    }

    pub fn locate(&self, error: Error) -> Error {
        error.located(|entry| match self.places.get(entry) {
            Some(place) => format!("{}:{place}", self.file),
            None => format!("entry {}", entry + 1),
        })
    }
}
