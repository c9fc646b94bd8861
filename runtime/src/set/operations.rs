//! Comparing and combining sets. A set that ignores case stands for every string that it accepts.
//! So beside one that does not, it gives the keys of a union, and the other those of an intersection.

use super::Set;
use super::combination::{Combination, Keep};
use crate::bytes::case::Case;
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

    /// Whether neither set holds a key of the other.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a' }.is_disjoint(&perfect_set! { 'b' }));
    /// ```
    #[must_use]
    pub fn is_disjoint<G: Family>(&self, other: &Set<K, G>) -> bool {
        self.intersection(other).next().is_none()
    }

    /// The keys of this set that `other` holds, in the order written. If only this set ignores case,
    /// they are the keys of `other` that it holds.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.intersection(&perfect_set! { 'b', 'c' }).eq(['b']));
    /// ```
    pub fn intersection<'a, G: Family>(&'a self, other: &'a Set<K, G>) -> Combination<'a, K, F, G> {
        match (self.table.case(), other.table.case()) {
            (Case::IgnoreAscii, Case::Exact) => {
                Combination::new(self, other, Keep::None, Keep::Shared)
            }
            _ => Combination::new(self, other, Keep::Shared, Keep::None),
        }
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

    /// The keys of this set, then those that only `other` holds. If only `other` ignores case, its
    /// keys take the place of those that it holds.
    ///
    /// ```
    /// # use fks::perfect_set;
    /// assert!(perfect_set! { 'a', 'b' }.union(&perfect_set! { 'b', 'c' }).eq(['a', 'b', 'c']));
    /// ```
    pub fn union<'a, G: Family>(&'a self, other: &'a Set<K, G>) -> Combination<'a, K, F, G> {
        match (self.table.case(), other.table.case()) {
            (Case::Exact, Case::IgnoreAscii) => Combination::new(self, other, Keep::Own, Keep::All),
            _ => Combination::new(self, other, Keep::All, Keep::Own),
        }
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
