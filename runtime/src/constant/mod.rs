//! Tables and lookups in constant evaluation, where a trait's methods cannot be called.

mod lookup;
#[doc(hidden)]
pub mod parts;
#[doc(hidden)]
pub mod store;
