//! Finding the key's or the value's field in each record.

use serde_json::value::RawValue;

use super::items;
use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::columns;
use crate::files::messages::{Source, Topic};
use crate::files::record::{MOST_CELLS, Role};

/// Whether any record has a field of exactly this name.
pub type HasField<'a> = &'a dyn Fn(&str) -> bool;

pub struct Field<'a> {
    source: &'a Source<'a>,
    role: Role,
    /// The field's name in the first record that had it.
    first_name: Option<String>,
    has_field: HasField<'a>,
    /// What `has_field` said of the wanted name.
    is_spelled_exactly: Option<bool>,
}

impl<'a> Field<'a> {
    pub fn new(source: &'a Source<'a>, role: Role, has_field: HasField<'a>) -> Self {
        Self { source, role, first_name: None, has_field, is_spelled_exactly: None }
    }

    /// `column` is a name, a number from 1, or a pointer.
    pub fn find<'i>(
        &mut self,
        record: &'i RawValue,
        column: &str,
        place: Location,
    ) -> Result<&'i RawValue, String> {
        let (source, role, (names, values)) = (self.source, self.role, items::fields(record, 1));
        if names.len() > MOST_CELLS {
            return Err(format!(
                "a record can have {MOST_CELLS} fields; remove those that are not wanted"
            ));
        }
        if column.starts_with('/') && !names.iter().any(|name| name == column) {
            let pointed = items::at_pointer(record, column);
            return pointed.map_err(|what| format!("the pointer {:?} {what}", abridged(column)));
        }
        let at = columns::find(column, &names, "field").map_err(|mistake| {
            let pointer = format!("/{}", column.replace(['.', '['], "/").replace(']', ""));
            let option = source.text_option(role.name(), &abridged(&pointer));
            match items::at_pointer(record, &pointer) {
                Ok(_) => format!("{mistake}; for a nested field, write {option}"),
                Err(_) => mistake,
            }
        })?;
        if !record.get().starts_with('{') {
            return Ok(values[at]);
        }
        columns::warn_of_numeric_name(source, place, role, column, &names);
        // In JSON, `_id` beside `id` is another field, and not another spelling.
        let edges = |name: &str| [name.starts_with(['_', '-']), name.ends_with(['_', '-'])];
        if edges(&names[at]) != edges(column)
            && columns::number(column, names.len()).is_none()
            && *self.is_spelled_exactly.get_or_insert_with(|| (self.has_field)(column))
        {
            return Err(columns::missing(column, &names, "field"));
        }
        let (first, name) = (self.first_name.get_or_insert_with(|| names[at].clone()), &names[at]);
        if first != name {
            source.warn(Topic::OtherField(role), place, || {
                let (name, first) = (abridged(name), abridged(&first));
                let option = columns::option_for(source, role, &names, at);
                let cure = match columns::number(column, names.len()) {
                    Some(_) => &format!("choose it by name, as in {option}"),
                    None => "spell it alike in every record",
                };
                format!("the field {name:?} is taken here, where at first it was {first:?}; {cure}")
            });
        }
        Ok(values[at])
    }
}
