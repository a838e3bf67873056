//! Euclid's algorithm on polynomials in a fixed number of steps, by the divsteps of Bernstein and
//! Yang: "Fast constant-time gcd computation and modular inversion", sections 3 and 6,
//! <https://eprint.iacr.org/2019/266>.

use super::{aligned::Aligned, padded::Padded};
use crate::any_genus::secret_int::SecretInt;
use core::array::from_fn;
use field_core::internal::Lanes;

/// A remainder of Euclid's algorithm, and the `K` cofactors that go with it.
///
/// Each list starts at a secret power of x, and may start with zeros. The remainder's starts at
/// x^`top`. After s steps, a cofactor's starts at x^(`top` + s − t), where t is the first `top` of the
/// row in which that cofactor began as a constant.
#[derive(Clone, Copy)]
pub struct Row<'a, L, const K: usize> {
    pub remainder: Padded<'a, L>,
    pub top: SecretInt<L>,
    pub cofactors: [Padded<'a, L>; K],
}

/// Takes `steps` steps on two rows, of which f must start with a coefficient that is not zero. It
/// still does afterwards.
///
/// A step cancels the first coefficient of g against that of f. If that of g was not zero and its
/// `top` was less, the old g becomes f. So the sum of the two `top`s falls by one.
///
/// The last remainders are right in their first `kept` coefficients. Only `cofactor_length`
/// coefficients of the cofactors are combined.
#[inline(never)]
pub fn divsteps<'a, L: Lanes, const K: usize>(
    [f_row, g_row]: [Row<'a, L, K>; 2],
    steps: usize,
    [kept, cofactor_length]: [usize; 2],
) -> [Row<'a, L, K>; 2] {
    let (any, arena) = (f_row.remainder, f_row.remainder.arena);
    let (length, mut f_top, mut g_top) =
        (any.len().max(g_row.remainder.len()), f_row.top, g_row.top);
    // A step moves g one place to the front, and f's cofactors one place to the back. Their lists
    // stay, and it is their starts that move.
    let (f, g) = (arena.copy(length, 0, &any), arena.copy(length + steps, 0, &g_row.remainder));
    let mut f_cofactors = f_row.cofactors.map(|c| arena.copy(steps + 1, steps, &c));
    let mut g_cofactors = g_row.cofactors.map(|c| arena.copy(steps + 1, 0, &c));
    for step in 0..steps {
        let (g, width) = (&mut g[step..], length.min(kept + steps - step));
        let (factors, swaps) = ([f[0], -g[0]], g_top.less_mask(f_top) & !g[0].zero_mask());
        f[0].assign_where(swaps, &g[0]);
        eliminate(&mut f[1..width], &mut g[1..], &factors, swaps);
        for (f, g) in f_cofactors.iter_mut().zip(&mut g_cofactors) {
            eliminate(
                &mut f[steps - step..],
                &mut g[..cofactor_length.min(step + 1)],
                &factors,
                swaps,
            );
        }
        (f_top, g_top) = (
            SecretInt::select(swaps, g_top, f_top),
            SecretInt::select(swaps, f_top, g_top) - SecretInt::splat(1),
        );
    }
    [(&*f, f_top, f_cofactors), (&g[steps..], g_top, g_cofactors)].map(
        |(remainder, top, cofactors)| Row {
            remainder: any.with(remainder),
            top,
            cofactors: cofactors.map(|c| any.with(c)),
        },
    )
}

/// g becomes f₀·g − g₀·f, and f becomes the old g where the rows swap.
#[inline(never)]
fn eliminate<L: Lanes>(f: &mut [L], g: &mut [L], [f0, minus_g0]: &[L; 2], swaps: L::Mask) {
    for (f, g) in f.iter_mut().zip(g) {
        let combination = L::sum_of_products([f0, g], [minus_g0, f]);
        f.assign_where(swaps, g);
        *g = combination;
    }
}

/// A greatest common divisor d = s·a + t·b, with t if `K` is 1, and with t and s if it is 2.
///
/// The list b starts at x^`b_top`, which its length exceeds. It may be zero.
pub fn extended_gcd<'a, L: Lanes, const K: usize>(
    a: Aligned<'a, L>,
    (b, b_top): (Padded<'a, L>, SecretInt<L>),
) -> (Aligned<'a, L>, [Padded<'a, L>; K]) {
    let (a_most, b_most) = (a.coefficients.len() - 1, b.len() - 1);
    let (steps, one) = (a_most + b_most, core::slice::from_ref(&b.arena.one));
    let unit = |index: usize| from_fn(|k| b.with(if k == index { one } else { &[] }));
    let rows = [
        Row { remainder: a.coefficients, top: a.degree, cofactors: unit(1) },
        Row { remainder: b, top: b_top, cofactors: unit(0) },
    ];
    // The tops then add up to at most 0. So g is zero, or both are constants.
    let [row, _] = divsteps::<L, K>(rows, steps, [1, a_most.max(b_most) + 1]);

    // The list of a cofactor starts at x^(deg d + steps − top), for the top of its own operand. So its
    // constant is top − deg d places before the list's end. That is from 0 to `most` places, unless the
    // cofactor is zero. Its degree is below that of the other operand, or is 0.
    let cofactor = |k: usize| {
        let (top, most, other_most) = [(b_top, b_most, a_most), (a.degree, a_most, b_most)][k];
        let (length, start) = (other_most.max(1), SecretInt::splat(most) + row.top - top);
        row.cofactors[k].resized(most + length).window(start, most, length)
    };
    let gcd = Aligned { coefficients: row.remainder.leading(a_most + 1), degree: row.top };
    (gcd, from_fn(cofactor))
}
