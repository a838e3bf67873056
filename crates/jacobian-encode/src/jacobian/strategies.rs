//! The paper's two ways from points to a divisor.
//!
//! Kammerer, Lercier and Renault, section 4.3: <https://arxiv.org/abs/1005.1454>. The paper
//! discards opposite points, where we add them by the group law.

use super::{Divisor, Jacobian, cantor::Semireduced};
use crate::curve::Infinity;
use crate::error::{JacobianError, require};
use alloc::vec::Vec;
use curve_encodings::{CurveError, ExtensionElement, FieldError, FiniteField, Point};
use field_core::internal::{Lanes, Polynomial};

impl<F: FiniteField> Jacobian<F> {
    /// The first strategy: the sum of points of the curve. From g points it is a 1-smooth divisor.
    /// Equal points double, and opposite ones cancel.
    ///
    /// A point P stands for P − ∞. On a curve of even degree, 2m points stand for their sum minus
    /// m(∞₊ + ∞₋).
    ///
    /// # Errors
    /// If a point is not on the curve, or the curve's degree is even and their number is odd.
    pub fn sum_points_vartime(&self, points: &[Point<F>]) -> Result<Divisor<F>, JacobianError> {
        let mut affine = Vec::with_capacity(points.len());
        for point in points {
            affine.extend(self.affine(point, |c| c, |x| x.same_field(&self.curve.one))?);
        }
        self.sum_affine(&affine)
    }

    /// The same for points (x, y) that are known to be on the curve.
    pub(crate) fn sum_affine(&self, points: &[(F, F)]) -> Result<Divisor<F>, JacobianError> {
        check_number_of_points(self, points.len())?;
        let part = |&(x, y): &(F, F)| {
            let (u, v) = (Polynomial::new([-x, self.curve.one]), Polynomial::new([y]));
            (Semireduced { u, v, weight: 0 }, 1)
        };
        let (room, mut sum) = (&mut self.law.room(), None);
        for points in points.chunks(2 * self.curve.genus) {
            let divisor = match self.law.interpolate_vartime(points, room) {
                // A lone point needs no inversion.
                Some(class) if points.len() > 1 => self.divisor_of(&class, room),
                _ => self.sum_parts(points.iter().map(part))?,
            };
            sum = Some(match sum {
                Some(sum) => self.sum(&sum, &divisor),
                None => divisor,
            });
        }
        Ok(sum.unwrap_or_else(|| self.identity()))
    }

    /// The second strategy: the sum of points over an extension of degree k, each with all its
    /// conjugates, so that each counts as k points. The divisor need not be smooth.
    ///
    /// The points come from the same family built on embedded parameters; that constructor says
    /// why if the extension lacks a root.
    ///
    /// ```
    /// use jacobian_encode::{Binomial, Encoding, Extension, Jacobian, fields::F47};
    ///
    /// let (b, field) = (F47::from(2), Extension::new(&[F47::from(1), F47::from(0)])?);
    /// let point = Binomial::new(5, field.embed(b))?.map(field.element(&[b, b])?);
    /// let divisor = Jacobian::of(&Binomial::new(5, b)?)?.sum_conjugates_vartime(&[point])?;
    /// assert_eq!(divisor.u().len(), 3);
    /// # Ok::<(), jacobian_encode::JacobianError>(())
    /// ```
    ///
    /// # Errors
    /// As [`sum_points_vartime`](Self::sum_points_vartime).
    pub fn sum_conjugates_vartime(
        &self,
        points: &[Point<ExtensionElement<'_, F>>],
    ) -> Result<Divisor<F>, JacobianError> {
        let mut parts = Vec::new();
        for point in points {
            let [sample, ..] = point.projective();
            let (field, degree) = (sample.extension(), sample.coefficients().len());
            let same_base =
                |x: &ExtensionElement<'_, F>| x.coefficients()[0].same_field(&self.curve.one);
            let Some((x, y)) = self.affine(point, |c| field.embed(c), same_base)? else { continue };
            let orbit =
                core::iter::successors(Some((x, y)), |(x, y)| Some((x.conjugate(), y.conjugate())));
            let conjugates: Vec<_> = orbit.take(degree + 1).collect();
            // The conjugates of x repeat after `cycle` steps; y is then the same or the opposite.
            let cycle = (1..degree).find(|&i| conjugates[i].0 == x).unwrap_or(degree);
            if conjugates[cycle].1 == y {
                parts.extend(core::iter::repeat_n(
                    (interpolate(&conjugates[..cycle]), cycle),
                    degree / cycle,
                ));
            }
        }
        self.sum_parts(parts.into_iter())
    }

    /// The coordinates of a point on this curve over some field; none for an elliptic identity.
    fn affine<G: FiniteField>(
        &self,
        point: &Point<G>,
        embed: impl Fn(F) -> G,
        belongs: impl Fn(&G) -> bool,
    ) -> Result<Option<(G, G)>, JacobianError> {
        let [at_infinity, ..] = point.projective();
        require(belongs(&at_infinity), FieldError::MixedFields)?;
        let Some((x, y)) = point.coordinates().into_option() else {
            let on_curve = self.curve.genus == 1
                && self.curve.infinity == Infinity::Ramified
                && bool::from(at_infinity.zero_mask());
            return require(on_curve, CurveError::NotOnCurve).map(|()| None);
        };
        let at_x = |polynomial: &Polynomial<F>| {
            polynomial
                .coefficients()
                .iter()
                .rev()
                .fold(x.zero_like(), |high, &low| high * x + embed(low))
        };
        require(y * (y + at_x(&self.curve.h)) == at_x(&self.curve.f), CurveError::NotOnCurve)
            .map(|()| Some((x, y)))
    }

    /// Adds effective divisors, each with its number of points.
    fn sum_parts(
        &self,
        parts: impl Iterator<Item = (Semireduced<F>, usize)>,
    ) -> Result<Divisor<F>, JacobianError> {
        let (mut sum, mut unpaired) = (self.curve.unreduced(&self.identity()), 0);
        for (part, count) in parts {
            sum = self.curve.compose(&sum, &part, &mut |_| ());
            // Each pair of points takes one ∞₊ away.
            sum.weight -= ((unpaired + count) / 2) as isize;
            unpaired = (unpaired + count) % 2;
            if unpaired == 0 && sum.u.degree() > Some(2 * self.curve.genus) {
                sum = self.curve.unreduced(&self.curve.reduce(sum, &mut |_| ()));
            }
        }
        check_number_of_points(self, unpaired)?;
        Ok(self.curve.reduce(sum, &mut |_| ()))
    }
}

/// Checks that this many points stand for a divisor class.
///
/// # Errors
/// If the curve's degree is even and their number is odd.
pub fn check_number_of_points<F>(
    jacobian: &Jacobian<F>,
    number: usize,
) -> Result<(), JacobianError> {
    let has_odd_degree = matches!(jacobian.curve.infinity, Infinity::Ramified);
    require(has_odd_degree || number.is_multiple_of(2), JacobianError::OddNumberOfPoints)
}

/// The divisor of a whole set of conjugate points with distinct x, by Lagrange's formula. Its
/// terms are conjugate too, so v is the trace of the first.
fn interpolate<'a, F: FiniteField>(
    points: &[(ExtensionElement<'a, F>, ExtensionElement<'a, F>)],
) -> Semireduced<F> {
    let (x, y) = points[0];
    let vanishing = |points: &[(ExtensionElement<'a, F>, _)]| {
        let factors = points.iter().map(|&(root, _)| Polynomial::new([-root, x.one_like()]));
        factors.fold(Polynomial::new([x.one_like()]), |product, factor| &product * &factor)
    };
    let others = vanishing(&points[1..]);
    let term = others.scaled(y * others.evaluate(x).inverse());
    let trace =
        |&c: &ExtensionElement<'a, F>| (1..points.len()).fold(c, |sum, _| sum.conjugate() + c);
    let u: Vec<F> = vanishing(points).coefficients().iter().map(|c| c.coefficients()[0]).collect();
    let v: Vec<F> = term.coefficients().iter().map(|c| trace(c).coefficients()[0]).collect();
    Semireduced { u: Polynomial::new(u), v: Polynomial::new(v), weight: 0 }
}
