//! One line for each suite and each pairing, which must be the same on every target.

use crate::line::{Digest, end_line};
use crate::pairings::{self, Pairing};
use crate::steps::TAG;
use core::{array::from_fn, fmt::Write};
use jacobian_encode::engines::{Bls12381, Cp8};
use jacobian_encode::ff::Field;
use jacobian_encode::group::{Group, GroupEncoding};
use jacobian_encode::{Dst, FixedBase, Suite, suites::for_each_suite};

use jacobian_encode::internal::WithSuite;

/// More than two vectors of eight, and more than the sixteen messages of the SHA-2 lanes.
const BATCH: usize = 19;

/// How many of the calls that take many scalars are wrong.
#[inline(never)]
fn many_scalars<S: Suite>(elements: &[S::Output; BATCH], key: &S::Scalar) -> usize {
    // Nine fill a vector, and leave one over.
    let (few, scalars): (_, [_; 9]) = (&elements[..9], from_fn(|i| key.pow_vartime([i as u64])));
    let [mut each, mut of_generator, mut of_base] = [[S::Output::identity(); 9]; 3];
    S::multiply_each(few, &scalars, &mut each);
    S::multiply_generator_batch(&scalars[..2], &mut of_generator[..2]);
    FixedBase::<S>::new(&few[0]).multiply_batch(&scalars[..2], &mut of_base[..2]);
    let sum: S::Output = each.iter().sum();
    // Three times as many take buckets.
    let (repeated, again): ([_; 27], [_; 27]) = (from_fn(|i| few[i % 9]), from_fn(|i| scalars[i % 9]));
    let pairs = [
        (each[8], few[8] * scalars[8]),
        (of_generator[1], S::Output::generator() * key),
        (of_base[1], few[0] * key),
        (S::multiscalar(few, &scalars), sum),
        (S::multiscalar_vartime(&repeated, &again), sum.double() + sum),
    ];
    pairs.iter().filter(|pair| pair.0 != pair.1).count()
}

#[inline(never)]
fn suite<S: Suite>(out: &mut dyn Write) {
    let dst = Dst::new(TAG).unwrap();
    let text: [u8; 320] = from_fn(|i| (i * i + 7 * i) as u8);
    let key = S::hash_to_scalar(b"key", &dst);
    let mut digest = Digest::new();
    let mut absorb = |element: &S::Output| digest.absorb(element.to_bytes().as_ref());
    let mut wrong = 0;

    // Messages of one length, and then of many.
    for step in [0, 13] {
        let messages: [&[u8]; BATCH] = from_fn(|i| &text[i..][..if step == 0 { 32 } else { step * i }]);
        let mut hashed = [S::Output::identity(); BATCH];
        let (mut encoded, mut products, mut decoded) = (hashed, hashed, hashed);
        let mut bytes = [S::Repr::default(); BATCH];
        S::hash_batch(&messages, &dst, &mut hashed);
        S::encode_batch(&messages, &dst, &mut encoded);
        for i in 0..BATCH {
            wrong += usize::from(hashed[i] != S::hash(messages[i], &dst));
            wrong += usize::from(encoded[i] != S::encode(messages[i], &dst));
            absorb(&hashed[i]);
            absorb(&encoded[i]);
        }
        if step == 0 {
            continue;
        }
        hashed[3] = S::Output::identity();
        S::multiply_batch(&hashed, &key, &mut products);
        S::to_bytes_batch(&products, &mut bytes);
        wrong += usize::from(S::from_bytes_batch(&bytes, &mut decoded).is_err());
        for i in 0..BATCH {
            let single = (hashed[i] * key).to_bytes();
            wrong += usize::from(single.as_ref() != bytes[i].as_ref());
            wrong += usize::from(Option::from(S::Output::from_bytes(&single)) != Some(decoded[i]));
            absorb(&products[i]);
        }
        wrong += usize::from(hashed[0] * -S::Scalar::ONE != -hashed[0]);
        wrong += usize::from(S::multiscalar_vartime(&hashed[..2], &[key; 2]) != products[0] + products[1]);
        wrong += many_scalars::<S>(&hashed, &key);
    }
    absorb(&S::Output::mul_by_generator(&key));

    write!(out, "{} wrong={wrong} digest={digest} abc=", S::NAME).unwrap();
    end_line(out, S::hash(b"abc", &dst).to_bytes().as_ref());
}

struct Report<'a>(&'a mut dyn Write);

impl WithSuite for Report<'_> {
    fn run<S: Suite>(&mut self) {
        if const { crate::is_chosen(S::NAME) } {
            suite::<S>(self.0);
        }
    }
}

fn pairing<E: Pairing>(out: &mut dyn Write) {
    if const { crate::is_named(E::NAME) } {
        pairings::report::<E>(out);
    }
}

/// Writes the line of each chosen suite and pairing.
pub fn report(out: &mut dyn Write) {
    for_each_suite(&mut Report(out));
    pairing::<Bls12381>(out);
    pairing::<Cp8>(out);
}
