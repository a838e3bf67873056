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

#[cfg(all(test, feature = "alloc", feature = "secp256k1-sswu"))]
#[cfg(all(feature = "bls12-381-g1", feature = "bls12-381-g2"))]
mod tests {
    use super::*;
    use crate::{Sswu, generated, suites};
    use field_core::internal::{Polynomial, smaller_root_vartime};

    /// Checks that the kernel goes to the identity, and counts the inputs that map into it.
    fn inputs_in_kernel<F: FiniteField>(isogeny: Isogeny<F>, curve: Sswu<F>) -> usize {
        let (xs, cubic) =
            (Polynomial::new(isogeny.kernel).roots(), Polynomial::new(curve.equation().unwrap().f));
        let (zero, one) = (xs[0].zero_like(), xs[0].one_like());
        let count = |&x: &F| {
            assert_eq!(isogeny.apply([x, one, one]), [zero, one, zero]);
            let Some(y) = smaller_root_vartime(cubic.evaluate(x)) else { return 0 };
            let inputs = curve.preimages_vartime(&curve.point(x, y).unwrap()).unwrap();
            for &t in &inputs {
                assert_eq!(isogeny.sum_of_maps(&curve, &[t]), [zero, one, zero]);
                let [with, without] =
                    [&[t, one][..], &[one]].map(|inputs| isogeny.sum_of_maps(&curve, inputs));
                assert_eq!(
                    icart::Point::from_projective(with),
                    icart::Point::from_projective(without)
                );
            }
            inputs.len()
        };
        xs.iter().map(count).sum()
    }

    /// Only the kernel of G1's isogeny has rational points.
    #[test]
    fn each_kernel_goes_to_the_identity() {
        assert_eq!(
            inputs_in_kernel(generated::secp256k1::ISOGENY, suites::Secp256k1Sswu::curve()),
            0
        );
        assert_eq!(
            inputs_in_kernel(generated::bls12_381_g2::ISOGENY, suites::Bls12381G2::curve()),
            0
        );
        assert!(
            inputs_in_kernel(generated::bls12_381_g1::ISOGENY, suites::Bls12381G1::curve()) > 0
        );
    }
}
