//! Data files. `builder`, `dice` and `flags` hold helpers, and each other module a topic.

mod around;
mod builder;
mod cells;
mod delimiters;
mod dialects;
pub mod dice;
mod doubts;
mod encodings;
mod every_small_file;
mod flags;
mod headers;
mod hints;
mod json;
mod lists;
mod messages;
mod rows;
