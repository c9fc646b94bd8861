//! Choosing the delimiter, by the file's first rows. The doubts then see all of them.

use super::rows::{Row, Rows};
use super::wanted::Wanted;
use crate::error::Error;
use crate::files::field::Field;
use crate::files::hints::long_delimiter_cure;
use crate::files::lines;
use crate::files::settings::Delimiter::{self, Character, Whitespace};
use crate::files::settings::{Format, Settings};
use crate::files::source::Source;

pub const CANDIDATES: [char; 4] = [',', ';', '\t', '|'];

const SAMPLED_ROWS: usize = 1000;

/// Very wide rows end a sample sooner, to bound its memory.
const SAMPLED_CELLS: usize = 1 << 20;

/// A file as one delimiter cuts it, and its first rows.
pub struct Sample<'a> {
    pub cut: Rows<'a>,
    pub rows: Vec<Row<'a>>,
}

/// How well a delimiter suits a file. The greater is the better.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// So many rows have the wanted columns.
    Rows(usize),
    Whole,
}

impl<'a> Sample<'a> {
    fn new(cut: Rows<'a>) -> Self {
        let mut cells = 0;
        let rows = cut.clone().kept(SAMPLED_ROWS).take_while(|row| {
            cells += row.cells.len();
            cells <= SAMPLED_CELLS
        });
        Self { rows: rows.collect(), cut }
    }

    /// How many rows have the wanted columns, and are not cut within the quotes of another delimiter.
    fn reaching(&self, wanted: &Wanted<'_>) -> usize {
        let is_cut = |row: &&Row<'_>| {
            let plain = row.cells.iter().filter(|cell| !cell.is_quoted);
            let mut starts = plain.filter_map(|cell| cell.text.split_once('"'));
            row.cells.len() >= wanted.width.max(2)
                && !row.is_malformed
                && !starts.any(|(before, _)| before.trim_end_matches(' ').ends_with(CANDIDATES))
        };
        self.rows.iter().filter(is_cut).count()
    }

    fn cuts_most(&self, wanted: &Wanted<'_>) -> bool {
        2 * self.reaching(wanted) > self.rows.len()
    }

    /// `None` if it yields the wanted columns nowhere.
    fn fit(&self, wanted: &Wanted<'_>) -> Option<Fit> {
        if !wanted.names.is_empty() {
            let header = &self.rows[wanted.header_in(&self.rows)?];
            return (header.cells.len() > 1).then_some(Fit::Whole);
        }
        let reaching = Some(self.reaching(wanted)).filter(|&rows| rows > 0)?;
        let is_even = || self.rows.iter().all(|row| row.cells.len() == self.rows[0].cells.len());
        let is_whole = reaching == self.rows.len() && (wanted.takes_rest || is_even())
            || wanted.is_ragged && self.cuts_most(wanted);
        // Whole rows yield the first column too, so a few cut ones count for nothing.
        let is_table = self.cuts_most(wanted) && self.rows.iter().any(|row| row.filled() > 1);
        let counts = wanted.width > 1 || is_table;
        if is_whole { Some(Fit::Whole) } else { counts.then_some(Fit::Rows(reaching)) }
    }
}

pub fn choose<'a>(
    source: &Source<'a>,
    text: &'a str,
    format: Format,
    fields: &[Field<'a>],
) -> Result<(Sample<'a>, Wanted<'a>), Error> {
    let settings = source.settings;
    let cut = |text, delimiter| Sample::new(Rows::new(text, delimiter, settings));
    let mut samples = match (text.as_bytes(), settings.delimiter) {
        _ if format == Format::List => {
            vec![Sample::new(Rows::new(text, None, settings).without_quotes())]
        }
        // Excel may state the delimiter on a first line.
        ([b's', b'e', b'p', b'=', it, b'\r' | b'\n', ..], stated) => {
            vec![cut(&text[5..], stated.or(Some(Character(char::from(*it)))))]
        }
        (_, Some(stated)) => vec![cut(text, Some(stated))],
        (_, None) => CANDIDATES.map(|it| cut(text, Some(Character(it)))).into(),
    };
    let widest = samples.iter().flat_map(|it| &it.rows).map(|row| row.cells.len()).max();
    let widest = widest.filter(|_| settings.header != Some(false));
    let wanted = Wanted::new(fields, widest.unwrap_or(usize::MAX));
    if samples.len() == 1 {
        return Ok((samples.remove(0), wanted));
    }
    let own = match format {
        Format::Csv => Some(Delimiter::COMMA),
        Format::Tsv => Some(Delimiter::TAB),
        _ => None,
    };
    let sample = cut(text, best(source, &samples, &wanted, own)?.or(own));
    // Where the names are not found, the error should show those of the likeliest header.
    let is_lost = !wanted.names.is_empty() && wanted.header_in(&sample.rows).is_none();
    let filled = |it: &Sample<'_>| it.rows.iter().map(Row::filled).sum::<usize>();
    let fullest =
        samples.into_iter().rev().filter(|it| is_lost && it.cuts_most(&wanted)).max_by_key(filled);
    Ok((fullest.unwrap_or(sample), wanted))
}

/// The one delimiter that fits best, if any fits. `own` is that of the file's format.
fn best(
    source: &Source<'_>,
    samples: &[Sample<'_>],
    wanted: &Wanted<'_>,
    own: Option<Delimiter>,
) -> Result<Option<Delimiter>, Error> {
    let settings = source.settings;
    let fits = samples.iter().filter_map(|it| Some((it.fit(wanted)?, it.cut.delimiter?, it)));
    let mut fits = Vec::from_iter(fits);
    if own == Some(Delimiter::TAB) && fits.iter().any(|&(_, it, _)| it == Delimiter::TAB) {
        return Ok(own);
    } else if fits.iter().any(|&(_, it, cut)| !has_other_job(it, settings) && cut.cuts_most(wanted))
    {
        fits.retain(|&(_, it, _)| !has_other_job(it, settings));
    }
    let best = fits.iter().map(|&(fit, ..)| fit).max();
    fits.retain(|&(fit, ..)| Some(fit) == best);
    let Some(&(_, chosen, Sample { rows, .. })) = fits.first() else { return Ok(None) };

    let mut options = Vec::from_iter(fits.iter().map(|&(_, it, _)| source.delimiter_option(it)));
    // If only a first column is wanted, `&amp;` and `Smith, Jo` may be whole keys.
    let leaves_nothing = chosen != Delimiter::TAB && rows.iter().all(|row| row.filled_width() <= 1);
    let may_be_whole = wanted.names.is_empty() && wanted.width == 1 && Some(chosen) != own;
    if may_be_whole && (leaves_nothing || own.is_none() && settings.key.is_none()) {
        options.push(format!("for whole lines {}", source.choice("format", Format::List)));
    }
    let message =
        format!("the rows can be cut in several ways; say which with {}", options.join(" or "));
    if options.len() > 1 { Err(source.error_at(rows[0].line, message)) } else { Ok(Some(chosen)) }
}

fn has_other_job(delimiter: Delimiter, settings: &Settings) -> bool {
    settings.decimal_comma && delimiter.is(',')
        || settings.thousands.is_some_and(|mark| delimiter.is(mark))
        || settings.separator() == Some(delimiter)
}

/// The advice for a `text` that the `tried` delimiter does not cut into the wanted columns. It names
/// the first mark that stands in each of the last lines, where there are no titles.
pub fn cure(source: &Source<'_>, text: &str, tried: Option<Delimiter>) -> Option<String> {
    // The longer ones come first.
    const MARKS: [&str; 10] = ["-->", "==>", "->", "=>", "::", ":=", "||", "→", "=", ":"];
    let last = || lines::filled(text).rev().take(8);
    // In `noon 12:00`, the colon is text.
    let parts = |mark: &str, line: &str| {
        line.split_once(mark).is_some_and(|(before, after)| {
            !before.trim().contains([' ', '\t']) || after.starts_with([' ', '\t']) || mark != ":"
        })
    };
    let marks = MARKS.into_iter().filter(|mark| {
        last().all(|line| line.contains(mark)) && last().any(|line| parts(mark, line))
    });
    // Notes have blanks too.
    let is_cut = tried.is_some_and(|tried| text.contains(|it| tried.is(it)));
    let (noun, delimiter) = match marks.min_by_key(|mark| last().next()?.find(mark)) {
        Some(mark @ ("=" | ":")) => (format!("{mark:?} parts"), Character(mark.parse().ok()?)),
        Some(mark) => {
            return Some(format!("if {mark:?} parts the cells, {}", long_delimiter_cure(mark)));
        }
        None if !is_cut && last().all(|line| line.contains([' ', '\t'])) => {
            ("blanks part".to_owned(), Whitespace)
        }
        None => return None,
    };
    (Some(delimiter) != tried)
        .then(|| format!("if {noun} the cells, add {}", source.delimiter_option(delimiter)))
}
