//! Hashing to the Jacobian of any curve with a map.

use crate::error::{JacobianError, require};
use crate::jacobian::{Divisor, Jacobian};
use alloc::{vec, vec::Vec};
use curve_encodings::{Dst, Encoding, FiniteField, Point, internal::Cofactor};
use field_core::internal::{HashToGroup, HashedInputs, Variant, hash_message, uniform_len};
use field_core::{Expander, FieldError};

/// Hashes to a [`Jacobian`] of any genus, in either characteristic.
///
/// The maps are constant time, but **the points are added in variable time**. For a secret message,
/// [`JacobianGroup`](crate::JacobianGroup) gives the same classes in constant time.
///
/// ```
/// use jacobian_encode::{DeMoivre, Dst, JacobianHasher, fields::P127};
///
/// let hasher = JacobianHasher::new(DeMoivre::new(7, P127::from(2), P127::from(3))?)?;
/// let divisor = hasher.hash_vartime(b"alice@example.com", &Dst::new(b"MYAPP-V01-CS01-USERS")?)?;
/// assert_eq!(divisor.u().len(), 4); // genus 3
/// # Ok::<(), jacobian_encode::JacobianError>(())
/// ```
#[derive(Clone, Debug)]
pub struct JacobianHasher<E: Encoding> {
    curve: E,
    jacobian: Jacobian<E::Field>,
    expander: Expander,
    cofactor: Option<Vec<u8>>,
}

impl<F: FiniteField, E: Encoding<Field = F>> JacobianHasher<E> {
    /// Hashes to the whole Jacobian of `curve`.
    ///
    /// # Errors
    /// As [`Jacobian::of`].
    pub fn new(curve: E) -> Result<Self, JacobianError> {
        Ok(Self {
            jacobian: Jacobian::of(&curve)?,
            curve,
            expander: Expander::default(),
            cofactor: None,
        })
    }

    /// Makes both hashes use another hash function or security level than SHA-256 at 128.
    ///
    /// # Errors
    /// If g field elements need more than one expansion gives.
    pub fn with_expander(self, expander: Expander) -> Result<Self, JacobianError> {
        uniform_len(&self, &expander, Variant::Nonuniform)?;
        Ok(Self { expander, ..self })
    }

    /// Makes both hashes multiply by a big-endian integer.
    ///
    /// # Errors
    /// If it is zero.
    pub fn with_cofactor(self, cofactor: &[u8]) -> Result<Self, JacobianError> {
        Ok(Self { cofactor: Some(Cofactor::trim(cofactor)?.to_vec()), ..self })
    }

    /// The curve and its map.
    pub fn curve(&self) -> &E {
        &self.curve
    }

    /// The group that the hashes are in.
    pub fn jacobian(&self) -> &Jacobian<F> {
        &self.jacobian
    }

    /// The sum of 2g mapped points, times the cofactor. How close that is to uniform depends on the
    /// family; the repository's `docs/security.md` has a table.
    ///
    /// # Errors
    /// If 2g field elements need over 255 hash blocks.
    pub fn hash_vartime(&self, message: &[u8], dst: &Dst) -> Result<Divisor<F>, JacobianError> {
        hash_message(self, &self.expander, Variant::Uniform, (message, dst))?
    }

    /// The sum of g mapped points times the cofactor. **Its output is not uniform.**
    ///
    /// # Errors
    /// If g field elements need over 255 hash blocks, or g is odd and the curve's degree is even.
    pub fn encode_vartime(&self, message: &[u8], dst: &Dst) -> Result<Divisor<F>, JacobianError> {
        hash_message(self, &self.expander, Variant::Nonuniform, (message, dst))?
    }

    /// The sum of the inputs' points under the total map: the paper's first strategy.
    ///
    /// # Errors
    /// If an input is of another field, or the curve's degree is even and their number is odd.
    pub fn map_vartime(&self, inputs: &[F]) -> Result<Divisor<F>, JacobianError> {
        let field = self.curve.coefficient(0);
        require(inputs.iter().all(|t| t.same_field(&field)), FieldError::MixedFields)?;
        let mut points: Vec<Point<F>> = inputs.iter().map(|&t| Point::from_affine(t, t)).collect();
        self.curve.map_batch(inputs, &mut points);
        self.sum(&points)
    }

    /// The sum of mapped points, which need no check. An elliptic identity adds nothing.
    fn sum(&self, points: &[Point<F>]) -> Result<Divisor<F>, JacobianError> {
        let affine = points.iter().filter_map(|point| point.coordinates().into_option());
        self.jacobian.sum_affine(&Vec::from_iter(affine))
    }
}

/// Unlike a suite's, these steps take variable time.
impl<F: FiniteField, E: Encoding<Field = F>> HashToGroup<F> for JacobianHasher<E> {
    type Inputs = Vec<F>;
    type Point = Result<Divisor<F>, JacobianError>;

    fn genus(&self) -> usize {
        self.curve.genus()
    }

    fn blank_inputs(&self) -> Vec<F> {
        vec![self.curve.coefficient(0); 2 * self.genus()]
    }

    fn map_and_add(&self, inputs: &[F]) -> Self::Point {
        let mut points: Vec<Point<F>> = inputs.iter().map(|&t| Point::from_affine(t, t)).collect();
        self.curve.map_hashed(HashedInputs::assume(inputs), &mut points);
        self.sum(&points)
    }

    fn clear_cofactor(&self, sum: Self::Point) -> Self::Point {
        let Some(cofactor) = &self.cofactor else { return sum };
        self.jacobian.multiply_vartime(&sum?, cofactor)
    }
}
