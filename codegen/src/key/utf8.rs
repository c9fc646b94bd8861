//! A string that needs no allocation when it is short, as most of a large table's keys are.
//!
//! With `Box<str>` in its place, a million short keys take a quarter more memory.

/// With its length and tag, this leaves a `Literal` no larger than an integer makes it.
const INLINE: usize = 22;

#[derive(Clone, Debug)]
pub enum Utf8 {
    Inline { len: u8, bytes: [u8; INLINE] },
    Boxed(Box<str>),
}

impl Utf8 {
    pub fn as_bytes(&self) -> &[u8] {
        match self {
            Self::Inline { len, bytes } => bytes.split_at(*len as usize).0,
            Self::Boxed(text) => text.as_bytes(),
        }
    }

    pub fn as_str(&self) -> &str {
        std::str::from_utf8(self.as_bytes()).expect("it was made from a string")
    }
}

impl From<&str> for Utf8 {
    fn from(text: &str) -> Self {
        if text.len() > INLINE {
            return Self::Boxed(text.into());
        }
        let mut bytes = [0; INLINE];
        bytes[..text.len()].copy_from_slice(text.as_bytes());
        Self::Inline { len: text.len() as u8, bytes }
    }
}
