//! The group law of a twisted Edwards curve, in the extended coordinates of Hisil, Wong, Carter and
//! Dawson: (x : y : z : t) with xy = zt.

use field_core::FiniteField;
use field_core::internal::{Lanes, Law, Model};
use field_core::subtle::CtOption;

/// ax² + y² = 1 + dx²y² with a = ±1. Its law is complete, as a is a square and d is none.
#[derive(Clone, Copy, Debug)]
pub struct EdwardsModel<F> {
    /// Whether a = −1.
    pub twisted: bool,
    pub d: F,
}

/// The point whose x and y are these fractions.
#[inline]
pub fn from_fractions<L: Lanes>([x, below_x]: [L; 2], [y, below_y]: [L; 2]) -> [L; 4] {
    [x * below_y, y * below_x, below_x * below_y, x * y]
}

impl<F: FiniteField> EdwardsModel<F> {
    /// y − ax and y + ax.
    #[inline(always)]
    pub fn mix<L: Lanes>(&self, y: L, x: L) -> [L; 2] {
        if self.twisted { [y + x, y - x] } else { [y - x, y + x] }
    }

    /// The fractions of 2P: 2xy/(ax² + y²) and (y² − ax²)/(2z² − ax² − y²).
    #[inline(always)]
    fn doubled<L: Lanes>(&self, [x, y, z]: [L; 3]) -> [[L; 2]; 2] {
        let [difference, sum] = self.mix(y.squared(), x.squared());
        [[(x * y).doubled(), sum], [difference, z.squared().doubled() - sum]]
    }
}

impl<F: FiniteField> Law for EdwardsModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 4];

    fn identity(&self) -> [F; 4] {
        [self.d.zero_like(), self.d.one_like(), self.d.one_like(), self.d.zero_like()]
    }

    /// x = (x₁y₂ + y₁x₂)/(z₁z₂ + dt₁t₂) and y = (y₁y₂ − ax₁x₂)/(z₁z₂ − dt₁t₂).
    fn add<L: Lanes<Scalar = F>>(
        &self,
        &[x1, y1, z1, t1]: &[L; 4],
        &[x2, y2, z2, t2]: &[L; 4],
    ) -> [L; 4] {
        let (xx, yy, zz, tt) = (x1 * x2, y1 * y2, z1 * z2, t1 * t2 * L::splat(self.d));
        from_fractions([(x1 + y1) * (x2 + y2) - xx - yy, zz + tt], [self.mix(yy, xx)[0], zz - tt])
    }

    fn double<L: Lanes<Scalar = F>>(&self, &[x, y, z, _]: &[L; 4]) -> [L; 4] {
        let [x, y] = self.doubled([x, y, z]);
        from_fractions(x, y)
    }

    fn negate<L: Lanes<Scalar = F>>(&self, &[x, y, z, t]: &[L; 4]) -> [L; 4] {
        [-x, y, z, -t]
    }

    /// Only the last doubling needs to give t.
    fn double_times<L: Lanes<Scalar = F>>(&self, p: &[L; 4], count: usize) -> [L; 4] {
        let [x, y, z] = (1..count).fold([p[0], p[1], p[2]], |p, _| {
            let [[x, below_x], [y, below_y]] = self.doubled(p);
            [x * below_y, y * below_x, below_x * below_y]
        });
        if count == 0 { *p } else { self.double(&[x, y, z, z]) }
    }
}

impl<F: FiniteField> Model for EdwardsModel<F> {
    type Coordinates = CtOption<(F, F)>;

    fn equal_mask<L: Lanes<Scalar = F>>(&self, p: &[L; 4], q: &[L; 4]) -> L::Mask {
        (p[0] * q[2]).equal_mask(q[0] * p[2]) & (p[1] * q[2]).equal_mask(q[1] * p[2])
    }
    fn denominator(p: &[F; 4]) -> F {
        p[2]
    }
    fn normalize(p: &[F; 4], inverse: F) -> [F; 4] {
        p.map(|coordinate| coordinate * inverse)
    }
    /// Every point has coordinates; the identity's are (0, 1).
    fn coordinates(&self, p: &[F; 4]) -> Self::Coordinates {
        CtOption::new((p[0], p[1]), 1.into())
    }
}

/// The element of little-endian bytes without their top bit, reduced.
pub fn read_little_endian<F: field_core::internal::BaseField>(bytes: &[u8]) -> F {
    let reversed = &mut [0; 57][..bytes.len()];
    reversed.copy_from_slice(bytes);
    reversed.reverse();
    field_core::internal::read_flagged(reversed, 1)
}
