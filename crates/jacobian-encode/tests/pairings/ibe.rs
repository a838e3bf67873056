//! The key encapsulation: its definition, its stored bytes, and what it refuses.

use crate::{batch::allocations, rng};
use field_core::ff::{Field, PrimeField};
use field_core::group::{Curve, Group, GroupEncoding, cofactor::CofactorGroup};
use field_core::{Dst, Sha256, Suite, expand_message_xmd};
use jacobian_encode::engines::{Bls12381, Cp8};
use jacobian_encode::ibe::{Ciphertext, IbeEngine, IbeError, MasterKey, PublicKey, UserKey};
use rand::RngExt;
use std::collections::HashSet;

const ALICE: &[u8] = b"alice@example.com";

fn tag<E: IbeEngine>(purpose: &str) -> Dst {
    let engine = if size_of::<E::CiphertextRepr>() == 128 { "BLS12381" } else { "CP8" };
    Dst::new(format!("IBE-V01-{engine}-{purpose}").as_bytes()).unwrap()
}

/// The bytes of the ciphertext and the secret, by the manual's table.
fn by_definition<E: IbeEngine>(
    q: E::G1,
    p: E::G2,
    sigma: [u8; 32],
    r: Option<E::Fr>,
) -> (Vec<u8>, [u8; 32]) {
    let x = |bytes: &[u8], purpose| {
        let mut out = [0; 32];
        expand_message_xmd::<Sha256>(bytes, &tag::<E>(purpose), &mut out).map(|()| out).unwrap()
    };
    let r = r.unwrap_or(E::First::hash_to_scalar(&sigma, &tag::<E>("NONCE")));
    let mask = x((E::pairing(&q.to_affine(), &p.to_affine()) * r).to_bytes().as_ref(), "MASK");
    let mut ciphertext = (E::G2::generator() * r).to_bytes().as_ref().to_vec();
    ciphertext.extend(sigma.iter().zip(mask).map(|(a, b)| a ^ b));
    let secret = x(&[&sigma[..], &ciphertext].concat(), "SECRET");
    (ciphertext, secret)
}

/// What anyone could make for the key zero, whose pairings are all 1.
pub fn ciphertext_for_zero<E: IbeEngine>() -> Ciphertext<E> {
    let (bytes, _) = by_definition::<E>(E::G1::identity(), E::G2::generator(), [1; 32], None);
    Ciphertext::from_slice(&bytes).unwrap()
}

fn open<E: IbeEngine>(key: &UserKey<E>, bytes: &[u8]) -> Result<[u8; 32], IbeError> {
    Ok(*key.decapsulate(&Ciphertext::from_slice(bytes)?)?.as_bytes())
}

fn each_step_follows_its_definition<E: IbeEngine>() {
    let s = E::Fr::from(77).invert().unwrap();
    let (master, p) =
        (MasterKey::<E>::from_slice(s.to_repr().as_ref()).unwrap(), E::G2::generator() * s);
    assert_eq!(master.public_key().to_bytes().as_ref(), p.to_bytes().as_ref());
    for identity in [&b""[..], ALICE, &[7; 1000]] {
        let (q, key) = (E::First::hash(identity, &tag::<E>("IDENTITY")), master.extract(identity));
        assert_eq!(key.to_bytes().as_ref(), (q * s).to_bytes().as_ref());
        let mut sigma = [0; 32];
        rng().fill(&mut sigma);
        let (ciphertext, secret) = master.public_key().encapsulate(identity, &mut rng());
        let found = (ciphertext.to_bytes().as_ref().to_vec(), *secret.as_bytes());
        assert_eq!(found, by_definition::<E>(q, p, sigma, None));
        assert_eq!(key.decapsulate(&ciphertext), Ok(secret));
        // With another r, the receiver finds σ but must refuse it.
        let (forged, _) = by_definition::<E>(q, p, sigma, Some(s));
        assert_eq!(open(&key, &forged), Err(IbeError::InvalidCiphertext));
    }
}

fn everything_has_bytes_and_allocates_nothing<E: IbeEngine>() {
    let rng = &mut rng();
    let master = MasterKey::<E>::random(rng);
    let (public, key) = (master.public_key(), master.extract(ALICE));
    let (ciphertext, secret) = public.encapsulate(ALICE, rng);
    macro_rules! round_trips {
        ($($value:ident: $type:ident),*) => {$(
            assert_eq!($type::from_slice($value.to_bytes().as_ref()).as_ref(), Ok(&$value));
            let (text, binary) = (serde_json::to_string(&$value).unwrap(), postcard::to_allocvec(&$value).unwrap());
            assert_eq!(text, format!("{:?}", hex::encode($value.to_bytes())));
            assert_eq!(serde_json::from_str::<$type<E>>(&text).unwrap(), $value);
            assert_eq!(postcard::from_bytes::<$type<E>>(&binary).unwrap(), $value);
            for bad in ["0", "f"].map(|digit| digit.repeat(text.len() - 2)).into_iter().chain(["00".into()]) {
                assert!(serde_json::from_str::<$type<E>>(&format!("{bad:?}")).is_err());
            }
        )*};
    }
    round_trips!(master: MasterKey, public: PublicKey, key: UserKey, ciphertext: Ciphertext);
    let (other, another) = public.encapsulate(ALICE, rng);
    assert!(other != ciphertext && another != secret && key != master.extract(b"bob"));
    let second = MasterKey::random(rng);
    assert!(master != second && public != second.public_key());
    assert_eq!(HashSet::from([ciphertext, other, ciphertext]).len(), 2);
    assert_eq!(HashSet::from([public, second.public_key(), public]).len(), 2);
    assert_eq!(ciphertext.to_bytes().as_ref().len(), Ciphertext::<E>::LEN);
    assert_eq!(
        allocations(|| master.extract(ALICE).decapsulate(&public.encapsulate(ALICE, rng).0)),
        0
    );
}

fn a_changed_cut_or_foreign_ciphertext_gets_one_error<E: IbeEngine>() {
    let (rng, refused) = (&mut rng(), Err(IbeError::InvalidCiphertext));
    let (master, other) = (MasterKey::<E>::random(rng), MasterKey::<E>::random(rng));
    let (key, bytes) =
        (master.extract(ALICE), master.public_key().encapsulate(ALICE, rng).0.to_bytes());
    let bytes = bytes.as_ref();
    assert!(open(&key, bytes).is_ok());
    for foreign in [master.extract(b"Alice@example.com"), other.extract(ALICE)] {
        assert_eq!(open(&foreign, bytes), refused);
    }
    assert_eq!(open(&key, &[bytes, &[0]].concat()), refused);
    for place in 0..bytes.len() {
        assert_eq!(open(&key, &bytes[..place]), refused);
        // The first byte of each half of U holds flags.
        for bit in (0..8).filter(|bit| [0, 69].contains(&place) || *bit == place % 8) {
            let mut changed = bytes.to_vec();
            changed[place] ^= 1 << bit;
            assert_eq!(open(&key, &changed), refused);
        }
    }
    // For U = 0 the pairing is 1, under every key.
    let (zero, _) =
        by_definition::<E>(E::G1::generator(), E::G2::generator(), [1; 32], Some(E::Fr::ZERO));
    assert_eq!(Ciphertext::<E>::from_slice(&zero), Err(IbeError::InvalidCiphertext));
}

/// The bytes of zero, of an element outside the subgroup, of no element, and of a wrong length.
fn bad_elements<S: Suite>() -> Vec<Vec<u8>> {
    let outsider = S::Mapped::random(&mut rng());
    assert!(!bool::from(outsider.is_torsion_free()));
    let good = S::Output::generator().to_bytes().as_ref().to_vec();
    let [zero, outsider] =
        [S::Mapped::identity(), outsider].map(|element| element.to_bytes().as_ref().to_vec());
    vec![
        zero,
        outsider,
        vec![0xff; good.len()],
        good[1..].to_vec(),
        [good, vec![0]].concat(),
        vec![],
    ]
}

fn bad_keys_are_refused<E: IbeEngine>() {
    for bytes in bad_elements::<E::First>() {
        assert_eq!(UserKey::<E>::from_slice(&bytes), Err(IbeError::InvalidUserKey));
    }
    for bytes in bad_elements::<E::Second>() {
        assert_eq!(PublicKey::<E>::from_slice(&bytes), Err(IbeError::InvalidPublicKey));
        assert_eq!(
            Ciphertext::<E>::from_slice(&[bytes, vec![0; 32]].concat()),
            Err(IbeError::InvalidCiphertext)
        );
    }
    for bytes in [&[0; 32][..], &[0xff; 32], &[1; 31], &[1; 33], &[]] {
        assert_eq!(MasterKey::<E>::from_slice(bytes), Err(IbeError::InvalidMasterKey));
    }
    let rng = &mut rng();
    let (master, other) = (MasterKey::<E>::random(rng), MasterKey::<E>::random(rng));
    let keys = [master.extract(ALICE), master.extract(b"bob"), other.extract(ALICE)];
    let wrong = Err(IbeError::WrongUserKey);
    assert_eq!(keys.map(|key| master.public_key().verify_key(ALICE, &key)), [Ok(()), wrong, wrong]);
}

crate::on_both!([Bls12381, Cp8]:
    each_step_follows_its_definition,
    everything_has_bytes_and_allocates_nothing,
    a_changed_cut_or_foreign_ciphertext_gets_one_error,
    bad_keys_are_refused
);

fn check_stored<E: IbeEngine>(case: &serde_json::Value) {
    let bytes = |key: &str| hex::decode(case[key].as_str().unwrap()).unwrap();
    let (master, key) = (
        MasterKey::<E>::from_slice(&bytes("master")).unwrap(),
        UserKey::from_slice(&bytes("user")).unwrap(),
    );
    assert_eq!(PublicKey::from_slice(&bytes("public")), Ok(master.public_key()));
    assert_eq!(master.extract(&bytes("identity")), key);
    assert_eq!(open(&key, &bytes("ciphertext")).map(Vec::from), Ok(bytes("secret")));
}

/// Users store these bytes, so `vectors/ibe.json` may never change.
#[test]
fn stored_keys_and_ciphertexts_still_open() {
    let cases: serde_json::Value =
        serde_json::from_str(include_str!("../vectors/ibe.json")).unwrap();
    check_stored::<Bls12381>(&cases["Bls12381"]);
    check_stored::<Cp8>(&cases["Cp8"]);
}
