//! `numeric-names`: a column's number that is also another column's name.

use super::Finding;
use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::delimited::Sheet;
use crate::files::field::Field;

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let header = sheet.header.as_ref()?;
    sheet
        .fields
        .iter()
        .find_map(|(field, column)| in_names(field, column.at, &header.cells, header.line.into()))
}

/// The field is taken from the column `at` a position among the `names`.
pub fn in_names(
    field: &Field<'_>,
    at: usize,
    names: &[impl AsRef<str>],
    place: Location,
) -> Option<Finding> {
    let column = field.column?.trim();
    let named =
        names.iter().position(|name| name.as_ref() == column).filter(|&named| named != at)?;
    let what = format!("{} is both a column's number and another column's name", abridged(column));
    let cure = format!("columns are counted from 1, so the one of that name is {}", named + 1);
    Some(Finding::at(place, format!("{what}; {cure}")))
}
