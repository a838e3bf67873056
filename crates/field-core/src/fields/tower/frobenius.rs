//! Frobenius's map x ↦ x^p on a tower.

use super::traits::Tower;
use crate::arithmetic::lanes::Packed;
use crate::fields::quadratic::{Fp2, QuadraticBase};
use ff::Field;

/// The greatest degree of a tower over F_p².
const MAX_DEGREE: usize = 6;

/// The powers of γ = w^(p − 1), which lies in F_p². The map takes c·wʲ to c̄·γʲ·wʲ.
#[derive(Clone, Copy, Debug)]
pub struct Frobenius<F>([Fp2<F>; MAX_DEGREE]);

impl<F: QuadraticBase> Frobenius<F> {
    /// The map of a tower with this γ.
    pub fn new(gamma: Fp2<F>) -> Self {
        let mut powers = [Fp2::ONE; MAX_DEGREE];
        for j in 1..MAX_DEGREE {
            powers[j] = powers[j - 1] * gamma;
        }
        Self(powers)
    }

    /// x^p.
    #[inline(never)]
    pub fn apply<T: Tower<Base = F>>(&self, x: &T) -> T {
        T::from_coefficients(&mut |power| match (power, x.coefficient(power).conjugate()) {
            (0, conjugate) => conjugate,
            (_, conjugate) => conjugate.product(&Fp2::splat(self.0[power])),
        })
    }

    /// x^(p²).
    pub fn apply_twice<T: Tower<Base = F>>(&self, x: &T) -> T {
        self.apply(&self.apply(x))
    }
}
