//! A Weierstrass curve as a [`Model`]: its affine points, and the multiplication that each shape takes.

use super::curve_model::{CurveModel, sum_of_images};
use super::{odd_order::OddOrder, projective::WeierstrassModel, table, two_terms};
use crate::encoding::{Encoding, Formula};
use crate::equation::{LeftSide, Shape};
use crate::point::same_point;
use field_core::FiniteField;
use field_core::internal::{Endomorphism, Factor, Integers, Lanes, Model, multiply_bits, straus};
use field_core::subtle::{Choice, CtOption};
#[cfg(feature = "alloc")]
use {crate::constants::Constant, alloc::vec, alloc::vec::Vec};

impl<F: FiniteField> Model for WeierstrassModel<F> {
    type Coordinates = CtOption<(F, F)>;
    type SubgroupLaw = OddOrder<F>;

    #[inline]
    fn subgroup_law(&self) -> OddOrder<F> {
        OddOrder::new(*self)
    }

    fn equal_mask<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> L::Mask {
        same_point(p, q)
    }

    fn denominator(p: &[F; 3]) -> F {
        p[2]
    }

    fn normalize(&[x, y, _]: &[F; 3], inverse: F) -> [F; 3] {
        [x * inverse, y * inverse, x.one_like()]
    }

    fn coordinates(&self, &[x, y, z]: &[F; 3]) -> Self::Coordinates {
        CtOption::new((x, y), !z.zero_mask())
    }

    fn point(&self, x: F, y: F) -> ([F; 3], Choice) {
        ([x, y, x.one_like()], self.contains(x, y))
    }

    #[inline]
    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        p: &[L; 3],
        k: &Integers<'_, L>,
        bits: usize,
        endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [L; 3] {
        if self.is_short() && bits >= table::MIN_ORDER_BITS {
            table::multiply((self, &self.a4), p, (k, bits), endomorphism)
        } else {
            multiply_bits(self, p, k, bits)
        }
    }

    fn multiply_two_vartime(
        &self,
        points: &[[F; 3]; 2],
        k: [&[u8]; 2],
        bits: usize,
        endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [F; 3] {
        let in_jacobian_coordinates =
            || two_terms::multiply_vartime((self, &self.a4), points, (k, bits), endomorphism);
        let sum = self.is_short().then(in_jacobian_coordinates).flatten();
        sum.unwrap_or_else(|| straus::multiply_two_vartime(self, points, k, bits))
    }
}

impl<F: FiniteField> CurveModel for WeierstrassModel<F> {
    fn of(curve: &impl Encoding<Field = F>) -> Option<Self> {
        let Shape::Polynomial(LeftSide::Square | LeftSide::SquarePlusXY, 3) = curve.shape() else {
            return None;
        };
        let k = curve.coefficient(3).inverse_vartime();
        let [a6, a4, a2] = [0, 1, 2].map(|power| k * curve.coefficient(power));
        Some(Self::from_constants([k, a2, a4].map(Factor::new), [a6]))
    }

    fn sum_of_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Formula<Field = F>,
        inputs: &[L],
    ) -> [L; 3] {
        sum_of_images(self, curve, inputs, |point| point)
    }

    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        vec![Constant::Factors(vec![self.k, self.a2, self.a4]), Constant::Elements(vec![self.a6])]
    }
}
