#![doc = include_str!("../README.md")]
#![no_std]
#![cfg_attr(
    not(all(target_arch = "x86_64", target_feature = "sse2", not(field_core_portable))),
    allow(dead_code, reason = "without a backend, nothing runs the vector arithmetic")
)]

#[cfg(feature = "alloc")]
extern crate alloc;
// Generated modules name this crate the same way inside and outside it.
extern crate self as field_core;
#[cfg(feature = "std")]
extern crate std;

// Each layer uses only those with a lower number.
#[path = "1_backend/mod.rs"]
mod backend;

#[path = "2_limbs/mod.rs"]
mod integers;

#[path = "3_arithmetic/mod.rs"]
mod arithmetic;

#[path = "4_fields/mod.rs"]
mod kinds;

#[path = "5_hash/mod.rs"]
mod hash;

#[path = "6_suite/mod.rs"]
mod suite;

pub use arithmetic::pair::Fp2;
pub use arithmetic::{error::FieldError, lanes::FiniteField};
pub use hash::expander::{
    Expander, expand_message_xmd, expand_message_xof, hash_to_field, hash_to_field_at,
};
pub use hash::function::{HashFunction, Xof};
pub use hash::{dst::Dst, error::HashError};
pub use integers::bytes::Bytes;
#[cfg(feature = "alloc")]
pub use kinds::extension::{Extension, ExtensionElement};
pub use kinds::{binary::element::Gf2n, foreign::Foreign, prime::element::Fp};
pub use suite::element::{Affine, Element, Mapped};
pub use suite::{batch::DecodeError, hashing::Hasher, hashing::Suite};

#[cfg(feature = "blake2")]
pub use blake2::Blake2b512;
#[cfg(feature = "shake")]
pub use hash::function::{Shake128, Shake256};
#[cfg(feature = "serde")]
pub use serde;
pub use sha2::{Sha256, Sha384, Sha512};
#[cfg(feature = "sha3")]
pub use sha3::{Keccak256, Sha3_256, Sha3_384, Sha3_512};
#[cfg(feature = "zeroize")]
pub use zeroize;
pub use {ff, group, rand_core, subtle};

/// The built-in fields.
pub mod fields {
    pub use crate::kinds::generated::base_fields::{P127, P255, P384};
    pub use crate::kinds::generated::binary_fields::{B127, B283};
    pub use crate::kinds::generated::scalar_fields::{
        Hessian255Scalar, P384Scalar, Quasi127Scalar,
    };
    pub use crate::kinds::generated::small_fields::{F47, F83, F167, F227, F383, F467, F503};
}

/// What the fields that `gen-field` and `gen-suite` print refer to. Such modules keep compiling in
/// later releases.
pub mod define {
    pub use crate::arithmetic::lanes::{Chain, Power};
    pub use crate::kinds::binary::element::Modulus;
    pub use crate::kinds::prime::constants::{Prime, Reduction};
}

/// What the upper layers and the command line share with this crate. Not part of the public API:
/// any release may change it.
#[doc(hidden)]
pub mod internal {
    #[cfg(feature = "std")]
    pub use crate::backend::valgrind::{mark_public, mark_secret};
    pub use crate::backend::{
        cached::Cached, cpu::Instructions, valgrind::declassify, words::opaque,
    };

    pub use crate::integers::{integer, limbs};

    pub use crate::arithmetic::interleaved::Interleaved;
    pub use crate::arithmetic::lanes::{Job, Lanes, Sealed};
    #[cfg(feature = "alloc")]
    pub use crate::arithmetic::polynomial::Polynomial;
    pub use crate::arithmetic::power::windowed;
    pub use crate::arithmetic::roots::{FractionRoot, check_root, checked_root, root, small_power};
    pub use crate::arithmetic::sqrt::{
        Probes, SqrtRatio, is_larger, non_square_vartime, smaller_root_vartime,
    };

    pub use crate::kinds::binary::runtime::{BinaryElement, BinaryField};
    pub use crate::kinds::prime::runtime::{PrimeElement, PrimeField};
    pub use crate::kinds::quadratic::QuadraticBase;

    pub use crate::hash::function::expand_many;

    pub use crate::suite::base_field::{BaseField, uniform_len};
    pub use crate::suite::codec::{read_flagged, same_bytes, write_flagged};
    pub use crate::suite::element::Form;
    pub use crate::suite::group::{
        GroupLaw, OnLadder, Raw, Uncompressed, big_endian, generator_comb,
    };
    pub use crate::suite::hashing::{
        Base, from_expansion_completely, hash_expansions, hashed_generator,
    };
    pub use crate::suite::law::{Array, Factor, Format, LaneBytes, Law, Model};
    pub use crate::suite::recode::ternary_digits;
    pub use crate::suite::windows::{Comb, horner, multiply, multiply_public};
}
