//! The runtime's `Text`, owning its bytes.

use fks_runtime::__private::{LONGEST_LISTED, Reads, Text, opening, pack};

use crate::numbers::OwnedNumbers;

/// Masks double a table's rows, so they are limited to 128 KiB.
const MOST_MASKED_BYTES: usize = 128 << 10;

#[derive(Clone, Debug)]
pub struct TextStore {
    pub reads: Reads,
    pub rows: Vec<u8>,
    pub masks: Vec<u8>,
    pub pool: Vec<u8>,
    pub starts: OwnedNumbers,
    pub lengths: Vec<u8>,
}

impl TextStore {
    pub fn new(keys: &[&[u8]], entry_of_row: &[u32], reads: Reads, wants_masks: bool) -> Self {
        let Reads { shortest, longest, width, .. } = reads;
        // Packing keys in their own order first spares a large table a cache miss for each.
        let packed: Vec<_> = keys.iter().map(|key| Text::row_of(key, width)).collect();
        let has_starts = longest >= width && shortest < longest;
        let (mut rows, mut pool) = (Vec::with_capacity(width * entry_of_row.len()), Vec::new());
        let mut starts = vec![0];
        for &entry in entry_of_row {
            let row = packed[entry as usize].split_at(width).0;
            rows.extend_from_slice(row);
            if matches!(row, [] | [.., b' ']) {
                pool.extend_from_slice(keys[entry as usize]);
            }
            if has_starts {
                starts.push(pool.len() as u32);
            }
        }
        pool.resize(pool.len() + Text::padding(&reads), b' ');
        let mut masks = Vec::new();
        if wants_masks && (1..=MOST_MASKED_BYTES).contains(&rows.len()) {
            rows.chunks(width).for_each(|row| {
                masks.extend_from_slice(&Text::mask_of(pack(row)).bits().to_le_bytes()[..width])
            });
        }
        let starts =
            if has_starts { OwnedNumbers::for_lookups(&starts) } else { OwnedNumbers::default() };
        Self { reads, rows, masks, pool, starts, lengths: lengths(keys, &reads) }
    }

    /// `are_strings` says whether the keys are UTF-8.
    pub fn view(&self, are_strings: bool) -> Text<'_> {
        let Self { rows, masks, pool, starts, lengths, .. } = self;
        let string =
            |bytes| std::str::from_utf8(bytes).ok().filter(|_| are_strings).unwrap_or_default();
        Text {
            strings: [string(rows), string(pool)],
            ..Text::bytes(rows, masks, pool, starts.view(), lengths)
        }
    }
}

/// The lengths of the keys with each opening. Where there are few lengths, all are tried anyway.
fn lengths(keys: &[&[u8]], reads: &Reads) -> Vec<u8> {
    if reads.longest <= 4 || reads.shortest == reads.longest {
        return Vec::new();
    }
    let groups = keys.len().next_power_of_two().min(256);
    // The empty key starts every text.
    let mut sets = [u32::from(reads.shortest == 0); 256];
    for key in keys {
        let len = key.len();
        sets[opening(key, reads.shortest, groups)] |=
            1 << if len < LONGEST_LISTED { len } else { LONGEST_LISTED };
    }
    sets[..groups].iter().flat_map(|set| set.to_le_bytes()).collect()
}
