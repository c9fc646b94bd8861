//! What both builders hold, and the steps from that to a table.

use std::num::NonZeroU32;
use std::path::Path;
use std::{env, fmt};

use super::item::StaticItem;
use crate::key::Literal;
use crate::key_table::KeyTable;
use crate::limits::Meter;
use crate::options::{Duplicates, Options};
use crate::output::write_if_changed;
use crate::packed::PackedValues;
use crate::report::FALLBACK_WARNING;
use crate::table::TableValues;
use crate::values::Values;
use crate::{Error, ErrorKind, Report, Table, cargo, validate};

/// As many as fit on a screen.
const MOST_DUPLICATES_SHOWN: usize = 10;

#[derive(Clone, Debug, Default)]
pub struct BuilderState {
    pub options: Options,
    pub item: StaticItem,
    pub keys: Vec<Literal>,
    /// `None` in a set.
    pub values: Option<Values>,
    pub is_sorted: bool,
    pub meter: Meter,
    /// The first entry that was refused. None is stored after it.
    pub failure: Option<Error>,
    /// The data file that the first entries came from, and the place of each in it.
    pub file: String,
    pub places: Vec<Place>,
    pub duplicates: Duplicates,
    /// What else than removing one would cure a duplicate.
    pub duplicate_cure: String,
}

/// A place in a data file, counted from 1.
#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub line: u32,
    /// Given for JSON, which is often all on one line.
    pub column: Option<NonZeroU32>,
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(out, "{}", self.line)?;
        self.column.map_or(Ok(()), |column| write!(out, ":{column}"))
    }
}

impl BuilderState {
    pub fn push(&mut self, key: Literal, value: &str) {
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

    pub fn build(&self) -> Result<Table, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        if self.duplicates != Duplicates::Error {
            return Self {
                is_sorted: self.is_sorted,
                ..self.with_entries(self.distinct_entries())
            }
            .build();
        }
        // A mistake names entries in the order added, so keys with one are left unsorted.
        if self.is_sorted && validate::mistakes(&self.keys, &self.options).is_empty() {
            let mut entries = Vec::from_iter(0..self.keys.len());
            entries.sort_unstable_by(|&left, &right| self.keys[left].order(&self.keys[right]));
            return self.with_entries(entries).build();
        }
        let crate_path = self.item.checked_crate_path()?.to_owned();
        let has_large_values = self.values.as_ref().is_some_and(|values| !values.are_small());
        let options = Options { has_large_values, ..self.options };
        let keys = KeyTable::new(&self.keys, &options).map_err(|error| match error.kind() {
            ErrorKind::Duplicate => self.with_other_duplicates(self.locate(error)),
            _ => self.locate(error),
        })?;
        if keys.is_fallback {
            cargo::instruct("warning", FALLBACK_WARNING);
        }
        let listed_keys = if keys.text.is_some() { Vec::new() } else { self.keys.clone() };
        let values = match &self.values {
            None => TableValues::None,
            Some(texts) if texts.are_packed => {
                TableValues::Packed(PackedValues::new(keys.rows().map(|entry| texts.get(entry)))?)
            }
            Some(sources) => TableValues::Source(sources.clone()),
        };
        Ok(Table { keys, listed_keys, values, crate_path })
    }

    pub fn to_static(&self, name: &str) -> Result<String, Error> {
        self.item.print(name, &self.build()?)
    }

    pub fn write_static(&self, name: &str) -> Result<Report, Error> {
        let folder = env::var_os("OUT_DIR").ok_or_else(|| {
            Error::new(
                ErrorKind::Io,
                "OUT_DIR is not set; outside a build script, use `to_static` and write the file",
            )
        })?;
        let table = self.build()?;
        let code = self.item.print(name, &table)?;
        write_if_changed(&Path::new(&folder).join(format!("{name}.rs")), &code)?;
        Ok(table.report())
    }

    /// This waits until the table is built, since the options decide which keys are equal.
    fn distinct_entries(&self) -> Vec<usize> {
        let firsts = Vec::from_iter(validate::first_equals(&self.keys, self.options.case()));
        let mut kept = Vec::from_iter(0..firsts.len());
        if self.duplicates == Duplicates::Last {
            firsts.iter().enumerate().for_each(|(entry, &first)| kept[first] = entry);
        }
        (0..firsts.len()).filter(|&entry| kept[firsts[entry]] == entry).collect()
    }

    /// A builder of just these entries, which keeps their order.
    fn with_entries(&self, entries: Vec<usize>) -> Self {
        let mut chosen = Self {
            options: self.options,
            item: self.item.clone(),
            file: self.file.clone(),
            values: self.values.as_ref().map(|values| Values::new(values.are_packed)),
            ..Self::default()
        };
        for entry in entries {
            chosen.places.extend(self.places.get(entry));
            chosen.push(
                self.keys[entry].clone(),
                self.values.as_ref().map_or("", |values| values.get(entry)),
            );
        }
        chosen
    }

    fn with_other_duplicates(&self, first: Error) -> Error {
        let case = self.options.case();
        let shown = validate::duplicates(&self.keys, case).take(MOST_DUPLICATES_SHOWN).skip(1);
        let mut more: String = shown.map(|error| format!("\n{}", self.locate(error))).collect();
        let repeats = validate::first_equals(&self.keys, case)
            .enumerate()
            .filter(|(entry, first)| entry != first);
        if let hidden @ 1.. = repeats.skip(MOST_DUPLICATES_SHOWN).count() {
            more += &format!("\nand {hidden} more duplicates");
        }
        first.followed_by(&(more + &self.duplicate_cure))
    }

    fn locate(&self, error: Error) -> Error {
        error.located(|entry| match self.places.get(entry) {
            Some(place) => format!("{}:{place}", self.file),
            None => format!("entry {}", entry + 1),
        })
    }
}
