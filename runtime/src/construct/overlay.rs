//! The placement of keys in an overlaid table.
//!
//! In FKS, each bucket draws functions until one spreads its keys over a table of its own. Here:
//!
//! - all buckets share one table, so a draw must also avoid the slots that others took;
//! - the largest buckets go first, while most slots are free;
//! - a draw is a 16-bit multiplier, which is then the bucket's whole header.

use crate::table::index::{bucket_of, slot_of};

/// A larger bucket means a poor first level; at four keys per bucket, chance gives one in 10¹⁸.
pub const LARGEST_BUCKET: usize = 32;

/// The draws per key after which a first level is given up. A good one needs under 40.
pub const DRAWS_PER_KEY: u64 = 128;

/// 2¹⁶ divided by the golden ratio, whose multiples spread evenly over the draws.
const GOLDEN: u32 = 40_503;

/// Why these hashes were given up. Fresh seeds are the cure unless the keys themselves are equal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Stuck {
    /// Two keys have this hash.
    Twins(u64),
    Crowded,
}

/// Zeroed memory for one attempt.
pub struct Overlay<'a> {
    pub slots: u32,
    /// How many more times it may look whether a key's slot is free.
    pub probes_left: u64,
    /// The result: a little-endian multiplier for each bucket.
    pub draws: &'a mut [u8],
    /// One for each bucket. It becomes where the bucket ends in `grouped`.
    pub ends: &'a mut [u32],
    /// One for each key.
    pub grouped: &'a mut [u64],
    /// A bit for each slot.
    pub taken: &'a mut [u64],
}

impl Overlay<'_> {
    /// Gives every hash a slot of its own, and returns the number of draws that took.
    pub const fn place(&mut self, hashes: &[u64]) -> Result<u64, Stuck> {
        let (largest, buckets) = (self.group(hashes), self.ends.len());
        let (mut bucket, mut start) = (0, 0);
        while bucket < buckets {
            let end = self.ends[bucket] as usize;
            if end > start + 1 {
                if let Some(hash) = self.twin_in(start, end) {
                    return Err(Stuck::Twins(hash));
                }
            }
            bucket += 1;
            start = end;
        }
        if largest > LARGEST_BUCKET {
            return Err(Stuck::Crowded);
        }

        let budget = DRAWS_PER_KEY * hashes.len() as u64;
        // The key 0 has the hash 0, which no draw can move. So the first bucket goes before the rest.
        let first = self.ends[0] as usize;
        let Some(mut spent) = self.place_bucket(0, 0, first) else { return Err(Stuck::Crowded) };
        let mut size = largest;
        while size > 0 {
            let (mut bucket, mut start) = (1, first);
            while bucket < buckets {
                let end = self.ends[bucket] as usize;
                if end == start + size {
                    match self.place_bucket(bucket, start, end) {
                        Some(draws) if spent + draws <= budget => spent += draws,
                        _ => return Err(Stuck::Crowded),
                    }
                }
                bucket += 1;
                start = end;
            }
            size -= 1;
        }
        Ok(spent)
    }

    /// Sorts the hashes by bucket, by counting, and returns the size of the largest bucket.
    const fn group(&mut self, hashes: &[u64]) -> usize {
        let (keys, buckets) = (hashes.len(), self.ends.len());
        let mut key = 0;
        while key < keys {
            self.ends[bucket_of(hashes[key])] += 1;
            key += 1;
        }
        let (mut bucket, mut start, mut largest) = (0, 0, 0);
        while bucket < buckets {
            let size = self.ends[bucket];
            if size > largest {
                largest = size;
            }
            self.ends[bucket] = start;
            start += size;
            bucket += 1;
        }
        key = 0;
        while key < keys {
            let end = &mut self.ends[bucket_of(hashes[key])];
            self.grouped[*end as usize] = hashes[key];
            *end += 1;
            key += 1;
        }
        largest as usize
    }

    /// A hash that stands twice in `grouped[start..end]`. Only its first keys are searched, to stay linear.
    const fn twin_in(&self, start: usize, end: usize) -> Option<u64> {
        let mut later = start + 1;
        while later < end && later <= start + LARGEST_BUCKET {
            let mut earlier = start;
            while earlier < later {
                if self.grouped[earlier] == self.grouped[later] {
                    return Some(self.grouped[later]);
                }
                earlier += 1;
            }
            later += 1;
        }
        None
    }

    /// Finds a multiplier that sends `grouped[start..end]` to free slots, takes those, and returns
    /// the number of draws.
    const fn place_bucket(&mut self, bucket: usize, start: usize, end: usize) -> Option<u64> {
        // Keys that differ only in their top bytes share the low half of their hash. If all buckets
        // began at one draw, such keys would try each other's slots in turn.
        let (first, mut tried) = (bucket as u16 as u32 * GOLDEN, 0);
        let probes = (end - start) as u64;
        while tried < u16::MAX as u32 && probes <= self.probes_left {
            tried += 1;
            self.probes_left -= probes;
            let draw = (first + tried) as u16;
            // Looking at every key is quicker than a mispredicted branch on each.
            let (mut next, mut taken) = (start, 0);
            while next < end {
                let slot = slot_of(self.grouped[next], draw, self.slots);
                taken |= self.taken[slot / 64] >> (slot % 64);
                next += 1;
            }
            if taken & 1 == 0 && self.take(start, end, draw) {
                [self.draws[2 * bucket], self.draws[2 * bucket + 1]] = draw.to_le_bytes();
                return Some(tried as u64);
            }
        }
        None
    }

    /// Takes a draw's free slots, unless two of its keys want the same one.
    const fn take(&mut self, start: usize, end: usize, draw: u16) -> bool {
        let mut next = start;
        while next < end {
            let slot = slot_of(self.grouped[next], draw, self.slots);
            if self.taken[slot / 64] >> (slot % 64) & 1 != 0 {
                while next > start {
                    next -= 1;
                    let slot = slot_of(self.grouped[next], draw, self.slots);
                    self.taken[slot / 64] &= !(1 << (slot % 64));
                }
                return false;
            }
            self.taken[slot / 64] |= 1 << (slot % 64);
            next += 1;
        }
        true
    }
}
