//! The change of coordinates between a curve and its model with no rational point at infinity.

use super::formulas::{Class, Sextic};
use core::array::from_fn;
use field_core::FiniteField;
use field_core::internal::{Lanes, Probes, non_square_vartime, smaller_root_vartime};
use field_core::subtle::{Choice, ConditionallySelectable};

/// A reduced Mumford divisor in genus 2, held without an allocator.
///
/// With `alloc`, `Divisor::from` turns it into the form that `Jacobian` computes with.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Genus2Divisor<F> {
    u: [F; 3],
    v: [F; 2],
    n: Option<u8>,
}

impl<F: FiniteField> Genus2Divisor<F> {
    /// The monic u, from the constant up. Zeros follow if its degree is under 2.
    pub fn u(&self) -> [F; 3] {
        self.u
    }

    /// v, from the constant up.
    pub fn v(&self) -> [F; 2] {
        self.v
    }

    /// The weight of ∞₊ on a curve of even degree; none on one of odd degree.
    pub fn n(&self) -> Option<usize> {
        self.n.map(usize::from)
    }
}

/// The original curve's points at infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Infinity<F> {
    /// One: the degree is 5.
    Ramified,
    /// Two, with this value of y/x³ at ∞₊.
    Split(F),
    /// None that is rational.
    Inert,
}

/// y² = g(x) = x⁶·f(x₀ + 1/x), where g₆ = f(x₀) is no square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Model<F> {
    pub sextic: Sextic<F>,
    pub x0: F,
    pub infinity: Infinity<F>,
}

impl<F: FiniteField> Model<F> {
    /// None if f takes only square values, which Weil's bound allows only over tiny fields.
    pub fn new(mut f: [F; 7]) -> Option<Self> {
        let (field, sqrt) = (f[0], non_square_vartime(&f[0]));
        let infinity = match smaller_root_vartime(f[6]) {
            Some(root) if root == field.zero_like() => Infinity::Ramified,
            Some(root) => Infinity::Split(root),
            None => Infinity::Inert,
        };
        // Integers first; but in an extension of even degree they may all give squares.
        let mut probes = Probes::default();
        let scattered = core::iter::repeat_with(|| probes.next(&field));
        let mut candidates = (0..256).map(|x| field.integer_like(x)).chain(scattered.take(256));
        let x0 = candidates.find(|&x| {
            let value = f.iter().rev().fold(x.zero_like(), |high, &low| high * x + low);
            !bool::from(sqrt.apply(value, x.one_like()).0)
        })?;
        // Taylor's shift to f(x₀ + t), then the reversal.
        for done in 0..6 {
            for i in (done..6).rev() {
                f[i] = f[i] + x0 * f[i + 1];
            }
        }
        let sextic = Sextic(from_fn(|i| Some(f[6 - i]).filter(|c| *c != field.zero_like())));
        Some(Self { sextic, x0, infinity })
    }

    /// The divisor on the original curve of a class with z = d = 1, or of the identity.
    ///
    /// With t = x − x₀ it is (u₀t² + u₁t + 1, v₀t³ + v₁t²); each degree that u lacks is a point at
    /// infinity, where y/x³ = v₀.
    pub fn divisor(&self, class: &Class<F>) -> Genus2Divisor<F> {
        let ([u0, u1], [v0, v1], x0) = (class.u, class.v, self.x0);
        let (zero, one) = (x0.zero_like(), x0.one_like());
        let identity = class.is_identity();
        let (below_two, below_one) =
            (u0.vanishes() | identity, u0.vanishes() & u1.vanishes() | identity);
        let a0 = F::select(below_two, u1, u0).inverse();

        let a1 = u1 * a0;
        let carry = v1 - v0 * a1;
        let (b0, b1) = (-carry * a0, -v0 * a0 - carry * a1);
        let quadratic = [a0 + (x0 - a1) * x0, a1 - x0.doubled(), one, b0 - b1 * x0, b1];
        let linear = [a0 - x0, one, zero, (v1 - v0 * a0) * a0.squared(), zero];
        let low = F::select_all(below_one, [one, zero, zero, zero, zero], linear);
        let [u0, u1, u2, b0, b1] = F::select_all(below_two, low, quadratic);

        let weight = |at_plus: Choice| {
            let n =
                (below_two & at_plus).unwrap_u8().wrapping_add((below_one & at_plus).unwrap_u8());
            u8::conditional_select(&n, &1, identity)
        };
        let n = match self.infinity {
            Infinity::Ramified => None,
            Infinity::Split(root) => Some(weight(v0.ct_eq(&root))),
            Infinity::Inert => Some(weight(Choice::from(0))),
        };
        Genus2Divisor { u: [u0, u1, u2], v: [b0, b1], n }
    }
}
