//! `Map` and `Set`.

use std::fmt::Debug;
use std::iter::FusedIterator;

use fks::family::{CarterWegman, DotProduct, Family, Fast, Matrix};
use fks::map::{CopyValue, Value};
use fks::{Key, Map, Query, Set, UniCase, map, perfect_map, perfect_match, perfect_set, set};

use super::{Port, is_plain};

static MAP: Map<&str, u8> = perfect_map! { #![ignore_ascii_case] #![seed = 1] "a" | "b" => 1 };
const SET: Set<u8, Matrix> =
    perfect_set! { #![family = Matrix] #![strategy = fks] #![sizing = textbook] 1, 2 };

static TYPES: Map<&str, str> = perfect_map! { #![pack_values] "htm" | "html" => "text/html" };

#[derive(Clone, Copy, Debug, PartialEq, Key)]
struct Route<'a> {
    path: &'a str,
    version: (u8, [u8; 2]),
}

const HOME: Route<'static> = Route { path: "/", version: (1, *b"ab") };

fn is_table<T: Copy + Default + Eq + Debug>() {}
fn is_iterator<T: DoubleEndedIterator + FusedIterator + Clone + Debug + Send + Sync>(_: T) {}

fn read_map<K: Key, V: Copy, F: Family, Q: Query<K> + ?Sized>(map: &Map<K, V, F>, key: &Q) -> V {
    let _: (Option<K>, Option<(K, &'static V)>) = (map.get_key(key), map.get_key_value(key));
    let _: (Option<usize>, Option<(K, &'static V)>) = (map.get_index_of(key), map.get_index(0));
    let _: (bool, Option<&'static V>) = (map.contains_key(key), map.get(key));
    map.get_or(key, map[key])
}

fn read_set<K: Key, F: Family, Q: Query<K> + ?Sized>(set: &Set<K, F>, key: &Q) -> bool {
    let _: (Option<K>, Option<usize>, Option<K>) =
        (set.get(key), set.get_index_of(key), set.get_index(0));
    set.contains(key)
}

#[test]
fn lookups() {
    const SIZES: (usize, bool, usize, bool) =
        (MAP.len(), MAP.is_empty(), SET.len(), SET.is_empty());
    const FOUND: (Option<&u8>, bool) =
        (MAP.const_get("A"), perfect_set! { 'a' }.const_contains(&'a'));
    assert_eq!((SIZES, FOUND), ((2, false, 2, false), (Some(&1), true)));
    assert_eq!(
        [read_map(&MAP, "A"), read_map(&MAP, b"b"), read_map(&MAP, &"a".to_owned())],
        [1; 3]
    );
    assert!(read_set(&SET, &2) && read_set(&perfect_set! { #![key = Port] Port(1) }, &Port(1)));
    assert!(read_set(&perfect_set! { UniCase::new("É") }, &UniCase::new("é")));
    assert!(perfect_match!(match ("a", [1u8, 2]) {
        ("a", [1, 2]) => true,
        _ => false,
    }));
    assert_eq!(serde_json::to_string(&(MAP, SET)).unwrap(), r#"[{"a":1,"b":1},[1,2]]"#);

    is_plain::<(Map<&str, u8>, Set<u8, Fast>, Set<u8, CarterWegman>, Set<u8, DotProduct>)>();
    is_table::<(Map<&str, u8>, Set<u8>)>();
}

#[test]
fn iterators() {
    const ENTRIES: map::Iter<'static, &str, u8> = MAP.iter();
    let (keys, values): (map::Keys<'_, &str, u8, Fast>, map::Values<'_, &str, u8>) =
        (MAP.keys(), MAP.values());
    let members: set::Iter<'_, u8, Matrix> = (&SET).into_iter();
    assert_eq!([ENTRIES.len(), keys.len(), values.len(), members.len()], [2; 4]);
    is_iterator((&MAP).into_iter());
    is_iterator(keys);
    is_iterator(values);
    is_iterator(members);

    let other: Set<u8> = perfect_set! { 2, 3 };
    let combined: [set::Combination<'_, u8, Matrix, Fast>; 4] = [
        SET.union(&other),
        SET.intersection(&other),
        SET.difference(&other),
        SET.symmetric_difference(&other),
    ];
    is_iterator(combined[0].clone());
    assert_eq!(combined.map(Iterator::count), [3, 1, 1, 2]);
    assert!(!(SET.is_subset(&other) || SET.is_superset(&other) || SET.is_disjoint(&other)));
}

#[test]
fn empty_tables_prefixes_and_derived_keys() {
    const NONE: (Map<&str, u8>, Set<u8>) = (Map::new(), Set::new());
    static SHIFTS: Map<&str, u8> = perfect_map! { ">" => 1, #[allow(unused)] ">>" => 2 };
    let _: Option<(&'static str, &'static u8)> = SHIFTS.longest_prefix(b">>");
    assert_eq!(perfect_set! { b"a", b"ab" }.longest_prefix("abc"), Some(&b"ab"[..]));
    assert_eq!(
        SHIFTS.into_iter().count() + NONE.0.into_iter().count() + NONE.1.into_iter().count(),
        2
    );
    assert_eq!(perfect_map! { #![key = Route] HOME => 1u8 }.get(&HOME), Some(&1));
}

#[test]
fn packed_values() {
    const HTML: Option<&str> = TYPES.const_get("html");
    let values: [&'static str; 4] = [
        TYPES.get("htm").unwrap(),
        TYPES.get_or::<str>("htm", ""),
        Map::get_or(&TYPES, "css", "text/html"),
        TYPES.longest_prefix("html5").unwrap().1,
    ];
    assert_eq!(values.map(Some), [HTML; 4]);
    let entries: fks::map::Iter<'_, &str, str> = TYPES.iter();
    assert!(entries.map(|(_, value)| value).eq(TYPES.values()) && &TYPES["htm"] == "text/html");
    assert!(TYPES != Map::new() && Map::<u8, str>::default().is_empty());
}

#[test]
fn code_that_is_generic_over_both_kinds_of_map() {
    fn first<V: Value + ?Sized>(map: &Map<&'static str, V>) -> Option<&'static V> {
        map.get("a")
    }
    fn or<'a, V: CopyValue + ?Sized>(
        map: &Map<&'static str, V>,
        or: V::Copied<'a>,
    ) -> V::Copied<'a> {
        map.get_or("b", or)
    }
    static PACKED: Map<&str, str> = perfect_map! { #![pack_values] "a" => "one" };
    static PLAIN: Map<&str, u8> = perfect_map! { "a" => 1 };
    let local = String::from("none");
    assert_eq!((first(&PACKED), first(&PLAIN)), (Some("one"), Some(&1)));
    assert_eq!((or(&PACKED, &local), or(&PLAIN, 0)), ("none", 0));
}
