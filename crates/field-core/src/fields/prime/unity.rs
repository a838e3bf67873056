//! Discrete logarithms among the 2^s-th roots of unity, by a table (Bernstein, "Faster square roots
//! in annoying finite fields"). They are the last step of a square root where 2^s divides p − 1.
//!
//! Let ω = `SQRT_UNITY`, which has order 2^s, and let J = ⌈s/4⌉. To make every digit whole, write
//! ω = γ^(2^(4J − s)) for a formal γ of order 16^J. Row i of the table holds γ^(d·16^i) for d < 16.
//! Row 0 is read only at those d for which that is a power of ω.

use super::constants::{Layout, Prime};
use super::{element::Fp, vectors::Stored};
use crate::arithmetic::lanes::Lanes;
use crate::backend::words::opaque;
use crate::integers::{integer, limbs, montgomery};

/// A logarithm fits in a limb.
const MAX_ROWS: usize = 16;

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    const TWO_ADICITY: usize = integer::two_adicity(&P::MODULUS) as usize;
    /// Whether the field has the table. Below 12 bits, squarings are as quick.
    pub(super) const TABULATES_UNITY: bool = cfg!(feature = "precomputed-tables")
        && !Self::FOLDS
        && N > 1
        && matches!(Self::TWO_ADICITY, 12..=64);
    /// J.
    const UNITY_ROWS: usize = if Self::TABULATES_UNITY { Self::TWO_ADICITY.div_ceil(4) } else { 0 };

    const UNITY_TABLE: [[Fp<P, N>; 16]; MAX_ROWS] = {
        let mut table = [[Fp::from_stored(P::RADIX); 16]; MAX_ROWS];
        let (mut base, mut row) = (P::SQRT_UNITY, 0);
        while row < Self::UNITY_ROWS {
            let step = if row == 0 { 1 << (4 * Self::UNITY_ROWS - Self::TWO_ADICITY) } else { 1 };
            let (mut power, mut digit) = (base, step);
            while digit < 16 {
                table[row][digit] = Fp::from_stored(power);
                power = montgomery::multiply_constants(&power, &base, &P::MODULUS);
                digit += step;
            }
            (base, row) = (power, row + 1);
        }
        table
    };

    /// c with c²x = 1, for a square x among the roots of unity. It takes constant time.
    ///
    /// Write x = γ^−E. Then x^(16^(J − 1 − k)) depends only on the digits of E up to the k-th. With
    /// the lower ones divided out it is in the table's last row, at the place of −E_k.
    #[inline(never)]
    pub(super) fn inverse_root_of_unity(x: Fp<P, N>) -> Fp<P, N> {
        let (table, rows) = (&Self::UNITY_TABLE, Self::UNITY_ROWS);
        let read = |row: usize, masks: &[u64; 16]| Fp::lookup(masks, |digit| &table[row][digit]);
        let all_ones_if_zero = |n: u64| opaque((n | n.wrapping_neg()) >> 63).wrapping_sub(1);

        let mut powers = [[x]; MAX_ROWS];
        for i in 1..rows {
            powers[i] = powers[i - 1];
            Fp::square_each(&mut powers[i], 4);
        }
        // Each digit as sixteen masks, of which one is set.
        let (mut digits, mut logarithm) = ([[0; 16]; MAX_ROWS], 0);
        for k in 0..rows {
            let lowest_row = rows - 1 - k;
            let known = (0..k).map(|j| read(lowest_row + j, &digits[j]));
            let rest = known.fold(powers[lowest_row][0], |rest, factor| rest * factor);
            let rest = rest.canonical_limbs();
            for digit in 0..16 {
                let entry = &table[rows - 1][(16 - digit) % 16].0;
                digits[k][digit] = all_ones_if_zero(limbs::differing_bits(&rest, entry));
                logarithm |= digits[k][digit] & (digit as u64) << (4 * k);
            }
        }
        let half = logarithm >> 1;
        let factor = |row: usize| {
            let digit = half >> (4 * row) & 15;
            read(row, &core::array::from_fn(|d| all_ones_if_zero(digit ^ d as u64)))
        };
        (1..rows).fold(factor(0), |root, row| root * factor(row))
    }
}
