//! What the folding methods for p = 2^k − δ share. They serve two limbs or more, and a short δ
//! (Crandall's primes; Handbook of Applied Cryptography, section 14.3.4,
//! <https://cacr.uwaterloo.ca/hac/>).
//!
//! With W = 64N, 2^W ≡ c = δ·2^(W − k), which has at most W/2 + 1 bits. An element is any integer
//! below 2^W; only comparisons and bytes reduce it fully.

use crate::backend::rows::add_product;
use crate::backend::words::{mask, opaque};
use crate::fields::prime::constants::{Layout, Prime};
use crate::integers::limbs;

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    /// δ.
    pub(crate) const EXCESS: [u64; N] = {
        let mut excess = [0; N];
        let mut i = 0;
        while i < N {
            excess[i] = !P::MODULUS[i];
            i += 1;
        }
        excess[0] += 1;
        excess[N - 1] &= u64::MAX >> Self::SPARE_BITS;
        excess
    };
    pub(super) const RADIX_LIMBS: usize = Self::RADIX_BITS.div_ceil(64);
    /// The limbs of 2c: a second carry or borrow goes no further.
    const TWICE_RADIX_LIMBS: usize = (Self::RADIX_BITS + 1).div_ceil(64);
    /// Adds c for a carry out of the top limb, and again if that carries. A second carry leaves a
    /// value below c, so the last sum is below 2c and cannot carry.
    #[inline(always)]
    fn absorb(mut value: [u64; N], carry: bool) -> [u64; N] {
        let radix = &P::RADIX[..Self::RADIX_LIMBS];
        let again = limbs::add_masked(&mut value, radix, mask(carry));
        limbs::add_masked(&mut value[..Self::TWICE_RADIX_LIMBS], radix, mask(again));
        value
    }

    #[inline(always)]
    pub(crate) fn folded_add(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        if const { Self::FOLDS_TOP_FIRST } {
            return Self::add_top_first(a, b);
        }
        let carry = limbs::add(&mut a, b);
        Self::absorb(a, carry)
    }

    /// The mirror image of a sum: a second borrow leaves a value of at least 2^W − c.
    #[inline(always)]
    pub(crate) fn folded_subtract(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        if const { Self::FOLDS_TOP_FIRST } {
            return Self::subtract_top_first(a, b);
        }
        let radix = &P::RADIX[..Self::RADIX_LIMBS];
        let borrow = limbs::subtract(&mut a, b);
        let again = limbs::subtract_masked(&mut a, radix, mask(borrow));
        limbs::subtract_masked(&mut a[..Self::TWICE_RADIX_LIMBS], radix, mask(again));
        a
    }

    /// Splits off the bits from k up.
    #[inline(always)]
    pub(super) fn split_top(top_limb: &mut u64) -> u64 {
        let top = *top_limb >> 1 >> (63 - Self::SPARE_BITS);
        *top_limb &= u64::MAX >> Self::SPARE_BITS;
        top
    }

    /// The representative below p. After the split the value is below 2^k + c < 2p.
    #[inline(always)]
    pub(crate) fn folded_canonical(mut value: [u64; N]) -> [u64; N] {
        if Self::SPARE_BITS > 0 {
            // A factor known to be 0 or 1 would become a branch.
            let top = opaque(Self::split_top(&mut value[N - 1]));
            add_product(&mut value, &Self::EXCESS, top);
        }
        limbs::reduce_once(&mut value, false, &P::MODULUS);
        value
    }
}
