//! Compile errors from constant evaluation, where `panic!` cannot format.

/// Stops the build with `parts` joined. What does not fit is left out.
#[track_caller]
pub(crate) const fn fail(mut parts: &[&str]) -> ! {
    let mut buffer = [0; 512];
    let mut len = 0;
    while let [part, rest @ ..] = parts {
        if let Some((room, _)) = buffer.split_at_mut(len).1.split_at_mut_checked(part.len()) {
            room.copy_from_slice(part.as_bytes());
            len += part.len();
        }
        parts = rest;
    }
    match core::str::from_utf8(buffer.split_at(len).0) {
        Ok(message) => panic!("{}", message),
        Err(_) => unreachable!(),
    }
}
