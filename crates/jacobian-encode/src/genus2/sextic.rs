//! The curve y² = f̃(x), and the complete law of its Jacobian.

use super::class::{Class, Mumford, same};
use super::congruence::dot;
use super::modified::Modified;
use field_core::FiniteField;
use field_core::internal::{Factor, Lanes, Law, MixedAddition, SubgroupLaw, divide_each};
use field_core::subtle::Choice;

/// A sextic f̃ whose leading coefficient is no square.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sextic<F> {
    /// From the constant up.
    pub(super) coefficients: [Factor<F>; 7],
    /// Whether it is known that no class holds a Weierstrass point: f̃ has no root, and the order is odd.
    /// See "Doubling in genus 2" in `field_core::derivations::incomplete_formulas`.
    pub(super) doubling_is_complete: bool,
    /// The curve that it models is y² = f(x), with f̃(x) = x⁶·f(x₀ + 1/x).
    pub(super) x0: F,
}

/// What v₀² and 2v₀v₁ must be for u to divide F̃ − v², given F̃, u and v₁².
#[inline]
pub fn rest_of_v_squared<L: Lanes>(f: &[L; 7], [u0, u1]: [L; 2], v1_squared: L) -> [L; 2] {
    // (F̃ − v²)/u = f₆X⁴ + k₃X³ + … + k₀.
    let k3 = f[5] - u1 * f[6];
    let k2 = f[4] - dot([u1, k3], [u0, f[6]]);
    let k1 = f[3] - dot([u1, k2], [u0, k3]);
    let k0 = f[2] - v1_squared - dot([u1, k1], [u0, k2]);
    [f[0] - u0 * k0, f[1] - dot([u1, k0], [u0, k1])]
}

impl<F: FiniteField> Sextic<F> {
    /// The coefficients of F̃ from X^`lowest` up; those below are left zero.
    #[inline(always)]
    pub(super) fn scaled<L: Lanes<Scalar = F>>(&self, z: L, d: L, lowest: usize) -> [L; 7] {
        let mut scaled = [L::splat(z.field().zero_like()); 7];
        let (mut scale, mut reached) = (d.squared(), 6);
        for i in (lowest..7).rev() {
            let coefficient = &self.coefficients[i];
            if !matches!(coefficient, Factor::Small(0)) {
                scale = (i..reached).fold(scale, |scale, _| scale * z);
                (scaled[i], reached) = (coefficient.times(scale), i);
            }
        }
        scaled
    }

    /// f̃₆·x.
    #[inline]
    pub(super) fn times_lead<L: Lanes<Scalar = F>>(&self, x: L) -> L {
        self.coefficients[6].times(x)
    }

    /// A pair on the scales f̃₆z and d, with its curve. There F̃ is f̃₆d² times a monic G.
    #[inline]
    pub(super) fn modified<L: Lanes<Scalar = F>>(
        &self,
        pair: Mumford<L>,
        z: L,
        d: L,
    ) -> Modified<L> {
        let ([.., f2, f3, f4, f5, _], scale) = (&self.coefficients, self.times_lead(z));
        let second = z * scale;
        let third = second * scale;
        Modified {
            class: pair.on_scales(scale, d),
            lead: self.times_lead(d.squared()),
            g: [f2.times(third * scale), f3.times(third), f4.times(second), f5.times(z)],
        }
    }

    /// Any class, with its curve.
    #[inline(never)]
    pub(super) fn modify<L: Lanes<Scalar = F>>(&self, class: &Class<L>) -> Modified<L> {
        let one = class.z.constant(1);
        self.modified(class.mumford().rescaled(self.times_lead(one), one), class.z, class.d)
    }

    /// Whether the class is the identity, or u divides F̃ − v².
    pub(super) fn contains<L: Lanes<Scalar = F>>(&self, class: &Class<L>) -> L::Mask {
        let (f, [v0, v1]) = (self.scaled(class.z, class.d, 0), class.v);
        let rest = rest_of_v_squared(&f, class.u, v1.squared());
        class.is_identity() | same([v0.squared(), (v0 * v1).doubled()], rest)
    }

    /// The sum of any two classes.
    #[inline(never)]
    pub(super) fn sum<L: Lanes<Scalar = F>>(&self, a: &Class<L>, b: &Class<L>) -> Class<L> {
        let first = a.mumford().rescaled(self.times_lead(b.z), b.d);
        let mut sum = self.modified(first, a.z * b.z, a.d * b.d);
        sum.add(&b.mumford().rescaled(self.times_lead(a.z), a.d));
        Class::select(a.is_identity(), b, &Class::select(b.is_identity(), a, &sum.class))
    }
}

impl<F: FiniteField> Law for Sextic<F> {
    type Field = F;
    type Point<L: Lanes> = [L; 6];

    fn identity(&self) -> [F; 6] {
        [self.x0.zero_like(); 6]
    }
    fn add<L: Lanes<Scalar = F>>(&self, &a: &[L; 6], &b: &[L; 6]) -> [L; 6] {
        self.sum(&a.into(), &b.into()).to_array()
    }
    fn double<L: Lanes<Scalar = F>>(&self, a: &[L; 6]) -> [L; 6] {
        self.double_times(a, 1)
    }
    fn double_times<L: Lanes<Scalar = F>>(&self, &a: &[L; 6], count: usize) -> [L; 6] {
        let mut multiple = self.modify(&a.into());
        multiple.double_times(count, !self.doubling_is_complete);
        multiple.class.to_array()
    }
    fn negate<L: Lanes<Scalar = F>>(&self, &a: &[L; 6]) -> [L; 6] {
        Class::from(a).negate().to_array()
    }
}

/// An addend is the u and v of a class with z = d = 1.
impl<F: FiniteField> MixedAddition for Sextic<F> {
    type Addend<L: Lanes> = [L; 4];

    fn to_addends(&self, classes: &[[F; 6]], mut store: impl FnMut([F; 4], Choice)) {
        /// The classes that share an inversion.
        const CHUNK: usize = 64;
        let one = self.x0.one_like();
        for classes in classes.chunks(CHUNK) {
            let class = |i: usize| Class::from(classes[i]);
            let denominator = |i| F::select(class(i).is_identity(), one, class(i).z * class(i).d);
            let inverses = &mut [one; CHUNK][..classes.len()];
            divide_each(|_, x| x, denominator, inverses, F::inverse);
            for (class, &inverse) in (0..).map(class).take(classes.len()).zip(&*inverses) {
                let Mumford { u: [u0, u1], v: [v0, v1] } = class.affine(inverse);
                store([u0, u1, v0, v1], !class.is_identity());
            }
        }
    }
    fn addend_to_point<L: Lanes<Scalar = F>>(&self, &[u0, u1, v0, v1]: &[L; 4]) -> [L; 6] {
        [u0, u1, v0, v1, u0.constant(1), u0.constant(1)]
    }
    fn negate_addend<L: Lanes<Scalar = F>>(&self, &[u0, u1, v0, v1]: &[L; 4]) -> [L; 4] {
        [u0, u1, -v0, -v1]
    }
    #[inline(never)]
    fn add_mixed<L: Lanes<Scalar = F>>(&self, &a: &[L; 6], b: &[L; 4]) -> [L; 6] {
        let (a, b) = (Class::from(a), Class::from(self.addend_to_point(b)));
        let mut sum = self.modify(&a);
        sum.add(&b.mumford().rescaled(sum.class.z, sum.class.d));
        Class::select(a.is_identity(), &b, &sum.class).to_array()
    }
}

impl<F: FiniteField> SubgroupLaw for Sextic<F> {}
