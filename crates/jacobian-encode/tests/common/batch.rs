//! Batches equal single calls on every backend, and allocate nothing.

use crate::suite::{by_buckets, decode, edge_scalars, near_eigenvalues};
use crate::{dst, rng};
use field_core::group::{Group, GroupEncoding};
use field_core::internal::{Base, BaseField, ElementOf, Instructions, MapToCurve, Variant};
use field_core::internal::{FieldBytes, from_expansion, hash_batch};
use field_core::{Dst, FiniteField, FixedBase, Suite, ff::Field};
use jacobian_encode::Encoding;
use rand::{Rng, RngExt};
use std::alloc::{GlobalAlloc, Layout, System};
use std::{cell::Cell, hint::black_box};

thread_local!(static ALLOCATIONS: Cell<usize> = const { Cell::new(0) });

struct Counting;

#[allow(unsafe_code)]
// SAFETY: both calls go to the system's allocator unchanged.
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        ALLOCATIONS.set(ALLOCATIONS.get() + 1);
        // SAFETY: the caller's guarantees carry over.
        unsafe { System.alloc(layout) }
    }
    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        // SAFETY: the caller's guarantees carry over.
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

pub fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

/// Each batch call runs in the stack that musl gives a thread. An overflow ends the program.
pub fn check_small_stack<S: Suite>() {
    let run = || {
        let (messages, key) = (vec![b"abc"; 17], S::Scalar::ONE.double());
        let [mut elements, mut products] = [(); 2].map(|()| vec![S::Output::identity(); 17]);
        let mut bytes = vec![S::Repr::default(); 17];
        S::encode_batch(&messages, &dst(), &mut elements);
        S::hash_batch(&messages, &dst(), &mut elements);
        S::multiply_generator_batch(&[key; 17], &mut products);
        FixedBase::<S>::new(&elements[0]).multiply_batch(&[key; 17], &mut products);
        S::multiply_each(&elements, &[key; 17], &mut products);
        S::multiply_batch(&elements, &key, &mut products);
        S::to_bytes_batch(&products, &mut bytes);
        S::from_bytes_batch(&bytes, &mut products).unwrap();
        [S::multiscalar, S::multiscalar_vartime, by_buckets::<S>]
            .map(|sum| sum(&products, &[key; 17]))
    };
    let sum = std::thread::Builder::new().stack_size(128 << 10).spawn(run).unwrap().join();
    assert_eq!(sum.unwrap(), [S::hash(b"abc", &dst()) * S::Scalar::from(68); 3]);
}

/// The limit acts on the whole process, so only one test of a program may call this.
pub fn on_every_backend(check: impl Fn()) {
    for sets in [&[], &Instructions::ALL[..3], &Instructions::ALL] {
        Instructions::limit_to(sets);
        if sets.last().is_none_or(|newest| newest.in_use()) {
            check();
        }
    }
}

/// `lengths` are those of the batches under a short tag.
pub fn check_hashes<S: Suite>(lengths: &[usize]) {
    let (rng, longest) = (&mut rng(), &lengths[lengths.len() - 1..]);
    let messages: Vec<Vec<u8>> =
        (0..longest[0]).map(|i| vec![i as u8; rng.random_range(0..300)]).collect();
    for (tag_len, lengths) in [(14, lengths), (90, longest), (255, longest), (256, longest)] {
        let dst = Dst::new(&vec![b'x'; tag_len]).unwrap();
        let [hashes, encodings]: [Vec<S::Output>; 2] = [S::hash, S::encode]
            .map(|hash| messages.iter().map(|message| hash(message, &dst)).collect());
        for &length in lengths {
            let mut batch = vec![S::Output::default(); length];
            assert_eq!(allocations(|| S::hash_batch(&messages[..length], &dst, &mut batch)), 0);
            assert_eq!(batch, hashes[..length]);
            S::encode_batch(&messages[..length], &dst, &mut batch);
            assert_eq!(batch, encodings[..length]);
        }
        assert_eq!(
            allocations(|| S::Output::from_bytes(&S::hash(&messages[0], &dst).to_bytes())),
            0
        );
    }
}

/// Each lane has another scalar. The lengths fill the lanes in part, exactly, and with some left over.
fn check_own_scalars<S: Suite>(hashes: &[S::Output; 17]) {
    let mut special = edge_scalars::<S::Scalar>().into_iter().chain(near_eigenvalues()).cycle();
    let bases = [hashes[0], Group::identity()].map(|base| (base, FixedBase::<S>::new(&base)));
    for length in [0, 1, 2, 7, 16, 17, 15] {
        let scalar = |i: u8| match i % 3 {
            0 => S::hash_to_scalar(&[i], &dst()),
            _ => special.next().unwrap(),
        };
        let scalars = &Vec::from_iter((0..length).map(scalar));
        let times = |base: S::Output| Vec::from_iter(scalars.iter().map(|k| base * k));
        let mut elements = hashes[..length.into()].to_vec();
        elements.iter_mut().skip(3).step_by(5).for_each(|element| *element = Group::identity());
        let (mut batch, mut sum) = (elements.clone(), hashes[0]);

        assert_eq!(allocations(|| S::multiply_each(&elements, scalars, &mut batch)), 0);
        assert_eq!(batch, Vec::from_iter(elements.iter().zip(scalars).map(|(p, k)| *p * k)));
        assert_eq!(allocations(|| sum = S::multiscalar(&elements, scalars)), 0);
        assert_eq!([sum, by_buckets::<S>(&elements, scalars)], [batch.iter().sum(); 2]);

        // In a new process the first of these go without the table.
        assert_eq!(allocations(|| S::multiply_generator_batch(scalars, &mut batch)), 0);
        assert_eq!(batch, times(Group::generator()));
        for (base, table) in &bases {
            assert_eq!(allocations(|| table.multiply_batch(scalars, &mut batch)), 0);
            assert_eq!(batch, times(*base));
            assert!(scalars.iter().map(|k| table.multiply(k)).eq(batch.iter().copied()));
        }
    }
}

/// Seventeen elements fill every lane and leave one over. The identity moves through them.
pub fn check_products_and_decoding<S: Suite>() {
    let hashes: [S::Output; 17] = std::array::from_fn(|i| S::hash(&[i as u8], &dst()));
    check_own_scalars::<S>(&hashes);
    for (round, k) in edge_scalars::<S::Scalar>().into_iter().enumerate() {
        let (mut elements, mut batch) = (hashes, hashes);
        elements.iter_mut().skip(round).step_by(7).for_each(|element| *element = Group::identity());
        assert_eq!(allocations(|| S::multiply_batch(&elements, &k, &mut batch)), 0);
        assert_eq!(batch, elements.map(|element| element * k));

        let mut bytes = elements.map(|element| element.to_bytes());
        assert_eq!(allocations(|| S::from_bytes_batch(&bytes, &mut batch).unwrap()), 0);
        assert_eq!(batch, elements);
        // One changed bit may give another element, one outside the subgroup, or none.
        for (lane, bytes) in bytes.iter_mut().enumerate().skip(2 * round) {
            bytes.as_mut()[(lane + round) % 3] ^= 1 << (lane % 8);
        }
        bytes[16 - round % 2].as_mut().fill(0xff);
        let singly = bytes.map(|bytes| decode::<S::Output>(bytes.as_ref()));
        let error = S::from_bytes_batch(&bytes, &mut batch).unwrap_err();
        assert_eq!(Some(error.index), singly.iter().position(Option::is_none));
        assert_eq!(batch, singly.map(Option::unwrap_or_default));
    }
}

/// Sums that fill the lanes unevenly. The points are multiples of one, with equal ones, opposite ones
/// and the identity among them.
pub fn check_sums<S: Suite>() {
    let (p, rng) = (S::hash(b"abc", &dst()), &mut rng());
    let factors = [0, 1, 2, 3].map(S::Scalar::from);
    let multiples = Vec::from_iter(factors.iter().flat_map(|&n| [(n, p * n), (-n, -(p * n))]));
    let mut check = |scalars: Vec<S::Scalar>, choices: usize| {
        let (factors, points): (Vec<S::Scalar>, Vec<_>) =
            scalars.iter().map(|_| multiples[rng.random_range(..choices)]).unzip();
        let total: S::Scalar = factors.iter().zip(&scalars).map(|(&n, k)| n * k).sum();
        assert_eq!(S::multiscalar_vartime(&points, &scalars), p * total);
    };
    let scalars = Vec::from_iter((0..400u16).map(|i| S::hash_to_scalar(&i.to_be_bytes(), &dst())));
    // Many buckets of a few terms, and then only the identity.
    check(scalars.clone(), 8);
    check(scalars.clone(), 2);
    // So many terms that their windows are sorted in several rounds.
    check(scalars.repeat(3), 8);
    // Buckets that are cut into pieces.
    check(vec![scalars[0]; 400], 8);
    // Windows with no terms, and buckets of very different lengths.
    check(Vec::from_iter((0..400u64).map(|i| S::Scalar::from(1000 / (i + 1)))), 8);
}

/// Writes the uniform bytes that give `input`.
fn write_input<S: Suite>(input: Base<S>, bytes: &mut [u8]) {
    bytes.fill(0);
    let (length, share) = (S::Field::ZERO.byte_len(), bytes.len() / Base::<S>::PARTS);
    for (index, part) in bytes.chunks_mut(share).enumerate() {
        input.part(index).write_bytes(&mut part[share - length..]);
    }
    if S::MapToCurve::read_input(input, bytes) != input {
        bytes.reverse();
    }
    assert_eq!(S::MapToCurve::read_input(input, bytes), input);
}

/// Puts every list of special inputs in some lane, and one of them in every lane.
pub fn check_special_inputs<S: Suite>(special: &[Base<S>]) {
    let (rng, lists) = (&mut rng(), special.len().pow(2 * S::GENUS as u32));
    for (number, list) in (0..lists).chain([0; 16]).enumerate() {
        let inputs: Vec<_> = (0..2 * S::GENUS as u32)
            .map(|i| special[list / special.len().pow(i) % special.len()])
            .collect();
        for uniform in [true, false] {
            let (inputs, lane) = (&inputs[..S::GENUS << usize::from(uniform)], number % 16);
            let length = size_of::<S::Expansion>() / (2 * S::GENUS);
            let mut expansions = vec![vec![0; inputs.len() * length]; 16];
            expansions.iter_mut().for_each(|bytes| rng.fill_bytes(bytes));
            inputs
                .iter()
                .zip(expansions[lane].chunks_mut(length))
                .for_each(|(&input, bytes)| write_input::<S>(input, bytes));

            let (all, mut batch) = (expansions.concat(), [S::Output::identity(); 16]);
            assert_eq!(
                allocations(|| hash_batch::<S::GroupLaw, S::MapToCurve, S::Expansion, _>(
                    16,
                    &|_, bytes| bytes.copy_from_slice(&all),
                    if uniform { Variant::Uniform } else { Variant::Nonuniform },
                    &mut batch
                )),
                0
            );
            let sum: S::Mapped = inputs
                .chunks(S::GENUS)
                .map(|half| S::Mapped::from_projective(S::MapToCurve::map_and_add(half)))
                .sum();
            assert_eq!(batch[lane], S::clear_cofactor(&sum));
            assert_eq!(decode(batch[lane].to_bytes().as_ref()), Some(batch[lane]));
            assert!(expansions.iter().zip(batch).all(|(bytes, p)| p == from_expansion::<S>(bytes)));
        }
    }
}

/// An input whose point's opposite has an input too, that one, and the exceptional inputs.
pub fn opposite_and_exceptional<F: FiniteField>(
    curve: impl Encoding<Field = F>,
    negate: fn(F, F) -> (F, F),
) -> Vec<F> {
    let pair = (2..).map(|t| curve.coefficient(0).integer_like(t)).find_map(|t| {
        let (x, y) = curve.map(t).coordinates().unwrap();
        let (x, y) = negate(x, y);
        Some(vec![t, curve.preimages_vartime(&curve.point(x, y).unwrap()).unwrap().pop()?])
    });
    [pair.unwrap(), curve.exceptional_inputs_vartime()].concat()
}
