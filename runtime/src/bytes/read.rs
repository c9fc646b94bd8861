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

/// The `N` bytes at `start`, where `N` is 1, 2, 4 or 8, or else zero.
#[inline(always)]
pub const fn word<const N: usize>(bytes: &[u8], start: usize) -> u64 {
    let len = bytes.len();
    if len < N || start > len - N {
        return 0;
    }
    // Unoptimised, the methods of slices check far more than indexing does.
    if cfg!(debug_assertions) {
        macro_rules! bytes {
            ($($at:literal)*) => { 0 $(| (bytes[start + $at] as u64) << (8 * $at))* };
        }
        return match N {
            1 => bytes[start] as u64,
            2 => bytes!(0 1),
            4 => bytes!(0 1 2 3),
            _ => bytes!(0 1 2 3 4 5 6 7),
        };
    }
    let mut word = [0; 8];
    if let (Some(chunk), Some(low)) =
        (bytes.split_at(start).1.first_chunk::<N>(), word.first_chunk_mut())
    {
        *low = *chunk;
    }
    u64::from_le_bytes(word)
}

/// The first and the last `N` bytes.
#[inline(always)]
pub const fn ends<const N: usize>(bytes: &[u8]) -> Block {
    Block { low: word::<N>(bytes, 0), high: word::<N>(bytes, bytes.len().wrapping_sub(N)) }
}

/// `word` moved up by a number of bytes, modulo eight.
#[inline(always)]
const fn up(word: u64, bytes: usize) -> u64 {
    word << (bytes.wrapping_mul(8) % 64)
}

/// The block of a key of up to sixteen bytes. For a longer key, it is wrong.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn pack(key: &[u8]) -> Block {
    let len = key.len();
    if len > 8 {
        let Block { low, high: last } = ends::<8>(key);
        Block { low, high: last >> (16usize.wrapping_sub(len).wrapping_mul(8) % 64) }
    } else if len >= 4 {
        let Block { low: first, high: last } = ends::<4>(key);
        Block { low: first | up(last, len - 4), high: 0 }
    } else if len > 0 {
        let (middle, last) = (up(key[len / 2] as u64, len / 2), up(key[len - 1] as u64, len - 1));
        Block { low: key[0] as u64 | middle | last, high: 0 }
    } else {
        Block::ZERO
    }
}

/// What each length needs, since a load takes fewer instructions than working it out.
struct ByLength {
    /// The factor that moves the last four bytes to their place. Two bytes look two entries on.
    place: [u64; 24],
    /// How many bits of the last eight bytes are also in the first eight.
    overlap: [u8; 24],
    /// Stands in for a key that is too short for a read.
    zeros: [u8; 16],
}

const BY_LENGTH: &ByLength = &{
    let (mut by, mut byte) = (ByLength { place: [0; 24], overlap: [0; 24], zeros: [0; 16] }, 0);
    while byte < 8 {
        by.place[4 + byte] = up(1, byte);
        by.overlap[16 - byte] = 8 * byte as u8;
        byte += 1;
    }
    by
};

/// What [`pack`] gives, for a key of `STEP` to `longest` bytes, where `STEP` is 1, 2 or 4. For a
/// longer key, the block is wrong.
#[cfg_attr(not(debug_assertions), inline(always))]
pub fn short<const STEP: usize>(key: &[u8], longest: usize) -> Block {
    if cfg!(debug_assertions) {
        // Unoptimised, the branch costs less than the reads.
        return pack(key);
    }
    let (len, mut block) = (key.len(), Block::ZERO);
    let at = if len < 21 { len } else { 0 };
    if STEP == 2 {
        let Block { low: first, high: last } = ends::<2>(key);
        block.low = first | last.wrapping_mul(BY_LENGTH.place[at + 2]);
    } else if let (1, [.., last]) = (STEP, key) {
        let first = u16::from_le_bytes(*or_zeros(len >= 2, key.first_chunk())) as u64;
        block.low = first | (*last as u64).wrapping_mul(BY_LENGTH.place[at + 3]);
    }
    if STEP == 4 || longest > 3 {
        let first = u32::from_le_bytes(*or_zeros(len >= 4, key.first_chunk())) as u64;
        let last = u32::from_le_bytes(*or_zeros(len >= 4, key.last_chunk())) as u64;
        block.low |= first | last.wrapping_mul(BY_LENGTH.place[at]);
        if longest > 8 {
            let [first @ .., _] = or_zeros::<9>(len >= 9, key.first_chunk());
            let [_, last @ ..] = or_zeros::<9>(len >= 9, key.last_chunk());
            block.low = select(len >= 9, u64::from_le_bytes(*first), block.low);
            block.high = u64::from_le_bytes(*last) >> (BY_LENGTH.overlap[at] % 64);
        }
    }
    block
}

/// The block of a key of 1 to [`SHORT`] bytes.
#[inline(always)]
pub fn any_short(key: &[u8]) -> Option<Block> {
    if key.len().wrapping_sub(1) < SHORT { Some(short::<1>(key, SHORT)) } else { None }
}

/// `fits` says again whether there is a chunk, so that the choice needs no branch.
#[inline(always)]
fn or_zeros<const N: usize>(fits: bool, chunk: Option<&[u8; N]>) -> &[u8; N] {
    let zeros = const { BY_LENGTH.zeros.first_chunk().unwrap() };
    select(fits, if let Some(chunk) = chunk { chunk } else { zeros }, zeros)
}

/// The first and the last `step` bytes in one word, where `step` is 1, 2 or 4.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn joined_ends(key: &[u8], step: usize) -> u64 {
    let ends = match step {
        4 => ends::<4>(key),
        2 => ends::<2>(key),
        _ => ends::<1>(key),
    };
    ends.low | ends.high << 32
}

/// The row of `width` bytes at `index`, where `width` is 4, 8 or 16.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn row(rows: &[u8], index: usize, width: usize) -> Option<Block> {
    let start = index.wrapping_mul(width);
    if start.wrapping_add(width) > rows.len() {
        return None;
    }
    Some(match width {
        16 => Block { low: word::<8>(rows, start), high: word::<8>(rows, start.wrapping_add(8)) },
        8 => Block { low: word::<8>(rows, start), high: 0 },
        _ => Block { low: word::<4>(rows, start), high: 0 },
    })
}

/// `len` bytes from `start`.
#[inline(always)]
pub const fn slice(bytes: &[u8], start: usize, len: usize) -> Option<&[u8]> {
    let Some((head, _)) = bytes.split_at_checked(start.wrapping_add(len)) else { return None };
    let Some((_, bytes)) = head.split_at_checked(start) else { return None };
    Some(bytes)
}

/// The `N` bytes before `end`, or else the last `N`. In this form, the optimiser sees that they fit.
#[inline(always)]
pub const fn window_bytes<const N: usize>(key: &[u8], end: usize) -> Option<&[u8; N]> {
    key.split_at(if end < key.len() { end } else { key.len() }).0.last_chunk()
}

/// Those bytes, where `N` is 8 or 16.
#[cfg_attr(not(debug_assertions), inline(always))]
pub const fn window<const N: usize>(key: &[u8], end: usize) -> Block {
    if cfg!(debug_assertions) {
        let end = if end < key.len() { end } else { key.len() };
        return Block {
            low: word::<8>(key, end.wrapping_sub(N)),
            high: word::<8>(key, end.wrapping_sub(8)),
        };
    }
    if let Some(bytes) = window_bytes::<N>(key, end) { ends::<8>(bytes) } else { Block::ZERO }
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
                assert_eq!(short::<1>(key, longest), pack(key));
                assert!(len < 2 || short::<2>(key, longest) == pack(key));
                assert!(len < 4 || short::<4>(key, longest) == pack(key));
            }
        }
    }
}
