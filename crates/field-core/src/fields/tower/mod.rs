//! Towers of fields over F_p², in any lanes: the fields in which pairings take their values.
//!
//! Each is F_p²\[w\]/(w^m − ξ), built by steps of degree 2 and 3. Each step adjoins a root of the
//! *generator* of the field below it. That of F_p² is ξ, which is 1 + i if i² = −1, and else i.
//!
//! | pairing | field | type |
//! |---|---|---|
//! | BLS12-381 | F_p¹² | `Quadratic<Cubic<Fp2<L>>>` |
//! | CP8 | F_p⁸ | `Quadratic<Quadratic<Fp2<L>>>` |
//!
//! Every step multiplies by Karatsuba's method, on [`Wide`](crate::unstable::Wide) values. So a
//! product reduces each of its coefficients once.

mod base;
mod cubic;
mod frobenius;
mod quadratic;
mod traits;

pub use cubic::Cubic;
pub use frobenius::Frobenius;
pub use quadratic::Quadratic;
pub use traits::{Additive, Tower};
