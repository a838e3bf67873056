//! The [`UnityTables`] of a prime field, for ω = `SQRT_UNITY`. The compiler computes them.
//!
//! A table is read whole, so both kinds are small. A byte of a logarithm is found among the 256
//! short hashes of the 256th roots of unity, and powers of γ are built from half bytes.

use super::constants::{Layout, Prime};
use super::{element::Fp, vectors::Stored};
use crate::arithmetic::field_constants::{MAX_LOGARITHM_BYTES, UnityTables};
use crate::integers::{integer, montgomery};
use core::{array::from_fn, hint::black_box};

/// A hash of 15 bits.
#[inline(always)]
const fn hash(limbs: &[u64], multiplier: u64) -> i16 {
    let (mut state, mut i) = (0u64, 0);
    while i < limbs.len() {
        (state, i) = ((state.rotate_left(32) ^ limbs[i]).wrapping_mul(multiplier), i + 1);
    }
    (state >> 49) as i16
}

/// A mask for each hash. They are aligned, since a load waits for a store that spans two cache lines.
#[repr(align(64))]
struct Masks([i16; 256]);

/// The hashes of distinct values, under the first multiplier that keeps them distinct.
struct PerfectHash {
    multiplier: u64,
    hashes: [i16; 256],
}

impl PerfectHash {
    /// About one multiplier in three serves.
    const fn new<const N: usize>(values: &[[u64; N]; 256]) -> Self {
        const GOLDEN_RATIO: u64 = 0x9e37_79b9_7f4a_7c15;
        let (mut multiplier, mut hashes) = (GOLDEN_RATIO, [0; 256]);
        let (mut taken, mut count) = ([false; 1 << 15], 0);
        while count < 256 {
            hashes[count] = hash(&values[count], multiplier);
            if taken[hashes[count] as usize] {
                (multiplier, taken, count) = (multiplier.wrapping_mul(GOLDEN_RATIO), [false; _], 0);
            } else {
                (taken[hashes[count] as usize], count) = (true, count + 1);
            }
        }
        Self { multiplier, hashes }
    }

    /// The index of a secret one of the values. Any other value gives some byte.
    #[inline(always)]
    fn position(&self, value: &[u64]) -> u8 {
        let wanted = black_box(hash(value, self.multiplier));
        // Only zero turns negative.
        let mut masks = Masks(from_fn(|i| (self.hashes[i] ^ wanted).wrapping_sub(1) >> 15));
        // No later code may know that a mask has only two values.
        let masks = &black_box(&mut masks).0;
        (0..256).fold(0, |found, index: i16| found | masks[index as usize] & index) as u8
    }
}

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    const TWO_ADICITY: usize = integer::two_adicity(&P::MODULUS) as usize;
    /// Whether the field has the tables. Below 12 bits, squarings are as quick.
    pub(super) const TABULATES_UNITY: bool = cfg!(feature = "precomputed-tables")
        && !Self::FOLDS
        && N > 1
        && matches!(Self::TWO_ADICITY, 12..=64);
    /// K.
    const UNITY_BYTES: usize = Self::TWO_ADICITY.div_ceil(8);

    const UNITY_POWERS: [[Fp<P, N>; 16]; 2 * MAX_LOGARITHM_BYTES] = {
        let mut table = [[Fp::from_stored(P::RADIX); 16]; 2 * MAX_LOGARITHM_BYTES];
        let (mut base, mut row) = (P::SQRT_UNITY, 0);
        while row < 2 * Self::UNITY_BYTES {
            let step = 1 << (8 * Self::UNITY_BYTES - Self::TWO_ADICITY).saturating_sub(4 * row);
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

    /// Finds d from ζ^−d, where ζ = γ^(256^(K − 1)).
    const UNITY_LOGARITHMS: PerfectHash = {
        let zeta = Self::UNITY_POWERS[2 * Self::UNITY_BYTES - 2][1].0;
        let (mut powers, mut d) = ([P::RADIX; 256], 255);
        while d > 0 {
            powers[d] = montgomery::multiply_constants(&powers[(d + 1) % 256], &zeta, &P::MODULUS);
            d -= 1;
        }
        PerfectHash::new(&powers)
    };

    pub(super) const UNITY_TABLES: UnityTables<Fp<P, N>> = UnityTables {
        bytes: Self::UNITY_BYTES,
        powers: |_| const { &Self::UNITY_POWERS },
        logarithm: |root| const { &Self::UNITY_LOGARITHMS }.position(&root.canonical_limbs()),
    };
}
