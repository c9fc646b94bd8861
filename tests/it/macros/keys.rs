use fks::family::{CarterWegman, DotProduct, Matrix};
use fks::{Map, Set, perfect_map, perfect_set};

#[test]
fn integers_take_the_declared_type() {
    macro_rules! check {
        ($($ty:ty),*) => {$({
            let set: Set<$ty> = perfect_set! { 10, 0x14, 127 };
            assert!((0..=127).filter(|key| set.contains(key)).eq([10, 20, 127]));
        })*};
    }
    check!(u8, u16, u32, u64, u128, usize, i8, i16, i32, i64, i128, isize);
    let bytes: Set<i8> = perfect_set! { -128, 127, -1, -0 };
    assert!((-128..=127).filter(|key| bytes.contains(key)).eq([-128, -1, 0, 127]));
    assert!(
        perfect_set! { -170_141_183_460_469_231_731_687_303_715_884_105_728_i128 }
            .contains(&i128::MIN)
    );
    assert!(perfect_set! { #![key = u64] 5_000_000_000 }.contains(&5_000_000_000));
}

#[test]
fn characters_flags_and_bytes() {
    assert_eq!(perfect_map! { 'a' => 1, '\u{1f980}' => 2 }.get(&'🦀'), Some(&2));
    assert_eq!(perfect_map! { true => 1, false => 0 }[&false], 0);
    assert_eq!(perfect_map! { b'x' => 1, 7 => 2 }[&120], 1);
    assert!(perfect_set! { b"\xff\0", br"\", b"" }.iter().eq([&b"\xff\0"[..], b"\\", b""]));
    assert!(perfect_set! { r#"""#, "\x61\u{200f}" }.contains("a\u{200f}"));
}

#[test]
fn arrays_and_slices() {
    static PAIRS: Set<[u8; 2]> = perfect_set! { [1, 2], *b"ab" };
    static BYTES: Set<&[u8]> = perfect_set! { &[1, 2], b"ab", &[], b"cast" as &[u8] };
    static WIDE: Set<&[i16]> = perfect_set! { &[1, 2], &[-1], &[] };
    assert!(
        PAIRS.contains(&[1, 2])
            && PAIRS.contains(b"ab")
            && !PAIRS.contains(&[2, 1])
            && !PAIRS.contains(&[1])
    );
    assert!(
        BYTES.contains(&vec![1, 2])
            && BYTES.contains("ab")
            && BYTES.contains(b"")
            && !BYTES.contains(&[1])
    );
    assert!(WIDE.contains(&[-1][..]) && WIDE.contains(&Vec::new()) && !WIDE.contains(&[1]));
}

#[test]
fn tuples_take_queries_that_borrow_from_locals() {
    type Nested = (&'static str, (u8, &'static [u8]));
    static NESTED: Map<Nested, u8> =
        perfect_map! { ("no", (1, b"table")) => 1, ("not", (1, b"able")) => 2 };
    let (word, bytes) = (String::from("not"), b"able".to_vec());
    assert_eq!(NESTED.get(&(word.as_str(), (1, &bytes))), Some(&2));
    assert_eq!(NESTED.get(&(&word, (2, &bytes))), None);
    assert!(perfect_set! { ("one",) }.contains(&("one",)));
}

#[test]
fn ignoring_ascii_case_reaches_the_strings_in_a_key() {
    assert!(perfect_set! { #![ignore_ascii_case] *b"Ab" }.contains(b"aB"));
    let pairs = perfect_set! { #![ignore_ascii_case] ("Ab", b'c') };
    assert!(pairs.contains(&("aB", b'c')) && !pairs.contains(&("aB", b'C')));
}

#[test]
fn every_family_strategy_and_sizing() {
    macro_rules! check {
        ($($family:ident)*) => {$(
            check!($family: quadratic packed, quadratic textbook, fks packed, fks textbook);
        )*};
        ($family:ident: $($strategy:ident $sizing:ident),*) => {$({
            let words: Map<&str, u8, $family> = perfect_map! {
                #![family = $family] #![strategy = $strategy] #![sizing = $sizing] "q" => 1, "q\0" => 2, "" => 3
            };
            let numbers: Set<u64, $family> = perfect_set! {
                #![family = $family] #![strategy = $strategy] #![sizing = $sizing] 0, 0x1fff_ffff_ffff_ffff
            };
            assert_eq!(["q", "q\0", "", "q\0\0"].map(|word| words.get_or(word, 0)), [1, 2, 3, 0]);
            assert_eq!([0, (1 << 61) - 1, 1].map(|number| numbers.contains(&number)), [true, true, false]);
        })*};
    }
    check!(CarterWegman Matrix DotProduct);
}
