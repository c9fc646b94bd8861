//! The sizes of a table of constant keys, and its bytes.

use fks_runtime::__private::{Case, KeyKind, Lengths, TextLayout};

use super::parts::{Part, Parts};

/// A unit of work is a part, or four bytes of a string. Each takes up to a dozen steps to digest.
const MOST_WORK: u64 = 90_000;

/// What a string takes besides its part and its bytes.
const WORK_PER_STRING: u64 = 4;

const MOST_LONG_BYTES: u64 = 128 << 10;

/// What only the compiler can know of the keys.
pub struct Survey {
    pub(super) kind: KeyKind,
    pub(super) work: u64,
    /// It has no bytes unless the keys are stored as text.
    pub text: TextLayout,
}

impl Survey {
    #[track_caller]
    pub const fn of<const N: usize>(parts: &Parts<N>, len: usize) -> Self {
        let (mut lengths, mut work, mut at) = (Lengths::NONE, N as u64, 0);
        let (mut bytes_from_8, mut bytes_from_16) = (0, 0);
        while at < N {
            if let Part::Text(text) = parts.parts[at] {
                let len = text.len();
                lengths.add(len);
                bytes_from_8 += if len >= 8 { len } else { 0 };
                bytes_from_16 += if len >= 16 { len } else { 0 };
                work += WORK_PER_STRING + len as u64 / 4;
            }
            at += 1;
        }
        assert!(
            bytes_from_16 as u64 <= MOST_LONG_BYTES,
            "constant strings of over 15 bytes can take 128 KiB together; build a larger table in build.rs, with fks-codegen"
        );
        assert!(
            work <= MOST_WORK,
            "constant keys can have 90000 parts together; build a larger table in build.rs, with fks-codegen"
        );
        let kind = match parts.parts[0] {
            _ if parts.is_composite => KeyKind::Composite,
            Part::Text(_) => KeyKind::Text(lengths.reads()),
            _ => KeyKind::Integer,
        };
        let mut text = TextLayout::NONE;
        if let KeyKind::Text(reads) = kind {
            let pooled = if reads.window == 8 { bytes_from_8 } else { bytes_from_16 };
            text = TextLayout::new(
                reads,
                &lengths,
                len,
                pooled,
                matches!(parts.case, Case::IgnoreAscii),
            );
        }
        Self { kind, work, text }
    }

    /// The bytes of the keys' text.
    pub const fn lay_out<const N: usize, const BYTES: usize>(
        &self,
        parts: &Parts<N>,
    ) -> [u8; BYTES] {
        let (mut layout, mut buffer, mut at) = (self.text, [0; BYTES], 0);
        while BYTES > 0 && at < N {
            if let Part::Text(key) = parts.parts[at] {
                layout.push(&mut buffer, key);
            }
            at += 1;
        }
        layout.finish(&mut buffer);
        buffer
    }
}
