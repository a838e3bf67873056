//! The stack that each batch call takes. The free stack is painted, the call runs, and the lowest
//! byte that changed shows how deep it went.
#![allow(unsafe_code)]

use field_core::internal::WithSuite;
use field_core::{FiniteField, FixedBase, Suite, group::Curve, group::Group};
use jacobian_encode::ibe::{IbeEngine, MasterKey};
use jacobian_encode::{Encoding, suites::*};
use std::hint::black_box;

/// The bytes that are painted, and their paint.
const PAINTED: usize = 1 << 20;
const PAINT: u8 = 0xa5;

/// The items of a batch. They fill the widest lanes, and leave a few that run one at a time.
const COUNT: usize = 35;

/// Paints the stack below its caller, and gives the lowest address.
#[inline(never)]
fn paint() -> usize {
    black_box(&mut [PAINT; PAINTED]).as_ptr().expose_provenance()
}

/// The bytes of stack that `call` takes. The thread must have a megabyte free.
#[inline(never)]
pub fn depth(call: &mut dyn FnMut()) -> usize {
    let lowest = paint();
    black_box(call)();
    let is_painted = |offset: &usize| {
        let byte = std::ptr::with_exposed_provenance::<u8>(lowest + offset);
        // SAFETY: the address is in this thread's stack, and `paint` had its page mapped.
        unsafe { byte.read_volatile() == PAINT }
    };
    PAINTED - (0..PAINTED).take_while(is_painted).count()
}

/// The depth of one call.
#[derive(Debug)]
pub struct Need {
    /// The suite's name.
    pub suite: &'static str,
    /// The call's name.
    pub call: &'static str,
    /// Its bytes of stack.
    pub bytes: usize,
}

struct Needs(Vec<Need>);

impl WithSuite for Needs {
    fn run<S: Suite>(&mut self) {
        let mut measure = |call, run: &mut dyn FnMut()| {
            self.0.push(Need { suite: S::NAME, call, bytes: depth(run) });
        };
        let (dst, messages) = (crate::dst(), Vec::from_iter((0..COUNT as u8).map(|i| [i; 32])));
        let scalars = Vec::from_iter(messages.iter().map(|m| S::hash_to_scalar(m, &dst)));
        let [mut elements, mut products] = [(); 2].map(|()| vec![S::Output::identity(); COUNT]);
        let mut affine = vec![elements[0].to_affine(); COUNT];
        let mut bytes = vec![S::Repr::default(); COUNT];

        measure("hash_batch", &mut || S::hash_batch(&messages, &dst, &mut elements));
        measure("encode_batch", &mut || S::encode_batch(&messages, &dst, &mut elements));
        measure("multiply_batch", &mut || S::multiply_batch(&elements, &scalars[0], &mut products));
        measure("multiply_each", &mut || S::multiply_each(&elements, &scalars, &mut products));
        // This call fills the table too.
        measure("multiply_generator_batch", &mut || {
            S::multiply_generator_batch(&scalars, &mut products)
        });
        measure("FixedBase", &mut || {
            let base = FixedBase::<S>::new(&elements[0]);
            base.multiply_batch(&scalars, &mut products);
        });
        measure("multiscalar", &mut || _ = black_box(S::multiscalar(&elements, &scalars)));
        measure("to_bytes_batch", &mut || S::to_bytes_batch(&products, &mut bytes));
        measure("from_bytes_batch", &mut || S::from_bytes_batch(&bytes, &mut products).unwrap());
        measure("batch_normalize", &mut || Curve::batch_normalize(&elements, &mut affine));
        // On each backend, these lengths reach every method.
        let (elements, scalars) = (elements.repeat(16), scalars.repeat(16));
        measure("multiscalar_vartime", &mut || {
            for count in [2, 8, 17, elements.len()] {
                black_box(S::multiscalar_vartime(&elements[..count], &scalars[..count]));
            }
        });
    }
}

fn map_batch<S: Suite, E: Encoding>(curve: E) -> Need {
    let field = curve.coefficient(0);
    let inputs = Vec::from_iter((0..COUNT as u64).map(|t| field.integer_like(t)));
    let mut points = vec![curve.map(field); COUNT];
    let bytes = depth(&mut || curve.map_batch(&inputs, &mut points));
    Need { suite: S::NAME, call: "map_batch", bytes }
}

/// The need of every batch call of every built-in suite, on the backend in use.
pub fn needs() -> Vec<Need> {
    let mut needs = Needs(Vec::new());
    for_each_suite(&mut needs);
    // Each map, over the longest field of each kind that a suite has it on.
    needs.0.extend([
        map_batch::<P384Icart, _>(P384Icart::CURVE),
        map_batch::<Hessian255, _>(Hessian255::CURVE),
        map_batch::<Quasi127, _>(Quasi127::CURVE),
        map_batch::<Edwards25519, _>(Edwards25519::CURVE),
        map_batch::<Edwards448, _>(Edwards448::CURVE),
        map_batch::<Pallas, _>(Pallas::CURVE),
        map_batch::<P521Sswu, _>(P521Sswu::CURVE),
        map_batch::<Bls12381G2, _>(Bls12381G2::CURVE),
        map_batch::<Bn254G1, _>(Bn254G1::CURVE),
        map_batch::<Bn254G2, _>(Bn254G2::CURVE),
    ]);
    needs.0
}

/// The same for the batches of an engine.
pub fn pairing_needs<E: IbeEngine>(suite: &'static str) -> [Need; 2] {
    let (rng, mut values) = (&mut crate::rng(), vec![E::Gt::identity(); COUNT]);
    let firsts = vec![E::G1::generator().to_affine(); COUNT];
    let seconds = vec![E::G2::generator().to_affine(); COUNT];
    let master = MasterKey::<E>::random(rng);
    let ciphertexts = vec![master.public_key().encapsulate(b"alice", rng).0; COUNT];
    let key = master.extract(b"alice");
    let pairings = depth(&mut || E::pairing_batch(&firsts, &seconds, &mut values));
    let openings =
        depth(&mut || assert_eq!(key.decapsulate_batch(&ciphertexts).flatten().count(), COUNT));
    [("pairing_batch", pairings), ("decapsulate_batch", openings)].map(|(call, bytes)| Need {
        suite,
        call,
        bytes,
    })
}

/// The need of each batch call of CP8's first suite. Its second runs the same code.
pub fn cp8_needs() -> Vec<Need> {
    let mut needs = Needs(Vec::new());
    needs.run::<Cp8G1>();
    needs.0
}
