//! Reading a string a word at a time. This is the only module with `unsafe` code.
//!
//! A string of up to 15 bytes becomes one block: its bytes in order, zeros, and its length in the
//! top byte. [`pack`] says so plainly. [`short`] gives the same block with no loop and no branch on
//! the length, which real text makes unpredictable: it reads overlapping words, shifts each to its
//! place, and points a read that would not fit at zeros instead.

#![allow(unsafe_code)]

use core::hint::select_unpredictable;

/// The longest string that fits in one block beside its length.
pub const SHORT: usize = 15;

static ZEROS: [u8; 8] = [0; 8];

/// The block of a string of up to [`SHORT`] bytes.
pub const fn pack(key: &[u8]) -> u128 {
    let mut block = [0; 16];
    block.split_at_mut(key.len()).0.copy_from_slice(key);
    block[SHORT] = key.len() as u8;
    u128::from_le_bytes(block)
}

/// What [`pack`] gives, for a key of up to [`SHORT`] bytes.
///
/// Without `past_eight`, the bytes after the eighth are left out. `often_tiny` trades a branch
/// on keys under four bytes for a few instructions on every key.
#[inline(always)]
pub fn short(key: &[u8], past_eight: bool, often_tiny: bool) -> u128 {
    let len = key.len();
    let low = if often_tiny {
        first_eight(key) | tiny(key)
    } else if len >= 4 {
        // SAFETY: the key has four bytes, and `second_quad` leaves four more after its offset.
        unsafe { quads(key.as_ptr(), second_quad(len)) }
    } else {
        core::hint::cold_path();
        tiny(key)
    };
    let high = if past_eight { after_eight(key) } else { 0 };
    low as u128 | ((high | (len as u64) << 56) as u128) << 64
}

/// At most 4, and at most `len - 4` where that does not wrap.
#[inline(always)]
fn second_quad(len: usize) -> usize {
    select_unpredictable(len.wrapping_sub(4) < 4, len.wrapping_sub(4), 4)
}

/// Bytes `0..4` and `second..second + 4`, each in its place.
///
/// # Safety
///
/// `second + 4` bytes must be readable at `start`, and `second` must be at most 4.
#[inline(always)]
unsafe fn quads(start: *const u8, second: usize) -> u64 {
    // SAFETY: both reads lie within the bytes that the caller vouches for; arrays of bytes need no
    // alignment.
    let (first, next) = unsafe { (*start.cast::<[u8; 4]>(), *start.add(second).cast::<[u8; 4]>()) };
    u32::from_le_bytes(first) as u64 | (u32::from_le_bytes(next) as u64) << (8 * second)
}

/// The first eight bytes of a key of at least four, or else 0.
#[inline(always)]
fn first_eight(key: &[u8]) -> u64 {
    let start = select_unpredictable(key.len() >= 4, key.as_ptr(), ZEROS.as_ptr());
    // SAFETY: `second_quad` is at most 4, which `ZEROS` has room for, and the key is chosen only
    // where it is at most `len - 4`.
    unsafe { quads(start, second_quad(key.len())) }
}

/// The bytes after the eighth, or 0 if there are none.
#[inline(always)]
fn after_eight(key: &[u8]) -> u64 {
    let last_eight = key.as_ptr().wrapping_add(key.len()).wrapping_sub(8);
    let start = select_unpredictable(key.len() > 8, last_eight, ZEROS.as_ptr());
    // SAFETY: `start` is the last eight bytes of a key that is longer than that, or `ZEROS`.
    let word = u64::from_le_bytes(unsafe { *start.cast::<[u8; 8]>() });
    word.wrapping_shr((key.len() as u32).wrapping_mul(8).wrapping_neg())
}

/// A key of under four bytes, or else 0.
#[inline(always)]
fn tiny(key: &[u8]) -> u64 {
    const KEEP: [u32; 16] = [0, 0xff, 0xffff, 0xff_ffff, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0, 0];
    let (Some(&first), Some(&last)) = (key.first(), key.last()) else { return 0 };
    let bytes = first as u32 | (key[key.len() / 2] as u32) << 8 | (last as u32) << 16;
    (bytes & KEEP[key.len() % 16]) as u64
}

/// Where a long key's middle window starts, given where its last one does.
#[inline(always)]
pub const fn middle(last: usize) -> usize {
    if last < 16 { last } else { 16 }
}

/// The sixteen bytes at `at`, or 0 if the key ends first.
#[inline(always)]
pub const fn window(key: &[u8], at: usize) -> u128 {
    if let Some((_, rest)) = key.split_at_checked(at)
        && let Some(bytes) = rest.first_chunk()
    {
        u128::from_le_bytes(*bytes)
    } else {
        0
    }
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
                assert_eq!(short(key, true, often_tiny), pack(key), "{len} bytes");
                assert_eq!(short(key, false, often_tiny) == pack(key), len <= 8, "{len} bytes");
            }
        }
    }
}
