//! What `#[derive(Named)]` needs at run time.

use core::fmt;

/// The error of `FromStr` for an enum with [`Named`](crate::Named): the text names no variant.
///
/// ```
/// #[derive(Debug, fks::Named)]
/// #[fks(from_str)]
/// enum Suit {
///     Club,
/// }
///
/// let error: fks::UnknownName = "Star".parse::<Suit>().unwrap_err();
/// assert_eq!(error.to_string(), "no variant of `Suit` has this name");
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UnknownName {
    enum_name: &'static str,
}

#[doc(hidden)]
pub const fn unknown_name(enum_name: &'static str) -> UnknownName {
    UnknownName { enum_name }
}

impl fmt::Display for UnknownName {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(formatter, "no variant of `{}` has this name", self.enum_name)
    }
}

impl core::error::Error for UnknownName {}
