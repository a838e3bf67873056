//! Named hash functions to groups of prime order.

mod hessian255;
mod p384;

pub use hessian255::{Hessian255, Hessian255Group};
pub use icart::suites::{P384Group, P384Icart};
pub use p384::P384Sswu;
