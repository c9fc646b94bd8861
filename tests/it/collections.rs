//! The methods of `Map` and `Set`.

use std::collections::BTreeSet;
use std::fmt::Debug;
use std::iter::FusedIterator;

use fks::family::Matrix;
use fks::{Map, Set, perfect_map, perfect_set};

const ENTRIES: [(&str, u8); 4] = [("zero", 0), ("a key that is in the pool", 1), ("", 2), ("b", 3)];

static MAPS: [Map<&str, u8>; 3] = [
    perfect_map! { "zero" => 0, "a key that is in the pool" => 1, "" => 2, "b" => 3 },
    perfect_map! { #![strategy = fks] "zero" => 0, "a key that is in the pool" => 1, "" => 2, "b" => 3 },
    perfect_map! { #![sizing = textbook] "zero" => 0, "a key that is in the pool" => 1, "" => 2, "b" => 3 },
];

#[test]
fn every_layout_answers_each_method() {
    for map in &MAPS {
        for (position, (key, value)) in ENTRIES.into_iter().enumerate() {
            let owned = key.to_owned();
            assert_eq!([map.get(key), map.get(&owned), map.get(key.as_bytes())], [Some(&value); 3]);
            assert_eq!((map[key], map.get_or(key, 9), map.contains_key(key)), (value, value, true));
            assert_eq!(
                (map.get_key(&owned), map.get_key_value(&owned)),
                (Some(key), Some((key, &value)))
            );
            assert_eq!(
                (map.get_index_of(key), map.get_index(position)),
                (Some(position), Some((key, &value)))
            );
            assert_eq!(map.const_get(key), Some(&value));
        }
        assert_eq!(
            (map.get("c"), map.get_or("c", 9), map.get_key("c"), map.get_index(4)),
            (None, 9, None, None)
        );
        assert_eq!(
            (map.get(b"\xff"), map.const_get("zer"), map.len(), map.is_empty()),
            (None, None, 4, false)
        );
    }
}

#[test]
#[should_panic = "not in the map"]
fn indexing_by_a_missing_key_panics() {
    let _ = MAPS[0]["missing"];
}

fn assert_full_iterator<T: PartialEq + Debug>(
    mut iterator: impl DoubleEndedIterator<Item = T> + ExactSizeIterator + FusedIterator + Clone + Debug,
    expected: [T; 4],
) {
    assert_eq!(format!("{iterator:?}"), format!("{expected:?}"));
    let [first, _, third, last] = expected.map(Some);
    assert_eq!((iterator.clone().nth(2), iterator.len()), (third, 4));
    assert_eq!((iterator.next(), iterator.next_back(), iterator.len()), (first, last, 2));
    assert_eq!((iterator.nth(5), iterator.next(), iterator.next_back()), (None, None, None));
}

#[test]
fn iterators_go_in_the_order_written_from_both_ends() {
    for map in &MAPS {
        assert_full_iterator(map.into_iter(), ENTRIES.each_ref().map(|(key, value)| (*key, value)));
        assert_full_iterator(map.keys(), ENTRIES.map(|entry| entry.0));
        assert_full_iterator(map.values(), [&0, &1, &2, &3]);
    }
    assert_full_iterator(perfect_set! { #![strategy = fks] 9, 3, 7, 1 }.iter(), [9, 3, 7, 1]);
}

#[test]
fn empty_tables_miss() {
    let maps: [Map<&str, u8>; 4] = [
        Map::default(),
        perfect_map! {},
        perfect_map! { #![strategy = fks] },
        perfect_map! { #![sizing = textbook] },
    ];
    for map in maps {
        assert_eq!(
            (map.get(""), map.get_or("a", 7), map.const_get(""), map.iter().next()),
            (None, 7, None, None)
        );
        assert!(map.is_empty() && map == maps[0]);
    }
    const NONE: Set<u8> = perfect_set! {};
    assert!(!NONE.contains(&0) && !NONE.const_contains(&0));
}

#[test]
fn equality_is_by_content() {
    assert!(MAPS[0] == MAPS[1] && MAPS[1] == MAPS[2]);
    let map = perfect_map! { "a" => 1, "b" => 2 };
    assert_eq!(map, perfect_map! { #![seed = 5] #![ignore_ascii_case] "b" => 2, "a" => 1 });
    assert_ne!(map, perfect_map! { #![ignore_ascii_case] "A" => 1, "b" => 2 });
    assert_ne!(map, perfect_map! { "a" => 1, "b" => 3 });
    assert_ne!(perfect_set! { 'a' }, perfect_set! { 'a', 'b' });
    assert_ne!(perfect_set! { 'a' }, perfect_set! { 'b' });
}

#[test]
fn set_operations_agree_with_btree_set() {
    let lefts: [Set<u8>; 4] =
        [perfect_set! {}, perfect_set! { 2 }, perfect_set! { 3, 1, 2 }, perfect_set! { 7, 8 }];
    let right: Set<u8, Matrix> = perfect_set! { #![family = fks::family::Matrix] 2, 4, 3 };
    for left in lefts {
        let [a, b]: [BTreeSet<_>; 2] = [left.iter().collect(), right.iter().collect()];
        let results = [
            (left.union(&right), &a | &b),
            (left.intersection(&right), &a & &b),
            (left.difference(&right), &a - &b),
            (left.symmetric_difference(&right), &a ^ &b),
        ];
        for (keys, expected) in results {
            let mut forwards: Vec<_> = keys.clone().collect();
            assert!(keys.rev().eq(forwards.iter().rev().copied()));
            forwards.sort_unstable();
            assert_eq!(forwards, Vec::from_iter(expected));
        }
        let relations = [
            left.is_subset(&right),
            right.is_superset(&left),
            left.is_superset(&right),
            left.is_disjoint(&right),
        ];
        assert_eq!(
            relations,
            [a.is_subset(&b), b.is_superset(&a), a.is_superset(&b), a.is_disjoint(&b)]
        );
    }
}

#[test]
fn debug_and_serde_keep_the_order() {
    let (map, set) =
        (perfect_map! { #![strategy = fks] "b" => 1, "a" => 2 }, perfect_set! { 'z', 'y' });
    assert_eq!(format!("{map:?} {set:?}"), r#"{"b": 1, "a": 2} {'z', 'y'}"#);
    assert_eq!(serde_json::to_string(&(map, set)).unwrap(), r#"[{"b":1,"a":2},["z","y"]]"#);
}

#[test]
fn mutable_state_goes_by_position() {
    use std::sync::atomic::{AtomicU32, Ordering};

    const EVENTS: Set<&str> = perfect_set! { "open", "close" };
    static COUNTS: [AtomicU32; EVENTS.len()] = [const { AtomicU32::new(0) }; EVENTS.len()];
    COUNTS[EVENTS.get_index_of("close").unwrap()].fetch_add(1, Ordering::Relaxed);
    assert_eq!(COUNTS.each_ref().map(|count| count.load(Ordering::Relaxed)), [0, 1]);
}

/// Such a set stands for every string that it accepts.
#[test]
fn a_set_that_ignores_case_gives_one_answer_from_either_side() {
    let exact = perfect_set! { "HOST", "Host", "date", "via" };
    let any_case = perfect_set! { #![ignore_ascii_case] "host", "date", "from" };
    let sorted = |keys: fks::set::Combination<'_, &'static str>| BTreeSet::from_iter(keys);
    for (a, b) in [(&exact, &any_case), (&any_case, &exact)] {
        assert_eq!(sorted(a.intersection(b)), ["HOST", "Host", "date"].into());
        assert_eq!(sorted(a.union(b)), ["host", "date", "from", "via"].into());
        assert_eq!(sorted(a.symmetric_difference(b)), ["host", "from", "via"].into());
        assert_eq!(a.union(b).count(), 4);
    }
    let upper = perfect_set! { "HOST" };
    assert!(!upper.is_disjoint(&any_case) && !any_case.is_disjoint(&upper));
    assert!(upper.is_subset(&any_case) && !any_case.is_subset(&upper));
}
