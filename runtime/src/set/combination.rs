//! The one iterator behind the four set operations.

use core::fmt;
use core::iter::FusedIterator;

use super::{Iter, Set};
use crate::family::{Family, Fast};
use crate::key::Key;

/// Which of one set's keys an operation gives.
#[derive(Clone, Copy)]
pub(super) enum Keep {
    All,
    Shared,
    Own,
    None,
}

impl Keep {
    fn admits<K: Key, F: Family>(self, key: &K, other: &Set<K, F>) -> bool {
        match self {
            Self::All => true,
            Self::Shared => other.contains(key),
            Self::Own => !other.contains(key),
            Self::None => false,
        }
    }
}

/// The lazy union, intersection or difference of two sets.
///
/// ```
/// # use fks::{perfect_set, set::Combination};
/// let (left, right) = (perfect_set! { 'a', 'b' }, perfect_set! { 'b', 'c' });
/// let mut keys: Combination<char> = left.union(&right);
/// assert_eq!(keys.next_back(), Some('c'));
/// ```
#[derive(Clone)]
#[must_use = "iterators are lazy"]
pub struct Combination<'a, K: 'static, F = Fast, G = Fast> {
    left: Iter<'a, K, F>,
    right: Iter<'a, K, G>,
    keep_left: Keep,
    keep_right: Keep,
}

impl<'a, K: Key, F, G> Combination<'a, K, F, G> {
    pub(super) fn new(
        left: &'a Set<K, F>,
        right: &'a Set<K, G>,
        keep_left: Keep,
        keep_right: Keep,
    ) -> Self {
        let mut right = right.iter();
        if matches!(keep_right, Keep::None) {
            right.positions = 0..0;
        }
        Self { left: left.iter(), right, keep_left, keep_right }
    }
}

impl<K: Key, F: Family, G: Family> Iterator for Combination<'_, K, F, G> {
    type Item = K;

    fn next(&mut self) -> Option<K> {
        let (left, right) = (&{ self.left.table }, &{ self.right.table });
        let first = self.left.find(|key| self.keep_left.admits(key, right));
        first.or_else(|| self.right.find(|key| self.keep_right.admits(key, left)))
    }

    fn size_hint(&self) -> (usize, Option<usize>) {
        (0, self.left.len().checked_add(self.right.len()))
    }
}

impl<K: Key, F: Family, G: Family> DoubleEndedIterator for Combination<'_, K, F, G> {
    fn next_back(&mut self) -> Option<K> {
        let (left, right) = (&{ self.left.table }, &{ self.right.table });
        let last = self.right.rfind(|key| self.keep_right.admits(key, left));
        last.or_else(|| self.left.rfind(|key| self.keep_left.admits(key, right)))
    }
}

impl<K: Key, F: Family, G: Family> FusedIterator for Combination<'_, K, F, G> {}

impl<K: Key + fmt::Debug, F: Family, G: Family> fmt::Debug for Combination<'_, K, F, G> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_list().entries(self.clone()).finish()
    }
}
