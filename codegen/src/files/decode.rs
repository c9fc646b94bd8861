//! From a file's bytes to text whose lines end in `\n`.

use std::fs::File;
use std::io::{self, Read};

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use super::source::Source;
use crate::{Error, ErrorKind};

const LARGEST_FILE: u64 = 2 << 30;

pub fn text(source: &Source<'_>) -> Result<String, Error> {
    let bytes = read(source)
        .map_err(|error| source.error(ErrorKind::Io, format!("cannot read: {error}")))?
        .ok_or_else(|| {
            source.error(ErrorKind::Limit, "a data file can take 2 GiB; split this one")
        })?;
    let stated = source.file.encoding.as_ref().map(|label| {
        Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(|| {
            Error::new(
                ErrorKind::Option,
                format!("unknown encoding {label:?}; write one like `windows-1252`"),
            )
        })
    });
    let stated = stated.transpose()?;
    let marked = Encoding::for_bom(&bytes).map(|(encoding, _)| encoding);
    let encoding = marked.or(stated).unwrap_or_else(|| unmarked(&bytes));

    let mut decoder = encoding.new_decoder_with_bom_removal();
    let mut text = String::with_capacity(
        decoder.max_utf8_buffer_length_without_replacement(bytes.len()).unwrap_or(0),
    );
    let (outcome, _) = decoder.decode_to_string_without_replacement(&bytes, &mut text, true);
    if text.contains('\r') {
        text = text.replace("\r\n", "\n").replace('\r', "\n");
    }
    let ambiguous = |end: usize, cause: &str, likely: &str| {
        let option = source.option("encoding", likely);
        let message =
            format!("{cause}; save the file as UTF-8, or name its encoding, as in {option}");
        source.error_at(text[..end].matches('\n').count() + 1, message)
    };
    if outcome != DecoderResult::InputEmpty {
        let cause =
            format!("this line is not {}, and may be in a legacy code page", encoding.name());
        return Err(ambiguous(text.len(), &cause, "\"windows-1252\""));
    }
    if let (Some(at), None) = (text.find('\0'), stated) {
        return Err(ambiguous(
            at,
            "this line has a zero byte, so the file may not be text",
            "\"utf-8\"",
        ));
    }
    Ok(text)
}

/// `None` for a file past the limit.
fn read(source: &Source<'_>) -> io::Result<Option<Vec<u8>>> {
    let reader: Box<dyn Read> = if source.is_standard_input() {
        Box::new(io::stdin())
    } else {
        let file = File::open(&source.file.path)?;
        if file.metadata()?.len() > LARGEST_FILE {
            return Ok(None);
        }
        Box::new(file)
    };
    let mut bytes = Vec::new();
    let len = reader.take(LARGEST_FILE + 1).read_to_end(&mut bytes)?;
    Ok((len as u64 <= LARGEST_FILE).then_some(bytes))
}

/// UTF-16 without a byte-order mark shows in the zero halves of its ASCII characters.
fn unmarked(bytes: &[u8]) -> &'static Encoding {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let mostly_zero =
        |half: usize| 2 * pairs.iter().filter(|pair| pair[half] == 0).count() > pairs.len();
    match (odd, mostly_zero(0), mostly_zero(1)) {
        ([], false, true) => UTF_16LE,
        ([], true, false) => UTF_16BE,
        _ => UTF_8,
    }
}
