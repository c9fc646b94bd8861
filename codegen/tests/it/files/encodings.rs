//! From bytes to text.

use crate::expect::{generate, set};

#[test]
fn encodings() {
    let text = "é\nb\n";
    let wide: [Vec<u8>; 4] = [
        text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
        text.chars().flat_map(|letter| u32::from(letter).to_le_bytes()).collect(),
        "\u{feff}é\nb\n".chars().flat_map(|letter| u32::from(letter).to_be_bytes()).collect(),
    ];
    for bytes in wide {
        generate("a.txt", bytes, "").gives(&set(&["é", "b"]));
    }
    generate("a.txt", b"\xe9", "--encoding latin-1").gives(&set(&["é"]));
    generate("a.txt", b"\x82\xa0", "--encoding cp932").gives(&set(&["あ"]));
    generate("a.txt", "\u{feff}é", "--encoding utf-8-sig").gives(&set(&["é"]));
    generate("a.txt", b"\xe9", "--encoding ascii").fails("a.txt");
}

#[test]
fn a_wrong_code_page_draws_a_warning() {
    let flags = "--encoding windows-1252";
    generate("a.txt", "tea\ncafé", flags)
        .warns("a.txt:2: this line is read as windows-1252, but its bytes are valid UTF-8");
    generate("a.txt", b"\x93\x8c\x8b\x9e\x81\x40", flags).warns("control characters");
    generate("a.txt", b"caf\xe9 \x80", "--encoding iso-8859-1").gives(&set(&["café €"])).silently();
    generate("a.txt", "tea", flags).silently();
}

#[test]
fn an_error_shows_the_line_in_its_likely_code_page() {
    let files: [(&[u8], _, _); 2] = [
        (b"A,\xcc\xee\xf1\xea\xe2\xe0", "A,Москва", "windows-1251"),
        (b"A,\xc5\xec\xb5\xfe", "A,東京", "euc-jp"),
    ];
    for (bytes, line, label) in files {
        let cure = format!("{line:?}; if that is right, add `--encoding {label}`");
        generate("a.csv", bytes, "--no-header --value 2").fails(&cure);
    }
    let damaged = generate("a.txt", b"caf\xc3\xa9\nth\xc3", "");
    damaged.fails("a.txt:2");
    assert!(!damaged.errors.contains("--encoding"), "{}", damaged.errors);
}

#[test]
fn a_warning_comes_before_the_error_that_it_explains() {
    let shift_jis = b"\x83\x52\x81\x5b\x83\x68,\x96\xbc\x91\x4f";
    let outcome = generate("a.csv", shift_jis, "--key コード --encoding windows-1252");
    outcome.fails("`--encoding shift_jis`\nerror: a.csv:1: there is no column");
}

#[test]
fn the_line_is_shown_around_its_first_other_byte() {
    let line = [b"1,", &[b'a'; 90][..], b",\xd0iauliai"].concat();
    let errors = generate("a.csv", line, "--no-header --value 3").errors;
    let shown = errors.split_once("reads \"…").unwrap().1.split_once("\";").unwrap().0;
    assert!(!shown.is_ascii() && shown.ends_with("iauliai"), "{errors}");
}

#[test]
fn a_byte_order_mark_between_joined_files_draws_a_warning() {
    for text in ["\u{feff}a\nb\n\u{feff}c", "a\n\nb\u{feff}c", "a\nb\n\u{feff}\nc"] {
        generate("a.txt", text, "").warns("a.txt:3: this line has a byte-order mark");
    }
    generate("a.csv", "k,v\na,1\n\u{feff}k,v\nb,2", "--key v").warns("a.csv:3");
    generate("a.csv", "k,v\n\u{feff},mark\nmark,\u{feff}", "--key k --value v").silently();
    generate("a.txt", "a\n\u{feff}\nb", "--key-type char").silently();
}

#[test]
fn the_line_that_is_shown_tells_the_two_western_pages_apart() {
    let latin_9 = b"M\xfcller\n5 \xa4";
    let outcome = generate("a.txt", latin_9, "");
    outcome.fails("one line reads \"5 ¤\"");
    outcome.fails("`--encoding iso-8859-15`");
    generate("a.txt", latin_9, "--encoding iso-8859-15").gives(&set(&["Müller", "5 €"])).silently();
}
