//! The suites beside their peers: hashing, hashing to bytes, and scalar multiplication.

use crate::{Cases, TAG, dst, rng};
use curve25519_dalek::{RistrettoPoint, Scalar};
use ff::Field;
use field_core::define::Power;
use field_core::internal::{Interleaved, Job, Lanes};
use field_core::{FiniteField, Sha256, Sha512, Suite, expand_message_xmd, internal::expand_many};
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander, GroupDigest};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::{Hessian255, P384Icart, P384Sswu, Quasi127};
use sha2::{Digest, digest::consts::U16};
use std::hint::black_box;

const BATCH: usize = 1024;

fn messages(count: usize) -> Vec<[u8; 32]> {
    (0..count).map(|i| Sha256::digest(i.to_be_bytes()).into()).collect()
}

/// Runs `hash` on a different 32-byte message each time.
pub fn each_message<T>(cases: &mut Cases, name: String, hash: impl Fn(&[u8]) -> T + 'static) {
    let mut messages = messages(BATCH).into_iter().cycle();
    cases.add(name, move || messages.next().map(|message| hash(black_box(&message))));
}

fn one_at_a_time<G: Copy + 'static, B>(
    cases: &mut Cases,
    name: &str,
    hash: impl Fn(&[u8]) -> G + Clone + 'static,
    encode: impl Fn(G) -> B + 'static,
    multiply: impl Fn(G) -> G + 'static,
) {
    let element = hash(b"base");
    each_message(cases, format!("hash/{name}"), hash.clone());
    each_message(cases, format!("to-bytes/{name}"), move |message| encode(hash(message)));
    cases.add(format!("scalar/{name}"), move || multiply(black_box(element)));
}

fn in_group<G: Group + GroupEncoding>(
    cases: &mut Cases,
    name: &str,
    hash: impl Fn(&[u8]) -> G + Clone + 'static,
) {
    let scalar = G::Scalar::random(&mut rng());
    one_at_a_time(
        cases,
        name,
        hash,
        |element| element.to_bytes(),
        move |element| element * black_box(scalar),
    );
}

fn batch<S: Suite>(cases: &mut Cases, name: String, count: usize, to_bytes: bool) {
    let (mut data, dst) = (None, dst());
    cases.add_many(name, count, move || {
        let (messages, elements, bytes) = data.get_or_insert_with(|| {
            (messages(count), vec![S::Output::identity(); count], vec![Default::default(); count])
        });
        S::hash_batch(black_box(messages), &dst, elements);
        if to_bytes {
            S::to_bytes_batch(elements, bytes);
        }
        black_box((elements, bytes));
    });
}

/// The `K` exponentiations of each of sixteen hashes, on the widest lanes.
struct BatchPowers<const K: usize>(Power);

impl<F: FiniteField + Field, const K: usize> Job<F> for BatchPowers<K> {
    fn run<L: Lanes<Scalar = F>>(self) {
        for _ in 0..16 / L::WIDTH {
            black_box(black_box(Interleaved([L::splat(F::ONE.double()); K])).power(self.0));
        }
    }
}

/// A suite whose hash takes `K` exponentiations and `LENGTH` uniform bytes.
fn suite<S: Suite, const K: usize, const LENGTH: usize>(cases: &mut Cases, power: Power) {
    let (name, tag) = (S::NAME, dst());
    in_group(cases, name, move |message| S::hash(message, &tag));
    batch::<S>(cases, format!("batch/{name}"), BATCH, false);
    batch::<S>(cases, format!("batch-to-bytes/{name}"), BATCH, true);

    let (tag, inputs) = (dst(), Interleaved([S::Field::random(&mut rng()); K]));
    each_message(cases, format!("expander/{name}"), move |message| {
        let mut bytes = [0; LENGTH];
        expand_message_xmd::<S::Hash>(message, &tag, &mut bytes).map(|()| bytes)
    });
    cases.add(format!("powers/{name}"), move || black_box(inputs).power(power));
    let (tag, messages, mut bytes) = (dst(), messages(16), [[0; LENGTH]; 16]);
    cases.add_many(format!("batch-expander/{name}"), 16, move || {
        expand_many::<S::Hash, LENGTH>(black_box(&messages), &tag, LENGTH, black_box(&mut bytes));
    });
    cases.add_many(format!("batch-powers/{name}"), 16, move || {
        S::Field::run_widest(BatchPowers::<K>(power))
    });
}

fn peers(cases: &mut Cases) {
    let wide: [u8; 64] = Sha512::digest(b"scalar").into();
    let scalar = Scalar::from_bytes_mod_order_wide(&wide);
    let hash = RistrettoPoint::hash_from_bytes::<Sha512>;
    one_at_a_time(cases, "dalek ristretto255", hash, |p| p.compress(), move |p| p * scalar);

    let scalar = crrl::ristretto255::Scalar::decode_reduce(&wide);
    let hash = |message: &[u8]| crrl::ristretto255::Point::one_way_map(&Sha512::digest(message));
    one_at_a_time(cases, "crrl ristretto255", hash, |p| p.encode(), move |p| p * scalar);

    let scalar = crrl::gls254::Scalar::decode_reduce(&wide);
    let hash = |message: &[u8]| crrl::gls254::Point::hash_to_curve("", message);
    one_at_a_time(cases, "crrl GLS254", hash, |p| p.encode(), move |p| p * scalar);

    in_group(cases, "p256", |message| p256::NistP256::hash_from_bytes(&[message], &[TAG]).unwrap());
    in_group(cases, "p384", |message| p384::NistP384::hash_from_bytes(&[message], &[TAG]).unwrap());
    bls12_381::add(cases, wide);

    each_message(cases, "expander/hash2curve".into(), |message| {
        let mut bytes = [0; 128];
        let length = 128.try_into().unwrap();
        let expander =
            <ExpandMsgXmd<Sha256> as ExpandMsg<U16>>::expand_message(&[message], &[TAG], length);
        expander.unwrap().fill_bytes(&mut bytes).map(|_| bytes)
    });
}

/// `blst` offers its hash to G1 only through its C interface.
#[allow(unsafe_code)]
mod bls12_381 {
    use blst::{blst_hash_to_g1, blst_p1, blst_p1_compress, blst_p1_mult};

    pub fn add(cases: &mut crate::Cases, scalar: [u8; 64]) {
        let hash = |message: &[u8]| {
            let (mut point, tag) = (blst_p1::default(), crate::TAG);
            // SAFETY: each pointer comes with the length of its slice.
            unsafe {
                blst_hash_to_g1(
                    &mut point,
                    message.as_ptr(),
                    message.len(),
                    tag.as_ptr(),
                    tag.len(),
                    std::ptr::null(),
                    0,
                )
            };
            point
        };
        let encode = |point: blst_p1| {
            let mut bytes = [0; 48];
            // SAFETY: a compressed point of G1 has 48 bytes.
            unsafe { blst_p1_compress(bytes.as_mut_ptr(), &point) };
            bytes
        };
        // Below the group's order, so that `blst` may use its endomorphism.
        let mut scalar = scalar;
        scalar[31] &= 0x3f;
        let multiply = move |point: blst_p1| {
            let mut product = blst_p1::default();
            // SAFETY: the scalar has more than the 255 bits that are read.
            unsafe { blst_p1_mult(&mut product, &point, scalar.as_ptr(), 255) };
            product
        };
        super::one_at_a_time(cases, "blst G1", hash, encode, multiply);
    }
}

pub fn add(cases: &mut Cases) {
    suite::<Quasi127, 4, 128>(cases, Power::InverseRoot(3));
    suite::<Hessian255, 2, 96>(cases, Power::InverseRoot(3));
    suite::<P384Icart, 2, 144>(cases, Power::InverseRoot(3));
    suite::<P384Sswu, 2, 144>(cases, Power::SquareRootSeed);
    peers(cases);
    for count in [1_000, 10_000, 100_000, 1_000_000] {
        batch::<Quasi127>(cases, format!("scaling/{count}"), count, false);
    }
}
