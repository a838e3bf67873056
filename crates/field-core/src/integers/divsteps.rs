//! The inverse and the Jacobi symbol modulo an odd p, in constant time, by the divsteps of
//! Bernstein and Yang ("Fast constant-time gcd computation and modular inversion").
//!
//! A divstep halves g, after adding f to it if it is odd. While a counter δ is positive it first
//! replaces (f, g) by (g, −f). From (p, x), a known number of steps leads to (±gcd, 0). Each step
//! looks at the lowest bit alone, so many run on one word and give a 2 × 2 matrix, which is then
//! applied to the long integers.

use super::{integer, montgomery};
use crate::backend::words::opaque;

/// The steps on one word. The matrix's entries then have 31 bits, and two share a word.
const STEPS: usize = 30;
/// The bits of a digit of the long integers. The top digit has their sign.
const DIGIT_BITS: usize = 2 * STEPS;
const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;

/// Room for the digits of an integer of `N` limbs.
type Digits<const N: usize> = [[i64; N]; 2];

/// [[u, v], [q, r]], which takes (f, g) to (uf + vg, qf + rg) over a power of two.
type Matrix = [[i64; 2]; 2];

/// How many steps bring every 0 ≤ g ≤ f < 2^`bits` to g = 0, when δ starts at 1/2. This is the
/// bound of Wuille, Maxwell and Bernstein that libsecp256k1 relies on.
const fn steps_needed(bits: usize) -> usize {
    (45907 * bits + 26313) / 19929
}

#[inline(always)]
fn sign_mask(value: i64) -> i64 {
    opaque((value >> 63) as u64) as i64
}

/// What a run of steps does to the Jacobi symbol (g | |f|).
#[derive(Default)]
struct SymbolChange {
    /// Bit 1 is set if reciprocity changed it an odd number of times, for positive arguments.
    reciprocity: i64,
    /// The XOR of each f by which a 2 was divided out. (2 | f) is bit 1 XOR bit 2.
    twos: i64,
    /// How often the entry v changed sign.
    half_turns: i64,
}

/// `STEPS` steps on the low bits of f and g, which it updates. `zeta` is −δ − 1/2.
#[inline(always)]
fn divsteps(zeta: &mut i64, [f, g]: &mut [i64; 2], change: &mut SymbolChange) -> Matrix {
    // The rows u + 2^32·v and q + 2^32·r. Doubling the first stands for halving the second.
    let (mut f_row, mut g_row) = (1i64, 1i64 << 32);
    for _ in 0..STEPS {
        let (delta_is_positive, g_is_odd) = (sign_mask(*zeta), sign_mask(*g << 63));
        let swaps = delta_is_positive & g_is_odd;
        let signed = |x: i64| (x ^ delta_is_positive).wrapping_sub(delta_is_positive);
        change.reciprocity ^= *g & !*f & swaps;

        *g = g.wrapping_add(signed(*f) & g_is_odd);
        g_row = g_row.wrapping_add(signed(f_row) & g_is_odd);
        *f = f.wrapping_add(*g & swaps);
        let next_row = f_row.wrapping_add(g_row & swaps);
        *zeta = (*zeta ^ swaps).wrapping_sub(1);

        change.twos ^= *f;
        change.half_turns = change.half_turns.wrapping_sub((f_row ^ next_row) >> 63);
        (*g, f_row) = (*g >> 1, next_row << 1);
    }
    [f_row, g_row].map(|row| [i64::from(row as i32), row.wrapping_add(1 << 31) >> 32])
}

/// (a, b) = (matrix·(a, b) + multiples·p)/2^`DIGIT_BITS`, where the division is exact.
#[inline(always)]
fn transform(matrix: Matrix, a: &mut [i64], b: &mut [i64], multiples: Option<([i64; 2], &[i64])>) {
    let product = |x: i64, y: i64| i128::from(x).wrapping_mul(y.into());
    let mut sums = [0i128; 2];
    for i in 0..a.len() {
        for (row, sum) in sums.iter_mut().enumerate() {
            let term = product(matrix[row][0], a[i]).wrapping_add(product(matrix[row][1], b[i]));
            let multiple = multiples.map_or(0, |(factors, p)| product(factors[row], p[i]));
            *sum = sum.wrapping_add(term).wrapping_add(multiple);
        }
        if i > 0 {
            [a[i - 1], b[i - 1]] = sums.map(|sum| sum as i64 & DIGIT_MASK);
        }
        sums = sums.map(|sum| sum >> DIGIT_BITS);
    }
    [a[a.len() - 1], b[b.len() - 1]] = sums.map(|sum| sum as i64);
}

#[inline(always)]
fn to_digits<const N: usize>(limbs: &[u64; N]) -> Digits<N> {
    let mut digits = [[0; N]; 2];
    for (i, digit) in digits.as_flattened_mut().iter_mut().enumerate() {
        let (index, shift) = (DIGIT_BITS * i / 64, DIGIT_BITS * i % 64);
        let limb = |index: usize| limbs.get(index).copied().unwrap_or(0);
        *digit = (limb(index) >> shift | limb(index + 1) << 1 << (63 - shift)) as i64 & DIGIT_MASK;
    }
    digits
}

#[inline(always)]
fn to_limbs<const N: usize>(digits: &[i64]) -> [u64; N] {
    core::array::from_fn(|i| {
        let (index, shift) = (64 * i / DIGIT_BITS, 64 * i % DIGIT_BITS);
        let digit = |index: usize| digits.get(index).copied().unwrap_or(0) as u64;
        digit(index) >> shift | digit(index + 1) << (DIGIT_BITS - shift)
    })
}

/// d = ±d + p where the masks say so.
#[inline(always)]
fn negate_and_add(d: &mut [i64], negates: i64, p: &[i64], adds: i64) {
    let mut carry = 0i64;
    for i in 0..d.len() {
        let sum =
            (d[i] ^ negates).wrapping_sub(negates).wrapping_add(p[i] & adds).wrapping_add(carry);
        (d[i], carry) = (if i + 1 < d.len() { sum & DIGIT_MASK } else { sum }, sum >> DIGIT_BITS);
    }
}

/// `numerator`/x modulo the prime p, or 0 for x = 0. Both are below p, and `N` is at least 2.
#[inline(always)]
pub fn divide<const N: usize>(numerator: &[u64; N], x: &[u64; N], p: &[u64; N]) -> [u64; N] {
    let bits = integer::bit_length(p);
    let (top, negative_inverse) =
        ((bits + 1) / DIGIT_BITS, montgomery::negative_inverse(p[0]) as i64);
    // Throughout, d·x ≡ f·numerator and e·x ≡ g·numerator, and d and e lie between −2p and p.
    let mut room = [p, p, x, &[0; N], numerator].map(to_digits);
    let [p, f, g, d, e] = room.each_mut().map(|digits| &mut digits.as_flattened_mut()[..=top]);
    let mut zeta = -1;
    for _ in 0..steps_needed(bits).div_ceil(DIGIT_BITS) {
        let (low, unused) = (&mut [f[0], g[0]], &mut SymbolChange::default());
        let first = divsteps(&mut zeta, low, unused);
        let second = divsteps(&mut zeta, low, unused);
        let dot =
            |[u, v]: [i64; 2], a: i64, b: i64| u.wrapping_mul(a).wrapping_add(v.wrapping_mul(b));
        let matrix = second.map(|row| [0, 1].map(|j| dot(row, first[0][j], first[1][j])));
        transform(matrix, f, g, None);

        // A negative d or e first gains p. Then each sum loses the multiple of p that clears its
        // low digit.
        let multiples = matrix.map(|row @ [u, v]| {
            let raised = (u & sign_mask(d[top])).wrapping_add(v & sign_mask(e[top]));
            let clearing = raised.wrapping_sub(negative_inverse.wrapping_mul(dot(row, d[0], e[0])));
            raised.wrapping_sub(clearing & DIGIT_MASK)
        });
        transform(matrix, d, e, Some((multiples, p)));
    }
    // Now f = ±1.
    negate_and_add(d, 0, p, sign_mask(d[top]));
    negate_and_add(d, sign_mask(f[top]), p, 0);
    negate_and_add(d, 0, p, sign_mask(d[top]));
    to_limbs(d)
}

/// 1 if the Jacobi symbol (x | p) is −1, and 0 if it is 1, for 0 < x < p and a prime p.
///
/// A swap changes (g | |f|) as reciprocity says, and once more if f goes from positive to negative.
/// The low bits do not show that sign. But the row (u, v) only ever turns one way, so f = uf₀ + vg₀
/// changes sign as often as v does, or once more (Hamburg, "Computing the Jacobi symbol using
/// Bernstein–Yang"). The signs of f before and after the run tell which.
#[inline(always)]
pub fn is_non_residue<const N: usize>(x: &[u64; N], p: &[u64; N]) -> u8 {
    let bits = integer::bit_length(p);
    let top = (bits + 1) / DIGIT_BITS;
    let mut room = [p, x].map(to_digits);
    let [f, g] = room.each_mut().map(|digits| &mut digits.as_flattened_mut()[..=top]);
    let (mut zeta, mut flips) = (-1, 0);
    for _ in 0..steps_needed(bits).div_ceil(STEPS) {
        let (mut change, was_positive) = (SymbolChange::default(), !sign_mask(f[top]) & 1);
        let matrix = divsteps(&mut zeta, &mut [f[0], g[0]], &mut change);
        transform(matrix.map(|row| row.map(|entry| entry << STEPS)), f, g, None);

        let sign_differs = was_positive ^ !sign_mask(f[top]) & 1;
        let sign_changes = change.half_turns.wrapping_add((change.half_turns ^ sign_differs) & 1);
        flips ^= sign_changes.wrapping_add(was_positive)
            ^ change.reciprocity
            ^ change.twos
            ^ change.twos >> 1;
    }
    (flips >> 1) as u8 & 1
}
