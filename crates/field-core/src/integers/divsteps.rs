//! The inverse and the Jacobi symbol modulo an odd p, in constant time, by the divsteps of
//! Bernstein and Yang ("Fast constant-time gcd computation and modular inversion").
//!
//! A divstep halves g, after adding f to it if it is odd. While a counter δ is positive it first
//! replaces (f, g) by (g, −f). From (p, x), a known number of steps leads to (±gcd, 0). Each step
//! looks at the lowest bit alone, so many run on one word and give a 2 × 2 matrix, which is then
//! applied to the long integers.
//!
//! Their paper is <https://eprint.iacr.org/2019/266>. It starts δ at 1, where this variant starts
//! it at 1/2.

use super::{integer, limbs, montgomery};
use crate::backend::jacobi::{self, Row, SYMBOLS, Symbols};
use crate::backend::words::{opaque, select_by_bits};

/// The steps of one run. The low bits of f or g, and its row of the matrix, then share a word.
const STEPS: usize = 20;
/// The same for the Jacobi symbol, whose last step still reads three bits of f.
const SYMBOL_STEPS: usize = STEPS - 1;
/// The bits of a digit of the long integers. The top digit has their sign.
const DIGIT_BITS: usize = 3 * STEPS;
const DIGIT_MASK: i64 = (1 << DIGIT_BITS) - 1;

/// Room for the digits of an integer of `N` limbs.
type Digits<const N: usize> = [[i64; N]; 2];

/// [[u, v], [q, r]], which takes (f, g) to (uf + vg, qf + rg) over a power of two.
type Matrix = [[i64; 2]; 2];

/// How many steps bring every 0 ≤ g ≤ f < 2^`bits` to g = 0, when δ starts at 1/2. This is the
/// bound of Wuille, Maxwell and Bernstein that libsecp256k1 relies on.
/// See <https://github.com/sipa/safegcd-bounds>.
const fn steps_needed(bits: usize) -> usize {
    (45907 * bits + 26313) / 19929
}

/// The same value, behind an optimisation barrier.
#[inline(always)]
fn hidden(value: i64) -> i64 {
    opaque(value as u64) as i64
}

#[inline(always)]
fn sign_mask(value: i64) -> i64 {
    hidden(value >> 63)
}

/// What a run of steps does to the Jacobi symbol (g | |f|).
struct SymbolChange {
    /// Bit 1 is set if reciprocity changed it an odd number of times, for positive arguments.
    reciprocity: i64,
    /// The XOR of each f by which a 2 was divided out. (2 | f) is bit 1 XOR bit 2.
    twos: i64,
    /// How often the entry v changed sign.
    half_turns: i64,
}

/// `COUNT` steps on the low bits of f and g. `zeta` is −δ − 1/2.
///
/// A step doubles f and does not halve g, so that the next step need not wait for a shift. Step i
/// then reads bit i of g, and the matrix has integer entries, of at most 2^`COUNT`.
#[inline(always)]
fn divsteps<const COUNT: usize>(zeta: &mut i64, low: [i64; 2]) -> (Matrix, SymbolChange) {
    // With B = 2^`width`, the words are u + Bv + B²f and q + Br + B²g + B²/2, modulo 2^64. The last
    // term keeps a negative row from borrowing from g. A borrow from f clears only its lowest bit.
    // Above both entries, a word must hold the bits that the steps read.
    const { assert!(2 * (COUNT + 2) + COUNT <= 64) };
    let width = COUNT + 2;
    let half = 1u64 << (2 * width - 1);
    let mut f = (low[0] as u64) << (2 * width) | 1;
    let mut g = (low[1] as u64) << (2 * width) | half | 1 << width;
    let (mut reciprocity, mut twos, mut half_turns) = (0, 0, 0u64);
    for i in 0..COUNT {
        // The high bits of `zeta` are all set if δ is positive, and otherwise clear.
        let (bit, counter) = (1 << (2 * width + i), *zeta as u64);
        let on_swap = |set, clear| select_by_bits(g & bit, counter, set, clear);
        let (twice_f, twice_g) = (f << 1, g.wrapping_sub(half) << 1);
        let unswapped = select_by_bits(g, bit, g.wrapping_add(f), g);
        *zeta = on_swap(!counter, counter).wrapping_sub(1) as i64;
        (f, g) = (on_swap(twice_g, twice_f), on_swap(g.wrapping_sub(f), unswapped));

        // Without a swap this is zero. With one, its bit `half` says that v has changed sign. The two
        // XORs move up a bit with each step, as f does, so all their terms stay in line.
        let difference = f ^ twice_f;
        reciprocity = reciprocity << 1 ^ difference & f;
        twos = twos << 1 ^ f;
        half_turns = half_turns.wrapping_add(difference & half);
    }
    // Rounding takes u off v, whatever its sign.
    let signed = |word: u64, top: usize| (word << (64 - top)) as i64 >> (64 - width);
    let row =
        |word: u64| [signed(word, width), signed(word.wrapping_add(1 << (width - 1)), 2 * width)];
    let change = SymbolChange {
        reciprocity: (reciprocity >> (2 * width) >> COUNT) as i64,
        twos: (twos >> (2 * width) >> COUNT) as i64,
        half_turns: (half_turns / half) as i64,
    };
    ([row(f), row(g.wrapping_sub(half))], change)
}

/// matrix·(a, b), modulo 2^64.
#[inline(always)]
fn apply([[u, v], [q, r]]: Matrix, [a, b]: [i64; 2]) -> [i64; 2] {
    // The barrier keeps these off the vector unit, whose products take far longer.
    let dot = |x: i64, y: i64| hidden(x.wrapping_mul(a).wrapping_add(y.wrapping_mul(b)));
    [dot(u, v), dot(q, r)]
}

/// The matrix of as many runs as a digit has steps.
#[inline(never)]
fn digit_of_divsteps(zeta: &mut i64, mut low: [i64; 2]) -> Matrix {
    let (mut left, mut right) = ([1, 0], [0, 1]);
    for _ in 0..DIGIT_BITS / STEPS {
        let (run, _) = divsteps::<STEPS>(zeta, low);
        let [f, g] = apply(run, low);
        (low, left, right) = ([f >> STEPS, g >> STEPS], apply(run, left), apply(run, right));
    }
    [[left[0], right[0]], [left[1], right[1]]]
}

/// (a, b) = (matrix·(a, b) + multiples·p)/2^`DIGIT_BITS`, where the division is exact.
#[inline(always)]
fn transform(matrix: Matrix, a: &mut [i64], b: &mut [i64], multiples: Option<([i64; 2], &[i64])>) {
    let product = |x: i64, y: i64| i128::from(x).wrapping_mul(y.into());
    let mut carries = [0i64; 2];
    for i in 0..a.len() {
        // A digit that is known not to be negative would take two products and not one.
        let (x, y) = (hidden(a[i]), hidden(b[i]));
        for (row, result) in [&mut *a, &mut *b].into_iter().enumerate() {
            let term = product(matrix[row][0], x).wrapping_add(product(matrix[row][1], y));
            let multiple = multiples.map_or(0, |(factors, p)| product(factors[row], p[i]));
            let sum = term.wrapping_add(multiple).wrapping_add(carries[row].into());
            if i > 0 {
                result[i - 1] = sum as i64 & DIGIT_MASK;
            }
            // Without the barrier this becomes `shld`, which is slow on AMD's CPUs.
            let spilled = opaque(sum as u64 >> DIGIT_BITS) as i64;
            carries[row] = ((sum >> 64) as i64) << (64 - DIGIT_BITS) | spilled;
        }
    }
    [a[a.len() - 1], b[b.len() - 1]] = carries;
}

#[inline(always)]
fn to_digits<const N: usize>(limbs: &[u64; N]) -> Digits<N> {
    let mut digits = [[0; N]; 2];
    for (i, place) in digits.as_flattened_mut().iter_mut().enumerate() {
        *place = limbs::digit(limbs, DIGIT_BITS, i) as i64;
    }
    digits
}

#[inline(always)]
fn up_to<const N: usize>(top: usize, digits: &mut Digits<N>) -> &mut [i64] {
    &mut digits.as_flattened_mut()[..=top]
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
    let mut room = [to_digits(p), to_digits(p), to_digits(x), [[0; N]; 2], to_digits(numerator)];
    let [p, f, g, d, e] = &mut room;
    let [p, f, g, d, e] =
        [up_to(top, p), up_to(top, f), up_to(top, g), up_to(top, d), up_to(top, e)];
    let mut zeta = -1;
    for _ in 0..steps_needed(bits).div_ceil(DIGIT_BITS) {
        let matrix = digit_of_divsteps(&mut zeta, [f[0], g[0]]);
        transform(matrix, f, g, None);

        // A negative d or e first gains p. Then each sum loses the multiple of p that clears its
        // low digit.
        let low = apply(matrix, [d[0], e[0]]);
        let multiple = |row: usize| {
            let [u, v] = matrix[row];
            let raised = (u & sign_mask(d[top])).wrapping_add(v & sign_mask(e[top]));
            let clearing = raised.wrapping_sub(negative_inverse.wrapping_mul(low[row]));
            raised.wrapping_sub(clearing & DIGIT_MASK)
        };
        let multiples = [multiple(0), multiple(1)];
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
/// See <https://eprint.iacr.org/2021/1271>.
#[inline(always)]
pub fn is_non_residue<const N: usize>(x: &[u64; N], p: &[u64; N]) -> u8 {
    let bits = integer::bit_length(p);
    let top = (bits + 1) / DIGIT_BITS;
    let [f, g] = &mut [to_digits(p), to_digits(x)];
    let (f, g) = (up_to(top, f), up_to(top, g));
    let (mut zeta, mut flips) = (-1, 0);
    for _ in 0..steps_needed(bits).div_ceil(SYMBOL_STEPS) {
        let was_positive = !sign_mask(f[top]) & 1;
        let (matrix, change) = divsteps::<SYMBOL_STEPS>(&mut zeta, [f[0], g[0]]);
        let scaled = |row: [i64; 2]| row.map(|entry| entry << (DIGIT_BITS - SYMBOL_STEPS));
        transform([scaled(matrix[0]), scaled(matrix[1])], f, g, None);

        let sign_differs = was_positive ^ !sign_mask(f[top]) & 1;
        let sign_changes = change.half_turns.wrapping_add((change.half_turns ^ sign_differs) & 1);
        flips ^= sign_changes.wrapping_add(was_positive)
            ^ change.reciprocity
            ^ change.twos
            ^ change.twos >> 1;
    }
    (flips >> 1) as u8 & 1
}

/// [`is_non_residue`] of each of many values, by a backend. p has more than one limb.
///
/// Zero gives 0: it is only ever halved, an even number of times.
#[inline(always)]
pub fn are_non_residues<const N: usize>(
    symbols: Symbols,
    values: &[[u64; N]; SYMBOLS],
    p: &[u64; N],
) -> [u8; SYMBOLS] {
    let (bits, width) = (integer::bit_length(p), jacobi::DIGIT_BITS);
    let mut room: [[[Row; N]; 5]; 2] = [[[[0; SYMBOLS]; N]; 5]; 2];
    let [f, g] = room.each_mut().map(|rows| &mut rows.as_flattened_mut()[..=bits / width]);
    for i in 0..f.len() {
        f[i] = [limbs::digit(p, width, i) as i16; SYMBOLS];
        g[i] = core::array::from_fn(|lane| limbs::digit(&values[lane], width, i) as i16);
    }
    symbols(f, g, steps_needed(bits).div_ceil(width)).map(|flips| (flips >> 1) as u8 & 1)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The steps as they are defined, on whole integers.
    fn by_definition(zeta: &mut i64, [mut f, mut g]: [i64; 2], count: usize) -> Matrix {
        let [mut top, mut bottom] = [[1, 0], [0, 1]];
        for _ in 0..count {
            if *zeta < 0 && g % 2 != 0 {
                (*zeta, f, g, top, bottom) = (!*zeta, g, -f, bottom, top.map(|entry| -entry));
            }
            if g % 2 != 0 {
                (g, bottom) = (g + f, [bottom[0] + top[0], bottom[1] + top[1]]);
            }
            (*zeta, g, top) = (*zeta - 1, g / 2, top.map(|entry| 2 * entry));
        }
        [top, bottom]
    }

    /// Long runs of equal bits give the largest entries, of either sign.
    #[test]
    fn a_run_in_one_word_gives_the_defined_matrix() {
        let values = || (0..24).flat_map(|i| [1 << i, -1 << i, (1 << i) - 1, 0x9e37_79b9 >> i]);
        for start in [-600, -20, -2, -1, 0, 1, 18, 19, 600] {
            for low in values().flat_map(|f| values().map(move |g| [f | 1, g])) {
                let [mut ours, mut defined] = [start; 2];
                let matrix = divsteps::<STEPS>(&mut ours, low).0;
                assert_eq!((matrix, ours), (by_definition(&mut defined, low, STEPS), defined));
                let matrix = divsteps::<SYMBOL_STEPS>(&mut ours, low).0;
                assert_eq!(matrix, by_definition(&mut defined, low, SYMBOL_STEPS));
            }
        }
    }
}
