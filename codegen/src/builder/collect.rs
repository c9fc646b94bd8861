//! `FromIterator` and `Extend`.

use std::borrow::Cow;
use std::rc::Rc;
use std::sync::Arc;

use super::{MapBuilder, SetBuilder};
use crate::key::{Plain, Pointer, Sequence, ToKey};

/// Names a key's `Via`, which an `impl` of a standard trait cannot leave to inference.
#[diagnostic::on_unimplemented(
    message = "keys of type `{Self}` cannot be collected into a builder",
    note = "pass the iterator to the builder's `entries`, which takes every kind of key"
)]
#[doc(hidden)]
pub trait KnownVia {
    type Via;
}

macro_rules! known_via {
    ($generics:tt $($ty:ty),* => $via:ty) => { $(known_via!(@one $generics $ty, $via);)* };
    (@one [$($generics:tt)*] $ty:ty, $via:ty) => {
        impl<$($generics)*> KnownVia for $ty {
            type Via = $via;
        }
    };
    (@tuples) => {};
    (@tuples $First:ident $($T:ident)*) => {
        known_via!([$First: KnownVia, $($T: KnownVia),*] ($First, $($T),*) => ($First::Via, $($T::Via),*));
        known_via!(@tuples $($T)*);
    };
}

known_via!([] str, String, char, bool, u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => Plain);
#[cfg(feature = "unicase")]
known_via!([S] unicase::UniCase<S> => Plain);
known_via!([T: KnownVia + ?Sized] &T, Box<T>, Rc<T>, Arc<T> => Pointer<T::Via>);
known_via!([T: KnownVia + ToOwned + ?Sized] Cow<'_, T> => Pointer<T::Via>);
known_via!([T: KnownVia] [T], Vec<T> => Sequence<T::Via>);
known_via!([T: KnownVia, const N: usize] [T; N] => Sequence<T::Via>);
known_via!(@tuples A B C D E F G H I J K L);

macro_rules! collect {
    ($builder:ident of $item:ty where $($generics:tt)*) => {
        impl<$($generics)*> Extend<$item> for $builder {
            fn extend<I: IntoIterator<Item = $item>>(&mut self, entries: I) {
                self.entries(entries);
            }
        }

        impl<$($generics)*> FromIterator<$item> for $builder {
            fn from_iter<I: IntoIterator<Item = $item>>(entries: I) -> Self {
                let mut builder = Self::new();
                builder.entries(entries);
                builder
            }
        }
    };
}

collect!(SetBuilder of K where K: KnownVia + ToKey<K::Via>);
collect!(MapBuilder of (K, V) where K: KnownVia + ToKey<K::Via>, V: AsRef<str>);
