use fks::{Map, Set, perfect_map, perfect_set};

#[test]
fn only_enabled_entries_count() {
    static MAP: Map<&str, bool> = perfect_map! {
        #[cfg(any())]
        "off" | "gone" => no::such::item(),
        /// Comments are allowed.
        "always" => true,
        #[cfg(unix)]
        "unix" => true,
        #[cfg(not(unix))]
        "unix" => false,
        #[cfg(all())]
        #[cfg_attr(all(), cfg(any()))]
        "both" => true,
    };
    assert!(MAP.iter().eq([("always", &true), ("unix", &cfg!(unix))]));
    assert_eq!((MAP.len(), MAP.get("off")), (2, None));
}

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
