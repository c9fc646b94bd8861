//! Errors and warnings about a file, and the options that they advise.

mod escape;
mod hints;
mod source;
mod warnings;

pub use escape::{shell_word, visible};
pub use hints::{End, long_delimiter_cure};
pub use source::Source;
pub use warnings::Topic;
