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

/// For each short (a, b) with a + bλ ≡ 0: 2^320 times its share of (1, 0), and the vector.
#[rustfmt::skip]
pub const LATTICE: [([u64; 4], [i128; 2]); 2] = [
    ([
        0x0000000000006c14, 0xa1290e52a13028cc, 0x0000000000000008, 0x0000000000000000,
    ], [-13265565120990195217, -56713727820156410577229101238628034976]),
    ([
        0x695642a09980fba2, 0x0000000000000c8c, 0x0000000000000000, 0x0000000000000002,
    ], [170141183460469231731687303715884104928, 13265565120990195217]),
];
