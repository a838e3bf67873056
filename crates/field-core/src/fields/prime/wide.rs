//! Single elements as [`Wide`] values, for a prime with 8p < R = 2^(64N). See "Wide values" in
//! `derivations::reductions`.

use super::constants::{Layout, Prime};
use super::{element::Fp, products::with_rows};
use crate::arithmetic::unreduced::LazyReduction;
use crate::arithmetic::wide::{WIDE_ROOM, Wide};
use crate::backend::words::mask;
use crate::integers::limbs;

impl<P: Prime<N>, const N: usize> Fp<P, N> {
    /// Whether a wide value is left unreduced.
    pub(super) const WIDENS: bool = Self::FUSES_PRODUCTS && Layout::<P, N>::LAZY;

    /// Whether it is then a signed integer, in two's complement. If not, it is kept in [0, pR).
    const WIDE_IS_SIGNED: bool = Layout::<P, N>::SPARE_BITS >= WIDE_ROOM;

    #[inline(always)]
    fn wide_limbs(value: &Wide<Self>) -> [[u64; N]; 2] {
        [value.halves[0].0, value.halves[1].0]
    }

    #[inline(always)]
    fn halves([low, high]: [[u64; N]; 2]) -> [Self; 2] {
        [Self::from_stored(low), Self::from_stored(high)]
    }

    #[inline(never)]
    pub(super) fn shared_wide_product(a: &[u64; N], b: &[u64; N]) -> Wide<Self> {
        with_rows!(|rows| Wide::product(Self::halves(limbs::wide_product(rows, a, b))))
    }

    #[inline(always)]
    pub(super) fn add_wide(a: &Wide<Self>, b: &Wide<Self>) -> Wide<Self> {
        let mut sum = Self::wide_limbs(a);
        limbs::add(sum.as_flattened_mut(), Self::wide_limbs(b).as_flattened());
        if const { !Self::WIDE_IS_SIGNED } {
            limbs::reduce_once(&mut sum[1], false, &P::MODULUS);
        }
        Wide::joining([a, b], Self::halves(sum))
    }

    /// a − b. It needs no correction if it is known to be in [0, pR), as `fits` says.
    #[inline(always)]
    pub(super) fn subtract_wide(a: &Wide<Self>, b: &Wide<Self>, fits: bool) -> Wide<Self> {
        let mut difference = Self::wide_limbs(a);
        let borrow =
            limbs::subtract(difference.as_flattened_mut(), Self::wide_limbs(b).as_flattened());
        if const { !Self::WIDE_IS_SIGNED } && !fits {
            limbs::add_masked(&mut difference[1], &P::MODULUS, mask(borrow));
        }
        Wide::joining([a, b], Self::halves(difference))
    }

    #[inline(never)]
    pub(super) fn shared_reduction(value: &Wide<Self>) -> Self {
        with_rows!(|rows| {
            let mut reduced = Layout::<P, N>::reduce(rows, Self::wide_limbs(value), true);
            if const { Self::WIDE_IS_SIGNED } {
                let is_negative = mask(reduced[N - 1] >> 63 == 1);
                limbs::add_masked(&mut reduced, &P::MODULUS, is_negative);
            }
            Self::from_stored(reduced)
        })
    }
}
