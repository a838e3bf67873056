//! The fields of the pairing: F_p¹² = F_p²[w]/(w⁶ − ξ) for ξ = 1 + i, and its subfields.

use field_core::Fp2;
use field_core::unstable::pairings::{Cubic, Quadratic};

pub use crate::suites::Bls12381Base as Base;

/// F_p²[s]/(s² − ξ), where s = w³.
pub type Fp4<L> = Quadratic<Fp2<L>>;
/// F_p²[v]/(v³ − ξ), where v = w².
pub type Fp6<L> = Cubic<Fp2<L>>;
pub type Fp12<L> = Quadratic<Fp6<L>>;

/// The curve's parameter z is negative. The groups have the order z⁴ − z² + 1, and p ≡ z modulo that.
pub const MINUS_Z: u64 = 0xd201_0000_0001_0000;
