//! [`FourLanes`] without a vector: four values of any other lanes, one after the other.

use super::four_lanes::{FourLanes, Term};
use super::lanes::Lanes;
use subtle::Choice;

impl<L: Lanes> FourLanes for [L; 4] {
    type Scalar = L;
    type Products = Self;

    fn from_elements(elements: [L; 4]) -> Self {
        elements
    }
    fn to_elements(&self) -> [L; 4] {
        *self
    }
    #[inline(always)]
    fn fuse<A: Copy, B: Copy, R>(a: A, b: B, formula: impl FnOnce(&A, &B) -> R) -> R {
        formula(&a, &b)
    }

    #[inline(always)]
    fn permute(&self, [a, b, c, d]: [usize; 4]) -> Self {
        [self[a], self[b], self[c], self[d]]
    }
    #[inline(always)]
    fn negate(&self, lanes: [bool; 4]) -> Self {
        each(
            #[inline(always)]
            |i| if lanes[i] { -self[i] } else { self[i] },
        )
    }
    #[inline(always)]
    fn hadamard(&self) -> Self {
        let [x, y, z, t] = *self;
        let [a, b, c, d] = [x + y, x - y, z + t, z - t];
        [a + c, b + d, a - c, b - d]
    }
    #[inline(always)]
    fn multiply(&self, other: &Self) -> Self {
        each(
            #[inline(always)]
            |i| self[i] * other[i],
        )
    }
    #[inline(always)]
    fn multiply_short(&self, factors: [i16; 4]) -> Option<Self> {
        if const { L::WIDTH > 1 } {
            return None;
        }
        Some(each(
            #[inline(always)]
            |i| {
                let product = self[i].times(factors[i].unsigned_abs().into());
                if factors[i] < 0 { -product } else { product }
            },
        ))
    }
    #[inline(always)]
    fn square(&self) -> Self {
        each(
            #[inline(always)]
            |i| self[i].squared(),
        )
    }
    #[inline(always)]
    fn products(&self, other: &Self) -> Self {
        self.multiply(other)
    }
    #[inline(always)]
    fn squares(&self) -> Self {
        self.square()
    }
    #[inline(always)]
    fn to_products(&self) -> Self {
        *self
    }
    #[inline(always)]
    fn combine<const TERMS: usize>(products: &Self, terms: [Term; TERMS]) -> Self {
        each(|i| {
            terms.iter().fold(products[0].constant(0), |sum, (order, factors)| match factors[i] {
                ..0 => sum - products[order[i]],
                0 => sum,
                1 => sum + products[order[i]],
                2.. => sum + products[order[i]].doubled(),
            })
        })
    }
    #[inline(always)]
    fn lookup<'a>(masks: &[u64], candidate: impl Fn(usize) -> &'a Self) -> Self
    where
        Self: 'a,
    {
        let is_set = |i: usize| L::splat_mask(Choice::from(masks[i] as u8 & 1));
        (1..masks.len())
            .fold(*candidate(0), |found, i| L::select_all(is_set(i), *candidate(i), found))
    }
}

/// Fills the lanes by index. A closure of `array::from_fn` would not be inlined.
#[inline(always)]
fn each<L>(lane: impl Fn(usize) -> L) -> [L; 4] {
    [lane(0), lane(1), lane(2), lane(3)]
}
