//! The guards of the timelock example.

#[path = "../../examples/timelock/scheme.rs"]
mod scheme;

use jacobian_encode::{group::Group, suites::*};

#[test]
fn the_timelock_refuses_the_identity_and_short_messages() {
    type B = Bls12381G1;
    let (key, no_key) = (Bls12381G2Element::generator(), Bls12381G2Element::identity());
    let (signature, no_signature) = (scheme::identity::<B>(1), Bls12381G1Element::identity());
    let seal = |key, length| scheme::encrypt::<B>(key, 1, &vec![7; length], &vec![9; length]);
    let sealed = [0, 1, 15, 16, 32, 33].map(|length| seal(&key, length).is_some());
    assert_eq!(sealed, [false, false, false, true, true, false]);
    assert_eq!(seal(&no_key, 16), None);
    assert!(scheme::verify::<B>(&key, 1, &signature));
    assert!(!scheme::verify::<B>(&no_key, 1, &no_signature));
    let ciphertext = seal(&key, 16).unwrap();
    assert_eq!(scheme::decrypt::<B>(&signature, &ciphertext), Some(vec![7; 16]));
    assert_eq!(scheme::decrypt::<B>(&no_signature, &ciphertext), None);
}
