//! Values that are lists: their items, and the advice to read a value as one.

use super::CellType;
use crate::builder::state::Location;
use crate::error::{Error, ErrorKind, abridged};
use crate::files::messages::Source;
use crate::files::record::{Cell, MOST_CELLS, Role, ValueCells};
use crate::files::settings::{Delimiter, Settings};
use crate::key::IntegerType;
use crate::plain_type::PlainType::{self, Bytes, F32, F64, Integer, Str};

/// What parts the items within a cell.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Separator {
    Character(char),
    Whitespace,
}

impl Separator {
    const USUAL: [Self; 4] =
        [Self::Whitespace, Self::Character(','), Self::Character(';'), Self::Character('|')];

    fn named(name: &str) -> Option<Self> {
        if name == "whitespace" {
            Some(Self::Whitespace)
        } else {
            name.parse().ok().map(Self::Character)
        }
    }

    fn is(self, character: char) -> bool {
        match self {
            Self::Character(separator) => character == separator,
            Self::Whitespace => character.is_ascii_whitespace(),
        }
    }

    /// Any empty parts at the end are left out, since many files end each item with its separator.
    fn parts<'a>(
        self,
        text: &'a str,
        settings: &Settings,
    ) -> impl Iterator<Item = Cell<'a>> + use<'a> {
        let trims = !settings.keep_spaces;
        let text = text.trim_end_matches(|it| self.is(it) || trims && it.is_ascii_whitespace());
        let parts = text.split_terminator(move |it| self.is(it));
        let parts = parts.filter(move |part| self != Self::Whitespace || !part.is_empty());
        parts.map(move |part| Cell::plain(if trims { part.trim_ascii() } else { part }))
    }

    /// Whether it would cut a number of this type in two.
    fn is_in_numbers(self, item: Option<PlainType>, settings: &Settings) -> bool {
        let is_float = matches!(item, Some(F32 | F64));
        let groups = settings.thousands.is_some_and(|mark| self.is(mark));
        groups && (is_float || matches!(item, Some(Integer(_))))
            || is_float && settings.decimal_comma && self.is(',')
    }

    fn option(self, source: &Source<'_>) -> String {
        match self {
            Self::Character(character) => source.character_option("list_separator", character),
            Self::Whitespace => source.text_option("list_separator", "whitespace"),
        }
    }
}

/// How the values are read, if their type is `&[T]`.
pub struct ListType<'a> {
    pub items: CellType<'a>,
    stated: Option<Separator>,
    /// If not, only a JSON array is a list.
    takes_cells: bool,
}

impl<'a> ListType<'a> {
    pub fn of_values(source: &'a Source<'a>) -> Result<Option<Self>, Error> {
        let settings = source.settings;
        let refuse = |message: String| Error::new(ErrorKind::Option, message);
        let separator = |name: &str| {
            let cure = "give one character, or `whitespace`";
            let refusal =
                || refuse(format!("{:?} cannot part the items of a list; {cure}", abridged(name)));
            Separator::named(name).ok_or_else(refusal)
        };
        let stated = settings.list_separator.as_deref().map(separator).transpose()?;
        let Some(ty) = settings.item_type() else {
            let Some(separator) = stated else { return Ok(None) };
            let cure = match list_option(source, Str, stated) {
                Some(list) => format!("write {list}"),
                None if settings.value_source => {
                    format!("remove {}", source.switch("value_source"))
                }
                None => format!("remove {}", source.switch("pack_values")),
            };
            let option = separator.option(source);
            return Err(refuse(format!(
                "{option} is for values that are lists; remove it, or {cure}"
            )));
        };
        let items = CellType { source, role: Role::Value, ty: Some(ty) };
        Ok(Some(Self { items, stated, takes_cells: settings.has_lists_in_cells() }))
    }

    pub fn takes(&self, value: &ValueCells<'_>) -> bool {
        self.takes_cells || matches!(value, ValueCells::Array(_))
    }

    /// Each item of `value`, as a cell. One more than [`MOST_CELLS`] stands for any greater number.
    /// An error says which option is missing or wrong.
    pub fn cut<'c>(&self, value: &'c ValueCells<'_>) -> Result<Vec<Cell<'c>>, String> {
        let source = self.items.source;
        let separator = match (value, self.stated) {
            (ValueCells::Array(cells), _) | (ValueCells::Rest(cells), None) => {
                return Ok(cells.iter().map(Cell::borrowed).collect());
            }
            (ValueCells::One(number), _) if number.is_number => return Ok(vec![number.borrowed()]),
            (_, Some(stated)) => stated,
            // No error would show that a guess was wrong.
            (ValueCells::One(_), None) if matches!(self.items.ty, Some(Str | Bytes)) => {
                let option = source.bare_option("list_separator");
                return Err(format!(
                    "is one text; say with {option} what parts its items: a character, or `whitespace`"
                ));
            }
            (ValueCells::One(_), None) => Separator::Whitespace,
        };
        if separator.is_in_numbers(self.items.ty, source.settings) {
            let option = source.bare_option("list_separator");
            return Err(format!(
                "would be cut at a character that stands in its numbers too; part the items with another, and give that to {option}"
            ));
        }
        let parts =
            value.all().iter().flat_map(|cell| separator.parts(&cell.text, source.settings));
        Ok(parts.take(MOST_CELLS + 1).collect())
    }

    /// Whether a value is such a list, unless a column's name or a title could be too.
    pub fn accepts(&self, value: &ValueCells<'_>) -> Option<bool> {
        let items = self.cut(value).ok().filter(|items| !items.is_empty())?;
        items.iter().try_fold(true, |all, item| Some(all && self.items.accepts(item)?))
    }

    /// The end of a message about an `item` that does not parse, if another separator would cure it.
    pub fn separator_cure(&self, item: &Cell<'_>) -> Option<String> {
        let separator = likely_separator(&self.items, item).filter(|_| self.stated.is_none())?;
        Some(format!("; if it is several items, add {}", separator.option(self.items.source)))
    }
}

/// Whether the values are lists, and what parts their items is `delimiter` too.
pub fn parts_items(delimiter: Delimiter, settings: &Settings) -> bool {
    let separator =
        settings.list_separator.as_deref().map_or(Some(Separator::Whitespace), Separator::named);
    separator.filter(|_| settings.has_lists_in_cells()).is_some_and(|separator| match delimiter {
        // Between tabs, spaces can still part the items.
        Delimiter::Character('\t') => separator == Separator::Character('\t'),
        Delimiter::Character(character) => separator.is(character),
        Delimiter::Whitespace => separator.is(' ') || separator.is('\t'),
        Delimiter::None => false,
    })
}

pub fn too_many_items(source: &Source<'_>, place: Location, key: &str) -> Error {
    let key = abridged(key);
    source.limit_at(
        place,
        format!("a list can have {MOST_CELLS} items; shorten that of the key {key:?}"),
    )
}

/// The end of a message about a `cell` that is not one value of `ty`, if it is several.
pub fn list_cure(ty: &CellType<'_>, cell: &Cell<'_>) -> Option<String> {
    let separator = likely_separator(ty, cell)?;
    Some(format!("; if it is a list, write {}", list_option(ty.source, ty.ty?, Some(separator))?))
}

/// The first separator that cuts `cell` into several values of `ty`.
fn likely_separator(ty: &CellType<'_>, cell: &Cell<'_>) -> Option<Separator> {
    let settings = ty.source.settings;
    Separator::USUAL.into_iter().find(|separator| {
        let parts = || separator.parts(&cell.text, settings);
        !separator.is_in_numbers(ty.ty, settings)
            && parts().nth(1).is_some()
            && parts().all(|part| ty.accepts(&part) == Some(true))
    })
}

/// The options that make each value a list of the stated type, or else of `item`, unless another option
/// rules that out.
pub fn list_option(
    source: &Source<'_>,
    item: PlainType,
    separator: Option<Separator>,
) -> Option<String> {
    let settings = source.settings;
    if settings.value_source || settings.pack_values || settings.has_lists_in_cells() {
        return None;
    }
    let item = settings.value_type.as_deref().and_then(PlainType::named).unwrap_or(item);
    let ty = source.text_option("value_type", &format!("&[{}]", item.name()));
    Some(match separator.unwrap_or(Separator::Whitespace) {
        // Without a separator, `&[u8]` would be the text of a cell.
        Separator::Whitespace if item != Integer(IntegerType::U8) => ty,
        separator => source.both(&ty, &separator.option(source)),
    })
}
