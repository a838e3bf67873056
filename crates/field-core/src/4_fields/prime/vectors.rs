//! The elements of a prime field on the CPU's vector unit.

use super::constants::{Prime, Shape};
use super::digits::{Digits, regroup};
use crate::arithmetic::lanes::{FiniteField, Job, Lanes, Power};
use crate::arithmetic::pair::Fp2;
use crate::arithmetic::power;
use crate::backend::simd::{self, MAX_LANES, Simd, SimdJob};
use core::ops::{Add, Mul, Neg, Sub};
use core::{array::from_fn, marker::PhantomData};
use subtle::Choice;

/// A single element, as the vectors see it.
pub trait Stored<const N: usize>: FiniteField {
    type Prime: Prime<N>;

    fn with_limbs(limbs: [u64; N]) -> Self;
    fn limbs(self) -> [u64; N];
    /// The stored limbs, below p.
    fn settled(self) -> [u64; N];
}

/// Runs `job` on vectors if the CPU and the prime allow, else on single elements.
pub fn run_widest<F: Stored<N>, const N: usize>(job: impl Job<F>) {
    if const { N == 1 } {
        job.run::<F>();
    } else if let Some(OnVectors(job, _)) = simd::run(OnVectors::<_, F, N>(job, PhantomData)) {
        job.run::<F>();
    }
}

struct OnVectors<J, F, const N: usize>(J, PhantomData<F>);

impl<J: Job<F>, F: Stored<N>, const N: usize> SimdJob for OnVectors<J, F, N> {
    fn run<S: Simd>(self) {
        // A constant picks the function, since the compiler walks through even a dead branch.
        macro_rules! with_digits {
            ($($digits:literal)*) => {
                const {
                    match Digits::<F::Prime, N, S, 1>::NEEDED {
                        _ if !S::SPLITS && !Shape::<F::Prime, N>::SUITS_AVX2 => J::run::<F> as fn(J),
                        $(needed if needed <= $digits => J::run::<Vectors<F, N, S, $digits>>,)*
                        _ => J::run::<F>,
                    }
                }
            };
        }
        with_digits!(2 3 4 5 6 7 8 9 10 11 12 13 14 15 20 30 40)(self.0);
    }
}

/// The vectors that go through each operation together, so that their latencies overlap.
const V: usize = 2;

#[derive(Clone, Copy)]
struct Vectors<F, const N: usize, S, const M: usize>([[S; M]; V], PhantomData<F>);

/// `$body` for each vector `$v`, inside one function that may use the instructions and is given the
/// named values.
macro_rules! each {
    (|$v:ident| $body:expr) => {
        each!([(), (), (), ()] as _, |$v| $body)
    };
    ([$a:expr, $b:expr] as $names:pat, |$v:ident| $body:expr) => {
        S::apply($a, $b, (), (), #[inline(always)] |(a, b, ..)| { let $names = (a, b); both!($v, $body) })
    };
    ([$($value:expr),*] as $names:pat, |$v:ident| $body:expr) => {
        S::apply($($value,)* #[inline(always)] |$names| both!($v, $body))
    };
}

/// Written out, since a loop would build the result apart and then copy it.
macro_rules! both {
    ($v:ident, $body:expr) => {
        Self(
            [
                {
                    let $v = 0;
                    $body
                },
                {
                    let $v = 1;
                    $body
                },
            ],
            PhantomData,
        )
    };
}

/// The arithmetic of the type in scope.
macro_rules! digits {
    ($item:ident) => {
        Digits::<F::Prime, N, S, M>::$item
    };
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> Vectors<F, N, S, M> {
    /// The integer that the digits of `value` spell.
    #[inline]
    fn limbs(value: F) -> [u64; N] {
        if const { digits!(FOLDS) } {
            value.limbs()
        } else {
            (value * F::with_limbs(digits!(RADIX_LIMBS))).settled()
        }
    }

    fn load(limbs: &[[[u64; MAX_LANES]; N]; V]) -> Self {
        each!(|v| {
            let mut words = [S::broadcast(0); N];
            for i in 0..N {
                words[i] = S::load(&limbs[v][i]);
            }
            regroup(&words, 64, digits!(D))
        })
    }

    /// The digits below p; out of Montgomery's form if there is a `factor` to leave it by.
    fn canonical(&self, factor: Option<&[u64; M]>) -> Self {
        let value = match factor {
            Some(factor) if const { !digits!(FOLDS) } => {
                *self * each!(|_v| digits!(broadcast)(factor))
            }
            _ => *self,
        };
        each!(|v| digits!(canonical)(&value.0[v]))
    }

    fn store(&self) -> [[[u64; MAX_LANES]; N]; V] {
        let (value, mut limbs) =
            (self.canonical(Some(&digits!(TO_STORED))), [[[0; MAX_LANES]; N]; V]);
        S::enter(
            #[inline(always)]
            || {
                for v in 0..V {
                    let words: [S; N] = regroup(&value.0[v], digits!(D), 64);
                    for i in 0..N {
                        words[i].store(&mut limbs[v][i]);
                    }
                }
            },
        );
        limbs
    }

    /// The lanes that share a bit with `low` in the first digit or `rest` above.
    fn test(&self, low: u64, rest: u64) -> u16 {
        S::enter(
            #[inline(always)]
            || {
                let mut mask = 0;
                for v in 0..V {
                    let mut any = self.0[v][0].and(S::broadcast(low));
                    for i in 1..M {
                        any = any.or(self.0[v][i].and(S::broadcast(rest)));
                    }
                    mask |= u16::from(any.nonzero()) << (S::LANES * v);
                }
                mask
            },
        )
    }

    #[inline(never)]
    fn square_repeatedly(values: &mut [Self], count: u32) {
        S::enter(
            #[inline(always)]
            || {
                for _ in 0..count {
                    for value in values.iter_mut() {
                        for v in 0..V {
                            value.0[v] = digits!(square)(&value.0[v]);
                        }
                    }
                }
            },
        );
    }
}

macro_rules! vector_operator {
    ($($op:ident::$method:ident => |$a:ident, $b:ident| $body:expr),*) => {$(
        impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> $op for Vectors<F, N, S, M> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                each!([self, other] as (a, b), |v| {
                    let ($a, $b) = (&a.0[v], &b.0[v]);
                    $body
                })
            }
        }
    )*};
}
vector_operator! {
    Add::add => |a, b| digits!(add)(a, b),
    Sub::sub => |a, b| digits!(subtract)(a, b),
    Mul::mul => |a, b| digits!(multiply)([[a, b]])
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> Neg for Vectors<F, N, S, M> {
    type Output = Self;
    #[inline(always)]
    fn neg(self) -> Self {
        each!([self, ()] as (a, ()), |v| digits!(subtract)(&[S::broadcast(0); M], &a.0[v]))
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> Lanes for Vectors<F, N, S, M> {
    type Scalar = F;
    /// The bits from `WIDTH` up mean nothing.
    type Mask = u16;
    const WIDTH: usize = S::LANES * V;
    const FEWEST: usize = if S::SPLITS { 4 } else { 7 };
    const FUSES_PRODUCTS: bool = true;

    #[inline(never)]
    fn splat(value: F) -> Self {
        let limbs = Self::limbs(value);
        each!(|_v| {
            let mut words = [S::broadcast(0); N];
            for i in 0..N {
                words[i] = S::broadcast(limbs[i]);
            }
            regroup(&words, 64, digits!(D))
        })
    }
    #[inline]
    fn gather(mut lane: impl FnMut(usize) -> F) -> Self {
        let mut limbs = [[[0; MAX_LANES]; N]; V];
        for index in 0..Self::WIDTH {
            for (i, limb) in Self::limbs(lane(index)).into_iter().enumerate() {
                limbs[index / S::LANES][i][index % S::LANES] = limb;
            }
        }
        Self::load(&limbs)
    }
    #[inline]
    fn scatter(&self, mut lane: impl FnMut(usize, F)) {
        let limbs = self.store();
        for index in 0..Self::WIDTH {
            lane(index, F::with_limbs(from_fn(|i| limbs[index / S::LANES][i][index % S::LANES])));
        }
    }
    #[inline]
    fn gather_mask(mut lane: impl FnMut(usize) -> Choice) -> u16 {
        (0..Self::WIDTH).fold(0, |mask, index| mask | u16::from(lane(index).unwrap_u8()) << index)
    }
    #[inline]
    fn splat_mask(bit: Choice) -> u16 {
        u16::from(bit.unwrap_u8()).wrapping_neg()
    }
    #[inline]
    fn mask_lane(mask: u16, index: usize) -> Choice {
        Choice::from((mask >> index) as u8 & 1)
    }
    #[inline]
    fn field(&self) -> F {
        F::with_limbs([0; N])
    }
    #[inline(always)]
    fn squared(self) -> Self {
        each!([self, ()] as (a, ()), |v| digits!(square)(&a.0[v]))
    }
    #[inline(always)]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        each!([*a, *b, *c, *d] as (a, b, c, d), |v| digits!(multiply)([
            [&a.0[v], &b.0[v]],
            [&c.0[v], &d.0[v]]
        ]))
    }
    /// One function, since short elements take about as long to copy and to tidy as to multiply.
    #[inline(always)]
    fn pair_product(a: Fp2<Self>, b: Fp2<Self>) -> Fp2<Self> {
        S::apply(
            a,
            b,
            (),
            (),
            #[inline(always)]
            |(a, b, ..)| Fp2 {
                c0: both!(v, {
                    let negated = digits!(subtract_loosely)(&[S::broadcast(0); M], &a.c1.0[v]);
                    digits!(multiply)([[&a.c0.0[v], &b.c0.0[v]], [&negated, &b.c1.0[v]]])
                }),
                c1: both!(
                    v,
                    digits!(multiply)([[&a.c0.0[v], &b.c1.0[v]], [&a.c1.0[v], &b.c0.0[v]]])
                ),
            },
        )
    }
    #[inline(always)]
    fn pair_square(a: Fp2<Self>) -> Fp2<Self> {
        S::apply(
            a,
            (),
            (),
            (),
            #[inline(always)]
            |(Fp2 { c0, c1 }, ..)| Fp2 {
                c0: both!(v, {
                    let (c0, c1) = (&c0.0[v], &c1.0[v]);
                    digits!(multiply)([[
                        &digits!(add_loosely)(c0, c1),
                        &digits!(subtract_loosely)(c0, c1),
                    ]])
                }),
                c1: both!(
                    v,
                    digits!(multiply)([[&digits!(add_loosely)(&c0.0[v], &c0.0[v]), &c1.0[v]]])
                ),
            },
        )
    }
    #[inline]
    fn times(self, n: u64) -> Self {
        match n {
            1 => self,
            2 => self + self,
            3 => each!([self, ()] as (a, ()), |v| Digits::<F::Prime, N, S, M>::times::<3>(&a.0[v])),
            4 => each!([self, ()] as (a, ()), |v| Digits::<F::Prime, N, S, M>::times::<4>(&a.0[v])),
            _ => self * self.constant(n),
        }
    }
    #[inline(never)]
    fn zero_mask(&self) -> u16 {
        !self.canonical(None).test(u64::MAX, u64::MAX)
    }
    #[inline(never)]
    fn odd_mask(&self) -> u16 {
        self.canonical(Some(&digits!(TO_INTEGER))).test(1, 0)
    }
    #[inline(always)]
    fn select(mask: u16, set: Self, clear: Self) -> Self {
        each!([mask, (), set, clear] as (mask, (), set, clear), |v| {
            let mut result = clear.0[v];
            for i in 0..M {
                result[i] = S::blend((mask >> (S::LANES * v)) as u8, set.0[v][i], result[i]);
            }
            result
        })
    }
    #[inline(always)]
    fn pick<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        each!(|v| {
            let mut found = [S::broadcast(0); M];
            for (index, &mask) in masks.iter().enumerate() {
                let digits = &candidate(index).0[v];
                for i in 0..M {
                    found[i] = found[i].or(digits[i].and(S::broadcast(mask)));
                }
            }
            found
        })
    }

    #[inline]
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        Self::square_repeatedly(values, count);
    }
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        power::exponentiate(values, power)
    }
}
