//! The sum of some points, one at a time and with no gcd.
//!
//! The sum so far is a triple (u, v, w) with uw = f − hv − v². To add (x₀, y₀), evaluate at x₀:
//!
//! ```text
//! c = (y₀ − v)/u if u ≠ 0, and otherwise w/(y₀ + v + h);
//! (u, v, w) ← (u·(x − x₀), v + cu, (w − c(2v + h) − c²u)/(x − x₀)).
//! ```
//!
//! If both denominators are zero, the point cancels one that was there, and the factor x − x₀ moves from
//! u to w. Once u has more roots than w, the equivalent triple (w, −v − h, u) takes over.

use super::class::{Class, ScaledDivisor};
use super::lane_curve::LaneCurve;
use super::polynomial::{Aligned, Padded, Room};
use super::secret_int::SecretInt;
use alloc::{vec, vec::Vec};
use field_core::internal::Lanes;

/// (u, v/z, w/z²), as padded polynomials.
struct Triple<L> {
    u: Vec<L>,
    v: Vec<L>,
    w: Vec<L>,
    z: L,
    /// The roots of u, which on a curve of even degree include those at infinity. It is at most half
    /// the curve's degree.
    size: SecretInt<L>,
}

impl<L: Lanes> LaneCurve<L> {
    /// The sum of points (x : y : z) from a map. Above genus 1 they have z = 1.
    ///
    /// On a curve of even degree, 2m points stand for their sum less m(∞₊ + ∞₋). In odd genus,
    /// 2m + 1 points stand for their sum less (m + 1)∞₊ + m∞₋.
    #[inline(never)]
    pub fn sum_of_points(&self, points: &[[L; 3]], room: &mut Room<L>) -> Class<L> {
        if self.degree == 3 {
            let classes: Vec<_> =
                points.iter().map(|point| Self::elliptic_class(point, room)).collect();
            let sum = classes.into_iter().reduce(|sum, class| self.add(&sum, &class, room));
            return sum.unwrap_or_else(|| self.identity());
        }
        let mut triple = self.first_triple(points.len(), room);
        for [x, y, _] in points {
            self.add_point(&mut triple, [x, y], room);
        }
        let (arena, Triple { u, v, z, size, .. }) = (&room.arena(), &triple);
        let u = Aligned::from_padded(Padded::new(arena, u).resized(self.genus + 1));
        self.finish(u, *size, (Padded::new(arena, v).resized(v.len().max(self.genus)), *z))
    }

    /// The class of a projective point of an elliptic curve. The identity has z = 0.
    fn elliptic_class(&[x, y, z]: &[L; 3], room: &mut Room<L>) -> Class<L> {
        let (arena, is_identity) = (&room.arena(), z.zero_mask());
        let [z, minus_x, y] =
            &L::select_all(is_identity, [arena.one, arena.zero, arena.zero], [z, -x, y]);
        let (u, v) = (&[*z, *minus_x], &[*y]);
        let u = Aligned {
            coefficients: Padded::new(arena, u),
            degree: SecretInt::from_mask(!is_identity),
        };
        Class::new(ScaledDivisor {
            u,
            v: Padded::new(arena, v),
            z: *z,
            imbalance: SecretInt::splat(0),
        })
    }

    /// The empty sum; or ∞₊, if the size of the whole sum would not have the parity of g.
    fn first_triple(&self, count: usize, room: &mut Room<L>) -> Triple<L> {
        let (arena, z) = (&room.arena(), self.one);
        let plus = self.plus.as_ref().filter(|_| (count + self.genus) % 2 == 1);
        let v = Padded::new(arena, plus.map_or(&[], |plus| &plus[..self.genus + 2]));
        let size = SecretInt::splat(plus.is_some().into());
        Triple { u: vec![z], v: v.to_vec(), w: self.norm(v, &z).to_vec(), z, size }
    }

    #[inline(never)]
    fn add_point(&self, triple: &mut Triple<L>, [x0, y0]: [&L; 2], room: &mut Room<L>) {
        let arena = &room.arena();
        let [u, v, w, h] =
            [&triple.u, &triple.v, &triple.w, &self.h].map(|list| Padded::new(arena, list));
        let [(smaller_u, u0), (_, v0), (_, w0), (_, h0)] =
            [u, v, w, h].map(|p| p.divide_linear(x0));

        // c = top/bottom, which is 0 if the point cancels.
        let (is_root, opposite) = (u0.zero_mask(), triple.z * (*y0 + h0) + v0);
        let cancels = is_root & opposite.zero_mask();
        let at_root = L::select_all(cancels, [arena.zero, arena.one], [w0, opposite]);
        let [top, bottom] = &L::select_all(is_root, at_root, [triple.z * *y0 - v0, u0]);

        let (z, scaled_v) = (triple.z * *bottom, v.scaled(bottom));
        let (v, h) = (scaled_v + u.scaled(top), h.scaled(&z));
        let (smaller_w, _) =
            (w.scaled(&bottom.squared()) - (v + scaled_v + h).scaled(top)).divide_linear(x0);
        let larger_u = u.times_linear(x0);
        let u = Padded::select(cancels, smaller_u.resized(larger_u.len()), larger_u);
        let w = Padded::select(
            cancels,
            w.times_linear(x0).resized(w.len()),
            smaller_w.resized(w.len()),
        );
        let one = SecretInt::splat(1);
        let mut size = triple.size + SecretInt::select(cancels, -one, one);

        // The size is at most the length of u, so the first few points need no swap.
        let (mut lists, half) = ([u, v, w], self.degree / 2);
        if u.len() > half {
            let (swaps, v) = (SecretInt::splat(half).less_mask(size), v.resized(half + 1));
            lists = [
                Padded::select(swaps, w.resized(half + 1), u.resized(half + 1)),
                Padded::select(swaps, -v - h, v),
                Padded::select(swaps, u.resized(w.len()), w),
            ];
            size = SecretInt::select(swaps, SecretInt::splat(self.degree) - size, size);
        }
        let [u, v, w] = lists.map(|list| list.to_vec());
        *triple = Triple { u, v, w, z, size };
    }
}
