//! Values that are lists.

use super::Datum;
use crate::error::abridged;
use crate::files::field::Field;
use crate::files::record::{Content, MOST_CELLS, Mistake, Notation};
use crate::files::settings::Delimiter::{self, Character, Whitespace};
use crate::key::IntegerType;
use crate::plain_type::PlainType::{Bytes, F32, F64, Integer};

/// `name` gives the words for the list in a message.
pub fn read<'c>(
    field: &Field<'_>,
    content: &'c Content<'_>,
    name: impl Fn() -> String,
) -> Result<Datum<'c>, Mistake> {
    let separator = separator(field, content)
        .map_err(|what| Mistake::Unstated(format!("{} {what}", name())))?;
    // An array is the only list that bytes can be.
    let ty = if field.is_list() { field.ty } else { Some(Integer(IntegerType::U8)) };
    let (field, mut items) = (Field { ty, ..*field }, Vec::with_capacity(content.cells().len()));
    let mut push = |text: &'c str, notation| {
        if items.len() == MOST_CELLS {
            return Err(
                Mistake::too_many("a list", "items").map(|what| format!("{} {what}", name()))
            );
        }
        let item = field.parse(text, notation).map_err(|mistake| {
            let may_cut = field.source.settings.separator().is_none()
                && !matches!(content, Content::Array(_));
            let cure = likely_separator(&field, text).filter(|_| may_cut).map(|separator| {
                format!(
                    "; if it is several items, add {}",
                    field.source.separator_option(separator)
                )
            });
            let (text, cure) = (abridged(text), cure.unwrap_or_default());
            mistake.map(|what| format!("the item {text:?} in {} {what}{cure}", name()))
        });
        item.map(|item| items.push(item))
    };
    for cell in content.cells() {
        let is_gap = cell.text.is_empty() && matches!(content, Content::Rest(_));
        match separator.filter(|_| !is_gap) {
            Some(separator) => parts(&field, &cell.text, separator)
                .try_for_each(|part| push(part, Notation::Plain)),
            None => push(&cell.text, cell.notation),
        }?;
    }
    Ok(Datum::List(items))
}

/// What cuts each cell, unless each is one item. An error says which option is missing or wrong.
fn separator(field: &Field<'_>, content: &Content<'_>) -> Result<Option<Delimiter>, String> {
    let option = || field.source.bare_option("list_separator");
    let separator = match (content, field.source.settings.separator()) {
        (Content::One(cell), _) if cell.notation == Notation::Number => return Ok(None),
        (Content::Array(_), _) | (Content::Rest(_), None) => return Ok(None),
        // No error would show that a guess was wrong.
        (_, None) if field.is_text() => {
            let cure = "what parts its items: a character, or `whitespace`";
            return Err(format!("is one text; say with {} {cure}", option()));
        }
        (_, stated) => stated.unwrap_or(Whitespace),
    };
    if is_in_numbers(field, separator) {
        let cure = format!("part the items with another, and give that to {}", option());
        return Err(format!("would be cut at a character that stands in its numbers too; {cure}"));
    }
    Ok(Some(separator))
}

/// Any empty parts at the end are left out, since many files end each item with its separator.
fn parts<'c>(
    field: &Field<'_>,
    text: &'c str,
    separator: Delimiter,
) -> impl Iterator<Item = &'c str> + use<'c> {
    let trims = !field.source.settings.keep_spaces;
    let text = text.trim_end_matches(|it| separator.is(it) || trims && it.is_whitespace());
    let parts = text.split_terminator(move |it| separator.is(it));
    let parts = parts.filter(move |part| separator != Whitespace || !part.is_empty());
    parts.map(move |part| if trims { part.trim() } else { part })
}

/// Whether `separator` would cut a number of this type in two.
fn is_in_numbers(field: &Field<'_>, separator: Delimiter) -> bool {
    let (settings, is_float) = (field.source.settings, matches!(field.ty, Some(F32 | F64)));
    let groups = settings.thousands.is_some_and(|mark| separator.is(mark));
    groups && (is_float || matches!(field.ty, Some(Integer(_))))
        || is_float && settings.decimal_comma && separator.is(',')
}

/// The end of a message about `text` that is not one value of its type, if it is several.
pub fn cure(field: &Field<'_>, text: &str) -> Option<String> {
    let item = field.ty.filter(|&ty| ty != Bytes)?;
    let (list, separator) = (field.list_option(item.name())?, likely_separator(field, text)?);
    Some(format!(
        "; if it is a list, write {list} and {}",
        field.source.separator_option(separator)
    ))
}

/// The first separator that cuts `text` into several values of the field's type.
fn likely_separator(field: &Field<'_>, text: &str) -> Option<Delimiter> {
    [Whitespace, Character(','), Character(';'), Character('|')].into_iter().find(|&separator| {
        let parts = || parts(field, text, separator);
        !is_in_numbers(field, separator)
            && parts().nth(1).is_some()
            && parts().all(|part| field.parse(part, Notation::Plain).is_ok())
    })
}
