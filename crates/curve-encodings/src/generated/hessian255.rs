// Written by `cargo xtask codegen`. Do not edit.

use field_core::fields::P255;

/// d = 5.
#[rustfmt::skip]
pub const D: P255 = P255::from_stored([
    0x0000000000000005, 0x0000000000000000, 0x0000000000000000, 0x0000000000000000,
]);

/// a = (d² + d + 1)/(3(d + 2)³).
#[rustfmt::skip]
pub const A: P255 = P255::from_stored([
    0x7ea1b5dcac28cc3d, 0x393879683db2e067, 0x043ab69bbd5357d2, 0x209742ec58914a63,
]);

/// y of the identity.
#[rustfmt::skip]
pub const MINUS_ONE: P255 = P255::from_stored([
    0xfffffffffffffd02, 0xffffffffffffffff, 0xffffffffffffffff, 0x7fffffffffffffff,
]);
