//! Vectors of digits as [`Lanes`].
//!
//! The instructions may be used only inside a function that enables them, and the formulas are
//! compiled without. So each operation is one such function. It works on two vectors, unless
//! they would take too much stack.

use super::count::{Count, One, Two};
use super::digits::{Digits, regroup};
use super::{radix::Radix, scan::by_vector, scan::scan};
use crate::arithmetic::batch_inversion::invert_each;
use crate::arithmetic::capacity::MAX_WIDTH;
use crate::arithmetic::field_constants::Power;
use crate::arithmetic::lanes::{FiniteField, Lanes, Packed, WithLanes, euler_criterion};
use crate::arithmetic::power;
use crate::arithmetic::ring::{Compare, Ring};
use crate::arithmetic::select::{SecretIndex, Select};
use crate::arithmetic::stack::fits_twice;
use crate::arithmetic::unreduced::{LazyReduction, UnreducedDifference, UnreducedSum};
use crate::arithmetic::wide::Wide;
use crate::backend::simd::{self, MAX_LANES, Simd, WithSimd};
use crate::fields::prime::constants::Prime;
use core::ops::{Add, Mul, Neg, Sub};
use core::{array::from_fn, marker::PhantomData};

/// A single element, as the vectors see it.
pub trait Stored<const N: usize>: FiniteField {
    type Prime: Prime<N>;

    fn with_limbs(limbs: [u64; N]) -> Self;
    fn limbs(self) -> [u64; N];
    /// The stored limbs, below p.
    fn canonical_limbs(self) -> [u64; N];
}

/// Runs `work` on vectors if the CPU and the prime allow, else on single elements.
pub fn run_widest<F: Stored<N>, const N: usize>(work: impl WithLanes<F>) {
    if const { N == 1 } {
        work.run::<F>();
    } else if let Some(OnVectors(work, _)) = simd::run(OnVectors::<_, F, N>(work, PhantomData)) {
        work.run::<F>();
    }
}

struct OnVectors<W, F, const N: usize>(W, PhantomData<F>);

impl<W: WithLanes<F>, F: Stored<N>, const N: usize> WithSimd for OnVectors<W, F, N> {
    fn run<S: Simd>(self) {
        // A constant picks the function, since the compiler walks through even a dead branch.
        macro_rules! with_digits {
            ($($digits:literal)*) => {
                const {
                    match Radix::<F::Prime, N, S, 1>::NEEDED {
                        _ if !Radix::<F::Prime, N, S, 1>::GAINS => W::run::<F> as fn(W),
                        $(needed if needed <= $digits => {
                            match fits_twice(W::VALUES, $digits * size_of::<S>()) {
                                true => W::run::<Vectors<F, N, S, $digits, Two>>,
                                false => W::run::<Vectors<F, N, S, $digits, One>>,
                            }
                        })*
                        _ => W::run::<F>,
                    }
                }
            };
        }
        with_digits!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 16 17 18 20 30 40)(self.0);
    }
}

/// The limbs of the elements of up to two vectors: by vector, then by limb, then by lane.
/// It is aligned, since a vector that straddles two pages is slow to write.
#[repr(align(64))]
struct Transposed<const N: usize>([[[u64; MAX_LANES]; N]; 2]);

impl<const N: usize> Transposed<N> {
    const ZERO: Self = Self([[[0; MAX_LANES]; N]; 2]);
}

pub struct Vectors<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count>(
    pub C::Array<Digits<F::Prime, N, S, M>>,
);

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Clone
    for Vectors<F, N, S, M, C>
{
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Copy
    for Vectors<F, N, S, M, C>
{
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Vectors<F, N, S, M, C> {
    const FOLDS: bool = Radix::<F::Prime, N, S, M>::FOLDS;
    const TAKES_STORED: bool = Radix::<F::Prime, N, S, M>::TAKES_STORED;
    const DIGIT_BITS: usize = Radix::<F::Prime, N, S, M>::WIDTH;

    /// Fills the vectors by index, inside a function that has the instructions.
    #[inline(always)]
    fn from_fn(vector: impl Fn(usize) -> Digits<F::Prime, N, S, M>) -> Self {
        Self(C::from_fn(vector))
    }

    /// The same for both halves of a wide value.
    #[inline(always)]
    fn halves(vector: impl Fn(usize, usize) -> Digits<F::Prime, N, S, M>) -> [Self; 2] {
        Two::from_fn(
            #[inline(always)]
            |half| {
                Self::from_fn(
                    #[inline(always)]
                    |v| vector(half, v),
                )
            },
        )
    }

    /// [`from_fn`](Self::from_fn) from outside such a function. `vector` gets the two arguments and its index.
    #[inline(always)]
    fn each<A: Copy, B: Copy>(
        a: A,
        b: B,
        vector: impl Fn(&A, &B, usize) -> Digits<F::Prime, N, S, M>,
    ) -> Self {
        Self::fuse(
            a,
            b,
            #[inline(always)]
            move |a, b| {
                Self::from_fn(
                    #[inline(always)]
                    |v| vector(a, b, v),
                )
            },
        )
    }

    /// The limbs of `value`, short enough for the digits.
    #[inline]
    fn short_limbs(value: F) -> [u64; N] {
        if const { Self::TAKES_STORED } { value.limbs() } else { value.canonical_limbs() }
    }

    /// The product with a constant below p, in Montgomery's form.
    #[inline]
    fn times_constant(self, factor: &[u64; M]) -> Self {
        self * Self::each(
            factor,
            (),
            #[inline(always)]
            |factor, (), _| Digits::broadcast(factor),
        )
    }

    /// The value of digits that spell such limbs.
    #[inline]
    fn entered(self) -> Self {
        if const { Self::FOLDS } {
            return self;
        }
        self.times_constant(&Radix::<F::Prime, N, S, M>::FROM_STORED)
    }

    /// The digits of the limbs that `limb` gives by index.
    #[inline(always)]
    fn from_limbs(limb: impl Fn(usize) -> S) -> Digits<F::Prime, N, S, M> {
        let mut limbs = [S::broadcast(0); N];
        for i in 0..N {
            limbs[i] = limb(i);
        }
        Digits::new(regroup(&limbs, 64, Self::DIGIT_BITS))
    }

    fn load(limbs: &Transposed<N>) -> Self {
        Self::each(
            limbs,
            (),
            #[inline(always)]
            |limbs, (), v| {
                Self::from_limbs(
                    #[inline(always)]
                    |i| S::load(&limbs.0[v][i]),
                )
            },
        )
    }

    #[inline]
    fn element(limbs: &Transposed<N>, lane: usize) -> F {
        F::with_limbs(from_fn(|i| limbs.0[lane / S::LANES][i][lane % S::LANES]))
    }

    /// The digits below p; out of Montgomery's form if there is a `factor` to leave it by.
    fn canonical(&self, factor: Option<&[u64; M]>) -> Self {
        let value = match factor {
            Some(factor) if const { !Self::FOLDS } => self.times_constant(factor),
            _ => *self,
        };
        Self::each(
            value,
            (),
            #[inline(always)]
            |value, (), v| value.0[v].canonical(),
        )
    }

    fn store(&self) -> Transposed<N> {
        let value = self.canonical(Some(&Radix::<F::Prime, N, S, M>::TO_STORED));
        let mut limbs = Transposed::ZERO;
        S::vectorize(
            #[inline(always)]
            || {
                for v in 0..C::VECTORS {
                    let words: [S; N] = regroup(&value.0[v].0, Self::DIGIT_BITS, 64);
                    for i in 0..N {
                        words[i].store(&mut limbs.0[v][i]);
                    }
                }
            },
        );
        limbs
    }

    /// The lanes that share a bit with `low` in the first digit, or with `rest` in another.
    fn has_bits(&self, low: u64, rest: u64) -> u16 {
        S::vectorize(
            #[inline(always)]
            || {
                let mut lanes = 0;
                for v in 0..C::VECTORS {
                    lanes |= u16::from(self.0[v].has_bits(low, rest)) << (S::LANES * v);
                }
                lanes
            },
        )
    }

    /// The elements of the lanes, and then zeros.
    pub fn elements(&self) -> [F; 2 * MAX_LANES] {
        let mut elements = [self.field(); 2 * MAX_LANES];
        self.scatter(|lane, value| elements[lane] = value);
        elements
    }

    /// The lanes share one inversion of a single element.
    #[inline(never)]
    fn invert_lanes(self) -> Self {
        let (is_zero, one) = (self.zero_mask(), self.field().one_like());
        let elements = Self::select(is_zero, Self::splat(one), self).elements();
        let mut inverses = elements;
        invert_each(|lane| elements[lane], &mut inverses[..Self::WIDTH]);
        Self::select(is_zero, self, Self::gather(|lane| inverses[lane]))
    }

    #[inline(never)]
    fn square_repeatedly(values: &mut [Self], count: u32) {
        S::vectorize(
            #[inline(always)]
            || {
                for _ in 0..count {
                    for value in values.iter_mut() {
                        for v in 0..C::VECTORS {
                            value.0[v] = value.0[v].square();
                        }
                    }
                }
            },
        );
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Add
    for Vectors<F, N, S, M, C>
{
    type Output = Self;
    #[inline(always)]
    fn add(self, other: Self) -> Self {
        Self::each(
            self,
            other,
            #[inline(always)]
            |a, b, v| a.0[v].add(&b.0[v]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Sub
    for Vectors<F, N, S, M, C>
{
    type Output = Self;
    #[inline(always)]
    fn sub(self, other: Self) -> Self {
        Self::each(
            self,
            other,
            #[inline(always)]
            |a, b, v| a.0[v].subtract(&b.0[v]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Mul
    for Vectors<F, N, S, M, C>
{
    type Output = Self;
    #[inline(always)]
    fn mul(self, other: Self) -> Self {
        Self::each(
            self,
            other,
            #[inline(always)]
            |a, b, v| Digits::sum_of_products([[&a.0[v], &b.0[v]]]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Neg
    for Vectors<F, N, S, M, C>
{
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        Self::each(
            self,
            (),
            #[inline(always)]
            |a, (), v| Digits::broadcast(&[0; M]).subtract(&a.0[v]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Packed
    for Vectors<F, N, S, M, C>
{
    type Scalar = F;
    const WIDTH: usize = C::VECTORS * S::LANES;
    const MIN_OCCUPANCY: usize = if S::SPLITS { 2 * C::VECTORS } else { 3 * C::VECTORS + 1 };
    type Capacity = [(); MAX_WIDTH];

    #[inline(never)]
    fn splat(value: F) -> Self {
        let limbs = match const { Self::FOLDS } {
            true => Self::short_limbs(value),
            false => {
                (value * F::with_limbs(Radix::<F::Prime, N, S, M>::RADIX_LIMBS)).canonical_limbs()
            }
        };
        Self::each(
            limbs,
            (),
            #[inline(always)]
            |limbs, (), _| {
                Self::from_limbs(
                    #[inline(always)]
                    |i| S::broadcast(limbs[i]),
                )
            },
        )
    }
    #[inline]
    fn gather(mut lane: impl FnMut(usize) -> F) -> Self {
        let mut limbs = Transposed::ZERO;
        for index in 0..Self::WIDTH {
            for (i, limb) in Self::short_limbs(lane(index)).into_iter().enumerate() {
                limbs.0[index / S::LANES][i][index % S::LANES] = limb;
            }
        }
        Self::load(&limbs).entered()
    }
    #[inline]
    fn scatter(&self, mut lane: impl FnMut(usize, F)) {
        let limbs = self.store();
        for index in 0..Self::WIDTH {
            lane(index, Self::element(&limbs, index));
        }
    }
    #[inline]
    fn field(&self) -> F {
        F::with_limbs([0; N])
    }
    #[inline(always)]
    fn lookup_each<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) -> Self
    where
        Self: 'a,
    {
        Self::each(
            by_vector::<S>(&indices[..Self::WIDTH]),
            count,
            #[inline(always)]
            |indices, &count, v| {
                Digits::new(scan(
                    S::load(&indices[v]),
                    count,
                    #[inline(always)]
                    |j, i| candidate(j).0[v].0[i],
                ))
            },
        )
    }
    #[inline]
    fn lookup_elements<'a>(
        indices: &[u32],
        count: usize,
        candidate: impl Fn(usize) -> &'a F + Copy,
    ) -> Self
    where
        F: 'a,
    {
        let (indices, mut limbs) = (by_vector::<S>(&indices[..Self::WIDTH]), Transposed::ZERO);
        S::vectorize(
            #[inline(always)]
            || {
                for v in 0..C::VECTORS {
                    let words: [S; N] = scan(
                        S::load(&indices[v]),
                        count,
                        #[inline(always)]
                        |j, i| S::broadcast(candidate(j).limbs()[i]),
                    );
                    for i in 0..N {
                        words[i].store(&mut limbs.0[v][i]);
                    }
                }
            },
        );
        if const { Self::TAKES_STORED } {
            return Self::load(&limbs).entered();
        }
        Self::gather(|lane| Self::element(&limbs, lane))
    }
    #[inline(always)]
    fn lookup_lanes<'a>(
        &mut self,
        indices: u64,
        count: usize,
        candidate: impl Fn(usize) -> &'a Self + Copy,
    ) where
        Self: 'a,
    {
        S::vectorize(
            #[inline(always)]
            move || {
                for v in 0..C::VECTORS {
                    let indices = S::nibbles(indices >> (4 * v * S::LANES));
                    self.0[v] = Digits::new(scan(
                        indices.shift_right(S::LANES.ilog2() as usize),
                        count * C::VECTORS,
                        #[inline(always)]
                        |j, i| candidate(j / C::VECTORS).0[j % C::VECTORS].0[i].permute_by(indices),
                    ));
                }
            },
        );
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Select
    for Vectors<F, N, S, M, C>
{
    type Mask = u16;

    #[inline(always)]
    fn select(mask: u16, set: Self, clear: Self) -> Self {
        S::apply(
            mask,
            (),
            set,
            clear,
            #[inline(always)]
            |&mask, (), set, clear| {
                Self::from_fn(
                    #[inline(always)]
                    |v| Digits::select((mask >> (S::LANES * v)) as u8, &set.0[v], &clear.0[v]),
                )
            },
        )
    }
    #[inline(always)]
    fn assign_where(&mut self, mask: u16, other: &Self) {
        Self::fuse(
            mask,
            *other,
            #[inline(always)]
            |&mask, other| {
                for v in 0..C::VECTORS {
                    let mask = (mask >> (S::LANES * v)) as u8;
                    self.0[v] = Digits::select(mask, &other.0[v], &self.0[v]);
                }
            },
        );
    }
    #[inline(always)]
    fn lookup<'a>(index: &mut SecretIndex<'_>, candidate: impl Fn(usize) -> &'a Self + Copy) -> Self
    where
        Self: 'a,
    {
        let masks = index.masks();
        Self::each(
            (),
            (),
            #[inline(always)]
            |(), (), v| Digits::lookup(masks, |index| &candidate(index).0[v]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Ring
    for Vectors<F, N, S, M, C>
{
    #[inline(always)]
    fn squared(&self) -> Self {
        Self::each(
            *self,
            (),
            #[inline(always)]
            |a, (), v| a.0[v].square(),
        )
    }
    #[inline]
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        Self::square_repeatedly(values, count);
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Compare
    for Vectors<F, N, S, M, C>
{
    #[inline(never)]
    fn zero_mask(&self) -> u16 {
        !self.canonical(None).has_bits(u64::MAX, u64::MAX)
    }
    #[inline(never)]
    fn odd_mask(&self) -> u16 {
        self.canonical(Some(&Radix::<F::Prime, N, S, M>::TO_INTEGER)).has_bits(1, 0)
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> LazyReduction
    for Vectors<F, N, S, M, C>
{
    const FUSES_PRODUCTS: bool = true;

    #[inline(always)]
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R {
        S::apply(
            a,
            b,
            (),
            (),
            #[inline(always)]
            |a, b, (), ()| formula(a, b),
        )
    }
    #[inline(always)]
    fn fused_products<const TERMS: usize>(terms: [[&Self; 2]; TERMS]) -> Self {
        Self::from_fn(
            #[inline(always)]
            |v| {
                let mut factors = [[&terms[0][0].0[v]; 2]; TERMS];
                for term in 0..TERMS {
                    factors[term] = [&terms[term][0].0[v], &terms[term][1].0[v]];
                }
                Digits::sum_of_products(factors)
            },
        )
    }
    #[inline(always)]
    fn unreduced_sum(a: &Self, b: &Self) -> UnreducedSum<Self> {
        UnreducedSum(Self::from_fn(
            #[inline(always)]
            |v| a.0[v].unreduced_sum(&b.0[v]).0,
        ))
    }
    #[inline(always)]
    fn unreduced_difference(a: &Self, b: &Self) -> UnreducedDifference<Self> {
        UnreducedDifference(Self::from_fn(
            #[inline(always)]
            |v| a.0[v].unreduced_difference(&b.0[v]).0,
        ))
    }
    #[inline(always)]
    fn unreduced_negative(a: &Self) -> UnreducedDifference<Self> {
        UnreducedDifference(Self::from_fn(
            #[inline(always)]
            |v| Digits::broadcast(&[0; M]).unreduced_difference(&a.0[v]).0,
        ))
    }
    #[inline(always)]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        S::apply(
            *a,
            *b,
            *c,
            *d,
            #[inline(always)]
            |a, b, c, d| Self::fused_products([[a, b], [c, d]]),
        )
    }
    #[inline(always)]
    fn wide_product(a: &Self, b: &Self) -> Wide<Self> {
        Digits::<F::Prime, N, S, M>::once_if_long(
            #[inline(always)]
            move || {
                let columns = C::from_fn(
                    #[inline(always)]
                    |v| Digits::wide_product(&a.0[v], &b.0[v]),
                );
                Wide::product(Self::halves(
                    #[inline(always)]
                    |half, v| columns[v][half],
                ))
            },
        )
    }
    #[inline(always)]
    fn wide_sum(a: &Wide<Self>, b: &Wide<Self>) -> Wide<Self> {
        let sum = Self::halves(
            #[inline(always)]
            |half, v| a.halves[half].0[v].wide_sum(&b.halves[half].0[v]),
        );
        Wide::joining([a, b], sum)
    }
    #[inline(always)]
    fn wide_difference(a: &Wide<Self>, b: &Wide<Self>) -> Wide<Self> {
        let difference = Self::halves(
            #[inline(always)]
            |half, v| a.halves[half].0[v].wide_difference(&b.halves[half].0[v]),
        );
        Wide::joining([a, b], difference)
    }
    #[inline(always)]
    fn reduce_wide(Wide { halves: [low, high], .. }: &Wide<Self>) -> Self {
        Self::from_fn(
            #[inline(always)]
            |v| Digits::reduce_wide([&low.0[v], &high.0[v]]),
        )
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize, C: Count> Lanes
    for Vectors<F, N, S, M, C>
{
    #[inline]
    fn times(self, n: u64) -> Self {
        match n {
            1 => self,
            2..32 => Self::each(
                self,
                n,
                #[inline(always)]
                |a, &n, v| a.0[v].times(n),
            ),
            _ => self * self.constant(n),
        }
    }
    /// On IFMA an exponentiation of all lanes is quicker than the divsteps of each.
    #[inline(never)]
    fn square_mask(self) -> u16 {
        if const { S::SPLITS || N == 2 } {
            return euler_criterion(self);
        }
        let elements = self.elements();
        Self::gather_mask(|lane| elements[lane].square_mask())
    }
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        match power {
            Power::InverseRoot(1) => values.map(Self::invert_lanes),
            _ => power::exponentiate(values, power),
        }
    }
}
