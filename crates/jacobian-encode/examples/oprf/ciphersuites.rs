//! The RFC's ciphersuites on the NIST curves and on decaf448.

use super::protocol::Ciphersuite;
use jacobian_encode::suites;
use sha2::Digest;

#[cfg(any(feature = "p256-sswu", feature = "all-suites"))]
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

#[cfg(any(feature = "p521-sswu", feature = "all-suites"))]
impl Ciphersuite for suites::P521Sswu {
    const IDENTIFIER: &str = "P521-SHA512";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha512::digest(transcript).to_vec()
    }
}

#[cfg(any(feature = "decaf448", feature = "all-suites"))]
impl Ciphersuite for suites::Decaf448 {
    const IDENTIFIER: &str = "decaf448-SHAKE256";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        use sha2::digest::ExtendableOutput;
        let mut output = vec![0; 64];
        shake::Shake256::digest_xof(transcript, &mut output);
        output
    }

    fn derive_scalar(input: &[u8], dst: &jacobian_encode::Dst) -> Self::Scalar {
        Self::hash_to_scalar_rfc9497(input, dst)
    }
}
