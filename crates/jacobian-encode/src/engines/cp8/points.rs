//! The second argument of the pairing, as the points at which functions are evaluated.
//!
//! Let v = w². A point (x, y) of the second curve is (x/v, y/w⁵) on the first. There v³·(d·y − c(x)) has the value
//! d·y·w − A, where A = Σ cᵢ·xⁱ·v^(3 − i). Over both points of a class, the product of those is
//!
//! ```text
//! A₁A₂ + d²·y₁y₂·v − d·(y₁A₂ + y₂A₁)·w.
//! ```
//!
//! That is symmetric in the points, and so needs only the class's Mumford coefficients. `docs/derivations/cp8.md`
//! treats the classes with fewer points.

use super::field::{Base, Fp4, Fp8};
use crate::genus2::miller::StepFunction;
use crate::suites::Cp8G2Affine;
use core::array::from_fn;
use field_core::internal::{Compare, Lanes, Ring, Select};
use field_core::{Fp2, ff::Field};

/// The pairs i ≤ j of the terms cᵢcⱼ of A₁A₂.
const TERMS: [(usize, usize); 10] =
    [(0, 0), (0, 1), (0, 2), (0, 3), (1, 1), (1, 2), (1, 3), (2, 2), (2, 3), (3, 3)];

/// The symmetric functions of a class's points.
#[derive(Clone, Copy)]
#[allow(missing_debug_implementations, reason = "it may hold a secret")]
pub struct Points<L> {
    /// The factor of each term cᵢcⱼ·v^(6 − i − j), times 3 if that power of v is v⁴ = 3 or more.
    even: [L; TERMS.len()],
    /// −(y₁x₂ⁱ + y₂x₁ⁱ).
    odd: [L; 4],
    /// y₁y₂.
    ys: L,
}

impl Points<Base> {
    #[inline]
    pub fn new(class: &Cp8G2Affine) -> Self {
        let divisor = class.coordinates();
        let ([u0, u1, u2], [v0, v1], zero, one) = (divisor.u(), divisor.v(), Base::ZERO, Base::ONE);

        // Newton's identities give each x₁ᵏ + x₂ᵏ. The product x₁x₂ is u₀.
        let mut sums = [one.doubled(), -u1, zero, zero];
        for k in 2..4 {
            sums[k] = -(u1 * sums[k - 1] + u0 * sums[k - 2]);
        }
        let products = [one, u0, u0.squared(), u0.cubed()];
        let even = TERMS.map(|(i, j)| {
            let factor = if i == j { products[i] } else { products[i] * sums[j - i] };
            factor.times(if i + j <= 2 { 3 } else { 1 })
        });
        let odd =
            from_fn(|i| -(v0 * sums[i] + v1 * if i == 0 { sums[1] } else { u0 * sums[i - 1] }));
        let ys = v0 * (v0 - v1 * u1) + v1.squared() * u0;

        // The point (0, 0) is left out. Any other lone point is (x, y), and x = 0 means that there is none.
        let is_quadratic = !u2.zero_mask();
        let has_two = is_quadratic & !u0.zero_mask();
        let x = -Base::select(is_quadratic, u1, u0 * u1);
        let has_none = x.zero_mask();
        let lone_odd = [Base::select(has_none, zero, one), x, x.squared(), x.cubed()].map(|c| -c);
        Self {
            even: Base::select_all(has_two, even, [zero; TERMS.len()]),
            odd: Base::select_all(has_two, odd, lone_odd),
            ys: Base::select(has_two, ys, Base::select(has_none, one, v0 + v1 * x)),
        }
    }
}

impl<L: Lanes<Scalar = Base>> Points<L> {
    /// One class in each lane. The last one fills the lanes that are left.
    #[inline(never)]
    pub fn gather(classes: &[Cp8G2Affine]) -> Self {
        let mut each = [Points::new(&classes[0]); field_core::internal::MAX_WIDTH];
        for lane in 1..L::WIDTH {
            each[lane] = classes.get(lane).map_or(each[lane - 1], Points::new);
        }
        Self {
            even: from_fn(|k| L::gather(|lane| each[lane].even[k])),
            odd: from_fn(|i| L::gather(|lane| each[lane].odd[i])),
            ys: L::gather(|lane| each[lane].ys),
        }
    }

    /// The product of a function's values at the points, up to a factor that the final exponentiation
    /// takes to 1. The function must have d ≠ 0.
    #[inline(never)]
    pub fn evaluate(&self, StepFunction { c, d }: &StepFunction<L>) -> Fp8<L> {
        // The coefficients of 1, v, v² and v³.
        let mut even = [L::splat(Base::ZERO); 4];
        even[1] = d.squared().mul_ref(&self.ys);
        for ((i, j), factor) in TERMS.into_iter().zip(&self.even) {
            let place = &mut even[(6 - i - j) % 4];
            *place = *place + c[i].mul_ref(&c[j].mul_ref(factor));
        }
        let odd = from_fn(|k| c[3 - k].mul_ref(&d.mul_ref(&self.odd[3 - k])));
        let element =
            |[c0, c1, c2, c3]: [L; 4]| Fp4 { c0: Fp2 { c0, c1: c2 }, c1: Fp2 { c0: c1, c1: c3 } };
        Fp8 { c0: element(even), c1: element(odd) }
    }
}
