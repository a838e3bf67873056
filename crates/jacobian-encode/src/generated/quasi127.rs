// Written by `cargo xtask codegen`. Do not edit.

use field_core::fields::P127;

/// a = 1.
#[rustfmt::skip]
pub const A: P127 = P127::from_stored([0x0000000000000001, 0x0000000000000000]);

/// b = 489.
#[rustfmt::skip]
pub const B: P127 = P127::from_stored([0x00000000000001e9, 0x0000000000000000]);

/// x of the image of 1.
#[rustfmt::skip]
pub const FALLBACK_X: P127 = P127::from_stored([0x51526fe43832021f, 0x029d3a1696682feb]);

/// y of the image of 1.
#[rustfmt::skip]
pub const FALLBACK_Y: P127 = P127::from_stored([0x00000000000001e9, 0x0000000000000000]);
