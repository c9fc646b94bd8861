//! One index: a standalone table from each key to a slot, and from there to the key's rows.

use super::plan::{IndexPlan, Plan};
use super::printed::{Numbers, Statics};
use crate::builder::state::Location;
use crate::error::{Error, ErrorKind, abridged};
use crate::files::{Datum, Field};
use crate::key::Literal;
use crate::limits::Meter;
use crate::options::Duplicates;
use crate::packed::Spans;
use crate::standalone::{self, StandaloneTable, bytes_of};
use crate::validate::first_equals;

pub struct Index<'a> {
    plan: &'a IndexPlan,
    field: &'a Field<'a>,
    /// Each key as it stands in the file, and the row that it stands in.
    keys: Vec<Literal>,
    rows: Vec<u32>,
    meter: Meter,
}

impl<'a> Index<'a> {
    pub fn new(all: &'a Plan<'a>, plan: &'a IndexPlan) -> Self {
        Self {
            plan,
            field: &all.fields[plan.field],
            keys: Vec::new(),
            rows: Vec::new(),
            meter: Meter::default(),
        }
    }

    pub fn push(&mut self, data: &[Datum<'_>], row: u32, place: Location) -> Result<(), Error> {
        for key in data[self.plan.field].items(self.field).iter().map(Datum::to_key) {
            self.meter
                .admit(&key)
                .map_err(|error| self.error(error.kind(), error.to_string(), &[place]))?;
            self.keys.push(key);
            self.rows.push(row);
        }
        Ok(())
    }

    /// A module whose `get` gives the number of a key's row, or the positions of all of them for `row`.
    pub fn print(self, places: &[Location]) -> Result<String, Error> {
        let (keys, rows_of_key) = self.grouped(places)?;
        let table = StandaloneTable::new(&keys, &self.plan.options)?;
        let by_slot = table.rows().map(|key| &rows_of_key[key][..]);
        let (spans, rows) = match self.plan.is_unique {
            true => (None, by_slot.collect()),
            false => Spans::pool(by_slot, <[_]>::len).map(|(spans, lists)| (Some(spans), lists))?,
        };
        let rows = Numbers::new(rows.iter().copied().flatten().map(|&row| row.into()));

        let is_found = |(key, expected): (&Literal, &Vec<u32>)| {
            let slot = table.row_of(&bytes_of(key));
            let found =
                slot.map(|slot| spans.as_ref().map_or(slot..slot + 1, |spans| spans.get(slot)));
            found.is_some_and(|found| {
                found.map(|at| rows.get(at)).eq(expected.iter().map(|&row| u128::from(row)))
            })
        };
        if !keys.iter().zip(&rows_of_key).all(is_found) {
            let message = "its index misses a key, which is a fault in fks; try another seed";
            return Err(self.error(ErrorKind::Construction, message.to_owned(), &[]));
        }

        let mut statics = Statics(standalone::print::data(&table));
        let row = statics.numbers("ROWS", &rows, "at");
        statics.0.insert_str(
            0,
            &format!(
                "    #[inline]\n    pub fn row(at: usize) -> u128 {{\n        {row}\n    }}\n\n"
            ),
        );
        let (result, body) = match spans {
            Some(spans) => (
                "core::ops::Range<usize>",
                format!(
                    "find(key).map_or(0..0, |slot| {})",
                    statics.spans("LISTS", &spans, "slot")
                ),
            ),
            None => ("Option<u128>", "find(key).map(row)".to_owned()),
        };
        Ok(statics.into_module(&self.plan.method, &format!("(key: &[u8]) -> {result}"), &body))
    }

    /// Each distinct key, and the rows that it finds, in the order of the file.
    fn grouped(&self, places: &[Location]) -> Result<(Vec<Literal>, Vec<Vec<u32>>), Error> {
        let (mut keys, mut rows_of_key) = (Vec::new(), Vec::<Vec<u32>>::new());
        let mut group_of = Vec::with_capacity(self.keys.len());
        for (at, first) in first_equals(&self.keys, self.plan.options.case()).enumerate() {
            let row = self.rows[at];
            group_of.push(group_of.get(first).copied().unwrap_or(keys.len()));
            let Some(rows) = rows_of_key.get_mut(group_of[at]) else {
                keys.push(self.keys[at].clone());
                rows_of_key.push(vec![row]);
                continue;
            };
            match self.field.source.settings.duplicates {
                // One list may have a key twice.
                _ if rows.last() == Some(&row) => {}
                _ if !self.plan.is_unique => rows.push(row),
                Duplicates::First => {}
                Duplicates::Last => rows[0] = row,
                Duplicates::Error => return Err(self.repeated([first, at], places)),
            }
        }
        Ok((keys, rows_of_key))
    }

    fn repeated(&self, both: [usize; 2], places: &[Location]) -> Error {
        let (source, [first, second]) =
            (self.field.source, both.map(|at| abridged(&self.keys[at])));
        let spelling = if first == second { String::new() } else { format!(", once as {second}") };
        let all = source.text_option("all_by", self.field.name());
        let [first_rule, last_rule] =
            [Duplicates::First, Duplicates::Last].map(|it| source.choice("duplicates", it));
        let cure = format!(
            "to find every such row, use {all} instead, or to find one, add {first_rule} or {last_rule}"
        );
        let places = both.map(|at| places[self.rows[at] as usize]);
        self.error(
            ErrorKind::Duplicate,
            format!("two rows have the key {first}{spelling}; {cure}"),
            &places,
        )
    }

    fn error(&self, kind: ErrorKind, what: String, places: &[Location]) -> Error {
        let source = self.field.source;
        let error = source.error(kind, format!("in {}, {what}", self.field.noun()));
        let places = Vec::from_iter(places.iter().map(|place| source.place(place)));
        if places.is_empty() { error } else { error.at(places.join(" and ")) }
    }
}
