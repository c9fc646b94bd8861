//! Data files. `builder` holds helpers, and each other module a topic.

mod around;
mod builder;
mod cells;
mod comments;
mod delimiters;
mod dialects;
mod encodings;
mod every_small_file;
mod headers;
mod json;
mod messages;
mod rows;
