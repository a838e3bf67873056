//! The libraries behind the feature `peers`, which take long to build.

use super::{Cases, SCALARS, TERMS, multiples, random, scalars};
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

/// `SecretKey::public_key`, without the second multiplication by which it randomises its context.
#[allow(unsafe_code)]
fn secp256k1_public_key(key: &secp256k1::SecretKey) -> secp256k1::PublicKey {
    use secp256k1::ffi::{CPtr, PublicKey, secp256k1_ec_pubkey_create};
    // SAFETY: the context is the crate's own, a key has 32 bytes, and success sets the point.
    let create = |context: std::ptr::NonNull<_>| unsafe {
        let mut point = PublicKey::new();
        assert_eq!(secp256k1_ec_pubkey_create(context.as_ptr(), &mut point, key.as_c_ptr()), 1);
        point
    };
    secp256k1::with_raw_global_context(create, None).into()
}

fn libsecp256k1(cases: &mut Cases) {
    use secp256k1::{PublicKey, SecretKey, ecdh::shared_secret_point};
    let key = |bytes: Vec<u8>| SecretKey::from_secret_bytes(bytes.try_into().unwrap()).unwrap();
    let keys: Vec<SecretKey> =
        big_endian_scalars::<Secp256k1Scalar>().into_iter().map(key).collect();
    let point = keys[0].public_key();
    assert_eq!(secp256k1_public_key(&keys[0]), point);
    let multiply = move |k: &SecretKey| {
        let xy = shared_secret_point(&point, k);
        std::array::from_fn(|i| if i == 0 { 2 | xy[63] & 1 } else { xy[i - 1] })
    };
    cases.products(
        "secp256k1-sswu/libsecp256k1",
        keys,
        multiply,
        |k| secp256k1_public_key(k).serialize(),
        |bytes| PublicKey::from_slice(bytes).unwrap(),
    );
}

/// It multiplies by the endomorphism, and the generator from a table. Both take variable time.
fn arkworks<C: ark_ec::scalar_mul::glv::GLVConfig>(cases: &mut Cases, subject: &str) {
    use ark_ec::scalar_mul::BatchMulPreprocessing;
    use ark_ec::short_weierstrass::{Affine, Projective};
    use ark_ec::{CurveGroup, PrimeGroup, VariableBaseMSM};
    use ark_ff::PrimeField;
    let reduce = |wide: &[u8; 64]| C::ScalarField::from_le_bytes_mod_order(wide);
    let point = Projective::<C>::generator() * reduce(&[7; 64]);
    let table = BatchMulPreprocessing::new(Projective::<C>::generator(), TERMS);
    let encode = |point: Affine<C>| {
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
        move |k| encode(C::glv_mul_projective(point, *k).into_affine()),
        move |k| encode(table.batch_mul(&[*k])[0]),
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

/// It multiplies by the endomorphism, in variable time, and keeps the generator's table.
fn pasta_curves<G: pasta_curves::glv::GlvParams>(cases: &mut Cases, subject: &str) {
    let hash = G::hash_to_curve("MYAPP");
    let (point, table) = (hash(b"base"), pasta_curves::glv::Table::new(&G::generator()));
    cases.each_message(format!("hash/{subject}"), hash);
    cases.products(
        subject,
        random(SCALARS),
        move |k| point.mul_glv(k).to_bytes(),
        move |k| table.mul(k).to_bytes(),
        |bytes| G::from_bytes(bytes).unwrap(),
    );
}

pub fn add(cases: &mut Cases) {
    aws_lc(cases);
    libsecp256k1(cases);
    arkworks::<ark_bn254::g1::Config>(cases, "bn254-g1/arkworks");
    arkworks::<ark_bn254::g2::Config>(cases, "bn254-g2/arkworks");
    halo2curves::<halo2curves::bn256::G1>(cases, "bn254-g1/halo2curves");
    halo2curves::<halo2curves::bn256::G2>(cases, "bn254-g2/halo2curves");
    // That decoding has no subgroup test, and its `is_torsion_free` prints a line for each bit.
    cases.0.retain(|case| case.name != "decode/bn254-g2/halo2curves");
    pasta_curves::<pasta_curves::pallas::Point>(cases, "pallas/pasta_curves");
    pasta_curves::<pasta_curves::vesta::Point>(cases, "vesta/pasta_curves");
}
