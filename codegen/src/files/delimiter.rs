//! Choosing the delimiter, by the rules that `docs/files.md` lists.

use super::sample::{Sample, Wanted};
use super::settings::Delimiter;
use super::source::Source;

const CANDIDATES: [char; 4] = [',', ';', '\t', '|'];

/// `implied` is the delimiter that the format or the extension stands for.
pub fn choose<'a>(source: &Source<'a>, text: &'a str, implied: Option<char>) -> Sample<'a> {
    let sample = |delimiter| Sample::new(text, delimiter, source.settings);
    let samples = CANDIDATES.map(|candidate| sample(Delimiter::Character(candidate)));
    let wanted =
        Wanted::new(source.settings, samples.iter().map(Sample::widest).max().unwrap_or(0));
    let guess =
        Guess { source, samples: &samples, wanted, implied: implied.map(Delimiter::Character) };
    let (chosen, rival) = guess.by_names().unwrap_or_else(|| guess.by_shape());
    if let Some(rival) = rival {
        source.warn("delimiter", samples[0].rows.first().map_or(1, |row| row.line), || {
            // Whole rows are what a delimiter gives that the file does not have.
            let absent =
                samples.iter().find(|sample| sample.widest() <= 1).map(|sample| sample.delimiter);
            let [this, other] = [chosen, rival].map(|delimiter| match delimiter {
                Delimiter::None => source.delimiter_option(absent.unwrap_or(delimiter)),
                _ => source.delimiter_option(delimiter),
            });
            let doubt = format!(
                "the rows are read {}, but could be read {}",
                reading(chosen),
                reading(rival)
            );
            (doubt, format!("say which with {this} or {other}"))
        });
    }
    sample(chosen)
}

fn reading(delimiter: Delimiter) -> String {
    match delimiter {
        Delimiter::Character(character) => format!("as cells between {character:?}"),
        _ => "as one cell each".to_owned(),
    }
}

/// A delimiter, and another that is plausible too.
type Choice = (Delimiter, Option<Delimiter>);

struct Guess<'a> {
    source: &'a Source<'a>,
    samples: &'a [Sample<'a>],
    wanted: Wanted<'a>,
    implied: Option<Delimiter>,
}

impl Guess<'_> {
    /// The delimiter under which a row has the named columns.
    fn by_names(&self) -> Option<Choice> {
        let names = Some(&self.wanted.names).filter(|names| !names.is_empty())?;
        let header_width =
            |sample: &Sample<'_>| Some(sample.rows[sample.row_with(names)?].cells.len());
        let cutting = self.samples.iter().filter(|sample| header_width(sample) > Some(1));
        let cutting = Vec::from_iter(cutting);
        if !cutting.is_empty() {
            return Some(self.among(cutting));
        }
        let has_header = self.samples.iter().any(|sample| header_width(sample).is_some());
        has_header.then(|| (Delimiter::None, self.implied_rival()))
    }

    /// The implied delimiter, if it cuts any row.
    fn implied_rival(&self) -> Option<Delimiter> {
        self.implied.filter(|&implied| {
            self.samples.iter().any(|sample| sample.delimiter == implied && sample.widest() > 1)
        })
    }

    /// The delimiter that cuts the first row or most rows into enough columns.
    fn by_shape(&self) -> Choice {
        let least = self.wanted.width.max(2);
        let cuts = |sample: &&Sample<'_>| {
            let first = sample.rows.first().map_or(0, |row| row.cells.len());
            sample.width >= least || first >= least && sample.delimiter != Delimiter::Character('|')
        };
        let cutting = Vec::from_iter(self.samples.iter().filter(cuts));
        if cutting.is_empty() {
            // With too few columns, the error shows those that there are.
            let widest = self
                .samples
                .iter()
                .max_by_key(|sample| sample.width)
                .filter(|sample| sample.width > 1);
            let rival = self.implied_rival();
            return widest.map_or((Delimiter::None, rival), |sample| (sample.delimiter, None));
        }
        let (chosen, rival) = self.among(cutting);
        let Some(sample) = self.samples.iter().find(|sample| sample.delimiter == chosen) else {
            return (chosen, rival);
        };
        if self.wanted.width > 1 || !self.wanted.names.is_empty() || Some(chosen) == self.implied {
            return (chosen, rival);
        }

        // Only the first column is wanted, so each row could as well be one cell.
        let uncut = sample.rows.iter().take_while(|row| row.cells.len() == 1).count();
        let is_text = self
            .source
            .settings
            .key_type
            .as_deref()
            .is_none_or(|ty| ty.contains('&') || ty.contains("str"));
        let is_even = sample.rows_of_width(sample.width) + uncut == sample.rows.len();
        if !is_text {
            (chosen, rival)
        } else if self.implied == Some(Delimiter::Character('\t'))
            || uncut > 0 && !sample.has_plain_titles(uncut)
        {
            (Delimiter::None, Some(chosen))
        } else if is_even
            && uncut == 0
            && (self.implied.is_none() || self.source.settings.header == Some(true))
        {
            (chosen, rival)
        } else {
            (chosen, rival.or(Some(Delimiter::None)))
        }
    }

    /// One of several delimiters that would each give the wanted columns.
    fn among(&self, mut samples: Vec<&Sample<'_>>) -> Choice {
        let (comma, tab) = (Delimiter::Character(','), Delimiter::Character('\t'));
        let settings = self.source.settings;
        if self.implied == Some(tab) && samples.iter().any(|sample| sample.delimiter == tab) {
            return (tab, None);
        }
        if samples.len() > 1 && (settings.decimal_comma || settings.thousands == Some(',')) {
            samples.retain(|sample| sample.delimiter != comma);
        }
        let evenness = |sample: &Sample<'_>| {
            sample.rows_of_width(sample.width) * 1000 / sample.rows.len().max(1)
        };
        let cuts_all = |sample: &Sample<'_>| {
            sample.rows.iter().skip(sample.titles()).all(|row| row.cells.len() > 1)
        };
        let most = samples.iter().map(|sample| evenness(sample)).max().unwrap_or(0);
        let mut best =
            Vec::from_iter(samples.iter().copied().filter(|sample| evenness(sample) == most));
        if best.len() > 1 {
            best.retain(|sample| sample.delimiter != comma || !has_only_commas_of_text(sample));
        }
        let implied = best.iter().find(|sample| Some(sample.delimiter) == self.implied);
        let chosen = implied
            .or(best.iter().rev().max_by_key(|sample| sample.width))
            .map_or(comma, |sample| sample.delimiter);
        let is_rival = |sample: &&&Sample<'_>| {
            sample.delimiter != chosen && (evenness(sample) == most || cuts_all(sample))
        };
        (chosen, samples.iter().find(is_rival).map(|sample| sample.delimiter))
    }
}

/// Whether each comma stands between digits or before a space, as those in numbers and prose do.
fn has_only_commas_of_text(sample: &Sample<'_>) -> bool {
    sample.rows.iter().flat_map(|row| row.cells.windows(2)).all(|pair| {
        let is_digit = |character: char| character.is_ascii_digit();
        pair[1].text.starts_with(' ')
            || pair[0].text.ends_with(is_digit) && pair[1].text.starts_with(is_digit)
    })
}
