//! The field of a pairing's values, as an array of its parts in F_p.

use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::ring::Compare;
use crate::arithmetic::select::Select;
use crate::fields::quadratic::Fp2;
use crate::fields::tower::{Quadratic, Tower};
use crate::groups::coordinates::CoordinateArray;

/// Parts 2j and 2j + 1 are those of the coefficient of wʲ.
impl<L: Lanes, T: Tower<Lanes = L>> CoordinateArray<L> for Quadratic<T> {
    const LEN: usize = 2 * Self::DEGREE;

    #[inline]
    fn from_fn(mut part: impl FnMut(usize) -> L) -> Self {
        Self::from_coefficients(&mut |j| Fp2 { c0: part(2 * j), c1: part(2 * j + 1) })
    }

    #[inline]
    fn at(&self, index: usize) -> &L {
        core::array::from_ref(self.coefficient(index / 2)).at(index % 2)
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut L {
        core::array::from_mut(self.coefficient_mut(index / 2)).at_mut(index % 2)
    }
}

impl<T: Tower> Quadratic<T> {
    /// Set where the elements are equal.
    pub fn equal_mask(&self, other: &Self) -> <T::Lanes as Select>::Mask {
        let same = |j| self.coefficient(j).equal_mask(*other.coefficient(j));
        (1..Self::DEGREE).fold(same(0), |all, j| all & same(j))
    }
}
