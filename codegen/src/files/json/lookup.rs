//! Finding one field in each row of a JSON file.

use std::borrow::Cow;

use serde_json::value::RawValue;

use super::Document;
use super::items::{self, Item, Miss};
use crate::builder::state::Location;
use crate::error::{Error, abridged};
use crate::files::columns;
use crate::files::doubts::{Doubt, numeric_names};
use crate::files::field::{Field, Role};

/// The names and the values of one row.
pub type Members<'i> = (Vec<Cow<'i, str>>, Vec<&'i RawValue>);

pub struct Lookup<'a> {
    document: &'a Document<'a>,
    pub field: &'a Field<'a>,
    /// The members of an object have no order, so a number stands for the name that it has in the first.
    name_of_number: Option<String>,
    /// Whether any row has a member of exactly the wanted name.
    is_spelled_exactly: Option<bool>,
}

impl<'a> Lookup<'a> {
    pub fn new(document: &'a Document<'a>, field: &'a Field<'a>) -> Self {
        Self { document, field, name_of_number: None, is_spelled_exactly: None }
    }

    fn number(&self) -> Option<usize> {
        columns::number(self.field.column?)
    }

    pub fn is_unsettled_number(&self) -> bool {
        self.name_of_number.is_none() && self.number().is_some()
    }

    /// Takes the name for the field's number, if the `row` is an object.
    pub fn settle_number(
        &mut self,
        row: &RawValue,
        names: &[Cow<'_, str>],
        place: Location,
    ) -> Result<(), Error> {
        let (Some(at), true) = (self.number(), row.get().starts_with('{')) else { return Ok(()) };
        self.name_of_number =
            names.get(at).map(|name| &**name).or(self.field.column).map(str::to_owned);
        let check =
            || names.get(at).and_then(|_| numeric_names::in_names(self.field, at, names, place));
        self.field.source.doubt(Doubt::NumericNames, check)
    }

    pub fn find<'r, 'i: 'r>(
        &mut self,
        (name, row): Item<'i>,
        members: &dyn Fn() -> &'r Members<'i>,
    ) -> Result<&'i RawValue, Miss> {
        let column = match (self.field.column, name, row.get().as_bytes()[0]) {
            (Some(column), _, b'{') => self.name_of_number.as_deref().unwrap_or(column),
            (Some(column), ..) => column,
            (None, ..) if self.field.role != Role::Key => return Ok(row),
            (None, Some(name), _) => return Ok(name),
            (None, None, b'[') => "1",
            (None, None, b'{') => {
                let names = &members().0;
                let option = self.field.column_option(names.first().map_or("NAME", |name| name));
                let cure = format!("name the one of the keys, as in {option}");
                return Err(Miss::Wrong(format!(
                    "this record has the fields {}; {cure}",
                    columns::listed(names)
                )));
            }
            (None, None, _) => return Ok(row),
        };
        let (names, values) = members();
        if column.starts_with('/') && !names.iter().any(|name| name == column) {
            let named = |what| format!("the pointer {:?} {what}", abridged(column));
            return items::at_pointer(row, column).map_err(|miss| match miss {
                Miss::Absent(what) => Miss::Absent(named(what)),
                Miss::Wrong(what) => Miss::Wrong(named(what)),
            });
        }
        // In JSON, `_id` beside `id` is another field, and not another spelling.
        let edges = |name: &str| [name.starts_with(['_', '-']), name.ends_with(['_', '-'])];
        let found = columns::find(column, names, "field").map_err(Miss::Wrong)?.filter(|&at| {
            edges(&names[at]) == edges(column)
                || !*self.is_spelled_exactly.get_or_insert_with(|| self.document.has_field(column))
        });
        found.map(|at| values[at]).ok_or_else(|| {
            let pointer = format!("/{}", column.replace(['.', '['], "/").replace(']', ""));
            let is_nested = pointer[1..].contains('/') && items::at_pointer(row, &pointer).is_ok();
            let cure = is_nested.then(|| {
                format!("; for a nested field, write {}", self.field.column_option(pointer))
            });
            Miss::Absent(columns::missing(column, names, "field") + &cure.unwrap_or_default())
        })
    }
}
