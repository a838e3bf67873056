#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
// Generated modules name this crate the same way inside and outside it.
extern crate self as field_core;
#[cfg(feature = "std")]
extern crate std;

mod backend;
mod binary;
mod bytes;
mod error;
#[cfg(feature = "alloc")]
mod extension;
mod field;
mod foreign;
mod hash;
mod integer;
mod lanes;
mod limbs;
mod operators;
#[cfg(feature = "alloc")]
mod polynomial;
mod power;
mod prime;
mod roots;
#[cfg(feature = "serde")]
mod serialize;
mod sqrt;
mod suite;

mod generated {
    pub mod base_fields;
    pub mod binary_fields;
    pub mod scalar_fields;
    pub mod sha2;
    pub mod small_fields;
}

pub use binary::Gf2n;
pub use bytes::Bytes;
pub use error::{FieldError, HashError};
#[cfg(feature = "alloc")]
pub use extension::{Extension, ExtensionElement};
pub use field::FiniteField;
pub use foreign::Foreign;
pub use hash::{Dst, HashFunction, expand_message_xmd, hash_to_field};
pub use prime::Fp;
#[cfg(feature = "serde")]
pub use serde;
pub use sha2::{Sha256, Sha384, Sha512};
pub use suite::{Affine, Element, Hasher, Mapped, Suite};
#[cfg(feature = "zeroize")]
pub use zeroize;
pub use {ff, group, rand_core, subtle};

/// The built-in fields.
pub mod fields {
    pub use crate::generated::base_fields::{P127, P255, P384};
    pub use crate::generated::binary_fields::{B127, B283};
    pub use crate::generated::scalar_fields::{Hessian255Scalar, P384Scalar, Quasi127Scalar};
    pub use crate::generated::small_fields::{F47, F83, F167, F227, F383, F467, F503};
}

/// What a module printed by `gen-field` refers to. Such modules keep compiling in later releases.
pub mod define {
    pub use crate::power::{Chain, Power};
    pub use crate::prime::{Prime, Reduction};
}

/// What the upper layers and the command line share with this crate. Not part of the public API:
/// any release may change it.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "std")]
    pub use crate::backend::valgrind::{mark_public, mark_secret};
    pub use crate::backend::{declassify, force_portable, has_carryless, has_vectors};
    pub use crate::binary::runtime::{BinaryElement, BinaryField};
    pub use crate::field::Sealed;
    /// Variable-time arithmetic on public integers.
    pub mod integer {
        pub use crate::integer::{bit, bit_length, decrement, increment, shift_right};
    }
    pub use crate::hash::{FieldHasher, expand_many};
    pub use crate::lanes::{Interleaved, Job, Lanes};
    #[cfg(feature = "alloc")]
    pub use crate::polynomial::Polynomial;
    pub use crate::prime::runtime::{PrimeElement, PrimeField};
    pub use crate::roots::{FractionRoot, check_root, root, small_power};
    pub use crate::sqrt::{Probes, SqrtRatio, is_larger, non_square_vartime, smaller_root_vartime};
    pub use crate::suite::{
        GroupLaw, Pipeline, hash_uniform_batch, multiply, read_flagged, write_flagged,
    };
}
