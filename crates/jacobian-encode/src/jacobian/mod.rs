//! The Jacobian of any hyperelliptic curve of a supported kind. All of it takes variable time.

mod bytes;
mod cantor;
mod divisor;
mod pairing;
mod strategies;
mod support;

pub use cantor::cantor_sum;
pub use divisor::Divisor;
pub use strategies::check_number_of_points;

use crate::any_genus::{Class, LaneCurve, Room};
use crate::curve::{Curve, Infinity};
use crate::error::{JacobianError, require};
use cantor::Semireduced;
use curve_encodings::{CurveError, Encoding, FieldError, FiniteField, Point};
use field_core::internal::{Polynomial, integer};

/// The Jacobian of y² + hy = f, as reduced Mumford [`Divisor`]s.
///
/// The curve has odd degree, or has even degree with two rational points at infinity, or with
/// none if its genus is even. Its order is not known here, so it is no `group::Group`. Every operation
/// checks its divisors, and **takes variable time**.
///
/// ```
/// use jacobian_encode::{Jacobian, fields::F47};
///
/// let n = F47::from;
/// let jacobian = Jacobian::new(&[n(1), n(2), n(0), n(0), n(0), n(1)], &[])?; // x⁵ + 2x + 1
/// let point = jacobian.divisor(&[n(0), n(1)], &[n(1)], None)?; // (0, 1) − ∞
/// let twice = jacobian.add_vartime(&point, &point)?;
/// assert_eq!(twice.u(), [n(0), n(0), n(1)]);
/// assert_eq!(jacobian.from_bytes(&jacobian.to_bytes(&twice)?)?, twice);
/// # Ok::<(), jacobian_encode::JacobianError>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Jacobian<F> {
    curve: Curve<F>,
    /// The same curve, for the law on polynomials of a fixed length.
    pub(crate) law: LaneCurve<F>,
}

impl<F: FiniteField> Jacobian<F> {
    /// The Jacobian of y² + hy = f, with coefficients from the constant up.
    ///
    /// # Errors
    /// If the curve is singular, has genus 0 or over 65,535, or is of no supported kind.
    pub fn new(f: &[F], h: &[F]) -> Result<Self, JacobianError> {
        let curve = Curve::new(f, h)?;
        Ok(Self { law: LaneCurve::new(&curve), curve })
    }

    /// The Jacobian of a curve with a map.
    ///
    /// # Errors
    /// For a Hessian or an Edwards curve, which is not of the form y² + hy = f; and for a curve of odd
    /// genus with no rational point at infinity.
    pub fn of(curve: &(impl Encoding<Field = F> + ?Sized)) -> Result<Self, JacobianError> {
        let reason = "a Hessian or Edwards curve is not of the form y² + hy = f; use EllipticGroup";
        let equation = curve.equation().ok_or(JacobianError::UnsupportedCurve(reason))?;
        Self::new(&equation.f, &equation.h)
    }

    /// The curve's genus g.
    pub fn genus(&self) -> usize {
        self.curve.genus
    }

    /// The affine point (x, y), for [`sum_points_vartime`](Self::sum_points_vartime).
    ///
    /// # Errors
    /// If it is not on the curve, or of another field.
    pub fn point(&self, x: F, y: F) -> Result<Point<F>, JacobianError> {
        require(
            x.same_field(&self.curve.one) && y.same_field(&self.curve.one),
            FieldError::MixedFields,
        )?;
        require(
            y * (y + self.curve.h.evaluate(x)) == self.curve.f.evaluate(x),
            CurveError::NotOnCurve,
        )?;
        Ok(Point::from_affine(x, y))
    }

    /// The divisor (u, v), with the weight `n` of ∞₊ if the curve's degree is even.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn divisor(&self, u: &[F], v: &[F], n: Option<usize>) -> Result<Divisor<F>, JacobianError> {
        let divisor = Divisor { u: Polynomial::new(u), v: Polynomial::new(v), n };
        self.validate(&divisor).map(|()| divisor)
    }

    /// Checks that a divisor is an element of this Jacobian.
    ///
    /// # Errors
    /// Unless u is monic, deg v < deg u ≤ g, u divides v² + hv − f, and n fits the curve.
    pub fn validate(&self, divisor: &Divisor<F>) -> Result<(), JacobianError> {
        let Divisor { u, v, n } = divisor;
        let mut coefficients = divisor.u().iter().chain(divisor.v());
        require(coefficients.all(|c| c.same_field(&self.curve.one)), FieldError::MixedFields)?;
        require(divisor.u().last() == Some(&self.curve.one), JacobianError::NotMonic)?;
        require(
            v.degree() < u.degree() && u.degree() <= Some(self.curve.genus),
            JacobianError::NotReduced,
        )?;
        require(self.curve.divides_norm(u, v), JacobianError::NotOnJacobian)?;
        let room = self.curve.genus + 1 - divisor.u().len();
        let fits = match self.curve.infinity {
            Infinity::Ramified => n.is_none(),
            Infinity::Split { .. } => n.is_some_and(|n| n <= room),
            Infinity::Inert => room.is_multiple_of(2) && *n == Some(room / 2),
        };
        require(fits, JacobianError::InvalidWeight)
    }

    /// The zero class.
    pub fn identity(&self) -> Divisor<F> {
        self.curve.identity()
    }

    /// a + b.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn add_vartime(&self, a: &Divisor<F>, b: &Divisor<F>) -> Result<Divisor<F>, JacobianError> {
        self.validate(a)?;
        self.validate(b)?;
        Ok(self.sum(a, b))
    }

    /// 2a.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn double_vartime(&self, a: &Divisor<F>) -> Result<Divisor<F>, JacobianError> {
        self.validate(a).map(|()| self.sum(a, a))
    }

    /// −a.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn negate_vartime(&self, a: &Divisor<F>) -> Result<Divisor<F>, JacobianError> {
        self.validate(a)?;
        let Semireduced { u, v, weight } = self.curve.unreduced(a);
        let weight = -weight - u.degree().unwrap_or(0) as isize;
        Ok(self
            .curve
            .reduce(Semireduced { v: (-&(&v + &self.curve.h)).modulo(&u), u, weight }, &mut |_| ()))
    }

    /// a times a big-endian integer of any length.
    ///
    /// # Errors
    /// As [`validate`](Self::validate).
    pub fn multiply_vartime(
        &self,
        a: &Divisor<F>,
        integer: &[u8],
    ) -> Result<Divisor<F>, JacobianError> {
        self.validate(a)?;
        // The multiples of a short divisor stay short for up to log₂ g steps. That pays if it is a
        // quarter of all steps.
        if self.is_short(a)
            && integer::bits(integer).count() <= 4 * self.curve.genus.ilog2() as usize
        {
            return Ok(integer::bits(integer).fold(self.identity(), |product, bit| {
                let twice = self.sum(&product, &product);
                if bit { self.sum(&twice, a) } else { twice }
            }));
        }
        let room = &mut self.law.room();
        let product = self.law.multiply_public(
            &self.class_of(a, room),
            integer,
            LaneCurve::add_vartime,
            room,
        );
        Ok(self.divisor_of(&product, room))
    }

    /// Whether a divisor has so few points that Cantor's steps add it sooner than the law of a fixed
    /// length. They take about two inversions for each point.
    fn is_short(&self, a: &Divisor<F>) -> bool {
        a.u().len() - 1 <= self.curve.genus.div_ceil(3)
    }

    /// The sum of two valid divisors.
    fn sum(&self, a: &Divisor<F>, b: &Divisor<F>) -> Divisor<F> {
        let needs_no_reduction = a.u().len() + b.u().len() <= self.curve.genus + 2;
        if needs_no_reduction || self.is_short(a) || self.is_short(b) {
            return self.curve.sum(a, b);
        }
        let room = &mut self.law.room();
        let first = self.class_of(a, room);
        let sum = match a == b {
            true => self.law.double(&first, room),
            false => self.law.add_vartime(&first, &self.class_of(b, room), room),
        };
        self.divisor_of(&sum, room)
    }

    /// The class of a valid divisor.
    fn class_of(&self, divisor: &Divisor<F>, room: &mut Room<F>) -> Class<F> {
        self.law.class_vartime(divisor.u(), divisor.v(), divisor.n, room)
    }

    /// Reveals the degrees of u and v, and nothing else.
    pub(crate) fn divisor_of(&self, class: &Class<F>, room: &mut Room<F>) -> Divisor<F> {
        let (u, v, n) = self.law.mumford(class, room);
        Divisor { u, v, n }
    }

    /// f and h.
    pub(crate) fn equation(&self) -> [&[F]; 2] {
        [self.curve.f.coefficients(), self.curve.h.coefficients()]
    }
}
