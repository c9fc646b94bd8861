//! The constructions. [`input`] hashes the keys, and the others know them only by those hashes.

mod classic;
mod flat;
mod input;
mod layout;
mod overlaid;
mod placer;
mod random;
mod search;

pub use flat::MOST_KEYS as MOST_FLAT_KEYS;
pub use input::Input;
pub use layout::{Construction, Draws, Layout, Placement};
pub use placer::{DENSITIES, Placer};
pub use random::Random;

use fks_runtime::__private::{Digest, Plan, seeds_from};
use fks_runtime::family::Family;

use crate::error::{Error, ErrorKind};
use crate::options::{Options, Strategy};
use crate::validate;

pub struct Outcome {
    pub construction: Construction,
    pub draws: Draws,
    /// Whether a plan was sought, and none was found.
    pub is_fallback: bool,
}

pub fn construct<F: Family>(input: &Input<'_>, options: &Options) -> Result<Outcome, Error> {
    let mut placer = Placer::new(input.len(), options)?;
    let strategy = placer.strategy;
    let seeks_plan =
        options.is_planned() && (strategy == Strategy::Fks || input.len() <= flat::MOST_KEYS);
    let cheap = input.kind.cheap_digests(input.len()).iter().map(|&digest| (digest, DENSITIES[0]));
    let strong = input.kind.strong_digests().iter();
    let tries = cheap.chain(strong.flat_map(|&digest| DENSITIES.map(|density| (digest, density))));

    // Equal keys cannot be placed, so a table that succeeds is spared the search for them.
    let mut duplicate =
        std::iter::once_with(|| validate::duplicates(input.literals, input.case).next());
    let mut check_distinct = || duplicate.next().flatten().map_or(Ok(()), Err);
    for (digest, density) in tries.filter(|_| seeks_plan) {
        let plan = Plan {
            case: input.case,
            digest,
            seeds: seeds_from(placer.random.word(), placer.random.word()),
            reads: input.kind.reads(),
        };
        match placer.place(&input.digests(&plan), density) {
            Some(placed) => {
                let construction = placed.with_plan(plan);
                return Ok(Outcome { construction, draws: placer.draws, is_fallback: false });
            }
            None if digest == Digest::Mixed => check_distinct()?,
            None => {}
        }
    }

    // The classic layout has a proven bound for any keys, so it also backs the planned ones.
    check_distinct()?;
    let Placer { mut random, mut draws, .. } = placer;
    let construction =
        classic::construct::<F>(input, strategy, options.sizing, &mut random, &mut draws);
    Ok(Outcome { construction: construction.ok_or_else(no_table)?, draws, is_fallback: seeks_plan })
}

pub fn no_table() -> Error {
    Error::new(
        ErrorKind::Construction,
        "no table was found within the budget of draws; try another seed",
    )
}

/// For an entry that a finished table does not find.
pub fn missed(entry: usize) -> Error {
    let message = "the finished table misses this key, which is a fault in fks; try another seed";
    Error::new(ErrorKind::Construction, message).about([entry])
}
