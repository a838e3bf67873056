//! The elements in keys and ciphertexts.

use super::{error::IbeError, secret::Secret};
use field_core::define::Repr;
use field_core::group::{CurveAffine, GroupEncoding};
use field_core::internal::read_repr;
use field_core::subtle::{ConditionallySelectable, ConstantTimeEq};

/// What the scheme needs of an affine element. Those of every suite have it.
pub trait KeyElement:
    CurveAffine + GroupEncoding<Repr: Repr> + ConditionallySelectable + ConstantTimeEq + Default
{
}

impl<G: field_core::define::GroupLaw> KeyElement for field_core::Affine<G> {}

/// The element of some bytes. It must not be zero, whose pairings anyone knows.
pub fn read_nonzero<A: KeyElement>(bytes: &[u8], error: IbeError) -> Result<A, IbeError> {
    let repr = Secret::new(read_repr(bytes).map_err(|_| error)?);
    let element = A::from_bytes(&repr).unwrap_or(A::identity());
    error.unless(!element.is_identity()).map(|()| element)
}
