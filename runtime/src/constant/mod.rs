//! Tables and lookups in constant evaluation.
//!
//! A `const fn` cannot call a trait's methods, so each key type names an encoder with an inherent
//! `const fn __fks_form`, and everything else works on the [`Form`].

mod lookup;
#[doc(hidden)]
mod placement;
#[doc(hidden)]
mod store;

use core::marker::PhantomData;

pub use placement::Placement;
pub use store::{Sizes, Store};

use crate::Key;
use crate::table::case::Case;
use crate::table::digest::Seeds;
use crate::table::text;

/// A key as constant evaluation sees it.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum Form<'a> {
    Scalar(u128),
    Text(&'a [u8]),
}

impl Form<'_> {
    const fn digest(self, seeds: &Seeds, case: Case, masked: bool) -> u64 {
        match self {
            Self::Scalar(block) => seeds.absorb(0, block),
            Self::Text(bytes) => text::digest(seeds, bytes, case, masked),
        }
    }

    const fn equals(self, other: Self, case: Case) -> bool {
        match (self, other) {
            (Self::Scalar(left), Self::Scalar(right)) => left == right,
            (Self::Text(left), Self::Text(right)) => case.equal(left, right),
            _ => false,
        }
    }
}

#[diagnostic::on_unimplemented(
    message = "keys of type `{Self}` cannot be constant expressions",
    note = "those can be integers, `char`, `bool`, `&str`, `&[u8]` and types with `#[derive(fks::Key)]`",
    note = "write other keys as literals, or build the table in build.rs"
)]
#[doc(hidden)]
pub trait ConstKey: Key {
    /// Has `const fn __fks_form(key: Self) -> Form<'static>`.
    type Encoder;
}

pub struct Encoder<K>(PhantomData<K>);

macro_rules! encoders {
    ($($ty:ty),* => |$key:ident| $form:expr) => {$(
        impl ConstKey for $ty {
            type Encoder = Encoder<Self>;
        }

        impl Encoder<$ty> {
            pub const fn __fks_form($key: $ty) -> Form<'static> {
                $form
            }
        }
    )*};
}

encoders!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize, char, bool
    => |key| Form::Scalar(key as u128));
encoders!(&'static str => |key| Form::Text(key.as_bytes()));
encoders!(&'static [u8] => |key| Form::Text(key));
