//! The proven reduction of any key to a number below the prime 2⁶¹ − 1.
//!
//! A key's blocks are cut into three digits each, which become the coefficients of a polynomial
//! after a leading 1, and the polynomial is evaluated at a drawn point. Distinct keys give distinct
//! polynomials, so with B blocks they agree on at most 3B of the points. Integers in `0..2⁶⁰`
//! differ in the constant term alone, and never agree.

use super::case::Case;
use crate::Query;
use crate::family::UNIVERSE;

const DIGIT: u64 = (1 << 60) - 1;

#[inline]
pub fn reduce<K, Q: Query<K> + ?Sized>(random: u64, query: &Q, case: Case) -> u64 {
    let point = modulo_universe(random as u128);
    let mut value = 1;
    query.feed(case, &mut |block| {
        for digit in [(block >> 120) as u64, (block >> 60) as u64 & DIGIT, block as u64 & DIGIT] {
            value = modulo_universe(value as u128 * point as u128 + digit as u128);
        }
    });
    value
}

/// `value % UNIVERSE` for a value under 2¹²⁴, without a division: 2⁶¹ is 1 modulo that prime.
#[inline]
pub(crate) const fn modulo_universe(value: u128) -> u64 {
    let once = (value as u64 & UNIVERSE) + (value >> 61) as u64;
    let twice = (once & UNIVERSE) + (once >> 61);
    if twice >= UNIVERSE { twice - UNIVERSE } else { twice }
}

#[cfg(test)]
mod tests {
    use super::{UNIVERSE, modulo_universe};

    #[test]
    fn modulo_agrees_with_division() {
        let prime = UNIVERSE as u128;
        for base in [1, prime, 2 * prime, 1 << 64, prime * prime, (1 << 124) - 2] {
            for value in [base - 1, base, base + 1] {
                assert_eq!(modulo_universe(value) as u128, value % prime);
            }
        }
    }
}
