//! A table held against the theory.

use std::fmt;

use crate::construct::{Layout, sum_of_squares};
use crate::key::Literal;
use crate::packed::Packed;
use crate::{Family, Sizing, Strategy};

/// How a table was built and what it takes. `Display` lays it out for reading.
///
/// A quadratic table counts as one bucket.
///
/// ```
/// use fks_codegen::{SetBuilder, Sizing};
///
/// let report = SetBuilder::new().sizing(Sizing::Textbook).entries(0..1000).build()?.report();
/// assert_eq!((report.buckets, report.sum_of_squares_bound), (1000, 4000));
/// assert!(report.sum_of_squares <= report.sum_of_squares_bound);
/// println!("{report}");
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Report {
    /// The construction that was used; never `Auto`.
    pub strategy: Strategy,
    /// The sizing that was asked for.
    pub sizing: Sizing,
    /// The hash family.
    pub family: Family,
    /// The seed that all draws came from.
    pub seed: u64,
    /// N, the number of keys.
    pub keys: usize,
    /// The number of buckets, after any rounding up for the family.
    pub buckets: usize,
    /// The number of slots in all buckets, after any rounding up for the family.
    pub slots: usize,
    /// Σnᵢ², where bucket i has nᵢ keys.
    pub sum_of_squares: u64,
    /// The Σnᵢ² above which the first level would have been drawn again.
    pub sum_of_squares_bound: u64,
    /// The functions drawn for the first level, or for the only one.
    pub first_level_draws: u64,
    /// The functions drawn for all buckets together.
    pub second_level_draws: u64,
    /// The table's size by part.
    pub bytes: Bytes,
    /// At index n, how many buckets have n keys.
    pub histogram: Vec<usize>,
}

/// The bytes of a table's parts. Values are left out, since only the compiler knows their size.
///
/// ```
/// let report = fks_codegen::SetBuilder::new().entries([1u16, 2, 3]).build()?.report();
/// assert_eq!(report.bytes.keys, 6);
/// # Ok::<(), fks_codegen::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Bytes {
    /// Each bucket's function and place.
    pub buckets: usize,
    /// The slots, where they are not the keys' own rows.
    pub slots: usize,
    /// What keeps the order written, where the rows are in another.
    pub order: usize,
    /// The keys, less any padding and pointers in tuples and slices.
    pub keys: usize,
}

impl Bytes {
    /// All parts together.
    ///
    /// ```
    /// let bytes = fks_codegen::SetBuilder::new().entry("a").build()?.report().bytes;
    /// assert!(bytes.total() > bytes.keys);
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    #[must_use]
    pub fn total(&self) -> usize {
        self.buckets + self.slots + self.order + self.keys
    }
}

impl Report {
    pub(crate) fn new(packed: &Packed, listed_keys: &[Literal]) -> Self {
        let Packed { len, options, construction, .. } = packed;
        let (buckets, slots, order) = match &construction.layout {
            Layout::Flat { rows } => (0, rows.len(), 0),
            Layout::Overlaid { draws, row_of_position, position_of_row, .. } => {
                (2 * draws.len(), 0, row_of_position.bytes.len() + position_of_row.bytes.len())
            }
            Layout::Classic { starts, draws, rows, .. } => {
                (starts.bytes.len() + draws.bytes.len(), rows.bytes.len(), 0)
            }
        };
        let keys = match &packed.text {
            Some(text) => 16 * (text.rows.len() + text.masks.len()) + text.pool.len(),
            None => packed.rows().map(|entry| listed_keys[entry].extent().0).sum(),
        };
        Self {
            strategy: construction.strategy,
            sizing: options.sizing,
            family: options.family,
            seed: options.seed,
            keys: *len,
            buckets: construction.histogram.iter().sum(),
            slots: construction.slots,
            sum_of_squares: sum_of_squares(&construction.histogram),
            sum_of_squares_bound: construction.squares_bound(*len),
            first_level_draws: construction.draws.first_level,
            second_level_draws: construction.draws.second_level,
            bytes: Bytes { buckets, slots, order, keys },
            histogram: construction.histogram.clone(),
        }
    }

    /// The bits that the hash function takes for each key: the buckets and the slots.
    ///
    /// ```
    /// let report = fks_codegen::SetBuilder::new().entries(0..10_000).build()?.report();
    /// assert!(report.bits_per_key() < 12.0);
    /// # Ok::<(), fks_codegen::Error>(())
    /// ```
    #[must_use]
    pub fn bits_per_key(&self) -> f64 {
        8.0 * (self.bytes.buckets + self.bytes.slots) as f64 / self.keys.max(1) as f64
    }
}

impl fmt::Display for Report {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let rounding = match self.family {
            Family::Matrix => " (sizes rounded up to a power of two)",
            Family::DotProduct => " (sizes rounded up to a prime)",
            Family::Fast | Family::CarterWegman => "",
        };
        let Bytes { buckets, slots, order, keys } = self.bytes;
        writeln!(out, "strategy    {}, {}", self.strategy, self.sizing)?;
        writeln!(out, "family      {}{rounding}", self.family)?;
        writeln!(out, "seed        {}", self.seed)?;
        writeln!(out, "keys        {}", self.keys)?;
        writeln!(out, "buckets     {}", self.buckets)?;
        writeln!(out, "slots       {}", self.slots)?;
        writeln!(out, "Σnᵢ²        {} (bound {})", self.sum_of_squares, self.sum_of_squares_bound)?;
        writeln!(
            out,
            "draws       {} first level, {} second",
            self.first_level_draws, self.second_level_draws
        )?;
        let total = self.bytes.total();
        writeln!(
            out,
            "bytes       {total} = {buckets} buckets + {slots} slots + {order} order + {keys} keys"
        )?;
        writeln!(out, "bits a key  {:.1} for buckets and slots", self.bits_per_key())?;
        write!(out, "bucket size    buckets")?;
        let most = self.histogram.iter().copied().max().unwrap_or(1);
        for (size, &count) in self.histogram.iter().enumerate().filter(|(_, count)| **count > 0) {
            write!(out, "\n{size:>11} {count:>10} {}", "#".repeat((40 * count).div_ceil(most)))?;
        }
        Ok(())
    }
}
