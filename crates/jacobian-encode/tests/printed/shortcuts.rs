//! The shortcuts in genus 2 beside doubling and adding: on every class of toy curves, and at full
//! size on classes that an attacker would choose.

use crate::batch::{check_hashes, check_products_and_decoding, on_every_backend};
use crate::catalogue::{gaudry_schost::GaudrySchost, gks128::Gks128, klr_type1::KlrType1};
use crate::suite::{check_cosets, check_membership, check_products, double_and_add};
use crate::{dst, rng};
use generated::{octic127::Octic127, quasi127::PrintedQuasi127};
use jacobian_encode::ff::Field;
use jacobian_encode::group::{Curve, Group, GroupEncoding, cofactor::CofactorGroup};
use jacobian_encode::internal::{FieldBytes, big_endian, integer};
use jacobian_encode::{
    AffineCoordinates, FiniteField, FixedBase, Genus2Divisor, Suite, define::GroupParams,
};
use std::collections::BTreeMap;

#[path = "../generated"]
mod generated {
    pub mod cover3;
    pub mod cover9;
    pub mod kummer100;
    pub mod kummer16;
    pub mod kummer48;
    pub mod octic127;
    pub mod octic2;
    pub mod octic226;
    pub mod quasi127;
    pub mod real1;
    pub mod real716;
}

/// The generator found this shortcut. The name of a type leaves out a parameter that is the default.
fn check_kind<S: Suite>(shortcut: &str) {
    let name = std::any::type_name::<<S::GroupLaw as GroupParams>::Model>();
    assert!(
        name.contains(shortcut) || shortcut == "GeneralLaw" && !name.contains("genus2::shortcuts")
    );
}

/// Every class is tested and cleared, and every element is multiplied by every scalar.
pub fn check_exhaustively<S: Suite>(shortcut: &str, order: usize, cofactor: usize) {
    check_kind::<S>(shortcut);
    let (seeded, mut whole) = (&mut rng(), BTreeMap::new());
    // A toy map has few points, so only a walk reaches every class.
    let walk = |&class: &S::Mapped| Some(class + S::Mapped::random(seeded));
    for class in
        std::iter::successors(Some(S::Mapped::identity()), walk).take(20 * order * cofactor)
    {
        whole.insert(class.to_bytes().as_ref().to_vec(), class);
    }
    assert_eq!(whole.len(), order * cofactor);

    let mut members = 0;
    for &class in whole.values() {
        let cleared = S::Mapped::identity() + S::clear_cofactor(&class);
        assert_eq!(cleared, double_and_add(class, S::GroupLaw::MULTIPLIER));
        if check_membership::<S>(class) {
            let (element, mut multiple) = (class.into_subgroup().unwrap(), S::Output::identity());
            let (base, generator) = (FixedBase::<S>::new(&element), S::Output::generator());
            for k in (0..order as u64).map(S::Scalar::from) {
                assert_eq!([element * k, base.multiply(&k)], [multiple; 2]);
                let terms = ([element, generator], [k, -S::Scalar::ONE]);
                assert_eq!(S::multiscalar_vartime(&terms.0, &terms.1), multiple - generator);
                multiple += element;
            }
            members += 1;
        }
    }
    assert_eq!(members, order);
    check_products::<S>();
}

/// The first tests for the subgroup by descent, and the second by the ladder.
#[test]
fn the_kummer_ladder_is_right_on_every_class() {
    check_exhaustively::<generated::kummer16::Kummer16>("Kummer<", 59, 16);
    check_exhaustively::<generated::kummer48::Kummer48>("Kummer<", 29, 48);
}

/// The second of each kind clears its cofactor by the endomorphism.
#[test]
fn the_endomorphisms_are_right_on_every_class() {
    check_exhaustively::<generated::real1::Real1>("RealMultiplication<", 271, 1);
    check_exhaustively::<generated::real716::Real716>("RealMultiplication<", 11, 716);
    check_exhaustively::<generated::octic2::Octic2>("Automorphism<", 233, 2);
    check_exhaustively::<generated::octic226::Octic226>("Automorphism<", 17, 226);
}

/// The first has i² = −3, and on the second the twist A is a cube.
#[test]
fn the_elliptic_quotient_is_right_on_every_class() {
    check_exhaustively::<generated::cover3::Cover3>("HessianCover<", 107, 3);
    check_exhaustively::<generated::cover9::Cover9>("HessianCover<", 61, 9);
}

/// The parts in the subgroup of P − ∞, for the points P of small inputs on a quintic.
fn parts_of_points<S: Suite>(count: u64) -> impl Iterator<Item = S::Output> {
    let multiplier = S::Scalar::ZERO.reduce_bytes(S::GroupLaw::MULTIPLIER);
    let undo = big_endian(&multiplier.double().invert().unwrap());
    (1..=count).map(move |t| {
        let mut inputs = S::Inputs::default();
        inputs.as_mut().fill(S::Field::ZERO.integer_like(t));
        double_and_add(S::clear_cofactor(&S::map(&inputs)), undo.as_ref())
    })
}

/// Each prefix of a scalar, rounded either way, takes some element to a class of degree 1.
/// With an endomorphism, the short scalar is its own first part.
fn check_steered<S>()
where
    S: Suite<Affine: AffineCoordinates<Coordinates = Genus2Divisor<<S as Suite>::Field>>>,
{
    let has_degree_1 = |class: &S::Output| class.to_affine().coordinates().u()[2] == S::Field::ZERO;
    let target = parts_of_points::<S>(200).find(has_degree_1).unwrap();
    for k in [S::Scalar::from(0x0b5e_55ed_c0de_f00d), S::hash_to_scalar(b"key", &dst())] {
        let (bytes, mut prefix) = (big_endian(&k), S::Scalar::ZERO);
        for bit in integer::bits(bytes.as_ref()) {
            prefix = prefix.double() + S::Scalar::from(bit.into());
            for guess in [prefix, prefix + S::Scalar::ONE] {
                let chosen = double_and_add(target, big_endian(&guess.invert().unwrap()).as_ref());
                assert_eq!(chosen * guess, target);
                assert_eq!(chosen * k, double_and_add(chosen, bytes.as_ref()));
            }
        }
    }
}

#[test]
fn a_product_may_pass_through_a_class_of_degree_1_at_any_step() {
    check_steered::<GaudrySchost>();
    check_steered::<Gks128>();
    check_steered::<Octic127>();
}

/// Each class lies on one of the 16 tropes, and on four of those a coordinate is zero.
fn check_tropes() {
    let classes: Vec<_> = parts_of_points::<GaudrySchost>(48).collect();
    let mut products = classes.clone();
    let k = GaudrySchost::hash_to_scalar(b"key", &dst());
    for k in [k, -k] {
        GaudrySchost::multiply_batch(&classes, &k, &mut products);
        for (&class, &product) in classes.iter().zip(&products) {
            assert_eq!([class * k, product], [double_and_add(class, big_endian(&k).as_ref()); 2]);
        }
    }
}

fn check_at_full_size<S: Suite>(shortcut: &str) {
    check_kind::<S>(shortcut);
    check_products::<S>();
    check_cosets::<S>();
    check_products_and_decoding::<S>();
}

#[test]
fn the_shortcuts_are_right_on_every_backend() {
    on_every_backend(|| {
        check_at_full_size::<GaudrySchost>("Kummer<");
        check_tropes();
        check_at_full_size::<generated::kummer100::Kummer100>("Kummer<");
        check_at_full_size::<Gks128>("RealMultiplication<");
        check_at_full_size::<Octic127>("Automorphism<");
        check_hashes::<Octic127>(&[17]);
        check_at_full_size::<PrintedQuasi127>("HessianCover<");
        check_at_full_size::<KlrType1>("GeneralLaw");
    });
}

#[test]
fn a_long_multiplier_is_the_same_by_the_automorphism() {
    let seeded = &mut rng();
    for _ in 0..20 {
        let class = <Octic127 as Suite>::Mapped::random(seeded);
        let expected = double_and_add(class, <Octic127 as Suite>::GroupLaw::MULTIPLIER);
        assert_eq!(expected, class.clear_cofactor().into());
    }
}

#[test]
fn the_printed_quasi127_has_the_values_of_the_built_in_one() {
    fn divisor<S: Suite>(message: &[u8]) -> String
    where
        <S::Affine as AffineCoordinates>::Coordinates: std::fmt::Debug,
    {
        let product = S::hash(message, &dst()) * S::hash_to_scalar(message, &dst());
        format!("{:?}", product.to_affine().coordinates())
    }
    for message in [&b""[..], b"abc"] {
        let built_in = divisor::<jacobian_encode::suites::Quasi127>(message);
        assert_eq!(divisor::<PrintedQuasi127>(message), built_in);
    }
}
