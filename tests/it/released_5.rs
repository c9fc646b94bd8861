//! A program that uses what the eighth release added to the public interface. It is never changed.

use fks::WordChars;

#[test]
fn word_chars() {
    const ASCII: WordChars = WordChars::alphanumeric_and("_$");
    static ANY: WordChars = ASCII.and_non_ascii();
    fn word(chars: WordChars, text: &str) -> &str {
        chars.split_word(text).0
    }
    fn is_plain_data(_: impl Copy + Send + Sync + std::fmt::Debug + 'static) {}

    let text = String::from("$größe_2 = 1");
    let (parts, len): ((&str, &str), usize) = (ASCII.split_word(&text), ANY.word_len(b"a\xff b"));
    assert_eq!((parts, len, word(ANY, &text)), (("$gr", "öße_2 = 1"), 2, "$größe_2"));
    is_plain_data(ANY);
}
