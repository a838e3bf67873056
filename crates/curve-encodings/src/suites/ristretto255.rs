//! The suite `ristretto255`.

use crate::generated::curve25519::{Curve25519Base, Curve25519Scalar, D, GENERATOR_X, GENERATOR_Y};
use crate::models::edwards::read_little_endian;
use crate::models::ristretto::{Rfc9496, RistrettoModel};
use field_core::internal::{GroupLaw, Interleaved, Lanes, Law};
use field_core::{Sha512, Suite, group_items, group_types, suite_items, suite_type};

group_types! {
    /// The group ristretto255. An element is the 32 bytes of RFC 9496.
    Ristretto255Group, Ristretto255Element, Ristretto255Affine
}

impl GroupLaw for Ristretto255Group {
    group_items! {
        Ristretto255Group,
        model: RistrettoModel<Curve25519Base> = RistrettoModel::new(D).expect("p ≡ 5 mod 8"),
        generator: [GENERATOR_X, GENERATOR_Y, 1.into(), GENERATOR_X * GENERATOR_Y],
    }
    type Scalar = Curve25519Scalar;
    type Format = Rfc9496;
    type Repr = [u8; 32];
    const COFACTOR: &'static [u8] = &[1];
}

suite_type! {
    /// `ristretto255`: RFC 9380's appendix B with SHA-512 as `hash`. `encode` maps 32 expanded bytes
    /// once.
    Ristretto255
}

impl Suite for Ristretto255 {
    suite_items!("ristretto255", Ristretto255Group, genus: 1, Sha512, security: 128, input_len: 32);

    fn read_input(bytes: &[u8]) -> Curve25519Base {
        read_little_endian(bytes)
    }

    fn map_and_add<L: Lanes<Scalar = Curve25519Base>>(inputs: &[L]) -> [L; 4] {
        let model = Self::Law::model();
        let &[first, second] = inputs else { return model.map(inputs[0]) };
        let both = model.map(Interleaved([first, second]));
        model.add(&both.map(|pair| pair.0[0]), &both.map(|pair| pair.0[1]))
    }
}
