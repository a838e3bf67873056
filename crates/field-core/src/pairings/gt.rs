//! The group of a pairing's values.

use super::params::{PairingParams, Target};
use super::power::power;
use crate::arithmetic::field_bytes::FieldBytes;
use crate::arithmetic::lanes::Lanes;
use crate::arithmetic::operators::{derive_fold, derive_operator, derive_value};
use crate::backend::valgrind::declassify;
use crate::fields::tower::{Frobenius, Tower};
use crate::groups::codec::{DecodeCause, DecodeError, Verdict, read_repr};
use crate::groups::coordinates::{CoordinateArray, select};
use crate::groups::{element::Affine, random::TRIALS};
use crate::integers::bytes;
use core::ops::{Add, Mul, MulAssign, Neg, Sub};
use core::{borrow::Borrow, fmt};
use ff::Field;
use group::{CurveAffine, Group, GroupEncoding, prime::PrimeGroup};
use rand_core::TryRng;
use subtle::{Choice, ConditionallySelectable, ConstantTimeEq, CtOption};

/// A value of a pairing: an element of the subgroup of order ℓ in F_p^k.
///
/// It is a `group::Group`, and so is **written additively**: `+` multiplies two values, and `*` raises
/// one to the power of a scalar. Every operation takes constant time.
///
/// Its bytes are its coefficients from the constant up, each big-endian and as long as p. Reading them
/// checks that the value is in the subgroup.
pub struct Gt<P: PairingParams>(pub(super) Target<P>);

/// The power of a Miller function's value that is the pairing.
#[inline(never)]
pub(super) fn final_exponentiation<P: PairingParams, L: Lanes<Scalar = P::Base>>(
    x: &Target<P, L>,
) -> Target<P, L> {
    // The conjugate is the power p^(k/2).
    P::finish_exponentiation(&x.conjugate().product(&x.inverted()), &Frobenius::new(P::GAMMA))
}

/// The pairing of two elements.
#[inline(never)]
pub(super) fn pair<P: PairingParams>(a: &Affine<P::First>, b: &Affine<P::Second>) -> Gt<P> {
    let (firsts, seconds) = (core::slice::from_ref(a), core::slice::from_ref(b));
    Gt(final_exponentiation::<P, P::Base>(&P::miller_loop(firsts, seconds)))
}

/// The value of some bytes, or the identity, and whether they are valid.
#[inline(never)]
pub(super) fn decode<P: PairingParams>(bytes: &P::Repr) -> (Gt<P>, Verdict) {
    let (one, mut in_field) = (Target::<P>::one(), Choice::from(1));
    let (mut x, zero) = (one, P::Base::ZERO);
    for (&index, bytes) in P::BYTE_ORDER.iter().zip(bytes.as_ref().chunks(zero.byte_len())) {
        let part = zero.read_bytes(bytes);
        (*x.at_mut(index), in_field) = (part.unwrap_or(zero), in_field & part.is_some());
    }
    let has_norm_one = x.product(&x.conjugate()).equal_mask(&one);
    let valid = in_field & has_norm_one & P::is_in_subgroup(&x, &Frobenius::new(P::GAMMA));
    (Gt(select::<P::Base, _>(valid, &x, &one)), Verdict { on_curve: in_field, valid })
}

impl<P: PairingParams> Gt<P> {
    /// The value of bytes of any length, with every check that `from_bytes` makes.
    ///
    /// # Errors
    /// If the length is wrong, a coefficient is not below p, or the value is outside the subgroup.
    pub fn from_slice(bytes: &[u8]) -> Result<Self, DecodeError> {
        let (value, verdict) = decode::<P>(&read_repr(bytes)?);
        verdict.into_result(0).map(|()| value).map_err(|error| match error.cause {
            DecodeCause::NotOnCurve => DecodeError { cause: DecodeCause::NotInField, ..error },
            _ => error,
        })
    }
}

impl<P: PairingParams> GroupEncoding for Gt<P> {
    type Repr = P::Repr;

    fn from_bytes(bytes: &P::Repr) -> CtOption<Self> {
        let (value, verdict) = decode::<P>(bytes);
        CtOption::new(value, verdict.valid)
    }
    /// Checks as much as `from_bytes`, since the group law relies on it.
    fn from_bytes_unchecked(bytes: &P::Repr) -> CtOption<Self> {
        Self::from_bytes(bytes)
    }
    fn to_bytes(&self) -> P::Repr {
        let (mut repr, length) = (P::Repr::default(), P::Base::ZERO.byte_len());
        for (&index, bytes) in P::BYTE_ORDER.iter().zip(repr.as_mut().chunks_mut(length)) {
            self.0.at(index).write_bytes(bytes);
        }
        repr
    }
}

impl<P: PairingParams> Group for Gt<P> {
    type Scalar = P::Scalar;

    /// A uniform value other than the identity. Nobody knows its discrete logarithm.
    fn try_random<R: TryRng + ?Sized>(rng: &mut R) -> Result<Self, R::Error> {
        let (one, mut x) = (Target::<P>::one(), Target::<P>::one());
        for _ in 0..TRIALS {
            for &index in P::BYTE_ORDER {
                *x.at_mut(index) = Field::try_random(rng)?;
            }
            // The norm is 1 unless x = 0.
            let value = final_exponentiation::<P, P::Base>(&x);
            let has_norm_one = value.product(&value.conjugate()).equal_mask(&one);
            if declassify(has_norm_one & !value.equal_mask(&one)) {
                return Ok(Self(value));
            }
        }
        Ok(Self::generator())
    }
    fn identity() -> Self {
        Self::default()
    }
    /// The pairing of the two groups' generators, which the first call computes.
    fn generator() -> Self {
        let compute = || pair::<P>(&Affine::generator(), &Affine::generator());
        let cached = P::generator_cache().get_or_fill(|push| push(compute().0));
        cached.map_or_else(compute, |values| Self(values[0]))
    }
    fn is_identity(&self) -> Choice {
        self.ct_eq(&Self::default())
    }
    fn double(&self) -> Self {
        Self(P::cyclotomic_square(&self.0))
    }
}

impl<P: PairingParams> PrimeGroup for Gt<P> {}

derive_value!([P: PairingParams] Gt<P>);

impl<P: PairingParams> ConstantTimeEq for Gt<P> {
    fn ct_eq(&self, other: &Self) -> Choice {
        self.0.equal_mask(&other.0)
    }
}

impl<P: PairingParams> ConditionallySelectable for Gt<P> {
    fn conditional_select(clear: &Self, set: &Self, choice: Choice) -> Self {
        Self(select::<P::Base, _>(choice, &set.0, &clear.0))
    }
}

/// The identity.
impl<P: PairingParams> Default for Gt<P> {
    fn default() -> Self {
        Self(Tower::one())
    }
}

#[cfg(feature = "zeroize")]
impl<P: PairingParams> zeroize::DefaultIsZeroes for Gt<P> {}

impl<P: PairingParams> fmt::Debug for Gt<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        bytes::write_hex(self.to_bytes().as_ref(), f)
    }
}

impl<P: PairingParams> Neg for Gt<P> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.conjugate())
    }
}

impl<P: PairingParams> Add for Gt<P> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.product(&other.0))
    }
}

impl<P: PairingParams> Sub for Gt<P> {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        self + -other
    }
}

impl<P: PairingParams, S: Borrow<P::Scalar>> Mul<S> for Gt<P> {
    type Output = Self;
    fn mul(self, scalar: S) -> Self {
        Self(power::<P>(&self.0, scalar.borrow()))
    }
}

impl<P: PairingParams, S: Borrow<P::Scalar>> MulAssign<S> for Gt<P> {
    fn mul_assign(&mut self, scalar: S) {
        *self = *self * scalar;
    }
}

impl<P: PairingParams> Neg for &Gt<P> {
    type Output = Gt<P>;
    fn neg(self) -> Gt<P> {
        -*self
    }
}

impl<P: PairingParams, T: Borrow<Gt<P>>> Add<T> for &Gt<P> {
    type Output = Gt<P>;
    fn add(self, other: T) -> Gt<P> {
        *self + other.borrow()
    }
}

impl<P: PairingParams, T: Borrow<Gt<P>>> Sub<T> for &Gt<P> {
    type Output = Gt<P>;
    fn sub(self, other: T) -> Gt<P> {
        *self - other.borrow()
    }
}

impl<P: PairingParams, S: Borrow<P::Scalar>> Mul<S> for &Gt<P> {
    type Output = Gt<P>;
    fn mul(self, scalar: S) -> Gt<P> {
        *self * scalar
    }
}

derive_operator!([P: PairingParams] Gt<P>, Gt<P>, Add::add, AddAssign::add_assign);
derive_operator!([P: PairingParams] Gt<P>, Gt<P>, Sub::sub, SubAssign::sub_assign);
derive_fold!([P: PairingParams] Gt<P>, Sum::sum, Self::default(), +);
