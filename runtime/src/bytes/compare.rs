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

/// Zero if two strings of one length, at least a window of `size`, are equal.
#[inline(always)]
pub fn long(query: &[u8], key: &[u8], size: usize, windows: usize, case: Case) -> u64 {
    // These targets compare arrays in vector registers, and others call a function.
    const HAS_VECTORS: bool = cfg!(any(target_arch = "x86_64", target_arch = "aarch64"));
    let is_exact = matches!(case, Case::Exact);
    // The runtime's one test of the profile: unoptimised, `memcmp` halves a long key's time.
    if cfg!(debug_assertions) && is_exact {
        return (query != key) as u64;
    }
    let (mut difference, mut same) = (0, true);
    for_each_window!(end in query.len(), size, windows => if HAS_VECTORS && size == 16 && is_exact {
        same &= is_same_window(query, key, end);
    } else {
        difference |= blocks(read::window(query, end, size), read::window(key, end, size), case);
    });
    difference | !same as u64
}

#[inline]
fn is_same_window(query: &[u8], key: &[u8], end: usize) -> bool {
    let end = end.min(query.len());
    match (query[..end].last_chunk::<16>(), key[..end].last_chunk()) {
        (Some(query), Some(key)) => *query == *key,
        _ => true,
    }
}

#[inline(always)]
pub fn equal(query: &[u8], key: &[u8], case: Case) -> bool {
    let same_len = query.len() == key.len();
    // On another length, any bytes will do for the comparison.
    let Some(key) = select(same_len, key, query).get(..query.len()) else { return false };
    let difference = match read::any_short(query) {
        Some(block) => blocks(block, read::short(key, 1, SHORT), case),
        None if query.len() <= SHORT => 0,
        None => long(query, key, 16, 2, case),
    };
    same_len & (difference == 0)
}

/// `equal` for constant evaluation.
pub const fn const_equal(mut query: &[u8], mut key: &[u8], case: Case) -> bool {
    while let (Some(left), Some(right)) = (query.split_at_checked(16), key.split_at_checked(16)) {
        if blocks(read::pack(left.0), read::pack(right.0), case) != 0 {
            return false;
        }
        query = left.1;
        key = right.1;
    }
    query.len() == key.len() && blocks(read::pack(query), read::pack(key), case) == 0
}
