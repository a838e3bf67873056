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

/// Runs `work` for each suite that is compiled.
#[doc(hidden)]
pub fn for_each_suite(work: &mut impl field_core::internal::WithSuite) {
    work.run::<curve_encodings::suites::P384Icart>();
    work.run::<curve_encodings::suites::P384Sswu>();
    work.run::<curve_encodings::suites::Hessian255>();
    work.run::<Quasi127>();
    #[cfg(feature = "p256-sswu")]
    work.run::<curve_encodings::suites::P256Sswu>();
    #[cfg(feature = "p521-sswu")]
    work.run::<curve_encodings::suites::P521Sswu>();
    #[cfg(feature = "secp256k1-sswu")]
    work.run::<curve_encodings::suites::Secp256k1Sswu>();
    #[cfg(feature = "edwards25519")]
    work.run::<curve_encodings::suites::Edwards25519>();
    #[cfg(feature = "edwards448")]
    work.run::<curve_encodings::suites::Edwards448>();
    #[cfg(feature = "ristretto255")]
    work.run::<curve_encodings::suites::Ristretto255>();
    #[cfg(feature = "bls12-381-g1")]
    work.run::<curve_encodings::suites::Bls12381G1>();
    #[cfg(feature = "bls12-381-g2")]
    work.run::<curve_encodings::suites::Bls12381G2>();
    #[cfg(feature = "bn254-g1")]
    work.run::<curve_encodings::suites::Bn254G1>();
    #[cfg(feature = "bn254-g2")]
    work.run::<curve_encodings::suites::Bn254G2>();
    #[cfg(feature = "pallas")]
    work.run::<curve_encodings::suites::Pallas>();
    #[cfg(feature = "vesta")]
    work.run::<curve_encodings::suites::Vesta>();
    #[cfg(feature = "decaf448")]
    work.run::<curve_encodings::suites::Decaf448>();
}
