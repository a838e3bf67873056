//! The oblivious pseudorandom function of RFC 9497. The client learns F(key, input), and the server
//! learns nothing of the input.
//!
//! Run it with `cargo run --release --example oprf --features all-suites`.

mod batches;
mod ciphersuites;
/// `cargo xtask gen-suite --name Gks128 --preset gks128` prints this.
#[path = "generated/gks128.rs"]
mod gks128;
mod protocol;
#[cfg(any(feature = "ristretto255", feature = "all-suites"))]
mod ristretto255;

use jacobian_encode::ff::{Field, PrimeField};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::*;
use protocol::{Ciphersuite, Failure, NonZero};
use protocol::{blind, blind_evaluate, derive_key, deserialize_scalar, evaluate, finalize};
use sha2::Digest;

/// The RFC does not know these two groups of genus 2, but any suite needs only a name and a hash.
impl Ciphersuite for Quasi127 {
    const IDENTIFIER: &str = "quasi127-SHA256";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha256::digest(transcript).to_vec()
    }
}

impl Ciphersuite for gks128::Gks128 {
    const IDENTIFIER: &str = "gks128-SHA256";

    fn digest(transcript: &[u8]) -> Vec<u8> {
        sha2::Sha256::digest(transcript).to_vec()
    }
}

fn demonstrate<S: Ciphersuite>() -> Result<(), Failure> {
    let key = derive_key::<S>(&rand::random(), b"example")?;
    let (input, factor) = (b"correct horse", NonZero::random(&mut rand::rng()));
    let request = blind::<S>(input, &factor)?;
    let answer = blind_evaluate::<S>(&key, request.as_ref())?;
    let output = finalize::<S>(input, &factor, answer.as_ref())?;
    assert_eq!(output, evaluate::<S>(&key, input)?);
    assert_ne!(output, evaluate::<S>(&key, b"battery staple")?);

    // A client with many inputs sends them together.
    let inputs = Vec::from_iter((0..20).map(|i| format!("user{i}@example.com")));
    let factors = Vec::from_iter(inputs.iter().map(|_| NonZero::random(&mut rand::rng())));
    let requests = batches::blind::<S>(&inputs, &factors)?;
    let answers = batches::blind_evaluate::<S>(&key, &requests)?;
    let singly = inputs.iter().map(|input| evaluate::<S>(&key, input.as_bytes()));
    assert_eq!(
        batches::finalize::<S>(&inputs, &factors, &answers)?,
        singly.collect::<Result<Vec<_>, _>>()?
    );
    assert!(batches::finalize::<S>(&inputs, &factors, &answers[1..]).is_err());

    // Zero is no key and no blind, and neither party takes the identity from the other.
    let [zero, one] = [S::Scalar::ZERO, S::Scalar::ONE].map(|scalar| scalar.to_repr());
    assert!(deserialize_scalar::<S>(zero.as_ref()).is_err());
    assert!(deserialize_scalar::<S>(one.as_ref()).is_ok());
    let identity = S::Output::identity().to_bytes();
    assert!(blind_evaluate::<S>(&key, identity.as_ref()).is_err());
    assert!(finalize::<S>(input, &factor, identity.as_ref()).is_err());
    assert!(batches::blind_evaluate::<S>(&key, &[requests[0], identity]).is_err());

    println!("{}: {}", S::IDENTIFIER, hex::encode(output));
    Ok(())
}

fn main() -> Result<(), Failure> {
    #[cfg(any(feature = "ristretto255", feature = "all-suites"))]
    demonstrate::<Ristretto255>()?;
    #[cfg(any(feature = "p256-sswu", feature = "all-suites"))]
    demonstrate::<P256Sswu>()?;
    demonstrate::<P384Sswu>()?;
    #[cfg(any(feature = "p521-sswu", feature = "all-suites"))]
    demonstrate::<P521Sswu>()?;
    #[cfg(any(feature = "decaf448", feature = "all-suites"))]
    demonstrate::<Decaf448>()?;
    demonstrate::<gks128::Gks128>()?;
    demonstrate::<Quasi127>()
}
