//! Finding the header, and the wanted columns in it.

use super::rows::Row;
use super::wanted::{Column, Wanted};
use crate::error::{Error, abridged};
use crate::files::columns;
use crate::files::field::Field;
use crate::files::settings::Format;
use crate::files::source::Source;

/// The header's position among a file's first `rows`, if it has one. Where no row has the wanted
/// names, it is the row to show in the error.
pub fn find(
    source: &Source<'_>,
    rows: &[Row<'_>],
    wanted: &Wanted<'_>,
    format: Format,
) -> Result<Option<usize>, Error> {
    let (settings, no_header) = (source.settings, source.no_header_option());
    let refuse = |at: usize, what: &str, cure| {
        Err(source.error_at(rows[at].line, format!("{what}; {cure}")))
    };
    let Some(name) = wanted.names.first().map(abridged) else {
        if settings.header.is_some() || format == Format::List {
            return Ok((settings.header == Some(true)).then_some(0));
        }
        let cure =
            format!("add {} if it does, or {no_header} if it is data", source.switch("header"));
        return refuse(0, "nothing says whether this row names the columns", cure);
    };
    if settings.header == Some(false) {
        let what = format!("without a header, there is no column {name:?}");
        return refuse(0, &what, format!("give its number, or remove {no_header}"));
    }
    let Some(at) = wanted.header_in(rows) else {
        return Ok(Some(rows.iter().position(|row| row.filled() > 1).unwrap_or(0)));
    };
    // One name alone can also be a cell of data.
    let stands_out = rows[..at].iter().all(|row| row.filled() < rows[at].filled());
    if at == 0 || (wanted.names.len() > 1 || stands_out) && settings.skip_rows.is_none() {
        return Ok(Some(at));
    }
    let option = source.number_option("skip_rows", at + settings.skip_rows.unwrap_or(0));
    let (line, names) = (rows[0].line, columns::listed(&rows[0].cells));
    let cure =
        format!("if it is the header, write {option}; if line {line} is, choose from {names}");
    refuse(at, &format!("this row has the name {name:?}, but is not the first"), cure)
}

/// Only a file with a `header` has names. `other_delimiter` gives any advice on that.
pub fn column(
    field: &Field<'_>,
    wanted: &Wanted<'_>,
    header: Option<&Row<'_>>,
    other_delimiter: impl Fn() -> Option<String>,
) -> Result<Column, Error> {
    let (name, names) =
        (field.column.unwrap_or_default(), header.map_or(&[][..], |row| &row.cells));
    let refuse = |message| field.source.error_at(header.map_or(1, |row| row.line), message);
    if let Some(column) = wanted.numbered(field) {
        return Ok(column);
    }
    let cure = match columns::find(name, names, "column").map_err(refuse)? {
        // Dashes do not count in a name, but this one would pass for that of `N-`.
        Some(at) if name.ends_with('-') && !names[at].text.ends_with('-') => {
            Some(field.rest_cure(at))
        }
        Some(at) => return Ok(Column { at, takes_rest: false }),
        None => other_delimiter().filter(|_| names.len() == 1).or_else(|| field.column_cure()),
    };
    let cure = cure.map_or(String::new(), |cure| format!("; {cure}"));
    Err(refuse(columns::missing(name, names, "column") + &cure))
}
