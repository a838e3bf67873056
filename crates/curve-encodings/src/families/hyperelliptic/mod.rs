//! Trial and increment in constant time, for a curve that no other family fits.
//!
//! Icart describes the method for elliptic curves: <https://eprint.iacr.org/2009/226>. The
//! candidates t² + k and their fixed number are our own.

mod budget;
mod queue;
mod search;

use field_core::internal::{
    HashedInputs, Lanes, MIN_FIELD_BITS, SqrtRatio, declassify, is_large_field, map_each,
    non_square_vartime,
};
use field_core::{FiniteField, subtle::Choice};
use icart::internal::{Formula, Image, LeftSide, Sealed, Shape, check_odd, find_fallback, require};
use icart::{CurveError, Encoding, Point};
use search::{MAX_MAPS, search};
#[cfg(feature = "alloc")]
use {alloc::vec, alloc::vec::Vec, icart::internal::Constant};

/// The candidates for x. Each fails with a probability of about 1/2.
pub const TRIALS: u64 = 128;

/// Any curve y² = f(x) of degree 5 or more over an odd field, where f has room for `N` coefficients.
///
/// The map tests 128 values of x, so it is far slower than a family's. A share of about 2^−128 of
/// the inputs is exceptional, and a point has at most 256 preimages.
///
/// In a large prime field, the four maps of a hash share at most 160 tests. With a probability under
/// 2^−100 those are too few. That is revealed, and each map then makes all of its own.
///
/// ```
/// use curve_encodings::{Encoding, Hyperelliptic, fields::P127};
///
/// let curve = Hyperelliptic::new([3, 1, 4, 1, 5, 1].map(P127::from))?;
/// assert!(bool::from(curve.contains(&curve.map(P127::from(9)))));
/// # Ok::<(), curve_encodings::CurveError>(())
/// ```
///
/// # Bias
/// **If f has odd degree and a root r from 0 to 127, a hash to the whole Jacobian is not uniform.**
/// Whenever the map takes x = t² + r, the value x − r is a square, and that shows in the sum of the
/// points. In genus 2 with f(0) = 0, u(0) is a square in about 53% of the hashes.
///
/// There are two cures. Multiply the hash by a cofactor that holds the group's whole power of 2. Or
/// shift the curve: take y² = f(x + c), for a c that leaves no root from 0 to 127.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Hyperelliptic<F, const N: usize> {
    f: [F; N],
    degree: usize,
    sqrt: SqrtRatio<F>,
    fallback: [F; 2],
    shares_in_batches: bool,
}

impl<F: FiniteField, const N: usize> Hyperelliptic<F, N> {
    /// The curve with these coefficients, from the constant up. The last ones may be zero.
    ///
    /// # Errors
    /// If the field is binary, the degree is not from 5 to 101, f has a multiple root, or every input
    /// is exceptional.
    pub fn new(f: [F; N]) -> Result<Self, CurveError> {
        let degree = degree(&f).filter(|degree| (5..=101).contains(degree));
        let degree =
            degree.ok_or(CurveError::ForbiddenParameter("f must have a degree from 5 to 101"))?;
        check_odd(&f, &[])?;
        require(is_squarefree(&f), CurveError::Singular("f has a multiple root"))?;
        let mut curve =
            Self { degree, ..Self::from_constants(f, non_square_vartime(&f[0])?, [f[0]; 2]) };
        curve.fallback = find_fallback(f[0], &|t| curve.image(t))?;
        Ok(curve)
    }

    /// For printed modules: the value of constants that the generator computed. It checks nothing.
    pub const fn from_constants(f: [F; N], sqrt: SqrtRatio<F>, fallback: [F; 2]) -> Self {
        Self { f, degree: N - 1, sqrt, fallback, shares_in_batches: false }
    }

    /// For printed modules whose preset has `trials = "batch"`: the messages of a batch share one
    /// budget. **Whoever chooses some of them can then make the time show how many tests the others
    /// need.**
    pub const fn sharing_trials_in_batches(self) -> Self {
        Self { shares_in_batches: true, ..self }
    }

    fn evaluate<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        let top = L::splat(self.f[self.degree]);
        self.f[..self.degree].iter().rev().fold(top, |high, &low| high * x + L::splat(low))
    }

    /// Replaces each x by f(x). The values advance together, so that no product waits for the last.
    fn evaluate_each<const K: usize>(&self, xs: &mut [F; K]) {
        let mut values = [self.f[self.degree]; K];
        for &low in self.f[..self.degree].iter().rev() {
            values.iter_mut().zip(&*xs).for_each(|(high, &x)| *high = *high * x + low);
        }
        *xs = values;
    }

    /// A root of f(x), which is a square.
    #[inline(never)]
    fn root<L: Lanes<Scalar = F>>(&self, x: &L) -> [L; 1] {
        [self.sqrt.apply(self.evaluate(*x), x.constant(1)).1]
    }

    /// Hands out the images of some inputs, given their x lane by lane. Two roots overlap.
    #[inline(never)]
    fn lift<L: Lanes<Scalar = F>>(
        &self,
        inputs: &[L],
        xs: &[F],
        store: &mut impl FnMut(usize, Image<L>),
    ) {
        let count = inputs.len();
        let x = |index: usize| L::gather(|lane| xs[lane * count + index.min(count - 1)]);
        for first in (0..count).step_by(2) {
            let ys = &map_each([x(first), x(first + 1)], |x| self.root(x), |x| self.root(x));
            for (index, [y]) in (first..count).zip(ys) {
                hand_out(&inputs[index], [&x(index), y], |image| store(index, image));
            }
        }
    }
}

/// The image (x, ±y) of t. A function of its own, so that it takes no stack while a root runs.
#[inline(never)]
fn hand_out<L: Lanes>(t: &L, [x, y]: [&L; 2], store: impl FnOnce(Image<L>)) {
    store(Image::total(*x, y.with_parity(t.odd_mask())));
}

fn degree<F: FiniteField>(f: &[F]) -> Option<usize> {
    f.iter().rposition(|coefficient| (!coefficient.zero_mask()).into())
}

/// Whether f and f′ are coprime, by Euclid's algorithm without an allocator.
fn is_squarefree<F: FiniteField, const N: usize>(f: &[F; N]) -> bool {
    let derivative = |i: usize| f.get(i + 1).map_or(f[0].zero_like(), |c| c.times(i as u64 + 1));
    let (mut larger, mut smaller) = (&mut { *f }, &mut core::array::from_fn::<F, N, _>(derivative));
    while let Some(low) = degree(smaller) {
        let inverse = smaller[low].inverse_vartime();
        while let Some(shift) = degree(larger).and_then(|high| high.checked_sub(low)) {
            let quotient = larger[shift + low] * inverse;
            for i in 0..=low {
                larger[shift + i] = larger[shift + i] - quotient * smaller[i];
            }
        }
        (larger, smaller) = (smaller, larger);
    }
    degree(larger) == Some(0)
}

impl<F, const N: usize> Sealed for Hyperelliptic<F, N> {}

impl<F: FiniteField, const N: usize> Formula for Hyperelliptic<F, N> {
    /// x = t² + k for the least k below 128 at which f is a square, and y has the sign of t.
    fn formula<L: Lanes<Scalar = F>>(&self, t: L) -> Image<L> {
        let one = t.constant(1);
        let mut candidate = t.squared() + t.constant(TRIALS);
        let mut x = candidate - one;
        // From the last candidate down, so that the least one is kept.
        for _ in 0..TRIALS {
            candidate = candidate - one;
            x = L::select(self.evaluate(candidate).square_mask(), candidate, x);
        }
        let (is_square, y) = self.sqrt.apply(self.evaluate(x), one);
        Image::affine([x, y.with_parity(t.odd_mask())], !is_square, self.fallback)
    }

    /// Reveals whether the budget ran out.
    fn shared_images<L: Lanes<Scalar = F>>(
        &self,
        inputs: HashedInputs<'_, L>,
        mut store: impl FnMut(usize, Image<L>),
    ) -> bool {
        if const { 8 * size_of::<F>() < MIN_FIELD_BITS } || !is_large_field(self.f[0]) {
            return false;
        }
        let (is_complete, most) = (&mut Choice::from(1), MAX_MAPS / L::WIDTH);
        // Alone, such a hash needs fewer searches, and so fewer trials and chances to run out.
        if L::WIDTH > 1 && inputs.len() > most {
            return false;
        }
        for (start, inputs) in (0..).step_by(most).zip(inputs.chunks(most)) {
            let xs = &mut [self.f[0]; MAX_MAPS][..inputs.len() * L::WIDTH];
            for (i, t) in inputs.iter().enumerate() {
                t.squared().scatter(|lane, square| xs[lane * inputs.len() + i] = square);
            }
            let together = if self.shares_in_batches { xs.len() } else { inputs.len() };
            for xs in xs.chunks_mut(2 * together) {
                *is_complete &= search(&|xs| self.evaluate_each(xs), xs, together);
            }
            self.lift(inputs, xs, &mut |i, image| store(start + i, image));
        }
        declassify(*is_complete)
    }
}

impl<F: FiniteField, const N: usize> Encoding for Hyperelliptic<F, N> {
    type Field = F;
    icart::formula_methods!();

    fn map_hashed(&self, inputs: HashedInputs<'_, F>, points: &mut [Point<F>]) {
        if !self.shared_images(inputs, |i, image| points[i] = Point::from_affine(image.x, image.y))
        {
            self.map_batch(&inputs, points);
        }
    }

    #[cfg(feature = "alloc")]
    fn map_hashed_batch(&self, inputs: HashedInputs<'_, F>, maps: usize, points: &mut [Point<F>]) {
        icart::internal::map_shared_batch(self, inputs, maps, points);
    }

    fn max_preimages(&self) -> usize {
        2 * TRIALS as usize
    }

    fn shape(&self) -> Shape<F> {
        Shape::Polynomial(LeftSide::Square, self.degree)
    }

    fn coefficient(&self, power: usize) -> F {
        self.f[power]
    }

    #[cfg(feature = "alloc")]
    fn constants(&self) -> Vec<Constant<F>> {
        let f = Constant::Elements(self.f[..=self.degree].into());
        vec![f, Constant::Sqrt(self.sqrt), Constant::Elements(self.fallback.into())]
    }

    #[cfg(feature = "alloc")]
    fn preimage_candidates(&self, x: F, _y: F) -> Vec<F> {
        // An earlier candidate that serves would have been taken.
        let earlier = (1..TRIALS).map(|k| x - x.integer_like(k));
        let squares = earlier.take_while(|&x| (!self.evaluate(x).square_mask()).into());
        super::rules::inputs_of(x.one_like(), squares.chain([x]))
    }

    #[cfg(feature = "alloc")]
    fn exceptional_candidates(&self) -> Vec<F> {
        let is_small = |order: &mut [u64]| field_core::internal::integer::bit_length(order) <= 16;
        let count = self.f[0].with_order(|order| if is_small(order) { order[0] } else { 0 });
        let never_serves = |t: &F| {
            (0..TRIALS)
                .all(|k| (!self.evaluate(t.squared() + t.integer_like(k)).square_mask()).into())
        };
        (0..count).map(|t| self.f[0].integer_like(t)).filter(never_serves).collect()
    }
}
