//! The two pairings, and the key encapsulation on each. `SUITES` names an engine as it does a suite.

use crate::line::{Digest, end_line};
use crate::steps::TAG;
use core::{array::from_fn, convert::Infallible, fmt::Write};
use jacobian_encode::engines::{Bls12381, Cp8};
use jacobian_encode::group::{Curve, CurveAffine, Group, GroupEncoding};
use jacobian_encode::ibe::{Ciphertext, IbeEngine, MasterKey, SharedSecret, UserKey};
use jacobian_encode::pairing::MillerLoopResult;
use jacobian_encode::rand_core::{TryCryptoRng, TryRng, utils::next_word_via_fill};
use jacobian_encode::{Dst, Suite};

/// One vector of eight, and a rest.
const BATCH: usize = 9;
const IDENTITY: &[u8] = b"alice@example.com";

pub trait Pairing: IbeEngine {
    const NAME: &'static str;
}

impl Pairing for Bls12381 {
    const NAME: &'static str = "bls12-381-pairing";
}

impl Pairing for Cp8 {
    const NAME: &'static str = "cp8-pairing";
}

/// A stand-in for a random generator: the bytes of a seed in turn, plus the number of the round.
struct Seeded<'a>(&'a [u8; 32], usize);

impl TryRng for Seeded<'_> {
    type Error = Infallible;

    fn try_next_u32(&mut self) -> Result<u32, Infallible> {
        next_word_via_fill(self)
    }
    fn try_next_u64(&mut self) -> Result<u64, Infallible> {
        next_word_via_fill(self)
    }
    fn try_fill_bytes(&mut self, bytes: &mut [u8]) -> Result<(), Infallible> {
        for byte in bytes {
            *byte = self.0[self.1 % 32].wrapping_add((self.1 / 32) as u8);
            self.1 += 1;
        }
        Ok(())
    }
}

impl TryCryptoRng for Seeded<'_> {}

/// The hashes of a message to the two groups.
#[inline(never)]
pub fn arguments<E: Pairing>(message: &[u8]) -> (E::G1Affine, E::G2Affine) {
    let dst = Dst::new(TAG).unwrap();
    (E::First::hash(message, &dst).to_affine(), E::Second::hash(message, &dst).to_affine())
}

/// A user's key and a ciphertext for it, and the sender's secret. All three follow from the seed.
#[inline(never)]
pub fn delivery<E: Pairing>(seed: &[u8; 32]) -> (UserKey<E>, Ciphertext<E>, SharedSecret) {
    let rng = &mut Seeded(seed, 0);
    let master = MasterKey::<E>::random(rng);
    let (ciphertext, secret) = master.public_key().encapsulate(IDENTITY, rng);
    (master.extract(IDENTITY), ciphertext, secret)
}

/// One pairing, and its bytes.
#[inline(never)]
pub fn pair<E: Pairing>(a: &E::G1Affine, b: &E::G2Affine) -> <E::Gt as GroupEncoding>::Repr {
    E::pairing(a, b).to_bytes()
}

/// A decapsulation that must succeed.
#[inline(never)]
pub fn decapsulate<E: Pairing>(key: &UserKey<E>, ciphertext: &Ciphertext<E>) -> SharedSecret {
    key.decapsulate(ciphertext).unwrap()
}

/// Writes the engine's line of values.
#[inline(never)]
pub(crate) fn report<E: Pairing>(out: &mut dyn Write) {
    let (mut digest, mut wrong) = (Digest::new(), 0);

    let pairs: [_; BATCH] = from_fn(|i| arguments::<E>(&[i as u8]));
    let (mut firsts, mut seconds) = (pairs.map(|pair| pair.0), pairs.map(|pair| pair.1));
    (firsts[2], seconds[3]) = (CurveAffine::identity(), CurveAffine::identity());
    let mut values = [E::Gt::identity(); BATCH];
    E::pairing_batch(&firsts, &seconds, &mut values);
    for i in 0..BATCH {
        wrong += usize::from(values[i] != E::pairing(&firsts[i], &seconds[i]));
        wrong += usize::from(bool::from(values[i].is_identity()) != matches!(i, 2 | 3));
        digest.absorb(values[i].to_bytes().as_ref());
    }

    let scalar = E::First::hash_to_scalar(b"key", &Dst::new(TAG).unwrap());
    let multiple = (firsts[0] * scalar).to_affine();
    wrong += usize::from(E::pairing(&multiple, &seconds[0]) != values[0] * scalar);
    wrong += usize::from(Option::from(E::Gt::from_bytes(&values[0].to_bytes())) != Some(values[0]));
    let prepared: [E::G2Prepared; 4] = from_fn(|i| seconds[i].into());
    let terms: [_; 4] = from_fn(|i| (&firsts[i], &prepared[i]));
    let product = E::multi_miller_loop(&terms).final_exponentiation();
    wrong += usize::from(product != values[0] + values[1]);

    let (key, ciphertext, secret) = delivery::<E>(&from_fn(|i| (i * i + 7 * i) as u8));
    let (key, ciphertext) = (key.to_bytes(), ciphertext.to_bytes());
    digest.absorb(key.as_ref());
    digest.absorb(ciphertext.as_ref());
    let mut damaged = ciphertext;
    *damaged.as_mut().last_mut().unwrap() ^= 1;
    let open = |bytes: &[u8]| {
        UserKey::<E>::from_slice(key.as_ref())?.decapsulate(&Ciphertext::from_slice(bytes)?)
    };
    wrong += usize::from(open(ciphertext.as_ref()).as_ref() != Ok(&secret));
    wrong += usize::from(open(damaged.as_ref()).is_ok());

    write!(out, "{} wrong={wrong} digest={digest} secret=", E::NAME).unwrap();
    end_line(out, secret.as_bytes());
}
