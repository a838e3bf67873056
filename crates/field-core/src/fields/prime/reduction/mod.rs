//! The ways to reduce a product of single elements, one a file. `method` says which prime takes
//! which.

mod folding;
mod general;
mod interleaved;
mod limb_fold;
mod long_fold;
pub mod method;
mod negative_fold;
mod pairs;
mod short_fold;
mod sparse;
mod top_first;
pub mod word;

use super::constants::{Layout, Prime};
use crate::backend::rows::{Rows, add_product};
use crate::backend::words::LACKS_CARRY_FLAG;
use crate::integers::{columns, limbs, montgomery};
use method::Method;

// Each condition is a constant, so a prime compiles only the code that it can reach.
impl<P: Prime<N>, const N: usize> Layout<P, N> {
    const NEGATIVE_INVERSE: u64 = montgomery::negative_inverse(P::MODULUS[0]);

    /// Whether an element in Montgomery's form may be as large as 2p − 1.
    pub(super) const LAZY: bool = Method::Interleaved.serves::<P, N>();

    /// Elements in Montgomery's form stay below this: 2p or p.
    pub(super) const BOUND: [u64; N] = {
        let mut bound = P::MODULUS;
        let mut i = 0;
        while Self::LAZY && i < N {
            bound[i] = P::MODULUS[i] << 1 | if i > 0 { P::MODULUS[i - 1] >> 63 } else { 0 };
            i += 1;
        }
        bound
    };

    /// The stored form of ab.
    #[inline(always)]
    pub(super) fn product(rows: impl Rows, a: &[u64; N], b: &[u64; N]) -> [u64; N] {
        if const { Method::Word.serves::<P, N>() } {
            [word::multiply(a[0], b[0], P::MODULUS[0]); N]
        } else if const { Method::Interleaved.serves::<P, N>() || Self::FOLDS_NEGATIVELY } {
            Self::sum_of_products(rows, [[a, b]])
        } else {
            Self::reduce(rows, limbs::wide_product(rows, a, b), Self::LAZY)
        }
    }

    /// The stored form of a², for a prime of several limbs.
    #[inline(always)]
    pub(super) fn square(rows: impl Rows, a: &[u64; N]) -> [u64; N] {
        if const { Self::FOLDS_NEGATIVELY } {
            // The compiler forms the cross term once.
            Self::product(rows, a, a)
        } else if const { LACKS_CARRY_FLAG && N == 4 } {
            Self::reduce(rows, columns::wide_square(a), Self::LAZY)
        } else {
            Self::reduce(rows, limbs::wide_square(rows, a), Self::LAZY)
        }
    }

    /// The stored form of a sum of products, by the method `Interleaved` or `NegativeFold`.
    #[inline(always)]
    pub(super) fn sum_of_products<const TERMS: usize>(
        rows: impl Rows,
        terms: [[&[u64; N]; 2]; TERMS],
    ) -> [u64; N] {
        if const { Self::FOLDS_NEGATIVELY } {
            Self::fold_products(terms)
        } else {
            interleaved::multiply(rows, terms, &P::MODULUS, Self::NEGATIVE_INVERSE)
        }
    }

    /// Reduces the low and the high half of a product. If `lazily`, Montgomery's reduction may
    /// leave out its last subtraction.
    #[inline(always)]
    pub(super) fn reduce(rows: impl Rows, mut wide: [[u64; N]; 2], lazily: bool) -> [u64; N] {
        let [low, high] = &mut wide;
        if const { Method::limb_folds_with_mulx::<P, N>() }
            && let Some(over) = rows.add_four(low, high, P::RADIX[0])
        {
            return Self::fold_limb(*low, over);
        }
        if const { Self::FOLDS_NEGATIVELY } {
            Self::fold_negatively(wide.as_flattened())
        } else if const { Method::ShortFold.serves::<P, N>() } {
            Self::fold_short(wide, 0)
        } else if const { Method::LimbFold.serves::<P, N>() } {
            let over = add_product(low, high, P::RADIX[0]);
            Self::fold_limb(*low, over)
        } else if const { Method::LongFold.serves::<P, N>() } {
            Self::fold_long(rows, wide)
        } else if const { Method::Sparse.serves::<P, N>() } {
            let successor = const { sparse::successor(&P::MODULUS) }.unwrap_or([0; N]);
            sparse::reduce(rows, wide, &P::MODULUS, &successor)
        } else if const { Method::Pairs.serves::<P, N>() } {
            let inverse = const { pairs::wide_negative_inverse(&P::MODULUS) };
            pairs::reduce(rows, wide.as_flattened_mut(), &P::MODULUS, inverse);
            if !lazily {
                limbs::reduce_once(&mut wide[1], false, &P::MODULUS);
            }
            wide[1]
        } else {
            general::reduce(rows, wide, &P::MODULUS, Self::NEGATIVE_INVERSE, lazily)
        }
    }
}
