//! Choosing the delimiter.

use super::first_item::ends_all_lists;
use super::missing_column::long_mark;
use super::rows::Row;
use super::sample::Sample;
use super::wanted::Wanted;
use crate::files::messages::{Source, Topic};
use crate::files::settings::Delimiter;

const COMMA: Delimiter = Delimiter::Character(',');
const TAB: Delimiter = Delimiter::Character('\t');
const CANDIDATES: [Delimiter; 4] =
    [COMMA, Delimiter::Character(';'), TAB, Delimiter::Character('|')];

/// `implied` is the delimiter that the format or the extension stands for.
pub fn choose<'a>(source: &Source<'a>, text: &'a str, implied: Option<char>) -> Sample<'a> {
    let (settings, implied) = (source.settings, implied.map(Delimiter::Character));
    let samples = CANDIDATES.map(|candidate| Sample::new(text, candidate, settings));
    let whole = Sample::new(text, Delimiter::None, settings);
    let wanted = Wanted::new(settings, samples.iter().map(Sample::widest).max().unwrap_or(0));

    // A delimiter must cut the header too.
    let mut fits = Vec::from_iter(
        samples.iter().filter(|sample| sample.header_width(&wanted) >= wanted.width.max(2)),
    );
    // Without a header, there is no title either.
    let is_other = |sample: &&Sample<'_>| {
        sample.delimiter != COMMA
            && (settings.header != Some(false) || sample.rows[0].cells.len() > 1)
    };
    if implied == Some(TAB) && fits.iter().any(|sample| sample.delimiter == TAB) {
        fits.retain(|sample| sample.delimiter == TAB);
    } else if fits.iter().any(is_other)
        && (settings.decimal_comma || settings.thousands == Some(','))
    {
        fits.retain(|sample| sample.delimiter != COMMA);
    }
    if fits.iter().any(|sample| sample.cuts_all() && !ends_all_lists(sample, settings)) {
        fits.retain(|sample| !ends_all_lists(sample, settings));
    }
    let rank = |sample: &&Sample<'_>| {
        (
            sample.evenness(),
            !has_commas_of_text(sample),
            Some(sample.delimiter) == implied,
            sample.width,
        )
    };
    let Some(best) = fits.iter().copied().rev().max_by_key(rank) else {
        return without_a_fit(source, whole, samples, &wanted, implied);
    };
    let is_rival = |other: &&&Sample<'_>| other.evenness() == best.evenness() || other.cuts_all();
    let rival = fits.iter().filter(|other| other.delimiter != best.delimiter).find(is_rival);
    let (mut chosen, mut rival) = (best.delimiter, rival.map(|sample| sample.delimiter));

    // If only a first column of text is wanted, each row could as well be one cell.
    let is_text =
        settings.key_type.as_deref().is_none_or(|ty| ty.contains('&') || ty.contains("str"));
    let is_expected = Some(chosen) == implied && (best.titles() == 0 || !has_commas_of_text(best));
    if wanted.width == 1 && wanted.names.is_empty() && is_text && !is_expected {
        let cuts_header =
            best.rows[0].cells.len() > 1 || best.has_plain_titles(best.titles(), &wanted);
        let has_stray_quotes = whole.rows.iter().any(|row| row.is_malformed);
        let is_table = best.width > 1 && cuts_header;
        if !has_stray_quotes && (!is_table || implied == Some(TAB) || Some(chosen) == implied) {
            rival = Some(chosen);
            chosen = Delimiter::None;
        } else if best.titles() > 0
            || !best.cuts_all()
            || has_commas_of_prose(best)
            || implied.is_some() && settings.header != Some(true)
        {
            rival = rival.or(Some(Delimiter::None));
        }
    }
    // Tabs may only line up `name = value`.
    let is_lined_up = |row: &Row<'_>| row.cells.last().is_some_and(|it| it.text.starts_with("= "));
    if chosen == TAB && wanted.width > 1 && best.rows.iter().all(is_lined_up) {
        rival = Some(Delimiter::Character('='));
    }
    if chosen != Delimiter::None && wanted.names.is_empty() {
        let is_csv = implied.is_some() && !settings.decimal_comma;
        rival = mark_of_pairs(best, wanted.width, is_csv).or(rival);
    }
    if let Some(rival) = rival {
        warn(source, &samples, chosen, rival);
    }
    Sample::new(text, chosen, settings)
}

/// The mark of `name = value` or `name: value`, if every row opens so and a wanted cell would keep it.
/// In a file that `is_csv` or TSV by its name, only an `=` with a blank after it counts.
fn mark_of_pairs(sample: &Sample<'_>, columns: usize, is_csv: bool) -> Option<Delimiter> {
    let mark = |row: &Row<'_>| {
        let end = row.raw.find(|it: char| !it.is_alphanumeric() && !"_-. \t".contains(it))?;
        let (name, mut rest) = (&row.raw[..end], row.raw[end..].chars());
        let (mark, is_spaced) = match (rest.next()?, rest.next().unwrap_or(' ')) {
            (mark @ ('=' | ':'), ' ' | '\t') => (mark, true),
            // Otherwise it is part of an operator, or pads Base64.
            ('=', next) if !"=,;|".contains(next) => ('=', false),
            _ => return None,
        };
        let gaps: &[_] = if mark == '=' { &['\t'] } else { &['\t', ' '] };
        let is_plain = !name.trim().is_empty() && !name.trim().contains(gaps);
        let is_kept = [0, columns - 1].contains(&name.matches('\t').count());
        let counts = !is_csv || mark == '=' && is_spaced;
        (is_plain && counts && (is_kept || sample.delimiter != TAB)).then_some(mark)
    };
    Some(Delimiter::Character(*sample.rows.iter().map(mark).collect::<Option<Vec<_>>>()?.first()?))
}

/// Each row is one cell. If that lacks a wanted column too, the error shows the most that there are.
fn without_a_fit<'a>(
    source: &Source<'a>,
    whole: Sample<'a>,
    samples: [Sample<'a>; 4],
    wanted: &Wanted<'_>,
    implied: Option<Delimiter>,
) -> Sample<'a> {
    if whole.header_width(wanted) < wanted.width {
        let rank = |sample: &Sample<'_>| (sample.holds_table(), sample.width);
        return samples.into_iter().rev().max_by_key(rank).unwrap_or(whole);
    }
    // Under a title, the header may be a lower row. Names would have found it.
    let cuts = |sample: &&Sample<'_>| match Some(sample.delimiter) == implied {
        true => sample.widest() > 1,
        false => wanted.names.is_empty() && sample.holds_table(),
    };
    if let Some(sample) = samples.iter().find(cuts) {
        warn(source, &samples, Delimiter::None, sample.delimiter);
    }
    whole
}

/// Whether each comma stands between digits or before a space, as those in numbers and prose do.
fn has_commas_of_text(sample: &Sample<'_>) -> bool {
    let is_digit = |character: char| character.is_ascii_digit();
    sample.delimiter == COMMA
        && sample.rows.iter().flat_map(|row| row.cells.windows(2)).all(|pair| {
            pair[1].text.starts_with(' ')
                || pair[0].text.ends_with(is_digit) && pair[1].text.starts_with(is_digit)
        })
}

fn has_commas_of_prose(sample: &Sample<'_>) -> bool {
    let mut later_cells = sample.rows.iter().flat_map(|row| row.cells.iter().skip(1));
    has_commas_of_text(sample) && later_cells.any(|cell| cell.text.starts_with(' '))
}

fn warn(source: &Source<'_>, samples: &[Sample<'_>], chosen: Delimiter, rival: Delimiter) {
    // The likelier reading comes first, and titles or notes can make a table look like whole rows.
    let table = samples.iter().filter(|_| chosen == Delimiter::None).find(|cut| {
        let has_wide_title = cut.titles() > 0 && cut.rows[0].cells.len() == cut.width;
        cut.holds_table() && (has_wide_title || !has_commas_of_text(cut))
    });
    let rival = table.map_or(rival, |table| table.delimiter);
    // Whole rows are what a delimiter gives that the file does not have.
    let absent = samples.iter().find(|sample| sample.widest() <= 1).map(|sample| sample.delimiter);
    let [this, other] = [chosen, rival].map(|delimiter| match delimiter {
        Delimiter::Character(character) => format!("as cells between {character:?}"),
        _ => "as one cell each".to_owned(),
    });
    let stated = |it| if it == Delimiter::None { absent.unwrap_or(it) } else { it };
    let mut options = [chosen, rival].map(|delimiter| source.delimiter_option(stated(delimiter)));
    if table.is_some() {
        options.reverse();
    }
    source.warn(Topic::Delimiter, samples[0].rows.first().map_or(1, |row| row.line), || {
        // That `=` may be half of `=>`.
        if let Some(cure) = long_mark(&samples[0]).filter(|_| rival == Delimiter::Character('=')) {
            return format!("the rows are read {this}{cure}; or else add {}", options[0]);
        }
        let cure = options.join(" or ");
        format!("the rows are read {this}, but could be read {other}; say which with {cure}")
    });
}
