//! String keys, stored without a pointer each.
//!
//! Every key has a 16-byte row. A short key's row is its block (see [`read`]), which is both what
//! a lookup compares and the only copy of the key. A longer key lives in the pool, and its row
//! holds its offset in the low half and [`LONG`] plus its length in the high half.

use core::hint::select_unpredictable;

use super::Probe;
use super::case::Case;
use super::digest::Seeds;
use super::index::Index;
use super::read::{self, SHORT};
use crate::family::Family;

/// A top byte that no short key's length has.
const LONG: u64 = 0xff << 56;

/// How many bytes of the pool a key takes.
pub const fn pooled_len(key: &[u8]) -> usize {
    if key.len() > SHORT { key.len() } else { 0 }
}

/// The row of a key which, if it is long, starts at `offset` in the pool.
pub const fn row(key: &[u8], offset: usize) -> [u8; 16] {
    let long = offset as u128 | ((LONG | key.len() as u64) as u128) << 64;
    if key.len() > SHORT { long } else { read::pack(key) }.to_le_bytes()
}

/// The digest that [`Text::probe`] computes, by the plain route.
pub const fn digest(seeds: &Seeds, key: &[u8], case: Case) -> u64 {
    if key.len() > SHORT {
        seeds.long(key, case)
    } else {
        seeds.absorb(0, case.fold(read::pack(key)))
    }
}

/// A key under this length has no whole word to read.
pub const TINY: usize = 4;

/// Whether [`TINY`] keys are common enough that branching on them costs more than it saves.
pub const fn often_tiny(tiny_keys: usize, keys: usize) -> bool {
    tiny_keys > keys / 16
}

#[derive(Clone, Copy, Debug)]
pub struct Text<'a> {
    rows: &'a [[u8; 16]],
    pool: &'a [u8],
    longest: usize,
    often_tiny: bool,
}

impl<'a> Text<'a> {
    pub(crate) const EMPTY: Self = Self::new(0, false, &[], &[]);

    pub const fn new(longest: usize, often_tiny: bool, rows: &'a [u8], pool: &'a [u8]) -> Self {
        Self { rows: rows.as_chunks().0, pool, longest, often_tiny }
    }

    pub(crate) const fn rows(&self) -> usize {
        self.rows.len()
    }

    /// The key in `row`, as it was written.
    #[inline]
    pub const fn key(&self, row: usize) -> Option<&'a [u8]> {
        if row >= self.rows.len() {
            return None;
        }
        let bytes = &self.rows[row];
        if bytes[SHORT] as usize <= SHORT {
            return Some(bytes.split_at(bytes[SHORT] as usize).0);
        }
        let block = u128::from_le_bytes(*bytes);
        if let Some((_, rest)) = self.pool.split_at_checked(block as usize)
            && let Some((key, _)) = rest.split_at_checked((block >> 64) as u32 as usize)
        {
            Some(key)
        } else {
            None
        }
    }

    #[inline(always)]
    pub fn probe<F: Family>(&self, index: &Index<'_>, query: &[u8]) -> Probe {
        // Two copies, so that an exact table does no folding work even where its case is unknown.
        match index.case {
            Case::Exact => self.probe_in::<F>(Case::Exact, index, query),
            Case::IgnoreAscii => self.probe_in::<F>(Case::IgnoreAscii, index, query),
        }
    }

    #[inline(always)]
    fn probe_in<F: Family>(&self, case: Case, index: &Index<'_>, query: &[u8]) -> Probe {
        if query.len() > SHORT {
            return self.probe_long::<F>(case, index, query);
        }
        let block = read::short(query, self.longest > 8, self.often_tiny);
        let loose = case.loose_bits(block);
        let row = index.row_by::<F, &str, _>(index.seeds.absorb(0, block | loose), query);
        let Some(&stored) = self.rows.get(row) else { return Probe::MISS };
        Probe { row, hit: (u128::from_le_bytes(stored) ^ block) & !loose == 0 }
    }

    #[inline(always)]
    fn probe_long<F: Family>(&self, case: Case, index: &Index<'_>, query: &[u8]) -> Probe {
        if query.len() > self.longest {
            return Probe::MISS;
        }
        let row = index.row_by::<F, &str, _>(index.seeds.long(query, case), query);
        let Some(&stored) = self.rows.get(row) else { return Probe::MISS };
        let stored = u128::from_le_bytes(stored);
        let same_len = (stored >> 64) as u64 == LONG | query.len() as u64;
        // On another length, any bytes will do for the comparison, and it saves a branch.
        let offset = select_unpredictable(same_len, stored as u32 as usize, 0);
        let Some(key) = self.pool.get(offset..offset.wrapping_add(query.len())) else {
            return Probe::MISS;
        };
        Probe { row, hit: same_len & long_keys_equal(query, key, case) }
    }
}

/// Compares the windows that [`Seeds::long`] reads.
#[inline(always)]
fn long_keys_equal(query: &[u8], key: &[u8], case: Case) -> bool {
    let difference = |at| {
        let block = read::window(query, at);
        (block ^ read::window(key, at)) & !case.loose_bits(block)
    };
    let last = query.len() - 16;
    let mut all = difference(0) | difference(read::middle(last)) | difference(last);
    let mut at = 32;
    while at < last {
        all |= difference(at);
        at += 16;
    }
    all == 0
}
