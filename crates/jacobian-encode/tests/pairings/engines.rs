//! What must hold of every pairing, and of its values.

use crate::batch::allocations;
use crate::rng;
use crate::suite::{decode, double_and_add, edge_scalars};
use field_core::ff::{Field, PrimeField};
use field_core::group::{Curve, CurveAffine, Group, GroupEncoding};
use field_core::internal::{CoordinateArray, FieldBytes, big_endian};
use field_core::pairing::{Engine, MillerLoopResult, MultiMillerLoop, PairingCurveAffine};
use field_core::subtle::ConditionallySelectable;
use field_core::unstable::pairings::{Frobenius, PairingParams, Target, Tower};
use field_core::{Affine, DecodeCause, Element, Gt, MillerValue, PairingEngine, Prepared};
use num_bigint::BigUint;

fn random_pair<P: PairingParams>() -> (Affine<P::First>, Affine<P::Second>) {
    let rng = &mut rng();
    (Element::random(rng).to_affine(), Element::random(rng).to_affine())
}

fn it_is_bilinear_and_not_degenerate<P: PairingParams>() {
    let (pair, (a, b)) = (PairingEngine::<P>::pairing, random_pair::<P>());
    let value = pair(&a, &b);
    assert_ne!(value, Gt::identity());
    assert_eq!(allocations(|| pair(&a, &b)), 0);
    // These begin with zero.
    for k in edge_scalars::<P::Scalar>() {
        let expected = double_and_add(value, big_endian(&k).as_ref());
        assert_eq!([pair(&(a * k).to_affine(), &b), pair(&a, &(b * k).to_affine())], [expected; 2]);
    }
    assert_eq!(pair(&Affine::identity(), &Affine::identity()), Gt::identity());
    assert_eq!([a.pairing_with(&b), b.pairing_with(&a)], [value; 2]);
    assert_eq!([Gt::generator(); 2], [pair(&Affine::generator(), &Affine::generator()); 2]);
}

fn a_multi_miller_loop_is_a_sum_of_pairings<P: PairingParams>() {
    let (a, b) = random_pair::<P>();
    let firsts = [a, Affine::identity(), Affine::generator(), a, -a, Affine::identity()];
    let seconds = [b, b, b, Affine::identity(), Affine::generator(), Affine::identity()];
    let prepared = seconds.map(Prepared::<P>::from);
    let terms = Vec::from_iter(firsts.iter().zip(&prepared));
    let values =
        Vec::from_iter(firsts.iter().zip(&seconds).map(|(a, b)| PairingEngine::<P>::pairing(a, b)));
    let whole = PairingEngine::<P>::multi_miller_loop;
    for cut in 0..=terms.len() {
        let (first, rest) = (whole(&terms[..cut]), whole(&terms[cut..]));
        assert_eq!(first.final_exponentiation(), values[..cut].iter().sum());
        assert_eq!((first + rest).final_exponentiation(), values.iter().sum());
    }
    assert_eq!(MillerValue::<P>::default().final_exponentiation(), Gt::identity());
}

fn the_values_are_a_group<P: PairingParams>() {
    let rng = &mut rng();
    let [x, y] = [(); 2].map(|()| Gt::<P>::random(rng));
    assert!(x != y && x + y - x == y && x.double() == x + x && x + -x == Gt::identity());
    assert_eq!([x, x + -x].map(|value| bool::from(value.is_identity())), [false, true]);
    assert_eq!([0, 1].map(|bit| Gt::conditional_select(&x, &y, bit.into())), [x, y]);
    let (by_reference, two) = (&x, P::Scalar::from(2));
    assert_eq!(
        [-by_reference, by_reference + y, by_reference - y, by_reference * two],
        [-x, x + y, x - y, x + x]
    );
    // The parts of a scalar are 0 or ±1 near the powers of p.
    let mut p = vec![0; P::Base::ZERO.byte_len()];
    (-P::Base::ONE).write_bytes(&mut p);
    let p = P::Scalar::ZERO.reduce_bytes(&p) + P::Scalar::ONE;
    let near_powers = (1..4).flat_map(|n| [p.pow([n]), P::Scalar::ONE - p.pow([n])]);
    let scattered = (0..20).map(|_| P::Scalar::random(rng));
    for k in edge_scalars().into_iter().chain(near_powers).chain(scattered) {
        assert_eq!(x * k, double_and_add(x, big_endian(&k).as_ref()));
        assert_eq!(Gt::<P>::identity() * k, Gt::identity());
    }
    assert_eq!(double_and_add(x, big_endian(&-P::Scalar::ONE).as_ref()), -x);
}

fn only_the_subgroup_is_decoded<P: PairingParams>() {
    let cause = |bytes: &[u8]| {
        assert!(bytes.len() != size_of::<P::Repr>() || decode::<Gt<P>>(bytes).is_none());
        Gt::<P>::from_slice(bytes).unwrap_err().cause
    };
    let (rng, length) = (&mut rng(), P::Base::ZERO.byte_len());
    for value in [Gt::<P>::identity(), Gt::random(rng)] {
        let bytes = value.to_bytes().as_ref().to_vec();
        assert_eq!((decode(&bytes), Gt::from_slice(&bytes)), (Some(value), Ok(value)));
        assert_eq!(serde_json::to_string(&value).unwrap(), format!("{:?}", hex::encode(&bytes)));
        assert_eq!(postcard::from_bytes(&postcard::to_allocvec(&value).unwrap()), Ok(value));
        let (expected, found) = (bytes.len(), bytes.len() - 1);
        assert_eq!(cause(&bytes[1..]), DecodeCause::Length { expected, found });
        // Each coefficient in turn gains p.
        let p = BigUint::parse_bytes(&P::Base::MODULUS.as_bytes()[2..], 16).unwrap();
        for start in (0..expected).step_by(length) {
            let mut bytes = bytes.clone();
            let raised = (BigUint::from_bytes_be(&bytes[start..][..length]) + &p).to_bytes_be();
            bytes[start..][..length].copy_from_slice(&raised);
            assert_eq!(cause(&bytes), DecodeCause::NotInField);
        }
    }

    // Zero, −1, any element, one of norm 1, and one of the cyclotomic subgroup of degree 12.
    let any: Target<P> = CoordinateArray::from_fn(|_| P::Base::random(rng));
    let of_norm_one = any.conjugate().product(&any.inverted());
    let cyclotomic = Frobenius::new(P::GAMMA).apply_twice(&of_norm_one).product(&of_norm_one);
    let (zero, minus_one) = (any.map(|_| Field::ZERO), Target::<P>::one().map(|&c| -c));
    for x in [zero, minus_one, any, of_norm_one, cyclotomic] {
        let mut bytes = vec![0; size_of::<P::Repr>()];
        for (&index, bytes) in P::BYTE_ORDER.iter().zip(bytes.chunks_mut(length)) {
            x.at(index).write_bytes(bytes);
        }
        assert_eq!(cause(&bytes), DecodeCause::NotInSubgroup);
    }
}

crate::on_both!([Bls12381Pairing, Cp8Pairing]:
    it_is_bilinear_and_not_degenerate,
    a_multi_miller_loop_is_a_sum_of_pairings,
    the_values_are_a_group,
    only_the_subgroup_is_decoded
);
