//! `&str` keys, which are compared as bytes.

use super::{Key, Query, Storage, feed_len};
use crate::table::{case::Case, read};

impl Key for &'static str {
    const STORAGE: Storage = Storage::Text;

    #[inline]
    fn from_text(text: &'static [u8]) -> Option<Self> {
        core::str::from_utf8(text).ok()
    }
}

impl<T: AsRef<[u8]> + ?Sized> Query<&str> for T {
    #[inline(always)]
    fn as_text(&self) -> Option<&[u8]> {
        Some(self.as_ref())
    }

    #[inline]
    fn feed(&self, case: Case, sink: &mut impl FnMut(u128)) {
        feed_text(self.as_ref(), case, sink);
    }

    #[inline]
    fn matches(&self, key: &&str, case: Case) -> bool {
        match case {
            Case::Exact => self.as_ref() == key.as_bytes(),
            Case::IgnoreAscii => case.equal(self.as_ref(), key.as_bytes()),
        }
    }
}

/// A string's blocks: its length, its whole runs of 16 bytes, and the rest as a short key.
#[inline]
pub fn feed_text(text: &[u8], case: Case, sink: &mut impl FnMut(u128)) {
    feed_len(text.len(), sink);
    let (whole, rest) = text.as_chunks();
    for &bytes in whole {
        sink(case.fold(u128::from_le_bytes(bytes)));
    }
    sink(case.fold(read::short(rest, true, false).unwrap_or_default()));
}
