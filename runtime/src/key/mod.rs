//! What can be a key, and what can look one up.
//!
//! For hashing, a key is a sequence of 128-bit blocks that does not depend on its Rust type or on
//! the target: an integer is its value, and a sequence is its length and then its items. No key's
//! blocks begin those of another key of its type, so a tuple can simply chain its parts.

pub mod caseless;
mod composite;
mod folding;
#[doc(hidden)]
mod room;
mod scalar;
mod string;

pub use room::Room;
pub use string::feed_text;

use crate::table::case::Case;

/// A type that a table can hold as its keys.
///
/// These are `&str`, the integers, `char` and `bool`; slices, arrays and tuples of keys;
/// `UniCase<&str>` with the `unicase` feature; and your own types through `#[derive(fks::Key)]`,
/// which is the only supported way to implement it.
///
/// ```
/// use fks::{Key, Set, perfect_set};
///
/// fn first<K: Key>(set: &Set<K>) -> Option<K> {
///     set.get_index(0)
/// }
///
/// assert_eq!(first(&perfect_set! { ("a", 1u8), ("b", 2) }), Some(("a", 1)));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be the key of an fks table",
    note = "keys are `&str`, integers, `char`, `bool`, and slices, arrays and tuples of those",
    note = "an enum or a newtype needs `#[derive(fks::Key)]`; `UniCase<&str>` needs the `unicase` feature"
)]
pub trait Key: Copy + Query<Self> + 'static {
    #[doc(hidden)]
    const STORAGE: Storage = Storage::List;

    #[doc(hidden)]
    const ROOM: Room = Room::Parts(&[]);

    /// How keys that are slices of this type are stored.
    #[doc(hidden)]
    const SLICE_STORAGE: Storage = Storage::List;

    #[doc(hidden)]
    #[inline]
    fn from_text(_text: &'static [u8]) -> Option<Self> {
        None
    }

    /// Lets generic code notice that a slice is a byte string.
    #[doc(hidden)]
    #[inline]
    fn slice_as_text(_slice: &[Self]) -> Option<&[u8]> {
        None
    }

    #[doc(hidden)]
    #[inline]
    fn text_as_slice(_text: &[u8]) -> Option<&[Self]> {
        None
    }
}

/// A type that can look up keys of type `K`, with any lifetime.
///
/// | Key | Queries |
/// |---|---|
/// | `&str` | anything that is `AsRef<[u8]>`, such as `str`, `String` and `[u8]` |
/// | `&[T]`, `[T; N]` | anything that is `AsRef<[T]>` |
/// | `UniCase<&str>` | anything that is `AsRef<str>` |
/// | a tuple | a tuple with a query for each part |
/// | any other | itself |
///
/// It is implemented along with [`Key`], and not by hand.
///
/// ```
/// use fks::{Query, Set, perfect_set};
///
/// fn is_reserved(word: &(impl Query<&'static str> + ?Sized)) -> bool {
///     static RESERVED: Set<&str> = perfect_set! { "if", "else" };
///     RESERVED.contains(word)
/// }
///
/// assert!(is_reserved("if") && is_reserved(b"if") && is_reserved(&String::from("if")));
/// ```
#[diagnostic::on_unimplemented(message = "`{Self}` cannot look up keys of type `{K}`")]
pub trait Query<K> {
    /// The query's bytes, if keys of type `K` can be stored as text.
    #[doc(hidden)]
    #[inline]
    fn as_text(&self) -> Option<&[u8]> {
        None
    }

    #[doc(hidden)]
    fn feed(&self, case: Case, sink: &mut impl FnMut(u128));

    #[doc(hidden)]
    fn matches(&self, key: &K, case: Case) -> bool;
}

/// Starts a sequence of `len` items.
#[inline]
pub fn feed_len(len: usize, sink: &mut impl FnMut(u128)) {
    sink(len as u128);
}

/// Which of a table's two key stores a type uses.
#[derive(Clone, Copy, Debug)]
#[doc(hidden)]
pub enum Storage {
    Text,
    List,
    /// For `&[u8]`: a macro cannot tell that `&[1, 2]` is one, and so lists it.
    Either,
}

impl Storage {
    /// The storage of a newtype, which the builder lists and constant evaluation does not.
    pub const fn wrapped(self) -> Self {
        if matches!(self, Self::List) { Self::List } else { Self::Either }
    }
}

/// How a key with `#[derive(fks::Key)]` tells the builder its source.
#[doc(hidden)]
pub trait Derived {
    const NAME: &'static str;
    /// A newtype's field. An enum names any key type.
    type Inner;

    fn origin(&self) -> Origin<'_, Self::Inner>;
}

#[doc(hidden)]
pub enum Origin<'a, Inner> {
    Variant {
        name: &'static str,
        discriminant: i128,
    },
    /// `field` is `None` in a tuple struct.
    Newtype {
        field: Option<&'static str>,
        inner: &'a Inner,
    },
}
