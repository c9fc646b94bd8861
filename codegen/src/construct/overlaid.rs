//! The planned two-level table. The runtime's [`Overlay`] places the keys; this sizes it and redraws.

use fks_runtime::__private::first_level::{MULTIPLIERS, is_promising, squares_bound};
use fks_runtime::__private::{Index, Overlay, bucket_of};

use super::layout::{Construction, Draws, Placement, histogram};
use super::random::Random;
use crate::options::Strategy;

/// How full a table is.
#[derive(Clone, Copy)]
pub struct Density {
    pub keys_per_bucket: usize,
    pub keys_per_spare_slot: usize,
}

pub fn construct(
    digests: &[u64],
    density: Density,
    random: &mut Random,
    draws: &mut Draws,
) -> Option<Construction<Placement>> {
    let keys = digests.len();
    let buckets = keys.div_ceil(density.keys_per_bucket).next_power_of_two();
    let (bits, slots) = (buckets.ilog2(), keys + keys / density.keys_per_spare_slot);
    let shift = Index::shift(bits);

    let (multiplier, hashes, histogram) = (0..MULTIPLIERS).find_map(|_| {
        draws.first_level += 1;
        let (multiplier, mut sizes) = (random.odd(), vec![0; buckets]);
        let hashes: Vec<_> =
            digests.iter().map(|&digest| Index::hash(digest, multiplier, shift)).collect();
        let counts = sizes.as_mut_slice();
        hashes.iter().for_each(|&hash| counts[bucket_of(hash)] += 1);
        let histogram = histogram(&sizes);
        is_promising(&histogram, keys, buckets, slots).then_some((multiplier, hashes, histogram))
    })?;

    let mut layout = Placement::new(multiplier, bits);
    layout.draws = vec![0; 2 * buckets];
    layout.slots = slots as u32;
    let mut overlay = Overlay {
        slots: layout.slots,
        probes_left: u64::MAX,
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
    Some(Construction {
        layout,
        entry_of_row,
        strategy: Strategy::Fks,
        slots,
        histogram,
        squares_bound: squares_bound(keys, buckets),
    })
}
