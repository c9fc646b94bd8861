//! From a key to its row. Construction, verification and lookup all use this arithmetic.

use super::case::Case;
use super::classic::Classic;
use super::digest::Seeds;
use super::numbers::Numbers;
use crate::Query;
use crate::family::{Family, scale};

#[derive(Clone, Copy, Debug)]
pub struct Index<'a> {
    pub seeds: Seeds,
    pub case: Case,
    pub layout: Layout<'a>,
}

/// Rows are in the order written, except in an overlaid table.
#[derive(Clone, Copy, Debug)]
// An explicit tag is one compare to test; one packed into a field's spare values is several.
#[repr(u8)]
pub enum Layout<'a> {
    /// One level: a power of two of slots, each the number of a row.
    Flat { rows: &'a [u8] },
    /// Two levels, where all buckets share one second-level table whose slots are the rows.
    Overlaid {
        /// Each bucket's multiplier, little-endian. There is a power of two of them.
        draws: &'a [[u8; 2]],
        slots: u32,
        row_of_position: Numbers<'a>,
        position_of_row: Numbers<'a>,
    },
    /// One or two levels as in the textbook, over any family.
    Classic(Classic<'a>),
}

/// A digest's slot in a flat table, or its bucket in an overlaid one, among a power of two of them.
/// The low bits are those that an overlaid slot depends on least.
#[inline(always)]
pub const fn low_bits(digest: u64, count: usize) -> usize {
    digest as usize & count.wrapping_sub(1)
}

/// The slot of a digest under its bucket's multiplier.
#[inline(always)]
pub(crate) const fn multiply_shift(digest: u64, draw: u16, slots: u32) -> usize {
    scale(digest.wrapping_mul(draw as u64), slots) as usize
}

/// The slot of a digest in an overlaid table.
#[inline(always)]
pub const fn overlaid_slot(digest: u64, draws: &[[u8; 2]], slots: u32) -> usize {
    let bucket = low_bits(digest, draws.len());
    if bucket < draws.len() {
        multiply_shift(digest, u16::from_le_bytes(draws[bucket]), slots)
    } else {
        0
    }
}

impl Index<'_> {
    pub(crate) const EMPTY: Self = Self {
        seeds: Seeds([0; Seeds::WORDS]),
        case: Case::Exact,
        layout: Layout::Flat { rows: &[] },
    };

    /// The digest of a key that is not stored as text.
    #[inline(always)]
    pub fn digest<K, Q: Query<K> + ?Sized>(seeds: &Seeds, query: &Q, case: Case) -> u64 {
        let mut state = 0;
        query.feed(case, &mut |block| state = seeds.absorb(state, block));
        state
    }

    /// The only row that can hold a key that is not stored as text.
    #[inline(always)]
    pub fn row<F: Family, K, Q: Query<K> + ?Sized>(&self, query: &Q) -> usize {
        match &self.layout {
            Layout::Classic(classic) => {
                core::hint::cold_path();
                classic.row::<F, K, Q>(&self.seeds, query, self.case)
            }
            _ => self.quick_row(Self::digest(&self.seeds, query, self.case)),
        }
    }

    /// The row of a digest in the layouts that go by one.
    #[inline(always)]
    pub(crate) const fn quick_row(&self, digest: u64) -> usize {
        match self.layout {
            Layout::Flat { rows } => {
                let slot = low_bits(digest, rows.len());
                if slot < rows.len() { rows[slot] as usize } else { 0 }
            }
            Layout::Overlaid { draws, slots, .. } => overlaid_slot(digest, draws, slots),
            Layout::Classic(_) => 0,
        }
    }

    #[inline]
    pub const fn row_of_position(&self, position: usize) -> usize {
        match &self.layout {
            Layout::Overlaid { row_of_position, .. } => row_of_position.get(position) as usize,
            _ => position,
        }
    }

    #[inline]
    pub const fn position_of_row(&self, row: usize) -> usize {
        match &self.layout {
            Layout::Overlaid { position_of_row, .. } => position_of_row.get(row) as usize,
            _ => row,
        }
    }
}
