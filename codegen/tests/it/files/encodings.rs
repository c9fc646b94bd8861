//! From bytes to text.

use crate::expect::{generate, set};

#[test]
fn a_mark_wins_over_the_stated_encoding_and_that_over_utf_8() {
    let wide = Vec::from_iter("é\n".encode_utf16().flat_map(u16::to_be_bytes));
    let files: [(&[u8], _, _); 6] = [
        (b"\xe9 \x80", "iso-8859-1", "é €"),
        (b"\x82\xa0", "Shift_JIS", "あ"),
        (b"\xa6\xd9", "gbk", "\u{fe10}"),
        (&wide, "utf-16be", "é"),
        ("\u{feff}é".as_bytes(), "windows-1252", "é"),
        (b"\xff\xfe\xe9\0", "utf-8", "é"),
    ];
    for (bytes, label, key) in files {
        generate("a.txt", bytes, &format!("--encoding {label}")).gives(&set(&[key])).silently();
    }
    generate("a.txt", "a", "--encoding utf-32").fails("unknown encoding");
}

#[test]
fn no_encoding_is_guessed() {
    let utf_16 = Vec::from_iter("a\nb".encode_utf16().flat_map(u16::to_le_bytes));
    let utf_32 = Vec::from_iter("\u{feff}a".chars().flat_map(|it| u32::from(it).to_le_bytes()));
    let files: [(&[u8], _); 4] = [
        (b"tea\r\ncaf\xe9", "a.txt:2:"),
        (b"a\rb\rth\xc3", "a.txt:3:"),
        (&utf_16, "zero byte"),
        (&utf_32, "zero byte"),
    ];
    for (bytes, part) in files {
        let outcome = generate("a.txt", bytes, "");
        outcome.fails(part);
        outcome.fails("`--encoding`");
    }
    generate("a.txt", b"\xef\xbb\xbfa\n\xe9", "").fails("a.txt:2: this line is not UTF-8");
    generate("a.txt", b"\x82", "--encoding shift_jis").fails("not Shift_JIS");
    generate("a.txt", "a\0", "--encoding utf-8 --allow invisible").gives(&set(&["a\0"]));
}

#[test]
fn joined_files_lose_their_marks() {
    generate("a.txt", "\u{feff}a\n\u{feff}\n\u{feff}b", "").gives(&set(&["a", "b"])).silently();
    generate("a.jsonl", "\u{feff}\"a\"\n\u{feff}\"b\"", "").gives(&set(&["a", "b"])).silently();
}
