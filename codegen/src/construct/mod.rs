//! The constructions. They know keys only by their hashes, and nothing of printing.

mod classic;
mod flat;
mod input;
mod layout;
mod overlaid;
mod random;
mod search;

pub use flat::MOST_KEYS as MOST_FLAT_KEYS;
pub use input::Input;
pub use layout::{Construction, Draws, Layout};
pub use random::Random;

use fks_runtime::__private::{Digest, Plan, seeds_from};
use fks_runtime::family::Family;

use crate::error::{Error, ErrorKind};
use crate::limits::MOST_QUADRATIC_KEYS;
use crate::options::{Options, Sizing, Strategy};
use crate::validate;
use overlaid::Density;

/// The keys per bucket and per spare slot for each try of a strong digest. Keys that look random
/// need only the first, which is also what the cheaper digests get.
const DENSITIES: [(usize, usize); 6] = [(4, 32), (4, 32), (3, 32), (2, 8), (1, 2), (1, 2)];

pub struct Outcome {
    pub construction: Construction,
    pub draws: Draws,
    /// Whether a plan was sought, and none was found.
    pub is_fallback: bool,
}

pub fn construct<F: Family>(input: &Input<'_>, options: &Options) -> Result<Outcome, Error> {
    let strategy = choose(input.len(), options)?;
    let (mut random, mut draws) = (Random::new(options.seed), Draws::default());
    let seeks_plan =
        options.is_planned() && (strategy == Strategy::Fks || input.len() <= flat::MOST_KEYS);
    let cheap = input.kind.cheap_digests(input.len()).iter().map(|&digest| (digest, DENSITIES[0]));
    let strong = input.kind.strong_digests().iter();
    let tries = cheap.chain(strong.flat_map(|&digest| DENSITIES.map(|density| (digest, density))));

    // Equal keys cannot be placed, so a table that succeeds is spared the search for them.
    let mut duplicate =
        std::iter::once_with(|| validate::duplicates(input.literals, input.case).next());
    let mut check_distinct = || duplicate.next().flatten().map_or(Ok(()), Err);
    for (digest, (keys_per_bucket, keys_per_spare_slot)) in tries.filter(|_| seeks_plan) {
        let plan = Plan {
            case: input.case,
            digest,
            seeds: seeds_from(random.word(), random.word()),
            reads: input.kind.reads(),
        };
        let digests = input.digests(&plan);
        let planned = if strategy == Strategy::Fks {
            let density = Density { keys_per_bucket, keys_per_spare_slot };
            overlaid::construct(plan, &digests, density, &mut random, &mut draws)
        } else {
            flat::construct(plan, &digests, options.has_large_values, &mut random, &mut draws)
        };
        match planned {
            Some(construction) => return Ok(Outcome { construction, draws, is_fallback: false }),
            None if digest == Digest::Mixed => check_distinct()?,
            None => {}
        }
    }

    // The classic layout has a proven bound for any keys, so it also backs the planned ones.
    check_distinct()?;
    match classic::construct::<F>(input, strategy, options.sizing, &mut random, &mut draws) {
        Some(construction) => Ok(Outcome { construction, draws, is_fallback: seeks_plan }),
        None => Err(Error::new(
            ErrorKind::Construction,
            "no table was found within the budget of draws; try another seed",
        )),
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
