//! Sums and negatives. Cantor's composition of (u₁, v₁) and (u₂, v₂) is
//!
//! ```text
//! s = v₁ + v₂ + h,   w = (f − hv₁ − v₁²)/u₁,
//! d₁ = gcd(u₁, u₂) ≡ e₁·u₁ mod u₂,   d = gcd(d₁, s) = e₂·d₁ + c·s,
//! k = e₂e₁·(v₂ − v₁) + c·w mod u₂,   u = u₁u₂/d²,   v = v₁ + k·u₁/d.
//! ```
//!
//! Below, both v are on one scale z. Then so is s, and w is on the scale z².

use super::class::{Class, ScaledDivisor};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Arena, Modulus, Padded, Room, extended_gcd};
use super::secret_int::SecretInt;
use field_core::{FiniteField, internal::Lanes};

/// A polynomial, and the scale by which it must be divided.
type Scaled<P, L> = (P, L);

/// The first gcd of a sum, with its operands on one scale.
struct Operands<'a, L> {
    first: ScaledDivisor<'a, L>,
    second: ScaledDivisor<'a, L>,
    /// d₁.
    d1: Aligned<'a, L>,
    /// e₁·(v₂ − v₁).
    step: Padded<'a, L>,
}

impl<'a, L: Lanes> Operands<'a, L> {
    #[inline(never)]
    fn new(arena: &'a Arena<'a, L>, a: &'a Class<L>, b: &'a Class<L>) -> Self {
        let (a, b) = (a.in_arena(arena), b.in_arena(arena));
        let z = a.z * b.z;
        let first = ScaledDivisor { v: a.v.scaled(&b.z), z, ..a };
        let second = ScaledDivisor { v: b.v.scaled(&a.z), z, ..b };
        let (d1, [e1]) = extended_gcd(b.u, (a.u.coefficients, a.u.degree));
        Self { first, second, d1, step: e1 * (second.v - first.v) }
    }
}

/// The composition, from z·k, u₁/d and a multiple of u₂/d.
#[inline(never)]
fn compose<'a, L: Lanes>(
    [first, second]: [&ScaledDivisor<'a, L>; 2],
    (k, k_scale): Scaled<Padded<'a, L>, L>,
    (u1, u1_scale): Scaled<Aligned<'a, L>, L>,
    u2: Aligned<'a, L>,
) -> ScaledDivisor<'a, L> {
    let scale = k_scale * u1_scale;
    let v = first.v.scaled(&scale) + k * u1.to_padded();
    ScaledDivisor {
        u: u1 * u2,
        v,
        z: first.z * scale,
        imbalance: first.imbalance + second.imbalance,
    }
}

impl<L: Lanes> LaneCurve<L> {
    /// a + b.
    #[inline(never)]
    pub fn add(&self, a: &Class<L>, b: &Class<L>, room: &mut Room<L>) -> Class<L> {
        self.reduce(&self.compose_any(&Operands::new(&room.arena(), a, b)))
    }

    #[inline(never)]
    fn compose_any<'a>(&'a self, operands: &Operands<'a, L>) -> ScaledDivisor<'a, L> {
        let Operands { first, second, d1, step } = operands;
        let (d, [c, e2]) = extended_gcd(*d1, self.sum_of_v(first, second));
        let (w, w_scale) = self.cofactor(first, &mut Modulus::new(first.u, self.degree + 1));
        let k = c * w + e2.scaled(&w_scale) * *step;
        let (k, k_scale) = Modulus::new(second.u, k.len()).remainder(k);
        let mut d = Modulus::new(d, self.genus + 1);
        let (u1, (u2, _)) = (d.divide_aligned(first.u), d.divide_aligned(second.u));
        compose([first, second], (k, k_scale * w_scale), u1, u2)
    }

    /// 2a. Here d = gcd(u, s), and k = c·w.
    #[inline(never)]
    pub fn double(&self, a: &Class<L>, room: &mut Room<L>) -> Class<L> {
        let arena = &room.arena();
        let a = &a.in_arena(arena);
        let (d, [c]) = extended_gcd(a.u, self.sum_of_v(a, a));
        let modulus = &mut Modulus::new(a.u, self.degree + self.genus);
        let (w, w_scale) = self.cofactor(a, modulus);
        let (k, k_scale) = modulus.remainder(c * w);
        let u = Modulus::new(d, self.genus + 1).divide_aligned(a.u);
        self.reduce(&compose([a, a], (k, k_scale * w_scale), u, u.0))
    }

    /// −a.
    #[inline(never)]
    pub fn negate(&self, a: &Class<L>, room: &mut Room<L>) -> Class<L> {
        let arena = &room.arena();
        let a = a.in_arena(arena);
        let opposite =
            ScaledDivisor { v: -a.v - self.scaled_h(arena, &a.z), imbalance: -a.imbalance, ..a };
        // In odd genus the reduced form favours ∞₊, so the opposite points may not have that form.
        if self.plus.is_some() && self.genus % 2 == 1 {
            self.reduce(&opposite)
        } else if self.h.is_empty() {
            Class::new(opposite)
        } else {
            Self::shorten_v(&opposite)
        }
    }

    /// s, and the power at which its list starts.
    fn sum_of_v<'a>(
        &'a self,
        first: &ScaledDivisor<'a, L>,
        second: &ScaledDivisor<'a, L>,
    ) -> (Padded<'a, L>, SecretInt<L>) {
        let s = first.v + second.v + self.scaled_h(first.v.arena, &first.z);
        (s, SecretInt::splat(s.len() - 1))
    }

    /// w, given u₁ as a modulus. Its top coefficient is left out: that is zero unless u₁ is constant,
    /// and then c is zero.
    fn cofactor<'a>(
        &'a self,
        first: &ScaledDivisor<'a, L>,
        u1: &mut Modulus<'a, L>,
    ) -> Scaled<Padded<'a, L>, L> {
        let (w, scale) = u1.quotient(self.norm(first.v, &first.z));
        (w.resized(self.degree), scale)
    }
}

impl<F: FiniteField> LaneCurve<F> {
    /// a + b for public classes. If u₁ and u₂ are coprime, as they nearly always are, then c = 0.
    #[inline(never)]
    pub fn add_vartime(&self, a: &Class<F>, b: &Class<F>, room: &mut Room<F>) -> Class<F> {
        let arena = &room.arena();
        let operands = &Operands::new(arena, a, b);
        let Operands { first, second, d1, step } = operands;
        if d1.degree.lane(0) > 0 {
            return self.reduce(&self.compose_any(operands));
        }
        let k = Modulus::new(second.u, step.len()).remainder(*step);
        self.reduce(&compose([first, second], k, (first.u, d1.coefficients[0]), second.u))
    }
}
