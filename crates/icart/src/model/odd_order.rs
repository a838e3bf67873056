//! The law in a subgroup of odd order. On y² = x³ + ax + b one addition formula then serves every pair
//! of points, with no test and no selection (Renes, Costello and Batina,
//! <https://eprint.iacr.org/2015/1060>, section 3).

use super::projective::WeierstrassModel;
use field_core::FiniteField;
use field_core::internal::{CoordinateArray, Factor, Lanes, Law, MixedAddition, SubgroupLaw};
#[cfg(feature = "alloc")]
use field_core::internal::{has_quick_lanes, pippenger};
use field_core::subtle::Choice;

/// The law of a Weierstrass curve, with that formula for its additions if the curve is short.
///
#[doc = field_core::unstable_note!()]
#[derive(Clone, Copy, Debug)]
pub struct OddOrder<F> {
    general: WeierstrassModel<F>,
    /// 3b.
    b3: Factor<F>,
}

impl<F: FiniteField> OddOrder<F> {
    #[inline]
    pub(super) fn new(general: WeierstrassModel<F>) -> Self {
        // The search for a small b takes time, and the curves that have one have a = 0.
        let b = matches!(general.a4, Factor::Small(0)).then(|| Factor::small(general.a6, 10));
        let b3 = match b.flatten() {
            Some(b) => Factor::Small(3 * b),
            None => Factor::Large(general.a6.times(3)),
        };
        Self { general, b3 }
    }
}

/// P + Q, unless P − Q has order 2. With the cross terms xy = X₁Y₂ + X₂Y₁ and so on, let
///
/// ```text
/// t = a·xz + 3b·zz,   u = a·(xx − a·zz) + 3b·xz,   v = 3·xx + a·zz.
/// ```
///
/// The sum is (xy·(yy − t) − yz·u : v·u + (yy + t)(yy − t) : yz·(yy + t) + xy·v).
#[inline(never)]
fn add<L: Lanes>([a, b3]: [&Factor<L::Scalar>; 2], p: &[L; 3], q: &[L; 3]) -> [L; 3] {
    let (xx, yy, zz) = (p[0].mul_ref(&q[0]), p[1].mul_ref(&q[1]), p[2].mul_ref(&q[2]));
    let cross = |i: usize, j: usize, ii: &L, jj: &L| match const { L::FUSES_PRODUCTS } {
        true => L::sum_of_products([&p[i], &q[j]], [&p[j], &q[i]]),
        false => (p[i] + p[j]).mul_ref(&(q[i] + q[j])) - (*ii + *jj),
    };
    let (xy, xz, yz) = (cross(0, 1, &xx, &yy), cross(0, 2, &xx, &zz), cross(1, 2, &yy, &zz));
    let (mut t, mut u, mut v) = (b3.times(zz), b3.times(xz), xx.times(3));
    if !matches!(a, Factor::Small(0)) {
        let a_zz = a.times(zz);
        (t, u, v) = (t + a.times(xz), u + a.times(xx - a_zz), v + a_zz);
    }
    let (sum, difference) = (yy + t, yy - t);
    [
        L::sum_of_products([&xy, &difference], [&-yz, &u]),
        L::sum_of_products([&v, &u], [&sum, &difference]),
        L::sum_of_products([&yz, &sum], [&xy, &v]),
    ]
}

impl<F: FiniteField> Law for OddOrder<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 3];

    fn identity(&self) -> [F; 3] {
        self.general.identity()
    }

    #[inline]
    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        match self.general.is_short() {
            true => add([&self.general.a4, &self.b3], p, q),
            false => self.general.add(p, q),
        }
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        self.add(p, p)
    }

    #[inline]
    fn negate<L: Lanes<Scalar = F>>(&self, p: &[L; 3]) -> [L; 3] {
        self.general.negate(p)
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, p: &[L; 3], count: usize) -> [L; 3] {
        self.general.double_times(p, count)
    }

    fn add_vartime(&self, p: &[F; 3], q: &[F; 3]) -> [F; 3] {
        self.general.add_vartime(p, q)
    }
}

impl<F: FiniteField> MixedAddition for OddOrder<F> {
    type Addend<L: Lanes> = [L; 2];
    const MIXED_IS_COMPLETE: bool = WeierstrassModel::<F>::MIXED_IS_COMPLETE;

    fn to_addends(&self, points: &[[F; 3]], store: impl FnMut([F; 2], Choice)) {
        self.general.to_addends(points, store);
    }

    #[inline]
    fn addend_to_point<L: Lanes<Scalar = F>>(&self, q: &[L; 2]) -> [L; 3] {
        self.general.addend_to_point(q)
    }

    #[inline]
    fn negate_addend<L: Lanes<Scalar = F>>(&self, q: &[L; 2]) -> [L; 2] {
        self.general.negate_addend(q)
    }

    #[inline]
    fn add_mixed<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 2]) -> [L; 3] {
        self.general.add_mixed(p, q)
    }
}

impl<F: FiniteField> SubgroupLaw for OddOrder<F> {
    /// Outside the subgroup the formula can give (0 : 0 : 0), which is no point. That leaves as the
    /// identity.
    fn leave<L: Lanes<Scalar = F>, A: CoordinateArray<L>>(&self, p: &[L; 3]) -> A {
        let point = L::select_all(p[2].zero_mask(), Self::splat(&self.identity()), *p);
        A::from_fn(|i| point[i])
    }

    #[cfg(feature = "alloc")]
    fn multiscalar_vartime<K: AsRef<[u8]>>(
        &self,
        count: usize,
        term: impl Fn(usize) -> ([F; 3], K),
        bits: usize,
    ) -> [F; 3] {
        pippenger::sum_by_vartime(self, count, term, bits, |buckets, sums| {
            // A complete addition has twice the products of an affine one, which only quick lanes make up for.
            match has_quick_lanes::<F>() {
                true => pippenger::sum_each_vartime(self, buckets, sums),
                false => self.general.sum_buckets_vartime(buckets, sums),
            }
        })
    }
}
