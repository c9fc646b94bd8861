//! Keys that only the compiler can evaluate, and lookups in constants.

use fks::{Map, Set, perfect_map, perfect_match, perfect_set};

#[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
enum Suit {
    Club,
    Heart = -7,
    #[cfg(any())]
    Missing,
    Spade = 1 << 20,
}

#[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
struct Port(u16);

#[derive(Clone, Copy, Debug, PartialEq, fks::Key)]
struct Name<'a> {
    text: &'a str,
}

/// It has no other traits.
#[derive(Clone, Copy, fks::Key)]
struct Trump(Suit);

const BASE: u16 = 100;
const NAME: &str = "a name of more than fifteen bytes";

static CODES: Map<u16, u8> =
    perfect_map! { #![key = u16] BASE + 4 => 1, u16::MAX | 7 => 2, { BASE | 1 } => 3 };
static WORDS: Set<&str> =
    perfect_set! { #![key = &str] NAME, concat!("a", "b"), stringify!(north), "" };

#[test]
fn integers() {
    assert!(CODES.iter().eq([(104, &1), (65_535, &2), (7, &2), (101, &3)]));
    assert!((0..=u16::MAX).filter(|code| CODES.contains_key(code)).eq([7, 101, 104, 65_535]));
    assert_eq!(CODES, perfect_map! { 7 | 65_535 => 2, 101 => 3, 104 => 1 });
}

#[test]
fn strings_and_other_scalars() {
    assert!(WORDS.iter().eq([NAME, "ab", "north", ""]));
    assert_eq!(
        [WORDS.get_index_of(NAME), WORDS.get_index_of("north"), WORDS.get_index_of("a")],
        [Some(0), Some(2), None]
    );
    assert!(perfect_set! { #![key = &[u8]] NAME.as_bytes(), b"\xff", &[1, 2] }.contains(&[1, 2]));
    assert!(perfect_set! { #![key = char] char::MAX, 'a' }.contains(&char::MAX));
    assert!(!perfect_set! { #![key = bool] BASE > 1 }.contains(&false));
    assert!(
        perfect_set! { #![key = i128] i128::MIN, 1 << 3, size_of::<Result<u8, u8>>() as i128 }
            .contains(&2)
    );
}

#[test]
fn enums_and_newtypes() {
    static NAMES: Map<Suit, &str> =
        perfect_map! { #![key = Suit] Suit::Spade => "spade", Suit::Heart => "heart" };
    assert_eq!([NAMES.get(&Suit::Heart), NAMES.get(&Suit::Club)], [Some(&"heart"), None]);
    assert!(NAMES.keys().eq([Suit::Spade, Suit::Heart]));
    assert_eq!(
        perfect_set! { #![key = Port] Port(22), Port(BASE) }.get(&Port(100)),
        Some(Port(100))
    );
    assert!(perfect_set! { #![key = Trump] Trump(Suit::Club) }.contains(&Trump(Suit::Club)));

    let people = perfect_set! { #![key = Name] #![ignore_ascii_case] Name { text: "Ada" }, Name { text: NAME } };
    let local = String::from("ADA");
    assert_eq!(people.get(&Name { text: &local }), Some(Name { text: "Ada" }));
}

#[test]
fn options_conditions_and_values_that_are_not_copy() {
    static LISTS: Map<&str, Option<Vec<u8>>> = perfect_map! {
        #![key = &str] #![seed = 9] #![ignore_ascii_case]
        NAME | "Other" => Some(Vec::new()),
        #[cfg(any())]
        MISSING => None,
        #[cfg(all())]
        "last" => None,
    };
    assert!(LISTS.keys().eq([NAME, "Other", "last"]));
    assert_eq!([&LISTS[&NAME.to_uppercase()], &LISTS["LAST"]], [&Some(vec![]), &None]);
    let double: Map<u16, fn(u8) -> u8> =
        perfect_map! { #![key = u16] BASE => |x| 2 * x, 1 => |x| x };
    assert_eq!(double[&100](4), 8);
}

#[test]
fn matching_on_constants() {
    let colour = |suit: &Suit| {
        perfect_match!(
            match suit {
                #![key = Suit]
                Suit::Heart => "red",
                _ => "black",
            }
        )
    };
    assert_eq!([Suit::Heart, Suit::Club].each_ref().map(colour), ["red", "black"]);
}

#[test]
fn lookups_in_constants() {
    const HEADERS: Map<&str, u8> =
        perfect_map! { #![ignore_ascii_case] "Host" => 1, "Content-Security-Policy" => 2 };
    const LISTED: Set<&[u8]> = perfect_set! { &[1, 2], &[] };
    const VALUES: [Option<&u8>; 5] = [
        HEADERS.const_get("HOST"),
        HEADERS.const_get("content-security-policy"),
        HEADERS.const_get("Hots"),
        CODES.const_get(&104),
        CODES.const_get(&105),
    ];
    const HELD: [bool; 4] = [
        WORDS.const_contains(NAME),
        WORDS.const_contains("b"),
        LISTED.const_contains(&[1, 2]),
        LISTED.const_contains(&[1]),
    ];
    assert_eq!(VALUES, [Some(&1), Some(&2), None, Some(&1), None]);
    assert_eq!(HELD, [true, false, true, false]);
}

#[test]
fn stringified_keys_are_spelled_as_outside_the_macro() {
    macro_rules! check {
        ($sum:expr) => {
            let set = perfect_set! { #![key = &str] stringify!(text/html), stringify!($sum) };
            assert!(set.iter().eq([stringify!(text / html), stringify!($sum)]), "{set:?}");
        };
    }
    check!(a + b);
}

#[test]
fn each_plain_type_of_key_has_its_lookups_in_constants() {
    macro_rules! check {
        ($($ty:ty),* => $key:literal, $query:expr) => {$(const {
            let set: fks::Set<$ty> = fks::perfect_set! { $key };
            let map: fks::Map<$ty, u8> = fks::perfect_map! { $key => 1 };
            let packed: fks::Map<$ty, str> = fks::perfect_map! { #![pack_values] $key => "ab" };
            assert!(set.const_contains($query) && *map.const_get($query).unwrap() == 1);
            assert!(packed.const_get($query).unwrap().len() == 2);
        })*};
    }
    check!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize => 7, &7);
    check!(char => 'x', &'x');
    check!(bool => true, &true);
    check!(&[u8] => b"fn", b"fn");
}
