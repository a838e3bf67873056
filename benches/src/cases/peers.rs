//! Other libraries' groups.

use super::{Cases, messages, suites::in_group};
use crate::TAG;
use crate::blst::{G1, G2};
use curve25519_dalek::{EdwardsPoint, RistrettoPoint, Scalar};
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander, GroupDigest};
use sha2::{Digest, Sha256, Sha512, digest::consts::U16};
use std::hint::black_box;

/// RustCrypto's expander.
fn expand<X: ExpandMsg<U16>, const LENGTH: usize>(message: &[u8]) -> [u8; LENGTH] {
    let mut bytes = [0; LENGTH];
    let length = (LENGTH as u16).try_into().unwrap();
    X::expand_message(&[message], &[TAG], length).unwrap().fill_bytes(&mut bytes).unwrap();
    bytes
}

fn dalek(cases: &mut Cases, scalar: Scalar) {
    in_group(cases, "dalek ristretto255", RistrettoPoint::hash_from_bytes::<Sha512>);
    cases.each_message("hash/dalek ristretto255, RFC 9380".into(), |message| {
        RistrettoPoint::from_uniform_bytes(&expand::<ExpandMsgXmd<Sha512>, 64>(message))
    });
    cases.each_message("hash/dalek edwards25519".into(), |message| {
        EdwardsPoint::hash_to_curve::<Sha512>(&[message], &[TAG])
    });

    // With half the key, the doubled points can be compressed in a batch.
    let messages = messages(64);
    let multiply = move |points: Vec<RistrettoPoint>| {
        RistrettoPoint::double_and_compress_batch(&Vec::from_iter(
            points.iter().map(|p| p * scalar),
        ))
    };
    cases.add_many("step/dalek ristretto255, batch", 64, move || {
        let sent = multiply(
            black_box(&messages)
                .iter()
                .map(|message| RistrettoPoint::hash_from_bytes::<Sha512>(message))
                .collect(),
        );
        multiply(sent.iter().map(|bytes| bytes.decompress().unwrap()).collect())
    });
}

pub fn add(cases: &mut Cases) {
    let wide: [u8; 64] = Sha512::digest(b"scalar").into();
    let scalar = Scalar::from_bytes_mod_order_wide(&wide);
    dalek(cases, scalar);

    macro_rules! crrl {
        ($name:literal, $module:ident, $hash:expr) => {{
            use crrl::$module::{Point, Scalar};
            let scalar = Scalar::decode_reduce(&wide);
            cases.group(
                $name,
                $hash,
                move |p: Point| p * black_box(scalar),
                |p| p.encode(),
                |bytes| Point::decode(bytes).unwrap(),
            );
        }};
    }
    crrl!("crrl ristretto255", ristretto255, |message: &[u8]| Point::one_way_map(&Sha512::digest(
        message
    )));
    crrl!("crrl GLS254", gls254, |message: &[u8]| Point::hash_to_curve("", message));

    in_group(cases, "p256", |message| p256::NistP256::hash_from_bytes(&[message], &[TAG]).unwrap());
    in_group(cases, "k256", |message| {
        k256::Secp256k1::hash_from_bytes(&[message], &[TAG]).unwrap()
    });
    in_group(cases, "p384", |message| p384::NistP384::hash_from_bytes(&[message], &[TAG]).unwrap());
    in_group(cases, "p521", |message| p521::NistP521::hash_from_bytes(&[message], &[TAG]).unwrap());
    cases.each_message("expander/hash2curve".into(), expand::<ExpandMsgXmd<Sha256>, 128>);

    // The scalar is below the order of these groups too, so `blst` may use its endomorphisms.
    let bytes = scalar.to_bytes();
    cases.group(
        "blst G1",
        |message| G1::hash(message, TAG),
        move |p| p.multiply(&bytes),
        G1::to_bytes,
        |bytes| G1::from_bytes(bytes).unwrap(),
    );
    cases.group(
        "blst G2",
        |message| G2::hash(message, TAG),
        move |p| p.multiply(&bytes),
        G2::to_bytes,
        |bytes| G2::from_bytes(bytes).unwrap(),
    );
    let (p, q) = (bls12_381::G1Affine::generator(), bls12_381::G2Affine::generator());
    cases.add("pairing/bls12_381", move || bls12_381::pairing(black_box(&p), black_box(&q)));
}
