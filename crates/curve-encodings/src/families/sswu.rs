//! The simplified Shallue–van de Woestijne–Ulas map (RFC 9380, section 6.6.2).
//!
//! <https://www.rfc-editor.org/rfc/rfc9380.html#section-6.6.2>, after section 7 of Brier, Coron,
//! Icart, Madore, Randriam and Tibouchi, <https://eprint.iacr.org/2009/340>.

use super::rules::{Refusal, first_z, non_square, require_of_z};
#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Lanes, SqrtRatio, integer};
#[cfg(feature = "alloc")]
use icart::internal::Constant;
use icart::internal::{Formula, Icart, Image, LeftSide, Sealed, Shape, check_odd, require};
use icart::{CurveError, Encoding};

/// y² = f(x) = x³ + ax + b over any odd field, with the map that RFC 9380 standardises.
///
/// No input is exceptional. A point has at most eight preimages.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sswu<F> {
    f: Icart<F>,
    sqrt: SqrtRatio<F>,
}

impl<F: FiniteField> Sswu<F> {
    /// The curve with these coefficients and the RFC's constant Z.
    ///
    /// # Errors
    /// If the field is binary, ab = 0, the curve is singular, or `z` breaks one of the RFC's rules:
    /// it is no square, it is not −1, f(x) − z is irreducible, and f(b/(za)) is a square.
    pub fn new(a: F, b: F, z: F) -> Result<Self, CurveError> {
        Ok(Self::build(a, b, z)?)
    }

    fn build(a: F, b: F, z: F) -> Result<Self, Refusal> {
        let forbidden = CurveError::ForbiddenParameter;
        check_odd(&[a, b, z], &[])?;
        let f = Icart { a, b };
        require(!f.is_singular(), CurveError::Singular("4a³ + 27b² = 0"))?;
        require(
            !(a * b).zero_mask(),
            forbidden("sswu needs a ≠ 0 and b ≠ 0; svdw takes any a and b"),
        )?;
        let sqrt = non_square(z)?;

        require_of_z(z != -z.one_like(), "z must not be −1")?;
        // A cubic whose discriminant is a nonzero square has three roots or none.
        let discriminant = -(a.cubed().times(4) + (b - z).squared().times(27));
        let irreducible = !bool::from(discriminant.zero_mask())
            && sqrt.is_square(discriminant)
            && !splits(a, b - z);
        require_of_z(irreducible, "z must make x³ + ax + b − z irreducible")?;
        let x = b * (z * a).inverse();
        require_of_z(sqrt.is_square((x.squared() + a) * x + b), "z must make f(b/(za)) a square")?;
        Ok(Self { f, sqrt })
    }

    /// The curve with the first of z = 1, −1, 2, −2, … that meets those rules (RFC 9380, appendix H.2).
    ///
    /// # Errors
    /// As [`new`](Self::new), or if no small integer serves.
    pub fn with_default_z(a: F, b: F) -> Result<Self, CurveError> {
        first_z(a, |z| Self::build(a, b, z))
    }

    /// The constant Z.
    pub fn z(&self) -> F {
        self.sqrt.z
    }
}

/// Whether x^q ≡ x modulo x³ + ax + b.
fn splits<F: FiniteField>(a: F, b: F) -> bool {
    let (zero, one) = (a.zero_like(), a.one_like());
    let times_x = |[r0, r1, r2]: [F; 3]| [-b * r2, r0 - a * r2, r1];
    let square = |r: [F; 3]| {
        let horner =
            |high: [F; 3], &low: &F| core::array::from_fn(|i| times_x(high)[i] + low * r[i]);
        r.iter().rev().fold([zero; 3], horner)
    };
    let power = a.with_order(|order| {
        (0..integer::bit_length(order)).rev().fold([one, zero, zero], |power, bit| {
            if integer::bit(order, bit) { times_x(square(power)) } else { square(power) }
        })
    });
    power == [zero, one, zero]
}

impl<F: Copy> Sswu<F> {
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants([a, b]: [F; 2], sqrt: SqrtRatio<F>) -> Self {
        Self { f: Icart { a, b }, sqrt }
    }
}

impl<F> Sealed for Sswu<F> {}

impl<F: FiniteField> Formula for Sswu<F> {
    /// With s = Zt²: x₁ = −b(1 + 1/(s² + s))/a, or b/(Za) if s² + s = 0. If f(x₁) is no square then
    /// f(sx₁) = s³·f(x₁) is one. y takes the sign of t.
    #[inline]
    fn formula<L: Lanes<Scalar = F>>(&self, t: L) -> Image<L> {
        let [a, b, z] = [self.f.a, self.f.b, self.z()].map(L::splat);
        let s = z * t.squared();
        let sum = s.squared() + s;
        let (n, m) = (b * (sum + t.constant(1)), a * L::select(sum.zero_mask(), z, -sum));
        let m2 = m.squared();
        let m3 = m2 * m;
        let (is_square, root) = self.sqrt.apply_up_to_sign((n.squared() + a * m2) * n + b * m3, m3);
        let (x, y) = (L::select(is_square, n, s * n), L::select(is_square, root, s * t * root));
        Image::fractions([x, y.with_parity(t.odd_mask()) * m, m])
    }
}

impl<F: FiniteField> Encoding for Sswu<F> {
    type Field = F;
    icart::formula_methods!();

    fn max_preimages(&self) -> usize {
        8
    }

    fn shape(&self) -> Shape<F> {
        Shape::Polynomial(LeftSide::Square, 3)
    }

    fn coefficient(&self, power: usize) -> F {
        self.f.cubic()[power]
    }

    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        alloc::vec![Constant::Elements(alloc::vec![self.f.a, self.f.b]), Constant::Sqrt(self.sqrt)]
    }

    /// Apart from s² + s = 0, this is Ulas's map with m = 3.
    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, x: F, _y: F) -> Vec<F> {
        let values = super::ulas::values_of_s(3, self.f.a, self.f.b, x)
            .chain([x.zero_like(), -x.one_like()]);
        super::rules::inputs_of(self.z(), values)
    }
}
