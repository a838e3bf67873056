//! An isogeny of odd degree between short Weierstrass curves.

use field_core::{FiniteField, internal::Lanes};
use icart::internal::CurveModel;
use icart::{Encoding, define::WeierstrassModel};

/// (x, y) ↦ (X(x)/h(x)², y·Y(x)/h(x)³), with coefficients from the constant up. The roots of h are
/// the kernel, and Y has the degree of h³.
#[derive(Clone, Copy, Debug)]
pub struct Isogeny<F: 'static> {
    pub kernel: &'static [F],
    pub x: &'static [F],
    pub y: &'static [F],
}

impl<F: FiniteField> Isogeny<F> {
    /// The image of the sum of the inputs' points on `curve`, the domain. Adding first takes one
    /// isogeny and not two.
    pub fn sum_of_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Encoding<Field = F>,
        inputs: &[L],
    ) -> [L; 3] {
        self.apply(
            WeierstrassModel::general(curve.coefficient(1), curve.coefficient(0))
                .sum_of_maps(curve, inputs),
        )
    }

    /// The image of any point. The kernel goes to the identity.
    pub fn apply<L: Lanes<Scalar = F>>(&self, [x, y, z]: [L; 3]) -> [L; 3] {
        let mut powers = [z; 15];
        for i in 1..self.y.len() - 1 {
            powers[i] = if i % 2 == 1 { powers[i / 2].squared() } else { powers[i - 1] * z };
        }
        let homogeneous = |coefficients: &[F]| {
            let top = L::splat(coefficients[coefficients.len() - 1]);
            let lower = coefficients.iter().rev().skip(1).zip(&powers);
            lower.fold(top, |high, (&low, power)| {
                L::sum_of_products([&high, &x], [&L::splat(low), power])
            })
        };
        let h = homogeneous(self.kernel);
        let below = z * h.cubed();
        [
            homogeneous(self.x) * h,
            L::select(below.zero_mask(), z.constant(1), y * homogeneous(self.y)),
            below,
        ]
    }
}
