//! From a file to a builder's state.

use std::{panic, thread};

use super::cell::{CellType, ListType, STACK_FOR_SOURCE};
use super::entries::Entries;
use super::messages::{Source, visible};
use super::record::{IsData, Sink};
use super::settings::{Format, Settings};
use super::{delimited, format, json, text};
use crate::builder::state::BuilderState;
use crate::error::{Error, ErrorKind};
use crate::limits::{MOST_KEYS, Meter};
use crate::options::Options;
use crate::report::Report;
use crate::values::Values;

/// A file's entries.
#[doc(hidden)]
pub struct Loaded {
    pub(super) state: BuilderState,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: Option<u32>,
}

impl Loaded {
    /// Takes the command's options for the table and its item.
    pub fn set(
        &mut self,
        options: Options,
        crate_path: Option<String>,
        visibility: Option<String>,
        has_entries: bool,
    ) {
        self.state.options = options;
        self.state.item.crate_path = crate_path;
        self.state.item.visibility = visibility;
        self.state.item.has_entries = has_entries;
    }

    pub fn report(&self) -> Result<Report, Error> {
        Ok(self.state.build()?.report())
    }

    pub fn to_static(&self, name: &str) -> Result<(String, Report), Error> {
        let table = self.state.build()?;
        Ok((self.state.item.print_static(name, &table)?, table.report()))
    }

    pub fn summary(&self) -> Result<String, Error> {
        Ok(visible(&self.state.summary()?))
    }

    pub fn to_standalone(&self) -> Result<String, Error> {
        self.state.to_standalone()
    }
}

/// Reads a file. Without `with_values`, it is a map if the options or the file give values.
///
/// Any warnings are given before an error too, since they may explain it.
pub fn load(
    settings: &Settings,
    with_values: Option<bool>,
    is_command: bool,
    warn: &mut (dyn FnMut(&str) + Send),
) -> Result<Loaded, Error> {
    let value = settings.value.clone().filter(|_| with_values != Some(false));
    let settings = &Settings { value, ..settings.clone() };
    let is_no_prefix = |it: &String| it.trim().is_empty() || it.contains(['"', '\r', '\n']);
    if settings.comment.iter().chain(&settings.comment_lines).any(is_no_prefix) {
        let message = "that cannot start a comment; give a prefix like \"#\"";
        return Err(Error::new(ErrorKind::Option, message));
    }
    let mut run = || {
        let source = Source::new(settings, is_command);
        let state = text::decode(&source)
            .and_then(|text| read(&source, text.trim_start_matches('\u{feff}'), with_values));
        source.take_warnings().for_each(|warning| warn(&warning));
        if state.as_ref().is_ok_and(|state| state.keys.is_empty()) {
            warn(&format!("{}: there are no entries", source.name()));
        }
        Ok(Loaded { state: state?, line_end_in_cell: source.line_end_in_cell.get().copied() })
    };
    if settings.value_source { with_stack_for_source(run) } else { run() }
}

fn with_stack_for_source(
    run: impl FnOnce() -> Result<Loaded, Error> + Send,
) -> Result<Loaded, Error> {
    thread::scope(|scope| {
        match thread::Builder::new().stack_size(STACK_FOR_SOURCE).spawn_scoped(scope, run) {
            Ok(reader) => reader.join().unwrap_or_else(|panic| panic::resume_unwind(panic)),
            Err(error) => {
                let message = format!(
                    "cannot start the thread that parses values as Rust: {error}; allow it {} MiB of address space",
                    STACK_FOR_SOURCE >> 20
                );
                Err(Error::new(ErrorKind::Limit, message))
            }
        }
    })
}

fn read(source: &Source<'_>, text: &str, with_values: Option<bool>) -> Result<BuilderState, Error> {
    let settings = source.settings;
    let (keys, values) = (CellType::of_keys(source)?, CellType::of_values(source)?);
    let lists = ListType::of_values(source)?;
    let (format, implied) = format::choose(source, text)?;
    let is_json = matches!(format, Format::Json | Format::Jsonl);
    let entries = Entries { source, keys, values, lists, is_json };
    text::warn_of_inner_mark(source, text, format == Format::List);
    let uncommented = if is_json { json::without_comments(text, settings) } else { text.into() };
    let text = &*uncommented;
    let document = (format == Format::Json).then(|| json::entries(source, text)).transpose()?;

    let is_object = document.is_some_and(|entries| entries.get().starts_with('{'));
    let has_values = settings.value.is_some() || is_object && settings.key.is_none();
    let with_values =
        with_values.unwrap_or(has_values || settings.value_type.is_some() || settings.pack_values);
    if with_values && !has_values {
        let option = source.text_option("value", "COLUMN");
        let message = format!("a map needs values; name their column with {option}");
        return Err(source.error(ErrorKind::Option, message));
    }
    let is_data: IsData<'_> = &|key, value| entries.is_data(key, value);
    let each_record = |source: &Source<'_>, sink: &mut Sink<'_>| match (format, document) {
        (_, Some(document)) => json::read(source, text, document, with_values, sink),
        (Format::Jsonl, _) => json::read_lines(source, text, with_values, sink),
        (Format::Csv | Format::Tsv, _) => delimited::read(source, text, implied, is_data, sink),
        _ => delimited::read_list(source, text, sink),
    };

    // Too many rows are refused before they fill the memory.
    let separator =
        |byte: &u8| if document.is_some() { *byte == b',' } else { matches!(byte, b'\r' | b'\n') };
    if text.len() > MOST_KEYS && text.bytes().filter(separator).count() >= MOST_KEYS {
        let mut rows = 0;
        each_record(&source.muted(), &mut |_| {
            rows += 1;
            Meter::default().expect(rows).map_err(|error| error.at(source.name()))
        })?;
    }

    let [first, last] = ["First", "Last"].map(|rule| {
        source.option("duplicates", format!("Duplicates::{rule}"), &rule.to_lowercase())
    });
    let mut state = BuilderState {
        values: with_values.then(|| Values::new(settings.pack_values).under(settings.duplicates)),
        file: source.name(),
        duplicates: settings.duplicates,
        duplicate_cure: format!("\nto keep one of each, add {first} or {last}"),
        ..BuilderState::default()
    };
    let name = |ty: &CellType<'_>| ty.ty.map(|ty| ty.name().to_owned());
    let list = settings.item_type().map(|item| format!("&[{}]", item.name()));
    let value_type = list.or(name(&entries.values)).or(settings.value_type.clone());
    state.item.key_type = name(&entries.keys);
    state.item.value_type = value_type.filter(|_| !settings.pack_values);
    let outcome = each_record(source, &mut |record| entries.push(&record, &mut state));
    let is_stated = is_json || settings.format != Format::Auto;
    if is_stated { outcome } else { format::explain(source, text, outcome) }.map(|()| state)
}
