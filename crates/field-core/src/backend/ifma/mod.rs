//! AVX-512 IFMA lanes for primes of 2, 4 or 6 limbs just under a power of two.

mod digits;

use crate::lanes::{Job, Lanes};
use crate::{Fp, prime::Prime};
use core::arch::x86_64::*;
use core::ops::{Add, Mul, Neg, Sub};
use core::{array::from_fn, marker::PhantomData, mem::transmute};
use digits::{Digits, Shape, broadcast, regroup};
use subtle::Choice;

/// The vectors of eight lanes that go through each operation together.
const V: usize = super::VECTOR_WIDTH / 8;

/// Runs `job` on vectors, or hands it back if the CPU or the prime is unfit.
pub fn try_run<P: Prime<N>, const N: usize, J: Job<Fp<P, N>>>(job: J) -> Option<J> {
    macro_rules! with_digits {
        ($($digits:literal),*) => {$(
            if const { Shape::<P, N, $digits>::FITS } {
                if !super::has_vectors() {
                    return Some(job);
                }
                job.run::<Vectors<P, N, $digits>>();
                return None;
            }
        )*};
    }
    with_digits!(3, 5, 8);
    Some(job)
}

/// 8V elements. Only `try_run` names this type, so its methods run only on a CPU with IFMA.
struct Vectors<P, const N: usize, const M: usize>([Digits<M>; V], PhantomData<fn() -> P>);

impl<P, const N: usize, const M: usize> Copy for Vectors<P, N, M> {}

impl<P, const N: usize, const M: usize> Clone for Vectors<P, N, M> {
    fn clone(&self) -> Self {
        *self
    }
}

/// Calls a function that needs IFMA.
macro_rules! with_ifma {
    ($call:expr) => {
        // SAFETY: `try_run` checked the CPU before it let this type be used.
        unsafe { $call }
    };
}

impl<P: Prime<N>, const N: usize, const M: usize> Vectors<P, N, M> {
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn load(limbs: &[[[u64; 8]; N]; V]) -> Self {
        let mut vectors = [[broadcast(0); M]; V];
        for v in 0..V {
            let mut words = [broadcast(0); N];
            for i in 0..N {
                // SAFETY: both types are 64 bytes, and every bit pattern is valid in each.
                words[i] = unsafe { transmute::<[u64; 8], __m512i>(limbs[v][i]) };
            }
            vectors[v] = regroup::<64, 52, N, M>(&words);
        }
        Self(vectors, PhantomData)
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    fn store(&self) -> [[[u64; 8]; N]; V] {
        let mut limbs = [[[0; 8]; N]; V];
        for v in 0..V {
            let words = regroup::<52, 64, M, N>(&Shape::<P, N, M>::canonical(&self.0[v]));
            for i in 0..N {
                // SAFETY: both types are 64 bytes, and every bit pattern is valid in each.
                limbs[v][i] = unsafe { transmute::<__m512i, [u64; 8]>(words[i]) };
            }
        }
        limbs
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    fn repeat(limbs: &[u64; N]) -> Self {
        let mut words = [broadcast(0); N];
        for i in 0..N {
            words[i] = broadcast(limbs[i]);
        }
        Self([regroup::<64, 52, N, M>(&words); V], PhantomData)
    }

    /// The lanes whose canonical form shares a bit with `low` in the first digit or `rest` above.
    #[target_feature(enable = "avx512f,avx512ifma")]
    fn test(&self, low: u64, rest: u64) -> u16 {
        let mut mask = 0;
        for v in 0..V {
            let digits = Shape::<P, N, M>::canonical(&self.0[v]);
            for i in 0..M {
                let bits = broadcast(if i == 0 { low } else { rest });
                mask |= u16::from(_mm512_test_epi64_mask(digits[i], bits)) << (8 * v);
            }
        }
        mask
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    fn blend(mask: u16, set: &Self, clear: &Self) -> Self {
        let mut result = *clear;
        for v in 0..V {
            for i in 0..M {
                let lanes = (mask >> (8 * v)) as u8;
                result.0[v][i] = _mm512_mask_blend_epi64(lanes, clear.0[v][i], set.0[v][i]);
            }
        }
        result
    }

    #[target_feature(enable = "avx512f,avx512ifma")]
    fn square_repeatedly<const K: usize>(values: &mut [Self; K], count: u32) {
        for _ in 0..count {
            for value in values.iter_mut() {
                for digits in &mut value.0 {
                    *digits = Shape::<P, N, M>::square(digits);
                }
            }
        }
    }
}

macro_rules! vector_operator {
    ($($op:ident::$method:ident => $function:ident),*) => {$(
        impl<P: Prime<N>, const N: usize, const M: usize> $op for Vectors<P, N, M> {
            type Output = Self;
            #[inline]
            fn $method(self, other: Self) -> Self {
                #[target_feature(enable = "avx512f,avx512ifma")]
                fn each<P: Prime<N>, const N: usize, const M: usize>(
                    a: &[Digits<M>; V],
                    b: &[Digits<M>; V],
                ) -> [Digits<M>; V] {
                    let mut result = *a;
                    for v in 0..V {
                        result[v] = Shape::<P, N, M>::$function(&a[v], &b[v]);
                    }
                    result
                }
                Self(with_ifma!(each::<P, N, M>(&self.0, &other.0)), PhantomData)
            }
        }
    )*};
}
vector_operator!(Add::add => add, Sub::sub => subtract, Mul::mul => multiply);

impl<P: Prime<N>, const N: usize, const M: usize> Neg for Vectors<P, N, M> {
    type Output = Self;
    fn neg(self) -> Self {
        self.constant(0) - self
    }
}

impl<P: Prime<N>, const N: usize, const M: usize> Lanes for Vectors<P, N, M> {
    type Scalar = Fp<P, N>;
    type Mask = u16;
    const WIDTH: usize = 8 * V;

    #[inline]
    fn splat(value: Fp<P, N>) -> Self {
        with_ifma!(Self::repeat(&value.0))
    }
    #[inline]
    fn gather(mut lane: impl FnMut(usize) -> Fp<P, N>) -> Self {
        let mut limbs = [[[0; 8]; N]; V];
        for index in 0..Self::WIDTH {
            for (i, limb) in lane(index).0.into_iter().enumerate() {
                limbs[index / 8][i][index % 8] = limb;
            }
        }
        with_ifma!(Self::load(&limbs))
    }
    #[inline]
    fn scatter(&self, mut lane: impl FnMut(usize, Fp<P, N>)) {
        let limbs = with_ifma!(self.store());
        for index in 0..Self::WIDTH {
            lane(index, Fp::from_stored(from_fn(|i| limbs[index / 8][i][index % 8])));
        }
    }
    #[inline]
    fn mask_lane(mask: u16, index: usize) -> Choice {
        Choice::from((mask >> index) as u8 & 1)
    }
    #[inline]
    fn field(&self) -> Fp<P, N> {
        Fp::default()
    }
    #[inline]
    fn squared(self) -> Self {
        let mut value = [self];
        Self::square_each(&mut value, 1);
        value[0]
    }
    #[inline]
    fn zero_mask(&self) -> u16 {
        !with_ifma!(self.test(u64::MAX, u64::MAX))
    }
    #[inline]
    fn odd_mask(&self) -> u16 {
        with_ifma!(self.test(1, 0))
    }
    #[inline]
    fn select(mask: u16, set: Self, clear: Self) -> Self {
        with_ifma!(Self::blend(mask, &set, &clear))
    }
    #[inline]
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        with_ifma!(Self::square_repeatedly(values, count));
    }
}
