//! The simplified Shallue–van de Woestijne–Ulas map (RFC 9380, section 6.6.2).

#[cfg(feature = "alloc")]
use alloc::vec::Vec;
use field_core::FiniteField;
use field_core::internal::{Lanes, SqrtRatio, integer};
use icart::CurveError;
use icart::internal::{Family, Icart, Image, LeftSide, Shape, check_odd, require};

/// y² = g(x) = x³ + ax + b over any odd field, with the map that RFC 9380 standardises.
///
/// No input is exceptional. Preimages are not offered.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sswu<F> {
    g: Icart<F>,
    z: F,
    sqrt: SqrtRatio<F>,
}

impl<F: FiniteField> Sswu<F> {
    /// The curve with these coefficients and the RFC's constant Z.
    ///
    /// # Errors
    /// If the field is binary, ab = 0, the curve is singular, or `z` breaks one of the RFC's rules:
    /// it is no square, it is not −1, g(x) − z is irreducible, and g(b/(za)) is a square.
    pub fn new(a: F, b: F, z: F) -> Result<Self, CurveError> {
        let forbidden = CurveError::ForbiddenParameter;
        check_odd(&[a, b, z], &[])?;
        let g = Icart { a, b };
        require(!g.is_singular(), CurveError::Singular("4a³ + 27b² = 0"))?;
        require(!(a * b).vanishes(), forbidden("sswu needs a ≠ 0 and b ≠ 0"))?;
        let sqrt = SqrtRatio::new(z).ok_or(forbidden("z must not be a square"))?;
        let is_square = |value: F| bool::from(sqrt.apply(value, z.one_like()).0);
        require(z != -z.one_like(), forbidden("z must not be −1"))?;
        // A cubic whose discriminant is a nonzero square has three roots or none.
        let discriminant = -(a.cubed().times(4) + (b - z).squared().times(27));
        let irreducible =
            !bool::from(discriminant.vanishes()) && is_square(discriminant) && !splits(a, b - z);
        require(irreducible, forbidden("z must make x³ + ax + b − z irreducible"))?;
        let x = b * (z * a).inverse();
        require(is_square((x.squared() + a) * x + b), forbidden("z must make g(b/(za)) a square"))?;
        Ok(Self { g, z, sqrt })
    }

    pub(crate) const fn from_tables(g: Icart<F>, z: F, sqrt: SqrtRatio<F>) -> Self {
        Self { g, z, sqrt }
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

impl<F: FiniteField> Family for Sswu<F> {
    type Base = F;
    const MAX_PREIMAGES: Option<usize> = None;

    fn equation_shape(&self) -> Shape<F> {
        Shape::Polynomial(LeftSide::Square, 3)
    }

    fn f_coefficient(&self, power: usize) -> F {
        self.g.cubic()[power]
    }

    /// With s = Zt²: x₁ = −b(1 + 1/(s² + s))/a, or b/(Za) if s² + s = 0. If g(x₁) is no square then
    /// g(sx₁) = s³·g(x₁) is one. y takes the sign of t.
    #[inline]
    fn formula<L: Lanes<Scalar = F>>(&self, t: L) -> Image<L> {
        let [a, b, z] = [self.g.a, self.g.b, self.z].map(L::splat);
        let s = z * t.squared();
        let sum = s.squared() + s;
        let (n, m) = (b * (sum + t.constant(1)), a * L::select(sum.zero_mask(), z, -sum));
        let m2 = m.squared();
        let m3 = m2 * m;
        let (is_square, root) = self.sqrt.apply((n.squared() + a * m2) * n + b * m3, m3);
        let [x, y] = L::select_all(is_square, [n, root], [s * n, s * t * root]);
        let (t_odd, y_odd) = (t.odd_mask(), y.odd_mask());
        let y = L::select(t_odd & !y_odd | !t_odd & y_odd, -y, y);
        Image { z: Some(m), ..Image::total(x, y * m) }
    }

    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, _x: F, _y: F) -> Vec<F> {
        Vec::new()
    }

    #[cfg(feature = "alloc")]
    fn exceptional_candidates(&self) -> Vec<F> {
        Vec::new()
    }
}
