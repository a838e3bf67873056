//! `serde`: the bytes of each key and ciphertext, as lower-case hex in text formats. Reading validates.

use super::{
    ciphertext::Ciphertext, master_key::MasterKey, public_key::PublicKey, user_key::UserKey,
};
use super::{engine::IbeEngine, secret::Secret};
use field_core::internal::{deserialize_bytes, serialize_bytes};
use field_core::serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use field_core::{ff::PrimeField, group::GroupEncoding};

macro_rules! through_bytes {
    ($type:ident, $repr:ty) => {
        impl<E: IbeEngine> Serialize for $type<E> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize_bytes(Secret::new(self.to_bytes()).as_ref(), serializer)
            }
        }
        impl<'de, E: IbeEngine> Deserialize<'de> for $type<E> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let bytes = Secret::<$repr>::new(deserialize_bytes(deserializer)?);
                Self::from_slice(bytes.as_ref()).map_err(Error::custom)
            }
        }
    };
}

through_bytes!(MasterKey, <E::Fr as PrimeField>::Repr);
through_bytes!(PublicKey, <E::G2Affine as GroupEncoding>::Repr);
through_bytes!(UserKey, <E::G1Affine as GroupEncoding>::Repr);
through_bytes!(Ciphertext, E::CiphertextRepr);
