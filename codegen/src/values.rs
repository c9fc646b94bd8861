//! A map's values, which are Rust source.

use proc_macro2::TokenStream;

use crate::error::abridged;
use crate::key::Literal;
use crate::{Error, ErrorKind};

/// All values in one string, which spares a large table an allocation for each.
#[derive(Clone, Debug, Default)]
pub struct Values {
    source: String,
    ends: Vec<usize>,
}

impl Values {
    pub fn push(&mut self, key: &Literal, value: &str) -> Result<(), Error> {
        if !is_source(value) {
            let message = format!(
                "the value `{}` of the key {} is not Rust source; to store text, quote it with `format!(\"{{text:?}}\")`",
                abridged(value),
                abridged(key)
            );
            return Err(Error::new(ErrorKind::Value, message).about([self.ends.len()]));
        }
        self.source.push_str(value);
        // A closing comment must not swallow the comma that follows.
        if value.contains("//") {
            self.source.push('\n');
        }
        self.ends.push(self.source.len());
        Ok(())
    }

    /// Only a small table repeats its values often, so the values of a large one are not read.
    pub fn are_small(&self) -> bool {
        self.ends.len() <= 256 && (0..self.ends.len()).all(|entry| is_small(self.get(entry)))
    }

    pub fn get(&self, entry: usize) -> &str {
        let start = entry.checked_sub(1).map_or(0, |before| self.ends[before]);
        &self.source[start..self.ends[entry]]
    }
}

/// Whether `text` is one or more tokens, with its brackets and quotes closed.
pub fn is_source(text: &str) -> bool {
    // Most values are a number, and lexing a million of those unoptimised takes seconds.
    text.parse::<u64>().is_ok()
        || text.parse::<TokenStream>().is_ok_and(|tokens| !tokens.is_empty())
            && !text.starts_with('\u{feff}')
}

/// Whether a value is surely cheap to repeat: a number, a string, or a name that is not a constant's.
pub fn is_small(source: &str) -> bool {
    let source = source.trim();
    let name = source.rsplit(':').next().unwrap_or_default().trim_start();
    let is_name = name.starts_with(char::is_alphabetic) || name.starts_with('_');
    source.len() <= 64
        && (source.starts_with('"') && source.ends_with('"')
            || !source.contains(['(', '[', '{'])
                && (!is_name || name.len() == 1 || name.contains(char::is_lowercase)))
}
