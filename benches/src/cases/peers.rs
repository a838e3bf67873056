//! Other libraries' groups.

use super::{Cases, SCALARS, TERMS, multiples, scalars, suites::in_group};
use crate::TAG;
use crate::blst::{G1, G2};
use curve25519_dalek::traits::VartimeMultiscalarMul;
use curve25519_dalek::{EdwardsPoint, RistrettoPoint, Scalar};
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander, GroupDigest};
use jacobian_encode::{field_core, group::GroupEncoding};
use sha2::{Sha512, digest::consts::U16};

/// RustCrypto's expander.
fn expand<X: ExpandMsg<U16>, const LENGTH: usize>(message: &[u8]) -> [u8; LENGTH] {
    let mut bytes = [0; LENGTH];
    let length = (LENGTH as u16).try_into().unwrap();
    X::expand_message(&[message], &[TAG], length).unwrap().fill_bytes(&mut bytes).unwrap();
    bytes
}

fn dalek(cases: &mut Cases) {
    let reduce = Scalar::from_bytes_mod_order_wide;
    let hash = |message: &[u8]| {
        RistrettoPoint::from_uniform_bytes(&expand::<ExpandMsgXmd<Sha512>, 64>(message))
    };
    let (subject, point) = ("ristretto255/dalek", hash(b"base"));
    cases.each_message(format!("hash/{subject}"), hash);
    cases.products(
        subject,
        scalars(SCALARS, reduce),
        move |k| (point * k).compress(),
        |k| RistrettoPoint::mul_base(k).compress(),
        |bytes| bytes.decompress().unwrap(),
    );
    let (points, keys) = (multiples(point, TERMS), scalars(TERMS, reduce));
    cases.add_many(format!("sum/{subject}"), TERMS, move || {
        RistrettoPoint::vartime_multiscalar_mul(&keys, &points)
    });

    let hash = |message: &[u8]| EdwardsPoint::hash_to_curve::<Sha512>(&[message], &[TAG]);
    let (subject, point) = ("edwards25519/dalek", hash(b"base"));
    cases.each_message(format!("hash/{subject}"), hash);
    let decode =
        |bytes: &[u8; 32]| curve25519_dalek::edwards::SubgroupPoint::from_bytes(bytes).unwrap();
    cases.products(
        subject,
        scalars(SCALARS, reduce),
        move |k| (point * k).to_bytes(),
        |k| EdwardsPoint::mul_base(k).to_bytes(),
        decode,
    );
    let (points, keys) = (multiples(point, TERMS), scalars(TERMS, reduce));
    cases.add_many(format!("sum/{subject}"), TERMS, move || {
        EdwardsPoint::vartime_multiscalar_mul(&keys, &points)
    });
}

/// Its groups share their methods' names, but no trait.
macro_rules! crrl {
    ($cases:ident, $group:literal, $module:ident, $encode:ident $(, $test:ident)?) => {{
        use crrl::$module::{Point, Scalar};
        let (point, keys) = (Point::mulgen(&Scalar::from_u32(77)), scalars(SCALARS, |wide| Scalar::decode_reduce(wide)));
        $cases.products(concat!($group, "/crrl"), keys, move |k| (point * k).$encode(), |k| Point::mulgen(k).$encode(), |bytes| {
            Point::decode(bytes)$(.filter(|point| point.$test() != 0))?.unwrap()
        });
    }};
}

fn crrl(cases: &mut Cases) {
    crrl!(cases, "ristretto255", ristretto255, encode);
    crrl!(cases, "edwards25519", ed25519, encode, is_in_subgroup);
    crrl!(cases, "edwards448", ed448, encode, is_in_subgroup);
    crrl!(cases, "decaf448", decaf448, encode);
    crrl!(cases, "p256-sswu", p256, encode_compressed);
    crrl!(cases, "secp256k1-sswu", secp256k1, encode_compressed);
    crrl!(cases, "GLS254", gls254, encode);
    cases.each_message("hash/ristretto255/crrl".into(), |message| {
        crrl::ristretto255::Point::one_way_map(&expand::<ExpandMsgXmd<Sha512>, 64>(message))
    });
    let dst = crate::dst();
    cases.each_message("hash/decaf448/crrl".into(), move |message| {
        let mut bytes = [0; 112];
        field_core::expand_message_xof::<field_core::Shake256>(message, &dst, 224, &mut bytes)
            .unwrap();
        crrl::decaf448::Point::one_way_map(&bytes)
    });
    cases.each_message("hash/GLS254/crrl".into(), |message| {
        crrl::gls254::Point::hash_to_curve("", message)
    });
}

macro_rules! blst {
    ($cases:ident, $subject:literal, $group:ident) => {{
        // Scalars below the order let `blst` use its endomorphisms.
        let reduce = |wide: &_| bls12_381::Scalar::from_bytes_wide(wide).to_bytes();
        let (point, keys) = ($group::hash(b"base", TAG), scalars(TERMS, reduce));
        $cases
            .each_message(concat!("hash/", $subject).into(), |message| $group::hash(message, TAG));
        $cases.products(
            $subject,
            scalars(SCALARS, reduce),
            move |k| point.multiply(k).to_bytes(),
            |k| $group::generator().multiply(k).to_bytes(),
            |bytes| $group::from_bytes(bytes).unwrap(),
        );
        let sum = $group::summer(&keys.iter().map(|k| point.multiply(k)).collect::<Vec<_>>());
        $cases.add_many(concat!("sum/", $subject), TERMS, move || sum(&keys));
    }};
}

pub fn add(cases: &mut Cases) {
    dalek(cases);
    crrl(cases);
    blst!(cases, "bls12-381-g1/blst", G1);
    blst!(cases, "bls12-381-g2/blst", G2);
    in_group(cases, "p256-sswu/p256", |message| {
        p256::NistP256::hash_from_bytes(&[message], &[TAG]).unwrap()
    });
    in_group(cases, "secp256k1-sswu/k256", |message| {
        k256::Secp256k1::hash_from_bytes(&[message], &[TAG]).unwrap()
    });
    in_group(cases, "p384-sswu/p384", |message| {
        p384::NistP384::hash_from_bytes(&[message], &[TAG]).unwrap()
    });
    in_group(cases, "p521-sswu/p521", |message| {
        p521::NistP521::hash_from_bytes(&[message], &[TAG]).unwrap()
    });
}
