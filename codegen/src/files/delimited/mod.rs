//! CSV, TSV and lists.

mod comments;
mod detect;
mod first_item;
mod habits;
mod header;
mod missing_column;
mod notes;
mod rows;
mod sample;
mod sheet;
mod to_records;
mod wanted;

use crate::error::{Error, ErrorKind};
use crate::files::messages::{Source, long_delimiter_cure};
use crate::files::record::{IsData, Record, Sink};
use crate::files::settings::Delimiter;
use comments::Comments;
use habits::Habits;
use rows::Rows;
use sample::Sample;
use to_records::{Records, check_limit, warn_of_cut_cell};

/// `implied` is the delimiter that the format or the extension stands for.
pub fn read<'a>(
    source: &Source<'a>,
    text: &'a str,
    implied: Option<char>,
    is_data: IsData<'_>,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    // Excel may state the delimiter on a first line.
    let (text, on_first_line) = match text.as_bytes() {
        [b's', b'e', b'p', b'=', delimiter, b'\r' | b'\n', ..] => {
            (&text[5..], Some(Delimiter::Character(char::from(*delimiter))))
        }
        _ => (text, None),
    };
    let sample = match source.settings.delimiter.or(on_first_line) {
        Some(Delimiter::Character(given))
            if !given.is_ascii() || matches!(given, '"' | '\n' | '\r') =>
        {
            let cure = match given.is_ascii() {
                true => "give one like ';'".to_owned(),
                false => long_delimiter_cure(&given.to_string()),
            };
            let message = format!("{given:?} cannot be a delimiter; {cure}");
            return Err(Error::new(ErrorKind::Option, message));
        }
        Some(stated) => Sample::new(text, stated, source.settings),
        None => detect::choose(source, text, implied),
    };
    sample.rows.iter().try_for_each(|row| check_limit(source, row))?;
    let Some(sheet) = sheet::find(source, &sample, is_data)? else { return Ok(()) };
    let rows = Rows::new(text, sample.delimiter, source.settings).kept(usize::MAX);
    missing_column::warn_of_empty_lists(source, &sample, rows.clone());
    notes::report(source, &sample, rows.clone(), &sheet, is_data);
    let mut data = rows.skip(sheet.rows_before_data);
    first_item::warn(source, &sample, &sheet, data.clone());
    let habits = Habits::new(&sample, &sheet, source.settings);
    let mut comments = Comments::of_table(source, sample.delimiter, sheet.key, sheet.value);
    let records = Records { source, delimiter: sample.delimiter, sheet, habits, is_data };
    let outcome = data.try_for_each(|row| {
        let Some(record) = records.record(&row)? else { return Ok(()) };
        comments.see(&row);
        sink(record)
    });
    comments.report();
    outcome
}

/// Reads one key per line.
pub fn read_list(source: &Source<'_>, text: &str, sink: &mut Sink<'_>) -> Result<(), Error> {
    if source.settings.key.is_some() || source.settings.value.is_some() {
        let message = "a list has no columns; name none, or choose another format";
        return Err(source.error(ErrorKind::Option, message));
    }
    let rows = Rows::new(text, Delimiter::None, source.settings).without_quotes().kept(usize::MAX);
    let mut comments = Comments::of_list(source);
    let outcome =
        rows.skip(usize::from(source.settings.header == Some(true))).try_for_each(|mut row| {
            warn_of_cut_cell(source, &row);
            comments.see(&row);
            sink(Record { place: row.place(), key: row.cells.swap_remove(0), value: None })
        });
    comments.report();
    outcome
}
