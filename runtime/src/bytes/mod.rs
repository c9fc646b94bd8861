//! Reading bytes a word at a time. This is the lowest layer, and knows nothing of keys or tables.

pub mod case;
pub mod compare;
pub mod numbers;
pub mod read;
