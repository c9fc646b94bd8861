//! From a file's bytes to text.

use std::borrow::Cow;
use std::fs::File;
use std::io::{self, Read};

use encoding_rs::{Encoding, UTF_8};

use super::lines;
use super::source::Source;
use crate::error::{Error, ErrorKind, abridged};

const LARGEST_FILE: usize = 2 << 30;

pub fn load(source: &Source<'_>) -> Result<String, Error> {
    let stated = source.settings.encoding.as_deref().map(encoding).transpose()?;
    let bytes = read(source)
        .map_err(|error| source.error(ErrorKind::Io, format!("cannot read: {error}")))?
        .ok_or_else(|| {
            source.error(ErrorKind::Limit, "a data file can take 2 GiB; split this one")
        })?;
    let (text, encoding, is_malformed) = stated.unwrap_or(UTF_8).decode(&bytes);

    let option = source.bare_option("encoding");
    let refuse = |at, message| Err(source.error_at(lines::count_ends(&text[..at]) + 1, message));
    if let Some(at) = text.find('\0').filter(|_| stated.is_none()) {
        let cures = format!(
            "save the file as UTF-8 text, or state its encoding with {option}: utf-16le or utf-16be \
             if it lacks a byte-order mark, or utf-8 if the zeros are data"
        );
        return refuse(at, format!("this line has a zero byte; {cures}"));
    } else if is_malformed {
        let cure = match Encoding::for_bom(&bytes) {
            Some(_) => "that is what the file's byte-order mark says, so mend the line".to_owned(),
            None => format!("state its encoding with {option}, such as windows-1252 or shift_jis"),
        };
        let at = text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0);
        return refuse(at, format!("this line is not {}; {cure}", encoding.name()));
    }
    // Borrowed text is the bytes themselves, which spares a large file a copy.
    Ok(match text {
        Cow::Owned(text) => text,
        Cow::Borrowed(_) => String::from_utf8(bytes).unwrap_or_default(),
    })
}

fn encoding(label: &str) -> Result<&'static Encoding, Error> {
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
        let cure = "write a label of the Encoding Standard, like `windows-1252` or `shift_jis`";
        Error::new(ErrorKind::Option, format!("unknown encoding {:?}; {cure}", abridged(label)))
    })
}

/// `None` for a file past the limit.
fn read(source: &Source<'_>) -> io::Result<Option<Vec<u8>>> {
    let (mut reader, len): (Box<dyn Read>, _) = if source.is_standard_input() {
        (Box::new(io::stdin()), 0)
    } else {
        let file = File::open(&source.settings.path)?;
        let len = file.metadata()?.len();
        (Box::new(file), usize::try_from(len).unwrap_or(usize::MAX))
    };
    let mut bytes = Vec::new();
    while len.max(bytes.len()) <= LARGEST_FILE {
        // Left to itself, a `Vec` would double just past the limit.
        let room = (len + 1).max(bytes.len()).max(1 << 16).min(LARGEST_FILE + 1 - bytes.len());
        bytes.try_reserve_exact(room)?;
        if (&mut reader).take(room as u64).read_to_end(&mut bytes)? < room {
            bytes.shrink_to_fit();
            return Ok(Some(bytes));
        }
    }
    Ok(None)
}
