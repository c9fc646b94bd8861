//! From a query to its row.
//!
//! This code follows any plan. Each table of strings has [a copy](super::own) of
//! [`PlannedText::find`], in which its plan is a constant and every test of it folds away. That is why
//! all of it is `#[inline(always)]`. It avoids `?` and closures, which are calls when unoptimised.

use super::digest::Digester;
use super::index::Index;
use super::plan::{Plan, Reads};
use super::text::Text;
use super::{Layout, Probe, RawTable};
use crate::bytes::case::Case;
use crate::bytes::compare;
use crate::bytes::read::{self, Block};
use crate::hint::cold;
use crate::key::Query;
use crate::key::parts::Blocks;

/// A table with a plan, whose keys are stored as text.
#[derive(Clone, Copy)]
pub struct PlannedText<'a> {
    pub plan: Plan,
    pub index: Index<'a>,
    pub text: Text<'a>,
}

impl PlannedText<'_> {
    #[inline(always)]
    pub fn find(&self, query: &[u8]) -> Probe {
        let Reads { shortest, longest, width, step, .. } = self.plan.reads;
        let len = query.len();
        if self.plan.reads.is_branchless(len) {
            // From nine bytes on, the optimiser drops the narrower reads by itself.
            let step = if shortest == 8 { 8 } else { step };
            self.find_short(query, read::short(query, step, longest))
        } else if len >= self.plan.reads.window() {
            if shortest <= len && len <= longest { self.find_long(query) } else { Probe::MISS }
        } else if shortest <= len && len <= longest && len < step && len < width {
            // Few keys are shorter than a step. Still, marking this as cold would leave calls in it.
            self.find_short(query, read::tiny(query))
        } else {
            Probe::MISS
        }
    }

    /// A short key is its row.
    #[inline(always)]
    fn find_short(&self, query: &[u8], block: Block) -> Probe {
        let (len, width) = (query.len(), self.plan.reads.width);
        let block = block.with_len(len, width);
        let row = self.index.row(self.plan.short_digest(query, block));
        let Some(key) = read::row(self.text.rows, row, width) else { return Probe::MISS };
        if matches!(self.plan.case, Case::Exact) {
            return Probe { row, difference: compare::blocks(block, key, Case::Exact) };
        }
        let mask = match read::row(self.text.masks, row, width) {
            Some(mask) => mask,
            None => Text::mask_of(block),
        };
        // The rotation keeps the compiler from moving both words to a vector register, which is slower.
        let high = ((block.high ^ key.high) & mask.high).rotate_left(1);
        Probe { row, difference: (block.low ^ key.low) & mask.low | high }
    }

    /// A long key lies in the pool, and is read in windows.
    #[inline(always)]
    fn find_long(&self, query: &[u8]) -> Probe {
        let (len, window, windows) =
            (query.len(), self.plan.reads.window(), self.plan.reads.windows);
        let row = self.index.row(self.plan.add_long(0, query, window, windows, self.plan.case));
        let span = self.text.long_span(row, &self.plan.reads);
        // On another length, any bytes will do for the comparison, and it saves a branch.
        let Some(key) = read::slice(self.text.pool, span.start, len) else { return Probe::MISS };
        let difference = compare::long(query, key, window, windows, self.plan.case);
        Probe { row, difference: difference | (span.len ^ len) as u64 }
    }
}

impl RawTable<'_> {
    /// The only row that can hold a listed key.
    #[inline(always)]
    pub fn listed_row<K, Q: Query<K> + ?Sized>(&self, query: &Q, is_integer: bool) -> usize {
        if let Layout::PlannedList { plan, index } = &self.layout {
            let mut digester = Digester { plan, sum: 0 };
            query.__fks_feed(plan.case, &mut digester);
            return index.row(digester.sum);
        }
        cold();
        let (Layout::Classic { case, listed, .. } | Layout::Format1 { case, listed, .. }) =
            self.layout
        else {
            return 0;
        };
        if !is_integer {
            return (listed.of_blocks)(self, &move |sink| {
                query.__fks_feed(case, &mut Blocks(sink))
            });
        }
        let mut key = 0;
        query.__fks_feed(case, &mut Blocks(|block| key = block));
        (listed.of_integer)(self, key)
    }
}
