//! F_p² = F_p(i), over any lanes of F_p. i² is −1, unless the prime field names another non-square.

use super::prime::{constants::Prime, element::Fp};
use crate::arithmetic::factor::Factor;
use crate::arithmetic::field_bytes::{FieldBytes, MAX_LIMBS};
use crate::arithmetic::field_constants::{FieldConstants, Power};
use crate::arithmetic::lanes::{
    FieldStructure, FiniteField, Lanes, Packed, Sealed, Vectorize, WithLanes,
};
use crate::arithmetic::operators::{derive_fold, derive_operator};
use crate::arithmetic::power;
use crate::arithmetic::ring::{Compare, Ring};
use crate::arithmetic::select::{SecretIndex, Select};
use crate::arithmetic::sqrt::{non_square_vartime, sqrt_fraction};
use crate::arithmetic::unreduced::LazyReduction;
use crate::integers::limbs;
use core::ops::{Add, Mul, Neg, Sub};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// c₀ + c₁i: a coordinate of a curve over F_p², such as that of `bls12-381-g2`. It implements
/// `ff::Field` in constant time.
///
/// i² = −1, unless the field was generated for a preset with another `i-squared`. With i² = −1 over
/// a prime that is 1 mod 4, which would give no field, its product does not compile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Fp2<F> {
    /// The part in F_p.
    pub c0: F,
    /// The coefficient of i.
    pub c1: F,
}

/// A prime field over which [`Fp2`] can be built.
///
#[doc = unstable_note!(members)]
pub trait QuadraticBase: FiniteField + ff::PrimeField {
    /// i², unless it is −1.
    const I_SQUARED: Option<Factor<Self>>;
}

impl<P: Prime<N>, const N: usize> QuadraticBase for Fp<P, N> {
    const I_SQUARED: Option<Factor<Self>> = match P::I_SQUARED {
        None => None,
        Some(Factor::Small(n)) => Some(Factor::Small(n)),
        Some(Factor::Large(limbs)) => Some(Factor::Large(Self::from_stored(limbs))),
    };
}

impl<L: Lanes<Scalar: QuadraticBase>> Fp2<L> {
    /// c₀ − c₁i, which is x^p.
    #[must_use]
    #[inline]
    pub fn conjugate(self) -> Self {
        Self { c0: self.c0, c1: -self.c1 }
    }

    /// c₀² − i²c₁², the product with the conjugate.
    #[inline]
    pub fn norm(self) -> L {
        match L::Scalar::I_SQUARED {
            None => self.c0.squared() + self.c1.squared(),
            Some(i_squared) => self.c0.squared() - i_squared.times(self.c1.squared()),
        }
    }

    /// The product with an element of F_p.
    #[doc(hidden)]
    #[inline]
    pub fn scaled(self, factor: L) -> Self {
        Self { c0: self.c0 * factor, c1: self.c1 * factor }
    }

    /// Set where x is a cube or zero, for p ≡ 2 (mod 3): x^((p² − 1)/3) = 1 exactly if
    /// x^((p + 1)/3) lies in F_p.
    #[doc(hidden)]
    pub fn cube_mask(self) -> L::Mask {
        // In F_p the inverse cube root is the power (p − 2)/3.
        let power = power::exponentiate_as(self.c0.field(), [self], Power::InverseRoot(3))[0];
        (power * self).c1.zero_mask()
    }

    #[inline(never)]
    fn shared_product(&self, other: &Self) -> Self {
        product(*self, *other)
    }

    /// Where u/v is a square, and a root of u/v there and of Zu/v elsewhere, for any i².
    ///
    /// With u/v = a/n for n in F_p, r² = N(a), T = a₀ + r and w = 2nT, the root is (T + a₁i)/√w. Where
    /// w is no square, it is i times the same over √(i²w). That is the complex method
    /// (<https://eprint.iacr.org/2012/685>), on a fraction.
    fn sqrt_ratio_by_norm(u: Self, v: Self, z: Self, i_squared: L) -> (L::Mask, Self) {
        let (a, n, one) = (u * v.conjugate(), v.norm(), i_squared.constant(1));
        let is_square = a.norm().square_mask() & !n.zero_mask() | u.zero_mask();
        let a = Self::select(is_square, a, a * z);
        let (_, r) = sqrt_fraction(a.norm(), one);
        let t = L::select((a.c0 + r).zero_mask(), a.c0 - r, a.c0 + r);
        let w = t * n.doubled();
        let w_is_square = w.square_mask();
        let (_, y) = sqrt_fraction(one, L::select(w_is_square, w, w * i_squared));
        let root = Self { c0: t * y, c1: a.c1 * y };
        let root_times_i = Self { c0: root.c1 * i_squared, c1: root.c0 };
        (is_square, Self::select(w_is_square, root, root_times_i))
    }
}

/// (a₀ + a₁i)(b₀ + b₁i) = (a₀b₀ + i²a₁b₁) + (a₀b₁ + a₁b₀)i.
#[inline(always)]
fn product<L: Lanes<Scalar: QuadraticBase>>(a: Fp2<L>, b: Fp2<L>) -> Fp2<L> {
    if const { L::FUSES_PRODUCTS && L::Scalar::I_SQUARED.is_none() } {
        return L::fuse(
            a,
            b,
            #[inline(always)]
            |a, b| Fp2 {
                c0: L::unreduced_negative(&a.c1).times_plus(&b.c1, [&a.c0, &b.c0]),
                c1: L::fused_products([[&a.c0, &b.c1], [&a.c1, &b.c0]]),
            },
        );
    }
    // Where each product is reduced by itself, Karatsuba's method saves one.
    let (low, high) = (a.c0 * b.c0, a.c1 * b.c1);
    let c0 = match L::Scalar::I_SQUARED {
        None => low - high,
        Some(i_squared) => low + i_squared.times(high),
    };
    Fp2 { c0, c1: (a.c0 + a.c1) * (b.c0 + b.c1) - low - high }
}

/// For i² = −1, (c₀ + c₁i)² = (c₀ + c₁)(c₀ − c₁) + 2c₀c₁i.
#[inline(always)]
fn square<L: Lanes<Scalar: QuadraticBase>>(x: Fp2<L>) -> Fp2<L> {
    if const { L::Scalar::I_SQUARED.is_some() } {
        return x * x;
    }
    L::fuse(
        x,
        (),
        #[inline(always)]
        |Fp2 { c0, c1 }, ()| Fp2 {
            c0: L::unreduced_sum(c0, c1).times_difference(&L::unreduced_difference(c0, c1)),
            c1: L::unreduced_sum(c0, c0).times(c1),
        },
    )
}

impl<L: Lanes<Scalar: QuadraticBase>> Add for Fp2<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn add(self, other: Self) -> Self {
        Self { c0: self.c0 + other.c0, c1: self.c1 + other.c1 }
    }
}

impl<L: Lanes<Scalar: QuadraticBase>> Sub for Fp2<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn sub(self, other: Self) -> Self {
        Self { c0: self.c0 - other.c0, c1: self.c1 - other.c1 }
    }
}

impl<L: Lanes<Scalar: QuadraticBase>> Neg for Fp2<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn neg(self) -> Self {
        Self { c0: -self.c0, c1: -self.c1 }
    }
}

impl<L: Lanes<Scalar: QuadraticBase>> Mul for Fp2<L> {
    type Output = Self;
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        const {
            let is_field = <L::Scalar as ff::PrimeField>::S == 1 || L::Scalar::I_SQUARED.is_some();
            assert!(is_field, "F_p(i) needs p ≡ 3 mod 4");
        }
        // A short product costs little more than a call, and vectors would be copied for one.
        if const { size_of::<L>() <= 16 || L::WIDTH > 1 } {
            product(self, other)
        } else {
            self.shared_product(&other)
        }
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Packed for Fp2<L> {
    type Scalar = Fp2<F>;
    const WIDTH: usize = L::WIDTH;
    const MIN_OCCUPANCY: usize = L::MIN_OCCUPANCY;
    type Capacity = L::Capacity;

    #[inline]
    fn splat(value: Fp2<F>) -> Self {
        Self { c0: L::splat(value.c0), c1: L::splat(value.c1) }
    }
    fn gather(mut lane: impl FnMut(usize) -> Fp2<F>) -> Self {
        Self { c0: L::gather(|i| lane(i).c0), c1: L::gather(|i| lane(i).c1) }
    }
    fn scatter(&self, mut lane: impl FnMut(usize, Fp2<F>)) {
        let mut parts = [F::ZERO; 64];
        self.c0.scatter(|i, c0| parts[i] = c0);
        self.c1.scatter(|i, c1| lane(i, Fp2 { c0: parts[i], c1 }));
    }
    #[inline]
    fn field(&self) -> Fp2<F> {
        Fp2::default()
    }
    #[inline]
    fn lookup_each<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) -> Self
    where
        Self: 'a,
    {
        Self {
            c0: L::lookup_each(indices, count, move |j| &candidate(j).c0),
            c1: L::lookup_each(indices, count, move |j| &candidate(j).c1),
        }
    }
    #[inline]
    fn lookup_elements<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a Fp2<F> + Copy,
    ) -> Self
    where
        Fp2<F>: 'a,
    {
        Self {
            c0: L::lookup_elements(indices, count, move |j| &candidate(j).c0),
            c1: L::lookup_elements(indices, count, move |j| &candidate(j).c1),
        }
    }
    #[inline]
    fn lookup_lanes<'a>(
        &mut self,
        indices: u64,
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) where
        Self: 'a,
    {
        self.c0.lookup_lanes(indices, count, move |j| &candidate(j).c0);
        self.c1.lookup_lanes(indices, count, move |j| &candidate(j).c1);
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Select for Fp2<L> {
    type Mask = L::Mask;

    #[inline]
    fn select(mask: L::Mask, set: Self, clear: Self) -> Self {
        Self { c0: L::select(mask, set.c0, clear.c0), c1: L::select(mask, set.c1, clear.c1) }
    }
    #[inline]
    fn assign_where(&mut self, mask: L::Mask, other: &Self) {
        self.c0.assign_where(mask, &other.c0);
        self.c1.assign_where(mask, &other.c1);
    }
    #[inline]
    fn lookup<'a>(index: &mut SecretIndex<'_>, candidate: impl Fn(usize) -> &'a Self + Copy) -> Self
    where
        Self: 'a,
    {
        Self {
            c0: L::lookup(index, move |i| &candidate(i).c0),
            c1: L::lookup(index, move |i| &candidate(i).c1),
        }
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Ring for Fp2<L> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn squared(&self) -> Self {
        square(*self)
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Compare for Fp2<L> {
    fn zero_mask(&self) -> L::Mask {
        self.c0.zero_mask() & self.c1.zero_mask()
    }
    fn odd_mask(&self) -> L::Mask {
        self.c0.odd_mask() | self.c0.zero_mask() & self.c1.odd_mask()
    }
}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> LazyReduction for Fp2<L> {}

impl<F: QuadraticBase, L: Lanes<Scalar = F>> Lanes for Fp2<L> {
    #[inline]
    fn square_mask(self) -> L::Mask {
        self.norm().square_mask()
    }
    #[inline]
    fn conjugated(self) -> Self {
        self.conjugate()
    }
    #[inline]
    fn times(self, n: u64) -> Self {
        Self { c0: self.c0.times(n), c1: self.c1.times(n) }
    }
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        match power {
            Power::InverseRoot(1) => values.map(|x| x.conjugate().scaled(x.norm().inverse())),
            _ => values.map(|x| power::exponentiate([x], power)[0]),
        }
    }
    /// Two exponentiations in F_p, as in `sqrt_ratio_by_norm`. For i² = −1 they need no Legendre
    /// symbol, since the power that gives √x for a square gives √−x for any other x.
    fn quick_sqrt_ratio(u: Self, v: Self, [z, factor]: [Fp2<F>; 2]) -> Option<(L::Mask, Self)> {
        if let Some(i_squared) = F::I_SQUARED {
            let i_squared = L::splat(i_squared.times(F::ONE));
            return Some(Self::sqrt_ratio_by_norm(u, v, Self::splat(z), i_squared));
        }
        let (a, n) = (u * v.conjugate(), v.norm());
        let norm = a.norm();
        let r = norm * norm.power(Power::SquareRootSeed);
        let is_square = r.squared().equal_mask(norm) & !n.zero_mask() | u.zero_mask();
        // Otherwise r² = −N(a), and N(factor)² = −N(Z).
        let a = Self::select(is_square, a, a * Self::splat(z));
        let r = L::select(is_square, r, r * L::splat(factor.norm()));
        let t = L::select((a.c0 + r).zero_mask(), a.c0 - r, a.c0 + r);
        let w = t * n.doubled();
        let y = w.power(Power::SquareRootSeed);
        let root = Self { c0: t * y, c1: a.c1 * y };
        let root_times_i = Self { c0: -root.c1, c1: root.c0 };
        Some((
            is_square,
            Self::select((y.squared() * w).equal_mask(w.constant(1)), root, root_times_i),
        ))
    }
}

impl<F: QuadraticBase> Sealed for Fp2<F> {}

impl<F: QuadraticBase> FiniteField for Fp2<F> {
    #[inline]
    fn integer_like(&self, n: u64) -> Self {
        Self { c0: self.c0.integer_like(n), c1: F::ZERO }
    }
}

impl<F: QuadraticBase> FieldStructure for Fp2<F> {
    type Subfield = Self;
    const EXTENDS: bool = true;

    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        let mut order = [0; 2 * MAX_LIMBS + 2];
        self.c0.with_order(|p| {
            limbs::multiply(&mut order, p, p);
            borrower(&mut order[..2 * p.len()])
        })
    }
}

impl<F: QuadraticBase> FieldBytes for Fp2<F> {
    fn byte_len(&self) -> usize {
        2 * self.c0.byte_len()
    }
    /// c₁ comes first.
    fn write_bytes(&self, bytes: &mut [u8]) {
        let (high, low) = bytes.split_at_mut(self.c0.byte_len());
        self.c1.write_bytes(high);
        self.c0.write_bytes(low);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let (high, low) = bytes.split_at(self.c0.byte_len());
        F::ZERO.read_bytes(low).and_then(|c0| F::ZERO.read_bytes(high).map(|c1| Self { c0, c1 }))
    }
    fn uniform_len(&self, security: usize) -> usize {
        2 * self.c0.uniform_len(security)
    }
    /// c₀ comes first, as in RFC 9380.
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        let (low, high) = bytes.split_at(bytes.len() / 2);
        Self { c0: F::ZERO.reduce_bytes(low), c1: F::ZERO.reduce_bytes(high) }
    }
    fn sample<R: TryRng + ?Sized>(&self, rng: &mut R) -> Result<Self, R::Error> {
        Ok(Self { c0: F::ZERO.sample(rng)?, c1: F::ZERO.sample(rng)? })
    }
}

impl<F: QuadraticBase> FieldConstants for Fp2<F> {
    const INVERSE_OF_TWO: Option<Self> = Some(Self { c0: F::TWO_INV, c1: F::ZERO });
}

impl<F: QuadraticBase> Vectorize for Fp2<F> {
    fn run_widest(work: impl WithLanes<Self>) {
        struct OnPairs<J>(J);
        impl<F: QuadraticBase, J: WithLanes<Fp2<F>>> WithLanes<F> for OnPairs<J> {
            const VALUES: usize = 2 * J::VALUES;

            fn run<L: Lanes<Scalar = F>>(self) {
                self.0.run::<Fp2<L>>();
            }
        }
        F::run_widest(OnPairs(work));
    }
}

impl<F: QuadraticBase> ConstantTimeEq for Fp2<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.equal_mask(*other)
    }
}

impl<F: QuadraticBase> ConditionallySelectable for Fp2<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self::select(choice, *set, *clear)
    }
}

derive_operator!([F: QuadraticBase] Fp2<F>, Fp2<F>, Add::add, AddAssign::add_assign);
derive_operator!([F: QuadraticBase] Fp2<F>, Fp2<F>, Sub::sub, SubAssign::sub_assign);
derive_operator!([F: QuadraticBase] Fp2<F>, Fp2<F>, Mul::mul, MulAssign::mul_assign);
derive_fold!([F: QuadraticBase] Fp2<F>, Sum::sum, ff::Field::ZERO, +);
derive_fold!([F: QuadraticBase] Fp2<F>, Product::product, ff::Field::ONE, *);

#[cfg(feature = "zeroize")]
impl<F: QuadraticBase> zeroize::DefaultIsZeroes for Fp2<F> {}

impl<F: QuadraticBase> ff::Field for Fp2<F> {
    const ZERO: Self = Self { c0: F::ZERO, c1: F::ZERO };
    const ONE: Self = Self { c0: F::ONE, c1: F::ZERO };

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        Self::ZERO.sample(rng)
    }
    fn square(&self) -> Self {
        self.squared()
    }
    fn double(&self) -> Self {
        self.doubled()
    }
    fn invert(&self) -> CtOption<Self> {
        CtOption::new(self.inverse(), !self.zero_mask())
    }
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        let constants = non_square_vartime(&Self::ZERO);
        constants.map_or((0.into(), Self::ZERO), |sqrt| sqrt.apply(*numerator, *denominator))
    }
    fn sqrt(&self) -> CtOption<Self> {
        let (is_square, root) = sqrt_fraction(*self, Self::ONE);
        CtOption::new(root, is_square)
    }
}
