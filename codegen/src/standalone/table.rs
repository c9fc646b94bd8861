//! The arrays of a standalone table.

use std::borrow::Cow;

use fks_runtime::__private::{Lengths, Reads};

use super::lookup::Lookup;
use super::support::bytes_of;
use crate::Error;
use crate::construct::{Construction, Placement, Placer, missed, no_table};
use crate::key::Literal;
use crate::options::Options;

/// Spaces after the last long key spare a longer query a branch of its own.
const MOST_PADDING: usize = 256;

#[doc(hidden)]
pub struct StandaloneTable {
    /// It has no arrays.
    plan: Lookup<'static>,
    placed: Construction<Placement>,
    short_keys: Vec<u8>,
    long_keys: Vec<u8>,
    starts: Vec<u8>,
}

impl StandaloneTable {
    /// Builds and verifies a table.
    pub fn new(literals: &[Literal], options: &Options) -> Result<Self, Error> {
        let keys = Vec::from_iter(literals.iter().map(bytes_of));
        let reads = plan(&keys, options);
        let hash = |mixes_all, [first, second]: [u64; 2]| {
            let plan = Lookup { mixes_all, seeds: [first, second, 0], ..reads };
            let hashes = Vec::from_iter(keys.iter().map(|key| plan.hash(key, plan.pack(key))));
            (plan, hashes)
        };
        let found = Placer::new(literals, options)?.find(&[false], &[true], hash)?;
        let (plan, placed) = found.ok_or_else(no_table)?;
        Self::lay_out(plan, placed, &keys).verified(&keys)
    }

    fn lay_out(
        mut plan: Lookup<'static>,
        placed: Construction<Placement>,
        keys: &[Cow<'_, [u8]>],
    ) -> Self {
        let (mut short_keys, mut long_keys, mut starts) = (Vec::new(), Vec::new(), vec![0]);
        for key in placed.entry_of_row.iter().map(|&entry| &keys[entry as usize]) {
            let packed = plan.pack(key);
            short_keys.extend_from_slice(&packed.unwrap_or(u128::MAX).to_le_bytes()[..plan.width]);
            long_keys.extend_from_slice(if packed.is_some() { &[] } else { key });
            starts.push(long_keys.len() as u32);
        }
        if plan.ignores_case {
            long_keys.make_ascii_lowercase();
        }
        if plan.shortest < plan.longest && !long_keys.is_empty() {
            plan.start_size = if long_keys.len() <= u16::MAX.into() { 2 } else { 4 };
            long_keys.resize(long_keys.len() + plan.longest.min(MOST_PADDING), b' ');
        }
        let starts =
            starts.iter().flat_map(|start| start.to_le_bytes().into_iter().take(plan.start_size));
        let starts = starts.collect();
        Self { plan, placed, short_keys, long_keys, starts }
    }

    fn verified(self, keys: &[Cow<'_, [u8]>]) -> Result<Self, Error> {
        let lost = (0..keys.len()).find(|&entry| self.entry_of(&keys[entry]) != Some(entry));
        lost.map_or(Ok(self), |entry| Err(missed(entry)))
    }

    /// The entry that the printed table finds for these bytes.
    pub fn entry_of(&self, query: &[u8]) -> Option<usize> {
        Some(*self.placed.entry_of_row.get(self.row_of(query)?)? as usize)
    }

    pub(crate) fn row_of(&self, query: &[u8]) -> Option<usize> {
        self.view().find(query)
    }

    pub(super) fn view(&self) -> Lookup<'_> {
        let ([first, second, _], index) = (self.plan.seeds, self.placed.layout.index());
        Lookup {
            seeds: [first, second, index.multiplier],
            shift: index.shift,
            multipliers: index.draws,
            rows: self.rows().len() as u64,
            row_of_bucket: index.rows,
            short_keys: &self.short_keys,
            long_keys: &self.long_keys,
            starts: &self.starts,
            ..self.plan
        }
    }

    /// The entry that each row holds.
    pub(crate) fn rows(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.placed.rows()
    }
}

/// How keys of these lengths are read, as a small ordinary table would choose.
fn plan(keys: &[Cow<'_, [u8]>], options: &Options) -> Lookup<'static> {
    let mut lengths = Lengths::NONE;
    keys.iter().for_each(|key| lengths.add(key.len()));
    let Reads { shortest, longest, width, step, window, windows } = lengths.reads_with(0);
    Lookup {
        // In an empty table, no length lies between these.
        shortest: shortest.min(longest + 1),
        longest,
        ignores_case: options.ignore_ascii_case,
        is_often_tiny: step < 4,
        blocks: (window * windows).div_ceil(16),
        mixes_all: false,
        seeds: [0; 3],
        shift: 0,
        multipliers: &[],
        rows: 0,
        row_of_bucket: &[],
        short_keys: &[],
        width: match longest {
            _ if keys.is_empty() => 0,
            ..=16 if shortest == longest => longest,
            _ => width,
        },
        long_keys: &[],
        starts: &[],
        start_size: 0,
    }
}
