//! Reading a string as little-endian words, without reading past either end.
//!
//! A short string becomes a [`Block`]. [`pack`] does that plainly, with a branch on the length.
//! Real text makes that branch unpredictable, so [`short`] makes every read that any length needs,
//! and points those that would not fit at zeros.
//!
//! A string of eight bytes or more is read in [windows](window) of 8 or 16 bytes, which may overlap.

use crate::hint::select;

/// The longest string that fits in a block beside its length.
pub const SHORT: usize = 15;

/// Two words. For a short string they hold its bytes in order, then zeros.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Block {
    pub low: u64,
    pub high: u64,
}

impl Block {
    pub const ZERO: Self = Self { low: 0, high: 0 };
    pub const SPACES: Self = Self { low: 0x2020_2020_2020_2020, high: 0x2020_2020_2020_2020 };

    /// The same block with `len` in the last of `width` bytes, where `width` is 4, 8 or 16.
    #[inline(always)]
    pub const fn with_len(self, len: usize, width: usize) -> Self {
        if width == 16 {
            Self { low: self.low, high: self.high | (len as u64) << 56 }
        } else {
            Self { low: self.low | up(len as u64, width.wrapping_sub(1)), high: 0 }
        }
    }

    #[inline(always)]
    pub const fn bits(self) -> u128 {
        self.low as u128 | (self.high as u128) << 64
    }
}

/// The `size` bytes at `start`, where `size` is 1, 2, 3, 4 or 8, or else zero.
///
/// The methods of slices would be calls in a build that is unoptimised, or optimised for size. An
/// optimiser makes one load of each arm, if it does so before it inlines: hence no `inline(always)`,
/// and no const parameter.
///
/// The third test follows from the others. But where every caller has eight bytes, the optimiser drops
/// the first, and would then check each byte, and so not inline this.
#[inline]
pub const fn word(bytes: &[u8], start: usize, size: usize) -> u64 {
    macro_rules! joined {
        ($size:literal: $($at:literal)*) => {
            if bytes.len() < $size || start > bytes.len() - $size || start + $size > bytes.len() {
                0
            } else {
                bytes[start] as u64 $(| (bytes[start + $at] as u64) << (8 * $at))*
            }
        };
    }
    match size {
        1 => joined!(1:),
        2 => joined!(2: 1),
        3 => joined!(3: 1 2),
        4 => joined!(4: 1 2 3),
        _ => joined!(8: 1 2 3 4 5 6 7),
    }
}

/// The first and the last `size` bytes.
#[inline(always)]
pub const fn ends(bytes: &[u8], size: usize) -> Block {
    Block { low: word(bytes, 0, size), high: word(bytes, bytes.len().wrapping_sub(size), size) }
}

/// The `size` bytes at `start`, where `size` is 4, 8 or 16.
#[inline(always)]
pub const fn block(bytes: &[u8], start: usize, size: usize) -> Block {
    Block {
        low: word(bytes, start, size),
        high: if size == 16 { word(bytes, start.wrapping_add(8), 8) } else { 0 },
    }
}

/// `word` moved up by a number of bytes, modulo eight.
#[inline(always)]
const fn up(word: u64, bytes: usize) -> u64 {
    word << (bytes.wrapping_mul(8) % 64)
}

/// The block of a key of up to sixteen bytes. For a longer key, it is wrong.
#[inline(always)]
pub const fn pack(key: &[u8]) -> Block {
    let len = key.len();
    if len > 8 {
        let Block { low, high: last } = ends(key, 8);
        Block { low, high: last >> (16usize.wrapping_sub(len).wrapping_mul(8) % 64) }
    } else if len >= 4 {
        let Block { low: first, high: last } = ends(key, 4);
        Block { low: first | up(last, len - 4), high: 0 }
    } else {
        tiny(key)
    }
}

/// The block of a key of up to three bytes.
#[inline(always)]
pub const fn tiny(key: &[u8]) -> Block {
    let len = key.len();
    if len == 0 {
        return Block::ZERO;
    }
    let (middle, last) = (up(key[len / 2] as u64, len / 2), up(key[len - 1] as u64, len - 1));
    Block { low: key[0] as u64 | middle | last, high: 0 }
}

/// What each length needs, since a load takes fewer instructions than working it out.
struct ByLength {
    /// The factor that moves the last four bytes to their place. Two bytes look two entries on, and
    /// one byte three.
    place: [u64; SHORT + 4],
    /// How many bits of the last eight bytes are also in the first eight.
    overlap: [u8; SHORT + 2],
    /// Stands in for a key that is too short for a read.
    zeros: [u8; 16],
}

const BY_LENGTH: &ByLength = &{
    let mut by = ByLength { place: [0; SHORT + 4], overlap: [0; SHORT + 2], zeros: [0; 16] };
    let mut byte = 0;
    while byte < 8 {
        by.place[4 + byte] = up(1, byte);
        by.overlap[16 - byte] = 8 * byte as u8;
        byte += 1;
    }
    by
};

/// What [`pack`] gives, for a key of `step` to `longest` bytes, where `step` is 1, 2, 4 or 8. For a
/// longer key, the block is wrong.
#[inline(always)]
pub fn short(key: &[u8], step: usize, longest: usize) -> Block {
    let (len, mut block) = (key.len(), Block::ZERO);
    let at = if len <= SHORT { len } else { 0 };
    if step == 8 {
        let Block { low, high: last } = ends(key, 8);
        // A key of eight bytes overlaps in all 64 bits, which no one shift drops.
        return Block { low, high: last >> 8 >> (BY_LENGTH.overlap[at + 1] % 64) };
    } else if step == 2 {
        let Block { low: first, high: last } = ends(key, 2);
        block.low = first | last.wrapping_mul(BY_LENGTH.place[at + 2]);
    } else if let (1, [.., last]) = (step, key) {
        let first = word(or_zeros(key, 2), 0, 2);
        block.low = first | (*last as u64).wrapping_mul(BY_LENGTH.place[at + 3]);
    }
    if step == 4 || longest > 3 {
        let Block { low: first, high: last } = ends(or_zeros(key, 4), 4);
        block.low |= first | last.wrapping_mul(BY_LENGTH.place[at]);
        if longest > 8 {
            let Block { low: first, high: last } = ends(or_zeros(key, 9), 8);
            block.low = select(len >= 9, first, block.low);
            block.high = last >> (BY_LENGTH.overlap[at] % 64);
        }
    }
    block
}

/// The block of a key of 1 to [`SHORT`] bytes.
#[inline(always)]
pub fn any_short(key: &[u8]) -> Option<Block> {
    if key.len().wrapping_sub(1) < SHORT { Some(short(key, 1, SHORT)) } else { None }
}

/// The key, if it has `len` bytes, and otherwise zeros.
#[inline(always)]
fn or_zeros(key: &[u8], len: usize) -> &[u8] {
    select(key.len() >= len, key, &BY_LENGTH.zeros)
}

/// The row of `width` bytes at `index`, where `width` is 4, 8 or 16.
#[inline(always)]
pub const fn row(rows: &[u8], index: usize, width: usize) -> Option<Block> {
    let start = index.wrapping_mul(width);
    if start.wrapping_add(width) <= rows.len() { Some(block(rows, start, width)) } else { None }
}

/// `len` bytes from `start`.
#[inline(always)]
pub const fn slice(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    let Some((head, _)) = bytes.split_at_checked(start.wrapping_add(len)) else { return None };
    let Some((_, bytes)) = head.split_at_checked(start) else { return None };
    Some(bytes)
}

/// The `size` bytes before `end`, or else the last so many, where `size` is 8 or 16.
#[inline(always)]
pub const fn window(key: &[u8], end: usize, size: usize) -> Block {
    block(key, if end < key.len() { end } else { key.len() }.wrapping_sub(size), size)
}

/// Runs `$body` with the end of each [`window`] of `$size` that `$len` bytes need: the first, the
/// last, and those between. It takes at least `$windows`, up to four, whatever the length.
macro_rules! for_each_window {
    ($end:ident in $len:expr, $size:expr, $windows:expr => $body:expr) => {{
        let mut $end = $size;
        $body;
        $end = usize::MAX;
        $body;
        $end = 2 * $size;
        if $windows > 2 {
            $body;
            $end += $size;
            if $windows > 3 {
                $body;
                $end += $size;
            }
        }
        while $end < $len {
            $body;
            $end += $size;
        }
    }};
}

pub(crate) use for_each_window;

#[cfg(test)]
mod tests {
    use super::{SHORT, pack, short};

    #[test]
    fn both_reads_give_the_bytes_in_order() {
        let bytes: [u8; 16] = core::array::from_fn(|at| 0xff - 7 * at as u8);
        for len in 0..=16 {
            let (key, mut padded) = (&bytes[..len], [0; 16]);
            padded[..len].copy_from_slice(key);
            assert_eq!(pack(key).bits(), u128::from_le_bytes(padded), "{len} bytes");
            for longest in len..=SHORT {
                assert_eq!(short(key, 1, longest), pack(key));
                assert!(len < 2 || short(key, 2, longest) == pack(key));
                assert!(len < 4 || short(key, 4, longest) == pack(key));
                assert!(len < 8 || short(key, 8, longest) == pack(key));
            }
        }
    }
}
