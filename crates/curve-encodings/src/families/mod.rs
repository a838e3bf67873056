//! One file for each family of Kammerer, Lercier and Renault, and RFC 9380's simplified SWU.

mod binary_de_moivre;
mod binomial;
mod de_moivre;
mod genus2_type1;
mod genus2_type2;
mod hessian;
mod quasiquadratic;
mod sswu;

pub use binary_de_moivre::BinaryDeMoivre;
pub use binomial::Binomial;
pub use de_moivre::DeMoivre;
pub use genus2_type1::Genus2Type1;
pub use genus2_type2::Genus2Type2;
pub use hessian::Hessian;
pub use quasiquadratic::Quasiquadratic;
pub use sswu::Sswu;

use field_core::FiniteField;
use icart::{CurveError, internal::require};

/// Checks the degree d of a family whose least is `least`, 3 or 5.
fn check_degree(d: u32, least: u32) -> Result<(), CurveError> {
    let rule = match d {
        102.. => "d is over the limit of 101",
        _ if least == 3 => "d must be odd and at least 3",
        _ => "d must be odd and at least 5",
    };
    require((least..=101).contains(&d) && d % 2 == 1, CurveError::ForbiddenParameter(rule))
}

/// In odd characteristic p, an f in powers of x^p has no simple root.
fn check_separable<F: FiniteField>(field: &F, d: u32) -> Result<(), CurveError> {
    let degree = field.integer_like(d.into());
    require(!degree.vanishes(), CurveError::Singular("the characteristic divides d"))
}
