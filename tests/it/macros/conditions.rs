use fks::{Map, Set, perfect_map, perfect_set};

#[test]
fn every_entry_disabled() {
    static SET: Set<&str> = perfect_set! { #[cfg(any())] "a", #[cfg(any())] NOT_A_LITERAL };
    assert!(SET.is_empty() && !SET.contains("a"));
}

#[test]
fn conditions_in_nested_and_in_identical_tables() {
    static OUTER: Map<u8, Set<u8>> = perfect_map! {
        #[cfg(all())]
        1 | 2 => perfect_set! { #[cfg(all())] 1, #[cfg(any())] 2 },
        3 => perfect_set! { #[cfg(all())] 1, #[cfg(any())] 2 },
    };
    assert!(OUTER.len() == 3 && OUTER.values().all(|inner| inner.iter().eq([1])));
}
