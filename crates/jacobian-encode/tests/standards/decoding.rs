//! Each decoder accepts one byte string for each element of the subgroup, and nothing else.

use crate::dst;
use crate::suite::{decode, double_and_add};
use jacobian_encode::field_core::{internal::big_endian, serde, zeroize::Zeroize};
use jacobian_encode::group::{Curve, CurveAffine, Group, GroupEncoding, UncompressedEncoding};
use jacobian_encode::{Suite, ff::Field, suites::*};
use num_bigint::BigUint;

/// The bytes with one bit changed, for each bit of the first two and the last two.
fn neighbours(bytes: &[u8]) -> impl Iterator<Item = Vec<u8>> {
    let bits = (0..16).chain(8 * bytes.len() - 16..8 * bytes.len());
    bits.map(|bit| {
        let mut changed = bytes.to_vec();
        changed[bit / 8] ^= 1 << (bit % 8);
        changed
    })
}

/// `decode` refuses a second spelling of any element, so stray flags show here.
fn check_compressed<S: Suite<Output: serde::Serialize + serde::de::DeserializeOwned + Zeroize>>() {
    let mut element = S::hash(b"abc", &dst());
    for original in [S::Output::identity(), element] {
        assert_eq!(decode(original.to_bytes().as_ref()), Some(original));
        for other in
            neighbours(original.to_bytes().as_ref()).filter_map(|bytes| decode::<S::Output>(&bytes))
        {
            assert_eq!(double_and_add(other, big_endian(&-S::Scalar::ONE).as_ref()), -other);
        }
    }
    assert_eq!(serde_json::from_str(&serde_json::to_string(&element).unwrap()).ok(), Some(element));
    element.zeroize();
    assert_eq!(element, S::Output::identity());
}

/// The traits are implemented once for all suites, and this test is slow.
#[test]
fn a_quotient_group_passes_the_tests_of_the_group_crate() {
    group::tests::curve_tests::<Ristretto255Element>();
}

#[test]
fn only_canonical_members_of_the_subgroup_decode() {
    check_compressed::<P256Sswu>();
    check_compressed::<P521Sswu>();
    check_compressed::<Secp256k1Sswu>();
    check_compressed::<Edwards25519>();
    check_compressed::<Edwards448>();
    check_compressed::<Ristretto255>();
    check_compressed::<Bls12381G1>();
    check_compressed::<Bls12381G2>();
    check_compressed::<Bn254G1>();
    check_compressed::<Bn254G2>();
    check_compressed::<Pallas>();
    check_compressed::<Vesta>();
    check_compressed::<Decaf448>();
}

/// A small coordinate at one end of the bytes has a second spelling, with p added. The whole group
/// has such points, so it is the one that decodes here.
fn check_overflow<S: Suite>(flags: u8, little_endian: bool) {
    let p = BigUint::from_bytes_be(big_endian(&-S::Field::ONE).as_ref()) + 1u8;
    let accepts = |value: BigUint| {
        let mut bytes = value.to_bytes_le();
        bytes.resize(size_of::<S::Repr>(), 0);
        if !little_endian {
            bytes.reverse();
            bytes[0] |= flags;
        }
        decode::<S::Mapped>(&bytes).is_some()
    };
    let valid: Vec<u8> = (0..19).filter(|&x| accepts(x.into())).collect();
    assert!(valid.len() > 1 && valid.iter().all(|&x| !accepts(&p + x)), "{}", S::NAME);
}

#[test]
fn values_at_or_above_p_are_refused() {
    check_overflow::<P256Sswu>(2, false);
    check_overflow::<P521Sswu>(2, false);
    check_overflow::<Secp256k1Sswu>(2, false);
    check_overflow::<Bn254G1>(2, false);
    check_overflow::<Bls12381G1>(0x80, false);
    check_overflow::<Bls12381G2>(0x80, false);
    check_overflow::<Edwards25519>(0, true);
    check_overflow::<Edwards448>(0, true);
    check_overflow::<Ristretto255>(0, true);
    check_overflow::<Decaf448>(0, true);
    check_overflow::<Pallas>(0, true);
    check_overflow::<Vesta>(0, true);
}

fn check_uncompressed<S: Suite<Affine: UncompressedEncoding>>() {
    let read = |bytes: &[u8]| {
        let mut repr = <S::Affine as UncompressedEncoding>::Uncompressed::default();
        repr.as_mut().copy_from_slice(bytes);
        S::Affine::from_uncompressed(&repr).into_option().map(|affine| affine.to_curve())
    };
    for element in [S::Output::identity(), S::hash(b"abc", &dst())] {
        let bytes = element.to_affine().to_uncompressed();
        assert_eq!(read(bytes.as_ref()), Some(element));
        assert!(neighbours(bytes.as_ref()).all(|bytes| read(&bytes).is_none()), "{}", S::NAME);
    }
}

#[test]
fn any_change_to_an_uncompressed_point_is_refused() {
    check_uncompressed::<P256Sswu>();
    check_uncompressed::<P384Sswu>();
    check_uncompressed::<P521Sswu>();
    check_uncompressed::<Secp256k1Sswu>();
    check_uncompressed::<Bls12381G1>();
    check_uncompressed::<Bls12381G2>();
    check_uncompressed::<Bn254G1>();
    check_uncompressed::<Bn254G2>();
    check_uncompressed::<Pallas>();
}
