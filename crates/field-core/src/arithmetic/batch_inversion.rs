//! Many inverses for one inversion and three products each: Montgomery's trick ("Speeding the
//! Pollard and elliptic curve methods of factorization", section 10.3.1,
//! <https://doi.org/10.1090/S0025-5718-1987-0866113-7>).

use super::{lanes::FiniteField, ring::Ring};

/// Sets `quotients[i]` to nᵢ/`denominator(i)`, where no denominator is zero and
/// `times_numerator(i, x)` is nᵢx. `invert` is called once, and decides whether this takes constant
/// time.
#[inline]
pub fn divide_each<F: Ring>(
    times_numerator: impl Fn(usize, F) -> F,
    denominator: impl Fn(usize) -> F,
    quotients: &mut [F],
    invert: impl FnOnce(F) -> F,
) {
    if quotients.is_empty() {
        return;
    }
    // Each place first holds its numerator times the denominators before it. The two products of a
    // step are independent, so that the CPU can overlap them.
    let mut product = denominator(0);
    for (i, quotient) in quotients.iter_mut().enumerate().skip(1) {
        (*quotient, product) = (times_numerator(i, product), product * denominator(i));
    }
    let mut inverse = invert(product);
    for (i, quotient) in quotients.iter_mut().enumerate().skip(1).rev() {
        (*quotient, inverse) = (inverse * *quotient, inverse * denominator(i));
    }
    quotients[0] = times_numerator(0, inverse);
}

/// Sets `inverses[i]` to 1/`value(i)`, where no value is zero, in constant time.
#[inline]
pub fn invert_each<F: FiniteField>(value: impl Fn(usize) -> F, inverses: &mut [F]) {
    divide_each(|_, x| x, value, inverses, F::inverse);
}
