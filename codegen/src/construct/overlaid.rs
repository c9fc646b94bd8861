//! The tuned two-level table. The runtime's [`Overlay`] places the keys; this sizes it and redraws.

use fks_runtime::__private::{Overlay, Seeds, overlaid_slot};

use super::{Construction, Draws, Keys, Layout, Numbers, Random, histogram, sum_of_squares};
use crate::{Error, Strategy};

/// Keys a bucket and keys a spare slot, for each first level in turn. Keys that look random get by
/// on the first.
const ATTEMPTS: [(usize, usize); 8] =
    [(4, 32), (4, 32), (4, 32), (3, 32), (2, 8), (2, 8), (1, 2), (1, 2)];

pub fn construct(
    keys: &Keys<'_>,
    random: &mut Random,
    draws: &mut Draws,
) -> Result<Option<Construction>, Error> {
    for (attempt, (per_bucket, per_spare)) in ATTEMPTS.into_iter().enumerate() {
        let buckets = keys.len().div_ceil(per_bucket).next_power_of_two();
        let slots = keys.len() + keys.len() / per_spare;
        draws.first_level += 1;
        if let Some(construction) = place(keys, random.seeds(), buckets, slots as u32, draws) {
            return Ok(Some(construction));
        }
        // Equal keys cannot be placed, so a table that succeeds is spared this check.
        if attempt == 0 {
            keys.assert_distinct()?;
        }
    }
    Ok(None)
}

fn place(
    keys: &Keys<'_>,
    seeds: Seeds,
    buckets: usize,
    slots: u32,
    draws: &mut Draws,
) -> Option<Construction> {
    let digests: Vec<_> = (0..keys.len()).map(|entry| keys.digest(entry, &seeds)).collect();
    let (mut multipliers, mut ends) = (vec![[0; 2]; buckets], vec![0; buckets]);
    let mut overlay = Overlay {
        slots,
        draws: &mut multipliers,
        ends: &mut ends,
        grouped: &mut vec![0; keys.len()],
        taken: &mut vec![0; slots.div_ceil(64) as usize],
    };
    draws.second_level += overlay.place(&digests).ok()?;
    let histogram = histogram(
        ends.iter().scan(0, |start, &end| Some((end - std::mem::replace(start, end)) as usize)),
    );
    if sum_of_squares(&histogram) > squares_bound(keys.len(), buckets) {
        return None;
    }

    let rows: Vec<_> =
        digests.iter().map(|&digest| overlaid_slot(digest, &multipliers, slots) as u32).collect();
    let mut entry_of_row = vec![u32::MAX; slots as usize];
    for (&row, entry) in rows.iter().zip(0..) {
        entry_of_row[row as usize] = entry;
    }
    // Each spare row repeats another entry, so that one large value is not printed many times.
    for (spare, entry) in entry_of_row.iter_mut().filter(|entry| **entry == u32::MAX).zip(0..) {
        *spare = entry;
    }
    let layout = Layout::Overlaid {
        slots,
        draws: multipliers,
        row_of_position: Numbers::new(&rows),
        position_of_row: Numbers::new(&entry_of_row),
    };
    let slots = slots as usize;
    Some(Construction {
        seeds,
        layout,
        entry_of_row,
        strategy: Strategy::Fks,
        slots,
        histogram,
        draws: *draws,
    })
}

/// Twice what Σnᵢ² is expected to be at most, which with N buckets is the textbook's 4N.
pub fn squares_bound(keys: usize, buckets: usize) -> u64 {
    let keys = keys as u64;
    2 * (keys + keys * keys / buckets as u64)
}
