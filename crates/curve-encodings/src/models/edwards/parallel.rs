//! Hisil, Wong, Carter and Dawson's formulas for four processors, on −x² + y² = 1 + dx²y².
//!
//! One vector holds the (X, Y, Z, T) of a point, so a doubling or an addition is two products of
//! vectors. The first gives the completed point x = E/G and y = H/F, and the second the extended
//! point (EF, GH, FG, EH). A table keeps (Y − X, Y + X, 2Z, 2dT), a *cached* point. The formulas are
//! complete.

use field_core::FiniteField;
use field_core::internal::{Digit, FourLanes, WithFourLanes, booth_digit, index_masks};

/// The bits of a window, and the largest digit.
const WIDTH: usize = 5;
const LARGEST: usize = 1 << (WIDTH - 1);

/// 2P, with E = 2ZT, G = Y² − X², H = Y² + X² and F = 2Z² − G.
#[inline(always)]
fn double<V: FourLanes>(p: &V) -> V {
    let xx_yy_zz_zt = p.multiply(&p.permute([0, 1, 2, 2]));
    let g_h_2zz_e = xx_yy_zz_zt.permute([1, 0, 2, 3]).add_signed(&xx_yy_zz_zt, [-1, 1, 1, 1]);
    let e_g_g_e = g_h_2zz_e.permute([3, 0, 0, 3]);
    let g = e_g_g_e.permute([1, 1, 2, 2]);
    let f_h_f_h = g_h_2zz_e.permute([2, 1, 2, 1]).add_signed(&g, [-1, 0, -1, 0]);
    f_h_f_h.multiply(&e_g_g_e)
}

/// (Y − X, Y + X, Z, T).
#[inline(always)]
fn difference_and_sum<V: FourLanes>(p: &V) -> V {
    p.permute([1, 1, 2, 3]).add_signed(&p.permute([0, 0, 2, 2]), [-1, 1, 0, 0])
}

/// P + Q for a cached Q. The first products are A, B, D and C; then E and H are B ∓ A, and F and G
/// are D ∓ C.
fn add<V: FourLanes>(p: &V, q: &V) -> V {
    V::fuse(
        *p,
        *q,
        #[inline(always)]
        |p, q| {
            let a_b_d_c = difference_and_sum(p).multiply(q);
            let a_a_c_c = a_b_d_c.permute([0, 0, 3, 3]);
            let e_h_f_g = a_b_d_c.permute([1, 1, 2, 2]).add_signed(&a_a_c_c, [-1, 1, -1, 1]);
            e_h_f_g.permute([2, 1, 2, 1]).multiply(&e_h_f_g.permute([0, 3, 3, 0]))
        },
    )
}

/// The cached form of P. `factors` is (1, 1, 2, 2d).
fn to_cached<V: FourLanes>(p: &V, factors: &V) -> V {
    V::fuse(
        *p,
        *factors,
        #[inline(always)]
        |p, factors| difference_and_sum(p).multiply(factors),
    )
}

/// 2^`WIDTH`·P.
fn shift<V: FourLanes>(p: &V) -> V {
    V::fuse(
        *p,
        (),
        #[inline(always)]
        |&(mut p), ()| {
            for _ in 0..WIDTH {
                p = double(&p);
            }
            p
        },
    )
}

/// A secret digit times P, from the cached 0, P, 2P, …
fn multiple<V: FourLanes>(table: &[V; LARGEST + 1], zero: &V, digit: Digit) -> V {
    let (mut by_magnitude, mut by_sign) = ([0; LARGEST + 1], [0; 2]);
    index_masks(digit.magnitude, &mut by_magnitude);
    index_masks(digit.negative.into(), &mut by_sign);
    V::fuse(
        (),
        (),
        #[inline(always)]
        |(), ()| {
            let found = V::lookup(&by_magnitude, |index| &table[index]);
            let signed = [found, zero.add_signed(&found.permute([1, 0, 2, 3]), [1, 1, 1, -1])];
            V::lookup(&by_sign, |sign| &signed[sign])
        },
    )
}

struct Multiply<'a, F> {
    d: F,
    p: [F; 4],
    k: &'a [u8],
    bits: usize,
    product: &'a mut Option<[F; 4]>,
}

impl<F: FiniteField> WithFourLanes<F> for Multiply<'_, F> {
    fn run<V: FourLanes<Scalar = F>>(self) {
        let Self { d, p, k, bits, product } = self;
        let [zero, one, two] = [0, 1, 2].map(|n| d.integer_like(n));
        let [factors, identity, zero] =
            [[one, one, two, d.doubled()], [zero, one, one, zero], [zero; 4]].map(V::from_elements);

        let mut table = [to_cached(&identity, &factors); LARGEST + 1];
        let mut sum = V::from_elements(p);
        table[1] = to_cached(&sum, &factors);
        for i in 2..=LARGEST {
            sum = add(&sum, &table[1]);
            table[i] = to_cached(&sum, &factors);
        }

        let term = |window| multiple(&table, &zero, booth_digit(k, WIDTH, window));
        sum = add(&identity, &term(bits / WIDTH));
        for window in (0..bits / WIDTH).rev() {
            sum = add(&shift(&sum), &term(window));
        }
        *product = Some(sum.to_elements());
    }
}

/// kP for an integer of at most `bits` bits. None unless the field has four lanes on this CPU.
#[inline]
pub fn multiply<F: FiniteField>(d: F, p: [F; 4], k: &[u8], bits: usize) -> Option<[F; 4]> {
    let mut product = None;
    F::run_on_four_lanes(Multiply { d, p, k, bits, product: &mut product });
    product
}
