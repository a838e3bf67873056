//! The Tate pairing on y² = x³ + 1, with the distortion (x, y) ↦ (ζx, y) for ζ² + ζ + 1 = 0.
//! Written to be read: it is slow, and not constant time.

use crate::Failure;
use crate::field::{COFACTOR, Fq, ORDER};
use jacobian_encode::ff::Field;
use jacobian_encode::{Extension, ExtensionElement, FiniteField, Point};

/// An element of F_p² = F_p(ζ).
pub type Target<'a> = ExtensionElement<'a, Fq>;

/// The bits of a big-endian integer after its leading 1.
fn lower_bits(integer: &[u8]) -> impl Iterator<Item = bool> {
    let bits = integer.iter().flat_map(|byte| (0..8).rev().map(move |i| byte >> i & 1 == 1));
    bits.skip_while(|bit| !bit).skip(1)
}

/// `base` to a positive big-endian power.
pub fn power<'a>(base: Target<'a>, exponent: &[u8]) -> Target<'a> {
    lower_bits(exponent)
        .fold(base, |value, bit| if bit { value * value * base } else { value * value })
}

/// e(P, Q) for two points of order q, by Miller's algorithm.
pub fn tate<'a>(
    field: &'a Extension<Fq>,
    p: &Point<Fq>,
    q: &Point<Fq>,
) -> Result<Target<'a>, Failure> {
    let affine = |point: &Point<Fq>| {
        point.coordinates().into_option().ok_or("the identity has no pairing here")
    };
    let (base, (x, y)) = (affine(p)?, affine(q)?);
    let (at_x, at_y) = (field.element(&[Fq::ZERO, x])?, field.embed(y));

    // Replaces `current` by its sum with `other`, and gives the line through them over the vertical
    // at the sum. A conjugate stands for an inverse: the final power removes factors in F_p.
    let step = |current: &mut (Fq, Fq), (x2, y2): (Fq, Fq)| {
        let (x1, y1) = *current;
        let (rise, run) = if *current == (x2, y2) {
            (x1.square() * Fq::from(3), y1.double())
        } else {
            (y2 - y1, x2 - x1)
        };
        let Some(slope) = run.invert().map(|inverse| rise * inverse).into_option() else {
            return at_x - field.embed(x1);
        };
        let x3 = slope.square() - x1 - x2;
        *current = (x3, slope * (x1 - x3) - y1);
        let line = at_y - field.embed(y1) - field.embed(slope) * (at_x - field.embed(x1));
        line * (at_x - field.embed(x3)).conjugate()
    };
    let (mut current, mut value) = (base, at_y.one_like());
    for bit in lower_bits(ORDER) {
        let same = current;
        value = value * value * step(&mut current, same);
        if bit {
            value *= step(&mut current, base);
        }
    }
    // (p² − 1)/q = (p − 1)·cofactor, and the p-th power is the conjugate.
    let inverse = value.invert().into_option().ok_or("the points are not of order q")?;
    Ok(power(value.conjugate() * inverse, COFACTOR))
}
