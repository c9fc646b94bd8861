//! The keys of a table that the compiler builds, laid out as the generator lays them out.

use super::{Form, Placement};
use crate::Key;
use crate::table::text::{self, Text};
use crate::table::{Aligned, Keys};

/// Keeps constant evaluation well inside the steps that rustc allows without a lint.
const MOST_BYTES: u64 = 128 * 1024;

/// The lengths of a [`Store`]'s arrays, which only the compiler can know.
pub struct Sizes {
    pub list: usize,
    pub rows: usize,
    pub pool: usize,
}

impl Sizes {
    #[track_caller]
    pub const fn of(mut keys: &[Form<'_>], slots: usize) -> Self {
        let mut sizes = Self { list: slots, rows: 0, pool: 0 };
        while let [Form::Text(key), rest @ ..] = keys {
            sizes = Self { list: 0, rows: slots, pool: sizes.pool + text::pooled_len(key) };
            keys = rest;
        }
        assert!(
            sizes.pool as u64 <= MOST_BYTES,
            "constant keys of over 15 bytes can take 128 KiB together; build a larger table in build.rs, with fks-codegen"
        );
        sizes
    }
}

pub struct Store<K, const LIST: usize, const ROWS: usize, const POOL: usize> {
    list: [K; LIST],
    rows: Aligned<[[u8; 16]; ROWS]>,
    pool: [u8; POOL],
    longest: usize,
    often_tiny: bool,
}

impl<K: Key, const LIST: usize, const ROWS: usize, const POOL: usize> Store<K, LIST, ROWS, POOL> {
    pub const fn new<const SLOTS: usize, const BUCKETS: usize>(
        keys: &[K],
        forms: &[Form<'_>],
        placement: &Placement<SLOTS, BUCKETS>,
    ) -> Self {
        // A spare row may hold any key: that key's lookups go to its own row.
        let mut list = [keys[0]; LIST];
        let spare = if let Form::Text(key) = forms[0] { text::row(key, 0) } else { [0; 16] };
        let (mut rows, mut pool) = ([spare; ROWS], [0; POOL]);
        let (mut position, mut offset, mut longest, mut tiny) = (0, 0, 0, 0);
        while position < keys.len() {
            let row = placement.row_of(position);
            match forms[position] {
                Form::Scalar(_) => list[row] = keys[position],
                Form::Text(key) => {
                    rows[row] = text::row(key, offset);
                    if text::pooled_len(key) > 0 {
                        pool.split_at_mut(offset).1.split_at_mut(key.len()).0.copy_from_slice(key);
                        offset += key.len();
                    }
                    if key.len() > longest {
                        longest = key.len();
                    }
                    tiny += (key.len() < text::TINY) as usize;
                }
            }
            position += 1;
        }
        Self {
            list,
            rows: Aligned(rows),
            pool,
            longest,
            often_tiny: text::often_tiny(tiny, keys.len()),
        }
    }

    pub const fn keys(&'static self) -> Keys<K> {
        let text =
            Text::new(self.longest, self.often_tiny, self.rows.0.as_flattened(), &[], &self.pool);
        Keys { text, list: &self.list }
    }
}
