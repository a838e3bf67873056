//! Montgomery's ladder on a fast Kummer surface.
//!
//! The surface's zero is θ, H is Hadamard's transform, and products are by coordinate. Then P + Q is
//! H(H(P)·H(Q)/H(θ))²/(P − Q), which for P = Q doubles. Each step has four independent products, so
//! one vector holds a point (Bernstein, Chuengsatiansup, Lange and Schwabe,
//! <https://eprint.iacr.org/2014/134>).

use field_core::FiniteField;
use field_core::internal::{
    FourLanes, Integers, Lanes, MAX_WIDTH, WithFourLanes, gather, index_masks, scatter,
};

/// A point of the surface, in projective coordinates.
pub type Point<L> = [L; 4];

/// The product with a constant, which may also be given in short integers.
#[inline(always)]
fn times<V: FourLanes>(p: &V, constant: &V, short: Option<Point<i16>>) -> V {
    if let Some(short) = short
        && let Some(product) = p.multiply_short(short)
    {
        return product;
    }
    p.multiply(constant)
}

/// 1 if bit `index` of a big-endian k differs from the bit below it, and else 0.
#[inline(always)]
fn changes(k: &[u8], index: usize) -> u8 {
    let bit = |i: usize| k.len().checked_sub(1 + i / 8).map_or(0, |byte| k[byte] >> (i % 8) & 1);
    bit(index) ^ index.checked_sub(1).map_or(0, bit)
}

/// The pair in the other order if the bit is 1.
#[inline(always)]
fn swapped<V: FourLanes>(pair: &[V; 2], bit: u8) -> [V; 2] {
    let mut masks = [0; 2];
    index_masks(bit.into(), &mut masks);
    [V::lookup(&masks, |i| &pair[i]), V::lookup(&masks, |i| &pair[1 - i])]
}

/// A surface, and the bits of the integers that its points are multiplied by.
pub struct Ladder<F> {
    /// θ.
    pub zero: Point<F>,
    /// Multiples of 1/θ and 1/H(θ).
    pub inverses: [Point<F>; 2],
    /// Multiples of those in short integers, if there are such.
    pub short_inverses: Option<[Point<i16>; 2]>,
    pub bits: usize,
}

impl<F: FiniteField> Ladder<F> {
    /// `swap(pair, index)` gives the pair in the other order where k [`changes`] at that index.
    #[inline(never)]
    fn climb<L: Lanes<Scalar = F>, V: FourLanes<Scalar = L>>(
        &self,
        p: &Point<L>,
        swap: impl Fn(&[V; 2], usize) -> [V; 2],
    ) -> [Point<L>; 2] {
        let Self { zero, inverses: [by_zero, by_dual], short_inverses, bits } = *self;
        let (low, high) = (p[0] * p[1], p[2] * p[3]);
        let by_difference = V::from_elements([p[1] * high, p[0] * high, p[3] * low, p[2] * low]);
        let constant = |point: Point<F>| V::from_elements(point.map(L::splat));
        let multiples = V::fuse(
            [constant(zero), V::from_elements(*p)],
            [constant(by_zero), by_difference, constant(by_dual)],
            #[inline(always)]
            |&(mut pair), [by_zero, by_difference, by_dual]| {
                let [short_zero, short_dual] = [0, 1].map(|i| short_inverses.map(|short| short[i]));
                for index in (1..bits + 1).rev() {
                    let [doubled, other] = swap(&pair, index);
                    let (doubled, other) = (doubled.hadamard(), other.hadamard());
                    let weighted = times(&doubled, by_dual, short_dual);
                    let double = weighted.multiply(&doubled).hadamard().square();
                    let sum = weighted.multiply(&other).hadamard().square();
                    pair = [times(&double, by_zero, short_zero), sum.multiply(by_difference)];
                }
                swap(&pair, 0)
            },
        );
        multiples.map(|point| point.to_elements())
    }

    /// kP and (k + 1)P, for a P with no zero coordinate.
    #[inline]
    pub fn multiples<L: Lanes<Scalar = F>>(
        &self,
        p: &Point<L>,
        k: &Integers<'_, L>,
    ) -> [Point<L>; 2] {
        let mut multiples = None;
        F::run_on_four_lanes(PointByPoint { ladder: self, p, k, multiples: &mut multiples });
        let swap = |&[first, second]: &[Point<L>; 2], index| {
            let mask = k.mask(|k| changes(k, index));
            [L::select_all(mask, second, first), L::select_all(mask, first, second)]
        };
        multiples.unwrap_or_else(|| self.climb(p, swap))
    }
}

/// The ladder for the point of each lane in turn, with its coordinates in one vector.
struct PointByPoint<'a, 'k, L: Lanes> {
    ladder: &'a Ladder<L::Scalar>,
    p: &'a Point<L>,
    k: &'a Integers<'k, L>,
    multiples: &'a mut Option<[Point<L>; 2]>,
}

impl<F: FiniteField, L: Lanes<Scalar = F>> WithFourLanes<F> for PointByPoint<'_, '_, L> {
    const LIMBS: usize = 2;

    fn run<V: FourLanes<Scalar = F>>(self) {
        // A batch does better to fill longer vectors with a coordinate of every point.
        if const { L::WIDTH == 1 || V::FILLS_VECTOR } {
            let [first, second] = &mut [[self.ladder.zero; MAX_WIDTH]; 2];
            scatter::<L, _, _>(self.p, first);
            for lane in 0..L::WIDTH {
                let k = *self.k.lane(lane);
                [first[lane], second[lane]] = self.ladder.climb::<F, V>(
                    &first[lane],
                    #[inline(always)]
                    |pair, index| swapped(pair, changes(k, index)),
                );
            }
            *self.multiples = Some([first, second].map(|points| gather(L::WIDTH, |i| points[i])));
        }
    }
}
