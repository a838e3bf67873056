//! What a curve supplies to the machine: a group law, a model and a byte format.
//!
//! Every function is constant time, and right for every element of the whole group.

use crate::arithmetic::lanes::{FiniteField, Lanes};
use crate::arithmetic::pair::Fp2;

/// A fixed number of coordinates.
pub trait Array<T>: Copy + Send + Sync {
    /// Their number.
    const LEN: usize;

    /// Fills the coordinates by index.
    fn from_fn(item: impl FnMut(usize) -> T) -> Self;

    /// One coordinate.
    fn at(&self, index: usize) -> &T;

    /// The same, to write to.
    fn at_mut(&mut self, index: usize) -> &mut T;
}

impl<T: Copy + Send + Sync, const N: usize> Array<T> for [T; N] {
    const LEN: usize = N;

    #[inline]
    fn from_fn(item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(item)
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        &self[index]
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        &mut self[index]
    }
}

/// Coordinates in F_p², counted by their parts.
impl<T: Copy + Send + Sync, const N: usize> Array<T> for [Fp2<T>; N] {
    const LEN: usize = 2 * N;

    #[inline]
    fn from_fn(mut item: impl FnMut(usize) -> T) -> Self {
        core::array::from_fn(|i| Fp2 { c0: item(2 * i), c1: item(2 * i + 1) })
    }

    #[inline]
    fn at(&self, index: usize) -> &T {
        let Fp2 { c0, c1 } = &self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }

    #[inline]
    fn at_mut(&mut self, index: usize) -> &mut T {
        let Fp2 { c0, c1 } = &mut self[index / 2];
        if index.is_multiple_of(2) { c0 } else { c1 }
    }
}

/// A group, in projective coordinates.
pub trait Law: Copy {
    /// The coordinates' field.
    type Field: FiniteField;
    /// An element in each lane.
    type Point<L: Lanes>: Array<L>;

    /// The identity, normalised.
    fn identity(&self) -> Self::Point<Self::Field>;
    /// P + Q.
    fn add<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Point<L>,
    ) -> Self::Point<L>;
    /// 2P.
    fn double<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;
    /// −P.
    fn negate<L: Lanes<Scalar = Self::Field>>(&self, p: &Self::Point<L>) -> Self::Point<L>;

    /// 2^`count`·P.
    fn double_times<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        count: usize,
    ) -> Self::Point<L> {
        // Two at a time, so that each result is written where the next doubling reads it.
        let p = if count % 2 == 1 { self.double(p) } else { *p };
        (0..count / 2).fold(p, |p, _| self.double(&self.double(&p)))
    }

    /// The same element in every lane.
    #[inline]
    fn splat<L: Lanes<Scalar = Self::Field>>(p: &Self::Point<Self::Field>) -> Self::Point<L> {
        Array::from_fn(|i| L::splat(*p.at(i)))
    }

    /// `set` where the mask is set, `clear` elsewhere.
    #[inline]
    fn select<L: Lanes>(
        mask: L::Mask,
        set: &Self::Point<L>,
        clear: &Self::Point<L>,
    ) -> Self::Point<L> {
        Array::from_fn(|i| L::select(mask, *set.at(i), *clear.at(i)))
    }
}

/// A law whose elements can be compared and read.
pub trait Model: Law {
    /// What users read from a normalised element.
    type Coordinates;

    /// Set where P = Q.
    fn equal_mask<L: Lanes<Scalar = Self::Field>>(
        &self,
        p: &Self::Point<L>,
        q: &Self::Point<L>,
    ) -> L::Mask;
    /// What `normalize` needs the inverse of. It is zero at most for the identity.
    fn denominator(p: &Self::Point<Self::Field>) -> Self::Field;
    /// The affine form of an element whose denominator is not zero.
    fn normalize(p: &Self::Point<Self::Field>, inverse: Self::Field) -> Self::Point<Self::Field>;
    /// The coordinates of a normalised element.
    fn coordinates(&self, p: &Self::Point<Self::Field>) -> Self::Coordinates;

    /// The affine form of any element, given the inverse of its denominator.
    fn affine(
        &self,
        p: &Self::Point<Self::Field>,
        inverse: Self::Field,
    ) -> Self::Point<Self::Field> {
        Self::select(
            Self::denominator(p).zero_mask(),
            &self.identity(),
            &Self::normalize(p, inverse),
        )
    }
}

/// The bytes of each lane.
pub type LaneBytes<'a> = &'a dyn Fn(usize) -> &'a [u8];

/// A way to write the elements of a model.
pub trait Format<M: Model> {
    /// Whether `write` takes projective coordinates, and `read` gives the exact element and refuses
    /// every other spelling by itself.
    const EXACT: bool = false;

    /// Writes a normalised element over zeros.
    fn write(model: &M, p: &M::Point<M::Field>, bytes: &mut [u8]);
    /// A normalised element in each lane of the mask. If the bytes are those of P, it is P or −P: the
    /// machine writes both anew, and takes the one that matches.
    fn read<L: Lanes<Scalar = M::Field>>(model: &M, bytes: LaneBytes<'_>)
    -> (M::Point<L>, L::Mask);
}

/// A public factor in a formula. Small ones cost no product.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Factor<F> {
    /// An integer.
    Small(i8),
    /// Any other element.
    Large(F),
}

impl<F: FiniteField> Factor<F> {
    /// The cheapest form of `value`.
    pub fn new(value: F) -> Self {
        let most = if F::BINARY { 1 } else { 32 };
        let sign = |n: i8| {
            [(value, n), (-value, -n)]
                .into_iter()
                .find(|pair| pair.0 == value.integer_like(n as u64))
        };
        (0..=most).find_map(sign).map_or(Self::Large(value), |pair| Self::Small(pair.1))
    }

    /// The factor times x.
    #[inline]
    pub fn times<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        match *self {
            Self::Small(1) => x,
            Self::Small(2) => x.doubled(),
            _ => self.product(&x),
        }
    }

    #[inline(never)]
    fn product<L: Lanes<Scalar = F>>(&self, &x: &L) -> L {
        match *self {
            Self::Small(0) => L::splat(x.field().zero_like()),
            Self::Small(-1) => -x,
            Self::Small(n @ ..0) => -x.times(n.unsigned_abs().into()),
            Self::Small(n) => x.times(n as u64),
            Self::Large(value) => L::splat(value) * x,
        }
    }

    /// `sum` plus the factor times `term`, which is not computed for a factor of zero.
    #[inline]
    pub fn add_to<L: Lanes<Scalar = F>>(&self, sum: L, term: impl FnOnce() -> L) -> L {
        if matches!(self, Self::Small(0)) { sum } else { sum + self.times(term()) }
    }
}
