//! The runtime's `Text`, owning its bytes.

use fks_runtime::__private::{Lengths, Reads, Text, TextLayout};

#[derive(Clone, Debug)]
pub struct TextStore {
    layout: TextLayout,
    pub buffer: Vec<u8>,
}

impl TextStore {
    pub fn new(keys: &[&[u8]], lengths: &Lengths, entry_of_row: &[u32], wants_masks: bool) -> Self {
        let reads = lengths.reads();
        // Gathering the keys in a short loop lets a large table's cache misses overlap.
        let (mut by_row, mut pooled) = (Vec::with_capacity(entry_of_row.len()), 0);
        for &entry in entry_of_row {
            let key = keys[entry as usize];
            pooled += if key.len() < reads.width { 0 } else { key.len() };
            by_row.push(key);
        }
        let mut layout = TextLayout::new(reads, lengths, by_row.len(), pooled, wants_masks);
        let mut buffer = vec![0; layout.bytes];
        let bytes = buffer.as_mut_slice();
        by_row.into_iter().for_each(|key| layout.push(bytes, key));
        layout.finish(bytes);
        Self { layout, buffer }
    }

    pub fn reads(&self) -> Reads {
        self.layout.reads
    }

    /// Whether a long key's row holds its start and its length.
    pub fn has_spans_in_rows(&self) -> bool {
        let Text { rows, pool, starts, .. } = self.arrays();
        !rows.is_empty() && !pool.is_empty() && starts.width == 0
    }

    /// The arrays that are printed.
    pub fn arrays(&self) -> Text<'_> {
        self.layout.view(&self.buffer)
    }

    /// `are_strings` says whether the keys are UTF-8.
    pub fn view(&self, are_strings: bool) -> Text<'_> {
        let text = self.arrays();
        let string =
            |bytes| std::str::from_utf8(bytes).ok().filter(|_| are_strings).unwrap_or_default();
        Text { strings: [string(text.rows), string(text.pool)], ..text }
    }
}
