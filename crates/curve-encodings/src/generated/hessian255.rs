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

/// √3.
#[rustfmt::skip]
pub const SQRT_3: P255 = P255::from_stored([
    0x6db0fdd10b0d1c58, 0x624676e39efde13f, 0x3e6822753dbc1c92, 0x2c511873386d6511,
]);
