//! The RFC's ciphersuite on ristretto255, which the web example takes too.

use super::protocol::{Ciphersuite, Failure};
use jacobian_encode::{Dst, suites};
use sha2::Digest;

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
