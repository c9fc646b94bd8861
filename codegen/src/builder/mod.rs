//! [`MapBuilder`] and [`SetBuilder`].

mod chosen;
mod collect;
mod finish;
pub(crate) mod item;
pub(crate) mod state;
#[cfg(feature = "files")]
mod summary;

use crate::values::Values;
use crate::{Error, Family, Report, Sizing, Strategy, Table, ToKey};
use state::BuilderState;

/// Builds a `fks::Map`. Mistakes are kept until [`build`](Self::build), so calls can be chained.
///
/// ```
/// let mut keywords = fks_codegen::MapBuilder::new();
/// keywords.seed(7).strategy(fks_codegen::Strategy::Fks);
/// keywords.entry("fn", "Token::Fn");
/// let code = format!("static KEYWORDS: fks::Map<&str, Token> = {};", keywords.build()?);
///
/// let collected: fks_codegen::MapBuilder = [("fn", "Token::Fn")].into_iter().collect();
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone, Debug)]
pub struct MapBuilder(pub(crate) BuilderState);

/// Builds a `fks::Set`. Mistakes are kept until [`build`](Self::build), so calls can be chained.
///
/// ```
/// let table = fks_codegen::SetBuilder::new().entries([22u16, 80, 443]).build()?;
/// let code = format!("static PORTS: fks::Set<u16> = {table};");
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
pub struct SetBuilder(pub(crate) BuilderState);

impl Default for MapBuilder {
    fn default() -> Self {
        Self(BuilderState { values: Some(Values::default()), ..BuilderState::default() })
    }
}

impl MapBuilder {
    /// A builder of a `Map<K, str>`. Its values are plain text, and are packed into one string.
    ///
    /// ```
    /// let code = fks_codegen::MapBuilder::packed().entry("htm", "text/html").to_static("TYPES")?;
    /// assert!(code.contains("Map<&str, str>"));
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    #[must_use]
    pub fn packed() -> Self {
        Self(BuilderState { values: Some(Values::new(true)), ..BuilderState::default() })
    }

    /// Adds a key with its value.
    ///
    /// **The value is Rust source**, and is printed as it is. So a string needs its quotes, which
    /// `format!("{:?}")` adds. Only a [`packed`](Self::packed) map takes plain text.
    ///
    /// ```
    /// let name = "South Korea";
    /// let mut countries = fks_codegen::MapBuilder::new();
    /// countries.entry("kr", format!("{name:?}")).value_type("&str");
    /// assert!(countries.to_static("COUNTRIES")?.contains(r#""South Korea""#));
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    pub fn entry<Via>(&mut self, key: impl ToKey<Via>, value: impl AsRef<str>) -> &mut Self {
        self.0.push(key.__fks_to_key(), value.as_ref());
        self
    }

    /// Adds each key with its value, which is Rust source as in [`entry`](Self::entry).
    ///
    /// ```
    /// fks_codegen::MapBuilder::new().entries((0..10u8).map(|n| (n, (n * n).to_string())));
    /// ```
    pub fn entries<Via>(
        &mut self,
        entries: impl IntoIterator<Item = (impl ToKey<Via>, impl AsRef<str>)>,
    ) -> &mut Self {
        self.0.extend(entries.into_iter().map(|(key, value)| (key.__fks_to_key(), value)));
        self
    }

    /// Adds several keys with one value, as `"a" | "b" => value` does in the macro.
    ///
    /// ```
    /// fks_codegen::MapBuilder::new().aliases(["true", "false"], "Token::Bool");
    /// ```
    pub fn aliases<Via>(
        &mut self,
        keys: impl IntoIterator<Item: ToKey<Via>>,
        value: impl AsRef<str>,
    ) -> &mut Self {
        self.entries(keys.into_iter().map(|key| (key, value.as_ref())))
    }

    /// The type of the values, which a static needs. They are constants, so text is `&str`, and
    /// never `String`.
    ///
    /// ```
    /// let code = fks_codegen::MapBuilder::new().entry('a', "1").value_type("u8").to_static("A")?;
    /// assert!(code.contains("Map<char, u8>"));
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    pub fn value_type(&mut self, source: impl Into<String>) -> &mut Self {
        self.0.item.value_type = Some(source.into());
        self
    }
}

impl SetBuilder {
    /// Adds a key.
    ///
    /// ```
    /// fks_codegen::SetBuilder::new().entry("fn").entry(String::from("let"));
    /// ```
    pub fn entry<Via>(&mut self, key: impl ToKey<Via>) -> &mut Self {
        self.0.push(key.__fks_to_key(), "");
        self
    }

    /// Adds each key.
    ///
    /// ```
    /// fks_codegen::SetBuilder::new().entries("if else while".split(' '));
    /// ```
    pub fn entries<Via>(&mut self, keys: impl IntoIterator<Item: ToKey<Via>>) -> &mut Self {
        self.0.extend(keys.into_iter().map(|key| (key.__fks_to_key(), "")));
        self
    }
}

/// The methods of both builders. In their examples, `$filled` gives the builder an entry.
macro_rules! shared_methods {
    ($builder:ident, $filled:literal) => {
        impl $builder {
            /// A builder with no entries and the default options.
            ///
            /// ```
            #[doc = concat!("assert!(fks_codegen::", stringify!($builder), "::new().build().is_ok());")]
            /// ```
            #[must_use]
            pub fn new() -> Self {
                Self::default()
            }

            shared_methods! { @setters $builder
                /// The seed of every draw. The default is 0.
                seed(seed: u64) => options.seed = seed, "7";
                /// Which construction to use.
                strategy(strategy: Strategy) => options.strategy = strategy, "fks_codegen::Strategy::Fks";
                /// How many slots to take.
                sizing(sizing: Sizing) => options.sizing = sizing, "fks_codegen::Sizing::Textbook";
                /// The hash family, which the table's type must name too.
                family(family: Family) => options.family = family, "fks_codegen::Family::Matrix";
                /// Whether lookups take `A` and `a` for the same letter, in strings and byte strings.
                ignore_ascii_case(ignore: bool) => options.ignore_ascii_case = ignore, "true";
                /// The path by which generated code names `fks`. The default is `::fks`.
                crate_path(path: impl Into<String>) => item.crate_path = Some(path.into()), r#""crate::deps::fks""#;
                /// The key type that a static names, where the keys do not show it: in a table
                /// that may be empty, or to use an alias. That of strings is `&str`, and never `String`.
                key_type(source: impl Into<String>) => item.key_type = Some(source.into()), r#""&str""#;
                /// The visibility of a static, or of a standalone table's items. The default is `pub`, and `""` makes it private.
                visibility(source: impl Into<String>) => item.visibility = Some(source.into()), r#""pub(crate)""#;
                /// Whether a [standalone table](Self::to_standalone) also lists its entries, one to a
                /// line, as `const ENTRIES`. For any other table it is an error, since that has `iter`.
                with_entries(is_listed: bool) => item.has_entries = is_listed, "true";
            }

            /// Gives the table the order of its keys, whatever order they are added in. Entries from a
            /// `HashMap` then print the same bytes in every build.
            ///
            /// ```
            #[doc = concat!("fks_codegen::", stringify!($builder), "::new().sorted()", $filled, ";")]
            /// ```
            pub fn sorted(&mut self) -> &mut Self {
                self.0.is_sorted = true;
                self
            }

            /// Builds the table, and checks that the runtime finds each key in it.
            ///
            /// # Errors
            ///
            /// The first mistake in the entries or the options, such as a duplicate key.
            ///
            /// ```
            #[doc = concat!("let table = fks_codegen::", stringify!($builder), "::new()", $filled, ".build()?;")]
            /// assert_eq!(table.report().keys, 1);
            /// # Ok::<(), fks_codegen::Error>(())
            /// ```
            pub fn build(&self) -> Result<Table, Error> {
                self.0.build()
            }

            /// Builds the table, and gives the source of a static with that `name`.
            ///
            /// # Errors
            ///
            /// Those of [`build`](Self::build), and a name or type that is malformed or unknown.
            ///
            /// ```
            #[doc = concat!("let code = fks_codegen::", stringify!($builder), "::new()", $filled, ".to_static(\"WORDS\")?;")]
            /// assert!(code.contains("pub static WORDS: ::fks::"));
            /// # Ok::<(), fks_codegen::Error>(())
            /// ```
            pub fn to_static(&self, name: &str) -> Result<String, Error> {
                self.0.to_static(name)
            }

            /// Builds the table, and gives a source file that needs no crate, and only Rust 1.63.
            ///
            /// The file has `LEN`, `contains`, for a map `get`, and [if asked](Self::with_entries)
            /// `ENTRIES`. Keys are strings, byte strings, integers or `char`.
            ///
            /// # Errors
            ///
            /// Those of [`to_static`](Self::to_static), and keys or options that such a table cannot
            /// have: another family or sizing, a crate path, or one level for over 256 keys.
            ///
            /// ```
            #[doc = concat!("let code = fks_codegen::", stringify!($builder), "::new()", $filled, ".to_standalone()?;")]
            /// assert!(code.contains("pub fn contains(key: impl AsRef<[u8]>) -> bool"));
            /// # Ok::<(), fks_codegen::Error>(())
            /// ```
            pub fn to_standalone(&self) -> Result<String, Error> {
                Ok(crate::standalone::RECIPE.to_owned() + &self.0.to_standalone()?)
            }

            /// In a build script, writes [`to_static`](Self::to_static) to `$OUT_DIR/<name>.rs`.
            ///
            /// The file is replaced in one step, and only if it changes.
            ///
            /// # Errors
            ///
            /// Those of [`to_static`](Self::to_static), and a file that cannot be written.
            ///
            /// ```no_run
            #[doc = concat!("fks_codegen::", stringify!($builder), "::new()", $filled, ".write_static(\"WORDS\")?;")]
            /// // In the crate: include!(concat!(env!("OUT_DIR"), "/WORDS.rs"));
            /// # Ok::<(), fks_codegen::Error>(())
            /// ```
            pub fn write_static(&self, name: &str) -> Result<Report, Error> {
                self.0.write_static(name)
            }
        }
    };
    (@setters $builder:ident $(
        $(#[$doc:meta])* $name:ident($argument:ident: $ty:ty) => $part:ident.$field:ident = $value:expr, $example:literal;
    )*) => {$(
        $(#[$doc])*
        ///
        /// ```
        #[doc = concat!("fks_codegen::", stringify!($builder), "::new().", stringify!($name), "(", $example, ");")]
        /// ```
        pub fn $name(&mut self, $argument: $ty) -> &mut Self {
            self.0.$part.$field = $value;
            self
        }
    )*};
}

shared_methods!(MapBuilder, r#".entry("fn", "1").value_type("u8")"#);
shared_methods!(SetBuilder, r#".entry("fn")"#);
