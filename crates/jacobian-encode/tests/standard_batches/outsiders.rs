//! Products of elements outside the subgroup, singly and on vectors.

use crate::rng;
use crate::suite::{by_buckets, double_and_add, edge_scalars};
use jacobian_encode::field_core::internal::{
    Compare, ElementOf, GroupLaw, GroupParams, big_endian,
};
use jacobian_encode::field_core::{Affine, Element, Mapped, define::Uncompressed};
use jacobian_encode::group::{Group, UncompressedEncoding, cofactor::CofactorGroup};
use jacobian_encode::{FixedBase, Suite, define::WeierstrassModel, ff::Field, suites::*};
use num_bigint::BigUint;

/// A point of each of these prime orders, and a random one whose order divides the cofactor.
fn torsion<G: GroupLaw>(primes: &[u32]) -> Vec<Element<G>> {
    let random = Mapped::<G>::random(&mut rng());
    let outside = double_and_add(random, big_endian(&-G::Scalar::ONE).as_ref()) + random;
    let of_order = |&prime: &u32| {
        let mut rest = BigUint::from_bytes_be(G::COFACTOR);
        while &rest % prime == BigUint::ZERO {
            rest /= prime;
        }
        let point = double_and_add(outside, &rest.to_bytes_be());
        assert_eq!(double_and_add(point, &prime.to_be_bytes()), Mapped::identity());
        point
    };
    let points = primes.iter().map(of_order).chain([outside]);
    let points = points.inspect(|point| assert_ne!(*point, Mapped::identity()));
    points.map(|point| Element::from_projective(point.to_projective())).collect()
}

fn check<S, G>(primes: &[u32])
where
    S: Suite<Output = Element<G>, Scalar = G::Scalar>,
    G: GroupLaw + Uncompressed<Model = WeierstrassModel<<G as GroupParams>::Field>>,
{
    let is_point = |element: &Element<G>| {
        let [x, y, z] = element.to_projective();
        let bytes = Affine::from(*element).to_uncompressed();
        let on_curve = Affine::<G>::from_uncompressed_unchecked(&bytes).is_some();
        bool::from(on_curve & (!z.zero_mask() | x.zero_mask() & !y.zero_mask()))
    };
    let (member, torsion) = (Element::<G>::random(&mut rng()), torsion::<G>(primes));
    let outsiders: Vec<_> = torsion.iter().flat_map(|&point| [point, point + member]).collect();

    let bases = Vec::from_iter(outsiders.iter().map(FixedBase::<S>::new));

    // Sixteen fill the widest lanes.
    let batch: Vec<_> = outsiders.iter().copied().cycle().take(16).collect();
    for k in edge_scalars::<G::Scalar>().into_iter().chain([2, 3, 13].map(G::Scalar::from)) {
        let mut products = batch.clone();
        S::multiply_batch(&batch, &k, &mut products);
        assert!(products.iter().all(is_point));
        for (point, in_batch) in outsiders.iter().zip(&products) {
            let product = point * k;
            assert!(is_point(&product) && product == *in_batch);
        }
        for count in [2, 16] {
            for sum in [S::multiscalar, S::multiscalar_vartime, by_buckets::<S>] {
                assert!(is_point(&sum(&batch[..count], &vec![k; count])));
            }
        }
        for base in &bases {
            base.multiply_batch(&[k; 16], &mut products);
            assert!(is_point(&base.multiply(&k)) && products.iter().all(is_point));
        }
    }

    assert_eq!(member.clear_cofactor(), member);
    for point in torsion {
        assert_eq!(
            [point, point + member].map(|p| p.clear_cofactor()),
            [Group::identity(), member]
        );
    }
}

#[test]
fn every_product_is_a_point_and_the_cofactor_is_cleared_by_one_multiple() {
    check::<Bls12381G1, _>(&[3, 11, 10177]);
    check::<Bls12381G2, _>(&[13, 23]);
    check::<Bn254G2, _>(&[10069]);
}
