//! Tables that the compiler builds, from keys that only it can evaluate. Only the macros need this.
//!
//! The keys become [`parts`], a [`search`] finds their index, and [`store`] holds the result. Rows
//! are in the order written, so the keys and the values stay the arrays that the user wrote.
//!
//! rustc allows each constant two million steps, where a step is a call or a turn of a loop. So
//! each stage is a constant of its own, and has a bound that keeps it within that.

pub mod parts;
pub mod search;
pub mod store;
