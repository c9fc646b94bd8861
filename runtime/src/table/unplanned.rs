//! From a query to its row, in a classic table or one of format 1.

use super::{Probe, Table};
use crate::bytes::compare;
use crate::family::Family;
use crate::key::parts::{Blocks, Sink};

impl Table<'_> {
    #[inline(always)]
    pub fn find_unplanned_text<F: Family>(&self, query: &[u8]) -> Probe {
        let (reads, case) = (&self.plan.reads, self.plan.case);
        if query.len() < reads.shortest || query.len() > reads.longest {
            return Probe::MISS;
        }
        let row = match (self.classic, self.format_1) {
            (None, Some(old)) => old.row(old.text_digest(query, case)),
            _ => self.unplanned_row::<F>(|sink| Blocks(sink).text(query, case)),
        };
        let Some(key) = self.bytes(row) else { return Probe::MISS };
        Probe { row, difference: !compare::equal(query, key, case) as u64 }
    }

    /// `key` hands each of the key's blocks to its argument.
    #[inline(always)]
    pub fn unplanned_row<F: Family>(&self, key: impl FnOnce(&mut dyn FnMut(u128))) -> usize {
        if let Some(classic) = self.classic {
            return classic.row::<F>(classic.functions.reduce(key));
        }
        let (Some(old), mut digest) = (self.format_1, 0) else { return 0 };
        key(&mut |block| digest = old.add_block(digest, block));
        old.row(digest)
    }
}
