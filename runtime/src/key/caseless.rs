//! Keys that ignore Unicode case.
//!
//! The `unicase` crate supplies the wrapper type and nothing else. Hashing and comparing use the
//! frozen data in `folding.rs`, so no version of that crate can move a stored key.

use super::folding::{EXPANSIONS, RUNS};

/// The case-folded characters of `text`.
pub fn folded(text: &str) -> impl Iterator<Item = u32> {
    text.chars().flat_map(|character| {
        let (first, more) = fold(character);
        core::iter::once(first).chain(more.into_iter().take_while(|&code| code != 0).map(u32::from))
    })
}

/// The first character of a folding, and up to two more.
fn fold(character: char) -> (u32, [u16; 2]) {
    if character.is_ascii() {
        return (character.to_ascii_lowercase() as u32, [0; 2]);
    }
    let code = character as u32;
    if let Ok(found) = EXPANSIONS.binary_search_by_key(&code, |&(from, _)| from) {
        let [first, more @ ..] = EXPANSIONS[found].1;
        return (first as u32, more);
    }
    match RUNS[..RUNS.partition_point(|run| run.0 <= code)].last() {
        Some(&(first, last, step, to)) if code <= last && (code - first).is_multiple_of(step) => {
            (to + (code - first), [0; 2])
        }
        _ => (code, [0; 2]),
    }
}

/// The folded characters, six to a block, up to a block that has room to spare.
pub fn feed(text: &str, sink: &mut impl FnMut(u128)) {
    // The 1 marks where the characters begin, and so how many a block holds.
    let mut block = 1u128;
    for code in folded(text) {
        block = block << 21 | code as u128;
        if block >> (6 * 21) != 0 {
            sink(core::mem::replace(&mut block, 1));
        }
    }
    sink(block);
}

#[cfg(feature = "unicase")]
mod wrapper {
    use unicase::UniCase;

    use crate::table::case::Case;
    use crate::{Key, Query};

    impl Key for UniCase<&'static str> {}

    impl<T: AsRef<str> + ?Sized> Query<UniCase<&str>> for T {
        fn feed(&self, _: Case, sink: &mut impl FnMut(u128)) {
            super::feed(self.as_ref(), sink);
        }

        fn matches(&self, key: &UniCase<&str>, _: Case) -> bool {
            super::folded(self.as_ref()).eq(super::folded(key.as_ref()))
        }
    }
}
