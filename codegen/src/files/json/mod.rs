//! JSON and JSON Lines.

mod contents;
mod items;
mod lookup;
mod syntax;

pub use syntax::{has_items, is_document, is_lines, is_whole_table, without_comments};

use std::cell::LazyCell;
use std::ops::Range;

use serde_json::value::RawValue;

use crate::builder::state::Location;
use crate::error::{Error, ErrorKind, abridged};
use crate::files::field::Field;
use crate::files::lines;
use crate::files::record::{Mistake, Sink};
use crate::files::source::Source;
use items::{Item, Miss, is_collection};
use lookup::Lookup;
use syntax::{Cursor, parse};

pub struct Document<'a> {
    source: Source<'a>,
    text: &'a str,
    /// The array or the object that holds the rows, unless each line is one.
    rows: Option<&'a RawValue>,
}

impl<'a> Document<'a> {
    pub fn open(source: Source<'a>, text: &'a str, is_lines: bool) -> Result<Self, Error> {
        if is_lines {
            return Ok(Self { source, text, rows: None });
        }
        let root = parse(&source, text).map_err(|(culprit, what)| {
            source.error_at(Cursor::new(text).advance_to(culprit), what)
        })?;
        let pointer = source.settings.records.as_deref().unwrap_or_default();
        let what = match items::at_pointer(root, pointer) {
            _ if !pointer.is_empty() && !pointer.starts_with('/') => {
                format!(
                    "must start with a slash, as in {}",
                    source.text_option("records", &abridged(format!("/{pointer}")))
                )
            }
            Ok(rows) if is_collection(rows) => return Ok(Self { source, text, rows: Some(rows) }),
            Ok(_) if pointer.is_empty() => {
                return Err(
                    source.error_at("1:1", "write a JSON object, or an array of keys or records")
                );
            }
            Ok(other) => format!("names `{}`; name an array or an object", abridged(other)),
            Err(Miss::Absent(what) | Miss::Wrong(what)) => what,
        };
        Err(source.error(ErrorKind::Option, format!("the pointer {:?} {what}", abridged(pointer))))
    }

    pub fn is_object(&self) -> bool {
        self.rows.is_some_and(|rows| rows.get().starts_with('{'))
    }

    /// A carriage return is a blank in JSON, and so ends a line only where no line feed does.
    fn lines(&self) -> impl Iterator<Item = &'a str> {
        let lines = self.text.split(if self.text.contains('\n') { '\n' } else { '\r' });
        lines.map(lines::without_mark).filter(|line| !line.trim().is_empty())
    }

    fn count(&self) -> usize {
        self.rows.map_or_else(|| self.lines().count(), items::count)
    }

    /// The positions of the rows that are not skipped.
    pub fn kept(&self) -> Range<usize> {
        let count = self.count();
        let kept = self.source.settings.kept_rows(|| count);
        kept.start..kept.end.min(count)
    }

    /// Visits each row that is not skipped. A line that is no JSON gives what is wrong with it.
    fn try_for_each<E>(
        &self,
        mut visit: impl FnMut(Location, Result<Item<'a>, String>) -> Result<(), E>,
    ) -> Result<(), E> {
        let (kept, mut cursor) =
            (self.source.settings.kept_rows(|| self.count()), Cursor::new(self.text));
        let Some(rows) = self.rows else {
            return self.lines().take(kept.end).skip(kept.start).try_for_each(|line| {
                match parse(&self.source, line) {
                    Ok(item) => visit(cursor.advance_to(item.get()), Ok((None, item))),
                    Err((culprit, what)) => visit(cursor.advance_to(culprit), Err(what)),
                }
            });
        };
        let mut positions = 0..;
        items::try_for_each(rows, |item| match positions.next() {
            Some(at) if kept.contains(&at) => {
                visit(cursor.advance_to(item.0.unwrap_or(item.1).get()), Ok(item))
            }
            _ => Ok(()),
        })
    }

    /// Whether any row has a field of exactly this name.
    fn has_field(&self, name: &str) -> bool {
        let has =
            |item: Result<Item<'_>, _>| item.is_ok_and(|(_, row)| items::has_field(row, name));
        self.try_for_each(|_, item| if has(item) { Err(()) } else { Ok(()) }).is_err()
    }

    pub fn read(&self, fields: &[Field<'_>], sink: &mut Sink<'_>) -> Result<(), Error> {
        let mut lookups = Vec::from_iter(fields.iter().map(|field| Lookup::new(self, field)));
        let records_cure =
            LazyCell::new(|| self.records_cure().map_or(String::new(), |cure| format!("; {cure}")));
        self.try_for_each(|place, item| {
            let item = match item {
                Ok(item) => item,
                Err(what) => return sink(place, Err(Mistake::Invalid(what))),
            };
            let record = LazyCell::new(|| items::fields(item.1, 1));
            for lookup in lookups.iter_mut().filter(|lookup| lookup.is_unsettled_number()) {
                lookup.settle_number(item.1, &record.0, place)?;
            }
            let contents = contents::of_row(&mut lookups, item, &|| &*record);
            sink(place, contents.map_err(|mistake| mistake.map(|what| what + &records_cure)))
        })
    }

    /// Whether one member holds most of the file, and stands alone or beside one of another kind.
    pub fn has_odd_bulk(&self) -> bool {
        let Some(rows) = self.rows else { return false };
        items::bulk(rows, self.text).is_some_and(|(_, bulk)| {
            let is_other =
                |(_, member): Item<'_>| member.get().as_bytes()[0] != bulk.get().as_bytes()[0];
            items::count(rows) == 1 || items::find(rows, is_other).is_some()
        })
    }

    /// The option for the innermost collection that holds most of the file, if that lies deeper.
    pub fn records_cure(&self) -> Option<String> {
        const DEEPEST: usize = 8;
        let first =
            self.rows.filter(|_| self.is_object()).and_then(|rows| items::bulk(rows, self.text));
        let steps = std::iter::successors(first, |(_, member)| items::bulk(member, self.text))
            .take(DEEPEST);
        let pointer =
            String::from_iter(steps.map(|(name, _)| {
                format!("/{}", abridged(name).replace('~', "~0").replace('/', "~1"))
            }));
        let whole = self.source.settings.records.clone().unwrap_or_default() + &pointer;
        (!pointer.is_empty()).then(|| {
            format!("if the entries are nested, add {}", self.source.text_option("records", &whole))
        })
    }
}
