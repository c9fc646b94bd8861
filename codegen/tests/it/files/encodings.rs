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
