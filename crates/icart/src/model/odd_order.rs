//! The law in a subgroup of odd order. On y² = x³ + ax + b one addition formula then serves every pair
//! of points, with no test and no selection (Renes, Costello and Batina,
//! <https://eprint.iacr.org/2015/1060>, section 3).

use field_core::FiniteField;
use field_core::internal::{CoordinateArray, Factor, Lanes, Law, MixedAddition, SubgroupLaw};
use field_core::subtle::Choice;

/// The law `M` of a Weierstrass curve, with that formula for its additions if the curve is short.
///
#[doc = field_core::unstable_note!()]
#[derive(Clone, Copy, Debug)]
pub struct OddOrder<F, M> {
    general: M,
    /// a and 3b.
    short: Option<[Factor<F>; 2]>,
}

impl<F: FiniteField, M> OddOrder<F, M> {
    /// From the general law, and a and b of a short curve.
    #[inline]
    pub(super) fn new(general: M, short: Option<(Factor<F>, F)>) -> Self {
        Self { general, short: short.map(|(a, b)| [a, Factor::new(b.times(3))]) }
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
fn add<L: Lanes>([a, b3]: &[Factor<L::Scalar>; 2], p: &[L; 3], q: &[L; 3]) -> [L; 3] {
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

/// P as any other array of its three coordinates.
#[inline(always)]
fn cast<L: Lanes, A: CoordinateArray<L>>(p: &impl CoordinateArray<L>) -> A {
    A::from_fn(|i| *p.at(i))
}

impl<F: FiniteField, M: Law<Field = F>> Law for OddOrder<F, M> {
    type Field = F;
    type Point<L: Lanes> = M::Point<L>;

    fn identity(&self) -> M::Point<F> {
        self.general.identity()
    }

    #[inline]
    fn add<L: Lanes<Scalar = F>>(&self, p: &M::Point<L>, q: &M::Point<L>) -> M::Point<L> {
        match &self.short {
            Some(constants) => cast(&add::<L>(constants, &cast(p), &cast(q))),
            None => self.general.add(p, q),
        }
    }

    fn double<L: Lanes<Scalar = F>>(&self, p: &M::Point<L>) -> M::Point<L> {
        self.add(p, p)
    }

    fn negate<L: Lanes<Scalar = F>>(&self, p: &M::Point<L>) -> M::Point<L> {
        self.general.negate(p)
    }

    fn double_times<L: Lanes<Scalar = F>>(&self, p: &M::Point<L>, count: usize) -> M::Point<L> {
        self.general.double_times(p, count)
    }
}

impl<F: FiniteField, M: MixedAddition<Field = F>> MixedAddition for OddOrder<F, M> {
    type Addend<L: Lanes> = M::Addend<L>;
    const MIXED_IS_COMPLETE: bool = M::MIXED_IS_COMPLETE;

    fn to_addends(&self, points: &[M::Point<F>], store: impl FnMut(M::Addend<F>, Choice)) {
        self.general.to_addends(points, store);
    }

    fn addend_to_point<L: Lanes<Scalar = F>>(&self, q: &M::Addend<L>) -> M::Point<L> {
        self.general.addend_to_point(q)
    }

    fn negate_addend<L: Lanes<Scalar = F>>(&self, q: &M::Addend<L>) -> M::Addend<L> {
        self.general.negate_addend(q)
    }

    fn add_mixed<L: Lanes<Scalar = F>>(&self, p: &M::Point<L>, q: &M::Addend<L>) -> M::Point<L> {
        self.general.add_mixed(p, q)
    }
}

impl<F: FiniteField, M: SubgroupLaw<Field = F>> SubgroupLaw for OddOrder<F, M> {
    /// Outside the subgroup the formula can give (0 : 0 : 0), which is no point. That leaves as the
    /// identity.
    fn leave<L: Lanes<Scalar = F>, A: CoordinateArray<L>>(&self, p: &M::Point<L>) -> A {
        cast(&M::select::<L>(p.at(2).zero_mask(), &M::splat(&self.identity()), p))
    }

    fn multiscalar_vartime<K: AsRef<[u8]>>(
        &self,
        count: usize,
        term: impl Fn(usize) -> (M::Point<F>, K),
        bits: usize,
    ) -> M::Point<F> {
        self.general.multiscalar_vartime(count, term, bits)
    }
}
