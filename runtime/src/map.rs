//! [`Map`] and its iterators.

use core::hint::select_unpredictable;
use core::{fmt, ops};

use crate::family::{Family, Fast};
use crate::iterator::by_position;
use crate::table::Probe;
use crate::{Key, Query, Set};

/// An immutable map with worst-case O(1) lookups, built while the program compiles.
///
/// It iterates in the order written. `F` is the [hash family](crate::family).
///
/// ```
/// use fks::{Map, perfect_map};
///
/// static PORTS: Map<&str, u16> = perfect_map! { "ssh" => 22, "http" | "www" => 80 };
///
/// assert_eq!(PORTS.get("www"), Some(&80));
/// assert_eq!(PORTS["ssh"], 22);
/// ```
pub struct Map<K: 'static, V: 'static, F = Fast> {
    pub(crate) set: Set<K, F>,
    /// By row.
    pub(crate) values: &'static [V],
}

impl<K, V, F> Map<K, V, F> {
    /// The number of keys.
    ///
    /// ```
    /// assert_eq!(fks::perfect_map! { "a" | "b" => 1 }.len(), 2);
    /// ```
    #[must_use]
    pub const fn len(&self) -> usize {
        self.set.len()
    }

    /// Whether there are no keys.
    ///
    /// ```
    /// assert!(fks::Map::<&str, u8>::default().is_empty());
    /// ```
    #[must_use]
    pub const fn is_empty(&self) -> bool {
        self.set.is_empty()
    }
}

impl<K: Key, V, F> Map<K, V, F> {
    #[doc(hidden)]
    #[track_caller]
    pub const fn __new(set: Set<K, F>, values: &'static [V]) -> Self {
        assert!(values.len() == set.keys.rows(), "each value of a map must be one expression");
        Self { set, values }
    }

    /// The entry at a position in the order written.
    ///
    /// ```
    /// assert_eq!(fks::perfect_map! { "a" => 1, "b" => 2 }.get_index(1), Some(("b", &2)));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_index(&self, position: usize) -> Option<(K, &'static V)> {
        self.entry_in(self.set.row_at(position)?)
    }

    /// The entries, in the order written.
    ///
    /// ```
    /// assert!(fks::perfect_map! { "b" => 1, "a" => 2 }.iter().eq([("b", &1), ("a", &2)]));
    /// ```
    pub const fn iter(&self) -> Iter<'_, K, V, F> {
        Iter::new(self)
    }

    /// The keys, in the order written.
    ///
    /// ```
    /// assert!(fks::perfect_map! { "b" => 1, "a" => 2 }.keys().eq(["b", "a"]));
    /// ```
    pub const fn keys(&self) -> Keys<'_, K, V, F> {
        Keys::new(self)
    }

    /// The value of each key, in the order written.
    ///
    /// ```
    /// assert!(fks::perfect_map! { "b" => 1, "a" | "c" => 2 }.values().eq(&[1, 2, 2]));
    /// ```
    pub const fn values(&self) -> Values<'_, K, V, F> {
        Values::new(self)
    }

    #[inline]
    fn entry_in(&self, row: usize) -> Option<(K, &'static V)> {
        Some((self.set.keys.at(row)?, self.values.get(row)?))
    }
}

impl<K: Key, V, F: Family> Map<K, V, F> {
    /// A key's value.
    ///
    /// ```
    /// let digits = fks::perfect_map! { "one" => 1, "two" => 2 };
    /// assert_eq!(digits.get("two"), Some(&2));
    /// assert_eq!(digits.get(b"ten"), None);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<&'static V> {
        self.set.probe(key, |probe| self.values.get(probe.row).filter(|_| probe.hit))
    }

    /// A key's value, or else `default`, without a branch on which it is.
    ///
    /// Where hits and misses alternate unpredictably, as in a lexer, this is faster than
    /// [`get`](Self::get).
    ///
    /// ```
    /// let digits = fks::perfect_map! { "one" => 1, "two" => 2 };
    /// assert_eq!(digits.get_or("ten", 0), 0);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get_or<Q: Query<K> + ?Sized>(&self, key: &Q, default: V) -> V
    where
        V: Copy,
    {
        self.set.probe(key, |probe| match self.values.get(probe.row) {
            Some(&value) => select_unpredictable(probe.hit, value, default),
            None => default,
        })
    }

    /// Whether the map holds a key.
    ///
    /// ```
    /// assert!(fks::perfect_map! { "one" => 1 }.contains_key("one"));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn contains_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> bool {
        self.set.contains(key)
    }

    /// The map's own copy of a key, as it was written.
    ///
    /// ```
    /// let headers = fks::perfect_map! { #![ignore_ascii_case] "Host" => 1 };
    /// assert_eq!(headers.get_key("HOST"), Some("Host"));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_key<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<K> {
        self.set.get(key)
    }

    /// The map's own copy of a key, and its value.
    ///
    /// ```
    /// assert_eq!(fks::perfect_map! { "one" => 1 }.get_key_value(b"one"), Some(("one", &1)));
    /// ```
    #[inline]
    #[must_use]
    pub fn get_key_value<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<(K, &'static V)> {
        self.entry_in(self.set.probe(key, Probe::found)?)
    }

    /// A key's position in the order written.
    ///
    /// ```
    /// assert_eq!(fks::perfect_map! { "a" => 1, "b" => 2 }.get_index_of("b"), Some(1));
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get_index_of<Q: Query<K> + ?Sized>(&self, key: &Q) -> Option<usize> {
        self.set.get_index_of(key)
    }
}

impl<K: Key, V, F: Family, Q: Query<K> + ?Sized> ops::Index<&Q> for Map<K, V, F> {
    type Output = V;

    /// # Panics
    ///
    /// If the map does not hold the key.
    #[inline]
    #[track_caller]
    fn index(&self, key: &Q) -> &V {
        self.get(key).expect("the key is not in the map")
    }
}

impl<K: Copy, V, F: Copy> Clone for Map<K, V, F> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<K: Copy, V, F: Copy> Copy for Map<K, V, F> {}

impl<K, V, F> Default for Map<K, V, F> {
    fn default() -> Self {
        Self { set: Set::default(), values: &[] }
    }
}

impl<K: Key + fmt::Debug, V: fmt::Debug, F> fmt::Debug for Map<K, V, F> {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.debug_map().entries(self).finish()
    }
}

/// Maps are equal when they hold the same entries, in any order and under any seed.
impl<K: Key, V: PartialEq, F: Family> PartialEq for Map<K, V, F> {
    fn eq(&self, other: &Self) -> bool {
        let value_of = |key| other.values.get(other.set.row_of_spelling(&key)?);
        self.len() == other.len() && self.iter().all(|(key, value)| value_of(key) == Some(value))
    }
}

impl<K: Key, V: Eq, F: Family> Eq for Map<K, V, F> {}

impl<'a, K: Key, V, F> IntoIterator for &'a Map<K, V, F> {
    type Item = (K, &'static V);
    type IntoIter = Iter<'a, K, V, F>;

    fn into_iter(self) -> Self::IntoIter {
        self.iter()
    }
}

by_position! {
    /// The iterator of [`Map::iter`].
    ///
    /// ```
    /// let digits = fks::perfect_map! { "one" => 1, "two" => 2 };
    /// let mut entries: fks::map::Iter<&str, u8> = digits.iter();
    /// assert_eq!(entries.next_back(), Some(("two", &2)));
    /// ```
    Iter<K, V> over Map gives (K, &'static V), by Map::get_index
}

by_position! {
    /// The iterator of [`Map::keys`].
    ///
    /// ```
    /// let digits = fks::perfect_map! { "one" => 1, "two" => 2 };
    /// let keys: fks::map::Keys<&str, u8> = digits.keys();
    /// assert_eq!(keys.len(), 2);
    /// ```
    Keys<K, V> over Map gives K, by |map: &Map<K, V, F>, position| map.set.get_index(position)
}

by_position! {
    /// The iterator of [`Map::values`].
    ///
    /// ```
    /// let digits = fks::perfect_map! { "one" => 1, "two" => 2 };
    /// let values: fks::map::Values<&str, u8> = digits.values();
    /// assert_eq!(values.sum::<u8>(), 3);
    /// ```
    Values<K, V> over Map gives &'static V,
    by |map: &Map<K, V, F>, position| map.values.get(map.set.row_at(position)?)
}
