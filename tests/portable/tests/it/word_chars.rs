//! `scripts/check` runs these with the feature `simd` too.

use fks::WordChars;

const NAME: WordChars = WordChars::alphanumeric_and("_");

#[test]
fn every_byte_at_every_place_agrees_with_a_plain_loop() {
    portable::word_chars::check_places();
}

#[test]
fn every_byte_beside_every_other_agrees_with_a_plain_loop() {
    portable::word_chars::check_neighbours();
}

#[test]
fn random_constants_end_their_runs() {
    portable::word_chars::check_constants();
}

#[test]
fn a_random_class_from_run_time_agrees_with_a_plain_loop() {
    portable::word_chars::check_run_time();
}

#[test]
fn a_class_is_a_set() {
    let ranges =
        WordChars::only("_").and_range('a'..='z').and_range('0'..='9').and_range('A'..='Z');
    assert_eq!(format!("{ranges:?}"), format!("{NAME:?}"));
    assert_eq!(format!("{:?}", WordChars::only("bab").and_non_ascii()), r"{'a', 'b', '\u{80}'..}");
}

/// Each text is a whole allocation, so that valgrind sees a read past its end.
#[test]
fn a_word_may_end_the_text() {
    for len in (0..70).chain([3_000_001]) {
        let text = "k".repeat(len).into_boxed_str();
        assert_eq!(NAME.split_word(&text), (&*text, ""));
    }
}

#[test]
fn no_character_is_cut() {
    for len in 0..50 {
        let (ascii, wide) = ("k".repeat(len), "é€𝄞");
        let text = format!("{ascii}{wide} and so on, and so on");
        assert_eq!(NAME.split_word(&text), text.split_at(len));
        assert_eq!(NAME.and_non_ascii().split_word(&text), text.split_at(len + wide.len()));
        assert_eq!(WordChars::all_but(" ").split_word(&text), text.split_at(len + wide.len()));
        assert_eq!(
            WordChars::only("").and_range('\0'..='\x7f').split_word(&text),
            text.split_at(len)
        );
    }
}

#[test]
fn a_mistake_is_refused_with_its_cure() {
    let mistakes: [(fn() -> WordChars, _); 6] = [
        (|| WordChars::alphanumeric_and("_é"), "from \"_é\", and call `and_non_ascii`"),
        (|| WordChars::only("\u{a0}"), "`only` takes only ASCII"),
        (|| WordChars::all_but("\"”"), "from \"\"”\", and look for them in the word"),
        (|| NAME.and_range('!'..='\u{80}'), "takes only ASCII characters"),
        (|| NAME.and_range('α'..='ω'), "from 'α'..='ω', and call `and_non_ascii`"),
        (|| NAME.and_range(std::ops::RangeInclusive::new('z', 'a')), "swap the ends of 'z'..='a'"),
    ];
    for (mistake, expected) in mistakes {
        let message = std::panic::catch_unwind(mistake).unwrap_err().downcast::<String>().unwrap();
        assert!(message.contains(expected), "{message}");
    }
}
