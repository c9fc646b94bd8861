//! `Serialize`: a map as a map and a set as a sequence, in the order written.

use serde::{Serialize, Serializer};

use crate::value::Value;
use crate::{Key, Map, Set};

/// With the `serde` feature.
impl<K: Key + Serialize, V: Value + Serialize + ?Sized, F> Serialize for Map<K, V, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self)
    }
}

/// With the `serde` feature.
impl<K: Key + Serialize, F> Serialize for Set<K, F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self)
    }
}
