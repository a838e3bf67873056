//! k₀P₀ + k₁P₁ for public terms on y² = x³ + ax + b: tables of odd multiples as affine points of an
//! isomorphic curve, and a sum in Jacobian coordinates.

use super::co_z;
use super::jacobian::{add_mixed, double_times, to_jacobian, to_projective};
use field_core::FiniteField;
use field_core::internal::straus::{ODD_MULTIPLES, WIDTH, accumulate_vartime, parts_in_turn};
use field_core::internal::{Endomorphism, Factor, Law};

/// 2P, and then P, 3P, 5P, …
type Table<F> = [[F; 2]; 1 + ODD_MULTIPLES];

/// The tables of two points, and the Z that all their entries share. It is zero if a point has a small
/// order.
#[inline(never)]
fn tables<F: FiniteField>(a: &Factor<F>, points: &[[F; 3]; 2], real: bool) -> ([Table<F>; 2], F) {
    let blank = points[0][0];
    let (mut tables, mut ratios) = ([[[blank; 2]; _]; 2], [[blank; 1 + ODD_MULTIPLES]; 2]);
    let z = [0, 1].map(|i| {
        let z = co_z::double(a, &points[i], &mut tables[i]);
        tables[i].swap(0, 1);
        co_z::extend(z, &mut tables[i], &mut ratios[i])
    });
    let both = z[0] * z[1];
    let scale = co_z::scale(a, both, real);
    for i in 0..2 {
        co_z::rescale(&mut tables[i], &ratios[i], scale * z[1 - i]);
    }
    (tables, both * scale)
}

/// The sum in projective coordinates, for big-endian integers below the points' order, which has `bits`
/// bits. None if a point has a small order, as the identity has.
pub fn multiply_vartime<F: FiniteField, M: Law<Field = F, Point<F> = [F; 3]>>(
    (law, a): (&M, &Factor<F>),
    points: &[[F; 3]; 2],
    (k, bits): ([&[u8]; 2], usize),
    endomorphism: Option<&Endomorphism<'_, F>>,
) -> Option<[F; 3]> {
    let (tables, common_z) = &tables(a, points, endomorphism.is_some_and(|psi| psi.conjugates));
    if common_z.zero_mask().into() {
        return None;
    }

    let split = endomorphism.map(|psi| k.map(|k| psi.lattice.split(k)));
    let parts = split.as_ref().map(parts_in_turn);
    let (integers, bits) = match endomorphism.zip(parts.as_ref()) {
        Some((psi, parts)) => (&parts[..2 * (psi.powers.len() + 1)], psi.lattice.bits),
        None => (&k[..], bits),
    };

    let add = |sum: &mut [F; 3], n: usize, place: usize, is_negative| {
        let [x, w] = tables[n % 2][1 + place];
        let mut entry = [x, if is_negative { -w } else { w }];
        if let Some(psi) = endomorphism.filter(|_| n >= 2) {
            psi.apply_to_xy(n / 2, &mut entry);
        }
        let next = add_mixed(sum, &entry);
        // Each exception of the mixed addition gives Z = 0.
        *sum = match next[2].zero_mask().into() {
            false => next,
            true => {
                let entry = to_projective(&[entry[0], entry[1], x.one_like()]);
                to_jacobian(&law.add::<F>(&to_projective(sum), &entry))
            }
        };
    };
    let mut sum = to_jacobian(&law.identity());
    let double = |sum: &mut _, count| double_times(a, sum, count);
    accumulate_vartime(&mut sum, integers, (bits, WIDTH), double, add);
    // Back from the isomorphic curve.
    Some(to_projective(&[sum[0], sum[1], sum[2] * *common_z]))
}
