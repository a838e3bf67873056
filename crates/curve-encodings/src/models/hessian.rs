//! The group law of the twisted Hessian curve x³ + y³ + az³ = 3dxyz.
//!
//! Bernstein, Chuengsatiansup, Kohel and Lange, "Twisted Hessian curves",
//! <https://eprint.iacr.org/2015/781>, give Sylvester's addition, its rotation, the doubling, and
//! tripling by two isogenies of degree 3. They twist x where we twist z, and their d is our 3d. The
//! coordinates (s, t, w) and the doubling with a twist are rearranged here.

use field_core::FiniteField;
use field_core::internal::{Factor, Lanes, Law, MixedAddition, Model, SubgroupLaw};
use field_core::subtle::{Choice, CtOption};
use icart::Encoding;
use icart::internal::{CurveModel, Formula, Shape, same_point, sum_of_images};
#[cfg(feature = "alloc")]
use {alloc::vec, alloc::vec::Vec, icart::internal::Constant};

/// The points of a Hessian curve. The identity is (1 : −1 : 0).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HessianModel<F> {
    pub(crate) d: F,
    /// d again, for products.
    factor: Factor<F>,
    /// a, if the law need not handle points whose difference has order 3 and x = 0.
    rotated: Option<Factor<F>>,
}

/// Sylvester's formula, with its first product twisted. Over a field with q ≡ 2 (mod 3) and without
/// a twist it gives (0, 0, 0) exactly if P = Q.
///
/// If `ROTATED`, it adds P + T and Q − T, where adding T of order 3 rotates the coordinates.
#[inline]
fn chord<L: Lanes, const ROTATED: bool>(
    p: &[L; 3],
    q: &[L; 3],
    twist: &Factor<L::Scalar>,
) -> [L; 3] {
    let [x1, y1, z1] = if ROTATED { [&p[2], &p[0], &p[1]] } else { p.each_ref() };
    let [x2, y2, z2] = if ROTATED { [&q[1], &q[2], &q[0]] } else { q.each_ref() };
    let (xy, xz, yx) = (twist.times(*x1 * *y2), *x1 * *z2, *y1 * *x2);
    let (yz, zx, zy) = (*y1 * *z2, *z1 * *x2, *z1 * *y2);
    [yx * yz - xy * zy, xy * xz - yx * zx, zx * zy - xz * yz]
}

/// The isogeny of degree 3 to the curve with the twist d³ − a, on (s, t, w) = (x + y, x − y, 2dz).
/// It gives (w′ − s(s² + 3t²), t(3s² + t²), w′) with w′ = w(s² − t²), and never three zeros. Its t
/// lacks a factor √−3/3.
#[inline]
fn isogeny_step<L: Lanes>(&[s, t, w]: &[L; 3]) -> [L; 3] {
    let t2 = t.squared();
    let difference = s.squared() - t2;
    let (w, inner) = (w * difference, difference + t2.times(4));
    [w - s * inner, t * (inner + difference.doubled()), w]
}

/// The same again, with the missing factor put in. The two steps triple.
#[inline]
fn dual_step<L: Lanes>(&[s, t, w]: &[L; 3]) -> [L; 3] {
    let t2 = t.squared();
    let (difference, four) = (s.times(3).squared() - t2, t2.times(4));
    let w = w * (difference + four);
    [w - s * (difference - four.doubled()), t * difference, w]
}

impl<F: FiniteField> HessianModel<F> {
    /// The law of a curve with the twist `a`, by one addition formula. That is complete if a is no
    /// cube, and in any subgroup of order prime to 3: see "One addition formula on a Hessian curve"
    /// in `field_core::derivations::incomplete_formulas`.
    #[doc(hidden)]
    pub const fn rotated(self, a: Factor<F>) -> Self {
        Self { rotated: Some(a), ..self }
    }

    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants([d]: [F; 1], [factor]: [Factor<F>; 1]) -> Self {
        Self { d, factor, rotated: None }
    }

    /// 3^`count`·P for every P if d ≠ 0, and then what `last` does to (s, t, w).
    #[inline]
    fn after_triples<L: Lanes<Scalar = F>>(
        &self,
        &[x, y, z]: &[L; 3],
        count: usize,
        last: impl FnOnce([L; 3]) -> [L; 3],
    ) -> [L; 3] {
        let mut p = [x + y, x - y, self.factor.times(z.doubled())];
        for _ in 0..count {
            p = dual_step(&isogeny_step(&p));
        }
        let [s, t, w] = last(p);
        [self.factor.times(s + t), self.factor.times(s - t), w]
    }

    /// 3^`count`·P. A tripling takes six products and four squares, which for each bit of a scalar is
    /// less than a doubling takes.
    #[doc(hidden)]
    pub fn triple_times<L: Lanes<Scalar = F>>(&self, p: &[L; 3], count: usize) -> [L; 3] {
        self.after_triples(p, count, |p| p)
    }

    /// The image of 3^`count`·P under the isogeny. `scale` multiplies by √−3/3.
    #[doc(hidden)]
    pub fn isogeny<L: Lanes<Scalar = F>>(
        &self,
        p: &[L; 3],
        count: usize,
        scale: impl FnOnce(L) -> L,
    ) -> [L; 3] {
        self.after_triples(p, count, |p| {
            let [s, t, w] = isogeny_step(&p);
            [s, scale(t), w]
        })
    }
}

impl<F: FiniteField> Law for HessianModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 3];

    fn identity(&self) -> [F; 3] {
        [self.d.one_like(), -self.d.one_like(), self.d.zero_like()]
    }

    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        if let Some(twist) = &self.rotated {
            return chord::<L, true>(p, q, twist);
        }
        let sum = chord::<L, false>(p, q, &Factor::Small(1));
        L::select_all(sum[0].zero_mask() & sum[1].zero_mask(), self.double(p), sum)
    }

    /// (y(az³ − x³) : x(y³ − az³) : z(x³ − y³)). With a twist, az³ comes from the curve's equation:
    /// for D = x³ − y³ and E = 3(x³ + y³ − 2dxyz), it is (y(D + E) : x(D − E) : −2zD).
    #[inline]
    fn double<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 3] {
        if matches!(self.rotated, None | Some(Factor::Small(1))) {
            let (x3, y3, z3) = (x.cubed(), y.cubed(), z.cubed());
            return [y * (z3 - x3), x * (y3 - z3), z * (x3 - y3)];
        }
        let (sum, product) = (x + y, x * y);
        let quadratic = sum.squared() - product;
        let (difference, twice) = ((x - y) * quadratic, product.doubled());
        let e = (sum * (quadratic - twice) - self.factor.times(twice * z)).times(3);
        [y * (difference + e), x * (difference - e), -z.doubled() * difference]
    }

    fn negate<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 3] {
        [y, x, z]
    }
}

impl<F: FiniteField> MixedAddition for HessianModel<F> {
    type Addend<L: Lanes> = [L; 3];
}

impl<F: FiniteField> SubgroupLaw for HessianModel<F> {}

impl<F: FiniteField> Model for HessianModel<F> {
    type Coordinates = CtOption<(F, F)>;
    type SubgroupLaw = Self;

    fn subgroup_law(&self) -> Self {
        *self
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
        let one = x.one_like();
        ([x, y, one], (x.cubed() + y.cubed() + one).ct_eq(&(self.d * x * y).times(3)))
    }
}

impl<F: FiniteField> CurveModel for HessianModel<F> {
    fn of(curve: &impl Encoding<Field = F>) -> Option<Self> {
        let Shape::Hessian(d) = curve.shape() else { return None };
        Some(Self { d, factor: Factor::new(d), rotated: None })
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
        vec![Constant::Elements(vec![self.d]), Constant::Factors(vec![self.factor])]
    }
}
