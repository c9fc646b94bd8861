//! Whether a first level's buckets are worth placing.
//!
//! A *histogram* says at index n how many buckets have n keys.

use super::overlay::DRAWS_PER_KEY;

/// The first levels to try on one set of digests. Each takes one pass over them.
pub const MULTIPLIERS: usize = 6;

/// The estimate takes the buckets of each size in up to this many groups.
const GROUPS: usize = 64;

/// Twice what Σnᵢ² is expected to be at most, which with N buckets is the textbook's 4N.
pub const fn squares_bound(keys: usize, buckets: usize) -> u64 {
    2 * (keys as u64 + (keys as u64).pow(2) / buckets as u64)
}

/// Σnᵢ², where bucket i has nᵢ keys.
pub const fn sum_of_squares(histogram: &[usize]) -> u64 {
    let (mut sum, mut size) = (0, 0);
    while size < histogram.len() {
        sum += size as u64 * size as u64 * histogram[size] as u64;
        size += 1;
    }
    sum
}

pub const fn is_promising(histogram: &[usize], keys: usize, buckets: usize, slots: usize) -> bool {
    // The estimate is rough, so it must stay within half the budget.
    sum_of_squares(histogram) <= squares_bound(keys, buckets)
        && expected_draws(histogram, slots) <= (DRAWS_PER_KEY / 2) as f64 * keys as f64
}

/// The draws that placing such buckets should take, the largest first.
///
/// Evenly spaced keys can give buckets that are all alike. Then no small ones are left for the last
/// free slots, and this finds that out far sooner than the search would.
const fn expected_draws(histogram: &[usize], slots: usize) -> f64 {
    let (mut free, mut draws, mut size) = (slots, 0.0, histogram.len());
    while size > 1 {
        size -= 1;
        let (mut left, full_group) = (histogram[size], histogram[size].div_ceil(GROUPS));
        while left > 0 {
            let group = if left < full_group { left } else { full_group };
            // Each bucket of a group counts as its middle one.
            let free_share = (free - size * (group / 2)) as f64 / slots as f64;
            let (mut group_draws, mut key) = (group as f64, 0);
            while key < size {
                group_draws /= free_share;
                key += 1;
            }
            draws += group_draws;
            free -= size * group;
            left -= group;
        }
    }
    draws
}
