use super::{Family, UNIVERSE, modulo_universe};

/// `h(k) = ((a·k + b) mod p) mod m`, for any number of slots m.
///
/// A drawn function has p = [`UNIVERSE`].
///
/// ```
/// use fks::family::{CarterWegman, Family};
///
/// let function = CarterWegman::new(2, 0, 31, 6).unwrap();
/// assert_eq!(function.hash(18), 5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct CarterWegman {
    a: u64,
    b: u64,
    p: u64,
    m: u32,
}

impl CarterWegman {
    /// The function with these parameters, or `None` unless `a` is in `1..p`, `b` is in `0..p`
    /// and `m` is positive. The family is universal on the keys below `p` if `p` is prime.
    ///
    /// ```
    /// assert!(fks::family::CarterWegman::new(0, 5, 31, 6).is_none());
    /// ```
    #[must_use]
    pub const fn new(a: u64, b: u64, p: u64, m: u32) -> Option<Self> {
        if 0 < a && a < p && b < p && m > 0 { Some(Self { a, b, p, m }) } else { None }
    }
}

impl Family for CarterWegman {
    #[inline]
    fn draw(slots: u32, mut random: impl FnMut() -> u64) -> Self {
        Self {
            a: 1 + random() % (UNIVERSE - 1),
            b: random() % UNIVERSE,
            p: UNIVERSE,
            m: slots.max(1),
        }
    }

    #[inline]
    fn hash(&self, key: u64) -> u32 {
        let line = self.a as u128 * key as u128 + self.b as u128;
        let residue = if self.p == UNIVERSE && key < UNIVERSE {
            modulo_universe(line)
        } else {
            (line % self.p as u128) as u64
        };
        (residue % self.m as u64) as u32
    }
}
