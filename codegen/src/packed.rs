//! A table's bytes, checked through the runtime's own lookup.

use fks_runtime::__private::{Index, Probe, Text, text};
use fks_runtime::family;

use crate::construct::{Construction, Keys, construct};
use crate::key::{Literal, Shape};
use crate::options::Options;
use crate::{Error, ErrorKind, Family, limits, validate};

/// All of a table but its values and any keys that are not text.
#[derive(Clone, Debug)]
#[doc(hidden)]
pub struct Packed {
    pub(crate) len: usize,
    pub(crate) options: Options,
    pub(crate) shape: Shape,
    pub(crate) construction: Construction,
    pub(crate) text: Option<TextStore>,
}

#[derive(Clone, Debug)]
pub struct TextStore {
    pub longest: usize,
    pub often_tiny: bool,
    pub rows: Vec<[u8; 16]>,
    pub masks: Vec<[u8; 16]>,
    pub pool: Vec<u8>,
}

impl Packed {
    /// As [`new`](Self::new), for keys that have not been held against the limits yet.
    pub fn within_limits(literals: &[Literal], options: &Options) -> Result<Self, Error> {
        limits::check(literals)?;
        Self::new(literals, options)
    }

    /// Builds and verifies a table.
    pub(crate) fn new(literals: &[Literal], options: &Options) -> Result<Self, Error> {
        match options.family {
            Family::Fast => Self::in_family::<family::Fast>(literals, options),
            Family::CarterWegman => Self::in_family::<family::CarterWegman>(literals, options),
            Family::Matrix => Self::in_family::<family::Matrix>(literals, options),
            Family::DotProduct => Self::in_family::<family::DotProduct>(literals, options),
        }
    }

    fn in_family<F: family::Family>(
        literals: &[Literal],
        options: &Options,
    ) -> Result<Self, Error> {
        let (shape, mistakes) = validate::common_shape(literals, options);
        if let Some(mistake) = mistakes.into_iter().next() {
            return Err(mistake);
        }
        let keys = Keys::new(literals, options);
        let construction = construct::<F>(&keys, options)?;
        let text = keys.are_text.then(|| TextStore::new(&keys, &construction.entry_of_row));
        let packed = Self { len: literals.len(), options: *options, shape, construction, text };
        match packed.missed_entry::<F>(&keys) {
            None => Ok(packed),
            Some(entry) => {
                let message =
                    "the finished table misses this key, which is a fault in fks; try another seed";
                Err(Error::new(ErrorKind::Construction, message).about([entry]))
            }
        }
    }

    /// Each check is a loop of its own: in a short one, a large table's cache misses overlap.
    fn missed_entry<F: family::Family>(&self, keys: &Keys<'_>) -> Option<usize> {
        let (index, store) = (self.index(), self.text());
        let is_found = |entry| {
            let probe = match (&store, keys.text(entry)) {
                (Some(store), Some(text)) => store.probe::<F, _>(&index, text, |probe| probe),
                _ => Probe {
                    row: index.row::<F, Literal, Literal>(&keys.literals[entry]),
                    hit: true,
                },
            };
            probe == Probe { row: index.row_of_position(entry), hit: true }
        };
        let entry_of_row = &self.construction.entry_of_row;
        let is_in_its_row =
            |entry| entry_of_row.get(index.row_of_position(entry)) == Some(&(entry as u32));
        let mut rows = self.rows().enumerate();
        (0..self.len)
            .find(|&entry| !is_found(entry))
            .or_else(|| (0..self.len).find(|&entry| !is_in_its_row(entry)))
            .or_else(|| {
                rows.find(|&(row, entry)| index.position_of_row(row) != entry)
                    .map(|(_, entry)| entry)
            })
    }

    pub fn index(&self) -> Index<'_> {
        let Construction { seeds, layout, .. } = &self.construction;
        Index { seeds: *seeds, case: self.options.case(), layout: layout.view() }
    }

    /// The keys, if they are stored as text.
    pub fn text(&self) -> Option<Text<'_>> {
        self.text.as_ref().map(TextStore::view)
    }

    /// The entry that each row holds.
    pub fn rows(&self) -> impl ExactSizeIterator<Item = usize> + Clone {
        self.construction.entry_of_row.iter().map(|&entry| entry as usize)
    }
}

impl TextStore {
    fn new(keys: &Keys<'_>, entry_of_row: &[u32]) -> Self {
        let (mut pool, mut longest, mut tiny) = (Vec::new(), 0, 0);
        let mut row_of_entry = Vec::with_capacity(keys.len());
        for key in keys.literals.iter().filter_map(Literal::text) {
            row_of_entry.push(text::row(key, pool.len()));
            pool.extend_from_slice(&key[..text::pooled_len(key)]);
            longest = longest.max(key.len());
            tiny += usize::from(key.len() < text::TINY);
        }
        let rows: Vec<_> = entry_of_row.iter().map(|&entry| row_of_entry[entry as usize]).collect();
        let masks = if keys.are_masked {
            rows.iter().copied().map(text::mask).collect()
        } else {
            Vec::new()
        };
        Self { longest, often_tiny: text::often_tiny(tiny, keys.len()), rows, masks, pool }
    }

    fn view(&self) -> Text<'_> {
        Text::new(
            self.longest,
            self.often_tiny,
            self.rows.as_flattened(),
            self.masks.as_flattened(),
            &self.pool,
        )
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::ToKey;

    #[test]
    fn verification_notices_each_kind_of_damage() {
        let options = Options::default();
        let literals: Vec<_> = (0..1000).map(|at| format!("key {at}").to_key()).collect();
        let damages: [fn(&mut Packed); 3] = [
            |packed| packed.construction.seeds.0[0] ^= 1 << 40,
            |packed| packed.construction.entry_of_row.rotate_left(1),
            |packed| packed.text.as_mut().unwrap().rows.rotate_left(1),
        ];
        for damage in damages {
            let mut packed = Packed::new(&literals, &options).unwrap();
            damage(&mut packed);
            assert!(packed.missed_entry::<family::Fast>(&Keys::new(&literals, &options)).is_some());
        }
    }
}
