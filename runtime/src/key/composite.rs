//! Slices, arrays and tuples of keys.

use super::{Key, Query, Room, Storage, feed_len};
use crate::table::case::Case;

/// Bytes are fed one by one like any integers, because a macro cannot tell `&[1, 2]` of `u8`
/// from `&[1, 2]` of `u16`.
#[inline]
fn feed_items<K: Key>(items: &[K], case: Case, sink: &mut impl FnMut(u128)) {
    feed_len(items.len(), sink);
    match K::slice_as_text(items) {
        Some(bytes) => bytes.iter().for_each(|&byte| sink(case.fold(byte as u128))),
        None => items.iter().for_each(|item| item.feed(case, sink)),
    }
}

#[inline]
fn items_match<K: Key>(items: &[K], keys: &[K], case: Case) -> bool {
    match (K::slice_as_text(items), K::slice_as_text(keys)) {
        (Some(items), Some(keys)) => case.equal(items, keys),
        _ => {
            items.len() == keys.len()
                && items.iter().zip(keys).all(|(item, key)| item.matches(key, case))
        }
    }
}

impl<K: Key> Key for &'static [K] {
    const STORAGE: Storage = K::SLICE_STORAGE;
    const ROOM: Room = Room::Parts(&[K::ROOM]);

    #[inline]
    fn from_text(text: &'static [u8]) -> Option<Self> {
        K::text_as_slice(text)
    }
}

impl<K: Key, T: AsRef<[K]> + ?Sized> Query<&[K]> for T {
    #[inline(always)]
    fn as_text(&self) -> Option<&[u8]> {
        K::slice_as_text(self.as_ref())
    }

    #[inline]
    fn feed(&self, case: Case, sink: &mut impl FnMut(u128)) {
        feed_items(self.as_ref(), case, sink);
    }

    #[inline]
    fn matches(&self, key: &&[K], case: Case) -> bool {
        items_match(self.as_ref(), key, case)
    }
}

impl<K: Key, const N: usize> Key for [K; N] {
    const ROOM: Room = Room::Parts(&[K::ROOM]);
}

impl<K: Key, T: AsRef<[K]> + ?Sized, const N: usize> Query<[K; N]> for T {
    #[inline]
    fn feed(&self, case: Case, sink: &mut impl FnMut(u128)) {
        feed_items(self.as_ref(), case, sink);
    }

    #[inline]
    fn matches(&self, key: &[K; N], case: Case) -> bool {
        items_match(self.as_ref(), key, case)
    }
}

macro_rules! tuple_keys {
    ([$($done:tt)*]) => {};
    ([$(($K:ident $Q:ident $part:tt))*] ($NextK:ident $NextQ:ident $next:tt) $($rest:tt)*) => {
        tuple_keys!(@impl $(($K $Q $part))* ($NextK $NextQ $next));
        tuple_keys!([$(($K $Q $part))* ($NextK $NextQ $next)] $($rest)*);
    };
    (@impl $(($K:ident $Q:ident $part:tt))*) => {
        impl<$($K: Key),*> Key for ($($K,)*) {
            const ROOM: Room = Room::Parts(&[$($K::ROOM),*]);
        }

        impl<$($K, $Q: Query<$K>),*> Query<($($K,)*)> for ($($Q,)*) {
            #[inline]
            fn feed(&self, case: Case, sink: &mut impl FnMut(u128)) {
                $(self.$part.feed(case, sink);)*
            }

            #[inline]
            fn matches(&self, key: &($($K,)*), case: Case) -> bool {
                $(self.$part.matches(&key.$part, case))&&*
            }
        }
    };
}

tuple_keys!([]
    (K0 Q0 0) (K1 Q1 1) (K2 Q2 2) (K3 Q3 3) (K4 Q4 4) (K5 Q5 5)
    (K6 Q6 6) (K7 Q7 7) (K8 Q8 8) (K9 Q9 9) (K10 Q10 10) (K11 Q11 11)
);
