//! Reading a string a word at a time.
//!
//! A string of up to 15 bytes becomes one block: its bytes in order, zeros, and its length in the
//! top byte. [`pack`] says so plainly. [`short`] gives the same block with no loop and no branch on
//! the length, which real text makes unpredictable: it reads overlapping words, moves each to its
//! place, and points a read that would not fit at zeros instead.

use core::hint::select_unpredictable;

/// The longest string that fits in one block beside its length.
pub const SHORT: usize = 15;

/// What each length needs, since a load is fewer instructions than working it out.
struct ByLength {
    /// Moves the last byte to its place, or drops it.
    last_byte: [u64; 16],
    /// Moves the last four bytes to their place, or drops them.
    last_four: [u64; 16],
    /// The length, in the top byte.
    tag: [u64; 16],
    /// How many bits of the last eight bytes are also in the first eight.
    overlap: [u8; 16],
    /// Stands in for a key that is too short for a read.
    zeros: [u8; 16],
}

const BY_LENGTH: &ByLength = &{
    let mut by = ByLength {
        last_byte: [0; 16],
        last_four: [0; 16],
        tag: [0; 16],
        overlap: [0; 16],
        zeros: [0; 16],
    };
    let mut len = 1;
    while len <= SHORT {
        match len {
            ..4 => by.last_byte[len] = 1 << (8 * (len - 1)),
            4..=8 => by.last_four[len] = 1 << (8 * (len - 4)),
            _ => by.overlap[len] = 8 * (16 - len as u8),
        }
        by.tag[len] = (len as u64) << 56;
        len += 1;
    }
    by
};

/// The block of a string of up to [`SHORT`] bytes.
pub const fn pack(key: &[u8]) -> u128 {
    let mut block = [0; 16];
    block.split_at_mut(key.len()).0.copy_from_slice(key);
    block[SHORT] = key.len() as u8;
    u128::from_le_bytes(block)
}

/// What [`pack`] gives, or `None` for a key of over [`SHORT`] bytes.
///
/// Without `past_eight`, a key of over eight bytes gets its length and only some of its bytes.
/// `often_tiny` trades a branch on keys under four bytes for a few instructions on every key.
#[inline(always)]
pub fn short(key: &[u8], past_eight: bool, often_tiny: bool) -> Option<u128> {
    let len = key.len();
    let mut low = if often_tiny && matches!(len, 1..=SHORT) {
        up_to_three(key) | four_to_eight(key)
    } else if matches!(len, 4..=SHORT) {
        four_to_eight(key)
    } else if len > SHORT {
        return None;
    } else {
        core::hint::cold_path();
        up_to_three(key)
    };
    let mut high = BY_LENGTH.tag[len];
    if past_eight {
        let (first, last) = ends::<8>(key, 9);
        low |= u64::from_le_bytes(first);
        high |= u64::from_le_bytes(last).wrapping_shr(BY_LENGTH.overlap[len] as u32);
    }
    Some(low as u128 | (high as u128) << 64)
}

/// All of a key of up to three bytes, and the start of any other.
#[inline(always)]
fn up_to_three(key: &[u8]) -> u64 {
    let Some(&last) = key.last() else { return 0 };
    u16::from_le_bytes(ends(key, 2).0) as u64
        | (last as u64).wrapping_mul(BY_LENGTH.last_byte[key.len() % 16])
}

/// All of a key of four to eight bytes, and the start of a longer one.
#[inline(always)]
fn four_to_eight(key: &[u8]) -> u64 {
    let (first, last) = ends(key, 4);
    let last = (u32::from_le_bytes(last) as u64).wrapping_mul(BY_LENGTH.last_four[key.len() % 16]);
    u32::from_le_bytes(first) as u64 | last
}

/// The first and the last `N` bytes of a key of at least `least`, and otherwise zeros.
#[inline(always)]
fn ends<const N: usize>(key: &[u8], least: usize) -> ([u8; N], [u8; N]) {
    let bytes = select_unpredictable(key.len() >= least, key, &BY_LENGTH.zeros);
    match (bytes.first_chunk(), bytes.last_chunk()) {
        (Some(&first), Some(&last)) => (first, last),
        _ => ([0; N], [0; N]),
    }
}

/// Where a long key's middle window starts, given where its last one does.
#[inline(always)]
pub const fn middle(last: usize) -> usize {
    if last < 16 { last } else { 16 }
}

/// The sixteen bytes at `at`, or zeros if the key ends first.
#[inline(always)]
pub const fn window(key: &[u8], at: usize) -> &[u8; 16] {
    if let Some((_, rest)) = key.split_at_checked(at)
        && let Some(bytes) = rest.first_chunk()
    {
        bytes
    } else {
        &BY_LENGTH.zeros
    }
}

/// A window as a block. Read by halves, it is not kept in registers until it is compared.
#[inline(always)]
pub const fn block(key: &[u8], at: usize) -> u128 {
    let [low, high] = window(key, at).as_chunks().0 else { return 0 };
    u64::from_le_bytes(*low) as u128 | (u64::from_le_bytes(*high) as u128) << 64
}

#[cfg(test)]
mod tests {
    use super::{SHORT, pack, short};

    #[test]
    fn short_agrees_with_pack() {
        let bytes: [u8; SHORT] = core::array::from_fn(|at| 0xff - 7 * at as u8);
        for len in 0..=SHORT {
            let key = &bytes[..len];
            for often_tiny in [false, true] {
                assert_eq!(short(key, true, often_tiny), Some(pack(key)), "{len} bytes");
                assert_eq!(
                    short(key, false, often_tiny) == Some(pack(key)),
                    len <= 8,
                    "{len} bytes"
                );
            }
        }
    }
}
