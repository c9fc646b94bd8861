//! Doubts about a file. Each topic gives one warning, however many rows raise it.

use super::record::Role;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    // The whole file.
    ByteOrderMark,
    Garbled,
    Format,
    Delimiter,
    Records,
    // The rows around the table.
    Title,
    Header,
    Comment,
    Footnotes,
    // Rows.
    SkippedInvalid,
    SkippedEmpty,
    EmptyQuotes,
    BlankKey,
    EmptyKey,
    Uneven,
    LinedUp,
    Swallowed,
    CutByComment,
    // Cells and columns.
    Trimmed,
    JsonNumber,
    Underflow,
    Radix(Role),
    NumericName(Role),
    OtherField(Role),
}

#[derive(Default)]
pub struct Warnings(Vec<Warning>);

/// The first doubt on a topic, and how many followed it.
struct Warning {
    topic: Topic,
    /// It starts with its place.
    doubt: String,
    cure: String,
    more: usize,
}

impl Warnings {
    /// `words` gives the doubt and its cure.
    pub fn add(&mut self, topic: Topic, words: impl FnOnce() -> (String, String)) {
        if let Some(warning) = self.0.iter_mut().find(|warning| warning.topic == topic) {
            warning.more += 1;
        } else {
            let (doubt, cure) = words();
            self.0.push(Warning { topic, doubt, cure, more: 0 });
        }
    }

    pub fn into_messages(self) -> Vec<String> {
        let first = "of which this is the first";
        let word = |Warning { topic, doubt, cure, more }| match (topic, more + 1) {
            (Topic::SkippedInvalid, 1) => format!("{doubt}skipped 1 invalid row: {cure}"),
            (Topic::SkippedInvalid, rows) => {
                format!("{doubt}skipped {rows} invalid rows, {first}: {cure}")
            }
            (Topic::SkippedEmpty, 1) => format!("{doubt}skipped 1 row whose key is empty{cure}"),
            (Topic::SkippedEmpty, rows) => {
                format!("{doubt}skipped {rows} rows whose key is empty, {first}{cure}")
            }
            (_, 1) => format!("{doubt}; {cure}"),
            _ => format!("{doubt} and {more} more; {cure}"),
        };
        self.0.into_iter().map(word).collect()
    }
}
