//! The suites, singly and in batches.

use super::{BATCH, Cases, SCALARS, TERMS, messages, multiples, random};
use crate::{dst, rng};
use ff::Field;
use field_core::{Dst, FixedBase, Suite, internal::WithSuite};
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::suites::{Quasi127, Secp256k1Sswu, for_each_suite};
use std::hint::black_box;

/// The items of a batched step.
const STEP: usize = 64;

/// The single operations of any group of the `group` traits.
pub fn in_group<G: Group + GroupEncoding<Repr: 'static>>(
    cases: &mut Cases,
    subject: &str,
    hash: impl Fn(&[u8]) -> G + 'static,
) {
    let point = hash(b"base");
    cases.each_message(format!("hash/{subject}"), hash);
    cases.products(
        subject,
        random(SCALARS),
        move |k| (point * k).to_bytes(),
        |k| G::mul_by_generator(k).to_bytes(),
        |bytes| G::from_bytes(bytes).unwrap(),
    );
}

/// The same for a suite.
fn singly<S: Suite>(cases: &mut Cases) {
    let tag = dst();
    in_group(cases, &format!("{}/ours", S::NAME), move |message| S::hash(message, &tag));
}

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

    fn hash_singly(&mut self) {
        for (element, message) in self.elements[0].iter_mut().zip(&self.messages) {
            *element = S::hash(message, &self.dst);
        }
    }

    fn multiply_singly(&mut self) {
        for (bytes, element) in self.bytes.iter_mut().zip(&self.elements[0]) {
            *bytes = (*element * self.key).to_bytes();
        }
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

/// A multiscalar product, whose terms are made at the first run.
fn sum<S: Suite>(cases: &mut Cases, name: String, count: usize) {
    let mut terms = None;
    cases.add_many(name, count, move || {
        let (points, scalars) = terms
            .get_or_insert_with(|| (multiples(S::hash(b"base", &dst()), count), random(count)));
        S::multiscalar_vartime(black_box(points), scalars)
    });
}

/// The elements of a batch, each with its scalar, and the table of one of them.
struct Terms<S: Suite> {
    elements: Vec<S::Output>,
    scalars: Vec<S::Scalar>,
    products: Vec<S::Output>,
    base: FixedBase<S>,
}

impl<S: Suite> Terms<S> {
    fn new() -> Self {
        let elements = multiples(S::hash(b"base", &dst()), STEP);
        let base = FixedBase::new(&elements[0]);
        Self { products: elements.clone(), elements, scalars: random(STEP), base }
    }

    fn each(&mut self, product: impl Fn(&Self, usize) -> S::Output) {
        (0..STEP).for_each(|i| self.products[i] = product(self, i));
    }
}

/// Each call that takes many scalars, and the call that it is compared with.
fn many_scalars<S: Suite>(cases: &mut Cases) {
    type Call<S> = (&'static str, fn(&mut Terms<S>));
    let batches: [Call<S>; 4] = [
        ("multiply_batch", |t| S::multiply_batch(&t.elements, &t.scalars[0], &mut t.products)),
        ("multiply_each", |t| S::multiply_each(&t.elements, &t.scalars, &mut t.products)),
        ("multiscalar", |t| t.products[0] = S::multiscalar(&t.elements, &t.scalars)),
        ("multiply_generator_batch", |t| S::multiply_generator_batch(&t.scalars, &mut t.products)),
    ];
    let others: [Call<S>; 5] = [
        ("FixedBase::multiply_batch", |t| t.base.multiply_batch(&t.scalars, &mut t.products)),
        ("mul_by_generator", |t| t.each(|t, i| S::Output::mul_by_generator(&t.scalars[i]))),
        ("FixedBase::multiply", |t| t.each(|t, i| t.base.multiply(&t.scalars[i]))),
        ("one term", |t| t.each(|t, i| t.elements[i] * t.scalars[i])),
        ("two terms", |t| {
            for i in (0..STEP).step_by(2) {
                t.products[i] = S::multiscalar_vartime(&t.elements[i..][..2], &t.scalars[i..][..2]);
            }
        }),
    ];
    let run = |call: fn(&mut Terms<S>)| {
        let mut terms = None;
        move || call(black_box(terms.get_or_insert_with(Terms::new)))
    };
    for (what, call) in batches {
        cases.add_on_avx2(format!("scalars/{}/{what} on AVX2", S::NAME), STEP, run(call));
    }
    for (what, call) in batches.into_iter().chain(others) {
        cases.add_many(format!("scalars/{}/{what}", S::NAME), STEP, run(call));
    }
}

impl WithSuite for Cases {
    fn run<S: Suite>(&mut self) {
        singly::<S>(self);
        sum::<S>(self, format!("sum/{}/ours", S::NAME), TERMS);
        for (what, count, work) in [
            ("batched-hash", BATCH, Batch::<S>::hash as fn(&mut _)),
            ("batched-multiply", 16, Batch::multiply),
            ("batched-step", STEP, Batch::step),
        ] {
            let mut batch = Batch::new(count);
            self.add_many(format!("{what}/{}/ours", S::NAME), count, move || {
                work(black_box(&mut batch))
            });
        }
        many_scalars::<S>(self);
        on_avx2::<S>(self, "batched-step", STEP, Batch::step);
        on_avx2::<S>(self, "batched-hash", STEP, Batch::hash);
        on_avx2::<S>(self, "multiply", STEP, Batch::multiply_singly);
        if S::GENUS == 2 {
            on_avx2::<S>(self, "hash", STEP, Batch::hash_singly);
        }
    }
}

fn on_avx2<S: Suite>(cases: &mut Cases, what: &str, count: usize, work: fn(&mut Batch<S>)) {
    let mut batch = Batch::new(count);
    cases.add_on_avx2(format!("{what}-on-AVX2/{}/ours", S::NAME), count, move || {
        work(black_box(&mut batch))
    });
}

pub fn add(cases: &mut Cases) {
    for_each_suite(cases);
    for exponent in [8, 12, 16, 20] {
        let (count, mut batch) = (1 << exponent, None);
        sum::<Secp256k1Sswu>(cases, format!("growing-sum/2^{exponent}"), count);
        cases.add_many(format!("growing-batch/2^{exponent}"), count, move || {
            batch.get_or_insert_with(|| Batch::<Quasi127>::new(count)).hash()
        });
    }
}
