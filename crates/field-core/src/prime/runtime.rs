//! A prime field chosen at run time, for the command line and for sweeps over many primes.

use super::montgomery;
use crate::field::MAX_LIMBS;
use crate::lanes::{Interleaved, Lanes};
use crate::operators::derive_field_operators;
use crate::{Dst, FieldError, FiniteField, Sha256, bytes, hash::Expander, integer, limbs, power};
use core::fmt;
use core::ops::{Add, Mul, Sub};
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

type Limbs = [u64; MAX_LIMBS];

/// The integers modulo an odd prime of up to 2,048 bits.
#[derive(Clone, Debug)]
pub struct PrimeField {
    modulus: Limbs,
    radix_squared: Limbs,
    negative_inverse: u64,
    bits: usize,
}

/// An element of a [`PrimeField`], in Montgomery form.
pub struct PrimeElement<'a>(Limbs, &'a PrimeField);

impl PrimeField {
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
            let copy: Limbs = radix_squared;
            montgomery::add(&mut radix_squared[..n], &copy[..n], &modulus[..n]);
        }
        let negative_inverse = montgomery::negative_inverse(modulus[0]);
        let field = Self { modulus, radix_squared, negative_inverse, bits };
        field.passes_miller_rabin(bytes).then_some(field).ok_or(FieldError::CompositeModulus)
    }

    /// Zero.
    pub fn zero(&self) -> PrimeElement<'_> {
        PrimeElement([0; MAX_LIMBS], self)
    }

    fn modulus(&self) -> &[u64] {
        &self.modulus[..self.bits.div_ceil(64)]
    }

    fn element(&self, value: Limbs) -> PrimeElement<'_> {
        PrimeElement(value, self) * PrimeElement(self.radix_squared, self)
    }

    /// 64 rounds whose bases are hashed from the modulus, so that no composite can be built for
    /// them: each one passes with probability under 2^−128.
    fn passes_miller_rabin(&self, modulus: &[u8]) -> bool {
        let (zero, one) = (self.zero(), self.zero().one_like());
        let two_adicity = integer::two_adicity(&self.modulus);
        let mut odd_part = self.modulus;
        integer::shift_right(&mut odd_part, two_adicity as usize);
        (0..64).all(|round| {
            let mut expander = Expander::<Sha256>::default();
            expander.update(modulus);
            expander.update(&[round]);
            let mut buffer = [0; 8 * MAX_LIMBS + 16];
            expander.finish(&Dst::short(b"primality"), &mut buffer[..zero.uniform_len(16)]);
            let base = zero.reduce_bytes(&buffer[..zero.uniform_len(16)]);
            let first = power::windowed(Interleaved([base]), &odd_part).0[0];
            let squares = core::iter::successors(Some(first), |x| Some(x.squared()));
            base == zero || first == one || squares.take(two_adicity as usize).any(|x| x == -one)
        })
    }
}

impl PrimeElement<'_> {
    fn to_limbs(self) -> Limbs {
        (self * Self(limbs::small(1), self.1)).0
    }
}

impl Add for PrimeElement<'_> {
    type Output = Self;
    fn add(mut self, other: Self) -> Self {
        let modulus = self.1.modulus();
        montgomery::add(&mut self.0[..modulus.len()], &other.0[..modulus.len()], modulus);
        self
    }
}

impl Sub for PrimeElement<'_> {
    type Output = Self;
    fn sub(mut self, other: Self) -> Self {
        let modulus = self.1.modulus();
        montgomery::subtract(&mut self.0[..modulus.len()], &other.0[..modulus.len()], modulus);
        self
    }
}

impl Mul for PrimeElement<'_> {
    type Output = Self;
    fn mul(mut self, other: Self) -> Self {
        let modulus = self.1.modulus();
        let n = modulus.len();
        let wide = &mut [0; 2 * MAX_LIMBS][..2 * n];
        limbs::multiply(wide, &self.0[..n], &other.0[..n]);
        let (low, high) = wide.split_at_mut(n);
        montgomery::reduce(low, high, modulus, self.1.negative_inverse, false);
        self.0[..n].copy_from_slice(low);
        self
    }
}

derive_field_operators!(['a] PrimeElement<'a>);

impl ConstantTimeEq for PrimeElement<'_> {
    fn ct_eq(&self, other: &Self) -> Choice {
        (*self - *other).vanishes()
    }
}

impl ConditionallySelectable for PrimeElement<'_> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(limbs::select(&clear.0, &set.0, choice), clear.1)
    }
}

impl fmt::Debug for PrimeElement<'_> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let bytes = &mut [0; 8 * MAX_LIMBS][..self.byte_len()];
        self.write_bytes(bytes);
        bytes::write_hex(bytes, f)
    }
}

impl FiniteField for PrimeElement<'_> {
    fn integer_like(&self, n: u64) -> Self {
        self.1.element(limbs::small(n))
    }
    fn zero_like(&self) -> Self {
        self.1.zero()
    }
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R {
        borrower(
            &mut [self.1.modulus, [0; MAX_LIMBS]].as_flattened_mut()[..=self.1.modulus().len()],
        )
    }
    fn same_field(&self, other: &Self) -> bool {
        self.1.modulus() == other.1.modulus()
    }
    fn byte_len(&self) -> usize {
        self.1.bits.div_ceil(8)
    }
    fn write_bytes(&self, bytes: &mut [u8]) {
        limbs::to_bytes(&self.to_limbs(), bytes);
    }
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self> {
        let value = limbs::from_bytes(bytes);
        let below = limbs::subtract(&mut { value }, &self.1.modulus);
        CtOption::new(self.1.element(value), Choice::from(u8::from(below)))
    }
    fn uniform_len(&self, margin: usize) -> usize {
        self.byte_len() + margin
    }
    fn reduce_bytes(&self, bytes: &[u8]) -> Self {
        let radix = Self(self.1.radix_squared, self.1);
        let digits = bytes.rchunks(8 * self.1.modulus().len()).rev();
        digits
            .fold(self.1.zero(), |high, low| high * radix + self.1.element(limbs::from_bytes(low)))
    }
    fn sign(&self) -> Choice {
        Choice::from(self.to_limbs()[0] as u8 & 1)
    }
    fn vanishes(&self) -> Choice {
        limbs::is_zero(&self.0[..self.1.modulus().len()])
    }
}
