//! Tables that need no crate.

use crate::{extras, samples};

include!(concat!(env!("OUT_DIR"), "/standalone.rs"));

/// # Panics
///
/// On a wrong answer.
pub fn check() {
    macro_rules! check {
        ($module:ident, $keys:ident, $miss:expr) => {
            let found = samples::$keys.iter().map(|&key| $module::get(key).copied());
            assert!(found.eq((0..$module::LEN).map(Some)) && !$module::contains($miss));
        };
    }
    check!(texts, TEXTS, "The quick brown fox");
    check!(words, WORDS, "Else");
    check!(bytes, BYTES, b"\xff");
    check!(signed, SIGNED, 2);
    check!(wide, WIDE, 1);
    check!(many, MANY, 4095);
    check!(chars, CHARS, 'A');
    assert_eq!(texts::get("THE QUICK BROWN FOX JUMPS OVER TH"), Some(&12));
    assert!(extras::TEXTS.iter().all(|&(key, value)| packed::get(key) == Some(value)));
}
