use fks::{Map, Set, perfect_map, perfect_match, perfect_set};

#[test]
fn keys_from_other_macros() {
    macro_rules! check {
        ($($fragment:ident)*) => {$(
            macro_rules! tables {
                ($word:$fragment, $number:$fragment, $value:expr) => {
                    (perfect_map! { $word | "z" => $value * 2 }, perfect_set! { ($number, $word) }, perfect_set! { $number })
                };
            }
            let (map, pairs, numbers) = tables!("a", 7u8, 1 + 1);
            assert!(map["a"] == 4 && pairs.contains(&(7, "a")) && numbers.contains(&7));
        )*};
    }
    check!(expr literal tt);
}

#[test]
fn options_conditions_and_patterns_from_other_macros() {
    macro_rules! set {
        ($(#![$option:meta])* $ty:ty: $($(#[$condition:meta])* $key:literal),*) => {
            perfect_set! { $(#![$option])* #![key = $ty] $($(#[$condition])* $key),* }
        };
    }
    static SET: Set<i8> =
        set!(#![seed = 3] #![strategy = fks] i8: -128, #[cfg(any())] 1, #[cfg(all())] -1);
    assert!(SET.iter().eq([-128, -1]));

    macro_rules! choose {
        ($word:expr, $($pattern:pat => $body:expr),*) => {
            perfect_match!(match $word { $($pattern => $body),* })
        };
    }
    assert_eq!(
        ["b", "long"].map(|word| choose!(word, "a" | "b" => 0, other => other.len())),
        [0, 4]
    );
}

#[test]
fn a_fragment_keeps_its_precedence_everywhere() {
    macro_rules! check {
        ($sum:expr, $negative:literal, $ty:ty) => {
            let map: Map<i8, i8> = perfect_map! {
                #![key = i8]
                $sum * 2 => $sum * 2,
                i8::abs($sum * 3) => [$sum * 3][0],
                $negative | 0 => { $negative.abs() + size_of::<$ty>() as i8 },
                #[cfg(all())]
                1 => $negative.abs() + size_of::<$ty>() as i8,
            };
            assert!(map.iter().eq([(4, &4), (6, &6), (-5, &6), (0, &6), (1, &6)]), "{map:?}");
            assert_eq!(
                perfect_match!(match $sum * 2i8 {
                    4 => $sum * 3,
                    _ => 0,
                }),
                6
            );
            assert_eq!(
                perfect_match!(match 1 {
                    #[cfg(all())]
                    1 => {
                        $sum * 3
                    }
                    _ => 0,
                }),
                6
            );
        };
    }
    check!(1 + 1, -5i8, Option<bool>);
}

#[no_implicit_prelude]
#[allow(dead_code, non_camel_case_types)]
mod shadowed {
    struct Some;
    struct None;
    struct Option;
    struct u8;
    struct usize;
    struct u128;
    struct i128;
    struct bool;
    struct str;
    mod core {}
    mod fks {}

    #[derive(::core::clone::Clone, ::core::marker::Copy, ::fks::Key)]
    pub struct Id(pub u16);

    #[derive(::core::clone::Clone, ::core::marker::Copy, ::fks::Key)]
    pub enum Side {
        Left,
    }

    pub static WORDS: ::fks::Map<&::core::primitive::str, u16> =
        ::fks::perfect_map! { #![strategy = fks] #[cfg(all())] "a" => 1 };
    pub static IDS: ::fks::Map<Id, u16> = ::fks::perfect_map! { #![key = Id] Id(1) => 2 };

    pub fn double(number: u16) -> u16 {
        ::fks::perfect_match!(match number {
            1 => 2,
            other => other + other,
        })
    }
}

#[test]
fn without_the_prelude() {
    let words: &Map<&str, u16> = &shadowed::WORDS;
    assert_eq!([words["a"], shadowed::IDS[&shadowed::Id(1)], shadowed::double(4)], [1, 2, 8]);
}
