//! `serde`: lower-case hex in text formats, bytes otherwise. Reading validates.

use crate::fields::binary::element::{Gf2n, Modulus};
use crate::fields::prime::{constants::Prime, element::Fp};
use crate::fields::{foreign::Foreign, quadratic::Fp2};
use crate::groups::element::{Affine, Element, Mapped};
use crate::groups::group_law::GroupLaw;
use crate::integers::bytes::Bytes;
use ff::PrimeField;
use group::GroupEncoding;
use serde::{Deserialize, Deserializer, Serialize, Serializer, de::Error};
use subtle::CtOption;

/// Writes some bytes.
///
/// # Errors
/// Those of the serializer.
pub fn serialize_bytes<S: Serializer>(bytes: &[u8], serializer: S) -> Result<S::Ok, S::Error> {
    if serializer.is_human_readable() {
        serializer.collect_str(&Hex(bytes))
    } else {
        serdect::array::serialize_hex_lower_or_bin(&bytes, serializer)
    }
}

/// Reads an array of bytes.
///
/// # Errors
/// Those of the deserializer, and a wrong length.
pub fn deserialize_bytes<'de, D: Deserializer<'de>, R: Default + AsMut<[u8]>>(
    deserializer: D,
) -> Result<R, D::Error> {
    let mut repr = R::default();
    let expected = repr.as_mut().len();
    let found = serdect::array::deserialize_hex_or_bin(repr.as_mut(), deserializer)?.len();
    if found != expected {
        return Err(Error::invalid_length(found, &"a whole encoding"));
    }
    Ok(repr)
}

macro_rules! through_bytes {
    ([$($generics:tt)*] $type:ty, $encode:expr, $decode:expr, $refusal:literal) => {
        impl<$($generics)*> Serialize for $type {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                serialize_bytes($encode(self).as_ref(), serializer)
            }
        }
        impl<'de, $($generics)*> Deserialize<'de> for $type {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let value: CtOption<Self> = deserialize_bytes(deserializer).map($decode)?;
                value.into_option().ok_or_else(|| Error::custom($refusal))
            }
        }
    };
}

/// Hex digits without a table or a branch; `serdect` writes them only with an allocator.
struct Hex<'a>(&'a [u8]);

impl core::fmt::Display for Hex<'_> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let digit = |nibble: u8| (nibble + b'0' + (9u8.wrapping_sub(nibble) >> 7) * 39) & 0x7f;
        let mut digits = self.0.iter().flat_map(|byte| [digit(byte >> 4), digit(byte & 15)]);
        digits.try_for_each(|digit| core::fmt::Write::write_char(f, digit.into()))
    }
}

through_bytes!([P: Prime<N>, const N: usize] Fp<P, N>, Self::to_repr, Self::from_repr, "the value is not below the modulus");
through_bytes!([M: Modulus, const N: usize] Gf2n<M, N>, Self::to_bytes, |repr| Self::from_bytes(&repr), "the value has too many bits");
through_bytes!([G: GroupLaw] Element<G>, Self::to_bytes, |repr| Self::from_bytes(&repr), "the bytes encode no element of the group");
through_bytes!([G: GroupLaw] Affine<G>, Self::to_bytes, |repr| Self::from_bytes(&repr), "the bytes encode no element of the group");

through_bytes!([G: GroupLaw] Mapped<G>, Self::to_bytes, |repr| Self::from_bytes(&repr), "the bytes encode no element of the whole group");
#[cfg(feature = "pairing")]
through_bytes!([P: crate::pairings::params::PairingParams] crate::Gt<P>, Self::to_bytes, |repr| Self::from_bytes(&repr), "the bytes encode no value of the pairing");
through_bytes!([F: PrimeField] Foreign<F>, |x: &Self| x.0.to_repr(), |repr| F::from_repr(repr).map(Self), "the value is not in the field");
through_bytes!([const N: usize] Bytes<N>, Self::clone, |bytes| CtOption::new(bytes, 1.into()), "");

/// The pair (c0, c1).
impl<F: Serialize> Serialize for Fp2<F> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        (&self.c0, &self.c1).serialize(serializer)
    }
}

impl<'de, F: Deserialize<'de>> Deserialize<'de> for Fp2<F> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Deserialize::deserialize(deserializer).map(|(c0, c1)| Self { c0, c1 })
    }
}
