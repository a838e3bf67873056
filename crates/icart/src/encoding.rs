//! The trait of every curve with a map.

use crate::equation::{Shape, satisfies};
use crate::image::{Image, ImageSize};
use crate::{checks::require, error::CurveError, point::Point, point::PointKind};
#[cfg(feature = "alloc")]
use crate::{constants::Constant, equation::Equation};
#[cfg(feature = "alloc")]
use alloc::{vec, vec::Vec};
use field_core::FiniteField;
use field_core::internal::{FieldStructure, HashedInputs, Lanes, Sealed, declassify};
use field_core::subtle::{Choice, CtOption};

/// A nonsingular curve with a deterministic map from its field to its points.
///
/// An input is *exceptional* when the family's formulas divide by zero. The maps are constant
/// time and allocate nothing. To choose a family at run time, use `&dyn Encoding<Field = F>`.
///
/// The methods that are marked unstable are for those who read the code. Any release may change
/// them.
pub trait Encoding: Sealed {
    /// The field that the curve is over.
    type Field: FiniteField;

    /// The point of `t`; none exactly if `t` is exceptional.
    fn try_map(&self, t: Self::Field) -> CtOption<Point<Self::Field>> {
        let image = self.image(t);
        CtOption::new(image.point(), !image.exceptional)
    }

    /// The point of `t`. An exceptional input gives the identity in genus 1, and otherwise the
    /// point of the least positive integer that is not exceptional.
    fn map(&self, t: Self::Field) -> Point<Self::Field> {
        self.image(t).point()
    }

    /// [`map`](Self::map) of every input, on the CPU's vector unit where the field allows.
    /// `points` may start as copies of any point over the same field.
    ///
    /// # Panics
    /// If the slices differ in length, which is a programming error.
    fn map_batch(&self, inputs: &[Self::Field], points: &mut [Point<Self::Field>]);

    /// The genus.
    fn genus(&self) -> usize {
        match self.shape() {
            Shape::Hessian(_) | Shape::Edwards(..) => 1,
            Shape::Polynomial(_, degree) => (degree - 1) / 2,
        }
    }

    /// The affine point (x, y).
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`].
    fn point(&self, x: Self::Field, y: Self::Field) -> Result<Point<Self::Field>, CurveError> {
        let is_edwards = matches!(self.shape(), Shape::Edwards(..));
        let kind = if is_edwards { PointKind::Edwards } else { PointKind::Affine };
        let point = Point::new([x, y, x.one_like()], kind);
        require(x.same_field(&y), CurveError::NotOnCurve)?;
        check_point(self, &point).map(|()| point)
    }

    /// Whether the point is on this curve.
    fn contains(&self, point: &Point<Self::Field>) -> Choice {
        satisfies(self.shape(), &|power| self.coefficient(power), point)
    }

    /// The curve as y² + hy = f; none for a Hessian or an Edwards curve.
    #[cfg(feature = "alloc")]
    fn equation(&self) -> Option<Equation<Self::Field>> {
        Equation::of(self.shape(), &|power| self.coefficient(power))
    }

    /// How many points [`try_map`](Self::try_map) reaches, as a big-endian integer without leading
    /// zeros; none where no formula is known.
    #[cfg(feature = "alloc")]
    fn image_size(&self) -> Option<Vec<u8>> {
        Some(self.known_image_size()?.bytes(self.coefficient(0)))
    }

    /// Every input that is not exceptional and maps to `point`, ascending.
    ///
    /// # Errors
    /// [`CurveError::NotOnCurve`].
    #[cfg(feature = "alloc")]
    fn preimages_vartime(
        &self,
        point: &Point<Self::Field>,
    ) -> Result<Vec<Self::Field>, CurveError> {
        check_point(self, point)?;
        let Some((x, y)) = point.coordinates().into() else { return Ok(Vec::new()) };
        Ok(with_image(self.preimage_candidates(x, y), Some(*point), &|t| self.image(t)))
    }

    /// Every exceptional input, ascending. On a `Hyperelliptic` curve they can be listed only over a
    /// prime field of under 2^16 elements.
    #[cfg(feature = "alloc")]
    fn exceptional_inputs_vartime(&self) -> Vec<Self::Field> {
        with_image(self.exceptional_candidates(), None, &|t| self.image(t))
    }

    /// **Unstable.** The form of the curve's equation.
    fn shape(&self) -> Shape<Self::Field>;

    /// **Unstable.** The coefficient of x^`power` in f. A curve of another shape gives zero.
    fn coefficient(&self, power: usize) -> Self::Field;

    /// **Unstable.** The family's [`Formula`] on one element, which a trait object can offer.
    fn image(&self, t: Self::Field) -> Image<Self::Field>;

    /// **Unstable.** [`map_batch`](Self::map_batch) for the inputs of one hash, by
    /// [`Formula::shared_images`] in a family that has it.
    fn map_hashed(&self, inputs: HashedInputs<'_, Self::Field>, points: &mut [Point<Self::Field>]) {
        self.map_batch(&inputs, points);
    }

    /// **Unstable.** The same for a batch of hashes, each of which has `maps` of the inputs.
    #[cfg(feature = "alloc")]
    fn map_hashed_batch(
        &self,
        inputs: HashedInputs<'_, Self::Field>,
        _maps: usize,
        points: &mut [Point<Self::Field>],
    ) {
        self.map_batch(&inputs, points);
    }

    /// **Unstable.** The most preimages that a point has.
    fn max_preimages(&self) -> usize;

    /// **Unstable.** How many points the map reaches, if a formula is known.
    fn known_image_size(&self) -> Option<ImageSize> {
        None
    }

    /// **Unstable.** The arguments of the family's `from_constants` that give this curve.
    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<Self::Field>>;

    /// **Unstable.** Inputs that include every preimage of a point on the curve.
    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, x: Self::Field, y: Self::Field) -> Vec<Self::Field>;

    /// **Unstable.** Inputs that include every exceptional one.
    #[cfg(feature = "alloc")]
    fn exceptional_candidates(&self) -> Vec<Self::Field> {
        Vec::new()
    }
}

/// A family's map, written once for every kind of lanes. Every [`Encoding`] has one, and will keep
/// it.
///
#[doc = field_core::unstable_note!()]
pub trait Formula: Encoding {
    /// The total map, in constant time.
    fn formula<L: Lanes<Scalar = Self::Field>>(&self, t: L) -> Image<L>;

    /// Hands out each input's index with its image, in a family whose maps can share their work.
    /// After `false` those are void, and [`formula`](Self::formula) must give them.
    #[inline]
    #[must_use]
    fn shared_images<L: Lanes<Scalar = Self::Field>>(
        &self,
        _inputs: HashedInputs<'_, L>,
        _store: impl FnMut(usize, Image<L>),
    ) -> bool {
        false
    }
}

/// Reveals only whether the point is on the curve, which a mapped point always is.
///
/// # Errors
/// [`CurveError::NotOnCurve`].
pub fn check_point<C: Encoding + ?Sized>(
    curve: &C,
    point: &Point<C::Field>,
) -> Result<(), CurveError> {
    require(declassify(curve.contains(point)), CurveError::NotOnCurve)
}

/// The values that map to `wanted`, or without one the exceptional values, ascending.
#[cfg(feature = "alloc")]
#[inline(never)]
fn with_image<F: FiniteField>(
    mut values: Vec<F>,
    wanted: Option<Point<F>>,
    image: &dyn Fn(F) -> Image<F>,
) -> Vec<F> {
    values.retain(|&t| {
        Some(image(t)).filter(|image| (!image.exceptional).into()).map(|image| image.point())
            == wanted
    });
    values.sort_by_cached_key(|value| {
        let mut bytes = vec![0; value.byte_len()];
        value.write_bytes(&mut bytes);
        bytes
    });
    values.dedup();
    values
}

/// The image of the least positive integer that is not exceptional, for an affine family.
///
/// # Errors
/// If there is none. No family has as many as 256 exceptional inputs.
#[inline(never)]
pub fn find_fallback<F: FiniteField>(
    field: F,
    image: &dyn Fn(F) -> Image<F>,
) -> Result<[F; 2], CurveError> {
    let image = (1..=256)
        .map(|t| image(field.integer_like(t)))
        .find(|image| !bool::from(image.exceptional));
    image.map(|image| [image.x, image.y]).ok_or(CurveError::AllInputsExceptional)
}
