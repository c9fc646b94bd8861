//! `other-format`: a file or a cell that is read in one format, and seems to have another.

use super::{Finding, most_rows};
use crate::builder::state::Location;
use crate::files::delimited::{CANDIDATES, Row, Rows, Sheet, delimiter_cure};
use crate::files::field::Field;
use crate::files::json::{self, Document};
use crate::files::lines;
use crate::files::record::{Content, describe};
use crate::files::settings::{Delimiter, Format};
use crate::files::source::Source;
use crate::plain_type::PlainType;

/// The extensions of formats that fks does not read. Their lines can pass for rows.
const EXTENSIONS: [&str; 9] =
    ["htm", "html", "ini", "json5", "properties", "toml", "xml", "yaml", "yml"];

pub fn in_name(source: &Source<'_>) -> Option<Finding> {
    let extension = Some(source.extension()).filter(|it| EXTENSIONS.contains(&it.as_str()))?;
    let [list, csv, json] =
        [Format::List, Format::Csv, Format::Json].map(|it| source.choice("format", it));
    let cure = format!(
        "convert it to CSV or JSON, or if it is as plain as those, add {list}, {csv} or {json}"
    );
    let message = format!("fks does not read the format .{extension}; {cure}");
    (source.settings.format == Format::Auto).then_some(Finding { place: None, message })
}

pub fn in_sheet(sheet: &Sheet<'_>) -> Option<Finding> {
    let is_open = sheet.source.settings.format != Format::List;
    let has_whole_lines =
        sheet.source.settings.delimiter.is_none() && sheet.survey.widths.keys().eq(&[1]);
    let in_lines = || {
        has_whole_lines
            .then(|| json(sheet).or_else(|| source_code(sheet)).or_else(|| columns(sheet)))?
    };
    let message = is_open.then(|| pairs(sheet).or_else(in_lines).or_else(|| bytes(sheet)))??;
    Some(Finding::at(sheet.rows().next()?.line, message))
}

fn json(sheet: &Sheet<'_>) -> Option<String> {
    // A list of operators has no such pairs.
    const SIGNS: [&str; 8] = ["\":", "\",", "\"]", "\"}", "':", "',", ",]", ",}"];
    let has_sign = |line: &str| {
        let is_item = line.strip_suffix(',').is_some_and(|it| it.parse::<f64>().is_ok());
        is_item || SIGNS.iter().any(|sign| line.contains(sign))
    };
    sheet.rows().next().filter(|row| row.cells[0].text.starts_with(['[', '{']))?;
    let format = if json::is_lines(sheet.text) { Format::Jsonl } else { Format::Json };
    let is_json = format == Format::Jsonl
        || json::has_items(sheet.text)
        || lines::filled(sheet.text).take(8).any(has_sign);
    is_json.then(|| {
        format!(
            "these lines look like JSON; if they are, add {}",
            sheet.source.choice("format", format)
        )
    })
}

fn source_code(sheet: &Sheet<'_>) -> Option<String> {
    let is_item = |row: &Row<'_>| {
        let text = row.cells[0].text;
        let is_quoted = |quote| text.starts_with(quote) && text.ends_with(quote);
        text.len() > 1 && (text.ends_with(',') || ['"', '\''].into_iter().any(is_quoted))
    };
    let cure = "remove those, since in a list they are part of the keys";
    most_rows(sheet, is_item).then(|| format!("most lines are in quotes or end in a comma; {cure}"))
}

/// Two lines in a row have the same number of cells, and in a list most have. The comma of
/// `Smith, Jo` is text.
fn columns<'a>(sheet: &Sheet<'a>) -> Option<String> {
    let (source, is_list) = (sheet.source, sheet.format == Format::List);
    let is_prose =
        |rest: &str| rest.strip_prefix(' ').is_some_and(|it| it.starts_with(char::is_alphabetic));
    let cuts = |&delimiter: &char| {
        let cut = |row: &Row<'a>| {
            let is_text = delimiter == ',' && row.raw.split(',').skip(1).all(is_prose);
            Rows::new(row.raw, Some(Delimiter::Character(delimiter)), source.settings)
                .next()
                .filter(|_| !is_text)
        };
        let width = |row: &Row<'a>| cut(row).map_or(0, |cut| cut.cells.len());
        let is_full = |row: &Row<'a>| cut(row).is_some_and(|cut| cut.filled() > 1);
        // A lone line is its own neighbour.
        let mut pairs = sheet.rows().zip(sheet.rows().skip(usize::from(sheet.survey.rows > 1)));
        pairs.find(|(row, next)| is_full(row) && width(row) == width(next)).is_some_and(
            |(first, _)| !is_list || most_rows(sheet, |row| width(row) == width(&first)),
        )
    };
    let is_text = sheet.fields.iter().all(|(field, _)| field.is_text());
    let delimiter =
        CANDIDATES.into_iter().filter(|&it| is_text && sheet.text.contains(it)).find(cuts)?;
    let (option, list) =
        (source.character_option("delimiter", delimiter), source.choice("format", Format::List));
    let cure =
        format!("to choose among them, add {option} and name a column, or for whole lines, {list}");
    Some(format!("these lines look like columns; {cure}"))
}

/// Every row is `name = value` or `name: value`, and a wanted cell would keep the mark.
fn pairs(sheet: &Sheet<'_>) -> Option<String> {
    let is_stated =
        sheet.source.settings.delimiter.is_some() && sheet.delimiter != Some(Delimiter::Whitespace);
    // Where something says how the file is laid out, only the plainest sign counts.
    let is_sure = sheet.format != Format::Auto || sheet.source.settings.delimiter.is_some();
    let is_pair = |row: Row<'_>| {
        let end = row.raw.find(|it: char| !it.is_alphanumeric() && !"_-. \t".contains(it))?;
        let (name, mut rest) = (row.raw[..end].trim(), row.raw[end..].chars());
        let has_mark = match (rest.next()?, rest.next()?) {
            ('=', ' ' | '\t') => true,
            (':', ' ' | '\t') => !is_sure && !name.contains(' '),
            // Otherwise it is part of an operator, or pads Base64.
            ('=', next) => !is_sure && !"=,;|".contains(next),
            _ => false,
        };
        let cell = row.cells.iter().rposition(|cell| lines::offset(row.raw, cell.text) <= end)?;
        (has_mark && !name.is_empty() && !name.contains('\t') && sheet.wants(cell)).then_some(())
    };
    let are_pairs = !is_stated
        && sheet.wanted.names.is_empty()
        && sheet.rows().all(|row| is_pair(row).is_some());
    let cure = are_pairs.then(|| delimiter_cure(&sheet.source, sheet.text, sheet.delimiter))??;
    Some(format!("each row looks like a name and its value; {cure}"))
}

/// The rest of each row is numbers, which as `&[u8]` would be their digits and delimiters.
fn bytes(sheet: &Sheet<'_>) -> Option<String> {
    let is_text = |field: &Field<'_>| {
        field.ty == Some(PlainType::Bytes) && field.takes_array() && !field.is_list()
    };
    let (field, column) =
        sheet.fields.iter().find(|(field, column)| is_text(field) && column.takes_rest)?;
    let is_bytes = |row: Row<'_>| {
        row.cells
            .iter()
            .take(row.filled_width())
            .skip(column.at)
            .all(|cell| cell.text.parse::<u8>().is_ok())
    };
    let cure =
        format!("for their values, add {}", sheet.source.separator_option(Delimiter::Whitespace));
    sheet
        .rows()
        .all(is_bytes)
        .then(|| format!("{} would be the text of these numbers; {cure}", field.noun()))
}

/// A list that Python or a spreadsheet has put in brackets.
pub fn in_cells(fields: &[Field<'_>], row: &[Content<'_>], place: Location) -> Option<Finding> {
    let is_bracketed = |&at: &usize| {
        let ([first, ..], [.., last]) = (row[at].cells(), row[at].cells()) else { return false };
        let is_pair = |&(open, close): &(char, char)| {
            let inner =
                first.text.strip_prefix(open).map(|it| it.strip_suffix(close).unwrap_or(it));
            inner.is_some_and(|it| !it.contains(close) && it.contains(char::is_alphanumeric))
                && last.text.ends_with(close)
        };
        !matches!(row[at], Content::Array(_))
            && (first.text == "[]" || [('[', ']'), ('(', ')'), ('{', '}')].iter().any(is_pair))
    };
    let at = (0..fields.len()).filter(|&at| fields[at].is_list()).find(is_bracketed)?;
    let cure =
        "remove them and any quotes, which would be part of its items, or save the file as JSON";
    Some(Finding::at(
        place,
        format!("{} is a list in brackets; {cure}", describe(&fields[at], None, &row[..at])),
    ))
}

/// Where only the names of an object are read, no mistake can show that the entries lie deeper.
pub fn in_document(document: &Document<'_>, fields: &[Field<'_>]) -> Option<Finding> {
    let [key] = fields else { return None };
    let is_flat = key.column.is_none() && key.source.settings.records.is_none();
    let cure = (is_flat && document.has_odd_bulk()).then(|| document.records_cure())??;
    Some(Finding::at(
        1,
        format!("each member is taken as one entry, but one holds most of the file; {cure}"),
    ))
}
