//! Suites as `gen-suite` printed them, on curves so small that every element is met.

use crate::shortcuts::check_exhaustively;
use crate::small_groups::tuples;
use crate::suite::{check_cosets, check_products, decode};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Suite, define::GroupParams, ff::Field};
use std::collections::BTreeSet;

#[path = "../generated"]
mod generated {
    pub mod binary;
    pub mod bn;
    pub mod edwards16;
    pub mod edwards4;
    pub mod edwards8;
    pub mod glv;
    pub mod hessian;
    pub mod minus_three;
    pub mod montgomery;
    pub mod quintic;
    pub mod sextic;
    pub mod svdw;
    pub mod trial;
}

fn check<S: Suite>(order: usize, cofactor: usize) {
    let strings: Vec<[u8; 2]> = (0..=u16::MAX).map(u16::to_be_bytes).collect();
    // SEC 1 takes a third byte over a field of two.
    let prefixes: &[&[u8]] = if size_of::<S::Repr>() == 2 { &[&[]] } else { &[&[0], &[2], &[3]] };
    let candidates = prefixes
        .iter()
        .flat_map(|prefix| strings.iter().map(|bytes| [prefix, &bytes[..]].concat()));
    let whole: Vec<S::Mapped> = candidates.filter_map(|bytes| decode(&bytes)).collect();
    let subgroup: Vec<S::Output> =
        whole.iter().filter_map(|p| decode(p.to_bytes().as_ref())).collect();
    assert_eq!((whole.len(), subgroup.len()), (order * cofactor, order));
    let seeded = &mut crate::rng();
    let coset = |p: &S::Mapped| (*p * -S::Scalar::ONE + p).to_bytes().as_ref().to_vec();
    let cosets: BTreeSet<_> = (0..400).map(|_| coset(&S::Mapped::random(seeded))).collect();
    assert_eq!(cosets.len(), cofactor);
    crate::suite::fill_generator_table::<S>();
    let (mut multiple, mut k) = (S::Output::identity(), S::Scalar::ZERO);
    for _ in 0..order {
        assert_eq!([S::Output::mul_by_generator(&k), S::Output::generator() * k], [multiple; 2]);
        assert_eq!(S::Output::identity() * k, S::Output::identity());
        (multiple, k) = (multiple + S::Output::generator(), k + S::Scalar::ONE);
        assert_eq!(bool::from(multiple.is_identity()), k == S::Scalar::ZERO);
    }
    let (messages, mut batch) = (&strings[..40], [S::Output::identity(); 40]);
    S::hash_batch(messages, &crate::dst(), &mut batch);
    assert!(
        messages
            .iter()
            .zip(batch)
            .all(|(message, p)| p == S::hash(message, &crate::dst()) && subgroup.contains(&p))
    );
    check_products::<S>();
    check_cosets::<S>();
}

#[test]
fn every_elliptic_model_gives_a_group_with_its_bytes() {
    check::<generated::binary::Binary>(71, 2);
    check::<generated::hessian::Hessian>(31, 9);
    check::<generated::montgomery::Montgomery>(19, 12);
    check::<generated::svdw::Svdw>(19, 9);
}

/// Every point goes through the subgroup test by halving.
#[test]
fn edwards_curves_of_each_cofactor_give_a_group_with_its_bytes() {
    check::<generated::edwards4::Edwards4>(251, 4);
    check::<generated::edwards8::Edwards8>(127, 8);
    check::<generated::edwards16::Edwards16>(67, 16);
}

/// Every scalar goes through the formulas that are not complete.
#[test]
fn jacobian_coordinates_meet_no_exception() {
    assert!(generated::glv::GlvGroup::ENDOMORPHISM.is_some());
    check::<generated::glv::Glv>(4111, 1);
    check::<generated::minus_three::MinusThree>(1039, 1);
}

/// Each of the four parts is near 0 or a whole window.
#[test]
fn frobenius_meets_no_exception() {
    use generated::bn::{Bn, BnElement, BnGroup, BnScalar};
    assert!(BnGroup::ENDOMORPHISM.is_some_and(|psi| psi.conjugates));
    let (p, eigenvalue) = (BnElement::generator(), BnScalar::from(325_024_556_473));
    let parts = [0, 1, 16, 17, 32].map(BnScalar::from).into_iter().flat_map(|part| [part, -part]);
    for parts in tuples(&parts.skip(1).collect::<Vec<_>>(), 4) {
        let k = parts.iter().fold(BnScalar::ZERO, |high, low| high * eigenvalue + low);
        assert_eq!(p * k, BnElement::mul_by_generator(&k));
    }
    check_products::<Bn>();
    check_cosets::<Bn>();
}

#[test]
fn both_kinds_of_genus_2_curve_give_a_group_with_its_bytes() {
    check::<generated::quintic::Quintic>(1093, 2);
    check::<generated::trial::Trial>(1093, 2);
    check::<generated::sextic::Sextic>(191, 12);
}

/// The sextic's order is even, so its elliptic quotient serves only the subgroup.
#[test]
fn every_element_in_genus_2_is_multiplied_by_every_scalar() {
    check_exhaustively::<generated::quintic::Quintic>("GeneralLaw", 1093, 2);
    check_exhaustively::<generated::sextic::Sextic>("HessianCover<", 191, 12);
}
