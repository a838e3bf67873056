//! The checks that the constructors of curves share.

use crate::error::CurveError;
use field_core::{FieldError, FiniteField, internal::check_root};

/// `error` unless `holds`.
///
/// # Errors
/// `error`.
pub fn require(holds: impl Into<bool>, error: CurveError) -> Result<(), CurveError> {
    if holds.into() { Ok(()) } else { Err(error) }
}

fn check_field<F: FiniteField>(parameters: &[F], roots: &[u32]) -> Result<(), CurveError> {
    let field = &parameters[0];
    require(
        parameters.iter().all(|other| field.same_field(other)),
        FieldError::MixedFields.into(),
    )?;
    Ok(roots.iter().try_for_each(|&degree| check_root(field, degree))?)
}

/// Checks that the parameters share an odd field that has the roots of the given degrees.
///
/// # Errors
/// If not.
pub fn check_odd<F: FiniteField>(parameters: &[F], roots: &[u32]) -> Result<(), CurveError> {
    require(!F::BINARY, CurveError::NeedsOddField)?;
    let divides_by_zero =
        roots.contains(&3) && bool::from(parameters[0].integer_like(3).zero_mask());
    require(!divides_by_zero, CurveError::CharacteristicThree)?;
    check_field(parameters, roots)
}

/// The same for a binary field.
///
/// # Errors
/// If not.
pub fn check_binary<F: FiniteField>(parameters: &[F], roots: &[u32]) -> Result<(), CurveError> {
    require(F::BINARY, CurveError::NeedsBinaryField)?;
    check_field(parameters, roots)
}
