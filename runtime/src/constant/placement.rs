//! An overlaid index, built by the compiler with the generator's own [`Overlay`].

use super::Form;
use crate::message::fail;
use crate::table::case::Case;
use crate::table::digest::Seeds;
use crate::table::index::{Index, Layout, overlaid_slot};
use crate::table::numbers::Numbers;
use crate::table::overlay::{Overlay, Stuck};

/// Spare slots count as further positions, so that the two arrays are inverse permutations.
pub struct Placement<const SLOTS: usize, const BUCKETS: usize> {
    seeds: Seeds,
    case: Case,
    draws: [[u8; 2]; BUCKETS],
    row_of_position: [[u8; 2]; SLOTS],
    position_of_row: [[u8; 2]; SLOTS],
}

impl<const SLOTS: usize, const BUCKETS: usize> Placement<SLOTS, BUCKETS> {
    /// Places `keys` under the first of `candidates` that works. `labels` name them in an error.
    #[track_caller]
    pub const fn new<const LEN: usize>(
        keys: &[Form<'_>; LEN],
        labels: &[&str; LEN],
        case: Case,
        mut candidates: &[Seeds],
    ) -> Self {
        while let [seeds, rest @ ..] = candidates {
            let mut digests = [0; LEN];
            let mut position = 0;
            while position < LEN {
                digests[position] = keys[position].digest(seeds, case, false);
                position += 1;
            }
            let mut draws = [[0; 2]; BUCKETS];
            let mut overlay = Overlay {
                slots: SLOTS as u32,
                draws: &mut draws,
                ends: &mut [0; BUCKETS],
                grouped: &mut [0; LEN],
                taken: &mut [0; SLOTS],
            };
            match overlay.place(&digests) {
                Ok(_) => return Self::from_draws(*seeds, case, draws, &digests),
                Err(Stuck::Twins(digest)) => {
                    let first = find(&digests, digest, 0);
                    let second = find(&digests, digest, first + 1);
                    if keys[first].equals(keys[second], case) {
                        fail(&[
                            "duplicate key: ",
                            labels[second],
                            " equals ",
                            labels[first],
                            "; remove one",
                        ]);
                    }
                }
                Err(Stuck::Crowded) => {}
            }
            candidates = rest;
        }
        panic!("no table was found for these keys; try another `#![seed = ...]`")
    }

    const fn from_draws(
        seeds: Seeds,
        case: Case,
        draws: [[u8; 2]; BUCKETS],
        digests: &[u64],
    ) -> Self {
        let mut row_of_position = [[0; 2]; SLOTS];
        let mut position_of_row = [[0; 2]; SLOTS];
        let mut taken = [false; SLOTS];
        let (mut position, mut spare) = (0, 0);
        while position < SLOTS {
            let row = if position < digests.len() {
                overlaid_slot(digests[position], &draws, SLOTS as u32)
            } else {
                while taken[spare] {
                    spare += 1;
                }
                spare
            };
            assert!(!taken[row], "two keys share a slot, which is a fault in fks");
            taken[row] = true;
            row_of_position[position] = (row as u16).to_le_bytes();
            position_of_row[row] = (position as u16).to_le_bytes();
            position += 1;
        }
        Self { seeds, case, draws, row_of_position, position_of_row }
    }

    pub const fn index(&self) -> Index<'_> {
        let layout = Layout::Overlaid {
            draws: &self.draws,
            slots: SLOTS as u32,
            row_of_position: Numbers { width: 2, bytes: self.row_of_position.as_flattened() },
            position_of_row: Numbers { width: 2, bytes: self.position_of_row.as_flattened() },
        };
        Index { seeds: self.seeds, case: self.case, layout }
    }

    pub(super) const fn row_of(&self, position: usize) -> usize {
        u16::from_le_bytes(self.row_of_position[position]) as usize
    }

    /// Moves items from their positions to their rows, by swaps, since they need not be `Copy`.
    pub const fn arrange<T>(&self, mut items: [T; SLOTS]) -> [T; SLOTS] {
        let mut rows = self.row_of_position;
        let mut at = 0;
        while at < SLOTS {
            let row = u16::from_le_bytes(rows[at]) as usize;
            if row == at {
                at += 1;
            } else {
                items.swap(at, row);
                (rows[at], rows[row]) = (rows[row], rows[at]);
            }
        }
        items
    }
}

const fn find(digests: &[u64], digest: u64, mut from: usize) -> usize {
    while digests[from] != digest {
        from += 1;
    }
    from
}
