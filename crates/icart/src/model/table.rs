//! The variable-base multiplication on y² = x³ + ax + b: an affine table, and a sum in Jacobian
//! coordinates.
//!
//! Its mixed additions are not complete. "Variable-base multiplication on a Weierstrass curve", in
//! `field_core::derivations::incomplete_formulas`, shows that none fails above the last window.

use super::co_z;
use super::jacobian::{add_mixed, double_times, to_projective};
use field_core::internal::window::{self, MULTIPLES, WIDTH};
use field_core::internal::{Endomorphism, Factor, Lanes, Law, SignedDigit, Step, Table};
use field_core::internal::{Integers, assign_where, booth_digits};

/// Below this length of ℓ, the multiples in the table could collide.
pub const MIN_ORDER_BITS: usize = 8;

/// From P and 2P with the Z `z`, writes P, 2P, …, 16P with one Z, and gives that Z. It is 1 unless
/// a = 0, and lies in F_p if `real`. But if the order of P is at most 16, it is zero.
#[inline(never)]
fn multiples<L: Lanes>(
    a: &Factor<L::Scalar>,
    z: L,
    real: bool,
    table: &mut [[L; 2]; MULTIPLES],
) -> L {
    let mut ratios = [z; MULTIPLES];
    let z = co_z::extend(z, table, &mut ratios);
    let scale = co_z::scale(a, z, real);
    co_z::rescale(table, &ratios, scale);
    z * scale
}

/// The multiples (X, W) of a point, as affine points of an isomorphic curve.
struct AffineTable<'a, M, L: Lanes> {
    law: &'a M,
    a: &'a Factor<L::Scalar>,
    multiples: &'a [[L; 2]; MULTIPLES],
    one: L,
}

struct Sum<L: Lanes> {
    /// Jacobian coordinates above the last window, and projective ones in it.
    point: [L; 3],
    /// Above the last window: where every digit so far was 0, and `point` means nothing.
    is_identity: L::Mask,
}

// The steps are functions, so that their temporary values share the stack.
impl<M: Law<Field = L::Scalar, Point<L> = [L; 3]>, L: Lanes> AffineTable<'_, M, L> {
    /// A mixed addition, in the lanes of `wanted`.
    #[inline(never)]
    fn add_above_last(&self, sum: &mut Sum<L>, entry: &[L; 2], wanted: L::Mask) {
        let mut next = add_mixed(&sum.point, entry);
        for (next, alone) in next.iter_mut().zip([&entry[0], &entry[1], &self.one]) {
            next.assign_where(sum.is_identity, alone);
        }
        assign_where::<L, _>(&mut sum.point, wanted, &next);
        sum.is_identity = sum.is_identity & !wanted;
    }

    /// Changes the sum's coordinates for the last window.
    #[inline(never)]
    fn enter_last(&self, sum: &mut Sum<L>) {
        sum.point[2].assign_where(sum.is_identity, &self.one.constant(0));
        sum.point = to_projective(&sum.point);
    }

    /// An addition by the complete law, in the lanes of `wanted`.
    #[inline(never)]
    fn add_in_last(&self, sum: &mut [L; 3], &[x, w]: &[L; 2], wanted: L::Mask) {
        let next = self.law.add::<L>(sum, &[x.doubled(), w, self.one.doubled()]);
        assign_where::<L, _>(sum, wanted, &next);
    }
}

impl<M, L, D> Table<D> for AffineTable<'_, M, L>
where
    M: Law<Field = L::Scalar, Point<L> = [L; 3]>,
    L: Lanes,
    D: SignedDigit<L>,
{
    type Entry = [L; 2];
    type Sum = Sum<L>;

    #[inline]
    fn blank(&self) -> [L; 2] {
        [self.one; 2]
    }

    #[inline(never)]
    fn read(&self, digit: &D, entry: &mut [L; 2]) {
        digit.lookup(MULTIPLES, |j, i| &self.multiples[j][i], |&[x, w]| [x, -w], entry);
    }

    /// The first window is never the last.
    #[inline]
    fn start(&self, &[x, w]: &[L; 2], digit: &D, _: Step) -> Sum<L> {
        Sum { point: [x, w, self.one], is_identity: digit.zero_mask() }
    }

    #[inline]
    fn add(&self, sum: &mut Sum<L>, entry: &[L; 2], digit: &D, step: Step) {
        match step.window {
            0 => self.add_in_last(&mut sum.point, entry, !digit.zero_mask()),
            _ => self.add_above_last(sum, entry, !digit.zero_mask()),
        }
    }

    #[inline]
    fn shift(&self, sum: &mut Sum<L>, window: usize) {
        double_times(self.a, &mut sum.point, WIDTH);
        if window == 1 {
            self.enter_last(sum);
        }
    }
}

/// kP in projective coordinates, for P in a subgroup of prime order ℓ > k of `bits` bits.
///
/// Any other P still gives a point of the curve, though maybe not kP.
pub fn multiply<L: Lanes, M: Law<Field = L::Scalar, Point<L> = [L; 3]>>(
    (law, a): (&M, &Factor<L::Scalar>),
    p: &[L; 3],
    (k, bits): (&Integers<'_, L>, usize),
    endomorphism: Option<&Endomorphism<'_, L::Scalar>>,
) -> [L; 3] {
    let split = &endomorphism.map(|psi| k.map(|k| psi.lattice.split(k)));
    let digit = |part, window| match split {
        Some(parts) => booth_digits(&parts.map(|parts| parts.get(part)), WIDTH, window),
        None => booth_digits(k, WIDTH, window),
    };
    let bits = endomorphism.map_or(bits, |psi| psi.lattice.bits);
    let conjugates = endomorphism.is_some_and(|psi| psi.conjugates);
    let mut entries = [[p[0]; 2]; MULTIPLES];
    let common_z = multiples(a, co_z::double(a, p, &mut entries), conjugates, &mut entries);
    let table = AffineTable { law, a, multiples: &entries, one: common_z.constant(1) };
    let parts = endomorphism.map_or(1, |psi| psi.powers.len() + 1);
    let apply = |power, entry: &mut [L; 2]| {
        endomorphism.iter().for_each(|psi| psi.apply_to_xy(power, entry))
    };
    let Sum { point: mut sum, .. } =
        window::multiply(&table, (parts, bits.max(WIDTH) / WIDTH + 1), digit, apply);
    // Back from the isomorphic curve.
    (sum[0], sum[2]) = (sum[0] * common_z, sum[2] * common_z.cubed());
    assign_where::<L, _>(&mut sum, common_z.zero_mask(), &M::splat::<L>(&law.identity()));
    sum
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::model::projective::WeierstrassModel;
    use field_core::fields::F47;
    use field_core::internal::{Compare, Interleaved, Model, multiply_bits, multiply_public};

    /// y² = x³ + 2x + 24 has a prime number of points over F_503.
    #[test]
    fn each_lane_may_have_its_own_digits() {
        const ORDER: u16 = 509;
        type F = field_core::fields::F503;
        let a = Factor::Small(2);
        let model = WeierstrassModel::short(a, F::from(24));
        let y = (0..503).map(F::from).find(|&y| model.contains(F::from(1), y).into()).unwrap();
        let p = [F::from(1), y, F::from(1)];
        assert_eq!(multiply_public(&model, &p, &ORDER.to_be_bytes())[2], F::from(0));
        let lanes = p.map(|coordinate| Interleaved([coordinate; 3]));
        for k in 0..ORDER {
            let scalars = [k, ORDER - 1 - k, 7 * k % ORDER].map(u16::to_be_bytes);
            let k = &Integers::new(3, |lane| &scalars[lane][..]);
            let products =
                [multiply((&model, &a), &lanes, (k, 9), None), multiply_bits(&model, &lanes, k, 9)];
            for (lane, k) in scalars.map(u16::from_be_bytes).into_iter().enumerate() {
                let expected = (0..k).fold(model.identity(), |sum, _| model.add(&sum, &p));
                for product in products {
                    assert!(bool::from(model.equal_mask(&product.map(|c| c.0[lane]), &expected)));
                }
            }
        }
    }

    /// These groups have 48, 56 and 50 elements, so tables and additions both fail.
    #[test]
    fn a_product_outside_the_subgroup_is_a_point_of_the_curve() {
        for (a, b) in [(0, 5), (-3, 7), (2, 1)] {
            let (a, b) = (Factor::Small(a), F47::from(b));
            let model = WeierstrassModel::short(a, b);
            let pairs = (0..47 * 47).map(|n| [n / 47, n % 47].map(F47::from));
            for [x, y] in pairs.filter(|&[x, y]| model.contains(x, y).into()) {
                for k in (0..1u16 << 11).step_by(7) {
                    let p = [x, y, F47::from(1)];
                    let bytes = &k.to_be_bytes()[..];
                    let [x, y, z] =
                        multiply((&model, &a), &p, (&Integers::shared(bytes), 11), None);
                    let is_identity = x.zero_mask() & !y.zero_mask() & z.zero_mask();
                    let is_affine =
                        !z.zero_mask() & model.contains(x * z.inverse(), y * z.inverse());
                    assert!(bool::from(is_identity | is_affine), "{k} times {p:?}");
                }
            }
        }
    }
}
