//! Boneh and Franklin's identity-based encryption (their FullIdent) on y² = x³ + 1, over a generated
//! field of 1,536 bits. It shows where hashing to a curve fits; it is not for production.
//!
//! Run it with `cargo run --release --example boneh_franklin`.

mod field;
mod pairing;

use field::{COFACTOR, Fq, ORDER};
use jacobian_encode::ff::{Field, PrimeField};
use jacobian_encode::field_core::{Sha256, expand_message_xmd};
use jacobian_encode::{Binomial, Dst, EllipticGroup, Extension, Point};
use pairing::{Target, power, tate};

type Failure = Box<dyn std::error::Error>;
/// An exponent, 128 bits longer than q so that it is uniform modulo q.
type Exponent = [u8; 48];

struct Parameters {
    /// Its hashes land in the subgroup of order q.
    group: EllipticGroup<Binomial<Fq>>,
    extension: Extension<Fq>,
    generator: Point<Fq>,
    master_public: Point<Fq>,
}

struct Ciphertext {
    commitment: Point<Fq>,
    masked_seed: Vec<u8>,
    masked_message: Vec<u8>,
}

/// `data` XOR a stream derived from `key`.
fn mask(purpose: &str, key: &[u8], data: &[u8]) -> Result<Vec<u8>, Failure> {
    let mut stream = vec![0; data.len()];
    expand_message_xmd::<Sha256>(
        key,
        &Dst::new(format!("EXAMPLE-IBE-V01-{purpose}").as_bytes())?,
        &mut stream,
    )?;
    Ok(stream.iter().zip(data).map(|(a, b)| a ^ b).collect())
}

fn exponent_of(seed: &[u8], message: &[u8]) -> Result<Vec<u8>, Failure> {
    mask("EXPONENT", &[seed, message].concat(), &[0; size_of::<Exponent>()])
}

fn bytes_of(shared: Target<'_>) -> Vec<u8> {
    shared.coefficients().iter().flat_map(|c| c.to_repr().0).collect()
}

impl Parameters {
    /// The public parameters and the master secret.
    fn set_up() -> Result<(Self, Exponent), Failure> {
        let group = EllipticGroup::new(Binomial::new(3, Fq::ONE)?)?.with_cofactor(COFACTOR)?;
        let generator = group.hash(b"", &Dst::new(b"EXAMPLE-IBE-V01-GENERATOR")?);
        assert_eq!(group.multiply(&generator, ORDER)?, group.identity());
        let secret: Exponent = rand::random();
        let master_public = group.multiply(&generator, &secret)?;
        Ok((
            Self { group, extension: Extension::new(&[Fq::ONE; 2])?, generator, master_public },
            secret,
        ))
    }

    /// Anyone can compute anyone's public key: this is the hash to the curve.
    fn public_key(&self, identity: &str) -> Result<Point<Fq>, Failure> {
        Ok(self.group.hash(identity.as_bytes(), &Dst::new(b"EXAMPLE-IBE-V01-IDENTITY")?))
    }

    fn extract(&self, secret: &Exponent, identity: &str) -> Result<Point<Fq>, Failure> {
        Ok(self.group.multiply(&self.public_key(identity)?, secret)?)
    }

    fn encrypt(&self, identity: &str, message: &[u8]) -> Result<Ciphertext, Failure> {
        let seed: [u8; 32] = rand::random();
        let exponent = exponent_of(&seed, message)?;
        let shared = power(
            tate(&self.extension, &self.public_key(identity)?, &self.master_public)?,
            &exponent,
        );
        Ok(Ciphertext {
            commitment: self.group.multiply(&self.generator, &exponent)?,
            masked_seed: mask("SEED", &bytes_of(shared), &seed)?,
            masked_message: mask("MESSAGE", &seed, message)?,
        })
    }

    /// None if the key is not the recipient's, or the ciphertext was altered.
    fn decrypt(
        &self,
        key: &Point<Fq>,
        ciphertext: &Ciphertext,
    ) -> Result<Option<Vec<u8>>, Failure> {
        let shared = tate(&self.extension, key, &ciphertext.commitment)?;
        let seed = mask("SEED", &bytes_of(shared), &ciphertext.masked_seed)?;
        let message = mask("MESSAGE", &seed, &ciphertext.masked_message)?;
        let commitment = self.group.multiply(&self.generator, &exponent_of(&seed, &message)?)?;
        Ok((commitment == ciphertext.commitment).then_some(message))
    }
}

fn main() -> Result<(), Failure> {
    let (parameters, secret) = Parameters::set_up()?;
    let message = b"Meet me at noon.";
    let ciphertext = parameters.encrypt("bob@example.com", message)?;
    for (identity, expected) in
        [("bob@example.com", Some(message.to_vec())), ("eve@example.com", None)]
    {
        let read = parameters.decrypt(&parameters.extract(&secret, identity)?, &ciphertext)?;
        assert_eq!(read, expected);
        println!("{identity} reads {:?}", read.as_deref().map(String::from_utf8_lossy));
    }
    Ok(())
}
