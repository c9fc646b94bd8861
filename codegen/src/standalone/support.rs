//! The keys and the options that a standalone table takes. Any other is an error.

use std::borrow::Cow;

use crate::builder::item::Item;
use crate::construct::MOST_FLAT_KEYS;
use crate::error::abridged;
use crate::key::{IntegerType, Literal, Shape};
use crate::options::{Family, Options, Sizing, Strategy};
use crate::plain_type::PlainType;
use crate::{Error, ErrorKind};

const CURE: &str = "or make an ordinary table, which needs the `fks` crate";

#[derive(Clone, Copy)]
pub struct KeyType {
    pub ty: PlainType,
    /// The type of the parameter `key`, and the expression for its bytes.
    pub parameter: &'static str,
    pub bytes: &'static str,
}

impl KeyType {
    /// The type that the keys show and that is `stated`. With neither, it is `&str`.
    pub fn new(shape: &Shape, stated: Option<&str>) -> Result<Self, Error> {
        let shown = shape.is_known().then(|| shape.type_name("fks"));
        let name = shown.as_deref().or(stated).unwrap_or("&str");
        let Some(key) = PlainType::named(name).and_then(Self::of) else {
            let message = format!(
                "a standalone table cannot have keys of type `{}`; use strings, byte strings, integers or `char`, {CURE}",
                abridged(name)
            );
            return Err(Error::new(ErrorKind::Key, message));
        };
        let stated = stated.unwrap_or(name);
        match (key.ty, PlainType::named(stated)) {
            (ty, Some(same)) if same == ty => Ok(key),
            (PlainType::Str | PlainType::Bytes, Some(PlainType::Str | PlainType::Bytes)) => {
                Ok(Self { ty: PlainType::Bytes, ..key })
            }
            _ => Err(refusal(&format!("call keys of type `{name}` {:?}", abridged(stated)))),
        }
    }

    pub fn of(ty: PlainType) -> Option<Self> {
        let (parameter, bytes) = match ty {
            PlainType::Str | PlainType::Bytes => ("impl AsRef<[u8]>", "key.as_ref()"),
            PlainType::Char => ("char", "&u32::from(key).to_le_bytes()"),
            // One table answers alike on every target.
            PlainType::Integer(IntegerType::Usize) => ("usize", "&(key as u64).to_le_bytes()"),
            PlainType::Integer(IntegerType::Isize) => ("isize", "&(key as i64).to_le_bytes()"),
            PlainType::Integer(ty) => (ty.name(), "&key.to_le_bytes()"),
            PlainType::Bool | PlainType::F32 | PlainType::F64 => return None,
        };
        Some(Self { ty, parameter, bytes })
    }
}

/// The bytes that [`KeyType::bytes`] gives for a key.
pub fn bytes_of(key: &Literal) -> Cow<'_, [u8]> {
    match key {
        Literal::Integer(integer) => {
            integer.block().to_le_bytes()[..integer.size()].to_vec().into()
        }
        Literal::Char(character) => u32::from(*character).to_le_bytes().to_vec().into(),
        text => text.text().unwrap_or_default().into(),
    }
}

pub fn check_options(options: &Options, item: &Item, keys: usize) -> Result<(), Error> {
    let unsupported = if options.family != Family::Fast {
        format!("have the family `{}`", options.family)
    } else if options.sizing != Sizing::Packed {
        format!("have the sizing `{}`", options.sizing)
    } else if options.strategy == Strategy::Quadratic && keys > MOST_FLAT_KEYS {
        format!("have the strategy `quadratic` for over {MOST_FLAT_KEYS} keys")
    } else if item.crate_path.is_some() {
        "use a crate path, since it names no crate".to_owned()
    } else {
        return Ok(());
    };
    Err(refusal(&unsupported))
}

fn refusal(what: &str) -> Error {
    Error::new(
        ErrorKind::Option,
        format!("a standalone table cannot {what}; remove that option, {CURE}"),
    )
}
