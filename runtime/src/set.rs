//! [`Set`] and its iterators.

mod combination;
mod operations;

use core::fmt;
use core::marker::PhantomData;

pub use combination::Combination;

use crate::family::{Family, Fast};
use crate::iterator::by_position;
use crate::table::case::Case;
use crate::table::index::Index;
use crate::table::text::Text;
use crate::table::{Keys, Probe};
use crate::{Key, Query};

/// An immutable set with worst-case O(1) lookups, built while the program compiles.
///
/// It iterates in the order written. `F` is the [hash family](crate::family).
///
/// ```
/// use fks::{Set, perfect_set};
///
/// static PORTS: Set<u16> = perfect_set! { 22, 80, 443 };
///
/// assert!(PORTS.contains(&443));
/// assert_eq!(PORTS.iter().collect::<Vec<_>>(), [22, 80, 443]);
/// ```
#[derive(Clone, Copy)]
pub struct Set<K: 'static, F = Fast> {
    pub(crate) index: Index<'static>,
    pub(crate) keys: Keys<K>,
    len: usize,
    family: PhantomData<fn() -> F>,
}

impl<K, F> Set<K, F> {
    #[doc(hidden)]
    pub const fn __new(len: usize, index: Index<'static>, keys: Keys<K>) -> Self {
        Self { index, keys, len, family: PhantomData }
    }

    /// The number of keys.
    ///
    /// ```
    /// const SIZES: fks::Set<char> = fks::perfect_set! { 'S', 'M', 'L' };
    /// let stock = [0; SIZES.len()];
    /// assert_eq!(stock.len(), 3);
    /// ```
    #[must_use]
    pub const fn len(&self) -> usize {
        self.len
    }

    /// Whether there are no keys.
    ///
    /// ```
    /// assert!(fks::Set::<u8>::default().is_empty());
    /// ```
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.len == 0
    }
}

impl<K: Key, F> Set<K, F> {
    /// The key at a position in the order written.
    ///
    /// ```
    /// assert_eq!(fks::perfect_set! { "do", "re", "mi" }.get_index(1), Some("re"));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_index(&self, position: usize) -> Option<K> {
        self.keys.at(self.row_at(position)?)
    }

    /// The keys, in the order written.
    ///
    /// ```
    /// assert!(fks::perfect_set! { "do", "re" }.iter().eq(["do", "re"]));
    /// ```
    pub const fn iter(&self) -> Iter<'_, K, F> {
        Iter::new(self)
    }

    #[inline]
    pub(crate) fn row_at(&self, position: usize) -> Option<usize> {
        (position < self.len).then(|| self.index.row_of_position(position))
    }
}

impl<K: Key, F: Family> Set<K, F> {
    /// Whether the set holds a key.
    ///
    /// ```
    /// let notes = fks::perfect_set! { "do", "re" };
    /// assert!(notes.contains("do") && notes.contains(b"re") && !notes.contains("mi"));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn contains<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.probe(key, |probe| probe.hit)
    }

    /// The set's own copy of a key, as it was written.
    ///
    /// ```
    /// let headers = fks::perfect_set! { #![ignore_ascii_case] "Host" };
    /// assert_eq!(headers.get("HOST"), Some("Host"));
    /// ```
    #[inline]
    #[must_use]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.keys.at(self.probe(key, Probe::found)?)
    }

    /// A key's position in the order written.
    ///
    /// ```
    /// assert_eq!(fks::perfect_set! { "do", "re", "mi" }.get_index_of("mi"), Some(2));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get_index_of<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        Some(self.index.position_of_row(self.probe(key, Probe::found)?))
    }

    #[inline(always)]
    pub(crate) fn probe<Q: Query<K> + ?Sized, R>(
        &self,
        query: &Q,
        finish: impl FnOnce(Probe) -> R,
    ) -> R {
        if let Some(text) = query.as_text()
            && self.keys.are_text()
        {
            return self.keys.text.probe::<F, R>(&self.index, text, finish);
        }
        let row = self.index.row::<F, K, Q>(query);
        let Some(key) = self.keys.list.get(row) else { return finish(Probe::MISS) };
        finish(Probe { row, hit: query.matches(key, self.index.case) })
    }

    /// The row of a key that is spelled exactly so, even where the set ignores ASCII case.
    pub(crate) fn row_of_spelling(&self, key: &K) -> Option<usize> {
        let row = self.probe(key, Probe::found)?;
        key.matches(&self.keys.at(row)?, Case::Exact).then_some(row)
    }
}

impl<K, F> Default for Set<K, F> {
    fn default() -> Self {
        Self::__new(0, Index::EMPTY, Keys { text: Text::EMPTY, list: &[] })
    }
}

impl<K: Key + fmt::Debug, F> fmt::Debug for Set<K, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_set().entries(self).finish()
    }
}

/// Sets are equal when they hold the same keys, in any order and under any seed.
impl<K: Key, F: Family> PartialEq for Set<K, F> {
    fn eq(&self, other: &Self) -> bool {
        self.len == other.len && self.iter().all(|key| other.row_of_spelling(&key).is_some())
    }
}

impl<K: Key, F: Family> Eq for Set<K, F> {}

impl<'a, K: Key, F> IntoIterator for &'a Set<K, F> {
    type Item = K;
    type IntoIter = Iter<'a, K, F>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

by_position! {
    /// The iterator of [`Set::iter`].
    ///
    /// ```
    /// let notes = fks::perfect_set! { "do", "re" };
    /// let mut keys: fks::set::Iter<&str> = notes.iter();
    /// assert_eq!(keys.next_back(), Some("re"));
    /// ```
    Iter<K> over Set gives K, by Set::get_index
}
