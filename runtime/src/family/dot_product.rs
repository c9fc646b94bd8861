use super::{Family, scale};

/// A `u64` in base 2, the smallest prime.
const MOST_DIGITS: usize = 64;

/// `h(x) = Σ rᵢ·xᵢ mod m`, where the xᵢ are the key's digits in base m. Sizes above 1 are rounded
/// up to a prime m.
///
/// ```
/// use fks::family::{DotProduct, Family};
///
/// // 17 has the digits 2 and 3 in base 5, lowest first.
/// let function = DotProduct::new(&[4, 1], 5).unwrap();
/// assert_eq!(function.hash(17), (4 * 2 + 3) % 5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct DotProduct {
    r: [u32; MOST_DIGITS],
    m: u32,
}

impl DotProduct {
    /// The function with the coefficients `r`, lowest digit first, or `None` unless `m` is prime
    /// and there are at most 64 coefficients, all below `m`. Further digits count for nothing.
    ///
    /// ```
    /// assert!(fks::family::DotProduct::new(&[1, 2], 6).is_none());
    /// ```
    #[must_use]
    pub fn new(r: &[u32], m: u32) -> Option<Self> {
        let mut function = Self { r: [0; MOST_DIGITS], m };
        function.r.get_mut(..r.len())?.copy_from_slice(r);
        (is_prime(m) && r.iter().all(|&coefficient| coefficient < m)).then_some(function)
    }
}

impl Family for DotProduct {
    fn round_up(slots: u32) -> u32 {
        if slots < 2 { slots } else { (slots..u32::MAX).find(|&m| is_prime(m)).unwrap_or(slots) }
    }

    #[inline]
    fn draw(slots: u32, mut random: impl FnMut() -> u64) -> Self {
        let mut function = Self { r: [0; MOST_DIGITS], m: slots };
        if slots >= 2 {
            let digits = u64::BITS.div_ceil(slots.ilog2()) as usize;
            function.r[..digits].fill_with(|| scale(random(), slots));
        }
        function
    }

    #[inline]
    fn hash(&self, mut key: u64) -> u32 {
        let m = self.m as u64;
        let mut sum = 0;
        for &coefficient in &self.r {
            if key == 0 || m < 2 {
                break;
            }
            sum = (sum + coefficient as u64 * (key % m)) % m;
            key /= m;
        }
        sum as u32
    }
}

fn is_prime(number: u32) -> bool {
    number >= 2 && (2..=number.isqrt()).all(|divisor| number % divisor != 0)
}
