//! The multiples of a quasiquadratic Jacobian, taken on its elliptic quotient over F_p². That has
//! an endomorphism ψ with ψ² = 3.

use super::elliptic_quotient::EllipticQuotient;
use super::shortcut::{Shortcut, order_divides};
use crate::genus2::sextic::Sextic;
use field_core::Fp2;
use field_core::internal::straus::multiply_two_by_digits_vartime;
use field_core::internal::{
    Digit, Integers, Lanes, Lattice, QuadraticBase, SubgroupLaw, double_and_add, limbs,
    multiply_digits, opaque, ternary_digits,
};

/// The limbs of the longest scalar that a [`Lattice`] splits, and of its longest part.
const SCALAR_LIMBS: usize = 8;
const PART_LIMBS: usize = 5;

/// The shortcuts of y² = x⁶ + ax³ + b, where p ≡ 2 (mod 3) and b is no square.
///
/// Each half of a scalar has `DIGITS` digits in base 27. `COFACTOR_IS_3` is part of the type, so that
/// such a suite never compiles the general law's table.
#[derive(Clone, Copy, Debug)]
pub struct HessianCover<'a, F, const DIGITS: usize, const COFACTOR_IS_3: bool> {
    /// The constants of the [`EllipticQuotient`].
    quotient: [F; 9],
    /// That of ψ.
    lattice: Lattice<'a>,
    /// The limbs of ℓ, the lowest first.
    order: &'a [u64],
}

/// The signed digits in base 27 of a part of at most `bits` bits, which comes in two's complement.
#[inline]
fn digits<const COUNT: usize>(part: &[u8], bits: usize) -> [Digit; COUNT] {
    let sign = opaque(u64::from(part[0] >> 7)).wrapping_neg();
    let mut magnitude = limbs::from_bytes::<PART_LIMBS>(part).map(|limb| limb ^ sign);
    limbs::subtract(&mut magnitude, &[sign; PART_LIMBS]);
    let bytes = &mut [0; 8 * PART_LIMBS][..bits.div_ceil(8)];
    limbs::to_bytes(&magnitude, bytes);
    ternary_digits(bytes).map(|digit| Digit { negative: digit.negative ^ sign as u8 & 1, ..digit })
}

/// The digits of the two halves take turns, so that they share one table.
#[inline]
fn in_turn<const DIGITS: usize>(halves: &[[Digit; DIGITS]; 2], index: usize) -> Digit {
    halves[index % 2][index / 2]
}

/// The step from such a digit to the next: by ψ within a place, and by ψ⁵ between places, as 27 = ψ⁶.
#[inline]
fn shift<L: Lanes<Scalar: QuadraticBase>>(
    quotient: &EllipticQuotient<L::Scalar>,
) -> impl Fn(&[Fp2<L>; 3], usize) -> [Fp2<L>; 3] {
    |sum, index| quotient.endomorphism(sum, 2 * (1 - index % 2))
}

impl<'a, F: QuadraticBase, const DIGITS: usize, const COFACTOR_IS_3: bool>
    HessianCover<'a, F, DIGITS, COFACTOR_IS_3>
{
    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants(quotient: [F; 9], lattice: Lattice<'a>, order: &'a [u64]) -> Self {
        Self { quotient, lattice, order }
    }

    /// k/2 modulo ℓ, since the way to the quotient and back doubles. Both are big-endian.
    #[inline(never)]
    fn halve(&self, k: &[u8]) -> [u8; 8 * SCALAR_LIMBS] {
        let (mut sum, mut half) =
            (limbs::from_bytes::<{ SCALAR_LIMBS + 1 }>(k), [0; 8 * SCALAR_LIMBS]);
        let is_odd = opaque(sum[0] & 1).wrapping_neg();
        limbs::add_masked(&mut sum, self.order, is_odd);
        let shifted: [u64; SCALAR_LIMBS] = core::array::from_fn(|i| sum[i] >> 1 | sum[i + 1] << 63);
        limbs::to_bytes(&shifted, &mut half);
        half
    }

    /// The digits of k₀ and k₁, where k/2 = k₀ + k₁ψ.
    #[inline(never)]
    fn split(&self, k: &[u8]) -> [[Digit; DIGITS]; 2] {
        let half = self.halve(k);
        let parts = self.lattice.split(&half[half.len() - k.len()..]);
        [0, 1].map(|i| digits(parts.get(i), self.lattice.bits))
    }
}

impl<F: QuadraticBase, const DIGITS: usize, const COFACTOR_IS_3: bool> Shortcut<F>
    for HessianCover<'_, F, DIGITS, COFACTOR_IS_3>
{
    type SubgroupLaw = EllipticQuotient<F>;

    #[inline]
    fn subgroup_law(&self, sextic: &Sextic<F>) -> EllipticQuotient<F> {
        EllipticQuotient::new(*sextic, self.quotient)
    }

    #[inline]
    fn multiply_in_subgroup<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        k: &Integers<'_, L>,
        _bits: usize,
    ) -> [L; 6] {
        let (quotient, halves) = (&self.subgroup_law(sextic), k.map(|k| self.split(k)));
        let digit = |index| halves.map(|halves| in_turn(halves, index));
        let (point, shift) = (&quotient.enter::<L>(class), shift::<L>(quotient));
        quotient.leave::<L, _>(&multiply_digits::<_, L, _, 13>(
            quotient,
            point,
            2 * DIGITS,
            digit,
            shift,
        ))
    }

    #[inline]
    fn multiply_two_vartime(
        &self,
        sextic: &Sextic<F>,
        classes: &[[F; 6]; 2],
        k: [&[u8]; 2],
        _bits: usize,
    ) -> [F; 6] {
        let (quotient, halves) = (&self.subgroup_law(sextic), k.map(|k| self.split(k)));
        let digit = |term: usize, index| in_turn(&halves[term], index);
        let points = &classes.each_ref().map(|class| quotient.enter::<F>(class));
        let sum = multiply_two_by_digits_vartime::<_, 13>(
            quotient,
            points,
            2 * DIGITS,
            digit,
            shift::<F>(quotient),
        );
        quotient.leave::<F, _>(&sum)
    }

    #[inline]
    fn clear_cofactor<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        multiplier: &[u8],
    ) -> [L; 6] {
        if COFACTOR_IS_3 {
            double_and_add(sextic, class, multiplier)
        } else {
            sextic.multiply_public(class, multiplier)
        }
    }

    #[inline]
    fn clear_cofactor_of_hash<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        &class: &[L; 6],
        multiplier: &[u8],
    ) -> Option<[L; 6]> {
        if COFACTOR_IS_3 && multiplier == [3] {
            Some(sextic.triple_of_hashed(&class.into()).to_array())
        } else {
            None
        }
    }

    #[inline]
    fn subgroup_mask<L: Lanes<Scalar = F>>(
        &self,
        sextic: &Sextic<F>,
        class: &[L; 6],
        _cofactor: &[u8],
        last: &[u8],
    ) -> L::Mask {
        if COFACTOR_IS_3 {
            self.subgroup_law(sextic).triple_mask(&(*class).into())
        } else {
            order_divides(sextic, class, last)
        }
    }
}
