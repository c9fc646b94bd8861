//! Placing digests, by the strategy that suits their number.

use super::layout::{Construction, Draws, Placement};
use super::overlaid::Density;
use super::random::Random;
use super::{flat, overlaid};
use crate::error::{Error, ErrorKind};
use crate::limits::MOST_QUADRATIC_KEYS;
use crate::options::{Options, Sizing, Strategy};

/// One for each try of a strong digest. Keys that look random need only the first, which is also
/// what the cheaper digests get.
pub const DENSITIES: [Density; 6] = {
    const fn density(keys_per_bucket: usize, keys_per_spare_slot: usize) -> Density {
        Density { keys_per_bucket, keys_per_spare_slot }
    }
    [density(4, 32), density(4, 32), density(3, 32), density(2, 8), density(1, 2), density(1, 2)]
};

/// What all tries at one table share.
pub struct Placer {
    pub strategy: Strategy,
    pub random: Random,
    pub draws: Draws,
    has_large_values: bool,
}

impl Placer {
    pub fn new(keys: usize, options: &Options) -> Result<Self, Error> {
        Ok(Self {
            strategy: choose(keys, options)?,
            random: Random::new(options.seed),
            draws: Draws::default(),
            has_large_values: options.has_large_values,
        })
    }

    pub fn place(&mut self, digests: &[u64], density: Density) -> Option<Construction<Placement>> {
        let Self { strategy, random, draws, has_large_values } = self;
        match strategy {
            Strategy::Fks => overlaid::construct(digests, density, random, draws),
            _ => flat::construct(digests, *has_large_values, random, draws),
        }
    }
}

fn choose(keys: usize, options: &Options) -> Result<Strategy, Error> {
    // Each bound keeps the one level within a few kilobytes.
    let most_for_one_level = match options.sizing {
        _ if options.is_planned() => flat::MOST_KEYS,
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
