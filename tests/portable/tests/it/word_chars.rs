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
    }
}

#[test]
#[should_panic(expected = "remove the others from \"_é\", and call `and_non_ascii`")]
fn a_character_beyond_ascii_is_refused() {
    let _ = WordChars::alphanumeric_and("_é");
}
