//! `MapBuilder`, `SetBuilder`, and what they give.

use fks_codegen as codegen;
use fks_codegen::{
    Bytes, Error, ErrorKind, MapBuilder, Report, SetBuilder, Sizing, Strategy, Table, ToKey,
};

use super::{Port, is_choice, is_plain};

#[test]
fn options_reports_and_errors() -> Result<(), Error> {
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

    is_plain::<(MapBuilder, SetBuilder, Table, Report, Error)>();
    let _: (MapBuilder, SetBuilder, Report) = (map.clone(), set.clone(), report.clone());
    is_choice::<Strategy>();
    is_choice::<Sizing>();
    is_choice::<codegen::Family>();
    Ok(())
}

#[test]
fn collecting() -> std::io::Result<()> {
    let mut map: MapBuilder = [("a", "1")].into_iter().collect();
    let mut set: SetBuilder = [1u8].into_iter().collect();
    map.extend([("b", "2")]);
    set.extend([2u8]);
    let report = map.build()?.report();
    let (plan, is_fallback): (String, bool) = (report.plan, report.is_fallback);
    assert!(!plan.is_empty() && !is_fallback && set.build()?.report().keys == 2);
    Ok(())
}

#[test]
fn packing_and_sorting() -> Result<(), Error> {
    let mut packed = MapBuilder::packed();
    packed.sorted().entries([("b", "two"), ("a", "one")]);
    assert!(packed.to_static("A")?.contains("Map<&str, str>"));
    let sorted = |keys: [u8; 2]| SetBuilder::new().sorted().entries(keys).to_static("A");
    assert_eq!(sorted([1, 2])?, sorted([2, 1])?);
    Ok(())
}

#[test]
fn standalone_tables() -> Result<(), Error> {
    let set: String = SetBuilder::new().entry('a').with_entries(true).to_standalone()?;
    for item in ["pub const LEN: usize", "pub fn contains(key: char)", "pub const ENTRIES: &[char]"]
    {
        assert!(set.contains(item), "{item}");
    }
    let mut map = MapBuilder::new();
    let map = map.entry("a", "1").value_type("u8").with_entries(false).to_standalone()?;
    assert!(map.contains("pub fn get(key: impl AsRef<[u8]>) -> Option<&'static u8>"));
    assert!(!map.contains("ENTRIES"));
    Ok(())
}
