//! Lines, which end in LF, CRLF or CR.

/// `cat` leaves each file's byte-order mark at the start of a line.
pub fn without_mark(line: &str) -> &str {
    line.trim_start_matches('\u{feff}')
}

/// Where the first line ends.
pub fn first_len(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\r' | b'\n')).unwrap_or(text.len())
}

/// The text from its second line on.
pub fn after_first(text: &str) -> &str {
    let end = &text[first_len(text)..];
    end.strip_prefix("\r\n").or(end.get(1..)).unwrap_or(end)
}

/// Each line that is not blank, trimmed.
pub fn filled(text: &str) -> impl DoubleEndedIterator<Item = &str> + Clone {
    text.split(['\r', '\n']).map(|line| without_mark(line).trim()).filter(|line| !line.is_empty())
}

pub fn count_ends(text: &str) -> u32 {
    let bytes = text.as_bytes();
    let ends =
        |&at: &usize| bytes[at] == b'\n' || bytes[at] == b'\r' && bytes.get(at + 1) != Some(&b'\n');
    (0..bytes.len()).filter(ends).count() as u32
}

/// Where a `part` of `text` starts in it.
pub fn offset(text: &str, part: &str) -> usize {
    part.as_ptr().addr() - text.as_ptr().addr()
}
