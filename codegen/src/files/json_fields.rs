//! Finding the key's or the value's field in each record.

use serde_json::value::RawValue;

use super::record::Role;
use super::rows::MOST_CELLS;
use super::source::Source;
use super::warnings::Topic;
use super::{columns, json_items};
use crate::builder::state::Place;
use crate::error::abridged;

pub struct Field<'a> {
    source: &'a Source<'a>,
    role: Role,
    /// The field's name in the first record that had it.
    first_name: Option<String>,
}

impl<'a> Field<'a> {
    pub fn new(source: &'a Source<'a>, role: Role) -> Self {
        Self { source, role, first_name: None }
    }

    /// `column` is a name, a number from 1, or a pointer.
    pub fn find<'i>(
        &mut self,
        record: &'i RawValue,
        column: &str,
        place: Place,
    ) -> Result<&'i RawValue, String> {
        let (source, role, (names, values)) =
            (self.source, self.role, json_items::fields(record, 1));
        if names.len() > MOST_CELLS {
            return Err(format!(
                "a record can have {MOST_CELLS} fields; remove those that are not wanted"
            ));
        }
        if column.starts_with('/') && !names.iter().any(|name| name == column) {
            let pointed = json_items::at_pointer(record, column);
            return pointed.map_err(|what| format!("the pointer {:?} {what}", abridged(column)));
        }
        let at = columns::find(column, &names, "field")?;
        if !record.get().starts_with('{') {
            return Ok(values[at]);
        }
        columns::warn_of_numeric_name(source, place, role, column, &names);
        let (first, name) = (self.first_name.get_or_insert_with(|| names[at].clone()), &names[at]);
        // In JSON, `_id` beside `id` is another field, and not another spelling.
        let edges = |name: &str| [name.starts_with(['_', '-']), name.ends_with(['_', '-'])];
        if first == column && edges(name) != edges(column) {
            return Err(columns::missing(column, &names, "field"));
        } else if first != name {
            source.warn(Topic::OtherField(role), place, || {
                let doubt = format!(
                    "the field {:?} is taken here, where at first it was {:?}",
                    abridged(name),
                    abridged(&first)
                );
                let cure = match columns::number(column, names.len()) {
                    Some(_) => format!(
                        "choose it by name, as in {}",
                        columns::option_for(source, role, &names, at)
                    ),
                    None => "spell it alike in every record".to_owned(),
                };
                (doubt, cure)
            });
        }
        Ok(values[at])
    }
}
