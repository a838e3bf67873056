//! Suites as `gen-suite` printed them from the catalogue.

use crate::batch::{check_hashes, check_products_and_decoding};
use crate::hashes::check_coordinates;
use crate::suite::{check_cosets, check_entry_points, check_parts, check_products};
use jacobian_encode::{Suite, WithHash, group::GroupEncoding};

#[path = "../generated/bls12_377_g2.rs"]
mod bls12_377_g2;
#[path = "../generated/gaudry_schost.rs"]
pub mod gaudry_schost;
#[path = "../../examples/oprf/generated/gks128.rs"]
pub mod gks128;
#[path = "../generated/klr_type1.rs"]
pub mod klr_type1;
#[path = "../generated/klr_type2.rs"]
mod klr_type2;
#[path = "../generated/sm2.rs"]
mod sm2;
#[path = "../generated/supersingular.rs"]
mod supersingular;

fn check<S: Suite>() {
    check_products::<S>();
    check_cosets::<S>();
    check_entry_points::<S>();
}

#[test]
fn the_four_jacobians_are_groups() {
    check::<gks128::Gks128>();
    check::<gaudry_schost::GaudrySchost>();
    check::<klr_type1::KlrType1>();
    check::<klr_type2::KlrType2>();
}

#[test]
fn de_moivre_without_cube_roots_streams_and_batches() {
    check_parts::<gks128::Gks128>();
    check_hashes::<gks128::Gks128>(&[17]);
    check_products_and_decoding::<gks128::Gks128>();
}

/// Here i² = −5, 2^46 divides p − 1, and the isogeny has degree 23.
#[test]
fn a_suite_over_any_quadratic_field_is_complete() {
    check::<bls12_377_g2::Bls12377G2>();
    check_hashes::<bls12_377_g2::Bls12377G2>(&[9]);
}

/// This one is from `pairing-curve`. Its field has 768 bits, so its constants are printed as limbs.
#[test]
fn a_suite_over_a_long_field_is_a_group() {
    let element = supersingular::Genus2::hash(b"abc", &crate::dst());
    assert_eq!(supersingular::Genus2::from_slice(element.to_bytes().as_ref()), Ok(element));
    assert!(element * -supersingular::Genus2Scalar::from(1) == -element && element != -element);
}

#[test]
#[ignore = "needs the published vectors"]
fn the_deployed_hashes() {
    check_coordinates::<WithHash<sm2::Sm2, sm3::Sm3>>("sm2", 4);
    check_coordinates::<bls12_377_g2::Bls12377G2>("bls12_377_g2", 5);
}
