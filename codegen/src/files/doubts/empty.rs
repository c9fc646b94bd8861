//! `empty`: no entries, an empty key, or a field that is in no row.

use super::Finding;
use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::cell::Datum;
use crate::files::field::Field;
use crate::files::record::{Content, Notation};

/// `skipped` says which rows were left out.
pub fn in_file(skipped: Option<&String>) -> Finding {
    let cure = match skipped {
        Some(skipped) => format!("every row was left out ({skipped})"),
        None => "check that the file is whole, and that not all its rows are skipped".to_owned(),
    };
    Finding { place: None, message: format!("there are no entries; {cure}") }
}

/// The first key of a row that is empty, and how it is written.
pub fn key<'f>(fields: &'f [Field<'f>], row: &[Content<'_>]) -> Option<(&'f Field<'f>, Notation)> {
    fields.iter().zip(row).find_map(|(field, content)| match content {
        Content::One(cell) if field.is_key && !field.is_list() && cell.text.is_empty() => {
            Some((field, cell.notation))
        }
        _ => None,
    })
}

pub fn in_key(field: &Field<'_>, place: Location) -> Finding {
    let cure = format!("to leave such rows out, add {}", field.source.switch("skip_empty"));
    Finding::at(place, format!("{} is empty; {cure}{}", field.noun(), field.optional_cure()))
}

/// Whether a row shows that its field is in the file. A list that takes the rest of a row is always there.
pub fn is_shown(content: &Content<'_>, datum: &Datum<'_>) -> bool {
    !matches!(content, Content::Absent) && !matches!(datum, Datum::List(items) if items.is_empty())
}

/// No row [shows](is_shown) the `field`. `delimiter_cure` is any advice on another delimiter.
pub fn in_field(field: &Field<'_>, delimiter_cure: Option<String>) -> Finding {
    let column = field.column.map_or(String::new(), |it| format!(" {:?}", abridged(it)));
    let cure = delimiter_cure.unwrap_or(format!("check that its column{column} is the right one"));
    let what = if field.is_optional() { "missing" } else { "an empty list" };
    Finding { place: None, message: format!("{} is {what} in every row; {cure}", field.noun()) }
}
