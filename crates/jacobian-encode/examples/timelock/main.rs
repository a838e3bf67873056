//! Encrypts to a future round of a randomness beacon, in the format of drand's `tlock`. It uses this
//! library's hashes to BLS12-381 and its pairing.
//!
//! Run it with `cargo run --release --example timelock --features all-suites,pairing`.

#[path = "../common/nonzero.rs"]
mod nonzero;
mod scheme;

use jacobian_encode::group::Group;
use jacobian_encode::suites::{Bls12381G1, Bls12381G2};
use nonzero::NonZero;
use scheme::{Beacon, decrypt, encrypt, identity, verify};

fn demonstrate<B: Beacon>() -> Option<()> {
    // A beacon of our own. A real one publishes its key, and a signature in each round.
    let secret = *NonZero::<B::Scalar>::random(&mut rand::rng()).get();
    let (public_key, sign) =
        (B::Key::mul_by_generator(&secret), |round| identity::<B>(round) * secret);

    let message = b"Meet me at noon.";
    let ciphertext = encrypt::<B>(&public_key, 1000, message, &rand::random::<[u8; 16]>())?;
    assert_eq!(decrypt::<B>(&sign(999), &ciphertext), None);
    assert!(verify::<B>(&public_key, 1000, &sign(1000)));
    let read = decrypt::<B>(&sign(1000), &ciphertext).filter(|read| read == message)?;
    println!(
        "{}: round 999 opens nothing, and round 1000 opens {:?}",
        B::NAME,
        String::from_utf8_lossy(&read)
    );
    Some(())
}

fn main() -> Result<(), &'static str> {
    demonstrate::<Bls12381G1>()
        .and_then(|()| demonstrate::<Bls12381G2>())
        .ok_or("the message was lost")
}
