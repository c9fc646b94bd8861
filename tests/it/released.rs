//! A program that uses the whole public interface of the first release. It is never changed, since
//! it stands for users' code. A later release adds a file of its own.

use std::fmt::{Debug, Display};
use std::hash::Hash;
use std::iter::FusedIterator;
use std::panic::{RefUnwindSafe, UnwindSafe};
use std::str::FromStr;

use fks::family::{CarterWegman, DotProduct, Family, Fast, Matrix};
use fks::{Key, Map, Query, Set, UniCase, map, perfect_map, perfect_match, perfect_set, set};
use fks_codegen as codegen;
use fks_codegen::{Bytes, DataFile, Error, ErrorKind, Format, MapBuilder, Report, SetBuilder};
use fks_codegen::{Sizing, Strategy, Table, ToKey};

#[derive(Clone, Copy, Debug, PartialEq, Key)]
#[fks(crate = fks)]
struct Port(u16);

static MAP: Map<&str, u8> = perfect_map! { #![ignore_ascii_case] #![seed = 1] "a" | "b" => 1 };
const SET: Set<u8, Matrix> =
    perfect_set! { #![family = Matrix] #![strategy = fks] #![sizing = textbook] 1, 2 };

fn is_plain<T: Send + Sync + Unpin + UnwindSafe + RefUnwindSafe + Debug>() {}
fn is_table<T: Copy + Default + Eq + Debug>() {}
fn is_choice<T: Copy + Default + Eq + Hash + Debug + Display + FromStr>() {}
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
fn tables() {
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
fn builders() -> Result<(), Error> {
    fn one<Via>(key: impl ToKey<Via>) -> Result<Table, Error> {
        SetBuilder::default().entry(key).build()
    }
    macro_rules! configured {
        ($builder:expr) => {
            $builder
                .seed(1)
                .strategy(Strategy::Quadratic)
                .sizing(Sizing::Packed)
                .family(codegen::Family::Fast)
                .ignore_ascii_case(true)
                .crate_path("fks")
                .key_type("&str")
                .visibility("pub(crate)")
        };
    }
    let (mut map, mut set) = (MapBuilder::new(), SetBuilder::new());
    configured!(map).entry("a", "1").entries([("b", "2")]).aliases(["c"], "3").value_type("u8");
    configured!(set).entries(["a".to_owned()]);
    assert!(map.to_static("A")?.contains("static A") && set.to_static("B")?.contains("static B"));
    let _: fn(&MapBuilder, &str) -> Result<Report, Error> = MapBuilder::write_static;
    let _: fn(&SetBuilder, &str) -> Result<Report, Error> = SetBuilder::write_static;
    for table in
        [one(Port(1))?, one((1u8, 'a', true, [1i8], b"a"))?, one(codegen::UniCase::new("a"))?]
    {
        assert!(!table.to_string().is_empty() && !quote::quote!(#table).is_empty());
    }

    let report = map.build()?.report();
    let Report { strategy, sizing, family, seed, keys, buckets, slots, bytes, .. } = report;
    let _: (Strategy, Sizing, codegen::Family, u64, usize, usize) =
        (strategy, sizing, family, seed, buckets, slots);
    let _: [u64; 4] = [
        report.sum_of_squares,
        report.sum_of_squares_bound,
        report.first_level_draws,
        report.second_level_draws,
    ];
    let _: (&Vec<usize>, f64, String) =
        (&report.histogram, report.bits_per_key(), report.to_string());
    let Bytes { buckets, slots, order, keys: key_bytes, .. } = bytes;
    assert_eq!((keys, bytes.total()), (3, buckets + slots + order + key_bytes));

    let error = set.entry("A").build().unwrap_err();
    assert_eq!((error.kind(), error.entries()), (ErrorKind::Duplicate, &[0, 1][..]));
    let _: Box<dyn std::error::Error + Send + Sync> = error.into();
    let _ = [ErrorKind::Key, ErrorKind::Value, ErrorKind::Option, ErrorKind::Limit];
    let _ = [ErrorKind::Construction, ErrorKind::Data];
    let _ = ([Strategy::Auto, Strategy::Fks], Sizing::Textbook, codegen::Family::CarterWegman);
    let _ = [codegen::Family::Matrix, codegen::Family::DotProduct];

    is_plain::<(MapBuilder, SetBuilder, Table, Report, Error, DataFile)>();
    let _: (MapBuilder, SetBuilder, Report) = (map.clone(), set.clone(), report.clone());
    is_choice::<Strategy>();
    is_choice::<Sizing>();
    is_choice::<codegen::Family>();
    is_choice::<Format>();
    Ok(())
}

#[test]
fn data_files() {
    let _ = [Format::Auto, Format::List, Format::Tsv, Format::Json];
    let mut file = DataFile::new("no such file");
    file.format(Format::Csv).encoding("utf-8").delimiter(';').header(true).key("city").value(2);
    file.key_type("&str").value_type("u8").value_source(false).keep_spaces(true);
    file.thousands('.').decimal_comma(true);
    let read: (Result<MapBuilder, Error>, Result<SetBuilder, Error>) =
        (file.read_map(), file.clone().read_set());
    assert!(read.0.is_err_and(|error| error.kind() == ErrorKind::Io) && read.1.is_err());
}
