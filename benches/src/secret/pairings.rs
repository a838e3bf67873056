//! The pairings and identity-based encryption, with every argument secret.

use super::{Operation, Secret, operation, revealing, seeded};
use ff::Field;
use field_core::group::{Curve, Group, GroupEncoding};
use field_core::pairing::{Engine, MillerLoopResult, MultiMillerLoop};
use field_core::subtle::ConditionallySelectable;
use field_core::unstable::pairings::PairingParams;
use field_core::{Affine, Element, Gt, PairingEngine, Prepared, define::GroupLaw};
use jacobian_encode::ibe::{Ciphertext, IbeEngine, MasterKey, PublicKey, UserKey};

/// A random element, or by a secret bit the identity.
fn element<G: GroupLaw>(secret: &Secret, bit: u32) -> Affine<G> {
    let (element, is_identity) = (Element::<G>::random(&mut seeded(secret)), secret[40] >> bit & 1);
    Element::conditional_select(&element, &Element::identity(), is_identity.into()).to_affine()
}

pub fn engine<P: PairingParams>() -> Vec<Operation> {
    let name = |what: &str| format!("{} {what}", P::NAME);
    let arguments = |secret: &Secret| (element(secret, 0), element(secret, 1));
    vec![
        operation(name("pairing"), move |secret| {
            let (a, b) = arguments(secret);
            PairingEngine::<P>::pairing(&a, &b).to_bytes()
        }),
        operation(name("pairing_batch"), move |secret| {
            // Three go on vectors of any width.
            let ((a, b), mut values) = (arguments(secret), [Gt::identity(); 3]);
            PairingEngine::<P>::pairing_batch(&[a; 3], &[b; 3], &mut values);
            values
        }),
        operation(name("multi_miller_loop"), move |secret| {
            let (a, b) = arguments(secret);
            let b = &Prepared::from(b);
            PairingEngine::<P>::multi_miller_loop(&[(&a, b), (&-a, b)]).final_exponentiation()
        }),
        operation(name("values"), |secret| {
            let rng = &mut seeded(secret);
            let value = Gt::<P>::random(rng);
            let bytes = (value * P::Scalar::random(rng) - value.double()).to_bytes();
            (Gt::<P>::from_bytes(&bytes), Gt::<P>::from_slice(bytes.as_ref()), value.is_identity())
        }),
    ]
}

/// An error would leave the later calls out, so each is unwrapped.
pub fn ibe<E: IbeEngine>() -> Vec<Operation> {
    let name = |what: &str| format!("{}{what}", E::TAG_PREFIX);
    let set_up = |secret: &Secret| {
        let (rng, identity) = (&mut seeded(secret), &secret[32..64]);
        let master =
            MasterKey::<E>::from_slice(MasterKey::<E>::random(rng).to_bytes().as_ref()).unwrap();
        let public = PublicKey::<E>::from_slice(master.public_key().to_bytes().as_ref()).unwrap();
        let key = UserKey::<E>::from_slice(master.extract(identity).to_bytes().as_ref()).unwrap();
        public.verify_key(identity, &key).unwrap();
        (key, public.encapsulate(identity, rng).0.to_bytes())
    };
    vec![
        operation(name("every step"), move |secret| {
            let (key, bytes) = set_up(secret);
            let ciphertext = Ciphertext::from_slice(bytes.as_ref()).unwrap();
            let batch = [ciphertext; 3];
            assert_eq!(key.decapsulate_batch(&batch).flatten().count(), 3);
            key.decapsulate(&ciphertext).unwrap()
        }),
        revealing(name("refusals"), move |secret| {
            let (key, mut bytes) = set_up(secret);
            *bytes.as_mut().last_mut().unwrap() ^= 1;
            let changed = key.decapsulate(&Ciphertext::from_slice(bytes.as_ref()).unwrap());
            (
                changed.unwrap_err(),
                Ciphertext::<E>::from_slice(&secret[..bytes.as_ref().len()]).unwrap_err(),
            )
        }),
    ]
}
