//! Each public name, used with the types and the traits that users can rely on.

mod builders;
mod data_files;
mod lexers;
mod tables;

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

#[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
#[fks(crate = fks)]
struct Port(u16);

fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>() {}
fn is_choice<T: Copy + Default + Eq + Hash + Debug + Display + FromStr>() {}
