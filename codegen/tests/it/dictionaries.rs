//! Large tables whose keys are mostly short, where a long key's row holds its start and its length.

use fks_codegen::__private::{KeyTable, Options};
use fks_codegen::{SetBuilder, Sizing, ToKey};
use fks_runtime::__private::{Index, Layout, Text};

use crate::oracle::{check, near_misses};

const MANY: usize = 10_000;

/// Distinct words, whose lengths take turns.
fn words(count: usize, lengths: &[usize]) -> Vec<&'static [u8]> {
    let word = |at: usize| {
        let mut word = format!("{at:x}").into_bytes();
        word.resize(lengths[at % lengths.len()], b'W');
        &*word.leak()
    };
    (0..count).map(word).collect()
}

fn build(keys: &[&[u8]], options: Options) -> KeyTable {
    let literals = Vec::from_iter(keys.iter().map(|key| key.__fks_to_key()));
    KeyTable::within_limits(&literals, &options).unwrap()
}

fn text(table: &KeyTable) -> (usize, Text<'_>) {
    let Layout::PlannedText(table) = table.view(None).layout else { panic!("it has no plan") };
    (table.plan.reads.width, table.text)
}

#[test]
fn dictionaries_agree_with_hash_map() {
    let mut keys = words(MANY, &[4, 9, 12, 15, 16, 11, 23, 10]);
    // These set the top bit in each of the three low bytes of a start, and of a length.
    keys.extend(words(4, &[128, 0x8080, 0x80_8080, 40]));
    let strings = Vec::from_iter(keys.iter().map(|key| std::str::from_utf8(key).unwrap()));
    check(&strings, &["", "of no key, though as long"], Options::default());

    keys.truncate(MANY + 2);
    let others = near_misses(&keys);
    check(&keys, &others, Options { ignore_ascii_case: true, ..Options::default() });
    check(&keys, &others, Options { sizing: Sizing::Textbook, ..Options::default() });
}

/// A query reaches only one row, so each row is also made a table of its own, which all queries reach.
#[test]
fn no_query_matches_a_row_that_holds_a_span() {
    let keys = words(MANY, &[9, 12, 16, 15, 10, 65]);
    for ignore_ascii_case in [false, true] {
        let table = build(&keys, Options { ignore_ascii_case, ..Options::default() });
        let Layout::PlannedText(whole) = table.view(None).layout else { unreachable!() };
        let rows = whole.text.rows.chunks(16).zip(table.rows());
        let long_rows = Vec::from_iter(rows.filter(|(_, entry)| keys[*entry].len() > 15));
        assert!(long_rows.len() > 3000);
        for (row, _) in long_rows {
            let mut alone = whole;
            (alone.index, alone.text.rows) = (Index::EMPTY, row);
            for query in (0..=16).map(|len| &row[..len]) {
                assert_ne!(alone.find(query).difference, 0, "{query:?} matches {row:?}");
                assert_ne!(whole.find(query).difference, 0, "{query:?} is found");
            }
        }
    }
}

#[test]
fn a_short_key_that_spells_a_span_is_not_taken_for_one() {
    let long = (0..200).map(|at| format!("{}{at}", "x".repeat(50)).into_bytes());
    // Read as a long key's row, each of these stands for a run of x's at the start of the pool.
    let short = (0..MANY as u64).map(|at| {
        let (span, high) = (1 | (16 + at % 30) << 32, at | 15 << 56);
        [span.wrapping_sub(high << 3).to_le_bytes(), high.to_le_bytes()].concat()[..15].to_vec()
    });
    let keys = Vec::from_iter(short.chain(long).map(|key| &*key.leak()));
    assert!(text(&build(&keys, Options::default())).1.starts.bytes.is_empty());
    let runs = Vec::from_iter((16..46).map(|len| &*vec![b'x'; len].leak()));
    check(&keys, &runs, Options::default());
}

#[test]
fn only_a_dictionary_has_the_starts_of_long_keys_in_its_rows() {
    let cases: [(usize, &[usize], bool); 9] = [
        (MANY, &[9, 12, 14, 20], true),
        (MANY - 1, &[9, 12, 14, 20], false),
        (MANY, &[12, 40], true),
        (MANY, &[12, 40, 41], false),
        (MANY, &[9, 15], false),
        (MANY, &[16], false),
        (MANY, &[4, 5, 6, 7, 5, 6, 7, 6, 20], false),
        (3, &[9, 12, 70_000], false),
        (MANY, &[9, 12, 14, 13, 11, 100], true),
    ];
    for (count, lengths, is_dictionary) in cases {
        let plan = SetBuilder::from_iter(words(count, lengths)).build().unwrap().report().plan;
        assert_eq!(plan.contains("starts in their rows"), is_dictionary, "{count} of {lengths:?}");
    }
}

#[test]
fn many_words_of_which_a_quarter_are_long_get_wide_rows_and_no_starts() {
    let lengths = [8, 9, 10, 11, 12, 12, 13, 14, 15, 16, 17, 20];
    let builder =
        |count| SetBuilder::from_iter(words(count, &lengths).into_iter().chain([&b"a"[..]]));
    let [few, many] = [MANY / 2, MANY].map(|count| builder(count).build().unwrap().report());
    assert!(few.plan.contains("8-byte rows") && !few.plan.contains("starts"), "{few}");
    assert!(
        many.plan.contains("16-byte rows") && many.plan.contains("starts in their rows"),
        "{many}"
    );
    // A row for each slot, a pool of the long words, and a little for `longest_prefix`.
    assert!(many.bytes.keys < many.slots * (16 * 12 + 16 + 17 + 20) / 12 + 2000, "{many}");
    assert!(builder(MANY).to_standalone().unwrap().contains("width: 8,"));
}
