//! Roots of odd degree, each from one exponentiation.

use super::error::FieldError;
use super::lanes::{FiniteField, Lanes, Power};
use crate::integers::integer;

/// Checks that x ↦ x^`degree` is a bijection of the field.
///
/// # Errors
/// If gcd(`degree`, q − 1) ≠ 1, or `degree` is zero.
pub fn check_root<F: FiniteField>(field: &F, degree: u32) -> Result<(), FieldError> {
    if degree == 0 {
        return Err(FieldError::ZeroDegree);
    }
    let mut common = u64::from(degree);
    let mut rest =
        field.with_order(|order| (integer::remainder(order, common) + common - 1) % common);
    while rest != 0 {
        (common, rest) = (rest, common % rest);
    }
    match common {
        1 => Ok(()),
        _ => Err(FieldError::MissingRoot { degree, factor: integer::least_factor(common) as u32 }),
    }
}

/// x^(1/d), if that is unique.
///
/// # Errors
/// As [`check_root`].
pub fn checked_root<F: FiniteField>(x: F, degree: u32) -> Result<F, FieldError> {
    if !x.same_field(&x) {
        return Err(FieldError::MixedFields);
    }
    check_root(&x, degree).map(|()| root(x, degree))
}

/// x^n for a small public n.
#[inline]
pub fn small_power<L: Lanes>(x: L, n: u32) -> L {
    let Some(top) = n.checked_ilog2() else { return x.constant(1) };
    // The bits leave by the top. Valgrind takes a `bt` after secret arithmetic for a leak.
    let (mut power, mut bits) = (x, n << (31 - top));
    for _ in 0..top {
        (power, bits) = (power.squared(), bits << 1);
        if bits >> 31 == 1 {
            power = power * x;
        }
    }
    power
}

/// x^(1/d) = x·(x^(−1/d))^(d − 1).
#[inline]
pub fn root<L: Lanes>(x: L, degree: u32) -> L {
    x * small_power(x.power(Power::InverseRoot(degree)), degree - 1)
}

/// γ = (n/m)^(1/d) for d ≥ 3, and the inverses that come with it. All are zero if n or m is.
#[derive(Clone, Copy, Debug)]
pub struct FractionRoot<L> {
    /// γ = nr.
    pub root: L,
    /// r = (n^(d − 1)·m)^(−1/d).
    power: L,
    degree: u32,
}

impl<L: Lanes> FractionRoot<L> {
    /// One exponentiation.
    #[inline]
    pub fn new(numerator: L, denominator: L, degree: u32) -> Self {
        let radicand = small_power(numerator, degree - 1) * denominator;
        let power = radicand.power(Power::InverseRoot(degree));
        Self { root: numerator * power, power, degree }
    }

    /// 1/(γm) = γ^(d − 2)·r: times m it is 1/γ, and times γ it is 1/m.
    #[inline]
    pub fn joint_inverse(&self) -> L {
        small_power(self.root, self.degree - 2) * self.power
    }
}
