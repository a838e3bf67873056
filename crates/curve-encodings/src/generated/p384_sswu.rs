// Written by `cargo xtask codegen`. Do not edit.

use field_core::fields::P384;

/// Z = −12 (RFC 9380, section 8.3).
#[rustfmt::skip]
pub const Z: P384 = P384::from_stored([
    0x00000000fffffff3, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
    0xffffffffffffffff, 0xffffffffffffffff,
]);

/// Z^((p − 1)/2).
#[rustfmt::skip]
pub const SQRT_UNITY: P384 = P384::from_stored([
    0x00000000fffffffe, 0xffffffff00000000, 0xfffffffffffffffe, 0xffffffffffffffff,
    0xffffffffffffffff, 0xffffffffffffffff,
]);

/// Z^((p + 1)/4).
#[rustfmt::skip]
pub const SQRT_FACTOR: P384 = P384::from_stored([
    0x14e2ec69f5a626b3, 0x3c0de1f8a80f7e19, 0x1f872fcb9ccb80c5, 0x7f98e383d68b5387,
    0x71f0500e83da2fdd, 0x2accb4a656b0249c,
]);
