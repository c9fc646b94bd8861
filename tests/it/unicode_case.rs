//! `UniCase` keys.

use fks::{Map, UniCase, perfect_map};

static WORDS: Map<UniCase<&str>, u8> = perfect_map! { UniCase::new("Maße") => 1, UniCase::ascii("Kelvin") => 2, fks::UniCase::unicode("ΟΔΟΣ") => 3 };

#[test]
fn queries_in_any_case_and_any_wrapper() {
    assert_eq!([WORDS.get("MASSE"), WORDS.get(&UniCase::new(String::from("maẞe")))], [Some(&1); 2]);
    assert_eq!(
        [WORDS.get("\u{212a}ELVIN"), WORDS.get("οδος"), WORDS.get("Mase")],
        [Some(&2), Some(&3), None]
    );
    assert_eq!(WORDS.get_key("masse").map(UniCase::into_inner), Some("Maße"));
}

/// A newer `unicase` may fold more characters, but Unicode never changes an existing folding.
#[test]
fn the_frozen_folding_is_that_of_unicode() {
    let mut folded_characters = 0;
    for text in ('\0'..='\u{1ffff}').map(String::from) {
        let ours: String = fks_runtime::__private::caseless::folded(&text).collect();
        if ours != text {
            assert_eq!(ours, UniCase::unicode(&text).to_folded_case());
            folded_characters += 1;
        }
    }
    assert_eq!(folded_characters, 1606, "stored tables rely on just these");
}
