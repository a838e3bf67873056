//! A suite with another hash function.

use super::definition::Suite;
use crate::arithmetic::lanes::Sealed;
use crate::hash::{dst::SuiteHash, function::HashFunction};
use core::marker::PhantomData;

/// The suite `S` with the hash function `H` in its expander. The group, the map and the security
/// level stay those of `S`, and so does `NAME`.
///
/// Hashing with a function that is too weak for that level does not compile.
///
/// ```
/// use field_core::{Dst, Sha512, Suite, WithHash};
///
/// fn hash_by_sha512<S: Suite>(message: &[u8], dst: &Dst) -> S::Output {
///     WithHash::<S, Sha512>::hash(message, dst)
/// }
/// ```
#[derive(Debug)]
pub struct WithHash<S, H>(PhantomData<fn() -> (S, H)>);

impl<S, H> Clone for WithHash<S, H> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<S, H> Copy for WithHash<S, H> {}

impl<S, H> Sealed for WithHash<S, H> {}

impl<S: Suite, H: SuiteHash> Suite for WithHash<S, H> {
    const NAME: &'static str = S::NAME;
    type Output = S::Output;
    type Affine = S::Affine;
    type Scalar = S::Scalar;
    type Repr = S::Repr;
    type Field = S::Field;
    type Hash = H;
    type Inputs = S::Inputs;
    type Mapped = S::Mapped;
    type GroupLaw = S::GroupLaw;
    type MapToCurve = S::MapToCurve;
    type Expansion = S::Expansion;
    const SECURITY: usize = {
        let strong_enough = <H as HashFunction>::SECURITY >= S::SECURITY;
        assert!(strong_enough, "the digest is too short for the suite's security level");
        S::SECURITY
    };
}
