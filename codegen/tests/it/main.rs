//! The generator, against plain oracles.

mod builder;
mod command;
mod default_family;
mod files;
mod key_sets;
mod oracle;
mod properties;
mod theory;
