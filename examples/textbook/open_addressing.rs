//! Open addressing: a key takes the first free slot of its probe sequence. A removed key leaves a
//! tombstone, so that the sequences that passed over it stay whole.

use fks::family::Family;

use crate::table::{Drawer, Table};

#[derive(Clone, Copy, Debug)]
pub enum Probing {
    Linear,
    Quadratic,
    DoubleHash,
}

#[derive(Clone, Copy)]
enum Slot {
    Empty,
    Tombstone,
    Full(u64, u32),
}

pub struct OpenAddressing<F> {
    probing: Probing,
    drawer: Drawer,
    start: F,
    step: F,
    /// A power of two of them, so that every sequence below visits them all.
    slots: Vec<Slot>,
    /// The slots that are not empty.
    used: usize,
}

impl<F: Family> OpenAddressing<F> {
    pub fn new(probing: Probing, slots: usize, mut drawer: Drawer) -> Self {
        let slots = slots.next_power_of_two().max(8);
        let (start, step) = (drawer.draw(slots).0, drawer.draw(slots).0);
        Self { probing, drawer, start, step, slots: vec![Slot::Empty; slots], used: 0 }
    }

    /// The slot that holds the key or else ends its search, the first tombstone before it, and
    /// the number of probes.
    fn search(&self, key: u64) -> (usize, Option<usize>, usize) {
        let (mut at, mut tombstone, mut probes) = (self.start.hash(key) as usize, None, 0);
        loop {
            at %= self.slots.len();
            probes += 1;
            match self.slots[at] {
                Slot::Full(other, _) if other != key => {}
                Slot::Tombstone => tombstone = tombstone.or(Some(at)),
                _ => return (at, tombstone, probes),
            }
            at += match self.probing {
                Probing::Linear => 1,
                Probing::Quadratic => probes,
                Probing::DoubleHash => self.step.hash(key) as usize | 1,
            };
        }
    }

    fn value_in(&self, at: usize) -> Option<u32> {
        if let Slot::Full(_, value) = self.slots[at] { Some(value) } else { None }
    }

    /// Clears the tombstones, and leaves the table at most half full.
    fn rebuild(&mut self) {
        let full = |slot: &Slot| {
            if let Slot::Full(key, value) = *slot { Some((key, value)) } else { None }
        };
        let entries: Vec<_> = self.slots.iter().filter_map(full).collect();
        *self = Self::new(self.probing, 2 * entries.len(), self.drawer.clone());
        for (key, value) in entries {
            self.insert(key, value);
        }
    }
}

impl<F: Family> Table for OpenAddressing<F> {
    fn insert(&mut self, key: u64, value: u32) -> Option<u32> {
        if 4 * self.used >= 3 * self.slots.len() {
            self.rebuild();
        }
        let (at, tombstone, _) = self.search(key);
        let old = self.value_in(at);
        let at = if old.is_some() { at } else { tombstone.unwrap_or(at) };
        self.used += usize::from(matches!(self.slots[at], Slot::Empty));
        self.slots[at] = Slot::Full(key, value);
        old
    }

    fn remove(&mut self, key: u64) -> Option<u32> {
        let at = self.search(key).0;
        self.value_in(at).inspect(|_| self.slots[at] = Slot::Tombstone)
    }

    fn find(&self, key: u64) -> (Option<u32>, usize) {
        let (at, _, probes) = self.search(key);
        (self.value_in(at), probes)
    }
}

#[test]
fn acts_like_hash_map() {
    for probing in [Probing::Linear, Probing::Quadratic, Probing::DoubleHash] {
        let table = OpenAddressing::<fks::family::Matrix>::new(probing, 0, Drawer::new(0));
        crate::table::assert_acts_like_hash_map(table);
    }
}
