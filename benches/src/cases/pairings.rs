//! The pairings, and identity-based encryption on them. Each case is `pairing-ROW/COLUMN`.

use super::{Cases, SCALARS, random};
use crate::blst::{self, G1, G2};
use crate::{TAG, dst, rng};
use jacobian_encode::engines::{Bls12381, Cp8};
use jacobian_encode::group::{Curve, Group, GroupEncoding};
use jacobian_encode::ibe::{Ciphertext, IbeEngine, MasterKey};
use jacobian_encode::{Suite, field_core::internal::fixed_base::PRODUCTS_WITHOUT_TABLE};
use std::hint::black_box;

/// The pairings or ciphertexts of a batch.
const COUNT: usize = 16;
const IDENTITY: &[u8] = b"alice@example.com";

fn engine<E: IbeEngine>(cases: &mut Cases, engine: &str) {
    let (name, rng) = (|row: &str| format!("pairing-{row}/{engine}"), &mut rng());
    let firsts = [(); COUNT].map(|()| E::G1::random(rng).to_affine());
    let seconds = [(); COUNT].map(|()| E::G2::random(rng).to_affine());
    let (a, b, value) = (firsts[0], seconds[0], E::pairing(&firsts[0], &seconds[0]));
    cases.add(name("pairing"), move || E::pairing(black_box(&a), &b));
    let batch = move || {
        let mut values = [value; COUNT];
        E::pairing_batch(black_box(&firsts), &seconds, &mut values);
        values
    };
    cases.add_many(name("batched pairing"), COUNT, batch);
    cases.add_on_avx2(name("batched pairing on AVX2"), COUNT, batch);
    cases.cycle("pairing-power of a value", engine, random::<E::Fr>(SCALARS), move |k| value * k);

    let (tag, bytes) = (dst(), a.to_bytes());
    cases.each_message(name("first group: hash"), move |message| E::First::hash(message, &tag));
    let scalars = random::<E::Fr>(SCALARS);
    cases.cycle("pairing-first group: multiply", engine, scalars, move |k| (a * k).to_bytes());
    cases.add(name("first group: decode"), move || E::G1Affine::from_bytes(black_box(&bytes)));

    let master = MasterKey::<E>::random(rng);
    let (public, key) = (master.public_key(), master.extract(IDENTITY));
    // These also fill the generator's table.
    let sent = Vec::from_iter(
        (0..PRODUCTS_WITHOUT_TABLE).map(|_| public.encapsulate(IDENTITY, rng).0.to_bytes()),
    );
    let read = |bytes: &E::CiphertextRepr| Ciphertext::<E>::from_slice(bytes.as_ref()).unwrap();
    let (mut rng, own_key) = (crate::rng(), key.clone());
    cases.each_message(name("extract"), move |identity| master.extract(identity).to_bytes());
    cases.add(name("encapsulate"), move || public.encapsulate(IDENTITY, &mut rng));
    cases.cycle("pairing-decapsulate", engine, sent.clone(), move |bytes| {
        own_key.decapsulate(&read(bytes)).unwrap()
    });
    cases.add_many(name("batched decapsulate"), COUNT, move || {
        let ciphertexts = Vec::from_iter(sent[..COUNT].iter().map(read));
        key.decapsulate_batch(&ciphertexts).collect::<Result<Vec<_>, _>>().unwrap()
    });
}

/// `blst` has no such scheme, so these are the group operations that it would take, without the four
/// short hashes.
fn blst_steps(cases: &mut Cases) {
    let (a, b) = (G1::hash(b"a", TAG), G2::hash(b"b", TAG));
    let scalars =
        super::scalars(SCALARS, |wide| bls12_381::Scalar::from_bytes_wide(wide).to_bytes());
    let (first, second, u, r) = (a.to_affine(), b.to_affine(), b.to_bytes(), scalars[0]);
    cases.add("pairing-pairing/blst", move || blst::pairing(black_box(&first), &second));
    cases.each_message("pairing-extract/blst".into(), move |identity| {
        G1::hash(identity, TAG).multiply(&r).to_bytes()
    });
    cases.cycle("pairing-encapsulate", "blst", scalars.clone(), move |r| {
        let value = blst::pairing(&G1::hash(IDENTITY, TAG).multiply(r).to_affine(), &second);
        (value.to_bendian(), G2::generator().multiply(r).to_bytes())
    });
    cases.cycle("pairing-decapsulate", "blst", scalars, move |r| {
        let value = blst::pairing(&first, &G2::from_bytes(black_box(&u)).unwrap().to_affine());
        (value.to_bendian(), G2::generator().multiply(r))
    });
}

pub fn add(cases: &mut Cases) {
    engine::<Bls12381>(cases, "Bls12381");
    engine::<Cp8>(cases, "Cp8");
    blst_steps(cases);
    let (p, q) = (bls12_381::G1Affine::generator(), bls12_381::G2Affine::generator());
    cases
        .add("pairing-pairing/bls12_381", move || bls12_381::pairing(black_box(&p), black_box(&q)));
}
