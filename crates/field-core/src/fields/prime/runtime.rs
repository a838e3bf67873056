//! A prime field chosen at run time.

use crate::arithmetic::field_bytes::{FieldBytes, MAX_LIMBS};
use crate::arithmetic::field_constants::{FieldConstants, Power};
use crate::arithmetic::lanes::{FieldStructure, FiniteField, Lanes, OneLane, Vectorize};
use crate::arithmetic::operators::derive_field_operators;
use crate::arithmetic::ring::{Compare, Ring};
use crate::arithmetic::select::Select;
use crate::arithmetic::unreduced::LazyReduction;
use crate::arithmetic::{error::FieldError, interleaved::Interleaved, power, sqrt::sqrt_fraction};
use crate::backend::rows::add_product;
use crate::integers::{bytes, integer, limbs, montgomery};
use core::fmt;
use core::ops::{Add, Mul, Sub};
use sha2::{Digest, Sha512};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

type Limbs = [u64; MAX_LIMBS];

/// The integers modulo an odd prime of up to 2,048 bits, which may be chosen at run time.
///
/// Every map and group takes its elements, so a curve can be tried with no generated code. They have
/// room for the longest prime, and are much slower than those of a field from `gen-field`. They do not
/// implement `ff`'s traits, which need the modulus at compile time.
///
/// ```
/// use field_core::RuntimePrimeField;
///
/// let field = RuntimePrimeField::new(&101u8.to_be_bytes())?;
/// let x = field.element(10);
/// assert_eq!(x * x, -field.element(1));
/// assert_eq!(x.invert().unwrap(), field.element_from_be_bytes(&[1, 37])); // 293 ≡ 91
/// assert!(bool::from(field.element(2).sqrt().is_none()));
/// # Ok::<(), field_core::FieldError>(())
/// ```
#[derive(Clone, PartialEq, Eq)]
pub struct RuntimePrimeField {
    modulus: Limbs,
    /// 1, in Montgomery form.
    radix: Limbs,
    radix_squared: Limbs,
    negative_inverse: u64,
    bits: usize,
}

/// An element of a [`RuntimePrimeField`]. Its arithmetic is constant time and allocates nothing.
///
/// # Panics
/// Arithmetic or a selection on elements of two different fields is a programming error, and panics. So
/// does a function with no `Result` that is given another field's element, such as a curve's `map`.
pub struct RuntimePrimeElement<'a>(Limbs, &'a RuntimePrimeField);

impl RuntimePrimeField {
    /// The field of a big-endian modulus.
    ///
    /// # Errors
    /// If the modulus is too large or not an odd prime.
    pub fn new(modulus: &[u8]) -> Result<Self, FieldError> {
        let bytes = limbs::trim(modulus);
        if bytes.len() > 8 * MAX_LIMBS {
            return Err(FieldError::TooLarge);
        }
        let modulus: Limbs = limbs::from_bytes(bytes);
        let bits = integer::bit_length(&modulus);
        if bits < 2 || modulus[0] & 1 == 0 {
            return Err(FieldError::CompositeModulus);
        }
        let (n, mut radix_squared) = (bits.div_ceil(64), limbs::small(1));
        for _ in 0..128 * n {
            let mut copy: Limbs = radix_squared;
            montgomery::add(&mut radix_squared[..n], &mut copy[..n], &modulus[..n]);
        }
        let negative_inverse = montgomery::negative_inverse(modulus[0]);
        let mut field =
            Self { modulus, radix: [0; MAX_LIMBS], radix_squared, negative_inverse, bits };
        field.radix = field.element(1).0;
        field.passes_miller_rabin(bytes).then_some(field).ok_or(FieldError::CompositeModulus)
    }

    /// Zero.
    pub fn zero(&self) -> RuntimePrimeElement<'_> {
        RuntimePrimeElement([0; MAX_LIMBS], self)
    }

    /// An integer, reduced modulo p.
    pub fn element(&self, n: u64) -> RuntimePrimeElement<'_> {
        self.reduce(limbs::small(n))
    }

    /// A big-endian integer of any length, reduced modulo p.
    pub fn element_from_be_bytes(&self, bytes: &[u8]) -> RuntimePrimeElement<'_> {
        let radix = RuntimePrimeElement(self.radix_squared, self);
        let digits = bytes.rchunks(8 * self.modulus().len()).rev();
        digits.fold(self.zero(), |high, low| high * radix + self.reduce(limbs::from_bytes(low)))
    }

    fn modulus(&self) -> &[u64] {
        &self.modulus[..self.bits.div_ceil(64)]
    }

    /// Any integer that is no longer than p's limbs.
    fn reduce(&self, value: Limbs) -> RuntimePrimeElement<'_> {
        RuntimePrimeElement(value, self) * RuntimePrimeElement(self.radix_squared, self)
    }

    /// 64 rounds whose bases are hashed from the modulus, so that no composite can be built for
    /// them: each one passes with probability under 2^−128.
    fn passes_miller_rabin(&self, modulus: &[u8]) -> bool {
        let (zero, one) = (self.zero(), self.zero().one_like());
        let two_adicity = integer::two_adicity(&self.modulus);
        let mut odd_part = self.modulus;
        integer::shift_right(&mut odd_part, two_adicity as usize);
        (0..64).all(|round| {
            let block = |index| {
                Sha512::new_with_prefix(modulus).chain_update([round, index]).finalize().into()
            };
            let blocks: [[u8; 64]; 5] = [0, 1, 2, 3, 4].map(block);
            let base = zero.reduce_bytes(&blocks.as_flattened()[..zero.uniform_len(128)]);
            let first = power::windowed(Interleaved([base]), &odd_part).0[0];
            let squares = core::iter::successors(Some(first), |x| Some(x.squared()));
            base == zero || first == one || squares.take(two_adicity as usize).any(|x| x == -one)
        })
    }
}

impl fmt::Debug for RuntimePrimeField {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = &mut [0; 8 * MAX_LIMBS][..self.bits.div_ceil(8)];
        limbs::to_bytes(&self.modulus, bytes);
        f.debug_tuple("RuntimePrimeField")
            .field(&fmt::from_fn(|f| bytes::write_hex(bytes, f)))
            .finish()
    }
}

impl RuntimePrimeElement<'_> {
    /// 1/x; none for zero.
    pub fn invert(&self) -> CtOption<Self> {
        CtOption::new(self.inverse(), !self.zero_mask())
    }

    /// One of the square roots; none if this is no square.
    pub fn sqrt(&self) -> CtOption<Self> {
        let (is_square, root) = sqrt_fraction(*self, self.one_like());
        CtOption::new(root, is_square)
    }

    /// The integer from 0 to p − 1, in as many big-endian bytes as p has.
    #[cfg(feature = "alloc")]
    pub fn to_be_bytes(&self) -> alloc::vec::Vec<u8> {
        let mut bytes = alloc::vec![0; self.byte_len()];
        self.write_bytes(&mut bytes);
        bytes
    }

    #[inline]
    fn require_same_field(&self, other: &Self) {
        assert!(self.same_field(other), "elements of different prime fields were combined");
    }

    /// The integer itself. The stored limbs are in Montgomery form.
    fn to_limbs(self) -> Limbs {
        (self * Self(limbs::small(1), self.1)).0
    }
}

impl Add for RuntimePrimeElement<'_> {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        self.require_same_field(&other);
        let modulus = self.1.modulus();
        montgomery::add(&mut self.0[..modulus.len()], &mut { other.0 }[..modulus.len()], modulus);
        self
    }
}

impl Sub for RuntimePrimeElement<'_> {
    type Output = Self;
    fn sub(mut self, other: Self) -> Self {
        self.require_same_field(&other);
        let modulus = self.1.modulus();
        montgomery::subtract(&mut self.0[..modulus.len()], &other.0[..modulus.len()], modulus);
        self
    }
}

impl Mul for RuntimePrimeElement<'_> {
    type Output = Self;
    fn mul(mut self, other: Self) -> Self {
        self.require_same_field(&other);
        let modulus = self.1.modulus();
        let n = modulus.len();
        let wide = &mut [0; 2 * MAX_LIMBS][..2 * n];
        limbs::multiply(wide, &self.0[..n], &other.0[..n]);
        let (low, high) = wide.split_at_mut(n);
        for _ in 0..n {
            let top = add_product(low, modulus, low[0].wrapping_mul(self.1.negative_inverse));
            limbs::shift_down(low, top);
        }
        montgomery::add(low, high, modulus);
        self.0[..n].copy_from_slice(low);
        self
    }
}

derive_field_operators!(['a] RuntimePrimeElement<'a>);

/// Elements of different fields are unequal.
impl ConstantTimeEq for RuntimePrimeElement<'_> {
    fn ct_eq(&self, other: &Self) -> Choice {
        if self.same_field(other) { (*self - *other).zero_mask() } else { Choice::from(0) }
    }
}

impl ConditionallySelectable for RuntimePrimeElement<'_> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        clear.require_same_field(set);
        Self(limbs::select(&clear.0, &set.0, choice), clear.1)
    }
}

impl fmt::Debug for RuntimePrimeElement<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = &mut [0; 8 * MAX_LIMBS][..self.byte_len()];
        self.write_bytes(bytes);
        bytes::write_hex(bytes, f)
    }
}

#[cfg(feature = "zeroize")]
impl zeroize::Zeroize for RuntimePrimeElement<'_> {
    fn zeroize(&mut self) {
        self.0.zeroize();
    }
}

impl FiniteField for RuntimePrimeElement<'_> {
    fn integer_like(&self, n: u64) -> Self {
        self.1.element(n)
    }
    fn zero_like(&self) -> Self {
        self.1.zero()
    }
    fn one_like(&self) -> Self {
        Self(self.1.radix, self.1)
    }
}

impl FieldStructure for RuntimePrimeElement<'_> {
    type Subfield = Self;

    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        borrower(
            &mut [self.1.modulus, [0; MAX_LIMBS]].as_flattened_mut()[..=self.1.modulus().len()],
        )
    }
    fn same_field(&self, other: &Self) -> bool {
        core::ptr::eq(self.1, other.1) || self.1.modulus() == other.1.modulus()
    }
}

impl FieldBytes for RuntimePrimeElement<'_> {
    fn byte_len(&self) -> usize {
        self.1.bits.div_ceil(8)
    }
    fn write_bytes(&self, bytes: &mut [u8]) {
        limbs::to_bytes(&self.to_limbs(), bytes);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let value = limbs::from_bytes(bytes);
        CtOption::new(self.1.reduce(value), limbs::is_below(value, &self.1.modulus))
    }
    fn uniform_len(&self, security: usize) -> usize {
        (self.1.bits + security).div_ceil(8)
    }
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        self.1.element_from_be_bytes(bytes)
    }
}

impl FieldConstants for RuntimePrimeElement<'_> {}

impl Vectorize for RuntimePrimeElement<'_> {}

impl OneLane for RuntimePrimeElement<'_> {}

impl Select for RuntimePrimeElement<'_> {
    type Mask = Choice;

    #[inline]
    fn select(mask: Choice, set: Self, clear: Self) -> Self {
        Self::conditional_select(&clear, &set, mask)
    }
}

impl Ring for RuntimePrimeElement<'_> {}

impl Compare for RuntimePrimeElement<'_> {
    fn odd_mask(&self) -> Choice {
        Choice::from(self.to_limbs()[0] as u8 & 1)
    }
    fn zero_mask(&self) -> Choice {
        limbs::is_zero(&self.0[..self.1.modulus().len()])
    }
}

impl LazyReduction for RuntimePrimeElement<'_> {}

impl Lanes for RuntimePrimeElement<'_> {
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        power::exponentiate(values, power)
    }
}
