//! Prime fields whose modulus is known at compile time.

mod ff_traits;
mod folding;
mod montgomery;
pub mod runtime;

use crate::lanes::Job;
use crate::operators::derive_field_operators;
use crate::power::Chain;
use crate::{FiniteField, backend, bytes, integer, limbs};
use core::ops::{Add, Mul, Sub};
use core::{fmt, marker::PhantomData};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// How products are reduced, and so how an element x is stored.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Reduction {
    /// For p just under a power of two. Stores x.
    Folding,
    /// For any p. Stores x·2^(64N) mod p.
    Montgomery,
}

/// The constants of a prime p of `N` limbs, low limb first. `gen-field` writes them.
///
/// Below, p − 1 = 2^s·t with t odd. From `TWO_INV` on, values are stored as [`Reduction`] says.
pub trait Prime<const N: usize>: 'static {
    /// The big-endian bytes of an element.
    type Repr: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]>;
    /// p, as `0x` and hex digits.
    const MODULUS_HEX: &'static str;
    /// The reduction that suits p.
    const REDUCTION: Reduction;
    /// p.
    const MODULUS: [u64; N];
    /// 2^(64N) mod p.
    const RADIX: [u64; N];
    /// 2^(128N) mod p.
    const RADIX_SQUARED: [u64; N];
    /// 1/2.
    const TWO_INV: [u64; N];
    /// A generator g of the multiplicative group.
    const GENERATOR: [u64; N];
    /// ω = g^t.
    const ROOT_OF_UNITY: [u64; N];
    /// 1/ω.
    const ROOT_OF_UNITY_INV: [u64; N];
    /// g^(2^s).
    const DELTA: [u64; N];
    /// ω^t.
    const SQRT_UNITY: [u64; N];
    /// ω^((t + 1)/2).
    const SQRT_FACTOR: [u64; N];
    /// Addition chains. A power without one uses sliding windows.
    const CHAINS: &'static [Chain];
}

/// An element of a built-in or generated prime field. It implements `ff::PrimeField`, with
/// big-endian bytes, and every operation is constant time.
pub struct Fp<P, const N: usize>(pub(crate) [u64; N], PhantomData<fn() -> P>);

impl<P: Prime<N>, const N: usize> Fp<P, N> {
    pub(crate) const BITS: usize = integer::bit_length(&P::MODULUS);
    pub(crate) const SPARE_BITS: usize = 64 * N - Self::BITS;
    pub(crate) const FOLDS: bool = matches!(P::REDUCTION, Reduction::Folding);
    /// With 4p < 2^(64N), Montgomery products of values below 2p stay below 2p.
    const LAZY: bool = N > 1 && Self::SPARE_BITS >= 2;
    /// Montgomery values stay below this: 2p or p.
    const BOUND: [u64; N] = {
        let mut bound = P::MODULUS;
        let mut i = 0;
        while Self::LAZY && i < N {
            bound[i] = P::MODULUS[i] << 1 | if i > 0 { P::MODULUS[i - 1] >> 63 } else { 0 };
            i += 1;
        }
        bound
    };
    const NEGATIVE_INVERSE: u64 = montgomery::negative_inverse(P::MODULUS[0]);

    #[doc(hidden)]
    #[inline(always)]
    pub const fn from_stored(limbs: [u64; N]) -> Self {
        Self(limbs, PhantomData)
    }

    /// A big-endian integer of any length, reduced modulo p.
    #[inline(always)]
    pub fn from_be_bytes_reduced(bytes: &[u8]) -> Self {
        let radix = Self::from_stored(if Self::FOLDS { P::RADIX } else { P::RADIX_SQUARED });
        let (top, rest) =
            bytes.split_at(bytes.len() - bytes.len().saturating_sub(1) / (8 * N) * (8 * N));
        let mut value = Self::from_limbs(limbs::from_bytes(top));
        for digit in rest.chunks_exact(8 * N) {
            value = value * radix + Self::from_limbs(limbs::from_bytes(digit));
        }
        value
    }

    /// Any integer of N limbs.
    #[inline(always)]
    fn from_limbs(limbs: [u64; N]) -> Self {
        let value = Self::from_stored(limbs);
        if Self::FOLDS { value } else { Self::from_stored(P::RADIX_SQUARED) * value }
    }

    #[inline(always)]
    fn reduce(mut wide: [[u64; N]; 2]) -> Self {
        if Self::FOLDS {
            return Self::from_stored(Self::fold(wide));
        }
        let [low, high] = &mut wide;
        montgomery::reduce(low, high, &P::MODULUS, Self::NEGATIVE_INVERSE, Self::LAZY);
        Self::from_stored(wide[0])
    }

    #[inline(always)]
    fn square_inline(self) -> Self {
        let mut wide = [[0; N]; 2];
        limbs::square(wide.as_flattened_mut(), &self.0);
        Self::reduce(wide)
    }

    /// The stored limbs, below p.
    #[inline]
    fn settled(mut self) -> [u64; N] {
        if Self::FOLDS {
            return Self::folded_canonical(self.0);
        }
        if Self::LAZY {
            limbs::reduce_once(&mut self.0, false, &P::MODULUS);
        }
        self.0
    }

    /// The integer in [0, p).
    #[inline]
    fn to_limbs(self) -> [u64; N] {
        if Self::FOLDS { self } else { Self::reduce([self.0, [0; N]]) }.settled()
    }
}

impl<P: Prime<N>, const N: usize> Add for Fp<P, N> {
    type Output = Self;
    #[inline]
    fn add(mut self, other: Self) -> Self {
        if Self::FOLDS {
            return Self::from_stored(Self::folded_add(self.0, &other.0));
        }
        montgomery::add(&mut self.0, &other.0, &Self::BOUND);
        self
    }
}

impl<P: Prime<N>, const N: usize> Sub for Fp<P, N> {
    type Output = Self;
    #[inline]
    fn sub(mut self, other: Self) -> Self {
        if Self::FOLDS {
            return Self::from_stored(Self::folded_subtract(self.0, &other.0));
        }
        montgomery::subtract(&mut self.0, &other.0, &Self::BOUND);
        self
    }
}

impl<P: Prime<N>, const N: usize> Mul for Fp<P, N> {
    type Output = Self;
    // A call would copy the operands with wide loads, which stall on the narrow stores before them.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn mul(self, other: Self) -> Self {
        if N == 1 {
            return Self::from_stored(
                [montgomery::multiply_word(self.0[0], other.0[0], P::MODULUS[0]); N],
            );
        }
        if !Self::FOLDS && Self::LAZY {
            return Self::from_stored(montgomery::multiply_lazy(
                &self.0,
                &other.0,
                &P::MODULUS,
                Self::NEGATIVE_INVERSE,
            ));
        }
        Self::reduce(limbs::wide_product(&self.0, &other.0))
    }
}

derive_field_operators!([P: Prime<N>, const N: usize] Fp<P, N>);

impl<P: Prime<N>, const N: usize> ConstantTimeEq for Fp<P, N> {
    #[inline]
    fn ct_eq(&self, other: &Self) -> Choice {
        (*self - *other).vanishes()
    }
}

impl<P: Prime<N>, const N: usize> ConditionallySelectable for Fp<P, N> {
    #[inline]
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self::from_stored(limbs::select(&clear.0, &set.0, choice))
    }
}

impl<P: Prime<N>, const N: usize> fmt::Debug for Fp<P, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bytes::write_hex(ff::PrimeField::to_repr(self).as_ref(), f)
    }
}

impl<P: Prime<N>, const N: usize> FiniteField for Fp<P, N> {
    const INTERLEAVES: bool = N <= 8;
    const CHAINS: &'static [Chain] = P::CHAINS;

    #[inline]
    fn integer_like(&self, n: u64) -> Self {
        n.into()
    }
    #[inline]
    fn zero_like(&self) -> Self {
        ff::Field::ZERO
    }
    #[inline]
    fn one_like(&self) -> Self {
        ff::Field::ONE
    }
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        borrower(&mut [P::MODULUS, [0; N]].as_flattened_mut()[..=N])
    }
    fn byte_len(&self) -> usize {
        Self::BITS.div_ceil(8)
    }
    #[inline]
    fn write_bytes(&self, bytes: &mut [u8]) {
        limbs::to_bytes(&self.to_limbs(), bytes);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let value = limbs::from_bytes(bytes);
        let below = limbs::subtract(&mut { value }, &P::MODULUS);
        CtOption::new(Self::from_limbs(value), Choice::from(u8::from(below)))
    }
    fn uniform_len(&self, margin: usize) -> usize {
        self.byte_len() + margin
    }
    #[inline(always)]
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        Self::from_be_bytes_reduced(bytes)
    }
    #[inline]
    fn sign(&self) -> Choice {
        Choice::from(self.to_limbs()[0] as u8 & 1)
    }
    #[inline]
    fn vanishes(&self) -> Choice {
        limbs::is_zero(&self.settled())
    }
    #[inline]
    fn times_itself(self) -> Self {
        if N == 1 { self * self } else { self.square_inline() }
    }
    #[inline(always)]
    fn square_all<const K: usize>(values: &mut [Self; K], count: u32) {
        if N == 1 {
            let words =
                montgomery::square_words(values.map(|value| value.0[0]), P::MODULUS[0], count);
            *values = words.map(|word| Self::from_stored([word; N]));
            return;
        }
        let mut local = *values;
        for _ in 0..count {
            for value in &mut local {
                *value = value.square_inline();
            }
        }
        *values = local;
    }
    #[inline]
    fn times_integer(self, n: u64) -> Self {
        if !Self::FOLDS {
            return self * Self::from(n);
        }
        let mut wide = [[0; N]; 2];
        wide[1][0] = limbs::add_product(&mut wide[0], &self.0, n);
        Self::reduce(wide)
    }
    fn run_widest(job: impl Job<Self>) {
        backend::run_widest(job);
    }
}
