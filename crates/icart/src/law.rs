//! The group law of a Weierstrass curve, in projective coordinates.
//!
//! The slope of the chord or of the tangent is selected, and one formula follows. Unlike the usual
//! complete formulas, this also holds on curves of even order and in characteristic 2.

use field_core::{FiniteField, internal::Lanes};

/// The one coefficient that the law depends on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum WeierstrassLaw<F> {
    /// y² = x³ + ax + b, with this a.
    Odd(F),
    /// y² + xy = x³ + ax² + b, with this a.
    Binary(F),
}

impl<F: FiniteField> WeierstrassLaw<F> {
    /// (0 : 1 : 0).
    pub fn identity(&self) -> [F; 3] {
        let (Self::Odd(a) | Self::Binary(a)) = self;
        [a.zero_like(), a.one_like(), a.zero_like()]
    }

    /// −P.
    pub fn negate(&self, &[x, y, z]: &[F; 3]) -> [F; 3] {
        match self {
            Self::Odd(_) => [x, -y, z],
            Self::Binary(_) => [x, x + y, z],
        }
    }

    /// The tangent's slope as a fraction: (3x² + a)/2y, or (x² + y)/x.
    #[inline]
    fn tangent<L: Lanes<Scalar = F>>(&self, &[x, y, z]: &[L; 3]) -> [L; 2] {
        let x2 = x.squared();
        match *self {
            Self::Odd(a) => [x2.doubled() + x2 + L::splat(a) * z.squared(), (y * z).doubled()],
            Self::Binary(_) => [x2 + y * z, x * z],
        }
    }

    /// The sum along the line of slope λ = n/d through (x₁ : y₁ : z) and (x₂ : … : z):
    /// x₃ = λ² − x₁ − x₂ and y₃ = λ(x₁ − x₃) − y₁. A vertical line gives the identity.
    #[inline]
    fn along<L: Lanes<Scalar = F>>(&self, [n, d]: [L; 2], &[x1, y1, z]: &[L; 3], x2: L) -> [L; 3] {
        let d2 = d.squared();
        let d3 = d2 * d;
        let quadratic = match *self {
            Self::Odd(_) => n.squared(),
            // In characteristic 2, x₃ gains λ + a and y₃ gains x₃.
            Self::Binary(a) => n * (n + d) + L::splat(a) * d2,
        };
        let scaled_x3 = quadratic * z - (x1 + x2) * d2;
        let (x3, y3) = (scaled_x3 * d, n * (x1 * d2 - scaled_x3) - y1 * d3);
        [x3, if matches!(self, Self::Binary(_)) { y3 + x3 } else { y3 }, d3 * z]
    }

    /// 2P.
    pub fn double(&self, p: &[F; 3]) -> [F; 3] {
        F::select_all(p[2].zero_mask(), *p, self.along(self.tangent(p), p, p[0]))
    }

    /// P + Q, for any two points.
    pub fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 3], q: &[L; 3]) -> [L; 3] {
        let first = p.map(|coordinate| coordinate * q[2]);
        let (x2, y2) = (q[0] * p[2], q[1] * p[2]);
        let chord = [y2 - first[1], x2 - first[0]];
        let equal = chord[0].zero_mask() & chord[1].zero_mask();
        let sum = self.along(L::select_all(equal, self.tangent(p), chord), &first, x2);
        L::select_all(p[2].zero_mask(), *q, L::select_all(q[2].zero_mask(), *p, sum))
    }
}
