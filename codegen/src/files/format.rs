//! Choosing the format.

use super::json;
use super::settings::Format;
use super::source::Source;
use crate::error::{Error, ErrorKind};

/// `Auto` stands for cells, where nothing says that commas or tabs part them.
/// With `has_columns`, some column is asked for.
pub fn choose(source: &Source<'_>, text: &str, has_columns: bool) -> Result<Format, Error> {
    let settings = source.settings;
    let has_cells = has_columns || settings.header.is_some();
    let format = match source.extension().as_str() {
        _ if settings.format != Format::Auto => settings.format,
        _ if settings.records.is_some() => Format::Json,
        "json" | "jsonc" => Format::Json,
        "jsonl" | "ndjson" if json::is_whole_table(text, settings, has_columns) => Format::Json,
        "jsonl" | "ndjson" => Format::Jsonl,
        "csv" => Format::Csv,
        "tsv" | "tab" => Format::Tsv,
        _ if settings.delimiter.is_some() => Format::Auto,
        "txt" if !has_cells => Format::List,
        _ => match json::without_comments(text, settings) {
            // A list of brackets and a comment is no empty table.
            bare if json::is_document(text) || json::has_items(&bare) => Format::Json,
            bare if has_cells && settings.header.is_none() && json::is_lines(&bare) => {
                Format::Jsonl
            }
            _ if has_cells => Format::Auto,
            _ => Format::List,
        },
    };
    let message = if settings.records.is_some() && format != Format::Json {
        format!("only JSON has nested records, and this is {format}; name none")
    } else if has_columns && format == Format::List {
        "a list has no columns; name none, or choose another format".to_owned()
    } else {
        return Ok(format);
    };
    Err(source.error(ErrorKind::Option, message))
}
