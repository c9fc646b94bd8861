//! Doubts about a file. Each topic gives one warning, however many rows raise it.

use crate::files::record::Role;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Topic {
    // The whole file.
    ByteOrderMark,
    InnerMark,
    Garbled,
    Format,
    OtherFormat,
    Delimiter,
    Records,
    EmptyLists,
    FirstItem,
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
    CommentAtEnd,
    // Cells and columns.
    Trimmed,
    LostQuotes,
    JsonNumber,
    Underflow,
    Radix(Role),
    NumericName(Role),
    DashAfterName(Role),
    OtherField(Role),
}

#[derive(Default)]
pub struct Warnings(Vec<Warning>);

/// The first doubt on a topic, and how many there are.
struct Warning {
    topic: Topic,
    place: String,
    message: String,
    count: usize,
}

impl Warnings {
    /// `words` gives the place, and the doubt with its cure.
    pub fn add(&mut self, topic: Topic, words: impl FnOnce() -> (String, String)) {
        if let Some(warning) = self.0.iter_mut().find(|warning| warning.topic == topic) {
            warning.count += 1;
        } else {
            let (place, message) = words();
            self.0.push(Warning { topic, place, message, count: 1 });
        }
    }

    pub fn into_messages(self) -> impl Iterator<Item = String> {
        self.0.into_iter().map(|Warning { topic, place, message, count }| {
            let (s, first) =
                if count > 1 { ("s", ", of which this is the first") } else { ("", "") };
            let message = match topic {
                Topic::SkippedInvalid => {
                    format!("skipped {count} invalid row{s}{first}: {message}")
                }
                Topic::SkippedEmpty => format!("skipped {count} row{s} whose key is empty{first}"),
                _ if count > 1 => format!("{message} (and {} more like it)", count - 1),
                _ => message,
            };
            format!("{place}: {message}")
        })
    }
}
