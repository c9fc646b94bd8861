//! The generator, against plain oracles.

mod builder;
mod command;
mod compiler;
mod default_family;
mod dictionaries;
mod effort;
mod expect;
mod files;
mod folder;
mod key_sets;
mod oracle;
mod plans;
mod properties;
mod records;
mod standalone;
mod terminal;
mod theory;
mod theory_page;
