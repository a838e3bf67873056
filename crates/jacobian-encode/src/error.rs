//! Why a Jacobian or a divisor was refused.

use core::fmt;
use curve_encodings::{CurveError, FieldError, HashError};

/// A Jacobian cannot be built, or a divisor is not one of its elements.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum JacobianError {
    /// The curve, its field or a point is at fault.
    Curve(CurveError),
    /// The curve is of a kind that this group law does not cover, for the reason given.
    UnsupportedCurve(&'static str),
    /// On a curve of even degree, points count only in pairs.
    OddNumberOfPoints,
    /// u is not monic.
    NotMonic,
    /// deg v < deg u ≤ g does not hold.
    NotReduced,
    /// u does not divide v² + hv − f, as with a divisor of another curve.
    NotOnJacobian,
    /// n is out of range, or missing on a curve of even degree, or given on one of odd degree.
    InvalidWeight,
    /// The bytes are not in the format of a divisor, for the reason given.
    InvalidBytes(&'static str),
    /// A pairing's n is not allowed, for the reason given.
    InvalidOrder(&'static str),
}

impl fmt::Display for JacobianError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Curve(error) => error.fmt(f),
            Self::UnsupportedCurve(reason) => write!(f, "unsupported curve: {reason}"),
            Self::OddNumberOfPoints => {
                f.write_str("a curve of even degree needs an even number of points")
            }
            Self::InvalidOrder(reason) => write!(f, "no pairing of this order: {reason}"),
            Self::NotMonic => f.write_str("u is not monic"),
            Self::NotReduced => {
                f.write_str("the divisor is not reduced: deg v < deg u ≤ g must hold")
            }
            Self::NotOnJacobian => f.write_str("u does not divide v² + hv − f"),
            Self::InvalidWeight => f.write_str("n does not fit the curve and the degree of u"),
            Self::InvalidBytes(reason) => write!(f, "the bytes are no divisor: {reason}"),
        }
    }
}

impl core::error::Error for JacobianError {}

impl From<CurveError> for JacobianError {
    fn from(error: CurveError) -> Self {
        Self::Curve(error)
    }
}

impl From<FieldError> for JacobianError {
    fn from(error: FieldError) -> Self {
        Self::Curve(error.into())
    }
}

impl From<HashError> for JacobianError {
    fn from(error: HashError) -> Self {
        Self::Curve(error.into())
    }
}

pub(crate) fn require(holds: bool, error: impl Into<JacobianError>) -> Result<(), JacobianError> {
    if holds { Ok(()) } else { Err(error.into()) }
}
