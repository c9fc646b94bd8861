//! The sizes past which a table is refused. `docs/limits.md` lists them for users.

use crate::key::Literal;
use crate::{Error, ErrorKind};

/// Four slots a key must stay under the 2³¹ that a family can address.
pub const MOST_KEYS: usize = 50_000_000;

const LONGEST_KEY: usize = 16 << 20;

/// Offsets in the pool take 32 bits, and a printed byte takes up to four characters of a source
/// file, which rustc limits to 4 GiB.
const MOST_TEXT_BYTES: usize = 1 << 30;

/// How deep tuples, arrays and slices can nest in a key.
pub const MOST_NESTING: usize = 32;

/// A quadratic table of this many keys has up to 16 million slots.
pub const MOST_QUADRATIC_KEYS: usize = 4096;

pub fn check(keys: &[Literal]) -> Result<(), Error> {
    let mut meter = Meter::default();
    keys.iter().try_for_each(|key| meter.admit(key))
}

/// It needs only the size, so a reader can ask before it copies the key.
pub fn check_key(bytes: usize) -> Result<(), Error> {
    if bytes <= LONGEST_KEY {
        return Ok(());
    }
    let message = format!(
        "this key takes {bytes} bytes, and the limit is 16 MiB; look up a digest of it instead"
    );
    Err(Error::new(ErrorKind::Limit, message))
}

/// For a value of a data file, before it is copied.
#[cfg(feature = "files")]
pub fn check_cell(bytes: usize) -> Result<(), Error> {
    let excess = || Error::new(ErrorKind::Limit, "a cell can take 1 GiB; shorten this one");
    (bytes <= MOST_TEXT_BYTES).then_some(()).ok_or_else(excess)
}

/// `bytes` are those of the distinct values.
pub fn check_packed(bytes: usize) -> Result<(), Error> {
    if bytes <= MOST_TEXT_BYTES {
        return Ok(());
    }
    Err(Error::new(
        ErrorKind::Limit,
        "a table's packed values can take 1 GiB together; split this one",
    ))
}

/// Counts keys against the limits as they arrive.
#[derive(Clone, Copy, Debug, Default)]
pub struct Meter {
    keys: usize,
    bytes: usize,
}

impl Meter {
    /// Refuses too many further keys before any of them takes memory.
    pub fn expect(&self, more: usize) -> Result<(), Error> {
        if more <= MOST_KEYS - self.keys {
            return Ok(());
        }
        Err(Error::new(
            ErrorKind::Limit,
            format!("a table can have {MOST_KEYS} keys; split this one"),
        ))
    }

    pub fn admit(&mut self, key: &Literal) -> Result<(), Error> {
        let (bytes, nesting) = key.extent();
        self.expect(1)?;
        check_key(bytes).map_err(|error| error.about([self.keys]))?;
        let excess = if self.bytes + bytes > MOST_TEXT_BYTES {
            "a table's keys can take 1 GiB together; split this one".to_owned()
        } else if nesting > MOST_NESTING {
            format!("a key can nest {MOST_NESTING} deep; flatten this one")
        } else {
            self.keys += 1;
            self.bytes += bytes;
            return Ok(());
        };
        Err(Error::new(ErrorKind::Limit, excess).about([self.keys]))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_last_key_within_a_total_is_admitted_and_the_next_refused() {
        let key = Literal::Str("ab".into());
        let nearly_full = [
            (Meter { keys: MOST_KEYS - 1, bytes: 0 }, "50000000 keys"),
            (Meter { keys: 0, bytes: MOST_TEXT_BYTES - 2 }, "1 GiB"),
        ];
        for (mut meter, limit) in nearly_full {
            meter.admit(&key).unwrap();
            assert!(meter.admit(&key).unwrap_err().to_string().contains(limit));
        }
    }
}
