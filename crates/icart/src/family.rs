//! What a family of curves supplies; [`Encoding`](crate::Encoding) follows from it.

use crate::{CurveError, Point};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use field_core::internal::{Lanes, check_root};
use field_core::{FieldError, FiniteField};

/// The left side of y² + hy = f.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LeftSide {
    /// y².
    Square,
    /// y² + y.
    SquarePlusY,
    /// y² + xy.
    SquarePlusXY,
}

/// The form of a curve's equation.
#[derive(Clone, Copy, Debug)]
pub enum Shape<F> {
    /// x³ + y³ + 1 = 3dxy, with this d.
    Hessian(F),
    /// A left side equal to a polynomial f of this degree.
    Polynomial(LeftSide, usize),
}

/// The number of points that a map reaches.
#[derive(Clone, Copy, Debug)]
pub enum ImageSize {
    /// q.
    All,
    /// q − 1.
    AllButOne,
    /// (q + 1)/2.
    HalfRoundedUp,
    /// (q − 1)/2.
    HalfRoundedDown,
}

/// The total map's result in each lane.
#[derive(Clone, Copy, Debug)]
pub struct Image<L: Lanes> {
    /// x.
    pub x: L,
    /// y.
    pub y: L,
    /// z, if the family is projective.
    pub z: Option<L>,
    /// The lanes whose input is exceptional.
    pub exceptional: L::Mask,
}

impl<L: Lanes> Image<L> {
    /// An affine result of a map with no exceptional input.
    #[inline]
    pub fn total(x: L, y: L) -> Self {
        Self { x, y, z: None, exceptional: x.constant(1).zero_mask() }
    }

    /// An affine result, replaced by `fallback` where the input is exceptional.
    #[inline]
    pub fn affine(point: [L; 2], exceptional: L::Mask, fallback: [L::Scalar; 2]) -> Self {
        let [x, y] = L::select_all(exceptional, fallback.map(L::splat), point);
        Self { x, y, z: None, exceptional }
    }

    /// A projective result, which is already the identity where the input is exceptional.
    #[inline]
    pub fn projective([x, y, z]: [L; 3], exceptional: L::Mask) -> Self {
        Self { x, y, z: Some(z), exceptional }
    }

    /// (x : y : z).
    #[inline]
    pub fn xyz(&self) -> [L; 3] {
        [self.x, self.y, self.z.unwrap_or_else(|| self.x.constant(1))]
    }
}

impl<F: FiniteField> Image<F> {
    pub(crate) fn point(&self) -> Point<F> {
        match self.z {
            Some(z) => Point::from_projective([self.x, self.y, z]),
            None => Point::from_affine(self.x, self.y),
        }
    }
}

/// A checked curve and its map.
pub trait Family {
    /// The field.
    type Base: FiniteField;
    /// The most preimages that a point has; none if the map is not inverted.
    const MAX_PREIMAGES: Option<usize>;

    /// The form of the equation.
    fn equation_shape(&self) -> Shape<Self::Base>;

    /// The coefficient of x^`power` in f. A Hessian curve gives zero.
    fn f_coefficient(&self, power: usize) -> Self::Base;

    /// The total map, in constant time.
    fn formula<L: Lanes<Scalar = Self::Base>>(&self, t: L) -> Image<L>;

    /// The size of the image, where it is known.
    fn known_image_size(&self) -> Option<ImageSize> {
        None
    }

    /// Inputs that include every preimage of a point on the curve.
    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, x: Self::Base, y: Self::Base) -> Vec<Self::Base>;

    /// Inputs that include every exceptional one.
    #[cfg(feature = "alloc")]
    fn exceptional_candidates(&self) -> Vec<Self::Base>;
}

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
    require(!parameters[0].is_binary(), CurveError::NeedsOddField)?;
    let divides_by_zero =
        roots.contains(&3) && bool::from(parameters[0].integer_like(3).vanishes());
    require(!divides_by_zero, CurveError::CharacteristicThree)?;
    check_field(parameters, roots)
}

/// The same for a binary field.
///
/// # Errors
/// If not.
pub fn check_binary<F: FiniteField>(parameters: &[F], roots: &[u32]) -> Result<(), CurveError> {
    require(parameters[0].is_binary(), CurveError::NeedsBinaryField)?;
    check_field(parameters, roots)
}

/// The image of the least positive integer that is not exceptional, for an affine family.
///
/// # Errors
/// If there is none. No family has as many as 256 exceptional inputs.
pub fn find_fallback<C: Family>(curve: &C) -> Result<[C::Base; 2], CurveError> {
    let field = curve.f_coefficient(0);
    let mut images = (1..=256).map(|t| curve.formula(field.integer_like(t)));
    let image = images.find(|image| !bool::from(image.exceptional));
    image.map(|image| [image.x, image.y]).ok_or(CurveError::AllInputsExceptional)
}
