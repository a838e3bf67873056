//! The steps of Miller's algorithm in genus 2, on the complete law.
//!
//! Each step adds two classes by a cubic, and that cubic is the step's function, up to a function of x
//! alone. So no class is an exception. `docs/derivations/cp8.md` derives this.

use super::class::Class;
use super::congruence::Solution;
use super::{forms::taylor_shift, model::Genus2Model, modified::Modified};
use field_core::FiniteField;
use field_core::internal::{Factor, Lanes};

/// The function d·y − c(x) on the original curve. Where d is zero, opposite points cancelled, and the
/// step's function is one of x alone.
#[derive(Clone, Copy, Debug)]
pub struct StepFunction<L> {
    /// From the constant up.
    pub c: [L; 4],
    pub d: L,
}

/// A multiple of a class. If it is the identity, it stays so, and every function has d = 0.
pub struct Multiple<L: Lanes> {
    sum: Modified<L>,
    minus_x0: Factor<L::Scalar>,
}

impl<F: FiniteField, L: Lanes<Scalar = F>> Multiple<L> {
    /// The class itself.
    pub fn new<S>(model: &Genus2Model<F, S>, &class: &[L; 6]) -> Self {
        Self { sum: model.sextic.modify(&class.into()), minus_x0: Factor::new(-model.sextic.x0) }
    }

    /// Doubles the multiple.
    #[inline(never)]
    pub fn double(&mut self) -> StepFunction<L> {
        let before = self.sum.class;
        let solution = self.sum.double_with_cubic(true);
        self.function(&before, &solution)
    }

    /// Adds a normalised class other than the identity.
    #[inline(never)]
    pub fn add(&mut self, &class: &[L; 6]) -> StepFunction<L> {
        let before = self.sum.class;
        let solution =
            self.sum.add_with_cubic(&Class::from(class).mumford().rescaled(before.z, before.d));
        self.function(&before, &solution)
    }

    /// t³ times rY − c(X), where t = x − x₀, X = z/t and Y = dz³y/t³.
    #[inline(never)]
    fn function(&self, first: &Class<L>, solution: &Solution<L>) -> StepFunction<L> {
        let ([c0, c1, c2, c3], z) = (solution.cubic(&first.mumford()), first.z);
        let z_squared = z.squared();
        let z_cubed = z_squared * z;
        let mut c = [c3 * z_cubed, c2 * z_squared, c1 * z, c0];
        taylor_shift(&mut c, |c| self.minus_x0.times(c));
        StepFunction { c, d: solution.r * first.d * z_cubed }
    }
}

#[cfg(all(test, feature = "alloc"))]
mod tests {
    use super::*;
    use crate::genus2::Genus2Divisor;
    use alloc::vec::Vec;
    use field_core::RuntimePrimeField;
    use field_core::internal::{Compare, Law, Model, Polynomial};

    /// Every class of y² = x⁵ + 3x over F_7 and F_11. Many have degree 1 or hold (0, 0).
    #[test]
    fn the_function_of_a_step_has_the_divisor_of_its_three_classes() {
        for p in [7, 11] {
            let field = RuntimePrimeField::new(&[p as u8]).unwrap();
            let number = |n: u64| field.zero().integer_like(n % p);
            let coefficients = [0, 3, 0, 0, 0, 1, 0].map(number);
            let (model, f) =
                (Genus2Model::new(coefficients).unwrap(), Polynomial::new(coefficients));
            let divisor = |class: &_| {
                let Genus2Divisor { u, v, .. } = model.coordinates(&model.to_affine(class));
                (Polynomial::new(u), Polynomial::new(v))
            };
            let candidates = (0..2 * p.pow(4)).map(|n| {
                let [u0, u1, v0, v1, u2] = [0, 1, 2, 3, 4].map(|i| number(n / p.pow(i)));
                Genus2Divisor { u: [u0, u1, u2], v: [v0, v1], n: None }
            });
            let is_class = |&Genus2Divisor { u, v, .. }: &Genus2Divisor<_>| {
                let (u, v) = (Polynomial::new(u), Polynomial::new(v));
                u.coefficients().last() == Some(&number(1))
                    && u.degree() > v.degree().max(Some(0))
                    && (&f - &(&v * &v)).modulo(&u).is_zero()
            };
            let classes: Vec<_> = candidates
                .filter(is_class)
                .map(|divisor| model.class(&divisor).to_array())
                .collect();
            let mut cancellations = 0;
            for (a, b) in classes.iter().flat_map(|a| classes.iter().map(move |b| (a, b))) {
                let mut multiple = Multiple::new(&model, a);
                let StepFunction { c, d } =
                    if a == b { multiple.double() } else { multiple.add(b) };
                let sum = multiple.sum.class.to_array();
                let [(u1, v1), (u2, v2), (u3, v3)] = [a, b, &model.negate(&sum)].map(divisor);
                // The point at infinity is its own opposite.
                let cancels = u1.gcd(&u2).gcd(&(&v1 + &v2)).degree() > Some(0)
                    || u1.degree().max(u2.degree()) == Some(1);
                assert_eq!(bool::from(d.zero_mask()), cancels);
                cancellations += usize::from(cancels);
                if !cancels {
                    let c = Polynomial::new(c).scaled(d.inverse());
                    assert!(
                        [(&u1, v1), (&u2, v2), (&u3, v3)].iter().all(|(u, v)| c.modulo(u) == *v)
                    );
                    assert_eq!((&f - &(&c * &c)).monic(), &(&u1 * &u2) * &u3);
                }
            }
            assert!(cancellations > classes.len());
        }
    }
}
