//! The sum of public points with distinct x, by Newton's interpolation and one reduction.

use super::class::{Class, ScaledDivisor};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Padded, Room};
use super::secret_int::SecretInt;
use alloc::{vec, vec::Vec};
use field_core::FiniteField;

impl<F: FiniteField> LaneCurve<F> {
    /// The class of at most 2g points (x, y), whose number is even if the curve's degree is. None if two
    /// have the same x.
    pub fn interpolate_vartime(&self, points: &[(F, F)], room: &mut Room<F>) -> Option<Class<F>> {
        let (mut u, mut v, mut z) = (vec![self.one], Vec::new(), self.one);
        for (x0, y0) in points {
            // v gains (y₀ − v(x₀))·u/u(x₀), and u the factor x − x₀.
            let arena = &room.arena();
            let [old_u, old_v] = [&u, &v].map(|list| Padded::new(arena, list));
            let [(_, u0), (_, v0)] = [old_u, old_v].map(|w| w.divide_linear(x0));
            if u0.zero_mask().into() {
                return None;
            }
            let new_v = old_v.scaled(&u0) + old_u.scaled(&(z * *y0 - v0));
            (u, v, z) = (old_u.times_linear(x0).to_vec(), new_v.to_vec(), z * u0);
        }
        let arena = &room.arena();
        let [u, v] = [&u, &v].map(|list| Padded::new(arena, list));
        let divisor = |coefficients, v| {
            let u = Aligned { coefficients, degree: SecretInt::splat(points.len()) };
            ScaledDivisor { u, v, z, imbalance: SecretInt::splat(0) }
        };
        Some(match points.len() <= self.genus {
            true => Class::new(divisor(u.leading(self.genus + 1), v.resized(self.genus))),
            false => self.reduce(&divisor(u, v)),
        })
    }
}
