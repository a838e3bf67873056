//! Lazy reduction: sums that are multiplied before they are reduced, and products that are added
//! before they are.

use super::{ring::Ring, wide::Wide};

/// a + b, perhaps without its reduction. Its only use is as a factor of one lone product.
///
#[doc = unstable_note!()]
#[derive(Clone, Copy, Debug)]
pub struct UnreducedSum<L>(pub(crate) L);

/// a − b or −a, perhaps without its reduction. Its only use is as one factor of a product.
///
#[doc = unstable_note!()]
#[derive(Clone, Copy, Debug)]
pub struct UnreducedDifference<L>(pub(crate) L);

/// Arithmetic that leaves out a reduction where the field has room for the longer value. The
/// defaults leave none out.
///
/// A value that is not reduced has a type of its own, whose methods are the products that it fits
/// in. For vectors, [their bounds](crate::derivations::vector_bounds) show that it does.
///
#[doc = unstable_note!()]
pub trait LazyReduction: Ring {
    /// Whether a sum of two products is reduced only once.
    const FUSES_PRODUCTS: bool = false;

    /// ab + cd.
    #[inline(always)]
    fn sum_of_products([a, b]: [&Self; 2], [c, d]: [&Self; 2]) -> Self {
        *a * *b + *c * *d
    }

    /// a₀bₙ + a₁bₙ₋₁ + … + aₙb₀, which is a coefficient of a product of polynomials. The lists have
    /// one length, and are not empty.
    #[inline(always)]
    fn convolution(a: &[Self], b: &[Self]) -> Self {
        convolution_by_pairs(a, b)
    }

    /// Runs a short formula on two arguments as one function. On vectors, the methods below and
    /// those of the unreduced values are quick only inside it.
    #[inline(always)]
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R {
        formula(&a, &b)
    }

    /// The sum of one or two products.
    #[inline(always)]
    fn fused_products<const TERMS: usize>(terms: [[&Self; 2]; TERMS]) -> Self {
        const { assert!(matches!(TERMS, 1 | 2)) };
        let ([a, b], [c, d]) = (terms[0], terms[TERMS - 1]);
        if const { TERMS == 1 } { *a * *b } else { Self::sum_of_products([a, b], [c, d]) }
    }

    /// a + b.
    #[inline(always)]
    fn unreduced_sum(a: &Self, b: &Self) -> UnreducedSum<Self> {
        UnreducedSum(*a + *b)
    }

    /// a − b.
    #[inline(always)]
    fn unreduced_difference(a: &Self, b: &Self) -> UnreducedDifference<Self> {
        UnreducedDifference(*a - *b)
    }

    /// −a.
    #[inline(always)]
    fn unreduced_negative(a: &Self) -> UnreducedDifference<Self> {
        UnreducedDifference(-*a)
    }

    /// ab, before its reduction.
    #[inline(always)]
    fn wide_product(a: &Self, b: &Self) -> Wide<Self> {
        Wide::product([a.mul_ref(b); 2])
    }

    /// a₀b₁ + a₁b₀ by Karatsuba's one product, given a₀b₀ and a₁b₁.
    #[inline(always)]
    fn wide_cross_term(a: [&Self; 2], b: [&Self; 2], outer: [&Wide<Self>; 2]) -> Wide<Self> {
        let (a, b) = (Self::unreduced_sum(a[0], a[1]), Self::unreduced_sum(b[0], b[1]));
        let of_sums = Self::wide_product(&a.0, &b.0);
        Self::wide_difference(&Self::wide_difference(&of_sums, outer[0]), outer[1])
    }

    /// a + b.
    #[inline(always)]
    fn wide_sum(a: &Wide<Self>, b: &Wide<Self>) -> Wide<Self> {
        Wide::joining([a, b], [a.halves[0] + b.halves[0]; 2])
    }

    /// a − b.
    #[inline(always)]
    fn wide_difference(a: &Wide<Self>, b: &Wide<Self>) -> Wide<Self> {
        Wide::joining([a, b], [a.halves[0] - b.halves[0]; 2])
    }

    /// The element of a wide value.
    #[inline(always)]
    fn reduce_wide(value: &Wide<Self>) -> Self {
        value.halves[0]
    }
}

/// [`LazyReduction::convolution`], two products at a time.
#[inline(always)]
pub fn convolution_by_pairs<L: LazyReduction>(a: &[L], b: &[L]) -> L {
    let ((a_pairs, a_rest), (b_rest, b_pairs)) = (a.as_chunks::<2>(), b.as_rchunks::<2>());
    let mut pairs = a_pairs.iter().zip(b_pairs.iter().rev());
    let pair = |([a0, a1], [b1, b0]): (&[L; 2], &[L; 2])| L::sum_of_products([a0, b0], [a1, b1]);
    let first = match (a_rest, b_rest) {
        ([a], [b]) => a.mul_ref(b),
        _ => pair(pairs.next().expect("the lists are not empty")),
    };
    pairs.fold(first, |sum, factors| sum + pair(factors))
}

impl<L: LazyReduction> UnreducedSum<L> {
    /// The product with a reduced value.
    #[inline(always)]
    pub fn times(&self, factor: &L) -> L {
        L::fused_products([[&self.0, factor]])
    }

    /// The product with a difference.
    #[inline(always)]
    pub fn times_difference(&self, difference: &UnreducedDifference<L>) -> L {
        L::fused_products([[&self.0, &difference.0]])
    }

    /// [`times`](Self::times), before its reduction.
    #[inline(always)]
    pub fn wide_times(&self, factor: &L) -> Wide<L> {
        L::wide_product(&self.0, factor)
    }

    /// [`times_difference`](Self::times_difference), before its reduction.
    #[inline(always)]
    pub fn wide_times_difference(&self, difference: &UnreducedDifference<L>) -> Wide<L> {
        L::wide_product(&self.0, &difference.0)
    }
}

impl<L: LazyReduction> UnreducedDifference<L> {
    /// The product with a reduced value, plus the product of two more.
    #[inline(always)]
    pub fn times_plus(&self, factor: &L, product: [&L; 2]) -> L {
        L::fused_products([product, [&self.0, factor]])
    }
}
