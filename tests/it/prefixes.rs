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

/// It counts the lookups, through the pointer that each takes.
#[test]
fn one_long_key_costs_one_more_lookup() {
    use std::sync::atomic::{AtomicUsize, Ordering};

    use fks_codegen::__private::{KeyTable, Options};
    use fks_codegen::ToKey;

    static LOOKUPS: AtomicUsize = AtomicUsize::new(0);
    let short = (0..2000).map(|at| format!("ab{at}"));
    let keys = short.chain([40, 41, 1000].map(|len| "ab".to_owned() + &"x".repeat(len - 2)));
    let literals = Vec::from_iter(keys.map(|key| key.to_key()));
    let built =
        Box::leak(Box::new(KeyTable::within_limits(&literals, &Options::default()).unwrap()));
    let table = Box::leak(Box::new(built.view(None)));
    table.lookup.text = |table, query| {
        LOOKUPS.fetch_add(1, Ordering::Relaxed);
        table.find_text(query)
    };
    let text = "ab7".to_owned() + &" ".repeat(5000);
    assert_eq!(Set::<&str>::__new(table, &[]).longest_prefix(&text), Some("ab7"));
    // The keys have 3 to 6, 40, 41 and 1,000 bytes.
    assert_eq!(LOOKUPS.load(Ordering::Relaxed), 7);
}
