//! Comparing and combining sets. Each set answers for its own keys, under its own case rule.

use super::Set;
use super::combination::{Combination, Keep};
use crate::family::Family;
use crate::key::Key;

impl<K: Key, F: Family> Set<K, F> {
    /// Whether `other` holds every key of this set.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a' }.is_subset(&perfect_set! { 'a', 'b' }));
    /// ```
    #[must_use]
    pub fn is_subset<G: Family>(&self, other: &Set<K, G>) -> bool {
        self.iter().all(|key| other.contains(&key))
    }

    /// Whether this set holds every key of `other`.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.is_superset(&perfect_set! { 'a' }));
    /// ```
    #[must_use]
    pub fn is_superset<G: Family>(&self, other: &Set<K, G>) -> bool {
        other.is_subset(self)
    }

    /// Whether `other` holds no key of this set.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a' }.is_disjoint(&perfect_set! { 'b' }));
    /// ```
    #[must_use]
    pub fn is_disjoint<G: Family>(&self, other: &Set<K, G>) -> bool {
        !self.iter().any(|key| other.contains(&key))
    }

    /// The keys of this set that `other` holds, in the order written.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.intersection(&perfect_set! { 'b', 'c' }).eq(['b']));
    /// ```
    pub fn intersection<'a, G: Family>(&'a self, other: &'a Set<K, G>) -> Combination<'a, K, F, G> {
        Combination::new(self, other, Keep::Shared, Keep::None)
    }

    /// The keys of this set that `other` lacks, in the order written.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.difference(&perfect_set! { 'b', 'c' }).eq(['a']));
    /// ```
    pub fn difference<'a, G: Family>(&'a self, other: &'a Set<K, G>) -> Combination<'a, K, F, G> {
        Combination::new(self, other, Keep::Own, Keep::None)
    }

    /// The keys of this set, then those that only `other` holds.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.union(&perfect_set! { 'b', 'c' }).eq(['a', 'b', 'c']));
    /// ```
    pub fn union<'a, G: Family>(&'a self, other: &'a Set<K, G>) -> Combination<'a, K, F, G> {
        Combination::new(self, other, Keep::All, Keep::Own)
    }

    /// The keys that only this set holds, then those that only `other` holds.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// let (left, right) = (perfect_set! { 'a', 'b' }, perfect_set! { 'b', 'c' });
    /// assert!(left.symmetric_difference(&right).eq(['a', 'c']));
    /// ```
    pub fn symmetric_difference<'a, G: Family>(
        &'a self,
        other: &'a Set<K, G>,
    ) -> Combination<'a, K, F, G> {
        Combination::new(self, other, Keep::Own, Keep::Own)
    }
}
