//! Wide values at their bounds, beside products that are reduced at once.

use crate::common::{boundary_integers, order};
use field_core::FiniteField;
use field_core::internal::{Lanes, Wide, WithLanes};

/// 64 products in all, as a sum or as its negative.
fn fill<L: Lanes>(term: &Wide<L>, products: usize, is_negative: bool) -> L {
    let step = if is_negative { L::wide_difference } else { L::wide_sum };
    L::reduce_wide(&(1..64 / products).fold(*term, |sum, _| step(&sum, term)))
}

struct Check<'a, F>(&'a [F]);

impl<F: FiniteField> WithLanes<F> for Check<'_, F> {
    fn run<L: Lanes<Scalar = F>>(self) {
        for operands in self.0.chunks(L::WIDTH) {
            let first = L::gather(|lane| operands[lane % operands.len()]);
            for y in self.0.iter().map(|&y| L::splat(y)) {
                // A negative is stored near 2p, if its value is stored as a small one.
                for (x, y) in [(first, y), (-first, -y)] {
                    let outer = [L::wide_product(&x, &y), L::wide_product(&x, &y)];
                    let cross = L::wide_cross_term([&x, &x], [&y, &y], outer.each_ref());
                    let longest = L::unreduced_sum(&x, &x)
                        .wide_times_difference(&L::unreduced_difference(&y, &-y));
                    for (term, products, multiple) in
                        [(outer[0], 1, 1), (cross, 3, 2), (longest, 1, 4)]
                    {
                        let (value, count) = ((x * y).times(multiple), 64 / products as u64);
                        let expected = [value.times(count), -value.times(count - 2)];
                        let found =
                            [false, true].map(|is_negative| fill(&term, products, is_negative));
                        for (found, expected) in found.into_iter().zip(expected) {
                            // A further product shows a result that is out of its range.
                            let is_equal = found.equal_mask(expected)
                                & found.squared().equal_mask(expected.squared());
                            assert!((0..L::WIDTH).all(|lane| L::mask_lane(is_equal, lane).into()));
                        }
                    }
                }
            }
        }
    }
}

/// Checks single elements and the widest lanes.
///
/// A power of 1/2 is stored as a power of 2. A product of those needs no multiple of p in its reduction,
/// which would otherwise hide a sum that is negative.
pub fn check_wide<F: FiniteField + Default>() {
    let (zero, p) = (F::default(), order(F::default()));
    let step = zero.integer_like(1 << 29).inverse();
    let powers =
        std::iter::successors(Some(step), |&x| Some(x * step)).take(p.bits() as usize / 29 + 2);
    let boundaries =
        boundary_integers(&p).into_iter().step_by(3).map(|n| zero.reduce_bytes(&n.to_bytes_be()));
    let operands = Vec::from_iter(powers.chain(boundaries));
    Check(&operands).run::<F>();
    F::run_widest(Check(&operands));
}
