//! Walking JSON. Values stay raw, which keeps their places, repeated names and every digit of a number.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::error::abridged;
use crate::files::columns::listed;
use crate::files::record::MOST_CELLS;

/// An array's item, or an object's member with its name.
pub type Item<'a> = (Option<&'a RawValue>, &'a RawValue);

pub fn is_collection(value: &RawValue) -> bool {
    value.get().starts_with(['[', '{'])
}

/// Visits the items of an array or an object one at a time, so that a long one takes no memory.
pub fn try_for_each<'a, E>(
    collection: &'a RawValue,
    mut visit: impl FnMut(Item<'a>) -> Result<(), E>,
) -> Result<(), E> {
    let mut outcome = Ok(());
    let walker = Walker(|item| {
        outcome = visit(item);
        outcome.is_ok()
    });
    // The text is valid, so this fails only on a scalar, or where the walker stops it.
    let _ = serde_json::Deserializer::from_str(collection.get()).deserialize_any(walker);
    outcome
}

/// The first item that `test` accepts.
pub fn find<'a>(
    collection: &'a RawValue,
    mut test: impl FnMut(Item<'a>) -> bool,
) -> Option<Item<'a>> {
    try_for_each(collection, |item| if test(item) { Err(item) } else { Ok(()) }).err()
}

pub fn count(collection: &RawValue) -> usize {
    let mut count = 0;
    find(collection, |_| {
        count += 1;
        false
    });
    count
}

/// The text of a JSON string. Without escapes it is borrowed.
pub fn string(value: &RawValue) -> Option<Cow<'_, str>> {
    match value.get() {
        escaped if escaped.contains('\\') => serde_json::from_str(escaped).map(Cow::Owned).ok(),
        plain => plain.strip_prefix('"')?.strip_suffix('"').map(Cow::Borrowed),
    }
}

/// A member's name, to compare and to show. No column has a huge one, so that is not copied.
fn name_of(name: &RawValue) -> Cow<'_, str> {
    const LONGEST: usize = 1 << 16;
    (name.get().len() <= LONGEST).then(|| string(name)).flatten().unwrap_or(name.get().into())
}

/// Why a pointer gives no value. The text completes the sentence "the pointer …".
pub enum Miss {
    Absent(String),
    Wrong(String),
}

/// What a JSON Pointer (RFC 6901) names.
pub fn at_pointer<'a>(root: &'a RawValue, pointer: &str) -> Result<&'a RawValue, Miss> {
    if pointer.split('~').skip(1).any(|escaped| !escaped.starts_with(['0', '1'])) {
        let what = "has a stray `~`; write `~0` for a tilde, and `~1` for a slash";
        return Err(Miss::Wrong(what.to_owned()));
    }
    pointer.split('/').skip(1).try_fold(root, |parent, step| {
        // An index has neither a sign nor a leading zero.
        let index = step.parse().ok().filter(|index: &usize| index.to_string() == step);
        let (step, mut indices, mut found) =
            (step.replace("~1", "/").replace("~0", "~"), 0usize.., None);
        try_for_each(parent, |(name, child)| {
            let is_step =
                name.map_or_else(|| indices.next() == index, |name| name_of(name) == step);
            let twice =
                || format!("passes the name {:?}, which stands twice; remove one", abridged(&step));
            if is_step && found.replace(child).is_some() {
                Err(Miss::Wrong(twice()))
            } else {
                Ok(())
            }
        })?;
        found.ok_or_else(|| {
            let names = listed(&fields(parent, 0).0);
            Miss::Absent(format!("names nothing; where it ends, the names are {names}"))
        })
    })
}

/// A record's names and values. An array's names are its numbers from `first`, and a scalar has
/// none. It stops just past the limit.
pub fn fields(record: &RawValue, first: usize) -> (Vec<Cow<'_, str>>, Vec<&RawValue>) {
    let (mut names, mut values) = (Vec::new(), Vec::new());
    find(record, |(name, value)| {
        names.push(name.map_or_else(|| (first + values.len()).to_string().into(), name_of));
        values.push(value);
        values.len() > MOST_CELLS
    });
    (names, values)
}

/// The member of an object that is a collection, and is the only one or holds most of `document`.
pub fn bulk<'a>(object: &'a RawValue, document: &str) -> Option<(Cow<'a, str>, &'a RawValue)> {
    let size = |text: &str| text.bytes().filter(|byte| !byte.is_ascii_whitespace()).count();
    let least = if count(object) == 1 { 0 } else { size(document) / 2 };
    let (name, member) = find(object, |(_, it)| is_collection(it) && size(it.get()) > least)?;
    Some((name_of(name?), member))
}

pub fn has_field(record: &RawValue, field: &str) -> bool {
    find(record, |(name, _)| name.is_some_and(|name| name_of(name) == field)).is_some()
}

struct Walker<F>(F);

impl<'a, F: FnMut(Item<'a>) -> bool> Visitor<'a> for Walker<F> {
    type Value = ();

    fn expecting(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        out.write_str("an array or an object")
    }

    fn visit_seq<A: SeqAccess<'a>>(mut self, mut items: A) -> Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            self.0((None, item)).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut members: A) -> Result<(), A::Error> {
        while let Some((name, value)) = members.next_entry()? {
            self.0((Some(name), value)).then_some(()).ok_or_else(|| A::Error::custom("stopped"))?;
        }
        Ok(())
    }
}
