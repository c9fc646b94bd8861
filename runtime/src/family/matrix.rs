use super::Family;

const MOST_ROWS: usize = 31;

/// `h(x) = A·x` over GF(2), for a b × 64 bit matrix A. Sizes are rounded up to m = 2ᵇ.
///
/// ```
/// use fks::family::{Family, Matrix};
///
/// let function = Matrix::new(&[0b011, 0b110]).unwrap();
/// assert_eq!(function.hash(0b010), 0b11);
/// assert_eq!(Matrix::round_up(100), 128);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Matrix {
    rows: [u64; MOST_ROWS],
    bits: usize,
}

impl Matrix {
    /// The function whose output bit `i` is the parity of `rows[i] & key`, or `None` for more
    /// than 31 rows.
    ///
    /// ```
    /// assert!(fks::family::Matrix::new(&[0; 32]).is_none());
    /// ```
    #[must_use]
    pub fn new(rows: &[u64]) -> Option<Self> {
        let mut matrix = Self { rows: [0; MOST_ROWS], bits: rows.len() };
        matrix.rows.get_mut(..rows.len())?.copy_from_slice(rows);
        Some(matrix)
    }
}

impl Family for Matrix {
    fn round_up(slots: u32) -> u32 {
        slots.checked_next_power_of_two().unwrap_or(1 << MOST_ROWS)
    }

    #[inline]
    fn draw(slots: u32, random: impl FnMut() -> u64) -> Self {
        let mut matrix = Self { rows: [0; MOST_ROWS], bits: slots.max(1).ilog2() as usize };
        matrix.rows[..matrix.bits].fill_with(random);
        matrix
    }

    #[inline]
    fn hash(&self, key: u64) -> u32 {
        let rows = self.rows.iter().take(self.bits).rev();
        rows.fold(0, |slot, row| slot << 1 | (row & key).count_ones() & 1)
    }
}
