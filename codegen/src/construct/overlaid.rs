//! The planned two-level table. The runtime's [`Overlay`] places the keys; this sizes it and redraws.

use fks_runtime::__private::{Index, Overlay, Plan, bucket_of};

use super::layout::{Construction, Draws, Layout, PlannedLayout, histogram, sum_of_squares};
use super::random::Random;
use crate::options::Strategy;

/// How full a table is.
#[derive(Clone, Copy)]
pub struct Density {
    pub keys_per_bucket: usize,
    pub keys_per_spare_slot: usize,
}

/// The first levels to try on one set of digests. Each takes one pass over them.
const MULTIPLIERS: usize = 6;

/// Half of what [`Overlay`] allows, since the estimate is rough.
const MOST_DRAWS_PER_KEY: f64 = 64.0;

pub fn construct(
    plan: Plan,
    digests: &[u64],
    density: Density,
    random: &mut Random,
    draws: &mut Draws,
) -> Option<Construction> {
    let keys = digests.len();
    let buckets = keys.div_ceil(density.keys_per_bucket).next_power_of_two();
    let (bits, slots) = (buckets.ilog2(), keys + keys / density.keys_per_spare_slot);
    let shift = Index::shift(bits);
    // Twice what Σnᵢ² is expected to be at most, which with N buckets is the textbook's 4N.
    let squares_bound = 2 * (keys as u64 + (keys as u64).pow(2) / buckets as u64);

    let (multiplier, hashes, histogram) = (0..MULTIPLIERS).find_map(|_| {
        draws.first_level += 1;
        let (multiplier, mut sizes) = (random.odd(), vec![0; buckets]);
        let hashes: Vec<_> =
            digests.iter().map(|&digest| Index::hash(digest, multiplier, shift)).collect();
        let counts = sizes.as_mut_slice();
        hashes.iter().for_each(|&hash| counts[bucket_of(hash)] += 1);
        let histogram = histogram(&sizes);
        let is_promising = sum_of_squares(&histogram) <= squares_bound
            && expected_draws(&histogram, slots) <= MOST_DRAWS_PER_KEY * keys as f64;
        is_promising.then_some((multiplier, hashes, histogram))
    })?;

    let mut layout = PlannedLayout::new(plan, multiplier, bits);
    (layout.draws, layout.slots) = (vec![0; 2 * buckets], slots as u32);
    let mut overlay = Overlay {
        slots: layout.slots,
        draws: &mut layout.draws,
        ends: &mut vec![0; buckets],
        grouped: &mut vec![0; keys],
        taken: &mut vec![0; slots.div_ceil(64)],
    };
    draws.second_level += overlay.place(&hashes).ok()?;
    let index = layout.index();
    let slot_of_key: Vec<_> =
        hashes.into_iter().map(|hash| index.row_of_hash(hash) as u32).collect();
    let entry_of_row = layout.use_slots_as_rows(&slot_of_key, slots);
    let layout = Layout::Planned(layout);
    Some(Construction {
        layout,
        entry_of_row,
        strategy: Strategy::Fks,
        slots,
        histogram,
        squares_bound,
    })
}

/// The draws that placing such buckets should take, the largest first.
///
/// Evenly spaced keys can give buckets that are all alike. Then no small ones are left for the last
/// free slots, and this finds that out far sooner than the search would.
fn expected_draws(histogram: &[usize], slots: usize) -> f64 {
    let (mut free, mut draws) = (slots, 0.0);
    for (size, &buckets) in histogram.iter().enumerate().skip(1).rev() {
        // Up to 64 groups of buckets, each of which counts as its middle one.
        let mut left = buckets;
        while left > 0 {
            let group = left.min(buckets.div_ceil(64));
            let share = (free - size * (group / 2)) as f64 / slots as f64;
            draws += (0..size).fold(group as f64, |draws, _| draws / share);
            (free, left) = (free - size * group, left - group);
        }
    }
    draws
}
