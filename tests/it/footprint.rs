//! What a table costs in stack and in bytes.

use std::hint::black_box;
use std::ops::RangeInclusive;

use fks::{Map, WordChars, perfect_map};
use fks_codegen::SetBuilder;

use crate::harness::library::{DEFAULT_FEATURES, OPTIMISED_RUNTIME};
use crate::harness::scratch::{Action, Scratch};

static WORDS: Map<&str, u32> = perfect_map! { "a" => 1, "a key of over fifteen bytes" => 2 };
static PAIRS: Map<(&str, u8), u32> = perfect_map! { ("a", 1) => 1, ("b", 2) => 2 };
const NAME: WordChars = WordChars::alphanumeric_and("_");

/// The size of the frame of a function that runs `$body` and calls itself.
macro_rules! frame {
    (|$word:ident| $body:expr) => {{
        #[inline(never)]
        fn address(depth: usize, $word: &str) -> usize {
            let mark = black_box($body);
            black_box(if depth == 0 { (&raw const mark).addr() } else { address(depth - 1, $word) })
        }
        address(0, "a").abs_diff(address(1, "a"))
    }};
}

#[test]
#[ignore = "needs the compiler of scripts/check"]
fn a_lookup_adds_little_to_an_unoptimised_frame() {
    let bare = frame!(|word| word.len());
    let frames = [
        frame!(|word| WORDS.get(word)),
        frame!(|word| WORDS.get_or(word, 0)),
        frame!(|word| WORDS.contains_key(word)),
        frame!(|word| WORDS[word]),
        frame!(|word| WORDS.get_index_of(word)),
        frame!(|word| WORDS.get_key_value(word)),
        frame!(|word| WORDS.longest_prefix(word)),
        frame!(|word| PAIRS.get(&(word, 1))),
        frame!(|word| NAME.split_word(word)),
        frame!(|word| fks::perfect_match!(match word {
            "a" => 1,
            _ => 0,
        })),
    ];
    assert!(bare > 0 && frames.iter().all(|frame| *frame <= bare + 300), "{bare}: {frames:?}");
}

#[test]
fn a_static_table_is_in_the_binary_once() {
    let keys = (0..500).map(|at| format!("a long key that stands out {at:03}"));
    let table = SetBuilder::new().entries(keys).to_static("WORDS").unwrap();
    let users = (0..4).map(|at| {
        format!("mod m{at} {{ pub fn has(word: &str) -> bool {{ copies::WORDS.contains(word) }} }}")
    });
    let checks = "let word = std::env::args().next().unwrap();
        assert!(!(m0::has(&word) || m1::has(&word[1..]) || m2::has(&word[2..]) || m3::has(&word[3..])));";
    let scratch = Scratch::program("copies", &String::from_iter(users), checks)
        .with_library(&table)
        .against(&OPTIMISED_RUNTIME);
    scratch.assert_silent(Action::Run);
    let binary = std::fs::read(scratch.binary()).unwrap();
    assert_eq!(binary.windows(14).filter(|bytes| bytes == b"stands out 123").count(), 1);
}

/// Alone in a crate, a table tells the optimiser more about its reads than any in the benchmark does.
#[test]
#[ignore = "needs the optimiser of scripts/check"]
fn a_lone_table_makes_no_call_to_read_a_word() {
    let kinds = [2..=10, 4..=7, 8..=8, 8..=11, 8..=24, 9..=15, 10..=10, 16..=40, 32..=32, 1..=70];
    let calls = |(lengths, ignores_case): &(RangeInclusive<usize>, bool), library| {
        let lengths = lengths.clone().cycle().take(70).enumerate();
        let keys = lengths.map(|(at, len)| format!("{at:k<len$}"));
        let table =
            SetBuilder::new().entries(keys).ignore_ascii_case(*ignores_case).to_static("SET");
        let checks = "assert!(!std::env::args().any(|word| SET.contains(&word)));";
        let scratch = Scratch::program("lone", &table.unwrap(), checks).against(library);
        scratch.assert_silent(Action::Run);
        std::fs::read(scratch.binary()).unwrap().windows(10).any(|name| name == b"4read4word")
    };
    assert!(calls(&(2..=10, false), &DEFAULT_FEATURES), "the function has another name");
    let tables = kinds.into_iter().flat_map(|kind| [(kind.clone(), false), (kind, true)]);
    assert_eq!(Vec::from_iter(tables.filter(|table| calls(table, &OPTIMISED_RUNTIME))), []);
}
