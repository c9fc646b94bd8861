//! A map's values, which are Rust source, or else text to be packed.

use std::borrow::Cow;

use proc_macro2::TokenStream;

use crate::construct::MOST_FLAT_KEYS;
use crate::error::abridged;
use crate::key::{Integer, Literal};
use crate::{Error, ErrorKind};

/// All values in one string, which spares a large table an allocation for each.
#[derive(Clone, Debug, Default)]
pub struct Values {
    source: String,
    ends: Vec<usize>,
    pub are_packed: bool,
}

impl Values {
    pub fn new(are_packed: bool) -> Self {
        Self { are_packed, ..Self::default() }
    }

    pub fn push(&mut self, key: &Literal, value: &str) -> Result<(), Error> {
        if !self.are_packed && !is_source(value) {
            let message = format!(
                "the value `{}` of the key {} is not Rust source; to store text, quote it with `format!(\"{{text:?}}\")`, or use `MapBuilder::packed`",
                abridged(value),
                abridged(key)
            );
            return Err(Error::new(ErrorKind::Value, message).about([self.ends.len()]));
        }
        self.source.push_str(value);
        // A closing comment must not swallow the comma that follows.
        if !self.are_packed && value.contains("//") {
            self.source.push('\n');
        }
        self.ends.push(self.source.len());
        Ok(())
    }

    /// Packed values count as large, so that none takes a span in several rows.
    pub fn are_small(&self) -> bool {
        !self.are_packed && are_small((0..self.ends.len()).map(|entry| self.get(entry)))
    }

    /// The values of these entries, in their order.
    pub fn of(&self, entries: &[usize]) -> Self {
        let mut chosen = Self::new(self.are_packed);
        for &entry in entries {
            chosen.source.push_str(self.get(entry));
            chosen.ends.push(chosen.source.len());
        }
        chosen
    }

    pub fn get(&self, entry: usize) -> &str {
        let start = entry.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.source[start..self.ends[entry]]
    }
}

/// A float's source. Its bits are exact, and no lint takes them for a well-known constant.
pub fn float_as_bits(ty: &str, bits: u64, shown: &str) -> String {
    let bits = Integer { magnitude: bits.into(), negative: false, ty: None };
    format!("{ty}::from_bits({bits}) /* {shown} */")
}

/// What [`float_as_bits`] wrote, for compilers before 1.83, where that call is not `const`. Any other
/// source stays as it is.
pub fn float_as_literal(source: &str) -> Cow<'_, str> {
    let literal = || {
        let (ty, rest) = source.split_once("::from_bits(")?;
        let bits: u64 = rest.split_once(')')?.0.replace('_', "").parse().ok()?;
        let (shown, sign) = match ty {
            "f32" => (format!("{:?}", f32::from_bits(bits.try_into().ok()?)), bits >> 31),
            "f64" => (format!("{:?}", f64::from_bits(bits)), bits >> 63),
            _ => return None,
        };
        let nan = format!("{}{ty}::NAN", if sign == 1 { "-" } else { "" });
        (float_as_bits(ty, bits, &shown) == source)
            .then(|| shown.replace("inf", &format!("{ty}::INFINITY")).replace("NaN", &nan))
    };
    literal().map_or(source.into(), Cow::Owned)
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
