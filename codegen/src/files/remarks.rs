//! What is left to say of a file that was read.

use super::record::Mistake;
use super::source::Source;
use crate::builder::state::Location;
use crate::error::{Error, ErrorKind};

#[derive(Default)]
pub struct Remarks {
    invalid: Skipped,
    pub keyless: Skipped,
    /// The first line on which a wanted cell holds a line end.
    pub line_end_in_cell: Option<u32>,
}

/// The rows that one option has left out.
#[derive(Default)]
pub struct Skipped {
    count: usize,
    /// The place of the first, and what is wrong with it.
    first: Option<(Location, String)>,
}

impl Skipped {
    pub fn add(&mut self, place: Location, why: String) {
        self.count += 1;
        self.first.get_or_insert((place, why));
    }
}

impl Remarks {
    /// A row with a mistake is an error, unless it is invalid and such rows are skipped.
    pub fn reject(
        &mut self,
        source: &Source<'_>,
        place: Location,
        mistake: Mistake,
    ) -> Result<(), Error> {
        let (kind, message) = match mistake {
            Mistake::Invalid(why) if source.settings.skip_invalid => {
                self.invalid.add(place, why);
                return Ok(());
            }
            Mistake::Invalid(why) => {
                let option = source.switch("skip_invalid");
                (ErrorKind::Data, format!("{why}; to leave such rows out, add {option}"))
            }
            Mistake::Unstated(why) => (ErrorKind::Data, why),
            Mistake::Limit(why) => (ErrorKind::Limit, why),
        };
        Err(source.error(kind, message).at(source.place(place)))
    }

    /// A line for each option that has left rows out.
    pub fn lines(&self, source: &Source<'_>) -> Vec<String> {
        let line = |(Skipped { count, first }, noun): (&Skipped, _)| {
            let (place, why) = first.as_ref()?;
            let more = if *count > 1 { "s, of which this is the first" } else { "" };
            Some(source.error_at(place, format!("skipped {count} {noun}{more}: {why}")).to_string())
        };
        [(&self.invalid, "invalid row"), (&self.keyless, "row")]
            .into_iter()
            .filter_map(line)
            .collect()
    }
}
