//! Choosing the format.

use super::json;
use super::messages::{Source, Topic};
use super::settings::Format;
use crate::error::{Error, ErrorKind};

/// The extensions of formats that fks does not read. Their lines can pass for rows.
const OTHER_FORMATS: [&str; 7] = ["ini", "json5", "properties", "toml", "xml", "yaml", "yml"];

/// The format, and the delimiter that the user implies by it.
pub fn choose(source: &Source<'_>, text: &str) -> Result<(Format, Option<char>), Error> {
    let settings = source.settings;
    let is_delimited = settings.delimiter.is_some() || settings.header.is_some();
    let has_columns = settings.key.is_some() || settings.value.is_some() || is_delimited;
    let stated = match source.extension().as_str() {
        _ if settings.format != Format::Auto => Some(settings.format),
        _ if settings.records.is_some() => Some(Format::Json),
        "json" => Some(Format::Json),
        "jsonl" | "ndjson" if json::is_whole_table(text, settings) => Some(Format::Json),
        "jsonl" | "ndjson" => Some(Format::Jsonl),
        "csv" => Some(Format::Csv),
        "tsv" | "tab" => Some(Format::Tsv),
        "txt" if !has_columns => Some(Format::List),
        _ => None,
    };
    Ok(match stated {
        Some(other) if settings.records.is_some() && other != Format::Json => {
            let message = format!("only JSON has nested records, and this is {other}; name none");
            return Err(source.error(ErrorKind::Option, message));
        }
        Some(Format::Csv) => (Format::Csv, Some(',')),
        Some(Format::Tsv) => (Format::Tsv, Some('\t')),
        Some(format) => (format, None),
        None if settings.delimiter.is_some() => (Format::Csv, None),
        None => (by_content(source, text, has_columns), None),
    })
}

fn by_content(source: &Source<'_>, text: &str, has_columns: bool) -> Format {
    let bare = &json::without_comments(text, source.settings);
    // A list of brackets and a comment is no empty table.
    let has_items = || bare.contains(|it: char| it == '"' || it.is_ascii_digit());
    if json::is_document(text) || json::is_document(bare) && has_items() {
        return Format::Json;
    } else if has_columns {
        let is_lines = source.settings.header.is_none() && json::is_lines(bare);
        return if is_lines { Format::Jsonl } else { Format::Csv };
    }
    let [list, jsonl] = [Format::List, Format::Jsonl].map(|it| source.format_option(it));
    let doubt = match json::is_lines(bare) {
        true => Some(format!("they look like JSON Lines; say which with {list} or {jsonl}")),
        false => json::mistake_in_lookalike(source, bare)
            .map(|why| format!("it looks like JSON, which fails at {why}; for a list, add {list}")),
    };
    if let Some(doubt) = doubt {
        source.warn(Topic::Format, 1, || format!("each line is taken as a key, but {doubt}"));
    }
    Format::List
}

/// The `outcome` of reading `text` as rows, with a word on any other format that it seems to have.
pub fn explain(source: &Source<'_>, text: &str, outcome: Result<(), Error>) -> Result<(), Error> {
    let (settings, extension) = (source.settings, source.extension());
    let is_misread = |it: &Error| it.kind() == ErrorKind::Data && settings.delimiter.is_none();
    let [list, csv] = [Format::List, Format::Csv].map(|it| source.format_option(it));
    if OTHER_FORMATS.contains(&extension.as_str()) {
        let message = format!(
            "fks does not read the format .{extension}, but only its rows, with no sections, escapes or nesting; \
             convert it to CSV or JSON, or if it has only plain rows, add {list}, or for columns {csv} and any {}",
            source.bare_option("delimiter")
        );
        if outcome.as_ref().is_err_and(is_misread) {
            return Err(source.error(ErrorKind::Data, message));
        }
        source.warn(Topic::OtherFormat, 1, || message);
    } else if extension == "jsonc" && outcome.as_ref().is_err_and(is_misread) {
        return json::entries(source, &json::without_comments(text, settings)).and(outcome);
    }
    outcome
}
