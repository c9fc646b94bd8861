//! From a file's bytes to text.

mod code_page;
pub mod lines;

use std::fs::File;
use std::io::{self, Read};
use std::str;

use encoding_rs::{DecoderResult, Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Error, ErrorKind, abridged};
use crate::files::messages::{Source, Topic};

const LARGEST_FILE: u64 = 2 << 30;

/// Names that Python and Windows use, and the Encoding Standard does not, without their hyphens.
const ALIASES: [(&str, &str); 11] = [
    ("cp932", "shift_jis"),
    ("cp936", "gbk"),
    ("cp949", "euc-kr"),
    ("cp950", "big5"),
    ("cp874", "windows-874"),
    ("cp65001", "utf-8"),
    ("utf8sig", "utf-8"),
    ("utf8bom", "utf-8"),
    ("utf16le", "utf-16le"),
    ("utf16be", "utf-16be"),
    ("macroman", "macintosh"),
];

#[derive(Clone, Copy, PartialEq, Eq)]
enum Charset {
    Standard(&'static Encoding),
    /// The Encoding Standard would read this as windows-1252.
    Ascii,
    Utf32 {
        is_big_endian: bool,
    },
}

pub fn decode(source: &Source<'_>) -> Result<String, Error> {
    let bytes = read(source)
        .map_err(|error| source.error(ErrorKind::Io, format!("cannot read: {error}")))?
        .ok_or_else(|| {
            source.error(ErrorKind::Limit, "a data file can take 2 GiB; split this one")
        })?;
    let stated =
        source.settings.encoding.as_deref().map(|label| named(label, &bytes)).transpose()?;
    let marked = marked(&bytes);
    let charset = marked.or(stated).unwrap_or_else(|| unmarked(&bytes));
    if marked.is_some() && stated.is_some_and(|stated| stated != charset) {
        let doubt = format!("the byte-order mark says {}, and is followed", charset.name());
        source.warn(Topic::ByteOrderMark, 1, || doubt + "; state that encoding, or none");
    }
    let wide = wide_line_ends(&bytes).filter(|_| marked.is_none()).map(|label| {
        let option = source.text_option("encoding", label);
        format!("if it is UTF-16 without a byte-order mark, add {option}")
    });
    // This spares a large file a copy.
    let text = if charset == Charset::Standard(UTF_8) && str::from_utf8(&bytes).is_ok() {
        String::from_utf8(bytes).unwrap_or_default()
    } else {
        let text = charset.decode(&bytes).map_err(|before| {
            let cure =
                wide.clone().unwrap_or_else(|| code_page::cure(source, &bytes, charset.name()));
            let mistake = format!("this line is not {}; {cure}", charset.name());
            source.error_at(lines::count_ends(&before) + 1, mistake)
        })?;
        warn_if_garbled(source, &bytes, &text, charset);
        text
    };
    if stated.is_none() {
        if let Some(at) = text.find('\0') {
            let option = source.text_option("encoding", "utf-8");
            let cure = wide.unwrap_or(format!("if the keys do hold zero bytes, add {option}"));
            let mistake = format!("this line has a zero byte, so the file may not be text; {cure}");
            return Err(source.error_at(lines::count_ends(&text[..at]) + 1, mistake));
        }
        // Every other byte of Greek, Cyrillic or Arabic in UTF-16 is a control character.
        if 4 * text.bytes().take(4096).filter(|byte| (1..9).contains(byte)).count()
            > text.len().min(4096)
        {
            let [narrow, wide] =
                ["utf-8", "utf-16le"].map(|label| source.text_option("encoding", label));
            let doubt = "this text has many control characters, as UTF-16 read as UTF-8 does";
            source.warn(Topic::Garbled, 1, || format!("{doubt}; add {wide} or {narrow}"));
        }
    }
    Ok(text)
}

/// `cat` leaves each file's mark at the start of a line, or within one if a last line had no end.
pub fn warn_of_inner_mark(source: &Source<'_>, text: &str, is_list: bool) {
    let wants_characters = source.settings.keep_spaces || source.settings.key_type.is_some();
    for (at, mark) in text.match_indices('\u{feff}') {
        let (before, next) = (&text[..at], text[at + mark.len()..].chars().next());
        // As a cell of its own, it can be an entry of a table of characters.
        let is_cell =
            next.is_none_or(|it| "\r\n,;\t|".contains(it)) && (wants_characters || !is_list);
        if !is_cell && (is_list || before.ends_with(['\r', '\n'])) {
            let doubt =
                "this line has a byte-order mark, as joined files do, and it is read as text";
            let message = || format!("{doubt}; remove it");
            return source.warn(Topic::InnerMark, lines::count_ends(before) + 1, message);
        }
    }
}

/// A legacy code page takes nearly any bytes, so these are the only signs that it is the wrong one.
fn warn_if_garbled(source: &Source<'_>, bytes: &[u8], text: &str, charset: Charset) {
    if !matches!(charset, Charset::Standard(page) if page.output_encoding() != UTF_8) {
        return;
    }
    let (found, sign) = if !bytes.is_ascii() && str::from_utf8(bytes).is_ok() {
        (text.find(|letter: char| !letter.is_ascii()), "its bytes are valid UTF-8")
    } else {
        (text.find(|letter| matches!(letter, '\u{80}'..='\u{9f}')), "that gives control characters")
    };
    if let Some(at) = found {
        let doubt = format!("this line is read as {}, but {sign}", charset.name());
        let cure = code_page::cure(source, bytes, charset.name());
        source.warn(Topic::Garbled, lines::count_ends(&text[..at]) + 1, || {
            format!("{doubt}; {cure}")
        });
    }
}

/// `None` for a file past the limit.
fn read(source: &Source<'_>) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    let mut reader: Box<dyn Read> = if source.is_standard_input() {
        Box::new(io::stdin())
    } else {
        let file = File::open(&source.settings.path)?;
        let len = file.metadata()?.len();
        if len > LARGEST_FILE {
            return Ok(None);
        }
        bytes.try_reserve_exact(len as usize + 1)?;
        Box::new(file)
    };
    loop {
        // Left to itself, a `Vec` would double just past the limit.
        let left = LARGEST_FILE as usize + 1 - bytes.len();
        let room = (bytes.capacity() - bytes.len()).max(bytes.len()).max(1 << 16).min(left);
        bytes.try_reserve_exact(room)?;
        if (&mut reader).take(room as u64).read_to_end(&mut bytes)? < room {
            bytes.shrink_to_fit();
            return Ok(Some(bytes));
        } else if bytes.len() as u64 > LARGEST_FILE {
            return Ok(None);
        }
    }
}

fn named(label: &str, bytes: &[u8]) -> Result<Charset, Error> {
    let lower = label.trim().to_ascii_lowercase();
    let bare = lower.replace(['-', '_', ' '], "");
    let alias = ALIASES.iter().find(|(alias, _)| *alias == bare).map_or("", |(_, label)| label);
    let spellings = [&lower, &lower.replace('_', "-"), &bare, alias];
    Ok(match (bare.as_str(), unmarked(bytes)) {
        ("ascii" | "usascii" | "ansix3.41968", _) => Charset::Ascii,
        ("utf32", found @ Charset::Utf32 { .. }) => found,
        ("utf16", found) if found == Charset::Standard(UTF_16BE) => found,
        ("utf32" | "utf32le" | "utf32be", _) => Charset::Utf32 { is_big_endian: bare == "utf32be" },
        _ => {
            let found = spellings
                .iter()
                .find_map(|label| Encoding::for_label_no_replacement(label.as_bytes()));
            let message =
                format!("unknown encoding {:?}; write one like `windows-1252`", abridged(label));
            Charset::Standard(found.ok_or_else(|| Error::new(ErrorKind::Option, message))?)
        }
    })
}

fn marked(bytes: &[u8]) -> Option<Charset> {
    match bytes {
        [0xff, 0xfe, 0, 0, ..] => Some(Charset::Utf32 { is_big_endian: false }),
        [0, 0, 0xfe, 0xff, ..] => Some(Charset::Utf32 { is_big_endian: true }),
        _ => Encoding::for_bom(bytes).map(|(encoding, _)| Charset::Standard(encoding)),
    }
}

/// Without a mark, UTF-32 shows in the zero byte of every character, and UTF-16 in the zero halves
/// of its ASCII characters.
fn unmarked(bytes: &[u8]) -> Charset {
    let mostly_zero = |half: usize| {
        4 * bytes.chunks_exact(2).filter(|pair| pair[half] == 0).count() > bytes.len()
    };
    let is_utf32 = |top: usize, plane: usize| {
        bytes.len() % 4 == 0 && bytes.chunks_exact(4).all(|unit| unit[top] == 0 && unit[plane] <= 2)
    };
    if !bytes.contains(&0) || bytes.len() % 2 == 1 {
        return Charset::Standard(UTF_8);
    }
    match (is_utf32(3, 2), is_utf32(0, 1), mostly_zero(0), mostly_zero(1)) {
        (true, false, ..) => Charset::Utf32 { is_big_endian: false },
        (false, true, ..) => Charset::Utf32 { is_big_endian: true },
        (.., false, true) => Charset::Standard(UTF_16LE),
        (.., true, false) => Charset::Standard(UTF_16BE),
        _ => Charset::Standard(UTF_8),
    }
}

/// The label of the UTF-16 whose line ends or delimiters the bytes have, if any.
fn wide_line_ends(bytes: &[u8]) -> Option<&'static str> {
    let is_separator = |byte: u8| b"\n\r\t,; ".contains(&byte);
    let pairs = || bytes.chunks_exact(2).take(1 << 16);
    let count =
        |zero: usize| pairs().filter(|it| it[zero] == 0 && is_separator(it[1 - zero])).count();
    let (little, big) = (count(1), count(0));
    let label = if little > big { "utf-16le" } else { "utf-16be" };
    (bytes.len() % 2 == 0 && little != big).then_some(label)
}

impl Charset {
    fn name(self) -> &'static str {
        match self {
            Self::Standard(encoding) => encoding.name(),
            Self::Ascii => "ASCII",
            Self::Utf32 { .. } => "UTF-32",
        }
    }

    /// The text, or else as much of it as precedes the first mistake.
    fn decode(self, bytes: &[u8]) -> Result<String, String> {
        let (is_whole, text) = match self {
            Self::Ascii => {
                let valid = &bytes[..Encoding::ascii_valid_up_to(bytes)];
                (valid.len() == bytes.len(), String::from_utf8_lossy(valid).into_owned())
            }
            Self::Utf32 { is_big_endian } => {
                let code = if is_big_endian { u32::from_be_bytes } else { u32::from_le_bytes };
                let text: String = bytes
                    .chunks(4)
                    .map_while(|unit| char::from_u32(code(unit.try_into().ok()?)))
                    .collect();
                (4 * text.chars().count() == bytes.len(), text)
            }
            Self::Standard(encoding) => {
                let mut decoder = encoding.new_decoder_without_bom_handling();
                let room = decoder.max_utf8_buffer_length_without_replacement(bytes.len());
                let mut text = String::with_capacity(room.unwrap_or(0));
                let (outcome, _) =
                    decoder.decode_to_string_without_replacement(bytes, &mut text, true);
                (outcome == DecoderResult::InputEmpty, text)
            }
        };
        if is_whole { Ok(text) } else { Err(text) }
    }
}
