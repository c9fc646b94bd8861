//! Constant keys build within rustc's limit of steps, or end in a message of ours.

use crate::harness::scratch::{Action, Scratch, joined};
use crate::harness::settings::is_full;

fn constant_tables(count: usize, padding: usize) -> String {
    let numbers = joined(count, |at| format!("STEP * {at} => {at}"));
    let words = joined(count, |at| format!("concat!(\"{}\", {at})", "K".repeat(padding)));
    format!(
        "const STEP: usize = 4096;
        static NUMBERS: fks::Map<usize, usize> = fks::perfect_map! {{ #![key = usize] {numbers} }};
        static WORDS: fks::Set<&str> = fks::perfect_set! {{ #![key = &str] #![ignore_ascii_case] {words} }};"
    )
}

#[test]
fn constant_keys_up_to_the_limits_need_no_lint_silenced() {
    for (count, padding) in [(5000, 22), (4096, 4), (2, 65_000)] {
        let checks = format!(
            "for at in 0..{count} {{
                assert_eq!(NUMBERS[&(STEP * at)], at);
                assert_eq!(WORDS.get_index_of(&format!(\"{}{{at}}\")), Some(at));
            }}",
            "k".repeat(padding)
        );
        Scratch::program(&format!("constants_{count}"), &constant_tables(count, padding), &checks)
            .assert_silent(Action::Run);
    }
}

#[test]
fn constant_keys_past_the_limits_point_to_the_build_script() {
    let many = format!(
        "static _SET: fks::Set<u32> = fks::perfect_set! {{ #![key = u32] {} }};",
        joined(5001, |at| format!("1 + {at}"))
    );
    Scratch::program("too_many", &many, "").assert_one_error(&["5000", "build.rs"]);
    Scratch::program("too_long", &constant_tables(600, 1000), "")
        .assert_one_error(&["128 KiB", "build.rs"]);
    // With its length and the key itself, that is one part too many.
    let parts =
        "static _SET: fks::Set<&[u16]> = fks::perfect_set! { #![key = &[u16]] &[7; 89_999] };";
    Scratch::program("too_many_parts", parts, "").assert_one_error(&["90000 parts", "build.rs"]);
}

#[test]
fn mistakes_in_constants_name_the_keys() {
    let twice = "static _SET: fks::Set<u8> = fks::perfect_set! { #![key = u8] 255, 3, u8::MAX };";
    Scratch::program("twice", twice, "")
        .assert_one_error(&["duplicate key: `u8::MAX` (key 3) equals `255` (key 1)"]);
    let mistyped = "const _: u8 = *fks::perfect_map! { \"one\" => 1u8 }.const_get(\"eno\").expect(\"no such key\");";
    Scratch::program("mistyped", mistyped, "").assert_one_error(&["no such key"]);
}

/// Such keys give buckets that are all alike, or hashes that no draw tells apart.
#[test]
fn evenly_spaced_constant_keys_build() {
    let sizes: &[u64] = if is_full() { &[7, 64, 65, 100, 256, 700, 2000] } else { &[65, 100] };
    let spacings = [1, 3, 250, 1 << 8, 1 << 16, 65_537, 1 << 24, 1 << 32, 1 << 40, 1u64 << 52];
    let (mut items, mut checks) = (String::new(), String::new());
    for (&size, spacing) in sizes.iter().flat_map(|size| spacings.map(|spacing| (size, spacing))) {
        for offset in [0, 1000] {
            let name = format!("SET_{size}_{spacing}_{offset}");
            let keys = joined(size as usize, |at| format!("{at} * {spacing} + {offset}"));
            items += &format!(
                "static {name}: fks::Set<u64> = fks::perfect_set! {{ #![key = u64] {keys} }};"
            );
            checks += &format!(
                "for at in 0..{size} + 9 {{ assert_eq!({name}.contains(&(at * {spacing} + {offset})), at < {size}); }}"
            );
        }
    }
    Scratch::program("evenly_spaced", &items, &checks).assert_silent(Action::Run);
}

#[test]
fn the_most_parts_and_the_slowest_digest_build() {
    // The rows have the most parts. Only the wide digest tells the pairs apart.
    let keys = joined(5000, |at| format!("row({at})"));
    let items = format!(
        "const fn row(at: u128) -> [u128; 16] {{
            let mut row = [0; 16];
            (row[0], row[1]) = ((at % 71) << 64, (at / 71) << 64);
            row
        }}
        const fn pair(at: u128) -> (u128, u128) {{ (at % 71, (at / 71) << 64) }}
        static ROWS: fks::Set<[u128; 16]> = fks::perfect_set! {{ #![key = [u128; 16]] {keys} }};
        static PAIRS: fks::Set<(u128, u128)> = fks::perfect_set! {{ #![key = (u128, u128)] {} }};",
        keys.replace("row", "pair")
    );
    let checks = "assert!((0..6000).all(|at| [ROWS.contains(&row(at)), PAIRS.contains(&pair(at))] == [at < 5000; 2]));";
    Scratch::program("most_parts", &items, checks).assert_silent(Action::Run);
}

#[test]
fn many_equal_constant_keys_are_a_duplicate() {
    let keys = joined(300, |at| format!("{at} / 100"));
    let item =
        format!("static _SET: fks::Set<u16> = fks::perfect_set! {{ #![key = u16] {keys} }};");
    Scratch::program("many_equal", &item, "").assert_one_error(&["duplicate key"]);
}
