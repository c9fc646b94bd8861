//! Looks up hits and misses in random order, for `scripts/branches` to count mispredictions.
//!
//! Without arguments, it lists its tables. With a table's name, it runs `get_or` on it, and
//! with `hits` after that, no query misses. The table `CONTROL` branches on each outcome.

use std::hint::black_box;

use fks::{Map, WordChars, perfect_map};
use portable::for_each_shape;
use portable::fresh::{CHARS_FLAT, DENSE_FLAT, MANY_OVERLAID, SIGNED_FLAT, WIDE_OVERLAID};
use portable::fresh_dictionaries::PACKED_DICTIONARY;
use portable::fresh_plans::*;
use rand::{Rng, SeedableRng};
use rand_pcg::Pcg64;

const LOOKUPS: usize = 400_000;

/// Half the queries are `hit`. The lookup is behind a pointer, as in a function of its own.
fn run<Q: ?Sized, V>(hit: &Q, misses: &[&Q], lookup: fn(&Q) -> V) {
    let only_hits = std::env::args().nth(2).is_some();
    let queries =
        Vec::from_iter(misses.iter().flat_map(|&miss| [hit, if only_hits { hit } else { miss }]));
    let mut random = Pcg64::seed_from_u64(0);
    for _ in 0..LOOKUPS / 2 {
        black_box(black_box(lookup)(queries[random.next_u32() as usize % queries.len()]));
    }
}

/// One length at a time, since a lookup may branch on the length.
fn strings<'a>(keys: impl Iterator<Item = &'a [u8]>, lookup: fn(&[u8]) -> usize) {
    let mut keys = Vec::from_iter(keys);
    keys.sort_by_key(|key| key.len());
    for hit in [keys[0], keys[keys.len() - 1]] {
        let misses = Vec::from_iter((0..128u8).map(|at| {
            let mut miss = hit.to_vec();
            miss[usize::from(at) % hit.len()] = 128 + at;
            miss
        }));
        run(hit, &Vec::from_iter(misses.iter().map(Vec::as_slice)), lookup);
    }
}

fn main() {
    let chosen = std::env::args().nth(1);
    let is_chosen = |name: &str| {
        if chosen.is_none() {
            println!("{name}");
        }
        chosen.as_deref() == Some(name)
    };
    macro_rules! shaped {
        ($name:ident, $shape:expr) => {
            if is_chosen(stringify!($name)) {
                strings($name.keys().map(str::as_bytes), |query| $name.get_or(query, 201).into());
            }
        };
    }
    for_each_shape!(shaped);
    if is_chosen("DICTIONARY") {
        strings(PACKED_DICTIONARY.keys(), |query| PACKED_DICTIONARY.get_or(query, "none").len());
    }
    macro_rules! scalars {
        ($($name:ident),*) => {$(
            if is_chosen(stringify!($name)) {
                let others = Vec::from_iter((130..250u8).map(From::from));
                for hit in $name.keys().take(2) {
                    run(&hit, &Vec::from_iter(&others), |query| $name.get_or(query, 201));
                }
            }
        )*};
    }
    scalars!(DENSE_FLAT, SIGNED_FLAT, CHARS_FLAT, MANY_OVERLAID, WIDE_OVERLAID);
    // Each type and default can lead the optimiser to other code, whether the lookup is inlined or not.
    macro_rules! values {
        ($($name:ident: $ty:ty = $first:expr, $second:expr, $default:expr;)*) => {$(
            if is_chosen(stringify!($name)) {
                static SHORT: Map<&str, $ty> = perfect_map! { "aa" => $first, "ba" => $second, "caa" => $first };
                static MIXED: Map<&str, $ty> = perfect_map! { "aa" => $first, "ba" => $second, "of over sixteen bytes" => $first };
                static NUMBERS: Map<u32, $ty> = perfect_map! { 7 => $first, 1000 => $second, 99_999 => $first };
                let misses = Vec::from_iter((128..=255).map(|byte| [b'a', byte]));
                let misses = Vec::from_iter(misses.iter().map(<[u8; 2]>::as_slice));
                run(&b"aa"[..], &misses, |query| SHORT.get_or(query, $default));
                run(&b"aa"[..], &misses, |query| MIXED.get_or(query, $default));
                run(&b"aa"[..], &misses, |query| black_box(&MIXED).get_or(query, $default));
                run(&7, &[&8, &9, &500, &12_345], |query| NUMBERS.get_or(query, $default));
            }
        )*};
    }
    values! {
        BOOL: bool = true, false, true;
        U8: u8 = 1, 2, 201;
        U16: u16 = 1, 2, 201;
        U32: u32 = 1, 2, 201;
        U32_ZERO: u32 = 1, 2, 0;
        U64: u64 = 1, 2, u64::MAX / 3;
        U128: u128 = 1, 2, 201;
        CHAR: char = 'a', 'b', '?';
        F32: f32 = 1.0, 2.0, 0.5;
        F64: f64 = 1.0, 2.0, f64::NAN;
        OPTION: Option<u16> = Some(1), Some(2), None;
        STR: &str = "one", "three", "none";
        ARRAY: [u32; 9] = [1; 9], [2; 9], [201; 9];
    }
    if is_chosen("PACKED") {
        static PACKED: Map<&str, str> =
            perfect_map! { #![pack_values] "aa" => "one", "ba" => "", "caa" => "three" };
        run("aa", &["ab", "ac", "bb", "za"], |query| PACKED.get_or(query, "none"));
    }
    // Here a miss is a word of another length.
    if is_chosen("WORD_CHARS") {
        const NAME: WordChars = WordChars::alphanumeric_and("_");
        let texts = Vec::from_iter((1..16).map(|len| format!("{:16}", "k".repeat(len))));
        let misses = Vec::from_iter(texts.iter().map(String::as_str));
        run(&*texts[0], &misses, |text| NAME.split_word(text).0.len());
    }
    if chosen.as_deref() == Some("CONTROL") {
        strings(NARROW.keys().map(str::as_bytes), |query| {
            NARROW.get(query).map_or(0, |value| black_box(*value).into())
        });
    }
}
