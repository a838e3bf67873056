//! The group law of a complete twisted Edwards curve (Hisil, Wong, Carter and Dawson,
//! <https://eprint.iacr.org/2008/522>, sections 3.1 and 3.3).
//!
//! A point is kept in *extended* coordinates (X : Y : Z : T), with x = X/Z, y = Y/Z and XY = ZT. Each
//! formula ends in x and y as two fractions, the *completed* point. From there, extended coordinates
//! take four products; but a doubling reads no T, so three suffice before one. A table keeps a point
//! in *Niels* coordinates, with the work on that operand done.

mod parallel;

use crate::families::montgomery_form;
use core::ops::Deref;
use field_core::FiniteField;
use field_core::internal::window::{MULTIPLES, WIDTH, multiply_whole};
use field_core::internal::{
    Endomorphism, Factor, Integers, Lanes, Law, MixedAddition, Model, SignedDigit, Step,
    SubgroupLaw, Table, assign_where, booth_digits, divide_each, order_divides, square_root,
    straus,
};
use field_core::subtle::{Choice, CtOption};
use icart::Encoding;
use icart::internal::{CurveModel, Formula, Shape, sum_of_images};
#[cfg(feature = "alloc")]
use {alloc::vec, alloc::vec::Vec, icart::internal::Constant};

/// The points of ax² + y² = 1 + dx²y². Its law is complete, as a is a square and d is none.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct EdwardsModel<F> {
    pub(crate) a: Factor<F>,
    pub(crate) d: F,
    /// j and k of the equivalent Montgomery curve kv² = u³ + ju² + u.
    montgomery: [F; 2],
}

/// The numerator and the denominator of x, and those of y.
pub type Completed<L> = [[L; 2]; 2];

/// Writes X, Y and Z of a completed point, and T if `with_t`.
#[inline(always)]
fn write_completed<L: Lanes>(
    [[x, below_x], [y, below_y]]: Completed<&L>,
    with_t: bool,
    p: &mut [L; 4],
) {
    p[0] = *x * *below_y;
    p[1] = *y * *below_x;
    p[2] = *below_x * *below_y;
    if with_t {
        p[3] = *x * *y;
    }
}

/// All four as a new array, which is written where the caller wants it.
#[inline(always)]
fn extended<L: Lanes>([[x, below_x], [y, below_y]]: Completed<&L>) -> [L; 4] {
    [*x * *below_y, *y * *below_x, *below_x * *below_y, *x * *y]
}

/// The extended coordinates.
#[inline(always)]
pub fn to_extended<L: Lanes>([x, y]: Completed<L>) -> [L; 4] {
    extended([x.each_ref(), y.each_ref()])
}

/// The element of lanes whose width is 1.
#[inline(always)]
fn only_lane<L: Lanes>(lanes: L) -> L::Scalar {
    let mut element = lanes.field();
    lanes.scatter(|_, value| element = value);
    element
}

impl<F: FiniteField> EdwardsModel<F> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants([a]: [Factor<F>; 1], [d, j, k]: [F; 3]) -> Self {
        Self { a, d, montgomery: [j, k] }
    }

    /// Whether a = −1, which saves a product in each addition.
    #[inline(always)]
    fn is_twisted(&self) -> bool {
        matches!(self.a, Factor::Small(-1))
    }

    /// Doubles P, whose T is not read, `count` times. 2P is 2xy/(ax² + y²) and
    /// (y² − ax²)/(2z² − ax² − y²).
    #[inline(never)]
    fn double_in_place<L: Lanes<Scalar = F>>(&self, p: &mut [L; 4], count: usize) {
        for left in (0..count).rev() {
            let (x2, y2) = (p[0].squared(), p[1].squared());
            let (sum, difference);
            if self.is_twisted() {
                sum = y2 - x2;
                difference = y2 + x2;
            } else {
                let ax2 = self.a.times(x2);
                sum = y2 + ax2;
                difference = y2 - ax2;
            }
            let (twice_xy, below_y) = ((p[0] * p[1]).doubled(), p[2].squared().doubled() - sum);
            write_completed([[&twice_xy, &sum], [&difference, &below_y]], left == 0, p);
        }
    }

    /// (Y + X, Y − X, 2dT, 2Z) if a = −1, and otherwise (X, Y, dT, Z).
    #[inline]
    fn to_niels<L: Lanes<Scalar = F>>(self, &[x, y, z, t]: &[L; 4]) -> [L; 4] {
        let dt = L::splat(self.d) * t;
        if self.is_twisted() { [y + x, y - x, dt.doubled(), z.doubled()] } else { [x, y, dt, z] }
    }

    /// The first three Niels coordinates of −Q.
    #[inline(always)]
    fn negate_niels<L: Lanes>(&self, [first, second, dt]: [L; 3]) -> [L; 3] {
        if self.is_twisted() { [second, first, -dt] } else { [-first, second, -dt] }
    }

    /// P + Q is (x₁y₂ + y₁x₂)/(z₁z₂ + dt₁t₂) and (y₁y₂ − ax₁x₂)/(z₁z₂ − dt₁t₂). Q comes as its first
    /// three Niels coordinates, and `zz` is Z₁ times the fourth. `finish` gets P back, with the sum.
    #[inline(always)]
    fn add_niels<L: Lanes<Scalar = F>, P: Deref<Target = [L; 4]>, R>(
        &self,
        p: P,
        q: [&L; 3],
        zz: &L,
        finish: impl FnOnce(P, Completed<&L>) -> R,
    ) -> R {
        let (x, y);
        if self.is_twisted() {
            let (sums, differences) = ((p[1] + p[0]) * *q[0], (p[1] - p[0]) * *q[1]);
            x = sums - differences;
            y = sums + differences;
        } else {
            let (xx, yy) = (p[0] * *q[0], p[1] * *q[1]);
            x = (p[0] + p[1]) * (*q[0] + *q[1]) - xx - yy;
            y = yy - self.a.times(xx);
        }
        let dtt = p[3] * *q[2];
        finish(p, [[&x, &(*zz + dtt)], [&y, &(*zz - dtt)]])
    }

    /// Adds Q to P from all four Niels coordinates, and writes T if `with_t`.
    #[inline(never)]
    fn add_in_place<L: Lanes<Scalar = F>>(&self, p: &mut [L; 4], q: &[L; 4], with_t: bool) {
        let zz = p[2] * q[3];
        self.add_niels(
            p,
            [&q[0], &q[1], &q[2]],
            &zz,
            #[inline(always)]
            |p, sum| write_completed(sum, with_t, p),
        );
    }
}

impl<F: FiniteField> Law for EdwardsModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 4];

    fn identity(&self) -> [F; 4] {
        [self.d.zero_like(), self.d.one_like(), self.d.one_like(), self.d.zero_like()]
    }

    #[inline(never)]
    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 4], q: &[L; 4]) -> [L; 4] {
        let mut sum = *p;
        self.add_in_place(&mut sum, &self.to_niels(q), true);
        sum
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 4]) -> [L; 4] {
        self.double_times(p, 1)
    }

    fn negate<L: Lanes<Scalar = F>>(&self, &[x, y, z, t]: &[L; 4]) -> [L; 4] {
        [-x, y, z, -t]
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, &(mut p): &[L; 4], count: usize) -> [L; 4] {
        self.double_in_place(&mut p, count);
        p
    }
}

impl<F: FiniteField> MixedAddition for EdwardsModel<F> {
    /// The first three Niels coordinates of an affine point.
    type Addend<L: Lanes> = [L; 3];

    fn to_addends(&self, points: &[[F; 4]], mut store: impl FnMut([F; 3], Choice)) {
        /// The points that share an inversion. No Z is zero, so none needs a test.
        const CHUNK: usize = 256;
        for points in points.chunks(CHUNK) {
            let inverses = &mut [self.d; CHUNK][..points.len()];
            divide_each(|_, x| x, |i| points[i][2], inverses, F::inverse);
            for (p, &inverse) in points.iter().zip(&*inverses) {
                let [first, second, dt, _] = self.to_niels(&Self::normalize(p, inverse));
                store([first, second, dt], 1.into());
            }
        }
    }

    fn addend_to_point<L: Lanes<Scalar = F>>(&self, &[first, second, _]: &[L; 3]) -> [L; 4] {
        let one = L::splat(self.d.one_like());
        if !self.is_twisted() {
            return [first, second, one, first * second];
        }
        let (x, y) = (first - second, first + second);
        [x.doubled(), y.doubled(), one.doubled().doubled(), x * y]
    }

    fn negate_addend<L: Lanes<Scalar = F>>(&self, q: &[L; 3]) -> [L; 3] {
        self.negate_niels(*q)
    }

    #[inline]
    fn add_mixed<L: Lanes<Scalar = F>>(&self, p: &[L; 4], q: &[L; 3]) -> [L; 4] {
        let zz = if self.is_twisted() { &p[2].doubled() } else { &p[2] };
        self.add_niels(
            p,
            q.each_ref(),
            zz,
            #[inline(always)]
            |_, sum| extended(sum),
        )
    }
}

impl<F: FiniteField> SubgroupLaw for EdwardsModel<F> {}

/// The multiples of a point in Niels coordinates, and a sum in extended ones.
struct NielsTable<'a, L: Lanes> {
    model: &'a EdwardsModel<L::Scalar>,
    multiples: &'a [[L; 4]; MULTIPLES],
    identity: [L; 4],
}

impl<L: Lanes, D: SignedDigit<L>> Table<D> for NielsTable<'_, L> {
    type Entry = [L; 4];
    type Sum = [L; 4];

    #[inline]
    fn blank(&self) -> [L; 4] {
        self.identity
    }

    #[inline(never)]
    fn read(&self, digit: &D, entry: &mut [L; 4]) {
        let negate = |&[first, second, dt, z]: &[L; 4]| {
            let [first, second, dt] = self.model.negate_niels([first, second, dt]);
            [first, second, dt, z]
        };
        digit.lookup(MULTIPLES, |j, i| &self.multiples[j][i], negate, entry);
        assign_where::<L, _>(entry, digit.zero_mask(), &self.identity);
    }

    #[inline]
    fn start(&self, entry: &[L; 4], digit: &D, step: Step) -> [L; 4] {
        let mut sum = EdwardsModel::splat::<L>(&self.model.identity());
        self.add(&mut sum, entry, digit, step);
        sum
    }

    #[inline]
    fn add(&self, sum: &mut [L; 4], entry: &[L; 4], _: &D, step: Step) {
        self.model.add_in_place(sum, entry, !step.before_shift);
    }

    #[inline]
    fn shift(&self, sum: &mut [L; 4], _: usize) {
        self.model.double_in_place(sum, WIDTH);
    }
}

impl<F: FiniteField> Model for EdwardsModel<F> {
    type Coordinates = CtOption<(F, F)>;
    type SubgroupLaw = Self;

    fn subgroup_law(&self) -> Self {
        *self
    }

    fn equal_mask<L: Lanes<Scalar = F>>(&self, p: &[L; 4], q: &[L; 4]) -> L::Mask {
        (p[0] * q[2]).equal_mask(q[0] * p[2]) & (p[1] * q[2]).equal_mask(q[1] * p[2])
    }

    fn denominator(p: &[F; 4]) -> F {
        p[2]
    }

    fn normalize(p: &[F; 4], inverse: F) -> [F; 4] {
        [p[0] * inverse, p[1] * inverse, inverse.one_like(), p[3] * inverse]
    }

    /// Every point has coordinates; the identity's are (0, 1).
    fn coordinates(&self, p: &[F; 4]) -> Self::Coordinates {
        CtOption::new((p[0], p[1]), 1.into())
    }

    fn point(&self, x: F, y: F) -> ([F; 4], Choice) {
        let (one, t) = (x.one_like(), x * y);
        (
            [x, y, one, t],
            (self.a.times(x.squared()) + y.squared()).ct_eq(&(one + self.d * t.squared())),
        )
    }

    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        p: &[L; 4],
        k: &Integers<'_, L>,
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [L; 4] {
        // A batch fills the vectors with points, and a lone point fills one with its coordinates.
        if const { L::WIDTH == 1 }
            && self.is_twisted()
            && let Some(product) = parallel::multiply(self.d, p.map(only_lane), k.lane(0), bits)
        {
            return product.map(L::splat);
        }
        let mut multiples = [self.to_niels(p); MULTIPLES];
        let mut multiple = *p;
        for i in 1..MULTIPLES {
            self.add_in_place(&mut multiple, &multiples[0], true);
            multiples[i] = self.to_niels(&multiple);
        }
        let identity = self.to_niels(&Self::splat::<L>(&self.identity()));
        let table = NielsTable { model: self, multiples: &multiples, identity };
        multiply_whole(&table, bits / WIDTH + 1, |window| booth_digits(k, WIDTH, window))
    }

    fn multiply_two_vartime(
        &self,
        points: &[[F; 4]; 2],
        k: [&[u8]; 2],
        bits: usize,
        _endomorphism: Option<&Endomorphism<'_, F>>,
    ) -> [F; 4] {
        let in_one_vector = || parallel::multiply_two_vartime(self.d, points, k, bits);
        let sum = self.is_twisted().then(in_one_vector).flatten();
        sum.unwrap_or_else(|| straus::multiply_two_vartime(self, points, k, bits))
    }

    /// For a cofactor of 4, 8 or 16, by halving on the Montgomery curve (Pornin,
    /// <https://eprint.iacr.org/2022/1164>).
    ///
    /// There u = (1 + y)/(1 − y). A point has a half exactly if r² = u² + ju + 1 has a root. That
    /// half's u′ has w = u′ + 1/u′ = 2(u ± r), with the sign that makes w² − 4 a square. The half has
    /// a half in turn if k(w + 2) is a square, or equally k(w − 2). If −1 is a square the second test
    /// gives the same for both signs, and otherwise the first does. So the last half is not needed.
    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        p: &[L; 4],
        cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        let &[cofactor @ (4 | 8 | 16)] = cofactor else { return order_divides(self, p, last) };
        let [j, k] = self.montgomery.map(L::splat);
        // u = top/bottom, and the bottom stays the same.
        let (mut top, bottom) = (p[2] + p[1], p[2] - p[1]);
        let bottom_squared = bottom.squared();
        // The formulas fail only on the point of order 2 and on the identity.
        let mut divisible = !top.zero_mask();
        let mut root = |top: L| {
            let (has_half, r) = square_root(top * (top + j * bottom) + bottom_squared);
            divisible = divisible & has_half;
            r
        };
        for _ in 2..cofactor.ilog2() {
            let r = root(top);
            let plus_serves = ((top + r).squared() - bottom_squared).square_mask();
            let half_w = L::select(plus_serves, top + r, top - r);
            top = half_w + square_root(half_w.squared() - bottom_squared).1;
        }
        let half_w = top + root(top);
        let minus_one_is_square = self.d.with_order(|order| order[0] % 4 == 1);
        let shifted = if minus_one_is_square { half_w - bottom } else { half_w + bottom };
        bottom.zero_mask() | divisible & (k.doubled() * shifted * bottom).square_mask()
    }
}

impl<F: FiniteField> CurveModel for EdwardsModel<F> {
    fn of(curve: &impl Encoding<Field = F>) -> Option<Self> {
        let Shape::Edwards(a, d) = curve.shape() else { return None };
        Some(Self { a: Factor::new(a), d, montgomery: montgomery_form(a, d) })
    }

    fn sum_of_maps<L: Lanes<Scalar = F>>(
        &self,
        curve: &impl Formula<Field = F>,
        inputs: &[L],
    ) -> [L; 4] {
        sum_of_images(self, curve, inputs, |[x, y, z]| to_extended([[x, z], [y, z]]))
    }

    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        let [j, k] = self.montgomery;
        vec![Constant::Factors(vec![self.a]), Constant::Elements(vec![self.d, j, k])]
    }
}

/// The value of a rational map, which RFC 9380 makes the identity where a denominator is zero.
#[cfg(all(any(feature = "_edwards25519", feature = "_edwards448"), not(without_suites)))]
pub fn point_or_identity<L: Lanes>(x: [L; 2], y: [L; 2]) -> [L; 4] {
    let (point, zero, one) = (to_extended([x, y]), x[0].constant(0), x[0].constant(1));
    L::select_all(point[2].zero_mask(), [zero, one, one, zero], point)
}
