//! Our bytes are those of `blst`, RustCrypto and dalek, and the conversions keep each point.

use benches::blst::{G1, G2};
use curve25519_dalek::{EdwardsPoint, RistrettoPoint, constants::EIGHT_TORSION};
use hash2curve::GroupDigest;
use jacobian_encode::field_core::{Sha512, expand_message_xmd};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Dst, Suite, ff::PrimeField, interop::*, suites::*};
use rand::RngExt;

type Hash<'a, P> = &'a dyn Fn(&[u8], &[u8]) -> P;

/// Seeded messages and tags of many lengths.
fn cases() -> impl Iterator<Item = (Vec<u8>, Vec<u8>, Dst)> {
    let mut rng = benches::rng();
    (0..100).map(move |_| {
        let [message, tag]: [Vec<u8>; 2] = [0..300, 1..256]
            .map(|range| (0..rng.random_range(range)).map(|_| rng.random()).collect());
        let dst = Dst::new(&tag).unwrap();
        (message, tag, dst)
    })
}

fn check_hashes<S: Suite, P: GroupEncoding>(hash: Hash<'_, P>, encode: Option<Hash<'_, P>>) {
    let (messages, mut batch) =
        (Vec::from_iter((0..16).map(|i| [i; 40])), [S::Output::identity(); 16]);
    S::hash_batch(&messages, &Dst::new(b"batch").unwrap(), &mut batch);
    for (message, element) in messages.iter().zip(batch) {
        assert_eq!(element.to_bytes().as_ref(), hash(message, b"batch").to_bytes().as_ref());
    }
    for (message, tag, dst) in cases() {
        assert_eq!(
            S::hash(&message, &dst).to_bytes().as_ref(),
            hash(&message, &tag).to_bytes().as_ref()
        );
        if let Some(encode) = encode {
            assert_eq!(
                S::encode(&message, &dst).to_bytes().as_ref(),
                encode(&message, &tag).to_bytes().as_ref()
            );
        }
    }
}

fn check_conversions<S: Suite, P: Group + GroupEncoding>(
    to: fn(&S::Output) -> P,
    from: fn(&P) -> S::Output,
) {
    assert_eq!((to(&Group::identity()), from(&P::identity())), (P::identity(), Group::identity()));
    assert_eq!(to(&Group::generator()), P::generator());
    for element in cases().take(10).map(|(message, _, dst)| S::hash(&message, &dst)) {
        assert_eq!(to(&element).to_bytes().as_ref(), element.to_bytes().as_ref());
        assert_eq!(from(&(to(&element) * P::Scalar::from(77))), element * S::Scalar::from(77));
    }
}

#[test]
fn rustcrypto() {
    macro_rules! check {
        ($($suite:ty, $curve:ty, $to:ident, $from:ident;)*) => {$(
            check_hashes::<$suite, _>(
                &|message, tag| <$curve>::hash_from_bytes(&[message], &[tag]).unwrap(),
                Some(&|message, tag| <$curve>::encode_from_bytes(&[message], &[tag]).unwrap()),
            );
            check_conversions::<$suite, _>($to, $from);
        )*};
    }
    check! {
        P256Sswu, p256::NistP256, to_p256, from_p256;
        P384Sswu, p384::NistP384, to_p384, from_p384;
        P521Sswu, p521::NistP521, to_p521, from_p521;
        Secp256k1Sswu, k256::Secp256k1, to_k256, from_k256;
    }
}

#[test]
fn dalek() {
    check_hashes::<Edwards25519, _>(
        &|message, tag| EdwardsPoint::hash_to_curve::<Sha512>(&[message], &[tag]),
        Some(&|message, tag| EdwardsPoint::encode_to_curve::<Sha512>(&[message], &[tag])),
    );
    let hash = |message: &[u8], tag: &[u8]| {
        let mut bytes = [0; 64];
        expand_message_xmd::<Sha512>(message, &Dst::new(tag).unwrap(), &mut bytes).unwrap();
        RistrettoPoint::from_uniform_bytes(&bytes)
    };
    check_hashes::<Ristretto255, _>(&hash, None);
    check_conversions::<Ristretto255, _>(to_dalek_ristretto, from_dalek_ristretto);
    check_conversions::<Edwards25519, _>(to_dalek_edwards, |point| {
        from_dalek_edwards(point).unwrap()
    });
    for torsion in &EIGHT_TORSION[1..] {
        assert!(bool::from(from_dalek_edwards(&(torsion + EdwardsPoint::generator())).is_none()));
    }
}

#[test]
fn blst_and_bls12_381() {
    for (message, tag, dst) in cases() {
        let k = Bls12381G1::hash_to_scalar(&message, &dst);
        let (ours, theirs) = (Bls12381G1::hash(&message, &dst), G1::hash(&message, &tag));
        assert_eq!(
            [ours, ours * k].map(|p| p.to_bytes().0),
            [theirs, theirs.multiply(&k.to_repr())].map(G1::to_bytes)
        );
        let (ours, theirs) = (Bls12381G2::hash(&message, &dst), G2::hash(&message, &tag));
        assert_eq!(
            [ours, ours * k].map(|p| p.to_bytes().0),
            [theirs, theirs.multiply(&k.to_repr())].map(G2::to_bytes)
        );
    }
    check_conversions::<Bls12381G1, _>(to_bls12_381_g1, from_bls12_381_g1);
    check_conversions::<Bls12381G2, _>(to_bls12_381_g2, from_bls12_381_g2);
}

#[test]
fn arkworks() {
    use ark_bn254::{Fr, G1Affine, G1Projective, G2Projective, g1, g2};
    use ark_ec::PrimeGroup;
    use jacobian_encode::interop::ArkworksError::{DifferentCurves, NotInGroup};
    for k in [0, 1, 77] {
        let (p, q) = (
            Bn254G1Element::mul_by_generator(&k.into()),
            Bn254G2Element::mul_by_generator(&k.into()),
        );
        let theirs =
            (G1Projective::generator() * Fr::from(k), G2Projective::generator() * Fr::from(k));
        assert_eq!((to_arkworks(&p), to_arkworks(&q)), (Ok(theirs.0), Ok(theirs.1)));
        assert_eq!((from_arkworks(&theirs.0), from_arkworks(&theirs.1)), (Ok(p), Ok(q)));
    }
    assert_eq!(
        to_arkworks::<g1::Config, _>(&P256Element::generator()),
        Err(DifferentCurves("prime"))
    );
    assert_eq!(
        to_arkworks::<g2::Config, _>(&Bn254G1Element::generator()),
        Err(DifferentCurves("extension"))
    );
    assert_eq!(
        to_arkworks::<g1::Config, _>(&Bn254G2Element::generator()),
        Err(DifferentCurves("extension"))
    );
    let off_curve = G1Affine::new_unchecked(1.into(), 3.into());
    assert_eq!(from_arkworks::<_, Bn254G1Group>(&off_curve.into()), Err(NotInGroup));
}

/// `multiexp` is written for `group` 0.13.
#[test]
fn the_older_traits() {
    macro_rules! check {
        ($($suite:ty),*) => {$(
            let dst = Dst::new(b"tag").unwrap();
            let term = |i| (<$suite>::hash_to_scalar(&[i], &dst), <$suite>::hash(&[i], &dst));
            let terms: Vec<_> = (0..9).map(term).collect();
            let (scalars, points): (Vec<_>, Vec<_>) = terms.iter().copied().unzip();
            let expected = <$suite>::multiscalar_vartime(&points, &scalars);
            assert_eq!([multiexp::multiexp(&terms), multiexp::multiexp_vartime(&terms)], [expected; 2]);
            let bytes = jacobian_encode::field_core::group_013::GroupEncoding::to_bytes(&expected);
            assert_eq!(bytes, expected.to_bytes());
        )*};
    }
    check!(P256Sswu, Ristretto255, Quasi127, glv::Glv);
}

/// `halo2curves` is written for `ff` 0.13.
#[test]
fn the_maps_run_on_a_field_of_the_older_traits() {
    use halo2curves::{CurveExt, bn256::Fq, bn256::G1, group::Curve};
    use jacobian_encode::{EllipticGroup, Field013, Foreign, Svdw};
    let [a, b, z] = [0, 3, 1].map(|n| Foreign(Field013(Fq::from(n))));
    let group = EllipticGroup::new(Svdw::new(a, b, z).unwrap()).unwrap();
    let dst = Dst::new(b"MYAPP-BN254G1_XMD:SHA-256_SVDW_RO_").unwrap();
    for (message, ..) in cases().take(10) {
        let (Foreign(Field013(x)), Foreign(Field013(y))) =
            group.hash(&message, &dst).coordinates().unwrap();
        let theirs = G1::hash_to_curve("MYAPP-")(&message).to_affine();
        assert_eq!((x, y), (theirs.x, theirs.y));
    }
}

#[test]
fn a_field_of_the_older_traits_gains_the_newer_ones() {
    use jacobian_encode::{Field013, ff::Field};
    type Fq = Field013<halo2curves::bn256::Fq>;
    // Both crates draw the same integers, and write them in opposite orders.
    let own = |value: Fq| {
        let mut bytes = value.to_repr().as_ref().to_vec();
        bytes.reverse();
        Bn254Base::from_be_bytes_reduced(&bytes)
    };
    fn formula<F: PrimeField>() -> F {
        let mut rng = benches::rng();
        let [x, y] = [(); 2].map(|()| F::random(&mut rng));
        let roots = [x.square().sqrt().unwrap(), F::sqrt_ratio(&x.cube(), &x).1];
        let terms = [x.double(), -y.invert().unwrap(), roots.iter().product::<F>().square()];
        F::from_repr((terms.iter().sum::<F>() - F::TWO_INV).to_repr()).unwrap()
    }
    assert_eq!(own(formula()), formula());
    assert_eq!((Fq::NUM_BITS, Fq::S, own(Fq::ONE)), (254, 1, Bn254Base::ONE));
}

#[path = "../../crates/jacobian-encode/tests/generated/glv.rs"]
mod glv;
