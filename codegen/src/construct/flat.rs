//! The tuned quadratic table: one digest, and a byte a slot.

use fks_runtime::__private::low_bits;

use super::search::Search;
use super::{Construction, Draws, Keys, Layout, Random, histogram};
use crate::{Sizing, Strategy};

/// A row's number must fit in its slot.
pub const MOST_KEYS: usize = 256;

pub fn construct(keys: &Keys<'_>, random: &mut Random, draws: &mut Draws) -> Option<Construction> {
    let (mut seeds, mut last_size) = (random.seeds(), 0);
    let mut search = Search::new(Sizing::Packed, u32::next_power_of_two);
    let (slots, slot_of_key) = search.run(keys.len(), |slots| {
        draws.first_level += 1;
        seeds = random.seeds();
        // Dense integers can be their own digest, and the compiler then drops the multiplication.
        if std::mem::replace(&mut last_size, slots) != slots && !keys.are_text {
            [seeds.0[0], seeds.0[1]] = [0, 1];
        }
        move |entry| low_bits(keys.digest(entry, &seeds), slots as usize)
    })?;
    let mut rows = vec![0; slots as usize];
    for (&slot, row) in slot_of_key.iter().zip(0..=u8::MAX) {
        rows[slot] = row;
    }
    Some(Construction {
        seeds,
        layout: Layout::Flat { rows },
        entry_of_row: (0..keys.len() as u32).collect(),
        strategy: Strategy::Quadratic,
        slots: slots as usize,
        histogram: histogram([keys.len()]),
        draws: *draws,
    })
}
