//! Integers, `char` and `bool`: one block, the value in two's complement.

use super::{Key, Query, Room, Storage};
use crate::table::case::Case;

macro_rules! query_by_value {
    ($($ty:ty),*) => {$(
        impl Query<$ty> for $ty {
            #[inline(always)]
            fn feed(&self, _: Case, sink: &mut impl FnMut(u128)) {
                sink(*self as u128);
            }

            #[inline(always)]
            fn matches(&self, key: &$ty, _: Case) -> bool {
                self == key
            }
        }

        impl Query<$ty> for &$ty {
            #[inline(always)]
            fn feed(&self, case: Case, sink: &mut impl FnMut(u128)) {
                <$ty as Query<$ty>>::feed(self, case, sink);
            }

            #[inline(always)]
            fn matches(&self, key: &$ty, _: Case) -> bool {
                *self == key
            }
        }
    )*};
}

query_by_value!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool);

macro_rules! integer_keys {
    ($($ty:ty),*) => {$(
        impl Key for $ty {
            const ROOM: Room = Room::Integer { bits: <$ty>::MAX.count_ones(), widest: stringify!($ty) };
        }
    )*};
}

integer_keys!(u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);

impl Key for char {}

impl Key for bool {}

impl Key for u8 {
    const ROOM: Room = Room::Integer { bits: Self::BITS, widest: "u8" };
    const SLICE_STORAGE: Storage = Storage::Either;

    #[inline(always)]
    fn slice_as_text(slice: &[u8]) -> Option<&[u8]> {
        Some(slice)
    }

    #[inline(always)]
    fn text_as_slice(text: &[u8]) -> Option<&[u8]> {
        Some(text)
    }
}
