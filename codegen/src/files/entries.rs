//! From a file to the keys and the values of a builder.

use std::borrow::Cow;
use std::{panic, thread};

use super::cell::{Datum, STACK_FOR_SOURCE, parses};
use super::field::{Field, Role};
use super::reader::{self, Reader};
use super::remarks::Remarks;
use super::source::Source;
use crate::builder::state::BuilderState;
use crate::error::{Error, ErrorKind, abridged};
use crate::key::Integer;
use crate::options::Duplicates;
use crate::plain_type::PlainType::{F32, F64, Str};
use crate::values::{Value, Values};

/// Without `with_values`, it is a map if the options or the file give values.
pub fn load(
    source: Source<'_>,
    with_values: Option<bool>,
) -> Result<(BuilderState, Remarks), Error> {
    if !source.settings.value_source {
        return read(source, with_values);
    }
    thread::scope(|scope| {
        let thread = thread::Builder::new().stack_size(STACK_FOR_SOURCE);
        let reader = thread.spawn_scoped(scope, || read(source, with_values)).map_err(|error| {
            let cure = format!("allow it {} MiB of address space", STACK_FOR_SOURCE >> 20);
            let message = format!("cannot start the thread that parses values as Rust: {error}");
            Error::new(ErrorKind::Limit, format!("{message}; {cure}"))
        })?;
        reader.join().unwrap_or_else(|panic| panic::resume_unwind(panic))
    })
}

fn read(source: Source<'_>, with_values: Option<bool>) -> Result<(BuilderState, Remarks), Error> {
    let settings = source.settings;
    let names_values = settings.value.is_some() && with_values != Some(false);
    let (text, format) = reader::load(&source, settings.key.is_some() || names_values)?;
    let (key, value) = (key_field(source)?, value_field(source)?);
    let reader = Reader::new(source, &text, format)?;

    let has_values = names_values || reader.has_members() && key.column.is_none();
    let with_values =
        with_values.unwrap_or(has_values || value.type_name.is_some() || settings.pack_values);
    if with_values && !has_values {
        let message =
            format!("a map needs values; name their column with {}", value.column_option("COLUMN"));
        return Err(source.error(ErrorKind::Option, message));
    }
    let [first, last] =
        [Duplicates::First, Duplicates::Last].map(|it| source.choice("duplicates", it));
    let mut state = BuilderState {
        values: with_values.then(|| Values::new(settings.pack_values).under(settings.duplicates)),
        file: source.name(),
        duplicates: settings.duplicates,
        duplicate_cure: format!("\nto keep one of each, add {first} or {last}"),
        ..BuilderState::default()
    };
    state.item.key_type = type_name(&key);
    state.item.value_type = type_name(&value).filter(|_| !settings.pack_values);

    let fields = &[key, value][..1 + usize::from(with_values)];
    let remarks = reader.read(fields, |place, data| {
        state.places.push(place);
        state.push_value(data[0].to_key(), data.get(1).map_or(Value::Str("".into()), to_value));
        state.failure.clone().map_or(Ok(()), Err)
    })?;
    Ok((state, remarks))
}

fn key_field(source: Source<'_>) -> Result<Field<'_>, Error> {
    let (settings, name) = (source.settings, source.settings.key_type.as_deref());
    let field = Field { column: settings.key.as_deref(), ..Field::new(source, Role::Key) };
    let field = field.typed(name).filter(|it| !it.is_list() && !matches!(it.ty, Some(F32 | F64)));
    let refusal = || {
        let (name, valid) = (
            abridged(name.unwrap_or_default()),
            "`&str`, `&[u8]`, an integer type, `char` or `bool`",
        );
        Error::new(
            ErrorKind::Option,
            format!("{name:?} is not a type for keys from a file; write {valid}"),
        )
    };
    field.ok_or_else(refusal)?.with_radix(settings.key_radix)
}

fn value_field(source: Source<'_>) -> Result<Field<'_>, Error> {
    let (settings, type_name) = (source.settings, source.settings.value_type.as_deref());
    let field = Field { column: settings.value.as_deref(), ..Field::new(source, Role::Value) };
    let [as_source, packed] = ["value_source", "pack_values"].map(|name| source.switch(name));
    let name = abridged(type_name.unwrap_or_default());
    let field = match (type_name, field.typed(type_name)) {
        _ if settings.value_source && settings.pack_values => Err(format!(
            "{as_source} and {packed} conflict, since only plain text can be packed; remove one"
        )),
        (None, _) if settings.value_source => {
            Err(format!("values in Rust need a type, as in {}", field.type_option("Token")))
        }
        (Some(ty), _) if settings.value_source => parses::<syn::Type>(ty, "type")
            .map(|()| Field { type_name, ty: None, ..field })
            .map_err(|what| format!("{name:?} {what}")),
        (_, None) => Err(format!(
            "a cell cannot be read as {name:?}; write `&str`, `&[u8]`, a number type, `char`, `bool` \
             or a list of one, like `&[char]`, or add {as_source} if the cells are Rust expressions"
        )),
        (_, Some(field)) if settings.pack_values && field.is_list() => Err(format!(
            "lists cannot be packed; remove {packed}, or make records, which pack them, with {}",
            if source.is_command { "`fks records`" } else { "`RecordsBuilder`" }
        )),
        (_, Some(field)) if settings.pack_values && field.ty != Some(Str) => {
            Err(format!("only strings can be packed; state no value type, or remove {packed}"))
        }
        (_, Some(field)) => Ok(field),
    };
    let field = field.and_then(|field| match settings.separator().filter(|_| !field.is_list()) {
        Some(separator) => {
            let list = field.list_option(field.ty.unwrap_or(Str).name());
            let cure = list.map_or(String::new(), |list| format!(", or write {list}"));
            let option = source.separator_option(separator);
            Err(format!("{option} is for values that are lists; remove it{cure}"))
        }
        None => Ok(field),
    });
    field
        .map_err(|message| Error::new(ErrorKind::Option, message))?
        .with_radix(settings.value_radix)
}

fn type_name(field: &Field<'_>) -> Option<String> {
    match field.ty {
        Some(item) if field.is_list() => Some(format!("&[{}]", item.name())),
        Some(ty) => Some(ty.name().to_owned()),
        None => field.type_name.map(str::to_owned),
    }
}

fn to_value<'a>(datum: &Datum<'a>) -> Value<Cow<'a, str>> {
    match *datum {
        Datum::Str(text) => Value::Str(text.into()),
        Datum::Bytes(text) => Value::Bytes(text.into()),
        Datum::Source(text) => Value::Source(text.into()),
        Datum::Integer(integer) => {
            Value::Source(Integer { ty: None, ..integer }.to_string().into())
        }
        Datum::Bool(flag) => Value::Source(flag.to_string().into()),
        Datum::Char(character) => Value::Char(character),
        Datum::F32(float) => Value::F32(float),
        Datum::F64(float) => Value::F64(float),
        Datum::None => unreachable!("only the field of a record can be optional"),
        Datum::List(ref items) => Value::List(items.iter().map(to_value).collect()),
    }
}
