//! What a user would write.

mod collections;
mod compiler;
mod composite;
mod constant_limits;
mod constants;
mod error_messages;
mod footprint;
mod from_phf;
mod generated;
mod held;
mod hidden_items;
mod library;
mod macros;
mod mistakes;
mod named;
mod outcome;
mod packed;
mod prefixes;
mod random;
mod released;
mod released_2;
mod released_3;
mod released_4;
mod scratch;
mod settings;
mod unicode_case;
