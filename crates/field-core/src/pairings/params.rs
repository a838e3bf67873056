//! A pairing, as its constants and the few steps that depend on its curve.

use crate::arithmetic::lanes::{FiniteField, Lanes};
use crate::backend::cached::Cached;
use crate::fields::quadratic::{Fp2, QuadraticBase};
use crate::fields::tower::{Frobenius, Quadratic, Tower};
use crate::groups::params::{Repr, Uncompressed};
use crate::groups::{element::Affine, group_law::GroupLaw, scalar_mul::endomorphism::Lattice};
use ff::PrimeField;
use subtle::Choice;

/// The field F_p^k of a pairing's values, in lanes of type `L`.
pub type Target<P, L = <P as PairingParams>::Base> = Quadratic<<P as PairingParams>::Half<L>>;

/// A pairing of two groups of prime order ℓ, whose embedding degree k is even.
///
/// Every function takes constant time. The *cyclotomic subgroup* of F_p^k has the order Φ_k(p), where
/// Φ_k is the k-th cyclotomic polynomial. There the inverse of an element is its conjugate.
///
#[doc = unstable_note!(members)]
pub trait PairingParams: Sized + 'static {
    /// F_p.
    type Base: QuadraticBase;
    /// The integers modulo ℓ.
    type Scalar: FiniteField + PrimeField;
    /// The first group.
    type First: Paired<Scalar = Self::Scalar, Partner = Self::Second, Pairing = Self>;
    /// The second group.
    type Second: Paired<Scalar = Self::Scalar, Partner = Self::First, Pairing = Self>;
    /// F_p^(k/2).
    type Half<L: Lanes<Scalar = Self::Base>>: Tower<Base = Self::Base, Lanes = L>;
    /// The part of a Miller loop that depends only on the second argument.
    type Prepared: Clone + Send + Sync;
    /// The bytes of a value.
    type Repr: Repr;

    /// The engine's name.
    const NAME: &'static str;
    /// The order in which a value's parts are written. Parts 2j and 2j + 1 are those of wʲ in F_p².
    const BYTE_ORDER: &'static [usize];
    /// w^(p − 1).
    const GAMMA: Fp2<Self::Base>;
    /// The lattice that splits a scalar into four parts by the powers of p.
    const LATTICE: Lattice<'static>;

    /// The room for the pairing of the two generators.
    fn generator_cache() -> &'static Cached<Target<Self>>;

    /// The Miller function's value for each pair, one a lane. The last fills the lanes that are left.
    fn miller_loop<L: Lanes<Scalar = Self::Base>>(
        firsts: &[Affine<Self::First>],
        seconds: &[Affine<Self::Second>],
    ) -> Target<Self, L>;

    /// Prepares a second argument.
    fn prepare(second: &Affine<Self::Second>) -> Self::Prepared;

    /// The product of the values of `count` pairs.
    fn multi_miller_loop<'a>(
        count: usize,
        pair: &dyn Fn(usize) -> (&'a Affine<Self::First>, &'a Self::Prepared),
    ) -> Target<Self>;

    /// The rest of the final exponentiation, after the power p^(k/2) − 1.
    fn finish_exponentiation<L: Lanes<Scalar = Self::Base>>(
        x: &Target<Self, L>,
        frobenius: &Frobenius<Self::Base>,
    ) -> Target<Self, L>;

    /// x², for an x in the cyclotomic subgroup.
    fn cyclotomic_square<L: Lanes<Scalar = Self::Base>>(x: &Target<Self, L>) -> Target<Self, L>;

    /// Whether x^ℓ = 1, for an x whose norm to F_p^(k/2) is 1.
    fn is_in_subgroup(x: &Target<Self>, frobenius: &Frobenius<Self::Base>) -> Choice;
}

/// One of the two groups of a pairing.
///
#[doc = unstable_note!(members)]
pub trait Paired: GroupLaw + Uncompressed {
    /// The pairing.
    type Pairing: PairingParams;
    /// The other group.
    type Partner: Paired<Partner = Self>;

    /// An element of each group, as the pairing's first and second argument.
    fn in_order<'a>(
        own: &'a Affine<Self>,
        partner: &'a Affine<Self::Partner>,
    ) -> Pair<'a, Self::Pairing>;
}

/// The two arguments of a pairing.
pub type Pair<'a, P> =
    (&'a Affine<<P as PairingParams>::First>, &'a Affine<<P as PairingParams>::Second>);
