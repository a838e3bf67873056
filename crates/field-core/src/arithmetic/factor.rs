//! The constants that formulas multiply by.

use super::lanes::{FiniteField, Lanes};
use core::iter::successors;

/// A public factor in a formula. Small ones cost no product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factor<F> {
    /// An integer.
    Small(i8),
    /// Any other element.
    Large(F),
}

impl<F: FiniteField> Factor<F> {
    /// The cheapest form of `value`.
    pub fn new(value: F) -> Self {
        Self::small(value, if F::BINARY { 1 } else { 32 }).map_or(Self::Large(value), Self::Small)
    }

    /// The integer from −`most` to `most` that `value` is, if there is one.
    #[doc(hidden)]
    pub fn small(value: F, most: i8) -> Option<i8> {
        let (one, negative) = (value.one_like(), -value);
        let integers = successors(Some(value.zero_like()), |&integer| Some(integer + one));
        let (n, integer) = (0..=most).zip(integers).find(|&(_, x)| x == value || x == negative)?;
        Some(if integer == value { n } else { -n })
    }

    /// The factor times x.
    #[inline]
    pub fn times<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        match *self {
            Self::Small(1) => x,
            Self::Small(2) => x.doubled(),
            _ => self.product(&x),
        }
    }

    #[inline(never)]
    fn product<L: Lanes<Scalar = F>>(&self, &x: &L) -> L {
        match *self {
            Self::Small(0) => L::splat(x.field().zero_like()),
            Self::Small(-1) => -x,
            Self::Small(n @ ..0) => -x.times(n.unsigned_abs().into()),
            Self::Small(n) => x.times(n as u64),
            Self::Large(value) => L::splat(value) * x,
        }
    }

    /// `sum` plus the factor times `term`, which is not computed for a factor of zero.
    #[inline]
    pub fn add_to<L: Lanes<Scalar = F>>(&self, sum: L, term: impl FnOnce() -> L) -> L {
        if matches!(self, Self::Small(0)) { sum } else { sum + self.times(term()) }
    }
}
