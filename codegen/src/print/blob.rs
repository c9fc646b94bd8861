//! Bytes as a byte string literal, which rustc reads far faster than an array.

use std::fmt::{self, Display, Formatter};

/// Where a line is broken.
const WIDTH: usize = 96;

pub struct Blob<'a>(pub &'a [u8]);

impl Display for Blob<'_> {
    fn fmt(&self, out: &mut Formatter<'_>) -> fmt::Result {
        const HEX: &[u8; 16] = b"0123456789abcdef";
        out.write_str("b\"")?;
        // Patterns and a plain array, because macros and build scripts run this unoptimised.
        let (mut line, mut len) = ([0; WIDTH + 4], 0);
        let mut rest = self.0;
        while let [byte, after @ ..] = rest {
            let (escape, escape_len) = match (*byte, after) {
                // A digit after `\0` would look like an octal escape, which clippy warns of.
                (0, [] | [..b'0' | b':'.., ..]) => (*b"\\0  ", 2),
                (b'"' | b'\\', _) => ([b'\\', *byte, 0, 0], 2),
                (b'!'..=b'~', _) => ([*byte, 0, 0, 0], 1),
                // A line's leading spaces are skipped.
                (b' ', _) if len > 0 => (*b"    ", 1),
                _ => ([b'\\', b'x', HEX[(*byte >> 4) as usize], HEX[(*byte & 15) as usize]], 4),
            };
            [line[len], line[len + 1], line[len + 2], line[len + 3]] = escape;
            len += escape_len;
            rest = after;
            if len >= WIDTH || matches!(rest, []) {
                if self.0.len() > WIDTH / 4 {
                    out.write_str("\\\n")?;
                }
                out.write_str(str::from_utf8(&line[..len]).map_err(|_| fmt::Error)?)?;
                len = 0;
            }
        }
        out.write_str("\"")
    }
}
