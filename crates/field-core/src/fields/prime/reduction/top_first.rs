//! Sums and differences of a `ShortFold` prime in one pass, for a CPU without a carry flag. The top
//! limbs are folded first, and what comes back enters the others as their first carry. The symbols
//! are those of `folding`, and 2^(W − 1) ≡ c/2.

use super::method::Method;
use crate::backend::words::{LACKS_CARRY_FLAG, add_with_carry, subtract_with_borrow};
use crate::fields::prime::constants::{Layout, Prime};

const TOP_BIT: u64 = 1 << 63;

/// a = a ± b ± `carry`, as `step` adds or subtracts. Returns the carry, which is at most 2.
#[inline(always)]
fn pass(
    a: &mut [u64],
    b: &[u64],
    mut carry: u64,
    step: impl Fn(u64, u64, bool) -> (u64, bool),
) -> u64 {
    for i in 0..a.len() {
        let (partial, first) = step(a[i], b[i], false);
        let (limb, second) = step(partial, carry, false);
        (a[i], carry) = (limb, u64::from(first) + u64::from(second));
    }
    carry
}

impl<P: Prime<N>, const N: usize> Layout<P, N> {
    /// Whether sums and differences take this way.
    pub(super) const FOLDS_TOP_FIRST: bool = LACKS_CARRY_FLAG && Method::ShortFold.serves::<P, N>();

    /// The top bits of three limbs, each times c/2.
    #[inline(always)]
    fn fold_top_bits([x, y, z]: [u64; 3]) -> u64 {
        ((x >> 63) + (y >> 63) + (z >> 63)).wrapping_mul(P::RADIX[0] / 2)
    }

    /// The top limb is left with its top bit clear, so it has room for the carry.
    #[inline(always)]
    pub(super) fn add_top_first(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        let top = (a[N - 1] & !TOP_BIT).wrapping_add(b[N - 1] & !TOP_BIT);
        let folded = Self::fold_top_bits([a[N - 1], b[N - 1], top]);
        let carry = pass(&mut a[..N - 1], b, folded, add_with_carry);
        a[N - 1] = (top & !TOP_BIT).wrapping_add(carry);
        a
    }

    /// The top limb is left with its top bit set, so it has room for the borrow.
    #[inline(always)]
    pub(super) fn subtract_top_first(mut a: [u64; N], b: &[u64; N]) -> [u64; N] {
        let top = (a[N - 1] | TOP_BIT).wrapping_sub(b[N - 1] & !TOP_BIT);
        let folded = Self::fold_top_bits([!a[N - 1], b[N - 1], !top]);
        let borrow = pass(&mut a[..N - 1], b, folded, subtract_with_borrow);
        a[N - 1] = (top | TOP_BIT).wrapping_sub(borrow);
        a
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::fields::generated::base_fields::{P127Prime, P255Prime};

    fn agrees_with_two_passes<P: Prime<N>, const N: usize>() {
        const LIMBS: [u64; 5] = [0, 1, TOP_BIT - 1, TOP_BIT, u64::MAX];
        let value = |n: usize| core::array::from_fn(|i| LIMBS[n / 5usize.pow(i as u32) % 5]);
        let values = || (0..5usize.pow(N as u32)).map(value);
        let canonical = Layout::<P, N>::folded_canonical;
        for (a, b) in values().flat_map(|a| values().map(move |b| (a, b))) {
            let sums = [Layout::<P, N>::add_top_first(a, &b), Layout::<P, N>::folded_add(a, &b)];
            assert_eq!(canonical(sums[0]), canonical(sums[1]));
            assert_eq!(
                canonical(Layout::<P, N>::subtract_top_first(a, &b)),
                canonical(Layout::<P, N>::folded_subtract(a, &b))
            );
        }
    }

    #[test]
    fn one_pass_agrees_with_two_at_the_edges_of_each_limb() {
        agrees_with_two_passes::<P127Prime, 2>();
        agrees_with_two_passes::<P255Prime, 4>();
    }
}
