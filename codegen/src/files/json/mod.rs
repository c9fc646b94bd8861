//! Finding the entries of a JSON or JSON Lines file.

mod fields;
mod items;
mod to_records;

use std::borrow::Cow;

use serde_json::value::RawValue;

use crate::builder::state::Location;
use crate::error::{Error, ErrorKind, abridged};
use crate::files::messages::{Source, Topic};
use crate::files::record::Sink;
use crate::files::settings::{Format, Settings};
use crate::files::text::lines;
use items::is_collection;
use to_records::Reader;

pub fn is_document(text: &str) -> bool {
    text.trim_start().starts_with(['[', '{']) && serde_json::from_str::<&RawValue>(text).is_ok()
}

/// Whether the first lines are each an object or an array.
pub fn is_lines(text: &str) -> bool {
    let first = Vec::from_iter(lines::split(text).filter(|line| !line.trim().is_empty()).take(8));
    first.len() > 1 && first.into_iter().all(is_document)
}

/// Why a text is not JSON, if its first lines look like it. A list of operators has no such pairs.
pub fn mistake_in_lookalike(source: &Source<'_>, text: &str) -> Option<Error> {
    const SIGNS: [&str; 8] = ["\":", "\",", "\"]", "\"}", "':", "',", ",]", ",}"];
    let lines = lines::split(text).map(str::trim);
    let mut lines =
        lines.filter(|line| !line.is_empty() && !line.starts_with(['/', '#', '*'])).take(8);
    let has_sign = |line: &str| {
        let is_item = line.strip_suffix(',').is_some_and(|it| it.parse::<f64>().is_ok());
        is_item || SIGNS.iter().any(|sign| line.contains(sign))
    };
    let first = lines.next().filter(|line| line.starts_with(['[', '{']))?;
    (has_sign(first) || lines.any(has_sign)).then(|| parse(source, text, 0).err())?
}

/// Whether a file that is named as JSON Lines is one document, and not one line with a record.
pub fn is_whole_table(text: &str, settings: &Settings) -> bool {
    let text = text.trim();
    let is_record = match text.strip_prefix('[') {
        Some(items) => {
            (settings.key.is_some() || settings.value.is_some())
                && !items.trim_start().starts_with(['[', '{'])
        }
        None => settings.key.is_some(),
    };
    (!is_record || text.contains(['\r', '\n'])) && is_document(text)
}

/// The same text, without its comments. A line that is one may be indented.
pub fn without_comments<'a>(text: &'a str, settings: &Settings) -> Cow<'a, str> {
    if settings.comment.is_none() && settings.comment_lines.is_none() {
        return text.into();
    }
    let (mut kept, mut rest, mut in_string, mut is_escaped) = (String::new(), text, false, false);
    let mut starts_line = true;
    while let Some(next) = rest.chars().next() {
        let mut prefixes =
            settings.comment.iter().chain(settings.comment_lines.iter().filter(|_| starts_line));
        if !in_string && prefixes.any(|prefix| rest.starts_with(prefix)) {
            rest = &rest[lines::first_len(rest)..];
            continue;
        }
        starts_line = matches!(next, '\r' | '\n') || starts_line && next.is_whitespace();
        in_string ^= next == '"' && !is_escaped;
        is_escaped = next == '\\' && !is_escaped;
        kept.push(next);
        rest = &rest[next.len_utf8()..];
    }
    kept.into()
}

/// The array or the object that holds a document's entries.
pub fn entries<'a>(source: &Source<'_>, text: &'a str) -> Result<&'a RawValue, Error> {
    let root = parse(source, text, 0)?;
    let pointer = source.settings.records.as_deref().unwrap_or_default();
    let refuse = |what: String| {
        source.error(ErrorKind::Option, format!("the pointer {:?} {what}", abridged(pointer)))
    };
    if !pointer.is_empty() && !pointer.starts_with('/') {
        let option = source.text_option("records", &abridged(format!("/{pointer}")));
        return Err(refuse(format!("must start with a slash, as in {option}")));
    }
    match items::at_pointer(root, pointer) {
        Ok(entries) if is_collection(entries) => Ok(entries),
        Ok(_) if pointer.is_empty() => {
            Err(source.error_at("1:1", "write a JSON object, or an array of keys or records"))
        }
        Ok(other) => {
            Err(refuse(format!("names `{}`; name an array or an object", abridged(other))))
        }
        Err(what) => Err(refuse(what)),
    }
}

/// Reads the `entries` that stand in `text`.
pub fn read(
    source: &Source<'_>,
    text: &str,
    entries: &RawValue,
    with_values: bool,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    let settings = source.settings;
    let has_field =
        |name: &str| items::find(entries, |(_, record)| items::has_field(record, name)).is_some();
    let records_cure = items::pointer_to_bulk(entries, text).map(|pointer| {
        let pointer = settings.records.clone().unwrap_or_default() + &pointer;
        format!("if the entries are nested, add {}", source.text_option("records", &pointer))
    });
    let mut reader = Reader::new(source, text, with_values, &has_field, records_cure.as_deref());
    let (kept, mut count, mut nested) = (settings.kept_rows(|| items::count(entries)), 0, 0);
    items::try_for_each(entries, |item| {
        (count, nested) = (count + 1, nested + usize::from(is_collection(item.1)));
        if kept.contains(&(count - 1)) { reader.read(item, sink) } else { Ok(()) }
    })?;
    // Where only the names are read, no mistake can show that the entries lie deeper.
    let is_flat = [&settings.records, &settings.key, &settings.value].iter().all(|it| it.is_none());
    if let Some(cure) = records_cure.filter(|_| is_flat && nested == 1) {
        let doubt = "each member is taken as one entry, but one holds most of the file";
        source.warn(Topic::Records, 1, || format!("{doubt}; {cure}"));
    }
    Ok(())
}

pub fn read_lines(
    source: &Source<'_>,
    text: &str,
    with_values: bool,
    sink: &mut Sink<'_>,
) -> Result<(), Error> {
    let rows = || lines::split(text).enumerate().filter(|(_, line)| !line.trim().is_empty());
    let has_field = |name: &str| {
        let mut records = rows().filter_map(|(_, line)| serde_json::from_str(line).ok());
        records.any(|record| items::has_field(record, name))
    };
    let mut reader = Reader::new(source, text, with_values, &has_field, None);
    let kept = source.settings.kept_rows(|| rows().count());
    for (before, line) in rows().take(kept.end).skip(kept.start) {
        match parse(source, line, before) {
            Ok(item) => reader.read((None, item), sink)?,
            Err(_) if source.settings.skip_invalid => {
                let place = Location { line: before as u32 + 1, column: None };
                source.invalid_row(place, "it is not JSON".to_owned())?;
            }
            Err(error) => return Err(error),
        }
    }
    Ok(())
}

fn parse<'a>(
    source: &Source<'_>,
    text: &'a str,
    lines_before: usize,
) -> Result<&'a RawValue, Error> {
    serde_json::from_str(text).map_err(|error| {
        let (line, column) = (error.line(), error.column());
        let cause = error.to_string().replace(&format!(" at line {line} column {column}"), "");
        let above = text.split_inclusive('\n').take(line.saturating_sub(1)).map(str::len).sum();
        let around = text.split_at_checked(column.saturating_sub(1).saturating_add(above));
        let (before, culprit) = around.unwrap_or_default();
        let place = format!("{}:{column}", lines_before + line);
        if before.trim_end().ends_with(',') && culprit.starts_with([']', '}']) {
            return source
                .error_at(place, "a trailing comma stands before this bracket; remove it");
        }
        let comment = |prefix| source.comment_option(prefix, before[above..].trim().is_empty());
        let jsonl = source.format_option(Format::Jsonl);
        let cure = match ["//", "#"].into_iter().find(|prefix| culprit.starts_with(prefix)) {
            Some(prefix) => format!("if that is a comment, add {}", comment(prefix)),
            None if is_lines(text) => format!("for a value per line, add {jsonl}"),
            None => "write valid JSON".to_owned(),
        };
        source.error_at(place, format!("{}; {cure}", abridged(cause)))
    })
}
