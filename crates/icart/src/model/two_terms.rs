//! k₀P₀ + k₁P₁ for public terms on y² = x³ + ax + b: affine tables of odd multiples, and a sum in
//! Jacobian coordinates.

use super::jacobian::{add_mixed, double_times, to_jacobian, to_projective};
use field_core::FiniteField;
use field_core::internal::straus::{
    ODD_MULTIPLES, WIDTH, accumulate_vartime, odd_multiples_vartime,
};
use field_core::internal::{Endomorphism, Factor, MixedAddition};

/// The sum in projective coordinates, for big-endian integers below the points' order, which has `bits`
/// bits.
pub fn multiply_vartime<F: FiniteField, M>(
    (law, a): (&M, &Factor<F>),
    points: &[[F; 3]; 2],
    (k, bits): ([&[u8]; 2], usize),
    endomorphism: Option<&Endomorphism<'_, F>>,
) -> [F; 3]
where
    M: MixedAddition<Field = F, Point<F> = [F; 3], Addend<F> = [F; 2]>,
{
    // An entry is (x, 2y), or none for the identity.
    let (mut entries, mut count) = ([None; 2 * ODD_MULTIPLES], 0);
    let multiples = points.each_ref().map(|p| odd_multiples_vartime(law, p));
    law.to_addends_vartime(multiples.as_flattened(), |affine| {
        (entries[count], count) = (affine.map(|[x, y]| [x, y.doubled()]), count + 1);
    });

    // Integer 2j + i is part j of kᵢ.
    let split = &endomorphism.map(|psi| k.map(|k| psi.lattice.split(k)));
    let integers: [_; 8] = core::array::from_fn(|n| match split {
        Some(parts) => parts[n % 2].get(n / 2),
        None => k[n % 2],
    });
    let (parts, bits) =
        endomorphism.map_or((1, bits), |psi| (psi.powers.len() + 1, psi.lattice.bits));

    let add = |sum: &mut [F; 3], n: usize, place: usize, is_negative| {
        let Some([x, w]) = entries[n % 2 * ODD_MULTIPLES + place] else { return };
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
    accumulate_vartime(&mut sum, &integers[..2 * parts], (bits, WIDTH), double, add);
    to_projective(&sum)
}
