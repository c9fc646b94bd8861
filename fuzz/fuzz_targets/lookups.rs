//! Builds a table of any keys, and compares its answers with a `HashMap`'s.

#![no_main]

#[path = "../../codegen/tests/it/oracle.rs"]
mod oracle;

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
