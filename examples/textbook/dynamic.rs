//! Dynamic perfect hashing: FKS with updates.
//!
//! A bucket with room for c keys has at least c² slots. It draws again when an insert collides,
//! and doubles its room when it is full. The whole table is rebuilt, with twice as many buckets as
//! keys, once it has had an update for every second bucket, or has too many slots. So a lookup
//! takes two probes at worst, and an update takes expected amortized constant time.

use fks::family::Family;

use crate::table::{Drawer, Table};

/// Doubling and rounding up can each take a few times the textbook's 4 slots a key.
const SLOTS_PER_BUCKET: usize = 32;

type Entry = (u64, u32);

struct Bucket<F> {
    function: F,
    room: usize,
    len: usize,
    slots: Vec<Option<Entry>>,
}

impl<F: Family> Bucket<F> {
    /// Each draw succeeds more often than not.
    fn new(entries: &[Entry], drawer: &mut Drawer, moves: &mut usize) -> Self {
        let room = entries.len().next_power_of_two();
        loop {
            let (function, slots) = drawer.draw::<F>(room * room);
            let mut slots = vec![None; slots];
            *moves += entries.len();
            if entries
                .iter()
                .all(|&entry| slots[function.hash(entry.0) as usize].replace(entry).is_none())
            {
                return Self { function, room, len: entries.len(), slots };
            }
        }
    }

    fn slot(&mut self, key: u64) -> &mut Option<Entry> {
        &mut self.slots[self.function.hash(key) as usize]
    }
}

pub struct Dynamic<F> {
    drawer: Drawer,
    function: F,
    buckets: Vec<Bucket<F>>,
    slots: usize,
    updates_left: usize,
    /// How often an entry was put in a slot, which is the work of all updates.
    pub moves: usize,
}

impl<F: Family> Dynamic<F> {
    pub fn new(drawer: Drawer) -> Self {
        Self::of(&[], drawer, 0)
    }

    fn of(entries: &[Entry], mut drawer: Drawer, mut moves: usize) -> Self {
        loop {
            let (function, count) = drawer.draw::<F>(2 * entries.len() + 8);
            let mut groups = vec![Vec::new(); count];
            entries.iter().for_each(|&entry| groups[function.hash(entry.0) as usize].push(entry));
            if groups.iter().map(|group| group.len().pow(2)).sum::<usize>() <= 4 * entries.len() {
                let buckets: Vec<_> = groups
                    .iter()
                    .map(|group| Bucket::new(group, &mut drawer, &mut moves))
                    .collect();
                let slots = buckets.iter().map(|bucket| bucket.slots.len()).sum();
                return Self { drawer, function, buckets, slots, updates_left: count / 2, moves };
            }
        }
    }

    fn count_update(&mut self) {
        self.updates_left -= 1;
        if self.updates_left == 0 || self.slots > SLOTS_PER_BUCKET * self.buckets.len() {
            let entries: Vec<_> =
                self.buckets.iter().flat_map(|bucket| &bucket.slots).flatten().copied().collect();
            *self = Self::of(&entries, self.drawer.clone(), self.moves);
        }
    }
}

impl<F: Family> Table for Dynamic<F> {
    fn insert(&mut self, key: u64, value: u32) -> Option<u32> {
        let bucket = &mut self.buckets[self.function.hash(key) as usize];
        let has_room = bucket.len < bucket.room;
        self.moves += 1;
        match bucket.slot(key) {
            Some((same, old)) if *same == key => return Some(std::mem::replace(old, value)),
            free @ None if has_room => {
                *free = Some((key, value));
                bucket.len += 1;
            }
            _ => {
                let entries: Vec<_> =
                    bucket.slots.iter().flatten().copied().chain([(key, value)]).collect();
                self.slots -= bucket.slots.len();
                *bucket = Bucket::new(&entries, &mut self.drawer, &mut self.moves);
                self.slots += bucket.slots.len();
            }
        }
        self.count_update();
        None
    }

    fn remove(&mut self, key: u64) -> Option<u32> {
        let bucket = &mut self.buckets[self.function.hash(key) as usize];
        let (_, value) = bucket.slot(key).take_if(|entry| entry.0 == key)?;
        bucket.len -= 1;
        self.count_update();
        Some(value)
    }

    /// One probe for the bucket, and one more unless it is empty.
    fn find(&self, key: u64) -> (Option<u32>, usize) {
        let bucket = &self.buckets[self.function.hash(key) as usize];
        if bucket.len == 0 {
            return (None, 1);
        }
        let entry = bucket.slots[bucket.function.hash(key) as usize];
        (entry.filter(|entry| entry.0 == key).map(|entry| entry.1), 2)
    }
}

#[test]
fn acts_like_hash_map() {
    crate::table::assert_acts_like_hash_map(Dynamic::<fks::family::CarterWegman>::new(
        Drawer::new(0),
    ));
}

#[test]
fn the_work_of_an_insert_does_not_grow() {
    for keys in [1000, 30_000] {
        let mut table = Dynamic::<fks::family::CarterWegman>::new(Drawer::new(0));
        (0..keys).for_each(|key| _ = table.insert(key * key, 0));
        assert!(table.moves < 8 * keys as usize, "{} moves for {keys} keys", table.moves);
    }
}
