//! Named hash functions to groups of prime order.

mod quasi127;
mod quasi127_bytes;

pub use curve_encodings::suites::{Hessian255, Hessian255Group, P384Group, P384Icart, P384Sswu};
pub use quasi127::{Quasi127, Quasi127Group};
