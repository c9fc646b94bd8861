//! `invisible`: a key that nobody would type as it is.

use super::Finding;
use crate::builder::state::Location;
use crate::error::abridged;
use crate::files::cell::Datum;
use crate::files::field::Field;

pub fn in_keys(fields: &[Field<'_>], data: &[Datum<'_>], place: Location) -> Option<Finding> {
    let mut keys = fields.iter().zip(data).filter(|(field, _)| field.is_key);
    let (field, (key, character)) =
        keys.find_map(|(field, datum)| Some((field, find(field, datum)?)))?;
    let (noun, code) = (field.noun(), u32::from(character));
    let message = format!("{noun} {:?} holds the invisible U+{code:04X}; remove it", abridged(key));
    Some(Finding::at(place, message))
}

fn find(field: &Field<'_>, datum: &Datum<'_>) -> Option<(String, char)> {
    // Joiners are ordinary: Persian words and emoji have them.
    let is_invisible = |it: &char| it.is_control() || matches!(it, '\u{200b}' | '\u{feff}');
    match datum {
        Datum::Str(text) | Datum::Bytes(text)
            if !text.bytes().all(|it| matches!(it, b' '..=b'~')) =>
        {
            text.chars().find(is_invisible).map(|it| (text.to_string(), it))
        }
        // A code point can be seen.
        Datum::Char(it) if field.radix.is_none() && is_invisible(it) => Some((it.to_string(), *it)),
        Datum::List(items) => items.iter().find_map(|item| find(field, item)),
        _ => None,
    }
}
