//! The arithmetic that formulas are written in. A field element is the case of one lane.

use super::{error::FieldError, pair::Fp2};
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Sub};
use core::{array::from_fn, fmt::Debug};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// The limit on a prime or binary field, in limbs of 64 bits.
pub const MAX_LIMBS: usize = 32;

/// Keeps the implementations of the workspace's traits inside the workspace.
pub trait Sealed {}

/// An exponent that the order q of a field fixes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Power {
    /// x^(−1/d), and 0 for 0. Degree 1 is the inverse.
    InverseRoot(u32),
    /// x^((t − 1)/2), where t is the odd part of q − 1.
    SquareRootSeed,
}

/// An addition chain. Register 0 holds x, and the step (target, source, n, factor) sets
/// `target` to `source`^(2^n) · `factor`, where a factor of 255 stands for 1. The last target is
/// the result.
pub type Chain = (Power, &'static [(u8, u8, u16, u8)]);

/// `WIDTH` field elements that go through the same constant-time operations: one element, an
/// interleaved array, or a vector. The names differ from `ff`'s, so that both traits can be in scope.
pub trait Lanes:
    Copy
    + Send
    + Sync
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Neg<Output = Self>
{
    /// One lane.
    type Scalar: FiniteField;
    /// A secret bit for each lane.
    type Mask: Copy
        + BitAnd<Output = Self::Mask>
        + BitOr<Output = Self::Mask>
        + BitXor<Output = Self::Mask>
        + Not<Output = Self::Mask>;
    /// The number of lanes.
    const WIDTH: usize;
    /// The fewest elements that these lanes finish sooner than one element at a time.
    const FEWEST: usize = 1;

    /// The same value in every lane.
    fn splat(value: Self::Scalar) -> Self;
    /// Fills the lanes by index.
    fn gather(lane: impl FnMut(usize) -> Self::Scalar) -> Self;
    /// Hands out each lane with its index.
    fn scatter(&self, lane: impl FnMut(usize, Self::Scalar));
    /// Fills a mask by index.
    fn gather_mask(lane: impl FnMut(usize) -> Choice) -> Self::Mask;
    /// One lane of a mask.
    fn mask_lane(mask: Self::Mask, index: usize) -> Choice;
    /// Some element of the lanes' field, to make constants from.
    fn field(&self) -> Self::Scalar;
    /// Set where x = 0.
    fn zero_mask(&self) -> Self::Mask;
    /// Set where sgn0(x) = 1, as RFC 9380 defines it.
    fn odd_mask(&self) -> Self::Mask;
    /// `set` where the mask is set, `clear` elsewhere.
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self;
    /// Raises every value to the same power, in step.
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K];

    /// The same bit in every lane.
    #[inline]
    fn splat_mask(bit: Choice) -> Self::Mask {
        Self::gather_mask(|_| bit)
    }

    /// x².
    #[inline]
    fn squared(self) -> Self {
        self * self
    }

    /// Squares every value `count` times, in step.
    #[inline]
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        for _ in 0..count {
            for value in values.iter_mut() {
                *value = value.squared();
            }
        }
    }

    /// ab + cd, which some fields reduce only once.
    #[inline(always)]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        *a * *b + *c * *d
    }

    /// Whether [`sum_of_products`](Self::sum_of_products) reduces only once.
    const FUSES_PRODUCTS: bool = false;

    /// (a + b)·c, whose sum some fields do not reduce.
    #[inline(always)]
    fn sum_times([a, b]: [Self; 2], c: Self) -> Self {
        (a + b) * c
    }

    /// The product in F_p² over these lanes.
    #[inline(always)]
    fn pair_product(
        Fp2 { c0: a0, c1: a1 }: Fp2<Self>,
        Fp2 { c0: b0, c1: b1 }: Fp2<Self>,
    ) -> Fp2<Self> {
        if const { Self::FUSES_PRODUCTS } {
            return Fp2 {
                c0: Self::sum_of_products([&a0, &b0], [&-a1, &b1]),
                c1: Self::sum_of_products([&a0, &b1], [&a1, &b0]),
            };
        }
        let (low, high) = (a0 * b0, a1 * b1);
        Fp2 { c0: low - high, c1: (a0 + a1) * (b0 + b1) - low - high }
    }

    /// The square in F_p² over these lanes.
    #[inline(always)]
    fn pair_square(Fp2 { c0, c1 }: Fp2<Self>) -> Fp2<Self> {
        Fp2 { c0: Self::sum_times([c0, c1], c0 - c1), c1: Self::sum_times([c0, c0], c1) }
    }

    /// `SqrtRatio::apply` for the constants \[Z, factor\], where the field has a quicker way.
    #[inline]
    fn quick_sqrt_ratio(
        _u: Self,
        _v: Self,
        _constants: [Self::Scalar; 2],
    ) -> Option<(Self::Mask, Self)> {
        None
    }

    /// One exponentiation.
    #[inline]
    fn power(self, power: Power) -> Self {
        Self::power_each([self], power)[0]
    }

    /// 1/x, or 0 for 0.
    #[inline]
    fn inverse(self) -> Self {
        self.power(Power::InverseRoot(1))
    }

    /// The integer `n` in every lane.
    #[inline]
    fn constant(&self, n: u64) -> Self {
        Self::splat(self.field().integer_like(n))
    }

    /// n·x, in odd characteristic.
    #[inline]
    fn times(self, n: u64) -> Self {
        self * self.constant(n)
    }

    /// The conjugate in an `Fp2`, and x itself in any other field.
    #[inline]
    fn conjugated(self) -> Self {
        self
    }

    /// 2x.
    #[inline]
    fn doubled(self) -> Self {
        self + self
    }

    /// x³.
    #[inline]
    fn cubed(self) -> Self {
        self.squared() * self
    }

    /// Set where the values are equal.
    #[inline]
    fn equal_mask(self, other: Self) -> Self::Mask {
        (self - other).zero_mask()
    }

    /// x or −x, whichever has sgn0 = `odd`.
    #[inline]
    fn with_parity(self, odd: Self::Mask) -> Self {
        Self::select(self.odd_mask() ^ odd, -self, self)
    }

    /// The candidate whose word in `masks` is all ones. Exactly one is, and the others are zero.
    #[inline]
    fn pick<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        let choose = |found, i: usize| {
            Self::select(Self::splat_mask(Choice::from(masks[i] as u8 & 1)), *candidate(i), found)
        };
        (1..masks.len()).fold(*candidate(0), choose)
    }

    /// `select` on every coordinate.
    #[inline]
    fn select_all<const K: usize>(mask: Self::Mask, set: [Self; K], clear: [Self; K]) -> [Self; K] {
        from_fn(|i| Self::select(mask, set[i], clear[i]))
    }
}

/// Work that can run on any lanes of a field.
pub trait Job<F> {
    /// Does the work on lanes of type `L`.
    fn run<L: Lanes<Scalar = F>>(self);
}

/// An element of a finite field that the maps can run over: a built-in or generated field, any
/// other `ff::PrimeField` inside [`Foreign`](crate::Foreign), or an extension of one of these.
///
/// An extension's modulus is a value, so constants come from an element and not from the type.
pub trait FiniteField:
    Sealed + Lanes<Scalar = Self, Mask = Choice> + Debug + Eq + ConditionallySelectable + ConstantTimeEq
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
    fn nth_root(&self, degree: u32) -> Result<Self, FieldError>;

    /// Whether several exponentiations gain from advancing together.
    #[doc(hidden)]
    const INTERLEAVES: bool = false;

    #[doc(hidden)]
    const CHAINS: &'static [Chain] = &[];

    /// Whether the characteristic is 2.
    #[doc(hidden)]
    const BINARY: bool = false;

    /// How many `Extension`s are stacked here.
    #[doc(hidden)]
    const TOWER_HEIGHT: usize = 0;

    /// The field that an `Extension` extends; any other field is its own.
    #[doc(hidden)]
    type Subfield: FiniteField;

    /// The same element in the subfield, if it lies there.
    #[doc(hidden)]
    fn descend_vartime(&self) -> Option<Self::Subfield>;

    /// An element of the subfield, in the field of `self`.
    #[doc(hidden)]
    fn ascend(&self, value: Self::Subfield) -> Self;

    /// Lends the order q as limbs that may be overwritten, with a zero limb above it.
    #[doc(hidden)]
    fn with_order<R>(&self, borrower: impl FnOnce(&mut [u64]) -> R) -> R;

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

    /// The bytes that hashing takes for one element: L of RFC 9380, at the security level k.
    #[doc(hidden)]
    fn uniform_len(&self, security: usize) -> usize;

    /// The element of `uniform_len` bytes. A prime field reduces any length.
    #[doc(hidden)]
    fn reduce_bytes(&self, bytes: &[u8]) -> Self;

    #[doc(hidden)]
    fn sample<R: TryRng + ?Sized>(&self, rng: &mut R) -> Result<Self, R::Error> {
        let mut buffer = [0; 8 * MAX_LIMBS + 16];
        let bytes = &mut buffer[..self.uniform_len(128)];
        rng.try_fill_bytes(bytes)?;
        Ok(self.reduce_bytes(bytes))
    }

    /// 1/x for a public x.
    #[doc(hidden)]
    fn inverse_vartime(self) -> Self {
        self.inverse()
    }

    /// Runs `job` on the widest lanes that this field has on this CPU.
    #[doc(hidden)]
    fn run_widest(job: impl Job<Self>) {
        job.run::<Self>();
    }
}
