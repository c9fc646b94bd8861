//! Compile errors from constant evaluation, where `panic!` cannot format.

/// Room for two abridged keys and a sentence.
const LONGEST: usize = 512;

/// Stops the build with `parts` joined. What does not fit is left out.
#[track_caller]
pub const fn fail(mut parts: &[&str]) -> ! {
    let mut buffer = [0; LONGEST];
    let mut len = 0;
    while let [part, rest @ ..] = parts {
        let mut bytes = if len + part.len() <= buffer.len() { part.as_bytes() } else { &[] };
        while let [byte, more @ ..] = bytes {
            buffer[len] = *byte;
            len += 1;
            bytes = more;
        }
        parts = rest;
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
