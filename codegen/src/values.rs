//! A map's values: Rust source, or data that is yet to be printed or packed.

use std::collections::HashMap;
use std::hash::BuildHasher;
use std::ops::Range;
use std::sync::Arc;

use proc_macro2::TokenStream;

use crate::construct::MOST_FLAT_KEYS;
use crate::error::abridged;
use crate::key::Literal;
use crate::limits::check_packed;
use crate::print::value_source;
use crate::{Error, ErrorKind};

/// Near a limit, text that doubled would take a gigabyte that is never used.
const LARGEST_GROWTH: usize = 128 << 20;

/// Data keeps its type until it is printed, since a table and a list spell it differently.
#[derive(Clone, Debug)]
pub enum Value<Text> {
    Source(Text),
    Str(Text),
    Bytes(Text),
    Char(char),
    F32(f32),
    F64(f64),
    /// A slice of the others.
    List(Box<[Self]>),
}

impl<Text> Value<Text> {
    fn map<Other>(&self, convert: &mut impl FnMut(&Text) -> Other) -> Value<Other> {
        match self {
            Self::Source(text) => Value::Source(convert(text)),
            Self::Str(text) => Value::Str(convert(text)),
            Self::Bytes(text) => Value::Bytes(convert(text)),
            Self::Char(character) => Value::Char(*character),
            Self::F32(float) => Value::F32(*float),
            Self::F64(float) => Value::F64(*float),
            Self::List(items) => Value::List(items.iter().map(|item| item.map(convert)).collect()),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Values {
    /// That of all values, which spares a large table an allocation for each. A choice of them shares it.
    text: Arc<String>,
    values: Vec<Value<Range<usize>>>,
    pub are_packed: bool,
    /// Whether some entries may yet be left out, so that their values do not count against a limit.
    may_shrink: bool,
    /// Where each packed value is, by its hash. They are stored once, so that their size is known early.
    distinct: HashMap<u64, Range<usize>>,
}

impl Values {
    pub fn new(are_packed: bool) -> Self {
        Self { are_packed, ..Self::default() }
    }

    /// For entries of which the rule for duplicates may leave some out.
    #[cfg(feature = "files")]
    pub fn under(self, rule: crate::Duplicates) -> Self {
        Self { may_shrink: rule != crate::Duplicates::Error, ..self }
    }

    /// Where values are packed, what a builder is given as source is their text.
    pub fn push(&mut self, key: &Literal, value: Value<impl AsRef<str>>) -> Result<(), Error> {
        match value {
            Value::Source(text) | Value::Str(text) if self.are_packed => {
                let entry = self.values.len();
                self.pack(text.as_ref()).map_err(|error| error.about([entry]))?;
            }
            Value::Source(source) if !is_source(source.as_ref()) => {
                let message = format!(
                    "the value `{}` of the key {} is not Rust source; to store text, quote it with `format!(\"{{text:?}}\")`, or use `MapBuilder::packed`",
                    abridged(source.as_ref()),
                    abridged(key)
                );
                return Err(Error::new(ErrorKind::Value, message).about([self.values.len()]));
            }
            value => {
                let stored = value.map(&mut |text| self.append(text.as_ref()));
                self.values.push(stored);
            }
        }
        Ok(())
    }

    fn pack(&mut self, text: &str) -> Result<(), Error> {
        let hash = self.distinct.hasher().hash_one(text);
        let known =
            self.distinct.get(&hash).filter(|&span| self.text[span.clone()] == *text).cloned();
        // Values that may be left out are counted later, unless there is no memory to hold them until then.
        if known.is_none() && (!self.may_shrink || !self.make_room(text.len())) {
            check_packed(self.text.len() + text.len())?;
        }
        let span = known.unwrap_or_else(|| self.append(text));
        self.distinct.insert(hash, span.clone());
        self.values.push(Value::Str(span));
        Ok(())
    }

    fn append(&mut self, text: &str) -> Range<usize> {
        let start = self.text.len();
        self.make_room(text.len());
        Arc::make_mut(&mut self.text).push_str(text);
        start..self.text.len()
    }

    /// Whether there was memory for so many more bytes of text.
    fn make_room(&mut self, bytes: usize) -> bool {
        let all = Arc::make_mut(&mut self.text);
        bytes <= all.capacity() - all.len()
            || all.try_reserve_exact(bytes.max(all.len().min(LARGEST_GROWTH))).is_ok()
    }

    /// Packed values count as large, so that none takes a span in several rows.
    pub fn are_small(&self) -> bool {
        let sources = (0..self.values.len()).map(|entry| value_source(self.get(entry)));
        !self.are_packed && are_small(sources)
    }

    /// The values of these entries, in their order.
    pub fn of(&self, entries: &[usize]) -> Self {
        let values = entries.iter().map(|&entry| self.values[entry].clone()).collect();
        Self { text: self.text.clone(), values, ..Self::new(self.are_packed) }
    }

    pub fn get(&self, entry: usize) -> Value<&str> {
        self.values[entry].map(&mut |span| &self.text[span.clone()])
    }

    /// The text to pack for an entry.
    pub fn text(&self, entry: usize) -> &str {
        if let Value::Str(text) = self.get(entry) { text } else { "" }
    }
}

/// Whether `text` is one or more tokens, with its brackets and quotes closed.
pub fn is_source(text: &str) -> bool {
    // Most values are a number, and lexing a million of those unoptimised takes seconds.
    text.parse::<u64>().is_ok()
        || text.parse::<TokenStream>().is_ok_and(|tokens| !tokens.is_empty())
            && !text.starts_with('\u{feff}')
}

/// Whether spare rows may repeat these values. Only a table of one level has many such rows, so the
/// values of a larger one are not read.
pub fn are_small(mut sources: impl ExactSizeIterator<Item: AsRef<str>>) -> bool {
    sources.len() <= MOST_FLAT_KEYS && sources.all(|source| is_small(source.as_ref()))
}

/// Whether a value is surely cheap to repeat: a number, a string, or a name that is not a constant's.
fn is_small(source: &str) -> bool {
    let source = source.trim();
    let name = source.rsplit(':').next().unwrap_or_default().trim_start();
    let is_name = name.starts_with(char::is_alphabetic) || name.starts_with('_');
    source.len() <= 64
        && (source.starts_with('"') && source.ends_with('"')
            || !source.contains(['(', '[', '{'])
                && (!is_name || name.len() == 1 || name.contains(char::is_lowercase)))
}
