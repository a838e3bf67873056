//! Another crate's `ff::PrimeField`, as a field for the maps.

use crate::field::MAX_LIMBS;
use crate::{FiniteField, backend::opaque, integer, limbs, operators::derive_field_operators};
use core::ops::{Add, Mul, Sub};
use ff::PrimeField;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// Wraps any `ff::PrimeField` of odd order and up to 2,048 bits, so that every map runs on it.
///
/// Its `Repr` must be the integer in little-endian or big-endian bytes; which one is detected.
/// Roots use sliding windows, and are constant time if the wrapped arithmetic is.
#[derive(Debug, Default)]
pub struct Foreign<F>(pub F);

impl<F: PrimeField> Foreign<F> {
    /// Turns a `Repr` to big-endian order, or back.
    fn reorder(mut repr: F::Repr) -> F::Repr {
        if F::ONE.to_repr().as_ref()[0] == 1 {
            repr.as_mut().reverse();
        }
        repr
    }
}

impl<F: PrimeField> From<F> for Foreign<F> {
    fn from(element: F) -> Self {
        Self(element)
    }
}

#[cfg(feature = "zeroize")]
impl<F: PrimeField> zeroize::DefaultIsZeroes for Foreign<F> {}

impl<F: PrimeField> Add for Foreign<F> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl<F: PrimeField> Sub for Foreign<F> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl<F: PrimeField> Mul for Foreign<F> {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        Self(self.0 * other.0)
    }
}

derive_field_operators!([F: PrimeField] Foreign<F>);

impl<F: PrimeField> ConstantTimeEq for Foreign<F> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.ct_eq(&other.0)
    }
}

impl<F: PrimeField> ConditionallySelectable for Foreign<F> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(F::conditional_select(&clear.0, &set.0, choice))
    }
}

impl<F: PrimeField> FiniteField for Foreign<F> {
    fn integer_like(&self, n: u64) -> Self {
        // Some fields refuse an integer above their modulus.
        match F::CAPACITY {
            capacity if n.checked_shr(capacity).unwrap_or(0) == 0 => Self(F::from(n)),
            _ => self.reduce_bytes(&n.to_be_bytes()),
        }
    }
    fn zero_like(&self) -> Self {
        Self(F::ZERO)
    }
    fn one_like(&self) -> Self {
        Self(F::ONE)
    }
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        const { assert!(F::NUM_BITS <= 2048, "a field may have at most 2048 bits") };
        // `MODULUS` has no fixed format, but the bytes of −1 do.
        let bytes = &mut [0; 8 * MAX_LIMBS][..self.byte_len()];
        Self(-F::ONE).write_bytes(bytes);
        let mut order: [u64; MAX_LIMBS + 1] = limbs::from_bytes(bytes);
        integer::increment(&mut order);
        borrower(&mut order[..=bytes.len().div_ceil(8)])
    }
    fn byte_len(&self) -> usize {
        F::NUM_BITS.div_ceil(8) as usize
    }
    fn write_bytes(&self, bytes: &mut [u8]) {
        let repr = Self::reorder(self.0.to_repr());
        bytes.copy_from_slice(&repr.as_ref()[repr.as_ref().len() - bytes.len()..]);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let mut repr = F::Repr::default();
        let padding = repr.as_ref().len() - bytes.len();
        repr.as_mut()[padding..].copy_from_slice(bytes);
        F::from_repr(Self::reorder(repr)).map(Self)
    }
    fn uniform_len(&self, margin: usize) -> usize {
        self.byte_len() + margin
    }
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        // Horner's rule, in digits that stay below the modulus.
        if F::CAPACITY > 32 {
            let digits = bytes.rchunks(4).rev().map(|digit| limbs::from_bytes::<1>(digit)[0]);
            let radix = F::from(1 << 32);
            return Self(digits.fold(F::ZERO, |high, low| high * radix + F::from(low)));
        }
        let bits = bytes.iter().flat_map(|byte| (0..8).rev().map(move |i| byte >> i & 1));
        Self(bits.fold(F::ZERO, |high, low| high.double() + F::from(opaque(low.into()))))
    }
    fn sign(&self) -> Choice {
        self.0.is_odd()
    }
    fn times_itself(self) -> Self {
        Self(self.0.square())
    }
}
