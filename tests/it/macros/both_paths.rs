//! `#![key = T]` changes which keys are allowed, and nothing else. Each test here runs twice: on
//! literal keys, and with its first key in a block, which makes the compiler build the table.

macro_rules! on_both_paths {
    (@path $dollar:tt $path:ident $form:ident $($test:item)*) => {
        mod $path {
            macro_rules! table {
                ($dollar($dollar input:tt)*) => { $form!($dollar($dollar input)*) };
            }
            $($test)*
        }
    };
    ($dollar:tt $($test:item)*) => {
        on_both_paths!(@path $dollar literal as_written $($test)*);
        on_both_paths!(@path $dollar constant in_a_block $($test)*);
    };
}

macro_rules! as_written {
    ($name:ident $(match $query:ident)? <$ty:ty> $(#![$option:ident])* $key:literal $($rest:tt)*) => {
        call!($name $($query)?; $(#![$option])* $key $($rest)*)
    };
}

macro_rules! in_a_block {
    ($name:ident $(match $query:ident)? <$ty:ty> $(#![$option:ident])* $key:literal $($rest:tt)*) => {
        call!($name $($query)?; #![key = $ty] $(#![$option])* { $key } $($rest)*)
    };
}

macro_rules! call {
    ($name:ident; $($entries:tt)*) => { ::fks::$name! { $($entries)* } };
    ($name:ident $query:ident; $($arms:tt)*) => { ::fks::$name!(match $query { $($arms)* }) };
}

on_both_paths! {
    $

    use std::collections::HashMap;
    use std::fmt::Debug;
    use std::time::Duration;

    use fks::{Map, Set};

    #[test]
    fn values_are_coerced_as_in_an_array() {
        type Constructor = fn() -> HashMap<u8, u8>;
        static CONSTRUCTORS: Map<u8, Constructor> =
            table!(perfect_map<u8> 1 => HashMap::<u8, u8>::new, 2 => HashMap::default);
        static LONE: Map<u8, fn(i8) -> i8> = table!(perfect_map<u8> 1 => i8::abs);
        static OPERATORS: Map<char, fn(i8, i8) -> i8> =
            table!(perfect_map<char> '+' => |a, b| a + b, '<' => |a, b| a << b, 'm' => i8::max);
        static MEASURES: Map<u8, fn(&str) -> usize> = table!(perfect_map<u8> 1 => |text| text.len());
        static LISTS: Map<&str, &[&str]> =
            table!(perfect_map<&str> "en" => &["a"], "de" => &["der", "die"]);
        static SHOWN: Map<u8, &(dyn Debug + Sync)> = table!(perfect_map<u8> 1 => &1, 2 => &"x");
        static WAITS: Map<u8, &Duration> = table!(perfect_map<u8> 1 => &Duration::from_secs(1));
        assert!(CONSTRUCTORS[&1]().is_empty());
        assert_eq!([OPERATORS[&'+'](3, 2), OPERATORS[&'<'](3, 2), LONE[&1](-4)], [5, 12, 4]);
        assert_eq!((MEASURES[&1]("abc"), LISTS["de"]), (3, &["der", "die"][..]));
        assert_eq!(format!("{:?} {:?}", SHOWN[&2], WAITS[&1]), "\"x\" 1s");
    }

    #[test]
    fn aliases_of_a_value_that_is_not_copy() {
        struct Owned(Vec<u8>, u8);
        static MAP: Map<&str, Owned> =
            table!(perfect_map<&str> "a" | "b" => Owned(Vec::new(), 1), | "c" => Owned(Vec::new(), 2));
        assert!(MAP.iter().map(|(key, value)| (key, value.1)).eq([("a", 1), ("b", 1), ("c", 2)]));
        assert!(MAP["b"].0.is_empty());
    }

    #[test]
    fn tables_in_tables() {
        const INNER: Set<u8> = table!(perfect_set<u8> 9);
        static OUTER: Map<&str, Set<u8>> =
            table!(perfect_map<&str> "inline" => table!(perfect_set<u8> 1, 2), "named" => INNER);
        assert!(OUTER["inline"].contains(&2) && OUTER["named"].contains(&9));
    }

    #[test]
    fn a_table_refers_to_itself_through_a_function() {
        struct State(fn() -> &'static Map<char, State>);
        static LOOP: Map<char, State> = table!(perfect_map<char> 'a' => State(|| &LOOP));
        assert!(std::ptr::eq(LOOP[&'a'].0()[&'a'].0(), &LOOP));
    }

    #[test]
    fn only_enabled_entries_count() {
        static MAP: Map<&str, bool> = table! { perfect_map<&str>
            "first" => true,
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
        assert!(MAP.iter().eq([("first", &true), ("always", &true), ("unix", &cfg!(unix))]));
        assert_eq!((MAP.len(), MAP.get("off")), (3, None));
    }

    #[test]
    #[deny(deprecated)]
    fn a_lint_level_applies_to_its_entry() {
        #[deprecated]
        const OLD: u8 = 2;
        static MAP: Map<&str, u8> = table!(perfect_map<&str> "a" => 1, #[allow(deprecated)] "b" => OLD);
        let word = "b";
        let matched =
            table!(perfect_match match word<&str> "a" => 1, #[allow(deprecated)] "b" => OLD, _ => 0);
        assert_eq!([MAP["b"], matched], [2, 2]);
    }

    #[test]
    fn ignoring_ascii_case_folds_letters_only() {
        static SET: Set<&str> =
            table!(perfect_set<&str> #![ignore_ascii_case] "a[", "é", "Content-Security-Policy");
        assert_eq!([SET.get("A["), SET.get("a{"), SET.get("É")], [Some("a["), None, None]);
        assert_eq!(SET.get("CONTENT-security-POLICY"), Some("Content-Security-Policy"));
        assert!(!SET.contains("Content\rSecurity-Policy"));
        assert_eq!(SET.longest_prefix("A[0]"), Some("a["));
    }

    #[test]
    fn values_see_the_names_of_the_user() {
        const TABLE: u8 = 1;
        const KEYS: u8 = 2;
        const VALUES: u8 = 3;
        const STORE: u8 = 4;
        const fn values() -> u8 {
            5
        }
        static MAP: Map<u8, u8> =
            table!(perfect_map<u8> 1 => TABLE, 2 => KEYS, 3 => VALUES, 4 => STORE, 5 => values());
        assert!(MAP.iter().all(|(key, value)| key == *value));
        let (query, arm) = (1u8, 7);
        assert_eq!(table!(perfect_match match query<u8> 1 => query + arm, _ => 0), 8);
    }

    #[test]
    fn a_fragment_keeps_its_precedence_and_its_spelling() {
        macro_rules! check {
            ($sum:expr) => {
                let map: Map<u8, (u8, &str)> =
                    table!(perfect_map<u8> 1 => ($sum * 2, stringify!($sum)), 2 => (0, stringify!(a/b)));
                assert!(map.values().eq(&[(4, stringify!($sum)), (0, stringify!(a/b))]), "{map:?}");
            };
        }
        check!(1 + 1);
    }

    #[test]
    fn guards_mean_what_they_mean_in_a_match() {
        for word in ["try", "async", "fn", "", "other"] {
            for year in [2015, 2018, 2024] {
                let (mut ours, mut theirs) = (Vec::new(), Vec::new());
                let tried = |log: &mut Vec<u8>, guard, passes| {
                    log.push(guard);
                    passes
                };
                let found = table!(perfect_match match word<&str>
                    "fn" => 0,
                    "try" if tried(&mut ours, 1, year >= 2024) => 1,
                    "try" | "async" if tried(&mut ours, 2, year >= 2018) => 2,
                    short if tried(&mut ours, 3, short.len() < 4) => 3,
                    "async" => 4,
                    _ => 5,
                );
                let expected = match word {
                    "fn" => 0,
                    "try" if tried(&mut theirs, 1, year >= 2024) => 1,
                    "try" | "async" if tried(&mut theirs, 2, year >= 2018) => 2,
                    short if tried(&mut theirs, 3, short.len() < 4) => 3,
                    "async" => 4,
                    _ => 5,
                };
                assert_eq!((found, ours), (expected, theirs), "{word} in {year}");
            }
        }
    }

    #[test]
    #[allow(clippy::redundant_pattern)]
    fn the_last_arm_binds_as_in_a_match() {
        let word = String::from("b");
        let longer = table!(perfect_match match word<&str> "a" => String::new(), mut other => {
            other.push('!');
            other
        });
        let shown = table!(perfect_match match longer<&str> "a" => String::new(), other @ _ => other);
        assert_eq!(shown, "b!");
    }
}
