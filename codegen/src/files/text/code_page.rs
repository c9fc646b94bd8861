//! Advice on the code page of bytes that were not read well. It never decides one.

use std::str;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, WINDOWS_1252};

use crate::error::abridged;
use crate::files::messages::Source;

/// The detector is slow, and has long made up its mind by then.
const SAMPLED_LINES: usize = 2000;
const SAMPLED_BYTES: usize = 1 << 18;

/// How much of a line is shown before the byte that matters.
const SHOWN_BEFORE: usize = 40;

/// Names the likely code page, unless that is the one `tried`, and shows how it reads a line.
pub fn cure(source: &Source<'_>, bytes: &[u8], tried: &str) -> String {
    let lines = bytes.split(|byte| matches!(byte, b'\r' | b'\n')).filter(|line| !line.is_ascii());
    let lines = Vec::from_iter(lines.take(SAMPLED_LINES));
    let sample = lines.join(&b'\n');
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&sample[..sample.len().min(SAMPLED_BYTES)], sample.len() <= SAMPLED_BYTES);
    let likely = detector.guess(None, Utf8Detection::Allow);
    // No code page is right for damaged Unicode.
    let damaged = lines.iter().filter(|line| str::from_utf8(line).is_err()).count();
    let is_unicode = Encoding::for_bom(bytes).is_some() || bytes.contains(&0);
    if likely.name() == tried || is_unicode || (1..=lines.len() / 2).contains(&damaged) {
        return "correct it, or save the file as UTF-8".to_owned();
    }
    // The detector never names ISO-8859-15, which has other letters at these bytes, such as `€` for `¤`.
    let differs = |it| likely == WINDOWS_1252 && b"\xa4\xa6\xa8\xb4\xb8\xbc\xbd\xbe".contains(it);
    let telling = lines.iter().find_map(|line| Some((line, line.iter().position(differs)?)));
    let first = lines.first().unwrap_or(&bytes);
    let (line, at) = telling.unwrap_or((first, Encoding::ascii_valid_up_to(first)));
    let start = at.saturating_sub(SHOWN_BEFORE);
    let shown = likely.decode_without_bom_handling(&line[start..]).0;
    let line = abridged(format!("{}{shown}", if start > 0 { "…" } else { "" }));
    let (name, label) = (likely.name(), likely.name().to_lowercase());
    let option = source.text_option("encoding", &label);
    let other = source.text_option("encoding", "iso-8859-15");
    let cure = telling.map_or(option.clone(), |_| format!("{option}, and if not, try {other}"));
    format!("in the code page {name}, one line reads {line:?}; if that is right, add {cure}")
}
