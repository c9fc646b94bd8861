//! The runtime's `Packed` values, owning their bytes.

use std::collections::HashMap;

use fks_runtime::__private::Packed;

use crate::error::{Error, ErrorKind};
use crate::limits::check_packed;

#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct PackedValues {
    text: String,
    spans: Vec<u8>,
    width: usize,
    len_bits: u32,
}

impl PackedValues {
    /// Packs the value of each row, and checks that the runtime reads each back.
    pub fn new<'a>(by_row: impl Iterator<Item = &'a str> + Clone) -> Result<Self, Error> {
        let (mut distinct, mut starts, mut spans) = (Vec::new(), HashMap::new(), Vec::new());
        let mut text_len = 0;
        for value in by_row.clone() {
            let start = *starts.entry(value).or_insert_with(|| {
                distinct.push(value);
                text_len += value.len();
                text_len - value.len()
            });
            check_packed(text_len)?;
            spans.push((start as u64, value.len() as u64));
        }
        let bits = |number: u64| u64::BITS - number.leading_zeros();
        let len_bits = spans.iter().map(|&(_, len)| bits(len)).max().unwrap_or(0);
        let width = (bits(text_len as u64) + len_bits).div_ceil(8).max(1) as usize;
        let mut bytes = Vec::with_capacity(width * spans.len() + 8);
        for (start, len) in spans {
            bytes.extend_from_slice(&(start << len_bits | len).to_le_bytes()[..width]);
        }
        bytes.resize(bytes.len() + 8 - width, 0);

        let text = [&[" "], &*distinct, &[" "]].concat().concat();
        let packed = Self { text, spans: bytes, width, len_bits };
        let view = packed.view();
        if by_row.enumerate().any(|(row, value)| view.text.get(view.span(row)) != Some(value)) {
            let message =
                "a packed value does not read back, which is a fault in fks; use `&str` values";
            return Err(Error::new(ErrorKind::Construction, message));
        }
        Ok(packed)
    }

    pub fn view(&self) -> Packed<'_> {
        Packed { text: &self.text, spans: &self.spans, width: self.width, len_bits: self.len_bits }
    }
}
