//! The options that the macros, the builders and the command share.

use fks_runtime::__private::Case;

/// Defines an option's values, with the spellings that the macros and the command take.
macro_rules! choices {
    ($(#[$doc:meta])* $name:ident, $option:literal { $($(#[$meta:meta])* $variant:ident = $text:literal,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
        #[non_exhaustive]
        pub enum $name {
            $($(#[$meta])* $variant,)*
        }

        impl std::fmt::Display for $name {
            fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
                formatter.pad(match self {
                    $(Self::$variant => $text,)*
                })
            }
        }

        /// Letter case, `-` and `_` do not count.
        impl std::str::FromStr for $name {
            type Err = $crate::Error;

            fn from_str(text: &str) -> Result<Self, Self::Err> {
                let bare = |text: &str| text.replace(['-', '_'], "").to_ascii_lowercase();
                $(if bare(text) == bare($text) {
                    return Ok(Self::$variant);
                })*
                let valid = [$(concat!("`", $text, "`")),*].join(", ");
                let message = format!("unknown {} `{}`; write one of {valid}", $option, $crate::error::abridged(text));
                Err($crate::Error::new($crate::ErrorKind::Option, message))
            }
        }
    };
}

#[cfg(feature = "files")]
pub(crate) use choices;

choices! {
    /// Which construction builds a table.
    ///
    /// ```
    /// assert_eq!("fks".parse(), Ok(fks_codegen::Strategy::Fks));
    /// ```
    #[derive(Default)]
    Strategy, "strategy" {
        /// Quadratic for a small table, and FKS for any other.
        #[default]
        Auto = "auto",
        /// One level of up to N² slots, for up to 4,096 keys.
        Quadratic = "quadratic",
        /// Two levels, with a drawn function for each bucket, in O(N) space.
        Fks = "fks",
    }
}

choices! {
    /// How many slots a construction takes.
    ///
    /// ```
    /// assert_eq!(fks_codegen::Sizing::default().to_string(), "packed");
    /// ```
    #[derive(Default)]
    Sizing, "sizing" {
        /// As few as a budget of draws can fill.
        #[default]
        Packed = "packed",
        /// The square of the number of keys, in the table or in each of N buckets.
        Textbook = "textbook",
    }
}

choices! {
    /// The hash family, which is also a table's last type parameter: see `fks::family`.
    ///
    /// ```
    /// assert_eq!("carter-wegman".parse(), Ok(fks_codegen::Family::CarterWegman));
    /// ```
    #[derive(Default)]
    Family, "family" {
        /// The default family, whose lookups follow a plan.
        #[default]
        Fast = "Fast",
        /// `((a·k + b) mod p) mod m`.
        CarterWegman = "CarterWegman",
        /// `A·x` over GF(2); sizes are rounded up to a power of two.
        Matrix = "Matrix",
        /// `Σ rᵢ·xᵢ mod m`; sizes are rounded up to a prime.
        DotProduct = "DotProduct",
    }
}

choices! {
    /// What becomes of equal keys in a data file.
    ///
    /// ```
    /// # #[cfg(feature = "files")]
    /// assert_eq!("first".parse(), Ok(fks_codegen::Duplicates::First));
    /// ```
    #[derive(Default)]
    Duplicates, "rule for duplicates" {
        /// They are an error.
        #[default]
        Error = "error",
        /// The first stays.
        First = "first",
        /// The last stays, in its own place in the order.
        Last = "last",
    }
}

/// All that decides a table, besides its keys.
#[derive(Clone, Copy, Debug, Default)]
#[doc(hidden)]
pub struct Options {
    pub seed: u64,
    pub strategy: Strategy,
    pub sizing: Sizing,
    pub family: Family,
    pub ignore_ascii_case: bool,
    /// Whether repeating values in spare rows could cost much space or compile time.
    pub has_large_values: bool,
}

impl Options {
    pub fn case(&self) -> Case {
        if self.ignore_ascii_case { Case::IgnoreAscii } else { Case::Exact }
    }

    /// Whether the table should follow a plan, and not the textbook.
    pub fn is_planned(&self) -> bool {
        self.family == Family::Fast && self.sizing == Sizing::Packed
    }
}
