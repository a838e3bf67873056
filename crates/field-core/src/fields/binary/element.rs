//! Binary fields whose modulus is known at compile time.

use super::bits::{lend_order, limb_above, read_low_bits, truncate};
use crate::arithmetic::field_bytes::FieldBytes;
use crate::arithmetic::field_constants::{Chain, FieldConstants, Power};
use crate::arithmetic::lanes::{FieldStructure, FiniteField, Lanes, OneLane, Vectorize};
use crate::arithmetic::operators::{derive_field_operators, derive_fold};
use crate::arithmetic::ring::{Compare, Ring};
use crate::arithmetic::select::Select;
use crate::arithmetic::unreduced::LazyReduction;
use crate::arithmetic::{power, sqrt::sqrt_fraction};
use crate::backend::carryless::{Carryless, run_carryless, schoolbook};
use crate::integers::{bytes, integer, limbs};
use core::ops::{Add, Mul, Sub};
use core::{array::from_fn, fmt, marker::PhantomData};
use ff::Field;
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// The constants of a binary field of degree n. `gen-field` and `gen-suite` write them.
pub trait Modulus: 'static {
    /// The big-endian bytes of an element.
    type Repr: Copy + Default + AsRef<[u8]> + AsMut<[u8]>;
    /// n.
    const DEGREE: usize;
    /// The exponents of the irreducible polynomial's terms below z^n, descending.
    const TERMS: &'static [usize];
    /// Addition chains. A power without one uses sliding windows.
    const CHAINS: &'static [Chain];
}

/// An element of a built-in or generated binary field. It implements `ff::Field` in constant time. As an
/// integer, bit i is the coefficient of z^i.
pub struct Gf2n<M, const N: usize>([u64; N], PhantomData<fn() -> M>);

impl<M: Modulus, const N: usize> Gf2n<M, N> {
    /// The big-endian bytes of the integer.
    pub fn to_bytes(&self) -> M::Repr {
        let mut bytes = M::Repr::default();
        self.write_bytes(bytes.as_mut());
        bytes
    }

    /// The inverse of [`to_bytes`](Self::to_bytes); none if a bit at or above the degree is set.
    pub fn from_bytes(bytes: &M::Repr) -> CtOption<Self> {
        Self::ZERO.read_bytes(bytes.as_ref())
    }

    /// For [printed modules](crate::define): a constant of the field, from its hex digits. It
    /// checks nothing.
    pub const fn from_hex(digits: &str) -> Self {
        Self(integer::from_hex(digits), PhantomData)
    }

    /// low + z^n·high ≡ low + high·Σ z^k, until nothing is left above z^n.
    #[inline(always)]
    fn reduce(mut wide: [[u64; N]; 2]) -> Self {
        let (wide, gain) = (wide.as_flattened_mut(), M::DEGREE - M::TERMS.first().unwrap_or(&0));
        Self::fold::<N>(wide);
        let mut excess = (M::DEGREE - 1).saturating_sub(gain);
        while excess > 0 {
            if excess <= 64 {
                Self::fold::<1>(wide)
            } else {
                Self::fold::<N>(wide)
            }
            excess = excess.saturating_sub(gain);
        }
        Self(from_fn(|i| wide[i]), PhantomData)
    }

    #[inline(always)]
    fn fold<const LENGTH: usize>(wide: &mut [u64]) {
        let high: [u64; LENGTH] = from_fn(|i| limb_above(wide, M::DEGREE, i));
        truncate(&mut wide[..N + LENGTH], M::DEGREE);
        for term in M::TERMS {
            for i in 0..LENGTH {
                wide[i + term / 64] ^= high[i] << (term % 64);
                wide[i + term / 64 + 1] ^= high[i] >> 1 >> (63 - term % 64);
            }
        }
    }
}

struct Product<F>(F, F);

impl<M: Modulus, const N: usize> Carryless for Product<Gf2n<M, N>> {
    type Output = Gf2n<M, N>;
    #[inline(always)]
    fn run(self, word: impl Fn(u64, u64) -> u128) -> Gf2n<M, N> {
        let mut wide = [[0; N]; 2];
        schoolbook(wide.as_flattened_mut(), &self.0.0, &self.1.0, word);
        Gf2n::reduce(wide)
    }
}

/// The products of a convolution, which are added before they are reduced.
struct Convolution<'a, F>(&'a [F], &'a [F]);

impl<M: Modulus, const N: usize> Carryless for Convolution<'_, Gf2n<M, N>> {
    type Output = Gf2n<M, N>;
    #[inline(always)]
    fn run(self, word: impl Fn(u64, u64) -> u128) -> Gf2n<M, N> {
        let mut wide = [[0; N]; 2];
        for (a, b) in self.0.iter().zip(self.1.iter().rev()) {
            schoolbook(wide.as_flattened_mut(), &a.0, &b.0, &word);
        }
        Gf2n::reduce(wide)
    }
}

/// Some number of squarings, which have no cross terms.
struct Squares<F>(F, u32);

impl<M: Modulus, const N: usize> Carryless for Squares<Gf2n<M, N>> {
    type Output = Gf2n<M, N>;
    #[inline(always)]
    fn run(self, word: impl Fn(u64, u64) -> u128) -> Gf2n<M, N> {
        let mut value = self.0;
        for _ in 0..self.1 {
            let mut wide = [[0; N]; 2];
            for i in 0..N {
                let square = word(value.0[i], value.0[i]);
                wide.as_flattened_mut()[2 * i..][..2]
                    .copy_from_slice(&[square as u64, (square >> 64) as u64]);
            }
            value = Gf2n::reduce(wide);
        }
        value
    }
}

impl<M: Modulus, const N: usize> Add for Gf2n<M, N> {
    type Output = Self;
    #[inline]
    fn add(self, other: Self) -> Self {
        Self(from_fn(|i| self.0[i] ^ other.0[i]), PhantomData)
    }
}

impl<M: Modulus, const N: usize> Sub for Gf2n<M, N> {
    type Output = Self;
    #[inline]
    fn sub(self, other: Self) -> Self {
        self + other
    }
}

impl<M: Modulus, const N: usize> Mul for Gf2n<M, N> {
    type Output = Self;
    #[inline]
    fn mul(self, other: Self) -> Self {
        run_carryless(Product(self, other))
    }
}

derive_field_operators!([M: Modulus, const N: usize] Gf2n<M, N>);
derive_fold!([M: Modulus, const N: usize] Gf2n<M, N>, Sum::sum, Self::ZERO, +);
derive_fold!([M: Modulus, const N: usize] Gf2n<M, N>, Product::product, Self::ONE, *);

impl<M: Modulus, const N: usize> ConstantTimeEq for Gf2n<M, N> {
    fn ct_eq(&self, other: &Self) -> Choice {
        limbs::is_zero(&(*self + *other).0)
    }
}

impl<M: Modulus, const N: usize> ConditionallySelectable for Gf2n<M, N> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(limbs::select(&clear.0, &set.0, choice), PhantomData)
    }
}

impl<M: Modulus, const N: usize> fmt::Debug for Gf2n<M, N> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bytes::write_hex(self.to_bytes().as_ref(), f)
    }
}

impl<M: Modulus, const N: usize> Default for Gf2n<M, N> {
    fn default() -> Self {
        Self::ZERO
    }
}

#[cfg(feature = "zeroize")]
impl<M: Modulus, const N: usize> zeroize::DefaultIsZeroes for Gf2n<M, N> {}

impl<M: Modulus, const N: usize> From<u64> for Gf2n<M, N> {
    fn from(bits: u64) -> Self {
        let word = |word| Self(limbs::small(word), PhantomData);
        if const { M::DEGREE >= 64 } {
            return word(bits);
        }
        (0..64).rev().fold(Self::ZERO, |high, i| high * word(2) + word(bits >> i & 1))
    }
}

impl<M: Modulus, const N: usize> Field for Gf2n<M, N> {
    const ZERO: Self = Self([0; N], PhantomData);
    const ONE: Self = Self(limbs::small(1), PhantomData);

    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        Self::ZERO.sample(rng)
    }
    fn square(&self) -> Self {
        self.squared()
    }
    fn double(&self) -> Self {
        Self::ZERO
    }
    fn invert(&self) -> CtOption<Self> {
        CtOption::new(self.inverse(), !self.zero_mask())
    }
    fn sqrt_ratio(numerator: &Self, denominator: &Self) -> (Choice, Self) {
        sqrt_fraction(*numerator, *denominator)
    }
}

impl<M: Modulus, const N: usize> FiniteField for Gf2n<M, N> {
    fn integer_like(&self, n: u64) -> Self {
        n.into()
    }
}

impl<M: Modulus, const N: usize> FieldStructure for Gf2n<M, N> {
    type Subfield = Self;
    const BINARY: bool = true;

    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        lend_order(M::DEGREE, borrower)
    }
}

impl<M: Modulus, const N: usize> FieldBytes for Gf2n<M, N> {
    fn byte_len(&self) -> usize {
        M::DEGREE.div_ceil(8)
    }
    fn write_bytes(&self, bytes: &mut [u8]) {
        limbs::to_bytes(&self.0, bytes);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let (value, fits) = read_low_bits(bytes, M::DEGREE);
        CtOption::new(Self(value, PhantomData), fits)
    }
    fn uniform_len(&self, _security: usize) -> usize {
        self.byte_len()
    }
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        Self(read_low_bits(bytes, M::DEGREE).0, PhantomData)
    }
}

impl<M: Modulus, const N: usize> FieldConstants for Gf2n<M, N> {
    const CHAINS: &'static [Chain] = M::CHAINS;
}

impl<M: Modulus, const N: usize> Vectorize for Gf2n<M, N> {}

impl<M: Modulus, const N: usize> OneLane for Gf2n<M, N> {}

impl<M: Modulus, const N: usize> Select for Gf2n<M, N> {
    type Mask = Choice;

    #[inline]
    fn select(mask: Choice, set: Self, clear: Self) -> Self {
        Self::conditional_select(&clear, &set, mask)
    }
}

impl<M: Modulus, const N: usize> Ring for Gf2n<M, N> {
    fn squared(&self) -> Self {
        run_carryless(Squares(*self, 1))
    }
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        *values = values.map(|value| run_carryless(Squares(value, count)));
    }
}

impl<M: Modulus, const N: usize> Compare for Gf2n<M, N> {
    fn zero_mask(&self) -> Choice {
        limbs::is_zero(&self.0)
    }
    fn odd_mask(&self) -> Choice {
        Choice::from(self.0[0] as u8 & 1)
    }
}

impl<M: Modulus, const N: usize> LazyReduction for Gf2n<M, N> {
    #[inline]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        Self::convolution(&[*a, *c], &[*d, *b])
    }
    #[inline]
    fn convolution(a: &[Self], b: &[Self]) -> Self {
        run_carryless(Convolution(a, b))
    }
}

impl<M: Modulus, const N: usize> Lanes for Gf2n<M, N> {
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        power::exponentiate(values, power)
    }
}
