//! From a query to its row.
//!
//! [`Table::find_text`] is inlined into each lookup, so for a `static` every test of the plan folds
//! away. It takes the short keys. All others go through a pointer, to a copy of
//! [`Table::find_rest`] that was compiled for that one table. This keeps each call site small, and
//! long keys are as fast behind a reference as in a `static`.
//!
//! The code avoids `?` and closures, which are calls in an unoptimised build. With debug assertions,
//! the larger functions are not inlined, since unoptimised copies of them would be slow to compile.

use super::digest::Digester;
use super::plan::Plan;
use super::text::Text;
use super::{Probe, Table};
use crate::bytes::case::Case;
use crate::bytes::compare;
use crate::bytes::read::{self, Block};
use crate::hint::cold;
use crate::key::Query;
use crate::key::parts::Blocks;

#[expect(clippy::question_mark, reason = "unoptimised, each `?` is two calls")]
impl Table<'_> {
    /// Looks up a key that is stored as text. `None` is a miss too.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_text(&self, query: &[u8]) -> Option<Probe> {
        let (Plan { case, reads, .. }, inline, len) = (&self.plan, &self.inline, query.len());
        // The two commonest plans have their choices written out, which spares the tests of them
        // where the compiler cannot see the table.
        if len.wrapping_sub(4) < inline.wide_by_4 % 16 {
            self.find_short(
                read::short::<4>(query, reads.longest),
                read::joined_ends(query, 4),
                len,
                16,
                Case::Exact,
            )
        } else if len.wrapping_sub(2) < inline.wide_by_2 % 16 {
            self.find_short(
                read::short::<2>(query, reads.longest),
                read::joined_ends(query, 2),
                len,
                16,
                Case::Exact,
            )
        } else if len.wrapping_sub(inline.first) < inline.count {
            let (block, ends) = match reads.step {
                4 => (read::short::<4>(query, reads.longest), read::joined_ends(query, 4)),
                2 => (read::short::<2>(query, reads.longest), read::joined_ends(query, 2)),
                _ => (read::short::<1>(query, reads.longest), read::joined_ends(query, 1)),
            };
            match reads.width {
                16 => self.find_short(block, ends, len, 16, *case),
                8 => self.find_short(block, ends, len, 8, *case),
                _ => self.find_short(block, ends, len, 4, *case),
            }
        } else if len < reads.shortest || len > reads.longest {
            None
        } else if len < 4 && len < reads.step && len < reads.width && self.detour.is_none() {
            cold();
            let block = read::pack(query);
            self.find_short(block, block.low, len, reads.width, *case)
        } else {
            Some((self.rest)(self, query))
        }
    }

    /// Looks up a key of a length that [`find_text`](Self::find_text) does not take itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub fn find_rest(&self, query: &[u8]) -> Probe {
        let (Plan { case, reads, .. }, len) = (&self.plan, query.len());
        let probe = if len < reads.shortest || len > reads.longest {
            None
        } else if let Some(detour) = self.detour {
            let row = detour.text_row(query);
            let Some(key) = self.bytes(row) else { return Probe::MISS };
            Some(Probe { row, difference: !compare::equal(query, key, *case) as u64 })
        } else if len >= 16 && reads.window == 16 {
            self.find_long::<16>(query)
        } else if len >= 8 && reads.window == 8 {
            self.find_long::<8>(query)
        } else {
            None
        };
        if let Some(probe) = probe { probe } else { Probe::MISS }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_short(
        &self,
        block: Block,
        ends: u64,
        len: usize,
        width: usize,
        case: Case,
    ) -> Option<Probe> {
        let block = block.with_len(len, width);
        let row = self.index.row(self.plan.short_digest(ends, len, block, width, case));
        let Some(key) = read::row(self.text.rows, row, width) else { return None };
        if matches!(case, Case::Exact) {
            return Some(Probe { row, difference: compare::blocks(block, key, Case::Exact) });
        }
        cold();
        let mask = if let Some(mask) = read::row(self.text.masks, row, width) {
            mask
        } else {
            Text::mask_of(block)
        };
        // The rotation keeps the compiler from moving both words to a vector register, which is slower.
        let high = ((block.high ^ key.high) & mask.high).rotate_left(1);
        Some(Probe { row, difference: (block.low ^ key.low) & mask.low | high })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn find_long<const N: usize>(&self, query: &[u8]) -> Option<Probe> {
        let (reads, len) = (&self.plan.reads, query.len());
        let row = self.index.row(self.plan.add_long::<N>(0, query, reads.windows, self.plan.case));
        let span = self.text.long_span(row, reads);
        // On another length, any bytes will do for the comparison, and it saves a branch.
        let Some(key) = self.text.pool.get(span.start..span.start.wrapping_add(len)) else {
            return None;
        };
        let difference = match self.plan.case {
            Case::Exact => compare::long::<N>(query, key, reads.windows, Case::Exact),
            Case::IgnoreAscii => compare::long::<N>(query, key, reads.windows, Case::IgnoreAscii),
        };
        Some(Probe { row, difference: difference | (span.len ^ len) as u64 })
    }

    /// The only row that can hold a key that is not stored as text.
    #[inline(always)]
    pub fn listed_row<K, Q: Query<K> + ?Sized>(&self, query: &Q, is_integer: bool) -> usize {
        if let Some(detour) = self.detour {
            cold();
            if is_integer {
                let mut key = 0;
                query.feed(Case::Exact, &mut Blocks(|block| key = block));
                return detour.integer_row(key);
            }
            return detour.row(&move |sink| query.feed(self.plan.case, &mut Blocks(sink)));
        }
        let mut digester = Digester { plan: &self.plan, sum: 0 };
        query.feed(self.plan.case, &mut digester);
        self.index.row(digester.sum)
    }
}
