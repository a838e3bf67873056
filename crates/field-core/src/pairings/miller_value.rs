//! The result of a Miller loop.

use super::gt::{Gt, final_exponentiation};
use super::params::{PairingParams, Target};
use crate::arithmetic::operators::derive_operator;
use crate::fields::tower::Tower;
use core::{fmt, ops::Add};

/// A sum of pairings before its final exponentiation: a `pairing::MillerLoopResult`.
///
/// Two values with the same pairing need not be equal, so these have no bytes and no comparison.
pub struct MillerValue<P: PairingParams>(pub(super) Target<P>);

impl<P: PairingParams> Clone for MillerValue<P> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<P: PairingParams> Copy for MillerValue<P> {}

/// The empty sum.
impl<P: PairingParams> Default for MillerValue<P> {
    fn default() -> Self {
        Self(Tower::one())
    }
}

#[cfg(feature = "zeroize")]
impl<P: PairingParams> zeroize::DefaultIsZeroes for MillerValue<P> {}

impl<P: PairingParams> fmt::Debug for MillerValue<P> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("MillerValue").finish_non_exhaustive()
    }
}

impl<P: PairingParams> Add for MillerValue<P> {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0.product(&other.0))
    }
}

derive_operator!([P: PairingParams] MillerValue<P>, MillerValue<P>, Add::add, AddAssign::add_assign);

impl<P: PairingParams> pairing::MillerLoopResult for MillerValue<P> {
    type Gt = Gt<P>;

    fn final_exponentiation(&self) -> Gt<P> {
        Gt(final_exponentiation::<P, P::Base>(&self.0))
    }
}
