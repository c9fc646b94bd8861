//! The constructions. They know keys only by their hashes, and nothing of printing.

mod classic;
mod flat;
mod layout;
mod overlaid;
mod random;
mod search;

pub use layout::{Layout, Numbers};
pub use random::Random;

use std::collections::HashSet;

use fks_runtime::__private::{Case, Index, SHORT, Seeds, text};
use fks_runtime::family::Family;

use crate::key::Literal;
use crate::limits::MOST_QUADRATIC_KEYS;
use crate::options::Options;
use crate::{Error, ErrorKind, Sizing, Strategy, validate};

/// A table's keys, hashed as a lookup will hash them.
pub struct Keys<'a> {
    pub literals: &'a [Literal],
    /// Whether the table stores them as text.
    pub are_text: bool,
    /// Whether that text has a mask for each row.
    pub are_masked: bool,
    pub case: Case,
}

/// Masks double a table's rows, so they are limited to 128 KiB.
const MOST_MASKED_KEYS: usize = 8192;

impl<'a> Keys<'a> {
    pub fn new(literals: &'a [Literal], options: &Options) -> Self {
        let are_text = !literals.is_empty() && literals.iter().all(|key| key.text().is_some());
        let mut seen = HashSet::new();
        let mut short = literals.iter().filter_map(Literal::text).filter(|key| key.len() <= SHORT);
        let are_masked = are_text
            && options.ignore_ascii_case
            && options.is_tuned()
            && literals.len() <= MOST_MASKED_KEYS
            && short.all(|key| seen.insert(text::blurred(key)));
        Self { literals, are_text, are_masked, case: options.case() }
    }

    pub fn len(&self) -> usize {
        self.literals.len()
    }

    pub fn text(&self, entry: usize) -> Option<&[u8]> {
        if self.are_text { self.literals[entry].text() } else { None }
    }

    fn digest(&self, entry: usize, seeds: &Seeds) -> u64 {
        match self.text(entry) {
            Some(text) => text::digest(seeds, text, self.case, self.are_masked),
            None => Index::digest(seeds, &self.literals[entry], self.case),
        }
    }

    fn reduce(&self, entry: usize, seeds: &Seeds) -> u64 {
        use fks_runtime::__private::classic::reduce;
        match self.text(entry) {
            Some(text) => reduce::<&str, _>(seeds, text, self.case),
            None => reduce(seeds, &self.literals[entry], self.case),
        }
    }

    fn assert_distinct(&self) -> Result<(), Error> {
        validate::duplicates(self.literals, self.case).next().map_or(Ok(()), Err)
    }
}

/// A collision-free index.
#[derive(Clone, Debug)]
pub struct Construction {
    pub seeds: Seeds,
    pub layout: Layout,
    /// A spare row repeats an entry, which is harmless: that entry's lookups go to its own row.
    pub entry_of_row: Vec<u32>,
    pub strategy: Strategy,
    pub slots: usize,
    /// How many buckets have each number of keys.
    pub histogram: Vec<usize>,
    pub draws: Draws,
}

impl Construction {
    /// The most that Σnᵢ² could be in an accepted table of this kind.
    pub fn squares_bound(&self, keys: usize) -> u64 {
        match &self.layout {
            _ if self.strategy == Strategy::Quadratic => (keys as u64).pow(2),
            Layout::Overlaid { draws, .. } => overlaid::squares_bound(keys, draws.len()),
            _ => classic::squares_bound(keys),
        }
    }
}

/// The functions drawn so far, accepted or not.
#[derive(Clone, Copy, Debug, Default)]
pub struct Draws {
    pub first_level: u64,
    pub second_level: u64,
}

pub fn construct<F: Family>(keys: &Keys<'_>, options: &Options) -> Result<Construction, Error> {
    let strategy = choose(keys.len(), options)?;
    let (mut random, mut draws) = (Random::new(options.seed), Draws::default());
    let tuned = if options.is_tuned() && strategy == Strategy::Fks {
        overlaid::construct(keys, &mut random, &mut draws)?
    } else {
        keys.assert_distinct()?;
        let is_flat = options.is_tuned() && keys.len() <= flat::MOST_KEYS;
        is_flat.then(|| flat::construct(keys, &mut random, &mut draws)).flatten()
    };
    // The classic layout has a proven bound for any keys, so it also backs the tuned ones.
    tuned
        .or_else(|| {
            classic::construct::<F>(keys, strategy, options.sizing, &mut random, &mut draws)
        })
        .ok_or_else(|| {
            Error::new(
                ErrorKind::Construction,
                "no table was found within the budget of draws; try another seed",
            )
        })
}

fn choose(keys: usize, options: &Options) -> Result<Strategy, Error> {
    // Each bound keeps the one level within a few kilobytes.
    let most_for_one_level = match options.sizing {
        _ if options.is_tuned() => flat::MOST_KEYS,
        Sizing::Packed => 64,
        Sizing::Textbook => 32,
    };
    match options.strategy {
        Strategy::Quadratic if keys > MOST_QUADRATIC_KEYS => Err(Error::new(
            ErrorKind::Limit,
            format!(
                "a quadratic table can have {MOST_QUADRATIC_KEYS} keys, and this one has {keys}; \
                 use the strategy `auto` or `fks`"
            ),
        )),
        Strategy::Auto if keys <= most_for_one_level => Ok(Strategy::Quadratic),
        Strategy::Auto => Ok(Strategy::Fks),
        forced => Ok(forced),
    }
}

fn histogram(sizes: impl IntoIterator<Item = usize>) -> Vec<usize> {
    let mut counts = Vec::new();
    for size in sizes {
        if size >= counts.len() {
            counts.resize(size + 1, 0);
        }
        counts[size] += 1;
    }
    counts
}

/// Σnᵢ² over the buckets of a histogram.
pub fn sum_of_squares(histogram: &[usize]) -> u64 {
    (0u64..).zip(histogram).map(|(size, &buckets)| size * size * buckets as u64).sum()
}
