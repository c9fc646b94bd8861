//! The layout and the hashing of format 1. Users have committed such tables, so nothing that this
//! computes may change. `docs/formats.md` describes the fields.

use crate::bytes::case::Case;
use crate::bytes::numbers::Numbers;
use crate::bytes::read::{self, SHORT};
use crate::classic::Classic;
use crate::family::scale;
use crate::key::parts::folded;

#[doc(hidden)]
#[macro_export]
macro_rules! __format_1 {
    (
        len: $len:tt,
        family: $family:ident,
        case: $case:ident,
        seeds: [$($seed:tt,)*],
        index: $layout:ident $index:tt,
        keys: $store:ident $keys:tt,
        $(values: $values:tt,)?
    ) => {
        $crate::__table!(@collection $family $store $keys [$($values)?] {
            use $crate::__private::{Case, Format1, Layout, ListedRow, Numbers, RawTable};
            const SEEDS: [::core::primitive::u64; 7] = [$($seed),*];
            const OLD: &Format1<'static> = &{
                let mut __fks_old = Format1 { seeds: SEEDS, ..Format1::EMPTY };
                $crate::__format_1!(@index __fks_old $layout $index);
                $crate::__format_1!(@keys __fks_old $store $keys);
                __fks_old
            };
            $crate::__format_1!(@ordered $layout $index
                RawTable::new($len, Layout::Format1 { old: OLD, case: Case::$case, listed: ListedRow::NONE }))
        })
    };

    (@index $old:ident flat { rows: $rows:tt, }) => { $old.first_level = Numbers { width: 1, bytes: $rows } };
    (@index $old:ident overlaid { slots: $slots:tt, draws: $draws:tt, $($order:tt)* }) => {
        $old = Format1 { first_level: Numbers { width: 2, bytes: $draws }, slots: $slots, ..$old }
    };
    (@index $old:ident classic { $($fields:tt)* }) => {
        $old.classic = ::core::option::Option::Some($crate::__table!(@classic { seeds: [SEEDS[0], SEEDS[1], SEEDS[2]], $($fields)* }))
    };

    (@keys $old:ident list $keys:tt) => {};
    (@keys $old:ident $text:ident { longest: $longest:tt, often_tiny: $tiny:tt, rows: $rows:tt, masks: $masks:tt, pool: $pool:tt, }) => {
        $old = Format1 { longest: $longest, rows: $rows, is_masked: !$masks.is_empty(), pool: $pool, ..$old }
    };

    (@ordered overlaid { slots: $slots:tt, draws: $draws:tt, rows: $rows:tt, positions: $positions:tt, } $table:expr) => {
        $crate::__table!(@ordered $rows $positions $table)
    };
    (@ordered $layout:ident $index:tt $table:expr) => { $table };
}

pub struct Format1<'a> {
    pub seeds: [u64; 7],
    /// A classic table has this, and no first level.
    pub classic: Option<&'a Classic<'a>>,
    /// The rows of a flat table, of one byte each, or the draws of an overlaid one, of two.
    pub first_level: Numbers<'a>,
    pub slots: u32,
    pub longest: usize,
    /// Sixteen bytes for each key that is stored as text: a short key with its length, or else an
    /// offset in the pool and a length.
    pub rows: &'a [u8],
    /// Whether short keys were hashed as if every byte were a letter.
    pub is_masked: bool,
    pub pool: &'a [u8],
}

impl<'a> Format1<'a> {
    pub const EMPTY: Self = Self {
        seeds: [0; 7],
        classic: None,
        first_level: Numbers::INDICES,
        slots: 0,
        longest: usize::MAX,
        rows: &[],
        is_masked: false,
        pool: &[],
    };

    #[inline]
    pub const fn add_block(&self, digest: u64, block: u128) -> u64 {
        mix(block, self.seeds[0].wrapping_add(digest), self.seeds[1])
    }

    #[inline]
    pub const fn text_digest(&self, key: &[u8], case: Case) -> u64 {
        if key.len() <= SHORT {
            let block = read::pack(key).with_len(key.len(), 16);
            let blur = if self.is_masked { u128::MAX / 0xff * 0x20 } else { 0 };
            return self.add_block(0, folded(block, case) | blur);
        }
        let ([s0, s1, s2, s3, s4, s5, per_byte], last) = (self.seeds, key.len() - 16);
        let mut middle = mix(window(key, if last < 16 { last } else { 16 }, case), s4, s5);
        let mut at = 32;
        while at < last {
            middle = mix(window(key, at, case), s4.wrapping_add(middle), s5);
            at += 16;
        }
        mix(window(key, 0, case), s0, s1)
            .wrapping_add(mix(window(key, last, case), s2, s3))
            .wrapping_add(per_byte.wrapping_mul(key.len() as u64).rotate_left(32))
            .wrapping_add(middle)
    }

    /// The row of a digest, in a table that is not classic.
    #[inline]
    pub const fn row(&self, digest: u64) -> usize {
        let is_overlaid = self.first_level.width == 2;
        let count = self.first_level.bytes.len() >> is_overlaid as u32;
        let number = self.first_level.get(digest as usize & count.wrapping_sub(1));
        (if is_overlaid { scale(digest.wrapping_mul(number as u64), self.slots) } else { number })
            as usize
    }

    #[inline]
    pub const fn key(&self, row: usize) -> Option<&'a [u8]> {
        let Some(block) = read::row(self.rows, row, 16) else { return None };
        match (block.high >> 56) as usize {
            len @ ..=SHORT => read::slice(self.rows, 16 * row, len),
            _ => read::slice(self.pool, block.low as usize, block.high as u32 as usize),
        }
    }

    #[cold]
    pub fn string(&self, row: usize) -> Option<&'a str> {
        core::str::from_utf8(self.key(row)?).ok()
    }
}

#[inline]
const fn window(key: &[u8], at: usize, case: Case) -> u128 {
    folded(read::block(key, at, 16), case)
}

#[inline]
const fn mix(block: u128, low_seed: u64, high_seed: u64) -> u64 {
    let low = (block as u64).wrapping_add(low_seed);
    let high = ((block >> 64) as u64).wrapping_add(high_seed);
    let product = low as u128 * high as u128;
    product as u64 ^ (product >> 64) as u64
}
