//! Batches equal single calls on every backend, and hashing allocates nothing.
//!
//! Forcing a backend acts on the whole process, so this file has one test.

use field_core::internal::{Pipeline, force_portable, hash_uniform_batch};
use jacobian_encode::fields::{B127, P127};
use jacobian_encode::group::GroupEncoding;
use jacobian_encode::suites::{Hessian255, P384Icart, P384Sswu, Quasi127};
use jacobian_encode::*;
use rand::{Rng, RngExt, SeedableRng, rngs::StdRng};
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

fn allocations<T>(work: impl FnOnce() -> T) -> usize {
    let before = ALLOCATIONS.get();
    black_box(work());
    ALLOCATIONS.get() - before
}

fn check_lengths<S: Suite>(rng: &mut StdRng) {
    let messages: Vec<Vec<u8>> = (0..70).map(|i| vec![i; rng.random_range(0..300)]).collect();
    for (tag_len, lengths) in [(14, 0..=70), (90, 70..=70), (255, 70..=70), (256, 70..=70)] {
        let dst = Dst::new(&vec![b'x'; tag_len]).unwrap();
        let [hashes, encodings]: [Vec<S::Output>; 2] = [S::hash, S::encode]
            .map(|hash| messages.iter().map(|message| hash(message, &dst)).collect());
        for length in lengths {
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

/// Puts every list of special inputs in some lane, and one of them in every lane.
fn check_special_inputs<P: Pipeline>(special: &[<P as Suite>::Field], rng: &mut StdRng) {
    let (length, genus) = (P::element_len(), P::GENUS);
    let lists = special.len().pow(2 * genus as u32);
    for (number, uniform) in
        (0..lists).chain([0; 16]).enumerate().flat_map(|pair| [(pair, true), (pair, false)])
    {
        let mut expansions = [[0; 144]; 16];
        expansions.iter_mut().for_each(|bytes| rng.fill_bytes(bytes));
        let mut tuples = [P::Tuple::default(); 2];
        let inputs = tuples.iter_mut().flat_map(|tuple| tuple.as_mut());
        let (lane, list) = (number.0 % 16, number.1);
        for ((i, input), bytes) in (0..).zip(inputs).zip(expansions[lane].chunks_mut(length)) {
            *input = special[list / special.len().pow(i) % special.len()];
            bytes.fill(0);
            input.write_bytes(&mut bytes[length - input.byte_len()..]);
        }
        let sum =
            if uniform { P::map(&tuples[0]) + P::map(&tuples[1]) } else { P::map(&tuples[0]) };
        let mut batch = [Default::default(); 16];
        assert_eq!(allocations(|| hash_uniform_batch::<P>(&expansions, uniform, &mut batch)), 0);
        assert_eq!(batch[lane], P::clear_cofactor(&sum));
        assert_eq!(batch, expansions.map(|bytes| P::from_expansion(&bytes, uniform)));
    }
}

/// An input whose point's opposite has an input too, that one, and the exceptional input.
fn opposite_and_exceptional<F: FiniteField>(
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

fn check_users_curves() {
    let (dst, n) = (Dst::new(b"tag").unwrap(), P127::from);
    let genus2 =
        Genus2Group::new(Genus2Type2::new(n(2), n(3), n(5), n(7), n(11)).unwrap()).unwrap();
    let binary =
        EllipticGroup::new(BinaryWeierstrass::new(B127::from(2), B127::from(3)).unwrap()).unwrap();
    assert_eq!(
        allocations(|| (genus2.to_divisor(&genus2.hash(b"abc", &dst)), binary.hash(b"abc", &dst))),
        0
    );
    assert!(allocations(|| genus2.curve().equation()) > 0);
}

#[test]
fn batches_equal_single_calls_on_every_backend() {
    let rng = &mut StdRng::seed_from_u64(1);
    for portable in [false, true] {
        force_portable(portable);
        check_lengths::<P384Icart>(rng);
        check_lengths::<P384Sswu>(rng);
        check_lengths::<Hessian255>(rng);
        check_lengths::<Quasi127>(rng);
        check_users_curves();

        let p384 = opposite_and_exceptional(P384Icart::CURVE, |x, y| (x, -y));
        check_special_inputs::<P384Icart>(&p384, rng);
        check_special_inputs::<P384Sswu>(&p384, rng);
        // The inputs of the two points of order 3; two of them have a zero radicand.
        let mut hessian = opposite_and_exceptional(Hessian255::CURVE, |x, y| (y, x));
        let [zero, one] = [0, 1].map(fields::P255::from);
        let torsion =
            [(zero, -one), (-one, zero)].map(|(x, y)| Hessian255::CURVE.point(x, y).unwrap());
        hessian.extend(
            torsion.iter().flat_map(|point| Hessian255::CURVE.preimages_vartime(point).unwrap()),
        );
        assert_eq!(hessian.len(), 7);
        check_special_inputs::<Hessian255>(&hessian, rng);
        check_special_inputs::<Quasi127>(
            &opposite_and_exceptional(Quasi127::CURVE, |x, y| (x, -y)),
            rng,
        );
    }
}
