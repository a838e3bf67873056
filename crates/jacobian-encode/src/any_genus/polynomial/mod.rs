//! Polynomials of a public length and a secret degree, over lanes.
//!
//! Coefficients run from the highest power down, as in long division. The zeros that fill the length
//! stand first in a [`Padded`] polynomial, and last in an [`Aligned`] one.

mod aligned;
mod arena;
mod division;
mod divsteps;
mod padded;

pub use aligned::Aligned;
pub use arena::{Arena, Room};
pub use division::Modulus;
pub use divsteps::{Row, divsteps, extended_gcd};
pub use padded::Padded;
