//! What a curve supplies to become a `group::Group`.

use crate::FiniteField;
use core::fmt::Debug;
use ff::PrimeField;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// A fixed curve's group, in projective coordinates. Every function is constant time, and right
/// for every element of the whole group unless it says otherwise.
pub trait GroupLaw: Sized + 'static {
    /// The coordinates' field.
    type Field: FiniteField + PrimeField;
    /// The integers modulo the prime order, with big-endian bytes.
    type Scalar: PrimeField;
    /// An array of coordinates.
    type Raw: ConditionallySelectable + Debug + Send + Sync + AsMut<[Self::Field]>;
    /// An encoded element.
    type Repr: Copy + Default + Send + Sync + 'static + AsRef<[u8]> + AsMut<[u8]>;
    /// What users read from an affine element.
    type Coordinates;
    /// The identity, normalised.
    const IDENTITY: Self::Raw;
    /// Whether the whole group is larger than the prime-order one.
    const HAS_COFACTOR: bool;

    /// The generator.
    fn generator() -> Self::Raw;
    /// a + b.
    fn add(a: &Self::Raw, b: &Self::Raw) -> Self::Raw;
    /// a + b in the prime-order subgroup.
    fn add_in_subgroup(a: &Self::Raw, b: &Self::Raw) -> Self::Raw {
        Self::add(a, b)
    }
    /// 2a.
    fn double(a: &Self::Raw) -> Self::Raw;
    /// −a.
    fn negate(a: &Self::Raw) -> Self::Raw;
    /// The cofactor times a.
    fn clear_cofactor(a: &Self::Raw) -> Self::Raw;
    /// Whether a = b.
    fn equal(a: &Self::Raw, b: &Self::Raw) -> Choice;
    /// What `normalize` needs the inverse of. Zero exactly for the identity.
    fn denominator(a: &Self::Raw) -> Self::Field;
    /// The affine form of an element other than the identity.
    fn normalize(a: &Self::Raw, inverse: Self::Field) -> Self::Raw;
    /// The coordinates of a normalised element.
    fn coordinates(a: &Self::Raw) -> Self::Coordinates;
    /// The bytes of a normalised element.
    fn to_bytes(a: &Self::Raw) -> Self::Repr;
    /// The normalised element of the whole group that has these bytes.
    fn from_bytes(bytes: &Self::Repr) -> CtOption<Self::Raw>;
}

/// A big-endian integer times `base`, by fixed windows of four bits. With a complete `add`, its
/// time depends only on the integer's length.
pub fn multiply<T: ConditionallySelectable>(
    base: &T,
    integer: &[u8],
    identity: T,
    add: impl Fn(&T, &T) -> T,
    double: impl Fn(&T) -> T,
) -> T {
    let mut multiples = [identity; 16];
    multiples[1] = *base;
    for i in 2..16 {
        multiples[i] =
            if i % 2 == 0 { double(&multiples[i / 2]) } else { add(&multiples[i - 1], base) };
    }
    let look_up = |digit: u8| {
        let pick = |found, (i, multiple): (u8, &T)| {
            T::conditional_select(&found, multiple, i.ct_eq(&digit))
        };
        (0..).zip(&multiples).fold(identity, pick)
    };
    let terms = integer.iter().flat_map(|byte| [byte >> 4, byte & 15]).map(look_up);
    let step = |high: T, low: T| add(&(0..4).fold(high, |value, _| double(&value)), &low);
    terms.reduce(step).unwrap_or(identity)
}

/// Writes an element whose top bit is spare, with `flag` in that bit.
pub fn write_flagged<F: FiniteField>(value: F, flag: Choice, bytes: &mut [u8]) {
    value.write_bytes(bytes);
    bytes[0] |= flag.unwrap_u8() << 7;
}

/// Undoes [`write_flagged`], reducing the value: a decoder compares with the bytes written anew.
pub fn read_flagged<F: FiniteField + PrimeField>(bytes: &[u8]) -> (F, Choice) {
    let mut repr = F::Repr::default();
    repr.as_mut().copy_from_slice(bytes);
    repr.as_mut()[0] &= 0x7f;
    (F::ZERO.reduce_bytes(repr.as_ref()), Choice::from(bytes[0] >> 7))
}
