//! The libraries behind the feature `peers`, which take long to build.

use super::{Cases, SCALARS, TERMS, multiples, random, scalars, suites::in_group};
use crate::{TAG, aws_lc};
use field_core::internal::big_endian;
use field_core::{FiniteField, fields::P384Scalar};
use jacobian_encode::suites::{P256Scalar, P521Scalar, Secp256k1Scalar};

fn big_endian_scalars<F: FiniteField + ff::PrimeField>() -> Vec<Vec<u8>> {
    random::<F>(SCALARS).iter().map(|k| big_endian(k).as_ref().to_vec()).collect()
}

fn aws_lc(cases: &mut Cases) {
    let keys = [
        big_endian_scalars::<P256Scalar>(),
        big_endian_scalars::<P384Scalar>(),
        big_endian_scalars::<P521Scalar>(),
    ];
    for (((curve, hash), keys), bits) in
        aws_lc::Curve::all().into_iter().zip(keys).zip([256, 384, 521])
    {
        let subject = format!("p{bits}-sswu/aws-lc");
        if let Some(hash) = hash {
            cases.each_message(format!("hash/{subject}"), move |message| {
                curve.hash(hash, message, TAG)
            });
        }
        cases.products(
            &subject,
            keys,
            move |k| curve.multiply(k, false),
            move |k| curve.multiply(k, true),
            move |(bytes, length)| curve.decode(&bytes[..*length]),
        );
    }
}

fn libsecp256k1(cases: &mut Cases) {
    use secp256k1::{PublicKey, SecretKey, ecdh::shared_secret_point};
    let key = |bytes: Vec<u8>| SecretKey::from_secret_bytes(bytes.try_into().unwrap()).unwrap();
    let keys: Vec<SecretKey> =
        big_endian_scalars::<Secp256k1Scalar>().into_iter().map(key).collect();
    let point = keys[0].public_key();
    let multiply = move |k: &SecretKey| {
        let xy = shared_secret_point(&point, k);
        std::array::from_fn(|i| if i == 0 { 2 | xy[63] & 1 } else { xy[i - 1] })
    };
    cases.products(
        "secp256k1-sswu/libsecp256k1",
        keys,
        multiply,
        |k| k.public_key().serialize(),
        |bytes| PublicKey::from_slice(bytes).unwrap(),
    );
}

/// Its multiplication takes variable time.
fn arkworks<C: ark_ec::short_weierstrass::SWCurveConfig>(cases: &mut Cases, subject: &str) {
    use ark_ec::short_weierstrass::{Affine, Projective};
    use ark_ec::{CurveGroup, PrimeGroup, VariableBaseMSM};
    use ark_ff::PrimeField;
    let reduce = |wide: &[u8; 64]| C::ScalarField::from_le_bytes_mod_order(wide);
    let point = Projective::<C>::generator() * reduce(&[7; 64]);
    let encode = |point: Projective<C>| {
        let mut bytes = Vec::new();
        ark_serialize::CanonicalSerialize::serialize_compressed(&point, &mut bytes).unwrap();
        bytes
    };
    let decode = |bytes: &Vec<u8>| {
        <Affine<C> as ark_serialize::CanonicalDeserialize>::deserialize_compressed(&bytes[..])
            .unwrap()
    };
    cases.products(
        subject,
        scalars(SCALARS, reduce),
        move |k| encode(point * k),
        move |k| encode(Projective::generator() * k),
        decode,
    );
    let (points, keys) =
        (Projective::normalize_batch(&multiples(point, TERMS)), scalars(TERMS, reduce));
    cases.add_many(format!("sum/{subject}"), TERMS, move || {
        Projective::<C>::msm_unchecked(&points, &keys)
    });
}

fn halo2curves<G>(cases: &mut Cases, subject: &str)
where
    G: halo2curves::CurveExt<ScalarExt = halo2curves::bn256::Fr>,
{
    use halo2curves::ff::FromUniformBytes;
    let (hash, reduce) = (G::hash_to_curve("MYAPP"), G::ScalarExt::from_uniform_bytes);
    let point = hash(b"base");
    cases.each_message(format!("hash/{subject}"), hash);
    let decode = |bytes: &G::Repr| G::from_bytes(bytes).unwrap();
    cases.products(
        subject,
        scalars(SCALARS, reduce),
        move |k| (point * k).to_bytes(),
        |k| (G::generator() * k).to_bytes(),
        decode,
    );
    let (points, keys): (Vec<G::AffineExt>, _) =
        (multiples(point, TERMS).into_iter().map(Into::into).collect(), scalars(TERMS, reduce));
    let pool = rayon::ThreadPoolBuilder::new().num_threads(1).build().unwrap();
    cases.add_many(format!("sum/{subject}"), TERMS, move || {
        pool.install(|| halo2curves::msm::msm_best(&keys, &points))
    });
}

pub fn add(cases: &mut Cases) {
    use pasta_curves::{arithmetic::CurveExt, pallas, vesta};
    aws_lc(cases);
    libsecp256k1(cases);
    arkworks::<ark_bn254::g1::Config>(cases, "bn254-g1/arkworks");
    arkworks::<ark_bn254::g2::Config>(cases, "bn254-g2/arkworks");
    halo2curves::<halo2curves::bn256::G1>(cases, "bn254-g1/halo2curves");
    halo2curves::<halo2curves::bn256::G2>(cases, "bn254-g2/halo2curves");
    // That decoding has no subgroup test, and its `is_torsion_free` prints a line for each bit.
    cases.0.retain(|case| case.name != "decode/bn254-g2/halo2curves");
    in_group(cases, "pallas/pasta_curves", pallas::Point::hash_to_curve("MYAPP"));
    in_group(cases, "vesta/pasta_curves", vesta::Point::hash_to_curve("MYAPP"));
}
