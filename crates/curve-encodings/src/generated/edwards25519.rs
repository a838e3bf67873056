// Written by `cargo xtask codegen`. Do not edit.

use super::curve25519::Curve25519Base;

#[rustfmt::skip]
pub const J: Curve25519Base = Curve25519Base::from_stored([
    0x0000000000076d06, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

#[rustfmt::skip]
pub const Z: Curve25519Base = Curve25519Base::from_stored([
    0x0000000000000002, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

#[rustfmt::skip]
pub const SCALE: Curve25519Base = Curve25519Base::from_stored([
    0xcc6e04aaff457e06, 0xc5a1d3d14b7d1a82, 0xd27b08dc03fc4f7e, 0x0f26edf460a006bb,
]);
