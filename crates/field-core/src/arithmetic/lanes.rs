//! The arithmetic that formulas are written in.
//!
//! A formula is written once, over [`Lanes`]: some number of field elements that go through the same
//! operations. A field element is the case of one lane. An `Interleaved` array lets the CPU overlap
//! independent values, and the vectors of a prime field hold one value in each SIMD lane. Where a
//! formula would branch, it computes a [`Mask`] and selects.

use super::{error::FieldError, four_lanes::WithFourLanes};
use crate::integers::integer;
use core::ops::{Add, BitAnd, BitOr, BitXor, Mul, Neg, Not, Sub};
use core::{array::from_fn, fmt::Debug};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// The limit on a prime or binary field, in limbs of 64 bits.
pub const MAX_LIMBS: usize = 32;

/// Marks the types that this project, or a module that it printed, implements its traits for.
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

/// A secret bit for each of `width` lanes.
pub trait Mask:
    Copy + BitAnd<Output = Self> + BitOr<Output = Self> + BitXor<Output = Self> + Not<Output = Self>
{
    /// Fills the bits by index.
    fn from_lanes(width: usize, lane: impl FnMut(usize) -> Choice) -> Self;
    /// One bit.
    fn lane(self, width: usize, index: usize) -> Choice;
}

impl Mask for Choice {
    #[inline]
    fn from_lanes(_width: usize, mut lane: impl FnMut(usize) -> Choice) -> Self {
        lane(0)
    }
    #[inline]
    fn lane(self, _width: usize, _index: usize) -> Choice {
        self
    }
}

/// Bit i is lane i. The bits from `width` up mean nothing.
impl Mask for u16 {
    #[inline]
    fn from_lanes(width: usize, mut lane: impl FnMut(usize) -> Choice) -> Self {
        (0..width).fold(0, |mask, index| mask | u16::from(lane(index).unwrap_u8()) << index)
    }
    #[inline]
    fn lane(self, _width: usize, index: usize) -> Choice {
        Choice::from((self >> index) as u8 & 1)
    }
}

/// Field elements that go through the same constant-time operations: one element, an array or a
/// SIMD vector.
// The methods' names differ from `ff`'s, so that both traits can be in scope.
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
    #[doc(hidden)]
    type Scalar: FiniteField;
    /// A secret bit for each lane.
    #[doc(hidden)]
    type Mask: Mask;
    /// The number of lanes.
    #[doc(hidden)]
    const WIDTH: usize = 1;
    /// The fewest elements that these lanes finish sooner than one element at a time.
    #[doc(hidden)]
    const MIN_OCCUPANCY: usize = 1;
    /// Whether a sum of two products is reduced only once.
    #[doc(hidden)]
    const FUSES_PRODUCTS: bool = false;

    /// Fills the lanes by index.
    #[doc(hidden)]
    fn gather(lane: impl FnMut(usize) -> Self::Scalar) -> Self;
    /// Hands out each lane with its index.
    #[doc(hidden)]
    fn scatter(&self, lane: impl FnMut(usize, Self::Scalar));
    /// Set where x = 0.
    #[doc(hidden)]
    fn zero_mask(&self) -> Self::Mask;
    /// Set where sgn0(x) = 1, as RFC 9380 defines it.
    #[doc(hidden)]
    fn odd_mask(&self) -> Self::Mask;
    /// `set` where the mask is set, `clear` elsewhere.
    #[doc(hidden)]
    fn select(mask: Self::Mask, set: Self, clear: Self) -> Self;
    /// Raises every value to the same power, in step.
    #[doc(hidden)]
    fn power_each<const K: usize>(values: [Self; K], power: Power) -> [Self; K];

    /// The same value in every lane.
    #[doc(hidden)]
    #[inline]
    fn splat(value: Self::Scalar) -> Self {
        Self::gather(|_| value)
    }

    /// Some element of the lanes' field, to make constants from.
    #[doc(hidden)]
    #[inline]
    fn field(&self) -> Self::Scalar {
        let mut element = None;
        self.scatter(|_, value| element = Some(value));
        element.expect("there is at least one lane")
    }

    /// Fills a mask by index.
    #[doc(hidden)]
    #[inline]
    fn gather_mask(lane: impl FnMut(usize) -> Choice) -> Self::Mask {
        Mask::from_lanes(Self::WIDTH, lane)
    }

    /// One lane of a mask.
    #[doc(hidden)]
    #[inline]
    fn mask_lane(mask: Self::Mask, index: usize) -> Choice {
        mask.lane(Self::WIDTH, index)
    }

    /// The same bit in every lane.
    #[doc(hidden)]
    #[inline]
    fn splat_mask(bit: Choice) -> Self::Mask {
        Self::gather_mask(|_| bit)
    }

    /// x².
    #[doc(hidden)]
    #[inline]
    fn squared(self) -> Self {
        self * self
    }

    /// The product, for the hottest formulas. The operator would first copy each long factor.
    #[doc(hidden)]
    #[inline(always)]
    fn mul_ref(&self, other: &Self) -> Self {
        *self * *other
    }

    /// The square, likewise.
    #[doc(hidden)]
    #[inline(always)]
    fn square_ref(&self) -> Self {
        self.squared()
    }

    /// Squares every value `count` times, in step.
    #[doc(hidden)]
    #[inline]
    fn square_each<const K: usize>(values: &mut [Self; K], count: u32) {
        for _ in 0..count {
            for value in values.iter_mut() {
                *value = value.squared();
            }
        }
    }

    /// Runs a short formula on two arguments as one function. Only inside it may a formula call
    /// `fused_products`, `unreduced_sum` and `unreduced_difference`, which vectors inline.
    #[doc(hidden)]
    #[inline(always)]
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R {
        formula(&a, &b)
    }

    /// The sum of one or two products.
    #[doc(hidden)]
    #[inline(always)]
    fn fused_products<const TERMS: usize>(terms: [[&Self; 2]; TERMS]) -> Self {
        let ([a, b], [c, d]) = (terms[0], terms[TERMS - 1]);
        if const { TERMS == 1 } { *a * *b } else { Self::sum_of_products([a, b], [c, d]) }
    }

    /// a + b, to serve only as a factor of a lone product.
    #[doc(hidden)]
    #[inline(always)]
    fn unreduced_sum(a: &Self, b: &Self) -> Self {
        *a + *b
    }

    /// a − b, to serve only as a factor.
    #[doc(hidden)]
    #[inline(always)]
    fn unreduced_difference(a: &Self, b: &Self) -> Self {
        *a - *b
    }

    /// −a, to serve only as a factor.
    #[doc(hidden)]
    #[inline(always)]
    fn unreduced_negative(a: &Self) -> Self {
        -*a
    }

    /// ab + cd, which some fields reduce only once.
    #[doc(hidden)]
    #[inline(always)]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        *a * *b + *c * *d
    }

    /// Set where x is a square or zero, in odd characteristic.
    #[doc(hidden)]
    fn square_mask(self) -> Self::Mask {
        euler_criterion(self)
    }

    /// The same for several values, which may overlap.
    #[doc(hidden)]
    #[inline]
    fn square_mask_each<const K: usize>(values: [Self; K]) -> [Self::Mask; K] {
        values.map(Self::square_mask)
    }

    /// `SqrtRatio::apply` for the constants \[Z, factor\], where the field has a quicker way.
    #[doc(hidden)]
    #[inline]
    fn quick_sqrt_ratio(
        _u: Self,
        _v: Self,
        _constants: [Self::Scalar; 2],
    ) -> Option<(Self::Mask, Self)> {
        None
    }

    /// One exponentiation.
    #[doc(hidden)]
    #[inline]
    fn power(self, power: Power) -> Self {
        Self::power_each([self], power)[0]
    }

    /// 1/x, or 0 for 0.
    #[doc(hidden)]
    #[inline]
    fn inverse(self) -> Self {
        self.power(Power::InverseRoot(1))
    }

    /// The integer `n` in every lane.
    #[doc(hidden)]
    #[inline]
    fn constant(&self, n: u64) -> Self {
        Self::splat(self.field().integer_like(n))
    }

    /// n·x, in odd characteristic.
    #[doc(hidden)]
    #[inline]
    fn times(self, n: u64) -> Self {
        self * self.constant(n)
    }

    /// The conjugate in an `Fp2`, and x itself in any other field.
    #[doc(hidden)]
    #[inline]
    fn conjugated(self) -> Self {
        self
    }

    /// 2x.
    #[doc(hidden)]
    #[inline]
    fn doubled(self) -> Self {
        self + self
    }

    /// x³.
    #[doc(hidden)]
    #[inline]
    fn cubed(self) -> Self {
        self.squared() * self
    }

    /// Set where the values are equal.
    #[doc(hidden)]
    #[inline]
    fn equal_mask(self, other: Self) -> Self::Mask {
        (self - other).zero_mask()
    }

    /// x or −x, whichever has sgn0 = `odd`.
    #[doc(hidden)]
    #[inline]
    fn with_parity(self, odd: Self::Mask) -> Self {
        Self::select(self.odd_mask() ^ odd, -self, self)
    }

    /// Takes the value of `other` where the mask is set.
    #[doc(hidden)]
    #[inline]
    fn assign_where(&mut self, mask: Self::Mask, other: &Self) {
        *self = Self::select(mask, *other, *self);
    }

    /// The candidate whose word in `masks` is all ones. Exactly one is, and the others are zero.
    #[doc(hidden)]
    #[inline]
    fn lookup<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        let choose = |found, i: usize| {
            Self::select(Self::splat_mask(Choice::from(masks[i] as u8 & 1)), *candidate(i), found)
        };
        (1..masks.len()).fold(*candidate(0), choose)
    }

    /// The candidate at a secret index below `count`, if the CPU has a quicker way than `lookup`.
    #[doc(hidden)]
    #[inline]
    fn quick_lookup<'a>(
        _count: usize,
        _index: u32,
        _candidate: impl Fn(usize) -> &'a Self + Copy,
    ) -> Option<Self>
    where
        Self: 'a,
    {
        None
    }

    /// `select` on every coordinate.
    #[doc(hidden)]
    #[inline]
    fn select_all<const K: usize>(mask: Self::Mask, set: [Self; K], clear: [Self; K]) -> [Self; K] {
        from_fn(|i| Self::select(mask, set[i], clear[i]))
    }
}

/// About how many values a formula with a root in it keeps on the stack. This and the other such
/// counts are fitted to what `.ci/run stack` measures.
pub const FORMULA_VALUES: usize = 72;

/// Work that is generic over the lanes of a field, which a closure cannot be.
pub trait WithLanes<F> {
    /// About how many values of the lanes the work keeps on the stack. The more they are, the
    /// shorter the lanes must be.
    const VALUES: usize = FORMULA_VALUES;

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
    fn nth_root(&self, degree: u32) -> Result<Self, FieldError> {
        if !self.same_field(self) {
            return Err(FieldError::MixedFields);
        }
        check_root(self, degree).map(|()| root(*self, degree))
    }

    /// Whether several exponentiations gain from advancing together.
    #[doc(hidden)]
    const INTERLEAVES: bool = false;

    #[doc(hidden)]
    const CHAINS: &'static [Chain] = &[];

    /// Z, Z^t and Z^((t + 1)/2) for a non-square Z, and s, where q − 1 = 2^s·t with t odd.
    #[doc(hidden)]
    const NON_SQUARE: Option<([Self; 3], u32)> = None;

    /// Whether the field has a table of its 2^s-th roots of unity.
    #[doc(hidden)]
    const TABULATES_UNITY: bool = false;

    /// c with c²x = 1, for a square x among those roots, if there is that table.
    #[doc(hidden)]
    fn inverse_root_of_unity(self) -> Option<Self> {
        None
    }

    /// Whether the characteristic is 2.
    #[doc(hidden)]
    const BINARY: bool = false;

    /// Whether this is an `Fp2` or an `Extension`.
    #[doc(hidden)]
    const EXTENDS: bool = Self::TOWER_HEIGHT > 0;

    /// How many `Extension`s are stacked here.
    #[doc(hidden)]
    const TOWER_HEIGHT: usize = 0;

    /// The field that an `Extension` extends; any other field is its own.
    #[doc(hidden)]
    type Subfield: FiniteField;

    /// The same element in a smaller subfield, if it lies there.
    #[doc(hidden)]
    fn descend_vartime(&self) -> Option<Self::Subfield> {
        None
    }

    /// The inverse of `descend_vartime`, in the field of `self`.
    #[doc(hidden)]
    fn ascend(&self, _value: Self::Subfield) -> Self {
        unreachable!("only an extension descends")
    }

    /// 1/2, in odd characteristic.
    #[doc(hidden)]
    fn half_like(&self) -> Self {
        self.integer_like(2).inverse_vartime()
    }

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

    /// Runs `work` on the widest lanes that this field has on this CPU.
    #[doc(hidden)]
    fn run_widest(work: impl WithLanes<Self>) {
        work.run::<Self>();
    }

    /// Runs `work` if this field gains from four lanes on this CPU, and otherwise does nothing.
    #[doc(hidden)]
    fn run_on_four_lanes(_work: impl WithFourLanes<Self>) {}
}

/// Checks that x ↦ x^`degree` is a bijection of the field.
///
/// # Errors
/// If gcd(`degree`, q − 1) ≠ 1, or `degree` is zero.
pub fn check_root<F: FiniteField>(field: &F, degree: u32) -> Result<(), FieldError> {
    if degree == 0 {
        return Err(FieldError::ZeroDegree);
    }
    let mut common = u64::from(degree);
    let mut rest =
        field.with_order(|order| (integer::remainder(order, common) + common - 1) % common);
    while rest != 0 {
        (common, rest) = (rest, common % rest);
    }
    match common {
        1 => Ok(()),
        _ => Err(FieldError::MissingRoot { degree, factor: integer::least_factor(common) as u32 }),
    }
}

/// x^n for a small public n.
#[inline]
pub fn small_power<L: Lanes>(x: L, n: u32) -> L {
    let Some(top) = n.checked_ilog2() else { return x.constant(1) };
    // The bits leave by the top. Valgrind takes a `bt` after secret arithmetic for a leak.
    let (mut power, mut bits) = (x, n << (31 - top));
    for _ in 0..top {
        (power, bits) = (power.squared(), bits << 1);
        if bits >> 31 == 1 {
            power = power * x;
        }
    }
    power
}

/// x^(1/d) = x·(x^(−1/d))^(d − 1).
#[inline]
pub fn root<L: Lanes>(x: L, degree: u32) -> L {
    x * small_power(x.power(Power::InverseRoot(degree)), degree - 1)
}

/// Set unless x^((q − 1)/2) = −1.
pub fn euler_criterion<L: Lanes>(x: L) -> L::Mask {
    let two_adicity = x.field().with_order(|order| integer::two_adicity(order));
    let mut character = [x.power(Power::SquareRootSeed).squared() * x];
    L::square_each(&mut character, two_adicity - 1);
    !(character[0] + x.constant(1)).zero_mask()
}
