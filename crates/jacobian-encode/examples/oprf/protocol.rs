//! The base mode of RFC 9497, over any suite. The functions have the RFC's names.

use jacobian_encode::ff::Field;
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Dst, Suite, suites};
use sha2::Digest;

pub type Failure = Box<dyn std::error::Error>;

pub trait Ciphersuite: Suite {
    const IDENTIFIER: &str;

    /// The RFC's `Hash`, which gives the output.
    fn digest(transcript: &[u8]) -> Vec<u8>;

    fn derive_scalar(input: &[u8], dst: &Dst) -> Result<Self::Scalar, Failure> {
        Ok(Self::hash_to_scalar(input, dst))
    }
}

#[cfg(feature = "p256-sswu")]
impl Ciphersuite for suites::P256Sswu {
    const IDENTIFIER: &str = "P256-SHA256";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha256::digest(transcript).to_vec()
    }
}

impl Ciphersuite for suites::P384Sswu {
    const IDENTIFIER: &str = "P384-SHA384";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha384::digest(transcript).to_vec()
    }
}

#[cfg(feature = "p521-sswu")]
impl Ciphersuite for suites::P521Sswu {
    const IDENTIFIER: &str = "P521-SHA512";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha512::digest(transcript).to_vec()
    }
}

#[cfg(feature = "ristretto255")]
impl Ciphersuite for suites::Ristretto255 {
    const IDENTIFIER: &str = "ristretto255-SHA512";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha512::digest(transcript).to_vec()
    }

    /// Here the RFC reads 64 little-endian bytes, and does not use `hash_to_field`.
    fn derive_scalar(input: &[u8], dst: &Dst) -> Result<Self::Scalar, Failure> {
        let mut bytes = [0; 64];
        jacobian_encode::field_core::expand_message_xmd::<Self::Hash>(input, dst, &mut bytes)?;
        Ok(jacobian_encode::ff::FromUniformBytes::from_uniform_bytes(&bytes))
    }
}

#[cfg(feature = "decaf448")]
impl Ciphersuite for suites::Decaf448 {
    const IDENTIFIER: &str = "decaf448-SHAKE256";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        use sha2::digest::ExtendableOutput;
        let mut output = vec![0; 64];
        shake::Shake256::digest_xof(transcript, &mut output);
        output
    }

    /// Here too the RFC reads 64 little-endian bytes.
    fn derive_scalar(input: &[u8], dst: &Dst) -> Result<Self::Scalar, Failure> {
        let mut bytes = [0; 64];
        jacobian_encode::field_core::expand_message_xof::<Self::Hash>(input, dst, 224, &mut bytes)?;
        bytes.reverse();
        Ok(Self::Scalar::from_be_bytes_reduced(&bytes))
    }
}

/// Each purpose has a tag of its own. The zero byte names the base mode.
fn tag<S: Ciphersuite>(purpose: &str) -> Result<Dst, Failure> {
    Ok(Dst::new(format!("{purpose}OPRFV1-\0-{}", S::IDENTIFIER).as_bytes())?)
}

fn with_length(bytes: &[u8]) -> Result<Vec<u8>, Failure> {
    let length = u16::try_from(bytes.len()).map_err(|_| "an input has over 65,535 bytes")?;
    Ok([&length.to_be_bytes(), bytes].concat())
}

fn deserialize<S: Suite>(bytes: &S::Repr) -> Result<S::Output, Failure> {
    let element = S::Output::from_bytes(bytes)
        .into_option()
        .filter(|element| (!element.is_identity()).into());
    Ok(element.ok_or("the bytes are no element, or the identity")?)
}

/// The server's key.
pub fn derive_key<S: Ciphersuite>(seed: &[u8; 32], info: &[u8]) -> Result<S::Scalar, Failure> {
    for counter in 0..=255 {
        let input = [seed, &with_length(info)?[..], &[counter]].concat();
        let key = S::derive_scalar(&input, &tag::<S>("DeriveKeyPair")?)?;
        if (!key.is_zero()).into() {
            return Ok(key);
        }
    }
    Err("every key was zero".into())
}

/// The client's request. `blind` is random, and used once.
pub fn blind<S: Ciphersuite>(input: &[u8], blind: &S::Scalar) -> Result<S::Repr, Failure> {
    let request = S::hash(input, &tag::<S>("HashToGroup-")?) * blind;
    if request.is_identity().into() {
        Err("the input or the blind is invalid".into())
    } else {
        Ok(request.to_bytes())
    }
}

/// The server's answer.
pub fn blind_evaluate<S: Ciphersuite>(
    key: &S::Scalar,
    request: &S::Repr,
) -> Result<S::Repr, Failure> {
    Ok((deserialize::<S>(request)? * key).to_bytes())
}

/// The function's value, which the client takes from the answer.
pub fn finalize<S: Ciphersuite>(
    input: &[u8],
    blind: &S::Scalar,
    answer: &S::Repr,
) -> Result<Vec<u8>, Failure> {
    let element =
        deserialize::<S>(answer)? * blind.invert().into_option().ok_or("the blind is zero")?;
    let transcript =
        [with_length(input)?, with_length(element.to_bytes().as_ref())?, b"Finalize".into()];
    Ok(S::digest(&transcript.concat()))
}
