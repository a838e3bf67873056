//! Group laws beyond Weierstrass's, and the isogenies between Weierstrass curves.

pub mod edwards;
pub mod hessian;
pub mod isogeny;

#[cfg(all(any(feature = "ristretto255", feature = "decaf448"), not(without_suites)))]
pub mod quotient;
