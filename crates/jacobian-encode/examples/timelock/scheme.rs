//! drand's timelock encryption: Boneh and Franklin's scheme on BLS12-381, where an identity is the
//! number of a round and its private key is the beacon's BLS signature on that round.

use jacobian_encode::engines::Bls12381;
use jacobian_encode::ff::PrimeField;
use jacobian_encode::group::{Curve, Group, GroupEncoding};
use jacobian_encode::pairing::Engine;
use jacobian_encode::suites::{
    Bls12381G1, Bls12381G1Element, Bls12381G2, Bls12381G2Element, Bls12381Scalar,
};
use jacobian_encode::{Dst, Suite};
use sha2::{Digest, Sha256};

/// The lengths of a message. σ is as long, so a shorter message would let σ be guessed, and one
/// digest masks no more.
const LENGTHS: std::ops::RangeInclusive<usize> = 16..=32;

/// The suite that a beacon hashes its rounds with. Its public key is in the other group.
pub trait Beacon: Suite<Scalar = Bls12381Scalar> {
    type Key: Group<Scalar = Bls12381Scalar> + GroupEncoding;
    const TAG: &str;

    fn pair(signature: &Self::Output, key: &Self::Key) -> Vec<u8>;
}

impl Beacon for Bls12381G1 {
    type Key = Bls12381G2Element;
    const TAG: &str = "BLS_SIG_BLS12381G1_XMD:SHA-256_SSWU_RO_NUL_";

    /// The value is the sum of (aₖ + bₖi)·wᵏ, and its bytes are a₀, b₀, …, a₅, b₅. drand writes the
    /// odd powers of w before the even ones, each from the highest down, and bₖ before aₖ.
    fn pair(signature: &Bls12381G1Element, key: &Bls12381G2Element) -> Vec<u8> {
        let bytes = Bls12381::pairing(&signature.to_affine(), &key.to_affine()).to_bytes();
        let (coefficients, _) = bytes.as_ref().as_chunks::<48>();
        [5, 3, 1, 4, 2, 0].map(|k| [coefficients[2 * k + 1], coefficients[2 * k]]).concat().concat()
    }
}

impl Beacon for Bls12381G2 {
    type Key = Bls12381G1Element;
    const TAG: &str = "BLS_SIG_BLS12381G2_XMD:SHA-256_SSWU_RO_NUL_";

    fn pair(signature: &Bls12381G2Element, key: &Bls12381G1Element) -> Vec<u8> {
        Bls12381G1::pair(key, signature)
    }
}

/// U = rG, V = σ ⊕ H₂(the pairing), and W = message ⊕ H₄(σ).
#[derive(Debug, PartialEq)]
pub struct Ciphertext<K> {
    pub u: K,
    pub v: Vec<u8>,
    pub w: Vec<u8>,
}

/// The point that the beacon signs in a round.
pub fn identity<B: Beacon>(round: u64) -> B::Output {
    B::hash(
        &Sha256::digest(round.to_be_bytes()),
        &Dst::new(B::TAG.as_bytes()).expect("the tag is not empty"),
    )
}

/// Whether the beacon signed the round. The identity would pass as its own signature on every round.
pub fn verify<B: Beacon>(public_key: &B::Key, round: u64, signature: &B::Output) -> bool {
    !bool::from(public_key.is_identity() | signature.is_identity())
        && B::pair(signature, &B::Key::generator()) == B::pair(&identity::<B>(round), public_key)
}

fn mask(label: &str, key: &[u8], data: &[u8]) -> Vec<u8> {
    Sha256::new_with_prefix(label)
        .chain_update(key)
        .finalize()
        .iter()
        .zip(data)
        .map(|(a, b)| a ^ b)
        .collect()
}

/// r = H₃(σ, message): the first of a series of 255-bit integers that is below the group's order.
/// The number of tries shows in the time, as in every implementation of this format.
fn nonce(sigma: &[u8], message: &[u8]) -> Option<Bls12381Scalar> {
    let start =
        Sha256::new_with_prefix("IBE-H3").chain_update(sigma).chain_update(message).finalize();
    (1..u16::MAX).find_map(|counter| {
        let mut bytes: [u8; 32] =
            Sha256::new_with_prefix(counter.to_le_bytes()).chain_update(start).finalize().into();
        bytes[0] >>= 1;
        bytes.reverse();
        Bls12381Scalar::from_repr(bytes).into()
    })
}

/// `sigma` is random and as long as the message. None unless that has 16 to 32 bytes, so encrypt
/// a key; and none if the public key is the identity, for which anyone knows the pairing.
pub fn encrypt<B: Beacon>(
    public_key: &B::Key,
    round: u64,
    message: &[u8],
    sigma: &[u8],
) -> Option<Ciphertext<B::Key>> {
    let fits = LENGTHS.contains(&message.len()) && sigma.len() == message.len();
    if !fits || public_key.is_identity().into() {
        return None;
    }
    let r = nonce(sigma, message)?;
    let shared = B::pair(&(identity::<B>(round) * r), public_key);
    Some(Ciphertext {
        u: B::Key::mul_by_generator(&r),
        v: mask("IBE-H2", &shared, sigma),
        w: mask("IBE-H4", sigma, message),
    })
}

/// None if the signature is not that of the round, or the ciphertext was changed.
pub fn decrypt<B: Beacon>(
    signature: &B::Output,
    Ciphertext { u, v, w }: &Ciphertext<B::Key>,
) -> Option<Vec<u8>> {
    let fits = LENGTHS.contains(&v.len()) && w.len() == v.len();
    if !fits || (signature.is_identity() | u.is_identity()).into() {
        return None;
    }
    let sigma = mask("IBE-H2", &B::pair(signature, u), v);
    let message = mask("IBE-H4", &sigma, w);
    (B::Key::mul_by_generator(&nonce(&sigma, &message)?) == *u).then_some(message)
}
