//! Walking JSON. Values stay raw, which keeps their places, repeated names and every digit of a number.

use std::fmt;

use serde::de::{Deserializer, Error as _, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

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

/// The text of a JSON string.
pub fn string(value: &RawValue) -> Option<String> {
    serde_json::from_str(value.get()).ok()
}

/// What a JSON Pointer (RFC 6901) names, or else the last value on the way that is there.
pub fn at_pointer<'a>(root: &'a RawValue, pointer: &str) -> Result<&'a RawValue, &'a RawValue> {
    pointer.split('/').skip(1).try_fold(root, |parent, step| {
        // An index has neither a sign nor a leading zero.
        let index = step.parse().ok().filter(|index: &usize| index.to_string() == step);
        let (step, mut indices) = (step.replace("~1", "/").replace("~0", "~"), 0usize..);
        let is_step = |(name, _): Item<'a>| match name {
            Some(name) => string(name).is_some_and(|name| name == step),
            None => indices.next() == index,
        };
        find(parent, is_step).map(|(_, child)| child).ok_or(parent)
    })
}

/// The pointer to a member that holds many entries, up to `depth` objects down.
pub fn pointer_to_entries((name, value): Item<'_>, depth: usize) -> Option<String> {
    let step = format!("/{}", string(name?)?.replace('~', "~0").replace('/', "~1"));
    let mut deeper = None;
    if value.get().starts_with('{') && depth > 0 {
        find(value, |member| {
            deeper = pointer_to_entries(member, depth - 1).filter(|_| {
                member.1.get().starts_with('[')
                    || depth > 1 && member.1.get().len() > value.get().len() / 2
            });
            deeper.is_some()
        });
    }
    Some(step + &deeper.unwrap_or_default())
        .filter(|pointer| is_collection(value) && pointer.len() <= 200)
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
