//! The one trait that every field under a curve implements.

use crate::lanes::{Interleaved, Job, Lanes};
use crate::power::{self, Chain, Power};
use crate::{FieldError, roots};
use core::fmt::Debug;
use core::ops::{Add, Mul, Neg, Sub};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// The limit on a prime or binary field, in limbs of 64 bits.
pub(crate) const MAX_LIMBS: usize = 32;

/// Keeps the implementations of the workspace's traits inside the workspace.
pub trait Sealed {}

/// An element of a finite field that the maps can run over: a built-in or generated field, any
/// other `ff::PrimeField` inside [`Foreign`](crate::Foreign), or an extension of one of these.
///
/// An extension's modulus is a value, so constants come from an element and not from the type.
pub trait FiniteField:
    Sealed
    + Copy
    + Debug
    + Eq
    + ConditionallySelectable
    + ConstantTimeEq
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// `n` in the field of `self`. In a binary field, bit i is the coefficient of z^i.
    fn integer_like(&self, n: u64) -> Self;

    /// Zero in the field of `self`.
    #[inline]
    fn zero_like(&self) -> Self {
        self.integer_like(0)
    }

    /// One in the field of `self`.
    #[inline]
    fn one_like(&self) -> Self {
        self.integer_like(1)
    }

    /// The only y with y^`degree` = `self`, in constant time.
    ///
    /// # Errors
    /// [`FieldError::MissingRoot`] if `degree` shares a factor with q − 1, and
    /// [`FieldError::ZeroDegree`].
    fn nth_root(&self, degree: u32) -> Result<Self, FieldError> {
        roots::check_root(self, degree)?;
        Ok(roots::root(*self, degree))
    }

    /// Whether several exponentiations gain from advancing together.
    #[doc(hidden)]
    const INTERLEAVES: bool = false;

    #[doc(hidden)]
    const CHAINS: &'static [Chain] = &[];

    /// Lends the order q as limbs that may be overwritten, with a zero limb above it.
    #[doc(hidden)]
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R;

    #[doc(hidden)]
    fn is_binary(&self) -> bool {
        self.with_order(|order| order[0] & 1 == 0)
    }

    #[doc(hidden)]
    fn same_field(&self, _other: &Self) -> bool {
        true
    }

    #[doc(hidden)]
    fn byte_len(&self) -> usize;

    /// Writes `byte_len` big-endian bytes.
    #[doc(hidden)]
    fn write_bytes(&self, bytes: &mut [u8]);

    /// Reads `byte_len` big-endian bytes; none unless `write_bytes` gives them.
    #[doc(hidden)]
    fn read_bytes(&self, bytes: &[u8]) -> CtOption<Self>;

    /// The bytes that hashing takes for one element: L of RFC 9380, for a bias of 256^−`margin`.
    #[doc(hidden)]
    fn uniform_len(&self, margin: usize) -> usize;

    /// The element of `uniform_len` bytes. A prime field reduces any length.
    #[doc(hidden)]
    fn reduce_bytes(&self, bytes: &[u8]) -> Self;

    #[doc(hidden)]
    fn sample<R: TryRng + ?Sized>(&self, rng: &mut R) -> Result<Self, R::Error> {
        let mut buffer = [0; 8 * MAX_LIMBS + 16];
        let bytes = &mut buffer[..self.uniform_len(16)];
        rng.try_fill_bytes(bytes)?;
        Ok(self.reduce_bytes(bytes))
    }

    /// sgn0 of RFC 9380.
    #[doc(hidden)]
    fn sign(&self) -> Choice;

    #[doc(hidden)]
    #[inline]
    fn vanishes(&self) -> Choice {
        self.ct_eq(&self.zero_like())
    }

    #[doc(hidden)]
    #[inline]
    fn times_itself(self) -> Self {
        self * self
    }

    #[doc(hidden)]
    #[inline]
    fn times_integer(self, n: u64) -> Self {
        self * self.integer_like(n)
    }

    /// Squares every value `count` times, in step.
    #[doc(hidden)]
    #[inline]
    fn square_all<const K: usize>(values: &mut [Self; K], count: u32) {
        for _ in 0..count {
            for value in values.iter_mut() {
                *value = value.times_itself();
            }
        }
    }

    #[doc(hidden)]
    fn raise_all<const K: usize>(values: [Self; K], power: Power) -> [Self; K] {
        power::exponentiate(Interleaved(values), power).0
    }

    /// Runs `job` on the widest lanes that this field has on this CPU.
    #[doc(hidden)]
    fn run_widest(job: impl Job<Self>) {
        job.run::<Self>();
    }
}

/// A field element is one lane.
impl<F: FiniteField> Lanes for F {
    type Scalar = F;
    type Mask = Choice;
    const WIDTH: usize = 1;

    #[inline]
    fn splat(value: F) -> F {
        value
    }
    #[inline]
    fn gather(mut lane: impl FnMut(usize) -> F) -> F {
        lane(0)
    }
    #[inline]
    fn scatter(&self, mut lane: impl FnMut(usize, F)) {
        lane(0, *self);
    }
    #[inline]
    fn mask_lane(mask: Choice, _index: usize) -> Choice {
        mask
    }
    #[inline]
    fn field(&self) -> F {
        *self
    }
    #[inline]
    fn squared(self) -> F {
        self.times_itself()
    }
    #[inline]
    fn times(self, n: u64) -> F {
        self.times_integer(n)
    }
    #[inline]
    fn zero_mask(&self) -> Choice {
        self.vanishes()
    }
    #[inline]
    fn odd_mask(&self) -> Choice {
        self.sign()
    }
    #[inline]
    fn select(mask: Choice, set: F, clear: F) -> F {
        F::conditional_select(&clear, &set, mask)
    }
    #[inline(always)]
    fn square_each<const K: usize>(values: &mut [F; K], count: u32) {
        F::square_all(values, count);
    }
    #[inline]
    fn power_each<const K: usize>(values: [F; K], power: Power) -> [F; K] {
        F::raise_all(values, power)
    }
}
