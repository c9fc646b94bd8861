//! A table that the compiler builds, with the generator's own plans and [`Overlay`].
//!
//! Rows are in the order written, so the keys and the values stay the arrays that the user wrote.

use super::parts::{Part, Parts};
use crate::bytes::case::Case;
use crate::bytes::compare;
use crate::bytes::numbers::Numbers;
use crate::message::fail;
use crate::table::Table;
use crate::table::classic::next_word;
use crate::table::index::{Index, bucket_of};
use crate::table::overlay::{Overlay, Stuck};
use crate::table::plan::{Digest, Lengths, Plan, Reads};
use crate::table::text::Text;

/// Digesting an integer is one unit of work. This much keeps constant evaluation well inside the
/// steps that rustc allows without a lint.
const MOST_WORK: u64 = 90_000;

/// Up to this much, there are steps to spare for trying the cheaper digests and one level.
const LITTLE_WORK: u64 = 4000;

/// The sizes of a [`Store`]'s arrays, which only the compiler can know.
#[derive(Clone, Copy)]
pub struct Sizes {
    len: usize,
    is_small: bool,
    is_text: bool,
    reads: Reads,
    /// The slots of a table of one level, or 0 where that is not tried.
    flat: usize,
    /// The slots of a table of two. It is sparser than the generator's, since draws are slow here.
    slots: usize,
    /// Where the slots, the starts, the pool and the text's rows begin, after the draws.
    offsets: [usize; 4],
    pub bytes: usize,
}

impl Sizes {
    #[track_caller]
    pub const fn of<const N: usize>(parts: &Parts<N>, len: usize) -> Self {
        let (mut lengths, mut work, mut over_7, mut over_15, mut at) = (Lengths::NONE, 0, 0, 0, 0);
        while at < N {
            if let Part::Text(text) = parts.parts[at] {
                let len = text.len();
                lengths.add(len);
                (over_7, over_15) =
                    (over_7 + (len > 7) as usize * len, over_15 + (len > 15) as usize * len);
                work += 4 + len as u64 / 4;
            }
            at += 1;
        }
        let is_text = work > 0 && !parts.is_composite;
        work += N as u64;
        assert!(
            over_15 as u64 <= 128 * 1024,
            "constant strings of over 15 bytes can take 128 KiB together; build a larger table in build.rs, with fks-codegen"
        );
        assert!(
            work <= MOST_WORK,
            "these constant keys have too many parts together; build the table in build.rs, with fks-codegen"
        );
        let reads = if is_text { lengths.reads() } else { Reads::NONE };
        let pool = if !is_text {
            0
        } else if reads.window == 16 {
            over_15
        } else {
            over_7
        };
        let is_small = work <= LITTLE_WORK;
        let flat =
            if is_small && len <= 64 { (len + len * len / 4 + 1).next_power_of_two() } else { 0 };
        let (draws, slots) = (2 * len.div_ceil(2).next_power_of_two(), len + len / 8 + 1);
        let starts = draws + if flat > 2 * slots { flat } else { 2 * slots };
        let pool_start =
            starts + if pool > 0 && reads.shortest < reads.longest { 4 * len + 4 } else { 0 };
        let offsets = [draws, starts, pool_start, pool_start + pool + Text::padding(&reads)];
        let bytes = offsets[3] + if is_text { len * reads.width + 16 } else { 0 };
        Self { len, is_small, is_text, reads, flat, slots, offsets, bytes }
    }
}

pub struct Store<const BYTES: usize> {
    sizes: Sizes,
    plan: Plan,
    multiplier: u64,
    is_flat: bool,
    bytes: [u8; BYTES],
}

impl<const BYTES: usize> Store<BYTES> {
    /// `labels` name the keys in an error. `BUCKETS` is half of `LEN`, rounded up to a power of two.
    #[track_caller]
    pub const fn new<const N: usize, const LEN: usize, const BUCKETS: usize>(
        parts: &Parts<N>,
        labels: &[&str; LEN],
        sizes: Sizes,
        mut seed: u64,
    ) -> Self {
        let plan = Plan { case: parts.case, reads: sizes.reads, ..Table::EMPTY.plan };
        let mut store = Self { sizes, plan, multiplier: 0, is_flat: false, bytes: [0; BYTES] };
        let mut attempt = if sizes.is_small { 0 } else { 2 };
        while attempt < 10 {
            store.plan.digest = match attempt {
                0 => Digest::Partial,
                1 => Digest::Linear,
                _ => Digest::Mixed,
            };
            store.plan.seeds = Plan::seeds_from(next_word(&mut seed), next_word(&mut seed));
            let digests: [u64; LEN] = store.digests(&parts.parts);
            match store.place::<LEN, BUCKETS>(&digests, &mut seed) {
                Ok(()) => return store,
                Err(Some([first, second])) if equal(&parts.parts, first, second, parts.case) => {
                    fail(&[
                        "duplicate key: ",
                        labels[second],
                        " equals ",
                        labels[first],
                        "; remove one",
                    ])
                }
                Err(Some(_)) => attempt += 1,
                // A crowded attempt takes many steps, so the next one is strong.
                Err(None) => attempt += 2,
            }
        }
        panic!("no table was found for these keys; try another `#![seed = ...]`")
    }

    const fn digests<const N: usize, const LEN: usize>(&self, parts: &[Part; N]) -> [u64; LEN] {
        let (plan, mut digests, mut key, mut at) = (&self.plan, [0; LEN], 0, 0);
        while at < N {
            match parts[at] {
                Part::Integer(value) => digests[key] = plan.add_integer(digests[key], value),
                Part::Text(text) if self.sizes.is_text => digests[key] = plan.text_digest(text),
                Part::Text(text) => digests[key] = plan.add_text(digests[key], text, plan.case),
                Part::EndOfKey => key += 1,
            }
            at += 1;
        }
        digests
    }

    /// Fills the draws and the slots. It fails with two keys that have the same hash, if any do.
    const fn place<const LEN: usize, const BUCKETS: usize>(
        &mut self,
        digests: &[u64; LEN],
        seed: &mut u64,
    ) -> Result<(), Option<[usize; 2]>> {
        let Sizes { flat, slots, offsets: [start, ..], is_text, .. } = self.sizes;
        let (draws, rows) = self.bytes.split_at_mut(start);
        let mut draw = if flat > 0 { 0 } else { 64 };
        while draw < 64 {
            let (bits, shift) = (flat.ilog2(), Index::shift(flat.ilog2()));
            // Dense integers can be their own slots, and the compiler then drops the multiplication.
            self.multiplier =
                if draw == 0 && !is_text { 1 << (64 - bits) } else { next_word(seed) | 1 };
            let (mut taken, mut key) = ([false; 2048], 0);
            while key < LEN {
                let slot = bucket_of(Index::hash(digests[key], self.multiplier, shift));
                if taken[slot] {
                    break;
                }
                (taken[slot], rows[slot], key) = (true, key as u8, key + 1);
            }
            self.is_flat = key == LEN;
            if self.is_flat {
                return Ok(());
            }
            draw += 1;
        }

        self.multiplier = next_word(seed) | 1;
        let (shift, slots, mut hashes, mut key) =
            (Index::shift(BUCKETS.ilog2()), slots as u32, [0; LEN], 0);
        while key < LEN {
            (hashes[key], key) = (Index::hash(digests[key], self.multiplier, shift), key + 1);
        }
        let (ends, grouped, taken) = (&mut [0; BUCKETS], &mut [0; LEN], &mut [0; LEN]);
        match (Overlay { slots, draws, ends, grouped, taken }).place(&hashes) {
            Ok(_) => {}
            Err(Stuck::Crowded) => return Err(None),
            Err(Stuck::Twins(hash)) => {
                let first = find(&hashes, hash, 0);
                return Err(Some([first, find(&hashes, hash, first + 1)]));
            }
        }
        let index = Index { draws, slots, ..Index::EMPTY };
        while key > 0 {
            key -= 1;
            let slot = index.row_of_hash(hashes[key]);
            (rows[2 * slot], rows[2 * slot + 1]) = (key as u8, (key >> 8) as u8);
        }
        Ok(())
    }

    /// Lays out keys that are text. It is a step of its own, which rustc counts anew.
    pub const fn with_text<const N: usize>(mut self, parts: &Parts<N>) -> Self {
        let Sizes { len, reads, offsets: [_, starts, pool, rows], .. } = self.sizes;
        let (mut key, mut pooled) = (0, 0);
        while self.sizes.is_text && key < len {
            let Part::Text(mut text) = parts.parts[2 * key] else { unreachable!() };
            if text.len() < reads.width {
                self.write(rows + key * reads.width, Text::row_of(text, reads.width));
            } else if let Some(last) = text.last_chunk::<8>() {
                self.write(rows + key * reads.width, Text::LONG_ROW);
                while let Some((word, rest)) = text.split_first_chunk::<8>() {
                    self.write(pool + pooled, *word);
                    (text, pooled) = (rest, pooled + 8);
                }
                pooled += text.len();
                self.write(pool + pooled - 8, *last);
            }
            key += 1;
            if starts < pool {
                self.write(starts + 4 * key, (pooled as u32).to_le_bytes());
            }
        }
        self
    }

    const fn write<const N: usize>(&mut self, at: usize, bytes: [u8; N]) {
        *self.bytes.split_at_mut(at).1.first_chunk_mut().unwrap() = bytes;
    }

    pub const fn table(&self) -> Table<'_> {
        let Sizes { len, is_text, flat, slots, offsets, .. } = self.sizes;
        let (rest, rows) = self.bytes.split_at(offsets[3]);
        let (rest, pool) = rest.split_at(offsets[2]);
        let (rest, starts) = rest.split_at(offsets[1]);
        let (draws, bytes) = rest.split_at(offsets[0]);
        let (buckets, draws): (_, &[u8]) =
            if self.is_flat { (flat, &[]) } else { (draws.len() / 2, draws) };
        let (multiplier, shift) = (self.multiplier, Index::shift(buckets.ilog2()));
        let index = Index { multiplier, shift, draws, slots: slots as u32, rows: bytes };
        let starts = Numbers { width: if starts.is_empty() { 0 } else { 4 }, bytes: starts };
        let text = Text::bytes(rows, &[], pool, starts, &[]);
        Table { len, plan: self.plan, index, is_text, text, ..Table::EMPTY }
    }
}

const fn find(hashes: &[u64], hash: u64, mut from: usize) -> usize {
    while hashes[from] != hash {
        from += 1;
    }
    from
}

/// Whether the keys at two positions have the same parts.
const fn equal(parts: &[Part], first: usize, second: usize, case: Case) -> bool {
    let (mut left, mut right) = (skip_keys(parts, first), skip_keys(parts, second));
    loop {
        match (parts[left], parts[right]) {
            (Part::EndOfKey, Part::EndOfKey) => return true,
            (Part::Integer(left), Part::Integer(right)) if left == right => {}
            (Part::Text(left), Part::Text(right)) if compare::const_equal(left, right, case) => {}
            _ => return false,
        }
        (left, right) = (left + 1, right + 1);
    }
}

const fn skip_keys(parts: &[Part], mut keys: usize) -> usize {
    let mut at = 0;
    while keys > 0 {
        keys -= matches!(parts[at], Part::EndOfKey) as usize;
        at += 1;
    }
    at
}
