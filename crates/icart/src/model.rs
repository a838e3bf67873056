//! The group law of a Weierstrass curve, in projective coordinates.
//!
//! The slope of the chord or of the tangent is selected, and one formula follows. Unlike the usual
//! complete formulas, this also holds on curves of even order and in characteristic 2.

use crate::encoding::Encoding;
use crate::equation::{LeftSide, Shape};
use crate::own_suite::{CurveModel, sum_of_images};
use field_core::FiniteField;
use field_core::internal::{Factor, Lanes, Law, Model};

/// The points of ky² = x³ + a₂x² + a₄x + a₆, or in characteristic 2 of y² + xy = x³ + a₂x² + a₆.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WeierstrassModel<F> {
    pub(crate) k: Factor<F>,
    pub(crate) a2: Factor<F>,
    a4: Factor<F>,
    pub(crate) a6: F,
}

impl<F: FiniteField> WeierstrassModel<F> {
    /// y² = x³ + ax + b.
    #[doc(hidden)]
    pub fn short(a: F, b: F) -> Self {
        Self { a4: Factor::new(a), ..Self::general(a, b) }
    }

    /// The same without looking for a small a, which takes longer than one addition gains.
    #[doc(hidden)]
    pub fn general(a: F, b: F) -> Self {
        Self { k: Factor::Small(1), a2: Factor::Small(0), a4: Factor::Large(a), a6: b }
    }

    /// The right side at x.
    #[doc(hidden)]
    pub fn cubic<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        let x2 = x.squared();
        self.a4.add_to(self.a2.add_to(x2 * x + L::splat(self.a6), || x2), || x)
    }

    /// The tangent's slope as a fraction: (3x² + 2a₂x + a₄)/2ky, or (x² + y)/x.
    #[inline]
    fn tangent<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 2] {
        if F::BINARY {
            return [x.squared() + y * z, x * z];
        }
        let rise = self.a2.add_to(x.squared().times(3), || (x * z).doubled());
        [self.a4.add_to(rise, || z.squared()), self.k.times((y * z).doubled())]
    }

    /// The sum along the line of slope λ = n/d through (x₁ : y₁ : z) and (x₂ : … : z):
    /// x₃ = kλ² − a₂ − x₁ − x₂ and y₃ = λ(x₁ − x₃) − y₁. A vertical line gives the identity. In
    /// characteristic 2, x₃ gains λ and y₃ gains x₃.
    #[inline]
    fn along<L: Lanes<Scalar = F>>(&self, [n, d]: [L; 2], &[x1, y1, z]: &[L; 3], x2: L) -> [L; 3] {
        let d2 = d.squared();
        let d3 = d2 * d;
        let quadratic = if F::BINARY { n * (n + d) } else { self.k.times(n.squared()) };
        let scaled_x3 = quadratic * z - self.a2.add_to(x1 + x2, || z) * d2;
        let (x3, y3) = (scaled_x3 * d, n * (x1 * d2 - scaled_x3) - y1 * d3);
        [x3, if F::BINARY { y3 + x3 } else { y3 }, d3 * z]
    }

    /// A doubling on y² = x³ + ax + b, where the point is (X/Z², W/2Z³). With E = 3X² + aZ⁴ and
    /// D = XW², it gives (E² − 2D, 2E(D − X′) − W⁴, WZ).
    #[inline]
    fn double_weighted<L: Lanes<Scalar = F>>(&self, [x, w, z]: [L; 3]) -> [L; 3] {
        let e = if self.a4 == Factor::Small(-3) {
            let z2 = z.squared();
            ((x - z2) * (x + z2)).times(3)
        } else {
            self.a4.add_to(x.squared().times(3), || z.squared().squared())
        };
        let w2 = w.squared();
        let d = x * w2;
        let next = e.squared() - d.doubled();
        let w_next = match const { L::FUSES_PRODUCTS } {
            true => L::sum_of_products([&e.doubled(), &(d - next)], [&w2, &-w2]),
            false => e.doubled() * (d - next) - w2.squared(),
        };
        [next, w_next, w * z]
    }
}

impl<F: FiniteField> Law for WeierstrassModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 3];

    fn identity(&self) -> [F; 3] {
        [self.a6.zero_like(), self.a6.one_like(), self.a6.zero_like()]
    }

    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        let first = [p[0] * q[2], p[1] * q[2], p[2] * q[2]];
        let (x2, y2) = (q[0] * p[2], q[1] * p[2]);
        let chord = [y2 - first[1], x2 - first[0]];
        let equal = chord[0].zero_mask() & chord[1].zero_mask();
        let sum = self.along(L::select_all(equal, self.tangent(p), chord), &first, x2);
        L::select_all(p[2].zero_mask(), *q, L::select_all(q[2].zero_mask(), *p, sum))
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        L::select_all(p[2].zero_mask(), *p, self.along(self.tangent(p), p, p[0]))
    }

    fn negate<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 3] {
        [x, if F::BINARY { x + y } else { -y }, z]
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, p @ &[x, y, z]: &[L; 3], count: usize) -> [L; 3] {
        if count < 2 || F::BINARY || (self.k, self.a2) != (Factor::Small(1), Factor::Small(0)) {
            return (0..count).fold(*p, |p, _| self.double(&p));
        }
        let weighted = [x * z, y.doubled() * z.squared(), z];
        let [x, w, z] = (0..count).fold(weighted, |p, _| self.double_weighted(p));
        [x * z.doubled(), L::select(z.zero_mask(), z.constant(1), w), z.cubed().doubled()]
    }
}

impl<F: FiniteField> Model for WeierstrassModel<F> {
    crate::plane_model_items!(F);
}

impl<F: FiniteField> CurveModel for WeierstrassModel<F> {
    const GENUS: usize = 1;

    fn of(curve: &impl Encoding<Field = F>) -> Option<Self> {
        let Shape::Polynomial(LeftSide::Square | LeftSide::SquarePlusXY, 3) = curve.shape() else {
            return None;
        };
        let k = curve.coefficient(3).inverse_vartime();
        let [a6, a4, a2] = [0, 1, 2].map(|power| k * curve.coefficient(power));
        let [k, a2, a4] = [k, a2, a4].map(Factor::new);
        Some(Self { k, a2, a4, a6 })
    }

    fn sum_of_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Encoding<Field = F>,
        inputs: &[L],
    ) -> [L; 3] {
        sum_of_images(self, curve, inputs, |point| point)
    }
}
