//! Builds a table of any keys, and compares its answers with a `HashMap`'s. Each key is also a text
//! for `WordChars`, against a plain loop.

#![no_main]

#[path = "../../codegen/tests/it/oracle.rs"]
mod oracle;

use fks::WordChars;
use fks_codegen::__private::Options;
use fks_codegen::{Family, Sizing, Strategy};

libfuzzer_sys::fuzz_target!(|data: &[u8]| {
    let &[choice, seed, ref rest @ ..] = data else { return };
    let choice = usize::from(choice);
    let options = Options {
        seed: seed.into(),
        family: [Family::Fast, Family::CarterWegman, Family::Matrix, Family::DotProduct]
            [choice % 4],
        strategy: [Strategy::Auto, Strategy::Fks][choice >> 2 & 1],
        sizing: [Sizing::Packed, Sizing::Textbook][choice >> 3 & 1],
        ignore_ascii_case: choice >> 4 & 1 == 1,
        has_large_values: seed & 1 == 1,
    };
    // Each key is an allocation of its own, so that the sanitizer sees a read past either end.
    let keys: Vec<_> = rest.split(|&byte| byte == b'\n').map(|key| &*key.to_vec().leak()).collect();
    check_words(&keys);
    let integer = |key: &[u8]| key.iter().fold(0i128, |value, &byte| value << 8 | i128::from(byte));
    let half = keys.len().div_ceil(2);
    match choice >> 5 & 3 {
        0 => {
            let keys: Vec<_> = keys.iter().map(|key| integer(key)).collect();
            oracle::check(&keys[..half], &keys, Options { ignore_ascii_case: false, ..options });
        }
        1 => {
            let keys: Vec<_> = keys.iter().map(|key| key.split_at(key.len() / 2)).collect();
            oracle::check(&keys[..half], &keys, options);
        }
        _ => {
            oracle::check(
                &keys[..half],
                &[oracle::near_misses(&keys), keys.clone()].concat(),
                options,
            );
        }
    }
});

/// The first text gives the characters of each class, if it can, and its ends give a range.
fn check_words(texts: &[&'static [u8]]) {
    let given = std::str::from_utf8(texts[0]).ok().filter(|text| text.is_ascii()).unwrap_or("_");
    let is_given = |byte| given.as_bytes().contains(&byte);
    let ends = [given.bytes().next(), given.bytes().last()].map(Option::unwrap_or_default);
    let (first, last) = (ends[0].min(ends[1]), ends[0].max(ends[1]));
    let name = WordChars::alphanumeric_and(given);
    let is_in_name = |byte: u8| byte.is_ascii_alphanumeric() || is_given(byte);
    let classes: [(_, &dyn Fn(u8) -> bool); 5] = [
        (name, &is_in_name),
        (name.and_non_ascii(), &|byte| is_in_name(byte) || !byte.is_ascii()),
        (WordChars::only(given), &is_given),
        (WordChars::all_but(given), &|byte| !is_given(byte)),
        (WordChars::only(given).and_range(first.into()..=last.into()), &|byte| {
            is_given(byte) || (first..=last).contains(&byte)
        }),
    ];
    for (chars, belongs) in classes {
        for text in texts {
            let len = text.iter().take_while(|&&byte| belongs(byte)).count();
            assert_eq!(chars.word_len(text), len);
            if let Ok(text) = std::str::from_utf8(text) {
                assert_eq!(chars.split_word(text), text.split_at(len));
            }
        }
    }
}
