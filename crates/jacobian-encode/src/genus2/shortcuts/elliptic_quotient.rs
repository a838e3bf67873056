//! The Jacobian of y² = x⁶ + ax³ + b as an elliptic curve over F_p², where multiples are cheaper.
//!
//! Let p ≡ 2 (mod 3), and let b be no square. In F_p² = F_p(i), let k = ∛b, s = √k, θ = √−3, β = s³
//! and A = (2β − a)/4β. Both s and θ are i times an element of F_p. The curve is
//! H: AX³ + Y³ + Z³ = 3XYZ. One addition formula on H, and the maps below, are right on every
//! subgroup whose order is prime to 6.
//!
//! - **To H.** With N = (x − s)(x² − sx + k), a point (x, y) goes to
//!   (−2sx(x − s) : N − θy/3 : N + θy/3). Modulo u, those coordinates are linear in x. They trace the
//!   line through the images of a class's two points, and its third point on H is minus their sum.
//!   So u is never factored.
//! - **Back.** (X : Y : Z) gives u = x² + s((Y + Z)/X − 1)x + k and v = θs(Z − Y)/X·x(x − s) mod u.
//!   That divisor plus its conjugate is a class over F_p. If u is real, one pair of points cancels
//!   and the other doubles. The way to H and back multiplies by 2, so the scalar is halved first.
//! - **The endomorphism.** With ω = (θ − 1)/2, the conjugate of
//!   (3XYZ : AX³ + ω²Y³ + ωZ³ : AX³ + ωY³ + ω²Z³) multiplies by a square root of 3 modulo ℓ. Call it
//!   ψ. It costs three products and two squares.
//!
//! In the code a point is (Z : Y : X), as [`HessianModel`] has it.
//!
//! The law on H and its isogeny of degree 3 are from Bernstein, Chuengsatiansup, Kohel and Lange,
//! "Twisted Hessian curves", <https://eprint.iacr.org/2015/781>. The two maps and ψ are our own,
//! and so is the subgroup test, by the Tate pairing of Frey and Rück,
//! <https://doi.org/10.1090/S0025-5718-1994-1218343-6>.

use crate::genus2::class::{Class, Mumford};
use crate::genus2::congruence::{cubic_through, product_top};
use crate::genus2::sextic::Sextic;
use curve_encodings::define::HessianModel;
use field_core::Fp2;
use field_core::internal::{CoordinateArray, SubgroupLaw};
use field_core::internal::{Factor, Lanes, Law, MixedAddition, Packed, QuadraticBase, Ring};

/// That curve, with the maps to and from it.
///
#[doc = field_core::unstable_note!()]
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct EllipticQuotient<F> {
    /// The curve of genus 2.
    sextic: Sextic<F>,
    hessian: HessianModel<Fp2<F>>,
    twist: Fp2<F>,
    k: F,
    /// s/i and θ/i.
    s: F,
    theta: F,
    /// θ/3i and θ/3s.
    thirds: [F; 2],
    /// β/i and −a/2βi.
    beta: [F; 2],
}

/// i²·x.
#[inline]
fn times_i_squared<L: Lanes<Scalar: QuadraticBase>>(x: L) -> L {
    L::Scalar::I_SQUARED.map_or_else(|| -x, |i_squared| i_squared.times(x))
}

/// i·factor·x.
fn times_i<L: Lanes<Scalar: QuadraticBase>>(x: Fp2<L>, factor: L::Scalar) -> Fp2<L> {
    Fp2 { c0: x.c1 * L::splat(times_i_squared(factor)), c1: x.c0 * L::splat(factor) }
}

impl<F: QuadraticBase> EllipticQuotient<F> {
    /// From k, s/i, θ/i, θ/3i, θ/3s, β/i, −a/2βi and the two parts of A.
    #[inline]
    pub fn new(
        sextic: Sextic<F>,
        [k, s, theta, third, ratio, beta, constant, c0, c1]: [F; 9],
    ) -> Self {
        let curve = HessianModel::from_constants([field_core::ff::Field::ONE], [Factor::Small(1)]);
        let (twist, thirds, beta) = (Fp2 { c0, c1 }, [third, ratio], [beta, constant]);
        Self {
            sextic,
            hessian: curve.rotated(Factor::Large(twist)),
            twist,
            k,
            s,
            theta,
            thirds,
            beta,
        }
    }

    /// The sum of the images of a class's two points.
    ///
    /// With W = sX, a point goes to (N + θv/3 : N − θv/3 : −2dzW(z − W)), N = d(z − W)(z² − zW + W²).
    /// Modulo u that is a line U + WV, which meets the Hessian curve once more.
    #[inline(never)]
    fn point_of<L: Lanes<Scalar = F>>(&self, &Class { u, v, z, d }: &Class<L>) -> [Fp2<L>; 3] {
        let pair = |c0, c1| Fp2 { c0, c1 };
        // u = W² + i·a₁W + a₀.
        let (a0, a1, z2) = (u[0] * L::splat(self.k), u[1] * L::splat(self.s), z.squared());
        let n = [
            pair(z * (z2 - a0.doubled()), -a1 * a0),
            pair(a0 - times_i_squared(a1.squared()) - z2.doubled(), -(z * a1).doubled()),
        ]
        .map(|c| c.scaled(d));
        let (zero, scale) = (z.constant(0), -(d * z).doubled());
        let v = [
            pair(zero, v[0] * L::splat(self.thirds[0])),
            pair(v[1] * L::splat(self.thirds[1]), zero),
        ];
        let base = [n[0] + v[0], n[0] - v[0], pair(a0 * scale, zero)];
        let direction @ [vz, vy, vx] = [n[1] + v[1], n[1] - v[1], pair(z, a1).scaled(scale)];

        // On the line the cubic is u(W)·(αW + γ).
        let gradient = [
            vz.squared() - vx * vy,
            vy.squared() - vx * vz,
            Fp2::splat(self.twist) * vx.squared() - vy * vz,
        ];
        let dot = |w: &[Fp2<L>; 3]| gradient[0] * w[0] + gradient[1] * w[1] + gradient[2] * w[2];
        let alpha = dot(&direction);
        let gamma = dot(&base).times(3) - alpha * pair(zero, a1);
        let third = [0, 1, 2].map(|i| alpha * base[i] - gamma * direction[i]);
        Self::select(z.zero_mask(), &Self::splat(&self.identity()), &self.hessian.negate(&third))
    }

    /// A point's divisor plus its conjugate. After [`point_of`](Self::point_of) this doubles, except that
    /// the two points of order 3, which have X = 0 and are outside the subgroup, go to zero.
    #[inline(never)]
    fn class_of<L: Lanes<Scalar = F>>(&self, p: &[Fp2<L>; 3]) -> Class<L> {
        let ([big_z, y, x], k) = (*p, L::splat(self.k));
        let (n, zero) = (x.norm(), k.constant(0));
        let (z, real) = (k * n, |c0| Fp2 { c0, c1: zero });
        // On the scale z: u = X² + CX + kn² and v = Γ((z + sC)X + skn²).
        let c = times_i((y + big_z) * x.conjugate() - real(n), self.s);
        let gamma = ((big_z - y) * x.conjugate())
            .scaled(L::splat(times_i_squared(self.k * self.theta * self.s)));
        let (u, v) = (
            [real(z * n), c],
            [times_i(gamma.scaled(z * n), self.s), gamma * (real(z) + times_i(c, self.s))],
        );
        let other_u = u.map(Fp2::conjugate);
        let (cubic, resultant) =
            cubic_through(&Mumford { u, v }, &Mumford { u: other_u, v: v.map(Fp2::conjugate) });
        let top = product_top(u, other_u).map(|c| c.c0);
        let sum = self.sextic.close(cubic.map(|c| c.c0), top, z, resultant.c0);

        // If u is real, the point where v is imaginary cancels, and the one where v is real doubles.
        let (x, scale) = (-v[0].c1, v[1].c1);
        let point = [x, (v[1].c0 * x + v[0].c0 * scale) * scale.squared()];
        Class::select(
            c.c1.zero_mask(),
            &self.sextic.pair([point; 2], z * scale, k.constant(1)),
            &sum,
        )
    }

    /// ψ(3^`count`·P), where ψ² = 3. The isogeny ends on the conjugate curve, and ψ is its conjugate.
    #[cfg_attr(target_os = "none", inline(never))]
    pub fn endomorphism<L: Lanes<Scalar = F>>(&self, p: &[Fp2<L>; 3], count: usize) -> [Fp2<L>; 3] {
        let [z, y, x] = self.hessian.isogeny(p, count, |t| times_i(t, -self.thirds[0]));
        [z.conjugate(), y.conjugate(), x.conjugate()]
    }

    /// Where a class with z = d = 1, or the identity, is three times another: the Tate pairing with a
    /// class of order 3. That is the resultant of u and v − βx³ − a/2β, which is never zero because
    /// f̃ − (βx³ + a/2β)² is a constant.
    pub fn triple_mask<L: Lanes<Scalar = F>>(
        &self,
        &Class { u: [u0, u1], v, z, .. }: &Class<L>,
    ) -> L::Mask {
        let [beta, constant] = self.beta.map(L::splat);
        let w0 = Fp2 { c0: v[0], c1: constant - beta * u0 * u1 };
        let w1 = Fp2 { c0: v[1], c1: beta * (u0 - u1.squared()) };
        z.zero_mask() | (w0 * (w0 - w1.scaled(u1)) + w1.squared().scaled(u0)).cube_mask()
    }
}

impl<F: QuadraticBase> Law for EllipticQuotient<F> {
    type Field = F;
    type Point<L: Lanes> = [Fp2<L>; 3];

    fn identity(&self) -> [Fp2<F>; 3] {
        self.hessian.identity()
    }
    fn add<L: Lanes<Scalar = F>>(&self, p: &[Fp2<L>; 3], q: &[Fp2<L>; 3]) -> [Fp2<L>; 3] {
        self.hessian.add(p, q)
    }
    fn double<L: Lanes<Scalar = F>>(&self, p: &[Fp2<L>; 3]) -> [Fp2<L>; 3] {
        self.hessian.double(p)
    }
    fn negate<L: Lanes<Scalar = F>>(&self, p: &[Fp2<L>; 3]) -> [Fp2<L>; 3] {
        self.hessian.negate(p)
    }
}

impl<F: QuadraticBase> MixedAddition for EllipticQuotient<F> {
    type Addend<L: Lanes> = [Fp2<L>; 3];
}

impl<F: QuadraticBase> SubgroupLaw for EllipticQuotient<F> {
    const DOUBLES: bool = true;

    #[inline]
    fn enter<L: Lanes<Scalar = F>>(&self, class: &impl CoordinateArray<L>) -> [Fp2<L>; 3] {
        self.point_of(&core::array::from_fn(|i| *class.at(i)).into())
    }

    #[inline]
    fn leave<L: Lanes<Scalar = F>, A: CoordinateArray<L>>(&self, p: &[Fp2<L>; 3]) -> A {
        let class = self.class_of(p).to_array();
        A::from_fn(|i| class[i])
    }
}
