//! Miller's loop over the bits of z (<https://doi.org/10.1007/s00145-004-0315-8>).
//!
//! A point Q of G2 has the prime order ℓ > |z|, unless it is the identity. So no multiple in the loop is
//! the identity, and none that is added to Q is ±Q. The vertical lines lie in F_p⁶, which the final
//! exponentiation takes to 1.

use super::field::{Base, Fp12, MINUS_Z};
use super::lines::{Line, Multiple};
use crate::suites::{Bls12381G1Affine, Bls12381G2Affine};
use field_core::ff::Field;
use field_core::internal::{Compare, ElementOf, Lanes, assign_where, gather};
use field_core::unstable::pairings::Tower;
use field_core::{Fp2, subtle::Choice};

/// The lines of one loop.
const LINES: usize = (MINUS_Z.ilog2() + MINUS_Z.count_ones() - 1) as usize;

#[derive(Clone, Copy, PartialEq)]
enum Step {
    Double,
    Add,
}

#[inline]
fn steps() -> impl Iterator<Item = Step> {
    let of_bit = |bit: u32| &[Step::Double, Step::Add][..=(MINUS_Z >> bit & 1) as usize];
    (0..MINUS_Z.ilog2()).rev().flat_map(of_bit).copied()
}

/// The walk from an affine Q to −zQ, which gives the line of each step in turn.
#[inline]
fn walk<L: Lanes<Scalar = Base>>([x, y, z]: &[Fp2<L>; 3]) -> impl FnMut(Step) -> Line<L> {
    let mut multiple = Multiple { x: *x, y: *y, z: *z };
    move |step| if step == Step::Double { multiple.double() } else { multiple.add([x, y]) }
}

/// The Miller function of z, where `multiply(index, step, f)` multiplies f by the lines of a step.
#[inline]
fn accumulate<L: Lanes<Scalar = Base>>(
    mut multiply: impl FnMut(usize, Step, &mut Fp12<L>),
) -> Fp12<L> {
    let mut f = Fp12::one();
    for (index, step) in steps().enumerate() {
        if index > 0 && step == Step::Double {
            f = f.square();
        }
        multiply(index, step, &mut f);
    }
    // That was the function of −z. After the final exponentiation, the conjugate is the inverse.
    f.conjugate()
}

/// One pair in each lane. The lines are used as they come.
#[inline(never)]
pub fn in_lanes<L: Lanes<Scalar = Base>>(
    firsts: &[Bls12381G1Affine],
    seconds: &[Bls12381G2Affine],
) -> Fp12<L> {
    let [x, y, z]: [L; 3] = gather::<L, _, _>(firsts.len(), |lane| firsts[lane].to_projective());
    let q: [Fp2<L>; 3] =
        gather::<Fp2<L>, _, _>(seconds.len(), |lane| seconds[lane].to_projective());
    let (mut next_line, minus_x) = (walk(&q), -x);
    let mut f = accumulate(|_, step, f| *f = next_line(step).multiply([&minus_x, &y], f));
    assign_where::<L, _>(&mut f, z.zero_mask() | q[2].zero_mask(), &Fp12::one());
    f
}

/// The lines of a point of G2.
#[derive(Clone)]
#[allow(missing_debug_implementations, reason = "it may hold a secret")]
pub struct Lines<F> {
    lines: [Line<F>; LINES],
    is_identity: Choice,
}

impl Lines<Base> {
    /// The constant function.
    const ONE: Line<Base> = Line { constant: Fp2::ONE, by_x: Fp2::ZERO, by_y: Fp2::ZERO };

    #[inline]
    pub fn new(second: &Bls12381G2Affine) -> Self {
        let q = &second.to_projective();
        let mut prepared = Self { lines: [Self::ONE; LINES], is_identity: q[2].zero_mask() };
        for (place, line) in prepared.lines.iter_mut().zip(steps().map(walk(q))) {
            *place = line;
        }
        prepared
    }
}

/// The product over many pairs, which share their squarings.
#[inline]
pub fn of_prepared<'a>(
    count: usize,
    pair: &dyn Fn(usize) -> (&'a Bls12381G1Affine, &'a Lines<Base>),
) -> Fp12<Base> {
    accumulate(|index, _, f| {
        for (first, Lines { lines, is_identity }) in (0..count).map(pair) {
            let [x, y, z] = first.to_projective();
            let product = lines[index].multiply([&-x, &y], f);
            assign_where::<Base, _>(f, !(z.zero_mask() | *is_identity), &product);
        }
    })
}
