//! One vector of digits as [`FourLanes`]. A vector of eight lanes holds the same four twice.

use super::count::One;
use super::digits::Digits;
use super::lanes::{Stored, Vectors};
use super::radix::Radix;
use crate::arithmetic::four_lanes::{FourLanes, Term, WithFourLanes};
use crate::arithmetic::lanes::Packed;
use crate::arithmetic::unreduced::LazyReduction;
use crate::backend::simd::{self, Simd, WithSimd};
use crate::backend::unroll;
use core::{array::from_fn, marker::PhantomData};

/// Runs `work` if the CPU has vectors and the prime has the length that suits it.
#[inline]
pub fn run_on_four_lanes<W: WithFourLanes<F>, F: Stored<N>, const N: usize>(work: W) {
    if const { N == W::LIMBS } {
        simd::run(OnOneVector::<_, F, N>(work, PhantomData));
    }
}

struct OnOneVector<W, F, const N: usize>(W, PhantomData<F>);

impl<W: WithFourLanes<F>, F: Stored<N>, const N: usize> WithSimd for OnOneVector<W, F, N> {
    fn run<S: Simd>(self) {
        let run = const {
            match Radix::<F::Prime, N, S, 1>::NEEDED {
                _ if !Radix::<F::Prime, N, S, 1>::GAINS => drop,
                3 if N == 2 => W::run::<Vector<F, N, S, 3>>,
                5 => W::run::<Vector<F, N, S, 5>> as fn(W),
                9 if N == 4 => W::run::<Vector<F, N, S, 9>>,
                _ => drop,
            }
        };
        run(self.0);
    }
}

struct Vector<F: Stored<N>, const N: usize, S: Simd, const M: usize>(Digits<F::Prime, N, S, M>);

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> Clone for Vector<F, N, S, M> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> Copy for Vector<F, N, S, M> {}

/// A bit for each of eight lanes that has this factor.
#[inline(always)]
fn lanes_with(factor: i8, factors: [i8; 4]) -> u8 {
    let [a, b, c, d] = factors;
    let bit = |own: i8| u8::from(own == factor);
    0x11 * (bit(a) | bit(b) << 1 | bit(c) << 2 | bit(d) << 3)
}

/// One digit of a term, in two's complement.
#[inline(always)]
fn term_of<S: Simd>(digit: S, (order, factors): Term) -> S {
    let (x, zero) = (digit.permute(order), S::broadcast(0));
    let term = S::blend(lanes_with(0, factors), zero, x);
    let term = S::blend(lanes_with(2, factors), x.add(x), term);
    S::blend(lanes_with(-1, factors), zero.wrapping_subtract(x), term)
}

impl<F: Stored<N>, const N: usize, S: Simd, const M: usize> FourLanes for Vector<F, N, S, M> {
    type Scalar = F;
    type Products = Digits<F::Prime, N, S, M>;
    const FILLS_VECTOR: bool = S::LANES == 4;

    fn from_elements(elements: [F; 4]) -> Self {
        Self(Vectors::<F, N, S, M, One>::gather(|lane| elements[lane % 4]).0[0])
    }
    fn to_elements(&self) -> [F; 4] {
        let elements = Vectors::<F, N, S, M, One>([self.0]).elements();
        from_fn(|lane| elements[lane])
    }
    #[inline(always)]
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R {
        Vectors::<F, N, S, M, One>::fuse(a, b, formula)
    }

    #[inline(always)]
    fn permute(&self, order: [usize; 4]) -> Self {
        Self(Digits::from_fn(
            #[inline(always)]
            |i| self.0.0[i].permute(order),
        ))
    }
    #[inline(always)]
    fn negate(&self, lanes: [bool; 4]) -> Self {
        Self(self.0.negate_lanes(lanes_with(1, lanes.map(i8::from))))
    }
    #[inline(always)]
    fn hadamard(&self) -> Self {
        Self(self.0.hadamard())
    }
    #[inline(always)]
    fn multiply(&self, other: &Self) -> Self {
        Self(Digits::sum_of_products([[&self.0, &other.0]]))
    }
    #[inline(always)]
    fn multiply_short(&self, factors: [i16; 4]) -> Option<Self> {
        if const { !Radix::<F::Prime, N, S, M>::TAKES_SHORT_FACTORS } {
            return None;
        }
        let negated = lanes_with(-1, factors.map(|factor| factor.signum() as i8));
        let magnitudes = S::load(&from_fn(|lane| factors[lane % 4].unsigned_abs().into()));
        Some(Self(self.0.multiply_short(magnitudes, negated)))
    }
    #[inline(always)]
    fn square(&self) -> Self {
        Self(self.0.square())
    }
    #[inline(always)]
    fn products(&self, other: &Self) -> Self::Products {
        Digits::reduce_partly(Digits::product_columns([[&self.0, &other.0]]))
    }
    #[inline(always)]
    fn squares(&self) -> Self::Products {
        Digits::reduce_partly(self.0.square_columns())
    }
    #[inline(always)]
    fn to_products(&self) -> Self::Products {
        self.0
    }
    #[inline(always)]
    fn combine<const TERMS: usize>(products: &Self::Products, terms: [Term; TERMS]) -> Self {
        let mut sum = Self::Products::broadcast(&[0; M]);
        unroll!(term < TERMS, {
            sum = sum.wide_sum(&Digits::from_fn(
                #[inline(always)]
                |i| term_of(products.0[i], terms[term]),
            ));
        });
        Self(sum.reduce_combination())
    }
    #[inline(always)]
    fn lookup<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        Self(Digits::lookup(masks, |index| &candidate(index).0))
    }
}
