//! Cantor's algorithm in constant time, in any genus and either characteristic.
//!
//! Every polynomial has a length that the curve fixes, and its degree is a secret integer beside it.
//! Nothing is inverted, so v has a scale. Each formula is complete: it is right for every class over
//! every field. The repository's `docs/derivations/any-genus.md` derives them.
//!
//! Cantor, "Computing in the Jacobian of a hyperelliptic curve":
//! <https://doi.org/10.1090/S0025-5718-1987-0866101-0>.

mod class;
mod compose;
mod interpolate;
mod lane_curve;
mod multiply;
mod mumford;
mod points;
mod polynomial;
mod reduce;
mod secret_int;

pub use class::Class;
pub use lane_curve::LaneCurve;
pub use polynomial::Room;
