//! ristretto255 (RFC 9496): the doubles of edwards25519's points, modulo those of order 4. The names
//! of the variables are the RFC's, and "negative" means odd.

use super::edwards::{EdwardsModel, from_fractions, read_little_endian};
use field_core::FiniteField;
use field_core::internal::{
    BaseField, Format, LaneBytes, Lanes, Law, Model, SqrtRatio, same_bytes,
};

#[derive(Clone, Copy, Debug)]
pub struct RistrettoModel<F> {
    edwards: EdwardsModel<F>,
    /// For the non-square `SQRT_M1`.
    sqrt: SqrtRatio<F>,
    sqrt_ad_minus_one: F,
    invsqrt_a_minus_d: F,
}

fn absolute<L: Lanes>(x: L) -> L {
    x.with_parity(L::splat_mask(0.into()))
}

impl<F: BaseField> RistrettoModel<F> {
    /// None if √−1 is a square, which it is not modulo 2^255 − 19.
    pub fn new(d: F) -> Option<Self> {
        let root = |u, v| absolute(F::root_of::<F>(u, v).1);
        Some(Self {
            edwards: EdwardsModel { twisted: true, d },
            sqrt: SqrtRatio::new(root(-F::ONE, F::ONE))?,
            sqrt_ad_minus_one: -root(-d - F::ONE, F::ONE),
            invsqrt_a_minus_d: root(F::ONE, -F::ONE - d),
        })
    }

    /// `MAP` of section 4.3.4.
    pub fn map<L: Lanes<Scalar = F>>(&self, t: L) -> [L; 4] {
        let (d, one) = (self.edwards.d, t.constant(1));
        let r = L::splat(self.sqrt.z) * t.squared();
        let u = (r + one) * L::splat(F::ONE - d.squared());
        let v = (-one - r * L::splat(d)) * (r + L::splat(d));
        let (was_square, root) = self.sqrt.apply(u, v);
        let [s, c] = L::select_all(was_square, [absolute(root), -one], [-absolute(root * t), r]);
        let n = c * (r - one) * L::splat((d - F::ONE).squared()) - v;
        from_fractions(
            [s.doubled() * v, n * L::splat(self.sqrt_ad_minus_one)],
            [one - s.squared(), one + s.squared()],
        )
    }
}

impl<F: FiniteField> RistrettoModel<F> {
    /// s of section 4.3.2, in which the sign of the inverse root cancels.
    fn encode(&self, &[x, y, z, t]: &[F; 4]) -> F {
        let (u1, u2, i) = ((z + y) * (z - y), x * y, self.sqrt.z);
        let invsqrt = self.sqrt.apply(i.one_like(), u1 * u2.squared()).1;
        let (den1, den2) = (invsqrt * u1, invsqrt * u2);
        let z_inv = den1 * den2 * t;
        let rotated = [y * i, x * i, den1 * self.invsqrt_a_minus_d];
        let [x, y, den_inv] = F::select_all((t * z_inv).odd_mask(), rotated, [x, y, den2]);
        absolute(den_inv * (z - F::select((x * z_inv).odd_mask(), -y, y)))
    }
}

impl<F: FiniteField> Law for RistrettoModel<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 4];

    fn identity(&self) -> [F; 4] {
        self.edwards.identity()
    }
    fn add<L: Lanes<Scalar = F>>(&self, p: &[L; 4], q: &[L; 4]) -> [L; 4] {
        self.edwards.add(p, q)
    }
    fn double<L: Lanes<Scalar = F>>(&self, p: &[L; 4]) -> [L; 4] {
        self.edwards.double(p)
    }
    fn negate<L: Lanes<Scalar = F>>(&self, p: &[L; 4]) -> [L; 4] {
        self.edwards.negate(p)
    }
    fn double_times<L: Lanes<Scalar = F>>(&self, p: &[L; 4], count: usize) -> [L; 4] {
        self.edwards.double_times(p, count)
    }
}

impl<F: FiniteField> Model for RistrettoModel<F> {
    type Coordinates = F;

    fn equal_mask<L: Lanes<Scalar = F>>(
        &self,
        &[x1, y1, ..]: &[L; 4],
        &[x2, y2, ..]: &[L; 4],
    ) -> L::Mask {
        (x1 * y2).equal_mask(y1 * x2) | (y1 * y2).equal_mask(x1 * x2)
    }
    fn denominator(p: &[F; 4]) -> F {
        EdwardsModel::denominator(p)
    }
    fn normalize(p: &[F; 4], inverse: F) -> [F; 4] {
        EdwardsModel::normalize(p, inverse)
    }
    fn coordinates(&self, p: &[F; 4]) -> F {
        self.encode(p)
    }
}

/// s in little-endian bytes.
#[derive(Debug)]
pub enum Rfc9496 {}

fn write_little_endian<F: FiniteField>(s: F, bytes: &mut [u8]) {
    s.write_bytes(bytes);
    bytes.reverse();
}

impl<F: BaseField> Format<RistrettoModel<F>> for Rfc9496 {
    const EXACT: bool = true;

    fn write(model: &RistrettoModel<F>, p: &[F; 4], bytes: &mut [u8]) {
        write_little_endian(model.encode(p), bytes);
    }

    /// Section 4.3.1.
    fn read<L: Lanes<Scalar = F>>(
        model: &RistrettoModel<F>,
        bytes: LaneBytes<'_>,
    ) -> ([L; 4], L::Mask) {
        let canonical = L::gather_mask(|lane| {
            let mut written = [0; 32];
            write_little_endian(read_little_endian::<F>(bytes(lane)), &mut written);
            same_bytes(&written, bytes(lane))
        });
        let s = L::gather(|lane| read_little_endian(bytes(lane)));
        let one = s.constant(1);
        let (u1, u2) = (one - s.squared(), one + s.squared());
        let v = -(L::splat(model.edwards.d) * u1.squared()) - u2.squared();
        let (was_square, invsqrt) = model.sqrt.apply(one, v * u2.squared());
        let den_x = invsqrt * u2;
        let (x, y) = (absolute(s.doubled() * den_x), u1 * invsqrt * den_x * v);
        let t = x * y;
        ([x, y, one, t], canonical & was_square & !(s.odd_mask() | t.odd_mask() | y.zero_mask()))
    }
}
