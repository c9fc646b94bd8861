//! Integers of any type, or of a type that a macro cannot see.

use std::fmt;

use super::{Literal, ToKey, convert::Plain};

#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub struct Integer {
    pub magnitude: u128,
    pub negative: bool,
    pub ty: Option<IntegerType>,
}

macro_rules! integer_types {
    ($($variant:ident $ty:ident $bits:literal),*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        #[doc(hidden)]
        pub enum IntegerType {
            $($variant,)*
        }

        impl IntegerType {
            pub fn named(name: &str) -> Option<Self> {
                [$(Self::$variant),*].into_iter().find(|ty| ty.name() == name)
            }

            pub fn name(self) -> &'static str {
                match self {
                    $(Self::$variant => stringify!($ty),)*
                }
            }

            pub(crate) fn is_signed(self) -> bool {
                self.name().starts_with('i')
            }

            pub(crate) fn bits(self) -> u32 {
                match self {
                    $(Self::$variant => $bits,)*
                }
            }
        }

        $(impl ToKey<Plain> for $ty {
            const __FKS_IS_BYTE: bool = matches!(IntegerType::$variant, IntegerType::U8);

            fn __fks_to_key(&self) -> Literal {
                let (magnitude, negative) = (self.abs_diff(0) as u128, self.cmp(&0).is_lt());
                Literal::Integer(Integer { magnitude, negative, ty: Some(IntegerType::$variant) })
            }
        })*
    };
}

// The target may be wider than the host, so `usize` counts as 64 bits until it is compiled.
integer_types!(
    U8 u8 8, U16 u16 16, U32 u32 32, U64 u64 64, U128 u128 128, Usize usize 64,
    I8 i8 8, I16 i16 16, I32 i32 32, I64 i64 64, I128 i128 128, Isize isize 64
);

impl Integer {
    /// The value in two's complement.
    pub(crate) fn block(self) -> u128 {
        if self.negative { self.magnitude.wrapping_neg() } else { self.magnitude }
    }

    /// The bits that the value needs, besides a sign.
    pub(crate) fn bits(self) -> u32 {
        u128::BITS - self.magnitude.saturating_sub(self.negative.into()).leading_zeros()
    }

    pub(crate) fn size(self) -> usize {
        self.ty.map_or(0, |ty| ty.bits() as usize / 8)
    }

    /// Whether the value is within its type, or within some type if it has none.
    pub fn fits(self) -> bool {
        let signed = self.ty.map_or(self.negative, IntegerType::is_signed);
        (signed || !self.negative)
            && self.bits() + u32::from(signed) <= self.ty.map_or(128, IntegerType::bits)
    }
}

/// A Rust literal, with digits grouped as clippy likes them.
impl fmt::Display for Integer {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        let mut digits = self.magnitude.to_string();
        if digits.len() > 5 {
            for at in (1..=digits.len() - 3).rev().step_by(3) {
                digits.insert(at, '_');
            }
        }
        let sign = if self.negative { "-" } else { "" };
        write!(formatter, "{sign}{digits}{}", self.ty.map_or("", IntegerType::name))
    }
}
