//! String keys, stored without a pointer each.
//!
//! Every key has a 16-byte row. A short key's row is its block (see `read.rs`), which is both what
//! a lookup compares and the only copy of the key. A longer key lives in the pool, and its row
//! holds its offset in the low half and `LONG` plus its length in the high half.
//!
//! Finding a query's letters takes a third of a lookup that ignores case, so such a table may have
//! a mask for each row instead. It then hashes short keys as if every byte were a letter, and the
//! generator gives it masks only if that leaves its keys distinct.

use core::hint::{cold_path, select_unpredictable};

use super::Probe;
use super::case::Case;
use super::classic::Classic;
use super::digest::Seeds;
use super::index::{Index, Layout};
use super::read::{self, SHORT};
use crate::family::Family;

/// A top byte that no short key's length has.
const LONG: u64 = 0xff << 56;

/// The bit of each byte that tells `A` from `a`.
const BLUR: u128 = u128::MAX / 0xff * 0x20;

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
pub const fn digest(seeds: &Seeds, key: &[u8], case: Case, masked: bool) -> u64 {
    if key.len() > SHORT {
        return seeds.long(key, case);
    }
    seeds.absorb(0, if masked { blurred(key) } else { case.fold(read::pack(key)) })
}

/// All that a table with masks hashes of a short key.
pub const fn blurred(key: &[u8]) -> u128 {
    read::pack(key) | BLUR
}

/// The bits of a short key's row that a query must share, when case is ignored.
pub const fn mask(row: [u8; 16]) -> [u8; 16] {
    (!Case::IgnoreAscii.loose_bits(u128::from_le_bytes(row))).to_le_bytes()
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
    masks: &'a [[u8; 16]],
    pool: &'a [u8],
    longest: usize,
    often_tiny: bool,
}

impl<'a> Text<'a> {
    pub(crate) const EMPTY: Self = Self::new(0, false, &[], &[], &[]);

    pub const fn new(
        longest: usize,
        often_tiny: bool,
        rows: &'a [u8],
        masks: &'a [u8],
        pool: &'a [u8],
    ) -> Self {
        Self { rows: rows.as_chunks().0, masks: masks.as_chunks().0, pool, longest, often_tiny }
    }

    pub(crate) const fn rows(&self) -> usize {
        self.rows.len()
    }

    pub(crate) const fn is_masked(&self) -> bool {
        !self.masks.is_empty()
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

    /// Hands the outcome to `finish`, on each path separately: were the paths joined first, the
    /// compiler would turn a branch-free `finish` into a branch.
    #[inline(always)]
    pub fn probe<F: Family, R>(
        &self,
        index: &Index<'_>,
        query: &[u8],
        finish: impl FnOnce(Probe) -> R,
    ) -> R {
        // Where the table is opaque, the hints keep the registers for the usual kind.
        if let Layout::Classic(classic) = &index.layout {
            cold_path();
            return finish(self.probe_classic::<F>(index, classic, query));
        }
        match index.case {
            Case::Exact => self.probe_in(Case::Exact, index, query, finish),
            Case::IgnoreAscii => {
                cold_path();
                self.probe_in(Case::IgnoreAscii, index, query, finish)
            }
        }
    }

    #[cold]
    #[inline]
    fn probe_classic<F: Family>(
        &self,
        index: &Index<'_>,
        classic: &Classic<'_>,
        query: &[u8],
    ) -> Probe {
        let row = classic.row::<F, &str, _>(&index.seeds, query, index.case);
        Probe { row, hit: self.key(row).is_some_and(|key| index.case.equal(key, query)) }
    }

    #[inline(always)]
    fn probe_in<R>(
        &self,
        case: Case,
        index: &Index<'_>,
        query: &[u8],
        finish: impl FnOnce(Probe) -> R,
    ) -> R {
        let Some(block) = read::short(query, self.longest > 8, self.often_tiny) else {
            return self.probe_long(case, index, query, finish);
        };
        let masked = case == Case::IgnoreAscii && self.is_masked();
        let loose = if masked { BLUR } else { case.loose_bits(block) };
        let row = index.quick_row(index.seeds.absorb(0, block | loose));
        let mask = if masked {
            self.masks.get(row).copied().map(u128::from_le_bytes)
        } else {
            Some(!loose)
        };
        let (Some(&stored), Some(mask)) = (self.rows.get(row), mask) else {
            return finish(Probe::MISS);
        };
        finish(Probe { row, hit: (u128::from_le_bytes(stored) ^ block) & mask == 0 })
    }

    #[inline(always)]
    fn probe_long<R>(
        &self,
        case: Case,
        index: &Index<'_>,
        query: &[u8],
        finish: impl FnOnce(Probe) -> R,
    ) -> R {
        if query.len() > self.longest {
            return finish(Probe::MISS);
        }
        let row = index.quick_row(index.seeds.long(query, case));
        let Some(&stored) = self.rows.get(row) else { return finish(Probe::MISS) };
        let stored = u128::from_le_bytes(stored);
        let other_len = (stored >> 64) as u64 ^ (LONG | query.len() as u64);
        // On another length, any bytes will do for the comparison, and it saves a branch.
        let offset = select_unpredictable(other_len == 0, stored as u32 as usize, 0);
        let Some(key) = self.pool.get(offset..offset.wrapping_add(query.len())) else {
            return finish(Probe::MISS);
        };
        finish(Probe { row, hit: (other_len == 0) & long_keys_equal(query, key, case) })
    }
}

/// Compares the windows that [`Seeds::long`] reads.
#[inline(always)]
fn long_keys_equal(query: &[u8], key: &[u8], case: Case) -> bool {
    let same = |at| match case {
        // Arrays are compared in vector registers, where the target has them.
        Case::Exact => read::window(query, at) == read::window(key, at),
        Case::IgnoreAscii => {
            let block = read::block(query, at);
            (block ^ read::block(key, at)) & !case.loose_bits(block) == 0
        }
    };
    let last = query.len() - 16;
    let mut all = same(0) & same(read::middle(last)) & same(last);
    let mut at = 32;
    while at < last {
        all &= same(at);
        at += 16;
    }
    all
}
