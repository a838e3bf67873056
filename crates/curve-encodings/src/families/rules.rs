//! The rules on parameters that several families share.

use field_core::{FiniteField, internal::SqrtRatio};
use icart::{CurveError, internal::require};

/// Checks the degree d of a family whose least is `least`, 3 or 5.
pub fn check_degree(d: u32, least: u32) -> Result<(), CurveError> {
    let rule = match d {
        102.. => "d is over the limit of 101",
        _ if least == 3 => "d must be odd and at least 3",
        _ => "d must be odd and at least 5",
    };
    require((least..=101).contains(&d) && d % 2 == 1, CurveError::ForbiddenParameter(rule))
}

/// In odd characteristic p, an f in powers of x^p has no simple root.
pub fn check_separable<F: FiniteField>(field: &F, d: u32) -> Result<(), CurveError> {
    let degree = field.integer_like(d.into());
    require(!degree.zero_mask(), CurveError::Singular("the characteristic divides d"))
}

/// The square-root constants of z.
pub fn non_square<F: FiniteField>(z: F) -> Result<SqrtRatio<F>, CurveError> {
    SqrtRatio::new(z).ok_or(CurveError::ForbiddenParameter("z must not be a square"))
}

/// The curve of the first of z = 1, −1, 2, −2, … that breaks no rule that begins with "z ".
pub fn first_z<F: FiniteField, C>(
    field: F,
    build: impl Fn(F) -> Result<C, CurveError>,
) -> Result<C, CurveError> {
    // In a prime field about one z in twelve serves the strictest map.
    let integers = (1..1000).map(|n| field.integer_like(n)).take_while(|z| *z != field.zero_like());
    let mut curves = integers.flat_map(|z| [z, -z]).map(build);
    let found = curves.find(|curve| !matches!(curve, Err(CurveError::ForbiddenParameter(rule)) if rule.starts_with("z ")));
    found.unwrap_or(Err(CurveError::ForbiddenParameter(
        "no small integer serves as z in this field; give z",
    )))
}

/// The t with zt² among `values`.
#[cfg(feature = "alloc")]
pub fn inputs_of<F: FiniteField>(z: F, values: impl IntoIterator<Item = F>) -> alloc::vec::Vec<F> {
    let roots = values
        .into_iter()
        .filter_map(|s| field_core::internal::smaller_root_vartime(s * z.inverse_vartime()));
    roots.flat_map(|t| [t, -t]).collect()
}
