//! A table's bytes, checked through the runtime's own lookup.

use fks_runtime::__private::{self as runtime, Classic, Functions, ListedRow, Probe, RawTable};
use fks_runtime::family;

use crate::construct::{Construction, Draws, Input, Outcome, OwnedLayout, construct, missed};
use crate::error::Error;
use crate::key::{Literal, Shape};
use crate::options::{Family, Options};
use crate::text_store::TextStore;
use crate::{limits, validate};

/// Evaluates `$body` with `$F` as the runtime's type for a [`Family`].
macro_rules! in_family {
    ($family:expr, $F:ident => $body:expr) => {
        in_family!($family, $F => $body; Fast CarterWegman Matrix DotProduct)
    };
    ($family:expr, $F:ident => $body:expr; $($name:ident)*) => {
        match $family {$(
            Family::$name => {
                type $F = family::$name;
                $body
            }
        )*}
    };
}

/// All of a table but its values and any keys that are not text.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct KeyTable {
    pub(crate) len: usize,
    pub(crate) options: Options,
    pub(crate) shape: Shape,
    pub(crate) construction: Construction,
    pub(crate) draws: Draws,
    pub(crate) is_fallback: bool,
    pub(crate) text: Option<TextStore>,
}

impl KeyTable {
    /// As [`new`](Self::new), for keys that have not been held against the limits yet.
    pub fn within_limits(literals: &[Literal], options: &Options) -> Result<Self, Error> {
        limits::check(literals)?;
        Self::new(literals, options)
    }

    /// Builds and verifies a table.
    pub(crate) fn new(literals: &[Literal], options: &Options) -> Result<Self, Error> {
        let shape = validate::shape(literals, options)?;
        let input = Input::new(literals, options.case());
        let Outcome { construction, draws, is_fallback } =
            in_family!(options.family, F => construct::<F>(&input, options))?;
        let wants_masks =
            options.ignore_ascii_case && matches!(construction.layout, OwnedLayout::Planned(..));
        let text = input.texts.as_ref();
        let text = text.map(|keys| {
            TextStore::new(keys, &input.lengths, &construction.entry_of_row, wants_masks)
        });
        let table = Self {
            len: literals.len(),
            options: *options,
            shape,
            construction,
            draws,
            is_fallback,
            text,
        };
        table.verified(&input)
    }

    fn verified(self, input: &Input<'_>) -> Result<Self, Error> {
        self.missed_entry(input).map_or(Ok(self), |entry| Err(missed(entry)))
    }

    /// Each check is a loop of its own: in a short one, a large table's cache misses overlap.
    fn missed_entry(&self, input: &Input<'_>) -> Option<usize> {
        let classic = self.classic();
        let table = self.view(classic.as_ref());
        let entry_of_row = self.construction.entry_of_row.as_slice();
        let (row_of, texts) =
            (|entry| table.row_of_position.get(entry) as usize, input.texts.as_deref());
        let is_found = |entry: usize| match texts {
            Some(texts) => {
                matches!((table.find_text)(&table, texts[entry]), Probe { row, difference: 0 } if row == row_of(entry))
            }
            None => {
                table
                    .listed_row(&input.literals[entry], matches!(self.shape, Shape::Integer { .. }))
                    == row_of(entry)
            }
        };
        let is_in_its_row = |entry| {
            let row = row_of(entry);
            row < entry_of_row.len() && entry_of_row[row] as usize == entry
        };
        let knows_its_entry = |row| table.position_of_row.get(row) == entry_of_row[row];
        first_failing(self.len, is_found)
            .or_else(|| first_failing(self.len, is_in_its_row))
            .or_else(|| {
                Some(entry_of_row[first_failing(entry_of_row.len(), knows_its_entry)?] as usize)
            })
    }

    /// What [`view`](Self::view) needs for a classic table.
    pub fn classic(&self) -> Option<Classic<'_>> {
        let OwnedLayout::Classic(layout) = &self.construction.layout else { return None };
        Some(Classic {
            functions: Functions::new(layout.seeds),
            buckets: layout.buckets,
            starts: layout.starts.view(),
            draws: layout.draws.view(),
            rows: layout.rows.view(),
        })
    }

    /// The table as the runtime will see it.
    pub fn view<'a>(&'a self, classic: Option<&'a Classic<'a>>) -> RawTable<'a> {
        let are_strings = matches!(self.shape, Shape::Str);
        let text = self.text.as_ref().map(|text| (text.reads(), text.view(are_strings)));
        match (&self.construction.layout, classic) {
            (OwnedLayout::Planned(plan, placement), _) => RawTable {
                len: self.len,
                layout: runtime::Layout::planned(*plan, placement.index(), text),
                find_text: find_planned_text,
                row_of_position: placement.row_of_position.view(),
                position_of_row: placement.position_of_row.view(),
            },
            (OwnedLayout::Classic(_), Some(classic)) => in_family!(self.options.family, F => {
                let (case, listed) = (self.options.case(), listed_row::<F>());
                let table = RawTable::new(self.len, runtime::Layout::Classic { classic, case, text, listed });
                RawTable { find_text: |table, query| table.find_unplanned_text::<F>(query), ..table }
            }),
            (OwnedLayout::Classic(_), None) => RawTable::EMPTY,
        }
    }

    /// The entry that each row holds.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.construction.rows()
    }
}

/// The runtime's code for any planned table. A compiled table has a copy of its own.
pub fn find_planned_text(table: &RawTable<'_>, query: &[u8]) -> Probe {
    if let runtime::Layout::PlannedText(table) = &table.layout {
        table.find(query)
    } else {
        Probe::MISS
    }
}

/// The same for the listed keys of any classic table of a family.
pub fn listed_row<F: family::Family>() -> ListedRow {
    ListedRow {
        of_blocks: |table, key| table.unplanned_row::<F>(key),
        of_integer: |table, key| table.unplanned_row::<F>(|sink| sink(key)),
    }
}

/// Unoptimised, this is several times as fast as `Iterator::find`.
fn first_failing(len: usize, passes: impl Fn(usize) -> bool) -> Option<usize> {
    let mut at = 0;
    while at < len && passes(at) {
        at += 1;
    }
    (at < len).then_some(at)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ToKey;

    #[test]
    fn verification_notices_each_kind_of_damage() {
        let options = Options::default();
        let literals: Vec<_> = (0..1000).map(|at| format!("key {at}").__fks_to_key()).collect();
        let damages: [fn(&mut KeyTable); 3] = [
            |table| {
                let OwnedLayout::Planned(_, layout) = &mut table.construction.layout else {
                    return;
                };
                layout.multiplier ^= 1 << 40;
            },
            |table| table.construction.entry_of_row.rotate_left(1),
            |table| table.text.as_mut().unwrap().buffer[..800].rotate_left(8),
        ];
        for damage in damages {
            let mut table = KeyTable::new(&literals, &options).unwrap();
            damage(&mut table);
            assert!(table.verified(&Input::new(&literals, options.case())).is_err());
        }
    }
}
