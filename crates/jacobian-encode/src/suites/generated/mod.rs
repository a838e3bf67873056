// Written by `cargo xtask codegen`. Do not edit.

pub use field_core::fields::Quasi127Scalar;
pub(super) mod quasi127;
pub use quasi127::{
    Quasi127,
    Quasi127Base,
    Quasi127Group,
    Quasi127Element,
    Quasi127Affine,
};

#[cfg(feature = "_cp8-g1")]
pub(super) mod cp8_g1;
#[cfg(feature = "_cp8-g1")]
pub use cp8_g1::{
    Cp8G1,
    Cp8G1Base,
    Cp8G1Scalar,
    Cp8G1Group,
    Cp8G1Element,
    Cp8G1Affine,
};

#[cfg(feature = "_cp8-g2")]
pub(super) mod cp8_g2;
#[cfg(feature = "_cp8-g2")]
pub use cp8_g2::{
    Cp8G2,
    Cp8G2Base,
    Cp8G2Scalar,
    Cp8G2Group,
    Cp8G2Element,
    Cp8G2Affine,
};

#[cfg(any(feature = "_cp8-g1", feature = "_cp8-g2"))]
mod cp8_fields;
#[cfg(any(feature = "_cp8-g1", feature = "_cp8-g2"))]
pub use cp8_fields::{Cp8Base, Cp8Scalar};

/// Runs `work` for each suite of `all-suites` that the features offer.
#[doc(hidden)]
pub fn for_each_suite(work: &mut impl field_core::internal::WithSuite) {
    work.run::<curve_encodings::suites::P384Icart>();
    work.run::<curve_encodings::suites::P384Sswu>();
    work.run::<curve_encodings::suites::Hessian255>();
    work.run::<Quasi127>();
    #[cfg(any(feature = "p256-sswu", feature = "all-suites"))]
    work.run::<curve_encodings::suites::P256Sswu>();
    #[cfg(any(feature = "p521-sswu", feature = "all-suites"))]
    work.run::<curve_encodings::suites::P521Sswu>();
    #[cfg(any(feature = "secp256k1-sswu", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Secp256k1Sswu>();
    #[cfg(any(feature = "edwards25519", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Edwards25519>();
    #[cfg(any(feature = "edwards448", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Edwards448>();
    #[cfg(any(feature = "ristretto255", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Ristretto255>();
    #[cfg(any(feature = "bls12-381-g1", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Bls12381G1>();
    #[cfg(any(feature = "bls12-381-g2", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Bls12381G2>();
    #[cfg(any(feature = "bn254-g1", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Bn254G1>();
    #[cfg(any(feature = "bn254-g2", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Bn254G2>();
    #[cfg(any(feature = "pallas", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Pallas>();
    #[cfg(any(feature = "vesta", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Vesta>();
    #[cfg(any(feature = "decaf448", feature = "all-suites"))]
    work.run::<curve_encodings::suites::Decaf448>();
}
