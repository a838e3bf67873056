//! The RFC's ciphersuite on ristretto255, which the web example takes too.

use super::protocol::Ciphersuite;
use jacobian_encode::{Dst, suites};
use sha2::Digest;

impl Ciphersuite for suites::Ristretto255 {
    const IDENTIFIER: &str = "ristretto255-SHA512";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha512::digest(transcript).to_vec()
    }

    fn derive_scalar(input: &[u8], dst: &Dst) -> Self::Scalar {
        Self::hash_to_scalar_rfc9497(input, dst)
    }
}
