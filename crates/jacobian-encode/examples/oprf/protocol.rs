//! The base mode of RFC 9497, over any suite. The functions have the RFC's names.

#[path = "../common/nonzero.rs"]
mod nonzero;

use jacobian_encode::ff::PrimeField;
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Dst, Suite};
pub use nonzero::NonZero;

pub type Failure = Box<dyn std::error::Error>;

pub trait Ciphersuite: Suite {
    const IDENTIFIER: &str;

    /// The RFC's `Hash`, which gives the output.
    fn digest(transcript: &[u8]) -> Vec<u8>;

    /// The RFC's `HashToScalar`.
    fn derive_scalar(input: &[u8], dst: &Dst) -> Self::Scalar {
        Self::hash_to_scalar(input, dst)
    }
}

/// Each purpose has a tag of its own. The zero byte names the base mode.
pub fn tag<S: Ciphersuite>(purpose: &str) -> Result<Dst, Failure> {
    Ok(Dst::new(format!("{purpose}OPRFV1-\0-{}", S::IDENTIFIER).as_bytes())?)
}

fn with_length(bytes: &[u8]) -> Result<Vec<u8>, Failure> {
    let length = u16::try_from(bytes.len()).map_err(|_| "an input has over 65,535 bytes")?;
    Ok([&length.to_be_bytes(), bytes].concat())
}

/// No key changes the identity, so the RFC refuses it from the wire and from the hash.
pub fn refuse_identity<G: Group>(element: G) -> Result<G, Failure> {
    if element.is_identity().into() {
        Err("the element is the identity".into())
    } else {
        Ok(element)
    }
}

fn deserialize_element<S: Suite>(bytes: &[u8]) -> Result<S::Output, Failure> {
    refuse_identity(S::from_slice(bytes)?)
}

fn hash_to_group<S: Ciphersuite>(input: &[u8]) -> Result<S::Output, Failure> {
    refuse_identity(S::hash(input, &tag::<S>("HashToGroup-")?))
}

/// The final hash, of the input and of the bytes of its element times the key.
pub fn output<S: Ciphersuite>(input: &[u8], element: S::Repr) -> Result<Vec<u8>, Failure> {
    let transcript = [with_length(input)?, with_length(element.as_ref())?, b"Finalize".into()];
    Ok(S::digest(&transcript.concat()))
}

/// A stored key or blind.
pub fn deserialize_scalar<S: Suite>(bytes: &[u8]) -> Result<NonZero<S::Scalar>, Failure> {
    let mut repr = <S::Scalar as PrimeField>::Repr::default();
    if bytes.len() != repr.as_ref().len() {
        return Err(format!("a scalar has {} bytes", repr.as_ref().len()).into());
    }
    repr.as_mut().copy_from_slice(bytes);
    let scalar = S::Scalar::from_repr(repr).into_option();
    Ok(NonZero::new(scalar.ok_or("a scalar must be below the group's order")?)?)
}

/// The server's key.
pub fn derive_key<S: Ciphersuite>(
    seed: &[u8; 32],
    info: &[u8],
) -> Result<NonZero<S::Scalar>, Failure> {
    for counter in 0..=255 {
        let input = [seed, &with_length(info)?[..], &[counter]].concat();
        if let Ok(key) = NonZero::new(S::derive_scalar(&input, &tag::<S>("DeriveKeyPair")?)) {
            return Ok(key);
        }
    }
    Err("every key was zero".into())
}

/// The client's request. `blind` is random, and used once.
pub fn blind<S: Ciphersuite>(input: &[u8], blind: &NonZero<S::Scalar>) -> Result<S::Repr, Failure> {
    Ok((hash_to_group::<S>(input)? * blind.get()).to_bytes())
}

/// The server's answer.
pub fn blind_evaluate<S: Ciphersuite>(
    key: &NonZero<S::Scalar>,
    request: &[u8],
) -> Result<S::Repr, Failure> {
    Ok((deserialize_element::<S>(request)? * key.get()).to_bytes())
}

/// The function's value, which the client takes from the answer.
pub fn finalize<S: Ciphersuite>(
    input: &[u8],
    blind: &NonZero<S::Scalar>,
    answer: &[u8],
) -> Result<Vec<u8>, Failure> {
    output::<S>(input, (deserialize_element::<S>(answer)? * blind.inverse()).to_bytes())
}

/// The same value, for a server that knows the input.
pub fn evaluate<S: Ciphersuite>(
    key: &NonZero<S::Scalar>,
    input: &[u8],
) -> Result<Vec<u8>, Failure> {
    output::<S>(input, (hash_to_group::<S>(input)? * key.get()).to_bytes())
}
