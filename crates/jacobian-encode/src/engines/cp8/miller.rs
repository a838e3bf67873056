//! Miller's loop over the signed digits of n.
//!
//! A class of the first group has the prime order ℓ > n, unless it is the identity. So no multiple in the
//! loop is the identity. A function of x alone has its value in F_p⁴, which the final exponentiation
//! takes to 1. If the class is the identity, every step has d = 0, and so the result is 1.

use super::field::{Base, Fp8, N};
use super::points::Points;
use crate::genus2::miller::{Multiple, StepFunction};
use crate::suites::{Cp8G1Affine, Cp8G1Group};
use field_core::internal::{
    ElementOf, GroupParams, Lanes, Law, assign_where, gather, sparse_digits_vartime,
};
use field_core::unstable::pairings::Tower;

/// The Miller function of each lane's class, at that lane's points.
#[inline(never)]
pub fn miller_loop<L: Lanes<Scalar = Base>>(firsts: &[Cp8G1Affine], points: &Points<L>) -> Fp8<L> {
    let model = &Cp8G1Group::model();
    let class: &[L; 6] = &gather::<L, _, _>(firsts.len(), |lane| firsts[lane].to_projective());
    let multiply = |f: &mut Fp8<L>, function: StepFunction<L>| {
        let product = f.product(&points.evaluate(&function));
        assign_where::<L, _>(f, !function.d.zero_mask(), &product);
    };
    let (mut f, mut multiple) = (Fp8::one(), Multiple::new(model, class));
    for digit in sparse_digits_vartime(&N, 2).skip_while(|&digit| digit == 0).skip(1) {
        f = f.square();
        multiply(&mut f, multiple.double());
        if digit != 0 {
            multiply(&mut f, multiple.add(&if digit > 0 { *class } else { model.negate(class) }));
        }
    }
    f
}
