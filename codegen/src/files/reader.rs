//! The one way from a file to typed rows, whatever is made of them.

use super::cell::Datum;
use super::delimited::{CANDIDATES, Sheet, delimiter_cure};
use super::doubts::{self, Doubt, empty, invisible, other_format};
use super::field::Field;
use super::json::{self, Document};
use super::record::{Content, Mistake, Notation, Sink, collect};
use super::remarks::Remarks;
use super::settings::{self, Format};
use super::source::Source;
use super::{format, lines, text};
use crate::builder::state::Location;
use crate::error::Error;
use crate::limits::{MOST_KEYS, Meter};

/// A file's text, and its format. With `has_columns`, some column is asked for.
pub fn load(source: &Source<'_>, has_columns: bool) -> Result<(String, Format), Error> {
    settings::check(source)?;
    let mut text = text::load(source)?;
    text.drain(..text.len() - lines::without_mark(&text).len());
    let format = format::choose(source, &text, has_columns)?;
    if matches!(format, Format::Json | Format::Jsonl) && source.settings.has_comments() {
        text = json::without_comments(&text, source.settings).into_owned();
    }
    Ok((text, format))
}

pub struct Reader<'a> {
    source: Source<'a>,
    text: &'a str,
    format: Format,
    document: Option<Document<'a>>,
}

impl<'a> Reader<'a> {
    pub fn new(source: Source<'a>, text: &'a str, format: Format) -> Result<Self, Error> {
        let is_json = matches!(format, Format::Json | Format::Jsonl);
        let document = is_json.then(|| Document::open(source, text, format == Format::Jsonl));
        Ok(Self { source, text, format, document: document.transpose()? })
    }

    /// Whether the rows are the members of a JSON object.
    pub fn has_members(&self) -> bool {
        self.document.as_ref().is_some_and(Document::is_object)
    }

    /// Gives `take` the data of each row, in the order of the `fields`.
    pub fn read(
        &self,
        fields: &[Field<'_>],
        mut take: impl FnMut(Location, Vec<Datum<'_>>) -> Result<(), Error>,
    ) -> Result<Remarks, Error> {
        let (source, mut remarks) = (&self.source, Remarks::default());
        let (mut has_rows, mut are_shown) = (false, vec![false; fields.len()]);
        self.each(fields, &mut |place, contents| {
            let contents = match contents {
                Ok(contents) => contents,
                Err(mistake) => return remarks.reject(source, place, mistake),
            };
            let Some(data) = self.data(fields, &contents, place, &mut remarks)? else {
                return Ok(());
            };
            has_rows = true;
            for (at, is_shown) in are_shown.iter_mut().enumerate() {
                *is_shown |= empty::is_shown(&contents[at], &data[at]);
            }
            take(place, data)
        })?;
        source.doubt(Doubt::Empty, || match are_shown.iter().position(|is_shown| !is_shown) {
            _ if !has_rows => Some(empty::in_file(remarks.lines(source).first())),
            missing => {
                let field = &fields[missing?];
                let is_guessed = self.document.is_none()
                    && source.settings.delimiter.is_none()
                    && !self.text.contains(CANDIDATES);
                let cure = is_guessed.then(|| delimiter_cure(source, self.text, None)).flatten();
                Some(empty::in_field(field, cure))
            }
        })?;
        Ok(remarks)
    }

    /// Gives `sink` each row, unless the file as a whole is refused.
    fn each(&self, fields: &[Field<'_>], sink: &mut Sink<'_>) -> Result<(), Error> {
        let &Self { source, text, format, .. } = self;
        // Too many rows are refused before they fill the memory.
        let expect = |rows| Meter::default().expect(rows).map_err(|error| error.at(source.name()));
        if let Some(document) = &self.document {
            expect(if text.len() > MOST_KEYS { document.kept().len() } else { 0 })?;
            source.doubt(Doubt::OtherFormat, || other_format::in_document(document, fields))?;
            return document.read(fields, sink);
        }
        source.doubt(Doubt::OtherFormat, || other_format::in_name(&source))?;
        let Some(sheet) = Sheet::find(source, text, format, fields)? else { return Ok(()) };
        expect(sheet.survey.rows)?;
        doubts::check_sheet(&sheet)?;
        sheet.read(sink)
    }

    /// `None` for a row that is left out.
    fn data<'c>(
        &self,
        fields: &[Field<'_>],
        row: &'c [Content<'_>],
        place: Location,
        remarks: &mut Remarks,
    ) -> Result<Option<Vec<Datum<'c>>>, Error> {
        let (source, settings, is_json) =
            (&self.source, self.source.settings, self.document.is_some());
        if let Some((field, notation)) = empty::key(fields, row) {
            let why = format!("{} is empty", field.noun());
            if settings.skip_empty {
                remarks.keyless.add(place, why);
                return Ok(None);
            } else if settings.skip_invalid && notation == Notation::Plain {
                return remarks.reject(source, place, Mistake::Invalid(why)).map(|()| None);
            } else if field.is_text() && !is_json {
                source.doubt(Doubt::Empty, || Some(empty::in_key(field, place)))?;
            }
        }
        source.doubt(Doubt::OtherFormat, || other_format::in_cells(fields, row, place))?;
        let data = fields.iter().enumerate().map(|(at, field)| field.read(row, at, is_json));
        let data = match collect(data) {
            Ok(data) => data,
            Err(mistake) => return remarks.reject(source, place, mistake).map(|()| None),
        };
        source.doubt(Doubt::Invisible, || invisible::in_keys(fields, &data, place))?;
        if !is_json && row.iter().any(Content::has_line_end) {
            remarks.line_end_in_cell.get_or_insert(place.line);
        }
        Ok(Some(data))
    }
}
