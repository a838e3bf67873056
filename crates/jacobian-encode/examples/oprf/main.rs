//! The oblivious pseudorandom function of RFC 9497. The client learns F(key, input), and the server
//! learns nothing of the input.
//!
//! Run it with `cargo run --release --example oprf --features all-suites`.

/// `cargo xtask gen-suite --name Gks128 --preset gks128` prints this.
#[path = "generated/gks128.rs"]
mod gks128;
mod protocol;

use jacobian_encode::ff::Field;
use jacobian_encode::suites::*;
use protocol::{Ciphersuite, Failure, blind, blind_evaluate, derive_key, finalize};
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
    let ask = |input: &[u8]| {
        let factor = S::Scalar::random(&mut rand::rng());
        finalize::<S>(input, &factor, &blind_evaluate::<S>(&key, &blind::<S>(input, &factor)?)?)
    };
    let output = ask(b"correct horse")?;
    assert!(output == ask(b"correct horse")? && output != ask(b"battery staple")?);
    println!("{}: {}", S::IDENTIFIER, hex::encode(output));
    Ok(())
}

fn main() -> Result<(), Failure> {
    #[cfg(feature = "ristretto255")]
    demonstrate::<Ristretto255>()?;
    #[cfg(feature = "p256-sswu")]
    demonstrate::<P256Sswu>()?;
    demonstrate::<P384Sswu>()?;
    #[cfg(feature = "p521-sswu")]
    demonstrate::<P521Sswu>()?;
    #[cfg(feature = "decaf448")]
    demonstrate::<Decaf448>()?;
    demonstrate::<gks128::Gks128>()?;
    demonstrate::<Quasi127>()
}
