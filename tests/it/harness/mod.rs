//! What the topics share: crates that a test compiles, and the settings of a run.

pub mod library;
pub mod outcome;
pub mod random;
pub mod scratch;
pub mod settings;
