//! Why a table was not built.

use std::{fmt, io};

/// What went wrong, where, and what to do about it.
///
/// `Debug` prints the same text as `Display`, so that `?` in a build script reads well.
///
/// ```
/// let error = fks_codegen::SetBuilder::new().entry("a").entry("a").build().unwrap_err();
/// assert_eq!(error.to_string(), r#"entry 1 and entry 2: duplicate key "a"; remove one"#);
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    entries: Vec<usize>,
    place: String,
}

/// The sort of an [`Error`].
///
/// ```
/// use fks_codegen::{ErrorKind, SetBuilder};
///
/// let error = SetBuilder::new().entry("a").entry(1).build().unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::Key);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Two keys are equal.
    Duplicate,
    /// A key does not go with the other keys or with the options.
    Key,
    /// A value is not Rust source, or not of its stated type.
    Value,
    /// A name, a type, a path or another option is missing or malformed.
    Option,
    /// The table is past a stated limit.
    Limit,
    /// The bounded search found no table, or found one that failed its check.
    Construction,
    /// A data file is malformed or ambiguous.
    Data,
    /// A file could not be read or written.
    Io,
}

impl Error {
    pub(crate) fn new(kind: ErrorKind, message: impl Into<String>) -> Self {
        Self { kind, message: message.into(), entries: Vec::new(), place: String::new() }
    }

    pub(crate) fn about(mut self, entries: impl Into<Vec<usize>>) -> Self {
        self.entries = entries.into();
        self
    }

    pub(crate) fn at(mut self, place: impl fmt::Display) -> Self {
        self.place = place.to_string();
        self
    }

    pub(crate) fn followed_by(mut self, more: &str) -> Self {
        self.message += more;
        self
    }

    /// Names the places of the entries at fault.
    pub(crate) fn located(self, place_of: impl Fn(usize) -> String) -> Self {
        let places: Vec<_> = self.entries.iter().copied().map(place_of).collect();
        self.at(places.join(" and "))
    }

    /// The sort of error.
    ///
    /// ```
    /// # use fks_codegen::{ErrorKind, SetBuilder};
    /// let error = SetBuilder::new().entry(7).entry(7).build().unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::Duplicate);
    /// ```
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The positions, from 0, of the builder's entries that are at fault.
    ///
    /// ```
    /// let error = fks_codegen::SetBuilder::new().entries([7, 8, 7]).build().unwrap_err();
    /// assert_eq!(error.entries(), [0, 2]);
    /// ```
    #[must_use]
    pub fn entries(&self) -> &[usize] {
        &self.entries
    }
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        if !self.place.is_empty() {
            write!(formatter, "{}: ", self.place)?;
        }
        formatter.write_str(&self.message)
    }
}

impl fmt::Debug for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        fmt::Display::fmt(self, formatter)
    }
}

impl std::error::Error for Error {}

/// Lets `?` work in a build script whose `main` returns `io::Result`.
impl From<Error> for io::Error {
    fn from(error: Error) -> Self {
        Self::other(error)
    }
}

/// Keeps a message readable, however long the text that it quotes.
pub(crate) fn abridged(text: impl fmt::Display) -> String {
    shortened(text, 80)
}

/// It stops the text at the limit, so that a huge one is never copied.
pub(crate) fn shortened(text: impl fmt::Display, most_characters: usize) -> String {
    struct Start {
        text: String,
        room: usize,
    }
    impl fmt::Write for Start {
        fn write_str(&mut self, more: &str) -> fmt::Result {
            more.chars().try_for_each(|character| {
                self.room = self.room.checked_sub(1).ok_or(fmt::Error)?;
                self.text.write_char(character)
            })
        }
    }
    let mut start = Start { text: String::new(), room: most_characters };
    let is_whole = fmt::write(&mut start, format_args!("{text}")).is_ok();
    start.text + if is_whole { "" } else { "…" }
}
