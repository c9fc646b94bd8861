//! From a file to a builder's entries.

use super::cell::{self, Type};
use super::source::{Cell, Record, Sink, Source};
use super::{DataFile, Format, decode, delimited, json};
use crate::builder::draft::{Draft, Place};
use crate::error::abridged;
use crate::limits::Meter;
use crate::options::Options;
use crate::values::Values;
use crate::{Error, ErrorKind, Report};

/// A file's entries.
#[doc(hidden)]
pub struct Loaded {
    pub(super) draft: Draft,
    pub warnings: Vec<String>,
}

impl Loaded {
    pub fn report(mut self, options: Options) -> Result<Report, Error> {
        self.draft.options = options;
        Ok(self.draft.build()?.report())
    }

    pub fn into_static(
        mut self,
        options: Options,
        name: &str,
        crate_path: &str,
        visibility: &str,
    ) -> Result<String, Error> {
        self.draft.options = options;
        (self.draft.item.crate_path, self.draft.item.visibility) =
            (crate_path.to_owned(), visibility.to_owned());
        self.draft.to_static(name)
    }
}

/// Reads a file. Without `with_values`, it is a map if the options or the file give values.
pub fn load(file: &DataFile, with_values: Option<bool>, is_command: bool) -> Result<Loaded, Error> {
    let file = &DataFile {
        value: file.value.clone().filter(|_| with_values != Some(false)),
        ..file.clone()
    };
    let source = &Source { file, is_command };
    let (key_type, value_type) = (key_type(source)?, value_type(source)?);
    let text = decode::text(source)?;
    let text = text.trim_start_matches('\u{feff}');
    let format = format(file, text);
    let has_values = file.value.is_some()
        || format == Format::Json && !json::is_array(text) && file.key.is_none();
    let with_values = with_values.unwrap_or(has_values || file.value_type.is_some());
    if with_values && !has_values {
        let option = source.option("value", "\"COLUMN\"");
        return Err(source.error(
            ErrorKind::Option,
            format!("a map needs values; name their column with {option}"),
        ));
    }

    let mut draft = Draft {
        values: with_values.then(Values::default),
        file: source.name(),
        ..Draft::default()
    };
    draft.item.key_type = Some(key_type.name().to_owned());
    draft.item.value_type = if file.value_source {
        file.value_type.clone()
    } else {
        Some(value_type.name().to_owned())
    };
    let mut loader = Loader { source, key_type, value_type, draft, trimmed: None };
    let sink: &mut Sink<'_> = &mut |record| loader.push(&record);
    let is_data = |record: &Record<'_>| {
        let cells = [(key_type, Some(&record.key)), (value_type, record.value.as_ref())];
        let typed = cells
            .into_iter()
            .filter(|(ty, _)| !matches!(ty, Type::Str | Type::Bytes | Type::Source));
        typed
            .filter_map(|(ty, cell)| Some(ty.value(source, &cell?.text).is_ok()))
            .reduce(|left, right| left || right)
    };
    let doubt = match format {
        Format::Json => json::read(source, text, with_values, sink).map(|()| None),
        Format::Csv => delimited::read(source, text, b',', &is_data, sink),
        Format::Tsv => delimited::read(source, text, b'\t', &is_data, sink),
        Format::List | Format::Auto => list(source, text, sink).map(|()| None),
    }?;
    let empty =
        loader.draft.keys.is_empty().then(|| format!("{}: there are no entries", source.name()));
    let warnings = [doubt, loader.trimming_warning(), empty].into_iter().flatten().collect();
    Ok(Loaded { draft: loader.draft, warnings })
}

fn format(file: &DataFile, text: &str) -> Format {
    let extension =
        file.path.extension().unwrap_or_default().to_string_lossy().to_ascii_lowercase();
    let has_columns = file.key.is_some()
        || file.value.is_some()
        || file.delimiter.is_some()
        || file.header.is_some();
    match extension.as_str() {
        _ if file.format != Format::Auto => file.format,
        "json" => Format::Json,
        "csv" => Format::Csv,
        "tsv" | "tab" => Format::Tsv,
        "txt" if !has_columns => Format::List,
        _ if json::is_document(text) => Format::Json,
        _ if has_columns => Format::Csv,
        _ => Format::List,
    }
}

fn list(source: &Source<'_>, text: &str, sink: &mut Sink<'_>) -> Result<(), Error> {
    if source.file.key.is_some() || source.file.value.is_some() {
        return Err(source.error(
            ErrorKind::Option,
            "a list has no columns; name none, or choose another format",
        ));
    }
    let is_blank = |key: &str| if source.file.keep_spaces { key } else { key.trim() }.is_empty();
    let keys = || (1..).zip(text.lines()).filter(|(_, key)| !is_blank(key));
    Meter::default().expect(keys().count()).map_err(|error| error.at(source.name()))?;
    keys().try_for_each(|(line, key)| {
        sink(Record {
            place: Place { line, column: None },
            key: Cell { text: key.into(), is_quoted: false },
            value: None,
        })
    })
}

fn key_type(source: &Source<'_>) -> Result<Type, Error> {
    let name = source.file.key_type.as_deref().unwrap_or("&str");
    Type::named(name).filter(|ty| !matches!(ty, Type::Float(_))).ok_or_else(|| {
        let valid = "`&str`, `&[u8]`, an integer type, `char` or `bool`";
        Error::new(
            ErrorKind::Option,
            format!("{name:?} is not a type for keys from a file; write {valid}"),
        )
    })
}

fn value_type(source: &Source<'_>) -> Result<Type, Error> {
    let ty = match (source.file.value_type.as_deref(), source.file.value_source) {
        (None, false) => Ok(Type::Str),
        (None, true) => Err(format!("values in Rust need a type, as in {}", source.option("value_type", "\"Token\""))),
        (Some(name), true) => {
            cell::parses::<syn::Type>(name, "type").map(|()| Type::Source).map_err(|what| format!("{name:?} {what}"))
        }
        (Some(name), false) => Type::named(name).ok_or_else(|| {
            let (valid, option) = ("`&str`, `&[u8]`, a number type, `char` or `bool`", source.option("value_source", "true"));
            format!("a cell cannot be read as {name:?}; write {valid}, or add {option} if the cells are Rust expressions")
        }),
    };
    ty.map_err(|message| Error::new(ErrorKind::Option, message))
}

struct Loader<'a> {
    source: &'a Source<'a>,
    key_type: Type,
    value_type: Type,
    draft: Draft,
    /// The first cell that lost spaces, and how many did.
    trimmed: Option<(Place, String, usize)>,
}

impl Loader<'_> {
    fn push(&mut self, record: &Record<'_>) -> Result<(), Error> {
        let (source, place) = (self.source, record.place);
        let text = self.trim(&record.key, self.key_type, place);
        let named = || format!("{:?}", abridged(text));
        if text.is_empty() && !record.key.is_quoted {
            return Err(source.error_at(
                place,
                "this row has no key; add one, or write `\"\"` for the empty key",
            ));
        }
        let key = self.key_type.key(source, text);
        let key =
            key.map_err(|what| source.error_at(place, format!("the key {} {what}", named())))?;
        let value = record.value.as_ref().map(|cell| {
            let text = self.trim(cell, self.value_type, place);
            let mistake = |what| {
                source.error_at(
                    place,
                    format!("the value {:?} of the key {} {what}", abridged(text), named()),
                )
            };
            self.value_type.value(source, text).map_err(mistake)
        });
        self.draft.places.push(place);
        self.draft.push(key, &value.transpose()?.unwrap_or_default());
        self.draft.failure.clone().map_or(Ok(()), Err)
    }

    fn trim<'a>(&mut self, cell: &'a Cell<'_>, ty: Type, place: Place) -> &'a str {
        let trimmed = cell.text.trim();
        if cell.is_quoted || self.source.file.keep_spaces {
            return &cell.text;
        }
        if ty.is_textual() && trimmed.len() < cell.text.len() {
            self.trimmed.get_or_insert_with(|| (place, abridged(&cell.text), 0)).2 += 1;
        }
        trimmed
    }

    fn trimming_warning(&self) -> Option<String> {
        let (place, text, count) = self.trimmed.as_ref()?;
        let others = if *count > 1 { format!(" and {} more", count - 1) } else { String::new() };
        let option = self.source.option("keep_spaces", "true");
        let message =
            format!("trimmed the spaces around {text:?}{others}; to keep them, add {option}");
        Some(self.source.error_at(place, message).to_string())
    }
}
