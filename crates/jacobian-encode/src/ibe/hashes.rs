//! The scheme's four hash functions. Each has a tag of its own, so a user's key is no BLS signature.

use super::engine::IbeEngine;
use super::secret::{Secret, SharedSecret};
use field_core::group::GroupEncoding;
use field_core::{Bytes, Dst, Sha256, Suite, expand_message_xmd};

/// The length of the random seed σ.
pub const SEED_LEN: usize = 32;

/// σ, or σ under its mask.
pub type Seed = [u8; SEED_LEN];

/// Lends the two pieces as one string, of at most 256 bytes.
fn joined<R>([first, second]: [&[u8]; 2], borrower: impl FnOnce(&[u8]) -> R) -> R {
    let mut room = Secret::<Bytes<256>>::default();
    let whole = &mut room[..first.len() + second.len()];
    whole[..first.len()].copy_from_slice(first);
    whole[first.len()..].copy_from_slice(second);
    borrower(whole)
}

fn tag<E: IbeEngine>(purpose: &str) -> Dst {
    joined([E::TAG_PREFIX, purpose].map(str::as_bytes), Dst::new).expect("the tag is not empty")
}

fn expand<E: IbeEngine>(message: &[u8], purpose: &str) -> Secret<[u8; 32]> {
    let mut bytes = Secret::<[u8; 32]>::default();
    expand_message_xmd::<Sha256>(message, &tag::<E>(purpose), &mut *bytes)
        .expect("it is one block");
    bytes
}

/// Q, the element of an identity.
pub fn hash_identity<E: IbeEngine>(identity: &[u8]) -> E::G1 {
    E::First::hash(identity, &tag::<E>("IDENTITY"))
}

/// r, which the receiver computes again. That is Fujisaki and Okamoto's check.
pub fn nonce<E: IbeEngine>(seed: &Seed) -> Secret<E::Fr> {
    Secret::new(E::First::hash_to_scalar(seed, &tag::<E>("NONCE")))
}

/// Puts the mask of a pairing's value on σ, or takes it off.
pub fn toggle_mask<E: IbeEngine>(seed: &Seed, value: &E::Gt) -> Secret<Seed> {
    let mut mask = expand::<E>(Secret::new(value.to_bytes()).as_ref(), "MASK");
    mask.iter_mut().zip(seed).for_each(|(mask, byte)| *mask ^= byte);
    mask
}

/// The secret of σ and its ciphertext.
pub fn shared_secret<E: IbeEngine>(seed: &Seed, ciphertext: &[u8]) -> SharedSecret {
    SharedSecret(joined([seed, ciphertext], |message| expand::<E>(message, "SECRET")))
}
