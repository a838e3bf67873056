//! Our pairing on BLS12-381 has the values of `blst`, and serves a crate that is generic over `Engine`.

use bellman::{Circuit, ConstraintSystem, SynthesisError};
use benches::blst::{G1, G2, pairing};
use jacobian_encode::engines::{Bls12381, Bls12381Gt};
use jacobian_encode::field_core::{Sha256, expand_message_xmd};
use jacobian_encode::group::{Curve, GroupEncoding};
use jacobian_encode::ibe::MasterKey;
use jacobian_encode::internal::Instructions;
use jacobian_encode::suites::{Bls12381G1, Bls12381G2, Bls12381Scalar};
use jacobian_encode::{Dst, Suite, ff::PrimeField, pairing::Engine};

#[test]
fn the_values_are_those_of_blst_on_every_backend() {
    let (messages, dst) = (Vec::from_iter((0..50u8).map(|i| [i])), Dst::new(b"TEST").unwrap());
    let firsts = Vec::from_iter(messages.iter().map(|m| Bls12381G1::hash(m, &dst).to_affine()));
    let seconds = Vec::from_iter(messages.iter().map(|m| Bls12381G2::hash(m, &dst).to_affine()));
    for (_, sets) in benches::backends() {
        Instructions::limit_to(sets);
        let mut values = [Bls12381Gt::default(); 50];
        Bls12381::pairing_batch(&firsts, &seconds, &mut values);
        for (i, message) in messages.iter().enumerate() {
            let theirs = pairing(
                &G1::hash(message, b"TEST").to_affine(),
                &G2::hash(message, b"TEST").to_affine(),
            );
            let ours = Bls12381::pairing(&firsts[i], &seconds[i]);
            assert_eq!([ours, values[i]].map(|value| value.to_bytes().0), [theirs.to_bendian(); 2]);
            assert_eq!(Bls12381Gt::from_slice(&theirs.to_bendian()), Ok(ours));
        }
    }
}

/// The manual's definition is enough for a second implementation.
#[test]
fn blst_opens_our_ciphertext() {
    let rng = &mut benches::rng();
    let master = MasterKey::<Bls12381>::random(rng);
    let (ciphertext, secret) = master.public_key().encapsulate(b"alice", rng);
    let (bytes, tag) = (ciphertext.to_bytes().0, |purpose| format!("IBE-V01-BLS12381-{purpose}"));
    let expand = |message: &[u8], purpose, length| {
        let (mut out, dst) = (vec![0; length], Dst::new(tag(purpose).as_bytes()).unwrap());
        expand_message_xmd::<Sha256>(message, &dst, &mut out).map(|()| out).unwrap()
    };
    let key = G1::hash(b"alice", tag("IDENTITY").as_bytes()).multiply(&master.to_bytes());
    assert_eq!(key.to_bytes(), master.extract(b"alice").to_bytes().0);

    let (u, v) = bytes.split_first_chunk().unwrap();
    let value = pairing(&key.to_affine(), &G2::from_bytes(u).unwrap().to_affine());
    let sigma =
        Vec::from_iter(expand(&value.to_bendian(), "MASK", 32).iter().zip(v).map(|(a, b)| a ^ b));
    let mut wide = [0; 64];
    wide.iter_mut()
        .zip(expand(&sigma, "NONCE", 48).iter().rev())
        .for_each(|(place, byte)| *place = *byte);
    assert_eq!(
        G2::generator().multiply(&bls12_381::Scalar::from_bytes_wide(&wide).to_bytes()).to_bytes(),
        *u
    );
    assert_eq!(expand(&[&sigma[..], &bytes].concat(), "SECRET", 32), secret.as_bytes());
}

/// The prover knows two factors of the public input.
struct Factors(u64, u64);

impl<F: PrimeField> Circuit<F> for Factors {
    fn synthesize<S: ConstraintSystem<F>>(self, system: &mut S) -> Result<(), SynthesisError> {
        let a = system.alloc(|| "a", || Ok(self.0.into()))?;
        let b = system.alloc(|| "b", || Ok(self.1.into()))?;
        let product = system.alloc_input(|| "ab", || Ok((self.0 * self.1).into()))?;
        system.enforce(|| "a·b = ab", |sum| sum + a, |sum| sum + b, |sum| sum + product);
        Ok(())
    }
}

/// The proof is made on the crate `bls12_381`, and comes to our engine as bytes.
#[test]
fn groth16_verifies_on_our_engine() {
    let (rng, mut key, mut proof) = (&mut benches::rng(), Vec::new(), Vec::new());
    let parameters =
        groth16::generate_random_parameters::<bls12_381::Bls12, _, _>(Factors(0, 0), rng).unwrap();
    parameters.vk.write(&mut key).unwrap();
    groth16::create_random_proof(Factors(7, 13), &parameters, rng)
        .unwrap()
        .write(&mut proof)
        .unwrap();

    let key =
        groth16::prepare_verifying_key(&groth16::VerifyingKey::<Bls12381>::read(&key[..]).unwrap());
    let proof = groth16::Proof::<Bls12381>::read(&proof[..]).unwrap();
    let verifies =
        |input| groth16::verify_proof(&key, &proof, &[Bls12381Scalar::from(input)]).is_ok();
    assert_eq!([91, 92].map(verifies), [true, false]);
}
