//! The keys of the generated tables. Format 1's fixtures hold them, so they never change.

use fks::UniCase;

#[derive(Clone, Copy, Debug, PartialEq, Eq, fks::Key)]
#[repr(i8)]
pub enum Suit {
    Club = -3,
    Heart,
    Spade = 100,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, fks::Key)]
pub struct Port(pub u16);

#[derive(Clone, Copy, Debug, PartialEq, Eq, fks::Key)]
pub struct Name<'a> {
    pub text: &'a str,
}

const LONG: &str =
    "The quick brown fox jumps over the lazy dog, 0123456789 times in a row, and Sleeps.";

const fn prefix(len: usize) -> &'static str {
    match core::str::from_utf8(LONG.as_bytes().split_at(len).0) {
        Ok(prefix) => prefix,
        Err(_) => panic!("the text is ASCII"),
    }
}

/// Each length at which reading changes, and what printing must escape.
#[rustfmt::skip]
pub const TEXTS: &[&str] = &[
    "", prefix(1), prefix(2), prefix(3), prefix(4), prefix(7), prefix(8), prefix(9), prefix(15),
    prefix(16), prefix(17), prefix(32), prefix(33), prefix(48), prefix(49), prefix(65), LONG,
    "\"quoted\"", "back\\slash", "\r", "a\r\nb", "\u{200f}\u{202e}", "*/", "/*", "\x001", "\0", "É", "🦀",
];
pub const WORDS: &[&str] = &["break", "Const", "else", "enum", "false", "if", "continue"];
/// Too alike for masks.
pub const BRACKETS: &[&str] = &["a[", "a{", "É", "é", "Host", prefix(20)];
pub const BYTES: &[&[u8]] = &[b"", b"\xff\0", b"\x80A", b"\xff\xfe\xfd\xfc and more than sixteen"];
pub const SIGNED: &[isize] = &[-2, -1, 0, 1, 250, -32_768, 32_767];
pub const WIDE: &[u128] = &[0, 1 << 40, 1 << 61, 1 << 64, 1 << 127, u128::MAX];
pub const DENSE: &[u8] = &[0, 1, 2, 3, 4, 5, 6, 7];
pub const MANY: &[u32] = &{
    let (mut keys, mut at) = ([0; 300], 1);
    while at < keys.len() {
        keys[at] = keys[at - 1] + 4096;
        at += 1;
    }
    keys
};
pub const CHARS: &[char] = &['a', '\'', '\\', '\u{202e}', '🦀'];
pub const FLAGS: &[bool] = &[true, false];
pub const PAIRS: &[(&str, &str)] =
    &[("no", "table"), ("not", "able"), ("", "notable"), ("\r*/", LONG)];
pub const NESTED: &[(i64, (&[u8], char))] = &[(i64::MIN, (b"ab", 'c')), (7, (b"", 'c'))];
pub const ARRAYS: &[[u8; 2]] = &[*b"ab", *b"Ba", [0, 255]];
pub const SLICES: &[&[u16]] = &[&[], &[0], &[0, 0], &[1, 65_535]];
pub const CASELESS: &[UniCase<&str>] =
    &[UniCase::unicode("Maße"), UniCase::unicode("ΣΊΣΥΦΟΣ"), UniCase::unicode("Привет, мир")];
pub const SUITS: &[Suit] = &[Suit::Spade, Suit::Club, Suit::Heart];
pub const PORTS: &[Port] = &[Port(22), Port(443)];
pub const NAMES: &[Name<'static>] = &[Name { text: "Ada" }, Name { text: LONG }];
pub const NONE: &[&str] = &[];

/// Calls a macro with each table's name, keys and builder options.
#[macro_export]
macro_rules! for_each_table {
    ($call:ident) => {
        $call!(TEXTS_FLAT, TEXTS);
        $call!(TEXTS_OVERLAID, TEXTS, strategy(Strategy::Fks));
        $call!(TEXTS_QUADRATIC, TEXTS, sizing(Sizing::Textbook));
        $call!(TEXTS_TEXTBOOK, TEXTS, strategy(Strategy::Fks), sizing(Sizing::Textbook));
        $call!(TEXTS_CARTER_WEGMAN, TEXTS, strategy(Strategy::Fks), family(Family::CarterWegman));
        $call!(TEXTS_MATRIX, TEXTS, strategy(Strategy::Fks), family(Family::Matrix));
        $call!(TEXTS_DOT_PRODUCT, TEXTS, strategy(Strategy::Fks), family(Family::DotProduct));
        $call!(TEXTS_MASKED, TEXTS, ignore_ascii_case(true));
        $call!(WORDS_FLAT, WORDS, seed(7));
        $call!(WORDS_MASKED, WORDS, ignore_ascii_case(true), strategy(Strategy::Fks));
        $call!(BRACKETS_FOLDED, BRACKETS, ignore_ascii_case(true));
        $call!(BRACKETS_MATRIX, BRACKETS, ignore_ascii_case(true), family(Family::Matrix));
        $call!(BYTES_FLAT, BYTES);
        $call!(SIGNED_FLAT, SIGNED);
        $call!(SIGNED_CARTER_WEGMAN, SIGNED, family(Family::CarterWegman));
        $call!(WIDE_OVERLAID, WIDE, strategy(Strategy::Fks));
        $call!(WIDE_MATRIX, WIDE, family(Family::Matrix), sizing(Sizing::Textbook));
        $call!(WIDE_DOT_PRODUCT, WIDE, family(Family::DotProduct));
        $call!(DENSE_FLAT, DENSE);
        $call!(MANY_OVERLAID, MANY);
        $call!(CHARS_FLAT, CHARS);
        $call!(FLAGS_FLAT, FLAGS);
        $call!(PAIRS_FOLDED, PAIRS, ignore_ascii_case(true));
        $call!(NESTED_OVERLAID, NESTED, strategy(Strategy::Fks));
        $call!(NESTED_CARTER_WEGMAN, NESTED, family(Family::CarterWegman));
        $call!(ARRAYS_FOLDED, ARRAYS, ignore_ascii_case(true));
        $call!(SLICES_FLAT, SLICES);
        $call!(CASELESS_FLAT, CASELESS);
        $call!(SUITS_FLAT, SUITS);
        $call!(PORTS_FLAT, PORTS);
        $call!(NAMES_FLAT, NAMES);
        $call!(NONE_FLAT, NONE, key_type("&str"));
    };
}
