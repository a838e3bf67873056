//! Identity-based encryption: Boneh and Franklin's FullIdent
//! (<https://doi.org/10.1137/S0097539701398521>) as a key encapsulation, on either pairing.
//!
//! An authority holds a [`MasterKey`], and publishes its [`PublicKey`]. With that and any identity, a
//! sender makes a fresh [`SharedSecret`] and a [`Ciphertext`]. The authority gives the owner of the
//! identity a [`UserKey`], which takes the ciphertext back to the secret. Use the secret as the key of
//! an authenticated cipher.
//!
//! ```
//! # #[cfg(any(feature = "all-suites", all(feature = "bls12-381-g1", feature = "bls12-381-g2")))] {
//! use jacobian_encode::engines::Bls12381;
//! use jacobian_encode::ibe::{Ciphertext, MasterKey};
//!
//! let master = MasterKey::<Bls12381>::random(&mut rand::rng());
//! let (ciphertext, secret) = master.public_key().encapsulate(b"alice@example.com", &mut rand::rng());
//!
//! let received = Ciphertext::from_slice(ciphertext.to_bytes().as_ref())?;
//! assert_eq!(master.extract(b"alice@example.com").decapsulate(&received)?, secret);
//! assert!(master.extract(b"eve@example.com").decapsulate(&received).is_err());
//! # }
//! # Ok::<(), jacobian_encode::ibe::IbeError>(())
//! ```
//!
//! **The format is our own**, so no other library reads it. The repository's `docs/ibe.md` defines it.
//! Whoever holds the master key can open every ciphertext.
//!
//! Every step takes constant time, and allocates nothing; but a format of `serde` may do neither. A refusal reveals only that it happened. With
//! the feature `zeroize`, the two secret keys and the shared secret are wiped when they are dropped.

mod ciphertext;
mod element;
mod engine;
mod error;
mod hashes;
mod master_key;
mod public_key;
mod secret;
#[cfg(feature = "serde")]
mod serialize;
mod user_key;

pub use ciphertext::Ciphertext;
pub use engine::IbeEngine;
pub use error::IbeError;
pub use master_key::MasterKey;
pub use public_key::PublicKey;
pub use secret::SharedSecret;
pub use user_key::UserKey;
