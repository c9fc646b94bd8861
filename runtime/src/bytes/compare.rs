//! Comparing strings, with no branch on whether they are equal.

use super::case::Case;
use super::read::{self, Block, SHORT, for_each_window};
use crate::hint::select;

/// Zero if the blocks are equal.
#[inline(always)]
pub const fn blocks(query: Block, key: Block, case: Case) -> u64 {
    if matches!(case, Case::Exact) {
        return (query.low ^ key.low) | (query.high ^ key.high);
    }
    (query.low ^ key.low) & !case.loose_bits(query.low)
        | (query.high ^ key.high) & !case.loose_bits(query.high)
}

/// Zero if two strings of one length, at least `N`, are equal.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn long<const N: usize>(query: &[u8], key: &[u8], windows: usize, case: Case) -> u64 {
    // These targets compare arrays in vector registers, and others call a function.
    const HAS_VECTORS: bool = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
    let is_exact = matches!(case, Case::Exact);
    if cfg!(debug_assertions) && is_exact {
        return (query != key) as u64;
    }
    let (mut difference, mut same) = (0, true);
    for_each_window!(end in query.len(), N, windows => if HAS_VECTORS && N == 16 && is_exact {
        if let (Some(window), Some(key_window)) = (read::window_bytes::<N>(query, end), read::window_bytes::<N>(key, end)) {
            same &= *window == *key_window;
        }
    } else {
        difference |= blocks(read::window::<N>(query, end), read::window::<N>(key, end), case);
    });
    difference | !same as u64
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub fn equal(query: &[u8], key: &[u8], case: Case) -> bool {
    let same_len = query.len() == key.len();
    // On another length, any bytes will do for the comparison.
    let Some(key) = select(same_len, key, query).get(..query.len()) else { return false };
    let difference = match read::any_short(query) {
        Some(block) => blocks(block, read::short::<1>(key, SHORT), case),
        None if query.len() <= SHORT => 0,
        None => long::<16>(query, key, 2, case),
    };
    same_len & (difference == 0)
}

/// [`equal`] for constant evaluation.
pub const fn const_equal(mut query: &[u8], mut key: &[u8], case: Case) -> bool {
    while let (Some(left), Some(right)) = (query.split_at_checked(16), key.split_at_checked(16)) {
        if blocks(read::pack(left.0), read::pack(right.0), case) != 0 {
            return false;
        }
        (query, key) = (left.1, right.1);
    }
    query.len() == key.len() && blocks(read::pack(query), read::pack(key), case) == 0
}
