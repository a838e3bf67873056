//! Each backend that the CPU has, held against the portable one with limbs at their bounds.
//!
//! Forcing a backend acts on the whole process, so this file has one test. It compiles every
//! field for every backend, so it runs only on request: `cargo test --workspace --test backends`.

mod common;
#[allow(dead_code, reason = "only some of these fields have vectors")]
#[path = "generated/fields.rs"]
mod generated;
#[path = "common/lanes.rs"]
mod lanes;
#[path = "common/wide.rs"]
mod wide;

use common::{integer, random_integers};
use field_core::FiniteField;
use field_core::fields::{B127, B283, P127, P255, P384};
use field_core::internal::Instructions;
use generated::{
    Above128, Bits65, Bits129, Bits254, Bits381, Bits521, Ed448, FiveMod8, Near128, Nist256,
    Secp256k1,
};
use lanes::compare_lanes;

fn binary_results<F: FiniteField + Default>() -> Vec<num_bigint::BigUint> {
    let length = F::default().byte_len();
    let operands =
        random_integers(8 * length as u64, 20).into_iter().map(|value| value.to_bytes_be());
    let operands: Vec<F> = operands
        .chain([vec![0xff; length]])
        .map(|bytes| F::default().reduce_bytes(&bytes))
        .collect();
    operands
        .iter()
        .flat_map(|&x| operands.iter().map(move |&y| integer(x * y + x.squared())))
        .collect()
}

#[test]
fn every_backend_agrees_with_the_portable_one() {
    let results = [0, 2, 3, 5].map(|count| {
        Instructions::limit_to(&Instructions::ALL[..count]);
        println!("{:?}", Instructions::ALL.map(|set| (set, set.in_use())));
        assert!(!Instructions::ALL[count..].iter().any(|set| set.in_use()));
        assert!(count < 5 || Instructions::Ifma.in_use() || !cfg!(field_core_ifma_model));
        // A single element of the first has 3 spare bits, and of the second 63.
        wide::check_wide::<Bits381>();
        wide::check_wide::<Bits129>();
        [
            compare_lanes::<P127>(true),
            compare_lanes::<Near128>(true),
            compare_lanes::<Bits381>(true),
            compare_lanes::<P255>(true),
            compare_lanes::<P384>(true),
            compare_lanes::<FiveMod8>(true),
            compare_lanes::<Secp256k1>(true),
            compare_lanes::<Bits65>(false),
            compare_lanes::<Bits254>(true),
            compare_lanes::<Bits521>(true),
            compare_lanes::<Nist256>(true),
            compare_lanes::<Ed448>(true),
            compare_lanes::<Bits129>(true),
            compare_lanes::<Above128>(true),
            binary_results::<B127>(),
            binary_results::<B283>(),
        ]
    });
    assert!(results.iter().all(|result| *result == results[0]));
}
