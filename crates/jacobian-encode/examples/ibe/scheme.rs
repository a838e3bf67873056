//! Boneh and Franklin's identity-based encryption, with the Fujisaki–Okamoto check (their FullIdent).
//!
//! G is the generator, s the master key, H the suite's hash and e the pairing. The private key of an
//! identity is s·H(identity), and both sides reach e(sG, r·H(identity)) = e(rG, s·H(identity)).
//!
//! Hashing and every product by s or r take constant time. **The pairing does not.** Someone who can
//! time `decrypt` may learn about that user's private key, and someone who can time `encrypt` about
//! the message. The master key never enters a pairing.

#[path = "../common/nonzero.rs"]
mod nonzero;

use crate::pairing::{Failure, Supersingular, pair_vartime};
use jacobian_encode::field_core::{Sha256, expand_message_xmd};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Dst, HashError};
use nonzero::NonZero;

pub struct Ciphertext<S: Supersingular> {
    /// rG.
    commitment: S::Repr,
    masked_seed: Vec<u8>,
    masked_message: Vec<u8>,
}

/// Each of the scheme's four hash functions has a tag of its own.
fn tag<S: Supersingular>(purpose: &str) -> Result<Dst, HashError> {
    Dst::new(format!("EXAMPLE-IBE-V01-{}-{purpose}", S::NAME).as_bytes())
}

/// `data` XOR a stream that `key` fixes.
fn mask(key: &[u8], dst: &Dst, data: &[u8]) -> Result<Vec<u8>, HashError> {
    let mut stream = vec![0; data.len()];
    expand_message_xmd::<Sha256>(key, dst, &mut stream)?;
    Ok(stream.iter().zip(data).map(|(a, b)| a ^ b).collect())
}

/// r. The receiver can compute it again, which is how a changed ciphertext shows.
fn nonce<S: Supersingular>(seed: &[u8], message: &[u8]) -> Result<S::Scalar, HashError> {
    Ok(S::hash_to_scalar(&[seed, message].concat(), &tag::<S>("NONCE")?))
}

/// The master key s and the public key sG.
pub fn setup<S: Supersingular>() -> (NonZero<S::Scalar>, S::Output) {
    let master_key = NonZero::<S::Scalar>::random(&mut rand::rng());
    let public_key = S::Output::generator() * master_key.get();
    (master_key, public_key)
}

/// The private key of an identity.
pub fn extract<S: Supersingular>(
    master_key: &NonZero<S::Scalar>,
    identity: &str,
) -> Result<S::Output, HashError> {
    Ok(S::hash(identity.as_bytes(), &tag::<S>("IDENTITY")?) * master_key.get())
}

pub fn encrypt<S: Supersingular>(
    public_key: &S::Output,
    identity: &str,
    message: &[u8],
) -> Result<Ciphertext<S>, Failure> {
    if public_key.is_identity().into() {
        return Err("the public key is the identity, so anyone could decrypt".into());
    }
    // The seed has 32 bytes however short the message is, so it cannot be guessed.
    let seed: [u8; 32] = rand::random();
    let r = NonZero::new(nonce::<S>(&seed, message)?)?;
    let shared = pair_vartime::<S>(public_key, &extract::<S>(&r, identity)?)?;
    Ok(Ciphertext {
        commitment: (S::Output::generator() * r.get()).to_bytes(),
        masked_seed: mask(&shared, &tag::<S>("SEED")?, &seed)?,
        masked_message: mask(&seed, &tag::<S>("MESSAGE")?, message)?,
    })
}

/// None if the key is not the receiver's, or the ciphertext was changed.
pub fn decrypt<S: Supersingular>(
    private_key: &S::Output,
    ciphertext: &Ciphertext<S>,
) -> Result<Option<Vec<u8>>, Failure> {
    let commitment = S::Output::from_bytes(&ciphertext.commitment).into_option();
    let Some(commitment) = commitment.filter(|_| ciphertext.masked_seed.len() == 32) else {
        return Ok(None);
    };
    if (commitment.is_identity() | private_key.is_identity()).into() {
        return Ok(None);
    }
    let shared = pair_vartime::<S>(&commitment, private_key)?;
    let seed = mask(&shared, &tag::<S>("SEED")?, &ciphertext.masked_seed)?;
    let message = mask(&seed, &tag::<S>("MESSAGE")?, &ciphertext.masked_message)?;
    Ok((S::Output::generator() * nonce::<S>(&seed, &message)? == commitment).then_some(message))
}

/// Sends one message, and checks that nobody else reads it and that no change goes unseen.
pub fn demonstrate<S: Supersingular>() -> Result<(), Failure> {
    let ((master_key, public_key), message) = (setup::<S>(), b"Meet me at noon.");
    let bob = extract::<S>(&master_key, "bob@example.com")?;
    let eve = extract::<S>(&master_key, "eve@example.com")?;

    let sent = encrypt::<S>(&public_key, "bob@example.com", message)?;
    let read = decrypt(&bob, &sent)?.ok_or("Bob's key failed")?;
    assert_eq!(read, message);
    println!("bob@example.com reads {:?}", String::from_utf8(read)?);
    assert_eq!(decrypt(&eve, &sent)?, None);
    println!("eve@example.com reads nothing");

    assert!(encrypt::<S>(&S::Output::identity(), "bob@example.com", message).is_err());

    let changes: [fn(&mut Ciphertext<S>); 5] = [
        |ciphertext| ciphertext.commitment = S::Output::identity().to_bytes(),
        |ciphertext| ciphertext.commitment.as_mut()[9] ^= 1,
        |ciphertext| ciphertext.commitment = S::Output::generator().to_bytes(),
        |ciphertext| ciphertext.masked_seed[0] ^= 1,
        |ciphertext| ciphertext.masked_message[0] ^= 1,
    ];
    for change in changes {
        let mut changed = encrypt::<S>(&public_key, "bob@example.com", message)?;
        change(&mut changed);
        assert_eq!(decrypt(&bob, &changed)?, None);
    }
    println!("a changed ciphertext does not decrypt");
    Ok(())
}
