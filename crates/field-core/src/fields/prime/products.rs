//! Where the code of a product stands, and which instructions it takes. This changes only its
//! speed.

use super::constants::{Layout, Prime};
use super::element::Fp;
use super::reduction::{method::Method, word};
use crate::arithmetic::ring::Ring;
use crate::backend::cpu::Instructions;
use crate::backend::rows::Plain;
use crate::backend::{unroll, words::COMPACT, words::NARROW, words::opaque};
use crate::integers::limbs;

/// `$body` with the quickest `$rows` for N limbs. The other rows stay out of line.
macro_rules! with_rows {
    (|$rows:ident| $body:expr) => {
        if const { N < 3 || N > 9 || !crate::backend::cpu::HAS_BACKENDS } {
            let $rows = crate::backend::rows::Plain;
            $body
        } else if let Some($rows) = crate::backend::rows::Adx::known() {
            $body
        } else {
            crate::fields::prime::products::out_of_line(|$rows| $body)
        }
    };
}
pub(super) use with_rows;

/// Runs `work` on plain rows, and looks at the CPU for the next time.
#[inline(never)]
pub(super) fn out_of_line<T>(work: impl FnOnce(Plain) -> T) -> T {
    Instructions::Adx.in_use();
    work(Plain)
}

impl<P: Prime<N>, const N: usize> Fp<P, N> {
    /// Whether a product is written out at each use, and not called. That pays for up to two limbs
    /// and a bit. For four limbs that fold it is a sixth quicker, but only a build for the CPU
    /// takes the longer compilation. Its rows are plain, since inside a large function the compiler
    /// may find no registers for our assembly.
    pub(super) const INLINES: bool = match N {
        1 | 2 => !NARROW,
        3 => Layout::<P, N>::FOLDS_NEGATIVELY && !NARROW,
        4 => Layout::<P, N>::FOLDS && cfg!(target_feature = "bmi2"),
        _ => false,
    };

    /// Whether a run of squares of `count` values is written out. So few values wait on each
    /// result, and gain from staying in registers if they fit.
    const fn squares_in_registers(count: usize) -> bool {
        match (N, count) {
            _ if NARROW => false,
            (2, _) => true,
            (3, _) if Self::INLINES => true,
            (3..=6, 1) => Layout::<P, N>::FOLDS,
            (4, 2) => Self::INLINES,
            _ => false,
        }
    }

    /// Whether 2^16 squares in a row stay below 2p without a subtraction, as Pallas's do: see "Runs
    /// of squares" in `derivations::reductions`.
    const SQUARES_LAZILY: bool =
        !Layout::<P, N>::FOLDS && N > 1 && P::MODULUS[N - 1] == 1 << 62 && !COMPACT;

    /// Squares every value `count` times.
    #[inline(always)]
    pub(super) fn squares<const K: usize>(values: &mut [Self; K], count: u32) {
        if const { Method::Word.serves::<P, N>() && !NARROW } {
            let words = word::square_each(values.map(|value| value.0[0]), P::MODULUS[0], count);
            *values = words.map(|word| Self::from_stored([word; N]));
        } else if const { Self::squares_in_registers(K) } {
            let mut local = *values;
            for _ in 0..count {
                for value in &mut local {
                    value.0 = Layout::<P, N>::square(Plain, &value.0);
                }
            }
            *values = local;
        } else {
            Self::shared_squares(values, count);
        }
    }

    /// A copy limb by limb, for a shared function to read or write. The original's address is then
    /// never taken, so nothing reads as one vector what was just written as limbs, which stalls.
    #[inline(always)]
    pub(super) fn by_limbs(self) -> Self {
        if const { NARROW || !matches!(N, 3 | 4 | 6) } {
            return self;
        }
        let mut copy = [0; N];
        unroll!(i < N, { copy[i] = opaque(self.0[i]); }, 0 1 2 3 4 5);
        Self::from_stored(copy)
    }

    /// One copy of a long product, whose call costs little beside it.
    #[inline(never)]
    pub(super) fn shared_product(a: &[u64; N], b: &[u64; N]) -> Self {
        with_rows!(|rows| Self::from_stored(Layout::<P, N>::product(rows, a, b)))
    }

    #[inline(never)]
    pub(super) fn shared_square(a: &[u64; N]) -> Self {
        with_rows!(|rows| Self::from_stored(Layout::<P, N>::square(rows, a)))
    }

    /// In place, since a copy would read as one vector what was just written as limbs, and stall.
    #[inline(never)]
    fn shared_squares(values: &mut [Self], count: u32) {
        if const { Self::SQUARES_LAZILY } && count <= 1 << 16 {
            return Self::lazy_squares(values, count);
        }
        with_rows!(|rows| for _ in 0..count {
            for value in &mut *values {
                *value = match const { COMPACT || N == 1 } {
                    true => value.squared(),
                    false => Self::from_stored(Layout::<P, N>::square(rows, &value.0)),
                };
            }
        });
    }

    /// Only the last square is brought below p.
    #[inline(always)]
    fn lazy_squares(values: &mut [Self], count: u32) {
        if let [Self { 0: value, .. }] = values
            && const { Method::Pairs.serves::<P, N>() }
        {
            // A lone value waits on each result, so it stays in registers.
            let square = |x, _| Layout::<P, N>::reduce(Plain, limbs::wide_square(Plain, &x), true);
            *value = (0..count).fold(*value, square);
        } else {
            with_rows!(|rows| for _ in 0..count {
                for Self { 0: value, .. } in &mut *values {
                    *value = Layout::<P, N>::reduce(rows, limbs::wide_square(rows, value), true);
                }
            });
        }
        for Self { 0: value, .. } in values {
            limbs::reduce_once(value, false, &P::MODULUS);
        }
    }

    #[inline(never)]
    pub(super) fn shared_sum_of_products(terms: [[&[u64; N]; 2]; 2]) -> Self {
        with_rows!(|rows| Self::from_stored(Layout::<P, N>::sum_of_products(rows, terms)))
    }
}
