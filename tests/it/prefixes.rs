//! `longest_prefix` on tables that macros made. The generator's tests cover random keys.

use fks::{Map, Set, perfect_map, perfect_set};

#[test]
fn the_longest_key_wins_wherever_the_text_ends() {
    static OPERATORS: Map<&str, u8> = perfect_map! { ">" => 1, ">>=" => 3, ">>" => 2, "→" => 4 };
    let found = [">>= 1", ">>", "> >", "→x", "=", ""].map(|text| OPERATORS.longest_prefix(text));
    let hits = [(">>=", &3), (">>", &2), (">", &1), ("→", &4)].map(Some);
    assert_eq!((&found[..4], &found[4..]), (&hits[..], &[None; 2][..]));
}

#[test]
fn bytes_and_the_empty_key() {
    static MAGIC: Set<&[u8]> = perfect_set! { b"", b"\x89PNG\r\n\x1a\n", b"\xff\xd8" };
    assert_eq!(MAGIC.longest_prefix(b"\xff\xd8\xff"), Some(&b"\xff\xd8"[..]));
    assert_eq!(MAGIC.longest_prefix(b"\x89PN"), Some(&b""[..]));
    assert_eq!(Set::<&str>::new().longest_prefix("a"), None);
}
