//! What both builders hold, and the steps from that to a table.

use std::num::NonZeroU32;
use std::path::Path;
use std::{env, fmt};

use super::item::Item;
use crate::key::Literal;
use crate::limits::Meter;
use crate::options::Options;
use crate::output::write_if_changed;
use crate::packed::Packed;
use crate::values::Values;
use crate::{Error, ErrorKind, Report, Table};

#[derive(Clone, Debug, Default)]
pub struct Draft {
    pub options: Options,
    pub item: Item,
    pub keys: Vec<Literal>,
    /// `None` in a set.
    pub values: Option<Values>,
    pub meter: Meter,
    /// The first entry that was refused. None is stored after it.
    pub failure: Option<Error>,
    /// The data file that the first entries came from, and the place of each in it.
    pub file: String,
    pub places: Vec<Place>,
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

impl Draft {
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
        while self.failure.is_none()
            && let Some((key, value)) = entries.next()
        {
            self.push(key, value.as_ref());
        }
    }

    pub fn build(&self) -> Result<Table, Error> {
        if let Some(failure) = &self.failure {
            return Err(failure.clone());
        }
        let crate_path = self.item.checked_crate_path()?.to_owned();
        let packed = Packed::new(&self.keys, &self.options).map_err(|error| self.locate(error))?;
        let listed_keys = if packed.text.is_some() { Vec::new() } else { self.keys.clone() };
        Ok(Table { packed, listed_keys, values: self.values.clone(), crate_path })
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

    fn locate(&self, error: Error) -> Error {
        error.located(|entry| match self.places.get(entry) {
            Some(place) => format!("{}:{place}", self.file),
            None => format!("entry {}", entry + 1),
        })
    }
}
