//! From a query to its row.
//!
//! This code follows any plan. Each table of strings has [a copy](super::own) of
//! [`Table::find_planned_text`], in which its plan is a constant and every test of it folds away. That is why
//! all of it is `#[inline(always)]`. It avoids `?` and closures, which are calls when unoptimised.

use super::digest::Digester;
use super::index::Index;
use super::plan::{Plan, Reads};
use super::text::Text;
use super::{Layout, Probe, Table};
use crate::bytes::case::Case;
use crate::bytes::compare;
use crate::bytes::read::{self, Block};
use crate::hint::cold;
use crate::key::Query;
use crate::key::parts::Blocks;

impl Table<'_> {
    /// Looks up a key that is stored as text.
    #[inline(always)]
    pub fn find_planned_text(&self, query: &[u8]) -> Probe {
        let Layout::Planned { plan, index, text: Some(text) } = &self.layout else {
            return Probe::MISS;
        };
        let Reads { shortest, longest, width, step, .. } = plan.reads;
        let len = query.len();
        if plan.reads.is_branchless(len) {
            find_short(plan, index, text, query, read::short(query, step, longest))
        } else if len >= plan.reads.window() {
            if shortest <= len && len <= longest {
                find_long(plan, index, text, query)
            } else {
                Probe::MISS
            }
        } else if shortest <= len && len <= longest && len < step && len < width {
            // Few keys are shorter than a step, or else the step would be smaller.
            find_short(plan, index, text, query, read::tiny(query))
        } else {
            Probe::MISS
        }
    }

    /// The only row that can hold a listed key.
    #[inline(always)]
    pub fn listed_row<K, Q: Query<K> + ?Sized>(&self, query: &Q, is_integer: bool) -> usize {
        let (case, listed) = match &self.layout {
            Layout::Planned { plan, index, .. } => {
                let mut digester = Digester { plan, sum: 0 };
                query.feed(plan.case, &mut digester);
                return index.row(digester.sum);
            }
            Layout::Classic { case, listed, .. } | Layout::Format1 { case, listed, .. } => {
                (*case, listed)
            }
        };
        cold();
        if !is_integer {
            return (listed.of_blocks)(self, &move |sink| query.feed(case, &mut Blocks(sink)));
        }
        let mut key = 0;
        query.feed(case, &mut Blocks(|block| key = block));
        (listed.of_integer)(self, key)
    }
}

/// A short key is its row.
#[inline(always)]
fn find_short(
    plan: &Plan,
    index: &Index<'_>,
    text: &Text<'_>,
    query: &[u8],
    block: Block,
) -> Probe {
    let (len, width) = (query.len(), plan.reads.width);
    let block = block.with_len(len, width);
    let row = index.row(plan.short_digest(query, block));
    let Some(key) = read::row(text.rows, row, width) else { return Probe::MISS };
    if matches!(plan.case, Case::Exact) {
        return Probe { row, difference: compare::blocks(block, key, Case::Exact) };
    }
    let mask = match read::row(text.masks, row, width) {
        Some(mask) => mask,
        None => Text::mask_of(block),
    };
    // The rotation keeps the compiler from moving both words to a vector register, which is slower.
    let high = ((block.high ^ key.high) & mask.high).rotate_left(1);
    Probe { row, difference: (block.low ^ key.low) & mask.low | high }
}

/// A long key lies in the pool, and is read in windows.
#[inline(always)]
fn find_long(plan: &Plan, index: &Index<'_>, text: &Text<'_>, query: &[u8]) -> Probe {
    let (len, window, windows) = (query.len(), plan.reads.window(), plan.reads.windows);
    let row = index.row(plan.add_long(0, query, window, windows, plan.case));
    let span = text.long_span(row, &plan.reads);
    // On another length, any bytes will do for the comparison, and it saves a branch.
    let Some(key) = read::slice(text.pool, span.start, len) else { return Probe::MISS };
    let difference = compare::long(query, key, window, windows, plan.case);
    Probe { row, difference: difference | (span.len ^ len) as u64 }
}
