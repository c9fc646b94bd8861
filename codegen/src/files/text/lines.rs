//! Lines, which end in LF, CRLF or CR.

/// The length of the line end that `bytes` start with, or 0.
pub fn end_len(bytes: &[u8]) -> usize {
    match bytes {
        [b'\r', b'\n', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// Where the first line ends.
pub fn first_len(text: &str) -> usize {
    text.bytes().position(|byte| matches!(byte, b'\r' | b'\n')).unwrap_or(text.len())
}

/// Each line, without its end.
pub fn split(mut text: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let (line, rest) = Some(text).filter(|text| !text.is_empty())?.split_at(first_len(text));
        text = &rest[end_len(rest.as_bytes())..];
        Some(line)
    })
}

pub fn count_ends(text: &str) -> u32 {
    (text.bytes().filter(|byte| matches!(byte, b'\r' | b'\n')).count()
        - text.matches("\r\n").count()) as u32
}
