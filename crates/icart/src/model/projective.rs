//! The group law of a Weierstrass curve, in projective coordinates.
//!
//! The slope of the chord or of the tangent is selected, and one formula follows. Unlike the usual
//! complete formulas, this also holds on curves of even order and in characteristic 2. The chord is
//! <https://www.hyperelliptic.org/EFD/g1p/auto-shortw-projective.html#addition-add-1998-cmo-2>.

use super::jacobian;
use field_core::FiniteField;
#[cfg(feature = "alloc")]
use field_core::internal::pippenger::Buckets;
use field_core::internal::{Factor, Lanes, Law, MixedAddition, assign_where};
use field_core::internal::{multiply_public, normalize_each};
use field_core::subtle::Choice;

/// The points of ky² = x³ + a₂x² + a₄x + a₆, or in characteristic 2 of y² + xy = x³ + a₂x² + a₆.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct WeierstrassModel<F> {
    pub(super) k: Factor<F>,
    pub(super) a2: Factor<F>,
    pub(super) a4: Factor<F>,
    pub(super) a6: F,
}

impl<F: FiniteField> WeierstrassModel<F> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants([k, a2, a4]: [Factor<F>; 3], [a6]: [F; 1]) -> Self {
        Self { k, a2, a4, a6 }
    }

    /// y² = x³ + ax + b.
    #[doc(hidden)]
    pub const fn short(a: Factor<F>, b: F) -> Self {
        Self { k: Factor::Small(1), a2: Factor::Small(0), a4: a, a6: b }
    }

    /// Some element of the field.
    #[doc(hidden)]
    pub fn field(&self) -> F {
        self.a6
    }

    /// Whether the curve is y² = x³ + ax + b.
    #[inline]
    pub(super) fn is_short(&self) -> bool {
        !F::BINARY && matches!((self.k, self.a2), (Factor::Small(1), Factor::Small(0)))
    }

    /// Whether it is that curve with these coefficients.
    #[doc(hidden)]
    pub fn is(&self, a: F, b: F) -> bool {
        self.is_short() && (self.a4.times(a.one_like()), self.a6) == (a, b)
    }

    /// The right side at x.
    #[doc(hidden)]
    pub fn cubic<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        let x2 = x.squared();
        self.a4.add_to(self.a2.add_to(x2 * x + L::splat(self.a6), || x2), || x)
    }

    /// Where (x, y) is on the curve.
    #[doc(hidden)]
    pub fn contains<L: Lanes<Scalar = F>>(&self, x: L, y: L) -> L::Mask {
        let left = if F::BINARY { y * (y + x) } else { self.k.times(y.squared()) };
        left.equal_mask(self.cubic(x))
    }

    /// kP for a public k > 0. If the order of P is at most k, it may instead be the identity.
    #[doc(hidden)]
    #[inline]
    pub fn multiply_unless_small<L: Lanes<Scalar = F>>(&self, p: &[L; 3], k: &[u8]) -> [L; 3] {
        if self.is_short() && matches!(self.a4, Factor::Small(0)) {
            jacobian::multiply_public(p, k)
        } else {
            multiply_public(self, p, k)
        }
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

    /// The sum along the line of slope λ = rise/run through (x₁ : y₁ : z) and (x₂ : … : z):
    /// x₃ = kλ² − a₂ − x₁ − x₂ and y₃ = λ(x₁ − x₃) − y₁. A vertical line gives the identity. In
    /// characteristic 2, x₃ gains λ and y₃ gains x₃.
    ///
    /// `gap` gives (x₂ − x₁)·run² from run³: the same on a chord, and zero on a tangent.
    #[inline(always)]
    fn along<L: Lanes<Scalar = F>>(
        &self,
        [rise, run]: [L; 2],
        [x1, y1, z]: &[L; 3],
        gap: impl FnOnce(L) -> L,
    ) -> [L; 3] {
        // Neighbouring products are independent, so that the CPU can overlap them.
        let square = run.squared();
        let quadratic = if F::BINARY { rise * (rise + run) } else { self.k.times(rise.squared()) };
        let (cube, scaled_x1, scaled_quadratic) =
            (square.mul_ref(&run), x1.mul_ref(&square), quadratic.mul_ref(z));
        let others = self.a2.add_to(scaled_x1.doubled() + gap(cube), || *z * square);
        let z3 = cube.mul_ref(z);
        let scaled_x3 = scaled_quadratic - others;
        let (y3, x3) = if const { L::FUSES_PRODUCTS } {
            (L::sum_of_products([&rise, &(scaled_x1 - scaled_x3)], [&-*y1, &cube]), scaled_x3 * run)
        } else {
            let (scaled_y1, on_line, x3) = (
                y1.mul_ref(&cube),
                rise.mul_ref(&(scaled_x1 - scaled_x3)),
                scaled_x3.mul_ref(&run),
            );
            (on_line - scaled_y1, x3)
        };
        [x3, if F::BINARY { y3 + x3 } else { y3 }, z3]
    }

    /// P with the Z that it shares with Q, and the slope of their chord as a fraction.
    #[inline(always)]
    fn chord<L: Lanes>(p: &[L; 3], q: &[L; 3]) -> ([L; 3], [L; 2]) {
        let first = [p[0] * q[2], p[1] * q[2], p[2] * q[2]];
        (first, [q[1] * p[2] - first[1], q[0] * p[2] - first[0]])
    }

    /// The sum of each of Pippenger's buckets, by affine additions that share their inversions.
    #[cfg(feature = "alloc")]
    pub(super) fn sum_buckets_vartime(
        &self,
        buckets: Buckets<'_, [F; 2]>,
        sums: &mut [Option<[F; 3]>],
    ) {
        let slope = |p @ &[x1, y1]: &[F; 2], &[x2, y2]: &[F; 2]| {
            let run = x2 - x1;
            if (!run.zero_mask()).into() {
                return Some([y2 - y1, run]);
            }
            let tangent = self.tangent(&self.addend_to_point(p));
            (y1 == y2 && tangent[1] != run).then_some(tangent)
        };
        let along = |slope: F, &[x1, y1]: &[F; 2], &[x2, _]: &[F; 2]| {
            let quadratic =
                if F::BINARY { slope.squared() + slope } else { self.k.times(slope.squared()) };
            let x3 = quadratic - self.a2.add_to(x1 + x2, || slope.one_like());
            let y3 = slope * (x1 - x3) - y1;
            [x3, if F::BINARY { y3 + x3 } else { y3 }]
        };
        let store = |bucket, sum| sums[bucket] = Some(self.addend_to_point(&sum));
        super::buckets::sum_lists_vartime(buckets, slope, along, store);
    }
}

impl<F: FiniteField> Law for WeierstrassModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 3];

    fn identity(&self) -> [F; 3] {
        [self.a6.zero_like(), self.a6.one_like(), self.a6.zero_like()]
    }

    #[inline(never)]
    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        let (first, mut slope @ [rise, run]) = Self::chord(p, q);
        let equal = rise.zero_mask() & run.zero_mask();
        assign_where::<L, _>(&mut slope, equal, &self.tangent(p));
        // Where the points are equal, the chord's run is zero.
        let mut sum = self.along(slope, &first, |cube| L::select(equal, run, cube));
        assign_where::<L, _>(&mut sum, q[2].zero_mask(), p);
        assign_where::<L, _>(&mut sum, p[2].zero_mask(), q);
        sum
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        let twice = self.along(self.tangent(p), p, |cube| L::splat(cube.field().zero_like()));
        L::select_all(p[2].zero_mask(), *p, twice)
    }

    fn negate<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 3] {
        [x, if F::BINARY { x + y } else { -y }, z]
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, p: &[L; 3], count: usize) -> [L; 3] {
        if count < 2 || !self.is_short() {
            return (0..count).fold(*p, |p, _| self.double(&p));
        }
        let mut point = jacobian::to_jacobian(p);
        jacobian::double_times(&self.a4, &mut point, count);
        jacobian::to_projective(&point)
    }

    fn add_vartime(&self, p: &[F; 3], q: &[F; 3]) -> [F; 3] {
        let (first, chord) = Self::chord(p, q);
        // The run is zero for equal or opposite points, and Z for the identity.
        let sum = self.along(chord, &first, |cube| cube);
        if sum[2].zero_mask().into() { self.add(p, q) } else { sum }
    }
}

impl<F: FiniteField> MixedAddition for WeierstrassModel<F> {
    type Addend<L: Lanes> = [L; 2];
    const MIXED_IS_COMPLETE: bool = false;

    fn to_addends(&self, points: &[[F; 3]], mut store: impl FnMut([F; 2], Choice)) {
        let affine = |_, [x, y, z]: [F; 3]| store([x, y], !z.zero_mask());
        normalize_each(self, points.len(), |index| points[index], affine);
    }

    fn addend_to_point<L: Lanes<Scalar = F>>(&self, &[x, y]: &[L; 2]) -> [L; 3] {
        [x, y, L::splat(self.a6.one_like())]
    }

    #[inline]
    fn negate_addend<L: Lanes<Scalar = F>>(&self, &[x, y]: &[L; 2]) -> [L; 2] {
        let [x, y, _] = self.negate(&[x, y, x]);
        [x, y]
    }

    fn add_mixed<L: Lanes<Scalar = F>>(
        &self,
        p @ [x1, y1, z]: &[L; 3],
        [x2, y2]: &[L; 2],
    ) -> [L; 3] {
        let (x2, y2) = (x2.mul_ref(z), y2.mul_ref(z));
        let run = x2 - *x1;
        self.along([y2 - *y1, run], p, |cube| cube)
    }
}
