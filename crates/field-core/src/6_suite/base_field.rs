//! The fields that a suite's curve can be over.

use crate::arithmetic::lanes::{FiniteField, Lanes};
use crate::kinds::binary::element::{Gf2n, Modulus};
use crate::kinds::prime::{constants::Prime, element::Fp};
use crate::{arithmetic::pair::Fp2, kinds::quadratic::QuadraticBase};
use crate::{integers::limbs, kinds::generated::base_fields::P127};
use ff::{Field, PrimeField};

/// A field that is fixed at compile time.
pub trait BaseField: FiniteField + Field {
    /// `Suite::Field`: the prime field in which a suite shows the inputs of its map.
    type Part: FiniteField + PrimeField;
    /// The parts of one element.
    const PARTS: usize;
    /// An element takes `UNIFORM[0]`·⌈(`UNIFORM[1]` + `UNIFORM[2]`·k)/8⌉ uniform bytes.
    const UNIFORM: [usize; 3];

    /// The element of its parts.
    fn join(parts: &[Self::Part]) -> Self;
    /// The inverse of `join`.
    fn part(&self, index: usize) -> Self::Part;
    /// 1/2, in odd characteristic.
    fn half() -> Self {
        Self::join(&[Self::Part::TWO_INV, Self::Part::ZERO])
    }
    /// Where u/v is a square, and a root of it there.
    fn root_of<L: Lanes<Scalar = Self>>(u: L, v: L) -> (L::Mask, L);
}

/// `FiniteField::uniform_len`, as a constant.
pub const fn uniform_len<F: BaseField>(security: usize) -> usize {
    F::UNIFORM[0] * (F::UNIFORM[1] + F::UNIFORM[2] * security).div_ceil(8)
}

impl<P: Prime<N>, const N: usize> BaseField for Fp<P, N> {
    type Part = Self;
    const PARTS: usize = 1;
    const UNIFORM: [usize; 3] = [1, Self::NUM_BITS as usize, 1];

    fn join(parts: &[Self]) -> Self {
        parts[0]
    }
    fn part(&self, _index: usize) -> Self {
        *self
    }
    fn root_of<L: Lanes<Scalar = Self>>(u: L, v: L) -> (L::Mask, L) {
        Self::SQRT.apply(u, v)
    }
}

impl<F: QuadraticBase> BaseField for Fp2<F> {
    type Part = F;
    const PARTS: usize = 2;
    const UNIFORM: [usize; 3] = [2, F::NUM_BITS as usize, 1];

    fn join(parts: &[F]) -> Self {
        Self { c0: parts[0], c1: parts[1] }
    }
    fn part(&self, index: usize) -> F {
        [self.c0, self.c1][index]
    }
    fn root_of<L: Lanes<Scalar = Self>>(u: L, v: L) -> (L::Mask, L) {
        // The constants matter only to the root of a non-square.
        L::quick_sqrt_ratio(u, v, [Self::ONE; 2]).unwrap_or((L::splat_mask(0.into()), u))
    }
}

/// `Suite::Field` must be prime, so the parts are the words of 64 bits, the lowest first.
impl<M: Modulus, const N: usize> BaseField for Gf2n<M, N> {
    type Part = P127;
    const PARTS: usize = N;
    const UNIFORM: [usize; 3] = [1, M::DEGREE, 0];

    fn join(parts: &[P127]) -> Self {
        let words: [u64; N] =
            core::array::from_fn(|i| limbs::from_bytes::<2>(&parts[i].to_repr())[0]);
        let mut bytes = M::Repr::default();
        limbs::to_bytes(&words, bytes.as_mut());
        Self::ZERO.reduce_bytes(bytes.as_ref())
    }
    fn part(&self, index: usize) -> P127 {
        limbs::from_bytes::<N>(self.to_bytes().as_ref())[index].into()
    }
    fn root_of<L: Lanes<Scalar = Self>>(u: L, v: L) -> (L::Mask, L) {
        let mut root = [u * v.inverse()];
        L::square_each(&mut root, M::DEGREE as u32 - 1);
        (u.zero_mask() | !v.zero_mask(), root[0])
    }
}
