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
        match (0..keys.len()).find(|&entry| !packed.finds::<F>(&keys, entry)) {
            None => Ok(packed),
            Some(entry) => {
                let message =
                    "the finished table misses this key, which is a fault in fks; try another seed";
                Err(Error::new(ErrorKind::Construction, message).about([entry]))
            }
        }
    }

    fn finds<F: family::Family>(&self, keys: &Keys<'_>, entry: usize) -> bool {
        let index = self.index();
        let Probe { row, hit } = match (self.text(), keys.text(entry)) {
            (Some(store), Some(text)) => store.probe::<F, _>(&index, text, |probe| probe),
            _ => Probe { row: index.row::<F, Literal, Literal>(&keys.literals[entry]), hit: true },
        };
        hit && self.construction.entry_of_row.get(row) == Some(&(entry as u32))
            && index.row_of_position(entry) == row
            && index.position_of_row(row) == entry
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
