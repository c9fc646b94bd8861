//! What a user would write. Each module but `harness` is a topic.

mod collections;
mod compiler;
mod composite;
mod constant_limits;
mod constants;
mod error_messages;
mod footprint;
mod from_phf;
mod generated;
mod harness;
mod held;
mod hidden_items;
mod macros;
mod mistakes;
mod named;
mod packed;
mod prefixes;
mod public_names;
mod unicode_case;
