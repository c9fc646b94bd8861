//! Separate chaining: with N keys in M lists, a key expects at most N/M others in its list.

use fks::family::Family;

use crate::table::Table;

pub struct Chaining<F> {
    function: F,
    lists: Vec<Vec<(u64, u32)>>,
}

impl<F: Family> Chaining<F> {
    pub fn new((function, slots): (F, usize)) -> Self {
        Self { function, lists: vec![Vec::new(); slots] }
    }

    /// The other keys in a key's list.
    pub fn collisions(&self, key: u64) -> usize {
        self.lists[self.slot(key)].iter().filter(|entry| entry.0 != key).count()
    }

    fn slot(&self, key: u64) -> usize {
        self.function.hash(key) as usize
    }
}

impl<F: Family> Table for Chaining<F> {
    fn insert(&mut self, key: u64, value: u32) -> Option<u32> {
        let (old, slot) = (self.remove(key), self.slot(key));
        self.lists[slot].push((key, value));
        old
    }

    fn remove(&mut self, key: u64) -> Option<u32> {
        let slot = self.slot(key);
        let at = self.lists[slot].iter().position(|entry| entry.0 == key)?;
        Some(self.lists[slot].swap_remove(at).1)
    }

    /// A probe is a look at an entry of the list.
    fn find(&self, key: u64) -> (Option<u32>, usize) {
        let list = &self.lists[self.slot(key)];
        match list.iter().position(|entry| entry.0 == key) {
            Some(at) => (Some(list[at].1), at + 1),
            None => (None, list.len()),
        }
    }
}

#[test]
fn acts_like_hash_map() {
    let function = crate::table::Drawer::new(0).draw::<fks::family::DotProduct>(64);
    crate::table::assert_acts_like_hash_map(Chaining::new(function));
}
