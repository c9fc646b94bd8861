//! The steps that build a table. No lookup runs them.
//!
//! Each is a `const fn` on borrowed memory, so that the generator and constant evaluation
//! run the same code.

pub mod digests;
pub mod first_level;
pub mod lengths;
pub mod overlay;
pub mod text;
