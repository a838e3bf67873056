//! The suites, singly and in batches on each vector backend.

use super::{BATCH, Cases, messages};
use crate::{TAG, backends, dst, rng};
use ff::Field;
use field_core::define::Power;
use field_core::internal::{Instructions, Interleaved, Lanes, WithLanes, expand_many};
use field_core::{Dst, FiniteField, Suite, expand_message_xmd};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::*;
use std::hint::black_box;

/// Any group of the `group` traits.
pub fn in_group<G: Group + GroupEncoding<Repr: 'static>>(
    cases: &mut Cases,
    name: &str,
    hash: impl Fn(&[u8]) -> G + Clone + 'static,
) {
    let scalar = G::Scalar::random(&mut rng());
    let multiply = move |element: G| element * black_box(scalar);
    cases.group(
        name,
        hash,
        multiply,
        |element| element.to_bytes(),
        |bytes| G::from_bytes(bytes).unwrap(),
    );
}

/// Adds `what` on each vector backend, as `what-BACKEND/subject`.
fn on_vectors(
    cases: &mut Cases,
    what: &str,
    subject: &str,
    count: usize,
    run: impl FnMut() + Clone + 'static,
) {
    for (backend, sets) in backends().into_iter().skip(1) {
        let mut run = run.clone();
        cases.add_many(format!("{what}-{backend}/{subject}"), count, move || {
            Instructions::limit_to(sets);
            run();
            Instructions::choose();
        });
    }
}

#[derive(Clone)]
struct Batch<S: Suite> {
    dst: Dst,
    key: S::Scalar,
    messages: Vec<[u8; 32]>,
    elements: [Vec<S::Output>; 2],
    bytes: Vec<S::Repr>,
}

impl<S: Suite> Batch<S> {
    fn new(count: usize) -> Self {
        let (elements, bytes) =
            (vec![S::Output::generator(); count], vec![Default::default(); count]);
        Self {
            dst: dst(),
            key: Field::random(&mut rng()),
            messages: messages(count),
            elements: [elements.clone(), elements],
            bytes,
        }
    }

    fn hash(&mut self) {
        S::hash_batch(&self.messages, &self.dst, &mut self.elements[0]);
    }

    fn multiply(&mut self) {
        let [elements, products] = &mut self.elements;
        S::multiply_batch(elements, &self.key, products);
    }

    fn step(&mut self) {
        self.hash();
        self.multiply();
        S::to_bytes_batch(&self.elements[1], &mut self.bytes);
        S::from_bytes_batch(&self.bytes, &mut self.elements[0]).unwrap();
        self.multiply();
        S::to_bytes_batch(&self.elements[1], &mut self.bytes);
    }
}

fn suite<S: Suite + Clone>(cases: &mut Cases) {
    let tag = dst();
    in_group(cases, S::NAME, move |message| S::hash(message, &tag));
    let scalar = S::Scalar::random(&mut rng());
    cases.add(format!("generator/{}", S::NAME), move || {
        S::Output::mul_by_generator(black_box(&scalar))
    });
    for (what, count, work) in [
        ("hash", BATCH, Batch::<S>::hash as fn(&mut _)),
        ("multiply", 16, Batch::multiply),
        ("step", 64, Batch::step),
    ] {
        let mut batch = Batch::new(count);
        on_vectors(cases, what, S::NAME, count, move || work(black_box(&mut batch)));
    }
}

/// The `K` exponentiations of each of sixteen hashes, on the widest lanes.
struct BatchPowers<const K: usize>(Power);

impl<F: FiniteField + Field, const K: usize> WithLanes<F> for BatchPowers<K> {
    fn run<L: Lanes<Scalar = F>>(self) {
        for _ in 0..16 / L::WIDTH {
            black_box(black_box(Interleaved([L::splat(F::ONE.double()); K])).power(self.0));
        }
    }
}

/// The parts of a hash that takes `K` exponentiations.
fn parts<S: Suite, const K: usize>(cases: &mut Cases, power: Power) {
    let (name, tag, inputs) = (S::NAME, dst(), Interleaved([S::Field::random(&mut rng()); K]));
    cases.each_message(format!("expander/{name}"), move |message| {
        let mut bytes = S::Expansion::default();
        expand_message_xmd::<S::Hash>(message, &tag, bytes.as_mut()).map(|()| bytes)
    });
    cases.add(format!("powers/{name}"), move || black_box(inputs).power(power));
    let (messages, mut bytes) = (messages(16), vec![0; 16 * size_of::<S::Expansion>()]);
    on_vectors(cases, "expander", name, 16, move || {
        let messages: [&[u8]; 16] = std::array::from_fn(|i| &messages[i][..]);
        expand_many::<S::Hash>(black_box(&messages), TAG, black_box(&mut bytes));
    });
    on_vectors(cases, "powers", name, 16, move || S::Field::run_widest(BatchPowers::<K>(power)));
}

pub fn add(cases: &mut Cases) {
    macro_rules! suites {
        ($($suite:ty),*) => { $(suite::<$suite>(cases);)* };
    }
    suites!(Quasi127, Hessian255, Ristretto255, Edwards25519, P256Sswu, Secp256k1Sswu, Bn254G1);
    suites!(Bls12381G1, Bls12381G2, P384Icart, P384Sswu, Edwards448, P521Sswu);
    parts::<Quasi127, 4>(cases, Power::InverseRoot(3));
    parts::<Hessian255, 2>(cases, Power::InverseRoot(3));
    parts::<Ristretto255, 2>(cases, Power::SquareRootSeed);
    parts::<P256Sswu, 2>(cases, Power::SquareRootSeed);
    parts::<Bls12381G1, 2>(cases, Power::SquareRootSeed);
    parts::<P384Sswu, 2>(cases, Power::SquareRootSeed);
    for count in [1_000, 10_000, 100_000, 1_000_000] {
        let mut batch = None;
        cases.add_many(format!("scaling/{count}"), count, move || {
            batch.get_or_insert_with(|| Batch::<Quasi127>::new(count)).hash()
        });
    }
}
