//! Many texts or lists in one array, with no pointer for each.

use std::collections::HashMap;
use std::hash::Hash;

use fks_runtime::__private::Packed;

use crate::error::{Error, ErrorKind};
use crate::limits::check_packed;

/// Where each row's items lie in a pool: the length in the low bits, and above them the start.
#[derive(Clone, Debug)]
pub struct Spans {
    /// `width` bytes for each row, and then zeros, so that eight can be read of each.
    pub bytes: Vec<u8>,
    pub width: usize,
    pub len_bits: u32,
}

impl Spans {
    /// Also gives the distinct rows, which are the pool if they are joined. `len` counts a row's items.
    pub fn pool<T: Copy + Eq + Hash>(
        by_row: impl Iterator<Item = T>,
        len: impl Fn(T) -> usize,
    ) -> Result<(Self, Vec<T>), Error> {
        let (mut distinct, mut starts, mut spans) = (Vec::new(), HashMap::new(), Vec::new());
        let mut pool_len = 0;
        for row in by_row {
            let start = *starts.entry(row).or_insert_with(|| {
                distinct.push(row);
                pool_len += len(row);
                pool_len - len(row)
            });
            check_packed(pool_len)?;
            spans.push((start as u64, len(row) as u64));
        }
        let bits = |number: u64| u64::BITS - number.leading_zeros();
        let len_bits = spans.iter().map(|&(_, len)| bits(len)).max().unwrap_or(0);
        let width = (bits(pool_len as u64) + len_bits).div_ceil(8).max(1) as usize;
        let mut bytes = Vec::with_capacity(width * spans.len() + 8);
        for (start, len) in spans {
            bytes.extend_from_slice(&(start << len_bits | len).to_le_bytes()[..width]);
        }
        bytes.resize(bytes.len() + 8 - width, 0);
        Ok((Self { bytes, width, len_bits }, distinct))
    }
}

/// The runtime's `Packed` values, owning their bytes.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct PackedValues {
    text: String,
    spans: Spans,
}

impl PackedValues {
    /// Packs the value of each row, and checks that the runtime reads each back.
    pub fn new<'a>(by_row: impl Iterator<Item = &'a str> + Clone) -> Result<Self, Error> {
        let (spans, distinct) = Spans::pool(by_row.clone(), str::len)?;
        let packed = Self { text: [&[" "], &*distinct, &[" "]].concat().concat(), spans };
        let view = packed.view();
        if by_row.enumerate().any(|(row, value)| view.text.get(view.span(row)) != Some(value)) {
            let message =
                "a packed value does not read back, which is a fault in fks; use `&str` values";
            return Err(Error::new(ErrorKind::Construction, message));
        }
        Ok(packed)
    }

    pub fn view(&self) -> Packed<'_> {
        let Spans { ref bytes, width, len_bits } = self.spans;
        Packed { text: &self.text, spans: bytes, width, len_bits }
    }
}
