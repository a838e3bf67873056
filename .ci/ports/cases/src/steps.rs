//! Our suites and their peers behind one trait. A peer gives the same bytes as our suite.

use core::marker::PhantomData;
use hash2curve::{ExpandMsg, ExpandMsgXmd, Expander, GroupDigest};
use jacobian_encode::{Dst, Suite, ff::PrimeField, suites};
use sha2::digest::consts::U16;

pub use jacobian_encode::group::{Group, GroupEncoding};

pub(crate) const TAG: &[u8] = b"PORTS-V01-CS01";

pub type Scalar<C> = <<C as Case>::Point as Group>::Scalar;

pub trait Case {
    type Point: Group + GroupEncoding;

    fn hash(message: &[u8]) -> Self::Point;

    /// An integer below 2^251 whose bytes read the same in both directions.
    fn scalar(secret: &[u8; 32]) -> Scalar<Self> {
        let mut repr = <Scalar<Self> as PrimeField>::Repr::default();
        for (i, byte) in repr.as_mut().iter_mut().enumerate() {
            let i = i.min(31 - i);
            *byte = secret[i] & if i == 0 { 7 } else { 255 };
        }
        Scalar::<Self>::from_repr(repr).unwrap()
    }

    /// One hash, one multiplication, and the bytes.
    fn step(secret: &[u8; 32]) -> <Self::Point as GroupEncoding>::Repr {
        (Self::hash(secret) * Self::scalar(secret)).to_bytes()
    }
}

pub struct Ours<S>(PhantomData<S>);
impl<S: Suite> Case for Ours<S> {
    type Point = S::Output;
    fn hash(message: &[u8]) -> S::Output {
        S::hash(message, &Dst::new(TAG).unwrap())
    }
}
pub type Quasi127 = Ours<suites::Quasi127>;
pub type Hessian255 = Ours<suites::Hessian255>;
pub type Ristretto255 = Ours<suites::Ristretto255>;
pub type P256 = Ours<suites::P256Sswu>;
pub type Secp256k1 = Ours<suites::Secp256k1Sswu>;
pub type BlsG1 = Ours<suites::Bls12381G1>;

macro_rules! peer {
    ($name:ident, $point:ty, |$message:ident| $hash:expr) => {
        pub struct $name;
        impl Case for $name {
            type Point = $point;
            #[inline]
            fn hash($message: &[u8]) -> $point {
                $hash
            }
        }
    };
}
peer!(PeerDalek, curve25519_dalek::RistrettoPoint, |message| {
    let mut bytes = [0; 64];
    <ExpandMsgXmd<sha2::Sha512> as ExpandMsg<U16>>::expand_message(&[message], &[TAG], 64.try_into().unwrap())
        .unwrap()
        .fill_bytes(&mut bytes)
        .unwrap();
    curve25519_dalek::RistrettoPoint::from_uniform_bytes(&bytes)
});
peer!(PeerP256, p256::ProjectivePoint, |message| p256::NistP256::hash_from_bytes(&[message], &[TAG]).unwrap());
#[cfg(feature = "more-peers")]
peer!(PeerK256, k256::ProjectivePoint, |message| k256::Secp256k1::hash_from_bytes(&[message], &[TAG]).unwrap());
#[cfg(feature = "more-peers")]
peer!(PeerBlsG1, bls12_381::G1Projective, |message| {
    use bls12_381::hash_to_curve::{ExpandMsgXmd, HashToCurve};
    <bls12_381::G1Projective as HashToCurve<ExpandMsgXmd<old_sha2::Sha256>>>::hash_to_curve([message], TAG)
});
