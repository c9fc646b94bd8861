//! A program that uses what the second release added to the public interface. It is never changed.

use fks::{Key, Map, Set, perfect_map, perfect_match, perfect_set};
use fks_codegen::{DataFile, Duplicates, ErrorKind, Format, MapBuilder, SetBuilder};

#[derive(Clone, Copy, Debug, PartialEq, Key)]
struct Route<'a> {
    path: &'a str,
    version: (u8, [u8; 2]),
}

const HOME: Route<'static> = Route { path: "/", version: (1, *b"ab") };

#[test]
fn tables() {
    const NONE: (Map<&str, u8>, Set<u8>) = (Map::new(), Set::new());
    static SHIFTS: Map<&str, u8> = perfect_map! { ">" => 1, #[allow(unused)] ">>" => 2 };
    let _: Option<(&'static str, &'static u8)> = SHIFTS.longest_prefix(b">>");
    assert_eq!(perfect_set! { b"a", b"ab" }.longest_prefix("abc"), Some(&b"ab"[..]));
    assert_eq!(
        SHIFTS.into_iter().count() + NONE.0.into_iter().count() + NONE.1.into_iter().count(),
        2
    );
    assert_eq!(perfect_map! { #![key = Route] HOME => 1u8 }.get(&HOME), Some(&1));

    let arm = |word: &str, is_late| {
        perfect_match!(match word {
            "try" if is_late => 1,
            "try" => 2,
            long if long.len() > 5 => 3,
            _ => 4,
        })
    };
    assert_eq!(
        [arm("try", true), arm("try", false), arm("longer", true), arm("", true)],
        [1, 2, 3, 4]
    );
}

#[test]
fn builders_and_data_files() -> std::io::Result<()> {
    let mut map: MapBuilder = [("a", "1")].into_iter().collect();
    let mut set: SetBuilder = [1u8].into_iter().collect();
    map.extend([("b", "2")]);
    set.extend([2u8]);
    let report = map.build()?.report();
    let (plan, is_fallback): (String, bool) = (report.plan, report.is_fallback);
    assert!(!plan.is_empty() && !is_fallback && set.build()?.report().keys == 2);

    let _ = [Duplicates::Error, Duplicates::Last];
    let mut file = DataFile::new("no such file");
    file.format(Format::Jsonl).comment("#").no_quotes(true).whitespace(true).records("/a");
    file.key_radix(16).value_radix(2).duplicates(Duplicates::First).skip_invalid(true);
    assert!(file.read_set().is_err_and(|error| error.kind() == ErrorKind::Io));
    Ok(())
}
