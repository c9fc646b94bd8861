//! `WordChars` against a plain loop. `scripts/word-chars` also runs this module as WebAssembly.

mod random;

use fks::WordChars;
pub use random::{check_constants, check_run_time};

/// Three chunks, and a byte after them.
const LONGEST: usize = 49;

/// Each is next to a letter or a digit, is one already, stands twice, or ends the range of ASCII.
const ODD: &str = "\0/:@[`{\x7f__a";

/// Runs `$check` on several sets of characters, each as a constant and as a plain test.
macro_rules! for_each_class {
    ($check:ident: $($also:expr, $has_non_ascii:literal;)*) => {$({
        const ASCII: WordChars = WordChars::alphanumeric_and($also);
        const CHARS: WordChars = if $has_non_ascii { ASCII.and_non_ascii() } else { ASCII };
        let belongs: [bool; 256] = core::array::from_fn(|byte| {
            let byte = u8::try_from(byte).unwrap();
            byte.is_ascii_alphanumeric() || $also.as_bytes().contains(&byte) || $has_non_ascii && byte >= 0x80
        });
        $check(&|text| {
            let mut len = 0;
            while len < text.len() && belongs[usize::from(text[len])] {
                len += 1;
            }
            assert_eq!(CHARS.word_len(text), len, "{CHARS:?} on {text:?}");
        });
    })*};
}

/// Every byte at every place of a word of every length.
///
/// # Panics
///
/// On a wrong answer.
pub fn check_places() {
    fn places(check: &dyn Fn(&[u8])) {
        check(b"");
        for len in 1..=LONGEST {
            for place in 0..len {
                let mut text: [u8; LONGEST] = core::array::from_fn(|at| b"aZ0z9A"[at % 6]);
                for byte in 0..=255 {
                    text[place] = byte;
                    check(&text[..len]);
                }
            }
        }
    }
    for_each_class!(places: "_", false; ODD, true;);
}

/// Every pair of bytes, since a sum could carry from one to the next.
///
/// # Panics
///
/// On a wrong answer.
pub fn check_neighbours() {
    fn neighbours(check: &dyn Fn(&[u8])) {
        for pair in 0..=u16::MAX {
            let (mut text, place) = ([b'k'; 17], usize::from(pair % 15));
            text[place..place + 2].copy_from_slice(&pair.to_le_bytes());
            check(&text);
        }
    }
    for_each_class!(neighbours: "", false; "", true; "_$", true; ODD, false;);
}
