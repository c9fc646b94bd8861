use std::collections::HashMap;
use std::sync::atomic::{AtomicU32, Ordering};

use fks::{Map, Set, perfect_map, perfect_set};

#[test]
fn values_are_coerced_as_in_an_array() {
    type Constructor = fn() -> HashMap<u8, u8>;
    static CONSTRUCTORS: Map<u8, Constructor> =
        perfect_map! { 1 => HashMap::<u8, u8>::new, 2 => HashMap::default };
    static OPERATORS: Map<char, fn(i8, i8) -> i8> =
        perfect_map! { '+' => |a, b| a + b, '<' => |a, b| a << b, 'm' => i8::max };
    static SLICES: Map<&str, &[u8]> =
        perfect_map! { "two" => &[1, 2], "none" => &[], "text" => b"abc" };
    static SHOWN: Map<u8, &(dyn ToString + Sync)> = perfect_map! { 1 => &1, 2 => &"two" };
    assert!(CONSTRUCTORS[&1]().is_empty());
    assert_eq!([OPERATORS[&'+'](3, 2), OPERATORS[&'<'](3, 2)], [5, 12]);
    assert_eq!((SLICES["two"], SHOWN[&2].to_string()), (&[1, 2][..], "two".to_owned()));
}

#[test]
fn aliases_of_a_value_that_is_not_copy() {
    #[derive(Debug, PartialEq)]
    struct Owned(String, u8);
    static MAP: Map<&str, Owned> =
        perfect_map! { "a" | "b" => Owned(String::new(), 1), | "c" => Owned(String::new(), 2) };
    assert!(MAP.iter().map(|(key, value)| (key, value.1)).eq([("a", 1), ("b", 1), ("c", 2)]));
}

#[test]
fn tables_in_tables() {
    const INNER: Set<u8> = perfect_set! { 9 };
    static OUTER: Map<&str, Set<u8>> =
        perfect_map! { "inline" => perfect_set! { 1, 2 }, "named" => INNER };
    assert!(OUTER["inline"].contains(&2) && OUTER["named"].contains(&9));
}

#[test]
fn a_table_refers_to_itself_through_a_function() {
    struct State(fn() -> &'static Map<char, State>);
    static LOOP: Map<char, State> = perfect_map! { 'a' => State(|| &LOOP) };
    assert!(std::ptr::eq(LOOP[&'a'].0()[&'a'].0(), &LOOP));
}

#[test]
fn mutable_state_goes_by_position() {
    const EVENTS: Set<&str> = perfect_set! { "open", "close" };
    static COUNTS: [AtomicU32; EVENTS.len()] = [const { AtomicU32::new(0) }; EVENTS.len()];
    COUNTS[EVENTS.get_index_of("close").unwrap()].fetch_add(1, Ordering::Relaxed);
    assert_eq!(COUNTS.each_ref().map(|count| count.load(Ordering::Relaxed)), [0, 1]);
}
