//! Conversions to and from the points of RustCrypto's `p384` crate, in constant time.

use crate::suites::P384Group;
use field_core::group::{Group, GroupEncoding};
use field_core::{Bytes, Element};
pub use p384;
use p384::ProjectivePoint;

// Both crates use the same 49 bytes and accept all of each other's, so the defaults are unused.

/// The same point, in the `p384` crate.
pub fn to_p384(element: &Element<P384Group>) -> ProjectivePoint {
    ProjectivePoint::from_bytes(&element.to_bytes().0.into()).unwrap_or(ProjectivePoint::IDENTITY)
}

/// The same point, as an output of the P-384 suites.
pub fn from_p384(point: &ProjectivePoint) -> Element<P384Group> {
    Element::from_bytes(&Bytes(point.to_bytes().into())).unwrap_or(Element::identity())
}
