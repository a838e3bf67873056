//! Suites as `gen-suite` printed them, on curves so small that every element is met.

use crate::suite::{check_cosets, check_products, decode};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Suite, ff::Field};

#[path = "../generated"]
mod generated {
    pub mod binary;
    pub mod hessian;
    pub mod montgomery;
    pub mod quintic;
    pub mod sextic;
    pub mod svdw;
}

fn check<S: Suite>(order: usize, cofactor: usize) {
    let strings: Vec<[u8; 2]> = (0..=u16::MAX).map(u16::to_be_bytes).collect();
    let whole: Vec<S::Mapped> = strings.iter().filter_map(|bytes| decode(bytes)).collect();
    let subgroup: Vec<S::Output> =
        whole.iter().filter_map(|p| decode(p.to_bytes().as_ref())).collect();
    assert_eq!((whole.len(), subgroup.len()), (order * cofactor, order));
    let (mut multiple, mut k) = (S::Output::identity(), S::Scalar::ZERO);
    for _ in 0..order {
        assert_eq!(S::Output::mul_by_generator(&k), multiple);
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

#[test]
fn both_kinds_of_genus_2_curve_give_a_group_with_its_bytes() {
    check::<generated::quintic::Quintic>(1093, 2);
    check::<generated::sextic::Sextic>(191, 12);
}
